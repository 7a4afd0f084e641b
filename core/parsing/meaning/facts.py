"""A message boiled down to its question and its facts."""

from dataclasses import dataclass, field

from core.parsing.meaning import audit
from core.parsing.meaning.amounts import settle_amounts
from core.parsing.meaning.cashflows import settle_cash_flows
from core.parsing.meaning.doubts import settle_doubts
from core.parsing.meaning.frequencies import settle_frequencies
from core.parsing.meaning.percents import settle_percents
from core.parsing.meaning.phases import mark_phases, unparted
from core.parsing.meaning.question import Question
from core.parsing.meaning.times import settle_times
from core.parsing.message import Message
from core.parsing.outcome import Assumption
from core.parsing.pieces import Ask, Kind, Piece, Role

CASH_FLOWS = (Ask.NPV, Ask.IRR, Ask.FLOWS_VALUE)
_DEFINITE = frozenset(["the", "that", "this", "(", "his", "her", "their", "my", "your", "original"])


@dataclass
class Facts:
    ask: Ask
    pieces: list[Piece]  # in the order typed, each with its final role
    currency: str | None
    debt: bool
    terse: bool
    formal: bool
    words: frozenset[str]
    assumed: set[Assumption] = field(default_factory=set)

    def has(self, *roles: Role) -> bool:
        return any(piece.role in roles for piece in self.pieces)


def facts_of(message: Message, stated: Ask | None, follows: Facts | None = None) -> Facts:
    """A message that `follows` a plan has its question settled already."""
    audit.check_twists(message)
    if stated not in CASH_FLOWS:
        settle_doubts(message, stated)
    question = Question(message, stated, follows.debt if follows else None)
    currency = audit.currency_of(message)
    settle_percents(question)
    flows = settle_cash_flows(question) if question.ask in CASH_FLOWS else []
    if question.ask not in CASH_FLOWS:
        settle_amounts(question)
    settle_frequencies(question)
    assumed = {Assumption.CURRENT_YEAR} if settle_times(question) else set()
    audit.check_all_placed(message)
    pieces = _without_echoes(message)
    pieces = (unparted(pieces) if follows else mark_phases(pieces, message)) + flows
    audit.check_reflected(message, pieces + (follows.pieces if follows else []), question.ask)
    audit.check_command(message)
    words = frozenset(piece.text for piece in message.pieces)
    return Facts(
        question.ask,
        pieces,
        currency,
        question.debt,
        message.terse,
        question.formal,
        words,
        assumed,
    )


def _without_echoes(message: Message) -> list[Piece]:
    """The facts. A sum named again, as "the 500", counts once; a second 500 is more money."""
    seen = set()
    kept = []
    for piece in message.pieces:
        if isinstance(piece.role, Role) and piece.role is not Role.SPENT:
            key = (piece.number, piece.role, piece.sign)
            echo = (piece.is_money or piece.kind is Kind.PERCENT) and key in seen
            if not echo or piece.role is Role.SINGLE or message.beside(piece, -1) not in _DEFINITE:
                kept.append(piece)
            seen.add(key)
    return kept
