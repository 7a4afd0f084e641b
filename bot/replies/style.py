"""How numbers are written for one chat and one currency."""

from dataclasses import dataclass, replace
from decimal import Decimal, localcontext
from enum import Enum
from fractions import Fraction
from functools import cache

from babel.numbers import (
    format_decimal,
    get_currency_precision,
    get_currency_symbol,
    get_decimal_symbol,
    get_group_symbol,
)

from core.money import COINS, EXACT, decimal_of, rounded
from core.parsing.outcome import Hints


class NumberFormat(Enum):
    """Values are Babel locales, and are stored in chats' settings."""

    POINT = "en_US"  # 1,234,567.89
    COMMA = "de_DE"  # 1.234.567,89
    SPACE = "fr_FR"  # 1 234 567,89
    INDIAN = "en_IN"  # 12,34,567.89
    SWISS = "de_CH"  # 1'234'567.89


_HOME_FORMATS = {
    "INR": NumberFormat.INDIAN,
    "BRL": NumberFormat.COMMA,
    "RUB": NumberFormat.SPACE,
    "CHF": NumberFormat.SWISS,
}
_SIGNS = {"RUB": "₽", "NGN": "₦", "UAH": "₴", "TRY": "₺", "ZAR": "R"}


@dataclass(frozen=True)
class Style:
    currency: str | None = None
    number_format: NumberFormat | None = None  # None: the currency's own
    dark: bool = False

    def typed_in(self, currency: str | None) -> "Style":
        """A currency in the question wins over the chat's."""
        return replace(self, currency=currency) if currency else self

    @property
    def format(self) -> NumberFormat:
        return self.number_format or _HOME_FORMATS.get(self.currency or "", NumberFormat.POINT)

    @property
    def hints(self) -> Hints:
        """Only a format that was chosen may settle an unclear number."""
        if self.number_format is None:
            return Hints()
        comma = self.number_format in (NumberFormat.COMMA, NumberFormat.SPACE)
        return Hints("," if comma else ".", self.number_format is NumberFormat.SPACE)

    @property
    def places(self) -> int:
        if self.currency in COINS:
            return 8
        return get_currency_precision(self.currency) if self.currency else 2

    @property
    def prefix(self) -> str:
        """What stands before an amount."""
        if not self.currency:
            return ""
        sign = _SIGNS.get(self.currency) or get_currency_symbol(self.currency, "en_US")
        return f"{sign}\u00a0" if len(sign) > 1 and sign.isalpha() else sign

    def number(self, value: Decimal, places: int = 2, *, trim: bool = False) -> str:
        """Rounded half up and grouped; `trim` drops trailing zeros."""
        pattern = "#,##,##0" if self.format is NumberFormat.INDIAN else "#,##0"
        if places:
            pattern += "." + ("#" if trim else "0") * places
        with localcontext(EXACT):
            text = format_decimal(rounded(value, places), pattern, NumberFormat.POINT.value)
        return text.translate(_signs(self.format))

    def money(self, value: Decimal) -> str:
        """A computed amount, to the currency's places."""
        return self._with_currency(self.number(value, self.places, trim=self.currency in COINS))

    def amount(self, value: Decimal) -> str:
        """An amount as it was given: a whole one shows no decimals."""
        if value == value.to_integral_value():
            return self._with_currency(self.number(value, 0))
        return self.money(value)

    def given(self, value: Decimal) -> str:
        """An amount of the question, with any decimals beyond the currency's own."""
        if value == rounded(value, self.places):
            return self.amount(value)
        return self._with_currency(self.number(value, 8, trim=True))

    def percent(self, value: Decimal, places: int = 2) -> str:
        return f"{self.number(value, places, trim=True)}%"

    def term(self, years: Fraction) -> str:
        """In the largest units that come out whole: "2 years 6 months", "90 days"."""
        if (years * 12).denominator == 1:
            whole, months = divmod(int(years * 12), 12)
            parts = [counted(n, unit) for n, unit in ((whole, "year"), (months, "month")) if n]
            return " ".join(parts) or "0 years"
        if years < 1 or (years * 100).denominator != 1:
            for per_year, unit in ((52, "week"), (365, "day")):
                if (years * per_year).denominator == 1:
                    return counted(int(years * per_year), unit)
        return f"{self.number(decimal_of(years), 2 if years >= 1 else 4, trim=True)} years"

    def _with_currency(self, number: str) -> str:
        return f"−{self.prefix}{number[1:]}" if number[0] == "−" else self.prefix + number


@cache
def _signs(number_format: NumberFormat) -> dict[int, str]:
    """Swapped in afterwards, since Babel takes Swiss apostrophes for quotes and drops them."""
    locale = number_format.value
    return str.maketrans({",": get_group_symbol(locale), ".": get_decimal_symbol(locale), "-": "−"})


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"
