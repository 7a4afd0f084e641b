"""A plan said back in full, so that a misreading is plain to see."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from bot.replies.style import Style
from bot.replies.vocabulary import (
    PERIODS,
    RHYTHMS,
    compounded,
    duration,
    given_percent,
    rate_basis,
    rate_words,
    sentence,
)
from core.money import decimal_of
from core.plans import Plan, Single


def joined(clauses: list[str]) -> str:
    """Such as "10,000 now + 200 a month, for 15 years"."""
    return ", ".join(clauses).replace(" now, adding", " now +", 1)


@dataclass(frozen=True)
class Readback:
    plan: Plan
    style: Style
    open_ended: bool = False  # the term is what was asked for
    unknown_rates: Collection[int] = ()  # of these phases
    unknown_flows: Collection[int] = ()
    unknown_is_withdrawal: bool = False
    bare_rates: bool = False  # compounding is told apart
    term_is_told: bool = False  # by the headline
    start_is: str = "now"
    outflow: str = "taking out"

    def lines(self, opening: str = "") -> list[str]:
        """`opening` stands in for the start."""
        first = joined([opening, *self.opening()[1:]] if opening else self.opening())
        rest = [*self.phases(), *self.singles(), " · ".join(self.conditions())]
        return [sentence(line) for line in (first, *rest) if line]

    def clauses(self) -> list[str]:
        """Every fact once, in a form that can be compared with another plan's."""
        return [*self.opening(), *self.phases(), *self.singles(), *self.conditions()]

    def opening(self) -> list[str]:
        plan = self.plan
        start = f"{self.style.given(plan.start)} {self.start_is}" if plan.start else ""
        if len(plan.phases) == 1:
            clauses = [start, self._flow(0), self._rate(0), self._term()]
        else:
            rate = self._rate(0) if self._steady else self._shared_basis
            clauses = [start, rate, self._term()]
        return [clause for clause in clauses if clause]

    def phases(self) -> list[str]:
        phases = self.plan.phases
        if len(phases) == 1:
            return []
        ends = list(accumulate(phase.years for phase in phases))
        lines = []
        for index, (phase, end) in enumerate(zip(phases, ends, strict=True)):
            when = f"{'then' if index else 'first'} {self.style.term(phase.years)}"
            if self.open_ended and end == ends[-1]:
                when = "after that"
            elif self.plan.age is not None:
                when += f", to age {self.age(end)}"
            flow = self._flow(index) or ("nothing in or out" if self.plan.flows else "")
            what = ", ".join(filter(None, (flow, "" if self._steady else self._rate(index))))
            lines.append(f"{when}: {what or 'the same rate'}")
        return lines

    def singles(self) -> list[str]:
        return [self._single(single) for single in self.plan.singles]

    def conditions(self) -> list[str]:
        plan, style = self.plan, self.style
        taxed = "the gain at the end" if plan.tax_at_end else "interest as it is earned"
        clauses = []
        if plan.fee:
            clauses.append(f"fee {given_percent(plan.fee, style)} a year")
        if plan.tax:
            clauses.append(f"tax {given_percent(plan.tax, style)} of {taxed}")
        if plan.inflation is not None:
            clauses.append(f"inflation {given_percent(plan.inflation, style)} a year")
        return clauses

    def goal(self) -> str:
        real = " in today's money" if self.plan.goal_is_real else ""
        return "" if self.plan.goal is None else self.style.given(self.plan.goal) + real

    def age(self, after: Fraction) -> str:
        return self.style.number(decimal_of((self.plan.age or 0) + after), 1, trim=True)

    def moment(self, years: Fraction) -> str:
        """Such as "after 35 years, at age 65"."""
        when = f"after {duration(years, self.style)}" if years else "at once"
        return when if self.plan.age is None else f"{when}, at age {self.plan.age + int(years)}"

    @property
    def _steady(self) -> bool:
        return len({self._rate(index) for index in range(len(self.plan.phases))}) == 1

    @property
    def _shared_basis(self) -> str:
        """Told once, where the phases' rates differ only in size."""
        rates = {phase.rate for phase in self.plan.phases}
        kinds = {(rate.compounding, rate.effective) for rate in rates}
        if self.bare_rates or self.unknown_rates or self.plan.rate.effective:
            return ""
        return compounded(self.plan.rate.compounding) if len(rates) > len(kinds) == 1 else ""

    def _term(self) -> str:
        plan = self.plan
        if self.open_ended:
            return "" if plan.age is None else f"from age {plan.age}"
        if self.term_is_told:
            return ""
        ages = "" if plan.age is None else f" (age {plan.age} to {self.age(plan.years)})"
        return f"for {self.style.term(plan.years)}{ages}"

    def _rate(self, index: int) -> str:
        rate = self.plan.phases[index].rate
        if index in self.unknown_rates:
            if len(self.unknown_rates) < len(self.plan.phases):
                return f"at the rate asked for, {rate_basis(rate)}"
            if rate.effective:
                return "as an effective rate (APY)"
            return f"with {'' if rate.simple else 'interest '}{compounded(rate.compounding)}"
        if (self.bare_rates or self._shared_basis) and not rate.effective:
            return f"at {given_percent(rate.percent, self.style)} a year"
        return f"at {rate_words(rate, self.style)}"

    def _flow(self, index: int) -> str:
        flow = self.plan.phases[index].flow
        unknown = index in self.unknown_flows
        if flow is None or not (flow.amount or unknown):
            return ""
        rhythm = RHYTHMS[flow.rhythm]
        if unknown and rhythm.startswith("a "):
            rhythm = f"each {PERIODS[flow.rhythm]}"
        if self.plan.begin:
            rhythm = f"at the start of each {PERIODS[flow.rhythm]}"
        if unknown:
            words = f"with a {'withdrawal' if self.unknown_is_withdrawal else 'deposit'} {rhythm}"
        else:
            verb = "adding" if flow.amount > 0 else self.outflow
            words = f"{verb} {self.style.given(flow.amount.copy_abs())} {rhythm}"
        if not flow.raise_percent:
            return words
        way = "rising" if flow.raise_percent > 0 else "falling"
        step = given_percent(flow.raise_percent.copy_abs(), self.style)
        still = "still " if self.plan.phases[index].flow_continues else ""
        return f"{words}, {still}{way} {step} a year"

    def _single(self, single: Single) -> str:
        verb = "adding" if single.amount >= 0 else self.outflow
        return (
            f"{verb} {self.style.given(single.amount.copy_abs())} once, {self.moment(single.year)}"
        )
