"""Where the bot stops, and the names under which it refuses."""

from decimal import Decimal
from enum import Enum, auto

MAX_TEXT = 1000
MAX_AMOUNT = Decimal(10) ** 15
MAX_YEARS = 200
MIN_RATE = Decimal(-100)  # exclusive
MAX_RATE = Decimal(10_000)
MAX_RESULT = Decimal("1e30")
MAX_PHASES = 20
MAX_PLANS = 4
MAX_CASH_FLOWS = 100
MAX_VOLATILITY = Decimal(200)


class Refusal(Enum):
    """A limit that was passed, or a combination that has no meaning."""

    TEXT_TOO_LONG = auto()
    AMOUNT_TOO_LARGE = auto()
    AMOUNT_NEGATIVE = auto()  # a start, goal, price or loan below zero
    TERM_TOO_LONG = auto()
    TERM_NOT_POSITIVE = auto()
    RATE_OUT_OF_RANGE = auto()  # also inflation and raises
    SHARE_OUT_OF_RANGE = auto()  # a fee or tax outside 0% to 100%
    VOLATILITY_OUT_OF_RANGE = auto()
    RESULT_TOO_LARGE = auto()
    TOO_MANY_PHASES = auto()
    TOO_MANY_PLANS = auto()
    TOO_MANY_CASH_FLOWS = auto()
    FLOW_OUTSIDE_TERM = auto()  # a single deposit or withdrawal after the end
    NO_PAYMENT_IN_TERM = auto()  # the term is shorter than one period of the payment asked for
    REAL_GOAL_NEEDS_INFLATION = auto()
    SIMPLE_WITH_WITHDRAWALS = auto()
    SIMPLE_WITH_FEE = auto()
    SIMPLE_WITH_COMPOUND = auto()  # phases of both sorts
    SIMPLE_BELOW_ZERO = auto()  # a negative simple rate that takes more than everything
    SIMPLE_NOT_HERE = auto()  # loans, risk and cash flows always compound
    LOAN_PARTIAL_PERIOD = auto()  # the term is not a whole number of payments
    LOAN_NOTHING_BORROWED = auto()  # the down payment covers the price, or the amount is zero
    LOAN_PAYMENT_TOO_SMALL = auto()  # it rounds to nothing


class RefusedError(Exception):
    """Not a ValueError, so that it leaves a pydantic validator as it is."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal)
        self.refusal = refusal


def require(condition: object, refusal: Refusal) -> None:
    if not condition:
        raise RefusedError(refusal)
