"""Questions that need no plan: an effective rate, a factor, today's money."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from bot.replies.formulas.algebra import UNIT, Working, number, percent
from bot.replies.formulas.interest import Pace, growth_factor
from bot.replies.grid import Cell, Table, abridged
from bot.replies.kinds.base import Details, Wording, fine
from bot.replies.schedules import step_heading, step_label
from bot.replies.vocabulary import HOW_OFTEN, PERIODS, given_percent, rate_words, sentence
from core.calc.engine import price_level
from core.calc.timeline import dates
from core.limits import MAX_AMOUNT
from core.money import HUNDRED, ONE, ZERO, rounded
from core.rates import Accrual, Frequency, Rate
from core.results import EffectiveRateResult, FactorResult, RealValueResult

_SAMPLE = Decimal(10_000)
_FACTOR_PLACES = 6
_TABLED_YEARS = (1, 2, 3, 4, 5, 10, 15, 20, 25, 30, 40, 50)


class Effective(Wording[EffectiveRateResult]):
    value_is_money = False

    def headline(self) -> str:
        return f"{self.style.percent(self.result.value or ZERO, 4)} effective a year (APY)"

    def question(self) -> list[str]:
        return [rate_words(self.result.request.rate, self.style)]

    def parts(self) -> list[str]:
        rate, style = self.result.request.rate, self.style
        lines = [
            f"In a year, {style.amount(_SAMPLE)} becomes {style.money(_SAMPLE * rate.growth())}"
        ]
        if rate.effective:
            return [*lines, "The rate you gave is already an effective one"]
        if rate.compounding in (Frequency.YEARLY, Accrual.SIMPLE):
            return [*lines, "No interest is earned on interest within the year, so the two agree"]
        extra = _SAMPLE * (rate.growth() - ONE - rate.percent / HUNDRED)
        return [*lines, f"Compounding within the year adds {style.money(extra)} of that"]

    def rates(self) -> list[Rate]:
        return [self.result.request.rate]

    def table(self) -> Table:
        given = self.result.request.rate.percent
        rows: list[list[Cell]] = [
            [HOW_OFTEN[each], Rate(percent=given, compounding=each).effective_percent()]
            for each in (*Frequency, Accrual.CONTINUOUS)
        ]
        title = f"{given_percent(given, self.style)} a year, by compounding"
        return Table(title, ("Compounded", "Effective %"), lambda _: rows, 4, in_money=False)

    def formula(self, working: Working) -> None:
        growth = growth_factor(working, self.result.request.rate, Fraction(1))
        working.in_percent("EAR", "Effective rate", growth - 1)

    def details(self) -> Details:
        return {"effective_rate": fine(self.result.value)}


class GrowthFactor(Wording[FactorResult]):
    value_is_money = False

    def headline(self) -> str:
        return f"{self._factor(self.result.value or ZERO)} is the future value factor"

    def question(self) -> list[str]:
        request, style = self.result.request, self.style
        return [f"{sentence(rate_words(request.rate, style))}, for {style.term(request.years)}"]

    def summary(self) -> Table:
        return self._grid(zip(self.result.terms, self.result.table, strict=True))

    def parts(self) -> list[str]:
        return [
            "Multiply a sum by the factor to get its future value.",
            f"For a payment at the end of each {PERIODS[self.result.rhythm]}, multiply it by "
            f"the annuity factor, {self._factor(self.result.annuity_factor)}",
        ]

    def rates(self) -> list[Rate]:
        return [self.result.request.rate]

    def table(self) -> Table:
        request = self.result.request
        rates = [request.rate.but(percent=each) for each in self.result.percents]
        terms = sorted({request.years, *map(Fraction, _TABLED_YEARS)})
        lines = ((term, [rate.growth(term) for rate in rates]) for term in terms)
        return self._grid((term, factors) for term, factors in lines if min(factors) >= 0)

    def formula(self, working: Working) -> None:
        rate, years = self.result.request.rate, self.result.request.years
        rhythm = self.result.rhythm
        if rate.simple or (years * rhythm.value).denominator != 1:
            working.let("F", "Factor", growth_factor(working, rate, years), _FACTOR_PLACES)
            return
        pace = Pace(working, rate, rhythm)
        n = pace.periods(years)
        working.let("F", "Factor", pace.base**n, _FACTOR_PLACES)
        working.let("s", "Annuity factor", pace.accumulated(UNIT, n), _FACTOR_PLACES)

    def details(self) -> Details:
        return {
            "annuity_factor": fine(self.result.annuity_factor),
            "effective_rate": fine(self.result.request.rate.effective_percent()),
        }

    def _factor(self, factor: Decimal) -> str:
        return self.style.number(factor, _FACTOR_PLACES)

    def _grid(self, lines: Iterable[tuple[Fraction, Iterable[Decimal]]]) -> Table:
        style, yearly = self.style, Frequency.YEARLY
        rows: list[list[Cell]] = [[step_label(term, yearly, style), *row] for term, row in lines]
        header = [
            step_heading(yearly),
            *(f"{abridged(p, 4, style)}%" for p in self.result.percents),
        ]
        return Table("What 1 becomes", header, lambda _: rows, 4, in_money=False)


class TodaysMoney(Wording[RealValueResult]):
    def headline(self) -> str:
        return f"{self.style.money(self.result.value or ZERO)} in today's money"

    def question(self) -> list[str]:
        request, style = self.result.request, self.style
        inflation = f"inflation of {given_percent(request.inflation, style)} a year"
        return [f"{style.given(request.amount)} in {style.term(request.years)}, with {inflation}"]

    def parts(self) -> list[str]:
        request, style = self.result.request, self.style
        lost = rounded(request.amount, style.places) - rounded(
            self.result.value or ZERO, style.places
        )
        change = "Rising prices take" if lost >= 0 else "Falling prices add"
        lines = [f"{change} {style.money(abs(lost))} of buying power"]
        cost = HUNDRED * price_level(request.inflation, request.years)
        if cost <= MAX_AMOUNT:
            lines.append(f"What costs {style.amount(HUNDRED)} now will cost {style.money(cost)}")
        return lines

    def table(self) -> Table:
        request = self.result.request
        step = Frequency.MONTHLY if request.years < 2 else Frequency.YEARLY
        rows: list[list[Cell]] = [
            [
                step_label(date, step, self.style),
                request.amount / price_level(request.inflation, date),
            ]
            for date in (Fraction(0), *dates(request.years, step))
        ]
        header = (step_heading(step), "Today's money")
        return Table("What it buys", header, lambda _: rows, self.style.places)

    def formula(self, working: Working) -> None:
        request = self.result.request
        prices = (UNIT + percent(request.inflation, "inflation")) ** number(request.years, "t")
        working.money("real", "In today's money", number(request.amount, "FV") / prices)

    def details(self) -> Details:
        return {"real": self.cents(self.result.value)}
