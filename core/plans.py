"""A plan: money, rates and flows over time. Most questions are about one."""

from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from core.limits import MAX_AMOUNT, MAX_CASH_FLOWS, MAX_PHASES, MAX_YEARS, Refusal, require
from core.model import Frozen
from core.money import HUNDRED, ZERO
from core.rates import Frequency, Percent, Rate


def _within_size(amount: Decimal) -> Decimal:
    require(amount.copy_abs() <= MAX_AMOUNT, Refusal.AMOUNT_TOO_LARGE)
    return amount


def _not_negative(amount: Decimal) -> Decimal:
    require(amount >= 0, Refusal.AMOUNT_NEGATIVE)
    return amount


def _within_term(years: Fraction) -> Fraction:
    require(years > 0, Refusal.TERM_NOT_POSITIVE)
    require(years <= MAX_YEARS, Refusal.TERM_TOO_LONG)
    return years


def _a_share(percent: Decimal) -> Decimal:
    require(ZERO <= percent < HUNDRED, Refusal.SHARE_OUT_OF_RANGE)
    return percent


SignedAmount = Annotated[Decimal, AfterValidator(_within_size)]
Amount = Annotated[SignedAmount, AfterValidator(_not_negative)]
Years = Annotated[Fraction, AfterValidator(_within_term)]
Share = Annotated[Decimal, AfterValidator(_a_share)]


class Flow(Frozen):
    """A regular deposit, or below zero a withdrawal, stepped up after every 12 months."""

    amount: SignedAmount
    rhythm: Frequency
    raise_percent: Percent = ZERO


class Phase(Frozen):
    years: Years
    rate: Rate
    flow: Flow | None = None
    # The flow is the previous phase's, running on with its dates and raises unbroken.
    flow_continues: bool = False


class Single(Frozen):
    """One deposit or withdrawal, `year` years from the start."""

    year: Years
    amount: SignedAmount


class Plan(Frozen):
    start: Amount = ZERO
    phases: tuple[Phase, ...] = Field(min_length=1)
    singles: tuple[Single, ...] = ()
    begin: bool = False  # regular flows fall at the start of each period
    inflation: Percent | None = None
    fee: Share = ZERO
    tax: Share = ZERO
    tax_at_end: bool = False
    goal: Amount | None = None
    goal_is_real: bool = False  # the goal is in today's money, so it grows with inflation
    age: int | None = None  # at the start, where the term was given in ages

    @property
    def years(self) -> Fraction:
        return sum((phase.years for phase in self.phases), Fraction(0))

    @property
    def rate(self) -> Rate:
        """The first phase's."""
        return self.phases[0].rate

    @property
    def flows(self) -> tuple[Flow, ...]:
        return tuple(p.flow for p in self.phases if p.flow and not p.flow_continues)

    @property
    def has_deposits(self) -> bool:
        return any(amount > 0 for amount in self._amounts())

    @property
    def has_withdrawals(self) -> bool:
        return any(amount < 0 for amount in self._amounts())

    def _amounts(self) -> list[Decimal]:
        return [flow.amount for flow in self.flows] + [single.amount for single in self.singles]

    def lasting(self, years: Fraction) -> "Plan":
        """The plan cut short, or with its last phase drawn out, to end after `years`."""
        phases: list[Phase] = []
        left = years
        for phase in self.phases[:-1]:
            if phase.years >= left:
                break
            phases.append(phase)
            left -= phase.years
        phases.append(self.phases[len(phases)].but(years=left))
        singles = tuple(single for single in self.singles if single.year <= years)
        return self.but(phases=tuple(phases), singles=singles)

    @model_validator(mode="after")
    def _has_meaning(self) -> Self:
        years = self.years
        require(len(self.phases) <= MAX_PHASES, Refusal.TOO_MANY_PHASES)
        require(len(self.singles) <= MAX_CASH_FLOWS, Refusal.TOO_MANY_CASH_FLOWS)
        require(years <= MAX_YEARS, Refusal.TERM_TOO_LONG)
        require(all(single.year <= years for single in self.singles), Refusal.FLOW_OUTSIDE_TERM)
        if self.goal_is_real:
            require(self.inflation is not None, Refusal.REAL_GOAL_NEEDS_INFLATION)
        if any(phase.rate.simple for phase in self.phases):
            require(all(phase.rate.simple for phase in self.phases), Refusal.SIMPLE_WITH_COMPOUND)
            require(not self.has_withdrawals, Refusal.SIMPLE_WITH_WITHDRAWALS)
            require(not self.fee, Refusal.SIMPLE_WITH_FEE)
        return self
