"""What reading a message ends in: a request, or a problem. Problems are worded elsewhere."""

from dataclasses import dataclass, field
from datetime import date
from enum import Enum, auto
from typing import NamedTuple

from core.limits import Refusal
from core.requests import Request


class Span(NamedTuple):
    """Code points of the message as it was typed; `end` is exclusive."""

    start: int
    end: int


@dataclass(frozen=True)
class Hints:
    """What a chat's chosen number format settles. The default settles nothing."""

    decimal_mark: str | None = None
    spaces_group: bool = False
    this_year: int = field(default_factory=lambda: date.today().year)


class Assumption(Enum):
    """What the message left unsaid. The request holds the value that was chosen."""

    COMPOUNDING = auto()
    RHYTHM = auto()  # of the deposit, withdrawal or payment
    TIMING = auto()  # at the end of each period, or for a SIP at the start
    CURRENT_YEAR = auto()  # "until 2040" was counted from this calendar year


class Correction(NamedTuple):
    typed: str
    read: str


@dataclass(frozen=True)
class Reading:
    request: Request
    assumed: frozenset[Assumption] = frozenset()
    corrections: tuple[Correction, ...] = ()
    # The phrase with the rate taken per period, where "1% monthly" may have meant that.
    per_period_reading: str | None = None


class Fault(Enum):
    NOT_A_QUESTION = auto()  # chat, news, a tip: nothing to compute
    MISSING_ALL = auto()  # a command alone, or with several things missing
    MISSING_AMOUNT = auto()
    MISSING_RATE = auto()
    MISSING_TERM = auto()
    MISSING_GOAL = auto()
    MISSING_PAYMENT = auto()  # of a loan whose rate is asked for
    MISSING_INFLATION = auto()
    MISSING_CASH_FLOWS = auto()
    UNKNOWN_WORD = auto()
    BAD_NUMBER = auto()  # 10², 1e400, 1,2,3
    UNUSED_NUMBER = auto()  # it has no role
    GIVEN_TWICE = auto()  # two values for one thing
    UNCLEAR_NUMBER = auto()  # 10.000, 500 200
    UNCLEAR_M = auto()  # million or months
    UNCLEAR_RATE = auto()  # 0.06, or 6 with no percent sign
    UNCLEAR_FREQUENCY = auto()  # bimonthly; a frequency that could belong to two things
    UNCLEAR_SCOPE = auto()  # for one phase or plan, or for all
    UNCLEAR_INTEREST = auto()  # simple or compound
    UNCLEAR_AMOUNT = auto()  # what an amount is for: start or goal, in or out, once or regularly
    UNCLEAR_QUESTION = auto()  # which figure is asked for
    TWO_CURRENCIES = auto()
    UNSUPPORTED = auto()  # a twist that no request can hold
    DOES_NOT_APPLY = auto()  # a part that has no meaning in this kind of question


@dataclass(frozen=True)
class Problem:
    reason: Fault | Refusal
    spans: tuple[Span, ...] = ()  # the words at fault
    suggestions: tuple[str, ...] = ()  # whole phrases that can be answered
    kind: str | None = None  # of the question, where that much is clear
    missing: tuple[Fault, ...] = ()  # all that a MISSING reason stands for, in the order to ask

    @property
    def is_open(self) -> bool:
        """Something is missing that the next message may supply."""
        return self.reason.name.startswith("MISSING")
