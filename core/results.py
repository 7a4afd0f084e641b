"""What the calculations find. Nothing here is rounded, except a loan's payments."""

from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from pydantic import SkipValidation

from core import requests
from core.model import Frozen
from core.plans import Plan
from core.rates import Frequency, Rate


class Row(NamedTuple):
    """A line of a schedule: opening + deposited - withdrawn + interest = closing.

    In a loan's schedule the balance is the debt, and payments are `withdrawn`.
    """

    years: Fraction  # at the row's end
    opening: Decimal
    deposited: Decimal
    withdrawn: Decimal
    interest: Decimal
    closing: Decimal


class Projection(Frozen):
    """A plan run to its end: start + deposited - withdrawn + interest - end_tax = total."""

    plan: Plan
    total: Decimal
    deposited: Decimal  # regular and single, without the start
    withdrawn: Decimal
    interest: Decimal  # after fees and tax as earned, before tax at the end
    end_tax: Decimal
    # What the start and the net flows grew to, before tax at the end; None once money ran out.
    fv_start: Decimal | None
    fv_deposits: Decimal | None
    runs_out: Fraction | None  # the first withdrawal that cannot be paid in full
    real: Decimal | None  # the total in today's money
    goal: Decimal | None  # in the money of the plan's end
    effective_rate: Decimal | None  # percent, before fees and tax; None if simple or changing
    step: Frequency  # of the schedule: yearly, or by period for short plans
    schedule: SkipValidation[tuple[Row, ...]]


class Verdict(Enum):
    """How a search ended."""

    FOUND = auto()
    ALREADY_THERE = auto()  # the figure is 0: no time, start or deposit is needed
    NEVER = auto()  # the balance does not move towards the goal, or levels off short of it
    BEYOND_LIMIT = auto()  # more than 200 years, or an amount or rate past its limit
    NO_SINGLE_RATE = auto()  # no rate fits, or every rate does


class Result(Frozen):
    request: requests.Request
    value: Decimal | None  # the figure that was asked for


class GoalAdvice(Frozen):
    """Three ways to close a shortfall, each None where it cannot."""

    extra_deposit: Decimal | None  # on top of the first phase's flow, at `rhythm`
    rhythm: Frequency
    rate: Decimal | None  # percent, for every phase
    years: Decimal | None  # the whole term


class GrowthResult(Result):
    request: requests.FutureValue
    projection: Projection
    fee_cost: Decimal | None  # the total without it, less the total with it
    tax_cost: Decimal | None  # likewise
    shortfall: Decimal | None  # goal - total: below zero, a surplus
    advice: GoalAdvice | None


class Solved(Result):
    verdict: Verdict
    # The plan with the answer put in. None where there is no figure, or no time passes.
    projection: Projection | None


class StartResult(Solved):
    request: requests.SolveStart


class PaymentResult(Solved):
    request: requests.SolvePayment
    withdrawal: bool  # `value` is never negative: this tells its direction


class TimeResult(Solved):
    request: requests.SolveTime


class RateResult(Solved):
    request: requests.SolveRate


class EffectiveRateResult(Result):
    request: requests.EffectiveRate


class FactorResult(Result):
    request: requests.Factor
    annuity_factor: Decimal  # what 1 at the end of each `rhythm` period grows to
    rhythm: Frequency
    percents: tuple[Decimal, ...]
    terms: tuple[Fraction, ...]
    table: tuple[tuple[Decimal, ...], ...]  # a row for each term, a column for each percent


class RealValueResult(Result):
    request: requests.RealValue


class Comparison(Result):
    """`value` is the largest total."""

    request: requests.CompareCompounding | requests.Versus
    projections: tuple[Projection, ...]


class Amortization(Frozen):
    payments: int
    last_payment: Decimal
    total_paid: Decimal
    total_interest: Decimal
    schedule: SkipValidation[tuple[Row, ...]]  # a row for each payment


class LoanResult(Result):
    request: requests.Loan
    payment: Decimal  # without the extra
    actual: Amortization
    without_extra: Amortization | None


class LoanRateResult(Result):
    request: requests.LoanRate
    verdict: Verdict
    rate: Rate | None
    total_paid: Decimal
    total_interest: Decimal


class CashFlowResult(Result):
    """For `irr`, `value` is the one rate that fits; of several, the one nearest to zero."""

    request: requests.NetPresentValue | requests.InternalRate
    rates: tuple[Decimal, ...]  # every IRR within the limits, in percent, ascending
    # At the request's rate or, for `irr`, at the rate found; None or empty without one.
    npv: Decimal | None
    future_value: Decimal | None
    discounted: tuple[Decimal, ...]


class Spread(NamedTuple):
    years: Fraction
    p10: Decimal
    p50: Decimal
    p90: Decimal


class RiskResult(Result):
    request: requests.Risk
    paths: int
    volatilities: tuple[Decimal, ...]  # percent, for each phase
    volatility_assumed: bool
    fan: SkipValidation[tuple[Spread, ...]]  # from the start; the last is after tax at the end
    goal: Decimal | None  # in the money of the plan's end
    chance_of_goal: Decimal | None  # percent
    chance_of_lasting: Decimal | None  # percent, where there are withdrawals
    real: Decimal | None  # the median in today's money


class HistoryResult(Result):
    """The figures are those of `core.history`."""

    request: requests.History
