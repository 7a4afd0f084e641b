"""Every question that the bot can answer, as a validated value."""

from decimal import Decimal
from enum import Enum
from typing import ClassVar, Self

from pydantic import Field, model_validator

from core.limits import MAX_CASH_FLOWS, MAX_PLANS, MAX_VOLATILITY, Refusal, require
from core.model import Frozen
from core.money import EXACT, ZERO
from core.plans import Amount, Plan, SignedAmount, Years
from core.rates import Frequency, Percent, Rate


class View(Enum):
    ANSWER = "answer"
    TABLE = "table"
    FORMULA = "formula"


class Headline(Enum):
    """Which figure was asked for, where a question has several."""

    USUAL = "usual"  # a plan's balance, a loan's payment, the flows' worth today
    INTEREST = "interest"  # plans and loans
    TOTAL = "total"  # all that is paid on a loan; the future value of cash flows
    PRICE = "price"  # the balance, where the plan is a price that inflation drives up
    REAL = "real"  # a plan's balance in today's money


class Request(Frozen):
    kind: ClassVar[str]  # the command word, and `kind` in JSON
    currency: str | None = None  # an ISO code or a coin's ticker
    view: View = View.ANSWER


class PlanRequest(Request):
    plan: Plan


class FutureValue(PlanRequest):
    kind = "fv"
    headline: Headline = Headline.USUAL


class SolveStart(PlanRequest):
    """The start that reaches the goal. A stream's worth is that of withdrawals with goal 0."""

    kind = "pv"
    goal_is_interest: bool = False  # the goal is what a lump sum must earn, not what it becomes
    debt: bool = False  # the withdrawals are a loan's payments: the start is what they repay


class SolvePayment(PlanRequest):
    """The regular flow of the `unknown` phases, whose amounts stand at zero in the plan."""

    kind = "pmt"
    unknown: tuple[int, ...] = (0,)
    withdrawal: bool = False


class SolveTime(PlanRequest):
    """The time to the goal, or with no goal until the money runs out.

    The plan's last phase is open: it is drawn out to the longest term allowed.
    """

    kind = "time"
    multiple: Decimal | None = None  # "double" with no amount: the plan runs from 1 to this
    debt: bool = False  # the start is owed, the withdrawals pay it off, and the goal is 0


class SolveRate(PlanRequest):
    """The rate of the `unknown` phases, which stands at zero in the plan."""

    kind = "rate"
    unknown: tuple[int, ...] = (0,)
    multiple: Decimal | None = None  # as in SolveTime


class Risk(PlanRequest):
    kind = "risk"
    volatility: Decimal | None = None  # None: each asset's record, or else the default

    @model_validator(mode="after")
    def _has_meaning(self) -> Self:
        require(not self.plan.rate.simple, Refusal.SIMPLE_NOT_HERE)
        require(ZERO <= (self.volatility or 0) <= MAX_VOLATILITY, Refusal.VOLATILITY_OUT_OF_RANGE)
        return self


class CompareCompounding(PlanRequest):
    kind = "compare"


class Versus(Request):
    kind = "vs"
    plans: tuple[Plan, ...] = Field(min_length=2)

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        require(len(self.plans) <= MAX_PLANS, Refusal.TOO_MANY_PLANS)
        return self


class EffectiveRate(Request):
    kind = "ear"
    rate: Rate


class Factor(Request):
    kind = "factor"
    rate: Rate
    years: Years


class RealValue(Request):
    """A future amount in today's money."""

    kind = "real"
    amount: Amount
    inflation: Percent
    years: Years


class LoanTerms(Request):
    price: Amount
    down: Amount = ZERO
    years: Years
    rhythm: Frequency = Frequency.MONTHLY
    begin: bool = False
    rate: Rate

    @property
    def principal(self) -> Decimal:
        return EXACT.subtract(self.price, self.down)

    @property
    def periods(self) -> int:
        return int(self.years * self.rhythm.value)

    @model_validator(mode="after")
    def _has_meaning(self) -> Self:
        require(self.principal > 0, Refusal.LOAN_NOTHING_BORROWED)
        require(self.periods == self.years * self.rhythm.value, Refusal.LOAN_PARTIAL_PERIOD)
        require(not self.rate.simple, Refusal.SIMPLE_NOT_HERE)
        return self


class Loan(LoanTerms):
    kind = "loan"
    extra: Amount = ZERO  # on top of each payment
    headline: Headline = Headline.USUAL


class LoanRate(LoanTerms):
    """The rate that a payment implies. Of `rate`, only the compounding counts."""

    kind = "rate"
    payment: Amount


class CashFlows(Request):
    """Yearly flows, the first one today."""

    flows: tuple[SignedAmount, ...] = Field(min_length=2)

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        require(len(self.flows) <= MAX_CASH_FLOWS, Refusal.TOO_MANY_CASH_FLOWS)
        return self


class NetPresentValue(CashFlows):
    kind = "npv"
    rate: Rate
    headline: Headline = Headline.USUAL

    @model_validator(mode="after")
    def _compounds(self) -> Self:
        require(not self.rate.simple, Refusal.SIMPLE_NOT_HERE)
        return self


class InternalRate(CashFlows):
    kind = "irr"


class History(Request):
    kind = "history"
