"""The parts that a message is cut into, and the roles that they can play."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, Flag, auto
from fractions import Fraction

from core.history import Asset
from core.limits import Refusal
from core.money import ZERO
from core.parsing.outcome import Fault, Span
from core.rates import Frequency


class Kind(Enum):
    WORD = auto()
    MARK = auto()  # punctuation and other signs
    DIGITS = auto()  # not yet read
    NUMBER = auto()  # bare: it may yet be an age, a year, a rate or an amount
    AMOUNT = auto()
    PERCENT = auto()
    DURATION = auto()
    FREQUENCY = auto()
    ORDINAL = auto()
    MULTIPLE = auto()


class Form(Flag):
    """How a piece was written."""

    PLAIN = 0
    GLUED = auto()  # no space before it
    CAPITAL = auto()
    SPELLED = auto()  # a number in words
    SCALED = auto()  # 10k
    MILLION_OR_MONTHS = auto()  # 18m
    MIL = auto()  # a million, or in Brazil a thousand
    PER = auto()  # "a month", as against "monthly"
    SIGNED = auto()
    BARE_SIGN = auto()  # $, which may be any dollar
    BLANK = auto()  # the unknown: "?%", "+?/mo"


class Role(Enum):
    # Money, as the cue words have it. The question decides what the second group becomes.
    START = auto()
    GOAL = auto()
    EARNED = auto()
    EXTRA = auto()
    DOWN = auto()
    FLOW = auto()
    SINGLE = auto()
    MULTIPLE = auto()

    PUT_IN = auto()
    ADDED = auto()
    SAVED = auto()
    TAKEN_OUT = auto()
    RECEIVED = auto()
    PAID = auto()
    WANTED = auto()
    NOW = auto()
    PRICE = auto()
    BORROWED = auto()
    INCOME = auto()
    LOST = auto()

    # Percents
    RATE = auto()
    GROWTH = auto()  # the rate, or beside one a raise
    LOSS = auto()
    GAIN = auto()  # over the whole term, as a percent or a multiple of the start
    ASSET = auto()
    INFLATION = auto()
    FEE = auto()
    TAX = auto()
    RAISE = auto()
    VOLATILITY = auto()

    # Time
    TERM = auto()
    FIRST_PART = auto()  # "for the first 3 years"
    NEXT_PART = auto()
    HORIZON = auto()  # "after 10 years", counted from the start
    AGO = auto()
    DELAY = auto()
    FIRST_PAYMENT = auto()  # how far off it is
    ONE_YEAR = auto()  # "in the second year"
    SUCCESSIVE = auto()
    DATE = auto()  # a day or a month
    MONTHS = auto()  # a bare number after that label
    COUNT = auto()  # of payments
    AGE = auto()
    END_AGE = auto()
    BIRTH = auto()
    YEAR = auto()
    END_YEAR = auto()
    COMPOUNDING = auto()
    RHYTHM = auto()

    # Words that stand for themselves
    SIMPLE = auto()
    COMPOUND = auto()
    CONTINUOUS = auto()
    EFFECTIVE = auto()
    BEGIN = auto()
    END = auto()
    TAX_AT_END = auto()
    REAL = auto()
    REAL_GOAL = auto()
    STOP = auto()
    THEN = auto()
    VERSUS = auto()
    TABLE = auto()
    FORMULA = auto()

    SPENT = auto()  # accounted for, with nothing more to say
    NOISE = auto()  # taken out before the other rules look
    TWIST = auto()  # it changes the meaning in a way that no request holds


MONEY_CUES = frozenset(role for role in Role if role.value < Role.RATE.value) - {Role.MULTIPLE}
PARTS = (Role.FIRST_PART, Role.NEXT_PART)


class Ask(Enum):
    """What the question words ask for."""

    MONEY = auto()  # "how much?": the amounts decide which
    TODAY = auto()  # "what is it worth today?": of a past sum, or of a future one
    BALANCE = auto()
    INTEREST = auto()
    REAL = auto()
    PRICE = auto()  # what something will cost
    START = auto()
    INPUT = auto()  # "how much must I put in": at once, or regularly
    PAYMENT = auto()
    DEPOSIT = auto()
    WITHDRAWAL = auto()
    LOAN = auto()
    LOAN_INTEREST = auto()
    BORROWABLE = auto()
    REPAID = auto()
    TIME = auto()
    RATE = auto()
    GROWTH_RATE = auto()  # the rate, as an effective one
    EFFECTIVE_RATE = auto()
    FACTOR = auto()
    NPV = auto()
    FLOWS_VALUE = auto()  # what cash flows come to at the end
    IRR = auto()
    COMPARISON = auto()
    RISK = auto()
    HISTORY = auto()
    OTHER = auto()


@dataclass(slots=True, eq=False)
class Piece:
    kind: Kind
    text: str  # folded to lower case and plain forms
    span: Span
    form: Form = Form.PLAIN
    number: Decimal = ZERO  # without its sign
    sign: int = 0  # as typed, or as the cue words have it
    currency: str | None = None
    years: Fraction = Fraction(0)  # a duration; for an amount, its date
    frequency: Frequency | None = None  # for an amount its rhythm, for a percent its period
    asset: Asset | None = None
    role: Role | Ask | None = None
    link: "Piece | None" = None  # the frequency or the date that belongs to it
    used: bool = False  # a rule has accounted for this word

    def take_link(self, other: "Piece") -> None:
        self.link, self.frequency = other.link, other.frequency

    def unlink(self) -> None:
        self.link = self.frequency = None

    @property
    def signed(self) -> Decimal:
        return self.number.copy_negate() if self.sign < 0 and self.number else self.number

    @property
    def value(self) -> object:
        """Equal for two ways to say the same: "84 months" and "7 years"."""
        if self.kind is Kind.PERCENT:
            return self.signed * (self.frequency or 1)
        return (self.years or self.signed, self.frequency)

    @property
    def is_money(self) -> bool:
        return self.kind in (Kind.AMOUNT, Kind.NUMBER)

    @property
    def is_quantity(self) -> bool:
        return self.kind not in (Kind.WORD, Kind.MARK)


# Roles that fill the same place.
_SLOTS = {
    **dict.fromkeys((Role.HORIZON, Role.END_AGE, Role.COUNT), Role.TERM),
    **dict.fromkeys((Role.SIMPLE, Role.COMPOUND, Role.CONTINUOUS), Role.COMPOUNDING),
    Role.END: Role.BEGIN,
    Role.STOP: Role.FLOW,
}


def slot_of(piece: Piece) -> Role:
    role = Role(piece.role)
    return _SLOTS.get(role, role)


def span_of(first: Piece, last: Piece) -> Span:
    return Span(first.span.start, last.span.end)


def joined(*pieces: Piece) -> Piece:
    """One piece over all of these, to point at or to rewrite."""
    return Piece(
        Kind.WORD, "", Span(min(p.span.start for p in pieces), max(p.span.end for p in pieces))
    )


# One way to read an unclear message: with some spans rewritten, or as a certain question.
Edit = tuple[Span, str]
Option = Sequence[Edit] | Ask
AT_END = Span(10**6, 10**6)


class UnclearError(Exception):
    def __init__(
        self,
        reason: Fault | Refusal,
        pieces: Iterable[Piece] = (),
        options: Iterable[Option] = (),
        missing: Iterable[Fault] = (),
    ) -> None:
        self.reason = reason
        self.spans = tuple(sorted({piece.span for piece in pieces}))
        self.options = tuple(options)
        self.missing = tuple(missing)


def rewritten(piece: Piece, *texts: str) -> list[Option]:
    """An option for each text in the piece's place; `{}` stands for what was typed."""
    return [[(piece.span, text)] for text in texts]
