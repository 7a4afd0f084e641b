"""Words that captions, tables, charts and workbooks share."""

from decimal import Decimal
from fractions import Fraction

from bot.replies.style import Style, counted
from core.history import FIRST_YEAR, LAST_YEAR, Asset
from core.money import rounded
from core.rates import Accrual, Compounding, Frequency, Rate

PERIODS = {
    Frequency.YEARLY: "year",
    Frequency.HALF_YEARLY: "half-year",
    Frequency.QUARTERLY: "quarter",
    Frequency.MONTHLY: "month",
    Frequency.TWICE_MONTHLY: "half-month",
    Frequency.BIWEEKLY: "fortnight",
    Frequency.WEEKLY: "week",
    Frequency.DAILY: "day",
}
# What follows an amount: "200 a month".
RHYTHMS = {frequency: f"a {period}" for frequency, period in PERIODS.items()} | {
    Frequency.HALF_YEARLY: "every half-year",
    Frequency.TWICE_MONTHLY: "twice a month",
    Frequency.BIWEEKLY: "every two weeks",
}
HOW_OFTEN: dict[Compounding, str] = {
    Frequency.YEARLY: "yearly",
    Frequency.HALF_YEARLY: "half-yearly",
    Frequency.QUARTERLY: "quarterly",
    Frequency.MONTHLY: "monthly",
    Frequency.TWICE_MONTHLY: "twice a month",
    Frequency.BIWEEKLY: "every two weeks",
    Frequency.WEEKLY: "weekly",
    Frequency.DAILY: "daily",
    Accrual.CONTINUOUS: "continuously",
    Accrual.SIMPLE: "simple",
}
ASSETS = {
    Asset.STOCKS: "S&P 500 with dividends",
    Asset.BONDS: "10-year Treasury",
    Asset.BILLS: "3-month Treasury",
    Asset.GOLD: "its dollar price",
    Asset.REAL_ESTATE: "house prices, no rent",
}
CREDIT = f"US {FIRST_YEAR}–{LAST_YEAR}, from Aswath Damodaran (NYU Stern)"
PAST_RETURNS = f"Past returns: {CREDIT}. The future may differ."
NOT_A_FORECAST = "A model, not a forecast."

_GIVEN_PLACES = 6
_SLACK = Fraction(1, 10**12)


def compounded(compounding: Compounding) -> str:
    if compounding is Accrual.SIMPLE:
        return "simple interest"
    return f"compounded {HOW_OFTEN[compounding]}"


def given_percent(percent: Decimal, style: Style) -> str:
    """With all the decimals that people type: 6.125% is not read back as 6.13%."""
    return style.percent(percent, _GIVEN_PLACES)


def found_percent(percent: Decimal, style: Style) -> str:
    """To two places, or more where those would hide a small rate."""
    return style.percent(percent, min(max(2, 1 - percent.adjusted()), _GIVEN_PLACES))


def rate_basis(rate: Rate) -> str:
    """What kind of yearly rate it is."""
    if rate.asset:
        return f"(the past return of {rate.asset.value})"
    return "effective (APY)" if rate.effective and not rate.simple else compounded(rate.compounding)


def rate_words(rate: Rate, style: Style) -> str:
    """Such as "6% a year compounded monthly"."""
    return f"{given_percent(rate.percent, style)} a year {rate_basis(rate)}"


def duration(years: Decimal | Fraction, style: Style) -> str:
    """A time that was found: "5 years 10 months" where that is exact, else "10.24 years"."""
    exact = Fraction(years)
    for per_year in (12, 52, 365) if exact < 1 else (12,):
        periods = round(exact * per_year)
        if abs(exact * per_year - periods) < _SLACK:
            return style.term(Fraction(periods, per_year))
    figure = Decimal(exact.numerator) / exact.denominator
    return f"{style.number(figure, 2 if exact >= 1 else 4)} years"


def rough_duration(years: Decimal, style: Style) -> str:
    """To the nearest month, or under three months to the nearest day."""
    if years * 4 < 1:
        return counted(max(int(rounded(years * 365, 0)), 1), "day")
    return style.term(Fraction(int(rounded(years * 12, 0)), 12))


def listed(items: list[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def sentence(text: str) -> str:
    """Unlike `str.capitalize`, this leaves the other letters as they are."""
    return text[:1].upper() + text[1:]
