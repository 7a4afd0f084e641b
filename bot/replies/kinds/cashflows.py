"""Uneven yearly cash flows: their worth, and the rates at which it is zero."""

from collections.abc import Sequence
from decimal import Decimal

from bot.replies.formulas.algebra import UNIT, Term, Working, number, percent
from bot.replies.formulas.interest import Pace
from bot.replies.grid import Rows, Table
from bot.replies.kinds.base import Details, Wording, fine
from bot.replies.style import Style, counted
from bot.replies.vocabulary import found_percent, listed, rate_words
from core.limits import MAX_RATE
from core.money import ZERO, rounded_parts
from core.rates import Frequency, Rate
from core.requests import Headline, NetPresentValue
from core.results import CashFlowResult

_FLOWS_IN_A_LINE = 8
_RATES_LISTED = 5


class _Flows(Wording[CashFlowResult]):
    def question(self) -> list[str]:
        flows = [self.style.given(flow) for flow in self.result.request.flows]
        starts = range(0, len(flows), _FLOWS_IN_A_LINE)
        first, *others = [" · ".join(flows[start : start + _FLOWS_IN_A_LINE]) for start in starts]
        return [f"{len(flows)} cash flows a year apart, the first today: {first}", *others]

    def table(self) -> Table:
        flows, discounted = self.result.request.flows, self.result.discounted
        columns = [flows, discounted] if discounted else [flows]

        def rows(places: int) -> Rows:
            shown = [rounded_parts(column, places) for column in columns]
            lines = [[str(year), *line] for year, line in enumerate(zip(*shown, strict=True))]
            return [*lines, ["All", *(sum(column, ZERO) for column in shown)]]

        header = ("Yr", "Flow", "Worth today")[: len(columns) + 1]
        return Table("Flow by flow", header, rows, self.style.places)

    def details(self) -> Details:
        result = self.result
        return {
            "npv": self.cents(result.npv),
            "future_value": self.cents(result.future_value),
            "rates": [fine(rate) or "" for rate in result.rates],
        }

    def _in_and_out(self, amounts: Sequence[Decimal]) -> list[Decimal]:
        coming = sum((amount for amount in amounts if amount > 0), ZERO)
        return rounded_parts([coming, sum(amounts, ZERO) - coming], self.style.places)

    def _several_rates(self) -> list[str]:
        rates = [found_percent(rate, self.style) for rate in self.result.rates]
        if len(rates) < 2:
            return []
        if len(rates) > _RATES_LISTED:
            rates[_RATES_LISTED:] = [f"{len(rates) - _RATES_LISTED} more"]
        return [
            f"Careful: several rates of return (IRR) fit these flows: {listed(rates)}. "
            "None is the true one, so judge them by their worth today (NPV)."
        ]

    def _discount(self, working: Working, growth: Term) -> Term:
        flows = [number(flow, f"C{year}") for year, flow in enumerate(self.result.request.flows)]
        terms = [flow / growth**year if year else flow for year, flow in enumerate(flows)]
        return working.money("NPV", "The flows' worth today", working.summed(terms))


class PresentWorth(_Flows):
    def __init__(self, result: CashFlowResult, style: Style) -> None:
        super().__init__(result, style)
        assert isinstance(result.request, NetPresentValue)
        self.rate = result.request.rate
        self.at_end = result.request.headline is Headline.TOTAL
        self.years = len(result.request.flows) - 1
        self.npv, self.future_value = result.npv or ZERO, result.future_value or ZERO

    def headline(self) -> str:
        if self.at_end:
            return f"{self.style.money(self.future_value)} after {counted(self.years, 'year')}"
        return f"{self.style.money(self.npv)} is what these flows are worth today (NPV)"

    def question(self) -> list[str]:
        return [*super().question(), f"At {rate_words(self.rate, self.style)}"]

    def parts(self) -> list[str]:
        style, rates = self.style, self.result.rates
        coming, going = self._in_and_out(self.result.discounted)
        lines = []
        if coming and going:
            lines.append(f"What comes in is worth {style.money(coming)} today")
            lines.append(f"What goes out is worth {style.money(-going)} today")
        if self.at_end:
            lines.append(f"Worth today (NPV): {style.money(self.npv)}")
        else:
            later = counted(self.years, "year")
            lines.append(f"Future value after {later}: {style.money(self.future_value)}")
        if len(rates) == 1:
            lines.append(f"Rate of return (IRR): {found_percent(rates[0], style)} a year")
        return lines + self._several_rates()

    def notes(self) -> list[str]:
        shifted = self.style.money(self.npv / self.rate.growth())
        return [f"A spreadsheet's NPV puts the first flow a year from now, and gives {shifted}."]

    def rates(self) -> list[Rate]:
        return [self.rate]

    def formula(self, working: Working) -> None:
        growth = Pace(working, self.rate, Frequency.YEARLY).base
        npv = self._discount(working, growth)
        working.money("FV", "Their future value", npv * growth ** number(self.years, "t"))


class ReturnRate(_Flows):
    value_is_money = False

    def headline(self) -> str:
        if self.result.value is None:
            return "No rate of return fits"
        what = "one of several rates" if len(self.result.rates) > 1 else "the rate"
        return f"{found_percent(self.result.value, self.style)} a year is {what} of return (IRR)"

    def parts(self) -> list[str]:
        style = self.style
        coming, going = self._in_and_out(self.result.request.flows)
        if not (coming and going) and self.result.value is None:
            return ["A return needs money both ways. Put a minus on what you pay, as in −1000."]
        lines = [
            f"{style.amount(coming)} comes in and {style.amount(-going)} goes out: "
            f"{'a gain' if coming >= -going else 'a loss'} of {style.amount(abs(coming + going))}"
        ]
        if self.result.value is None:
            limit = style.percent(MAX_RATE)
            return [*lines, f"At no rate up to {limit} is what comes in worth what goes out."]
        lines.append("At this rate the two balance: the NPV and the future value are both 0")
        return lines + self._several_rates()

    def formula(self, working: Working) -> None:
        if self.result.value is not None:
            working.say("No formula gives an IRR. I tried rates until the NPV came to zero:")
            growth = UNIT + percent(self.result.value, "r")
            self._discount(working, working.let("G", "A year's growth at that rate", growth))
