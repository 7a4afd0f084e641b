"""A message boiled down to its question and its facts."""

from dataclasses import dataclass, field

from core.parsing.meaning import amounts, audit, rates, times
from core.parsing.meaning.cashflows import settle_cash_flows
from core.parsing.meaning.question import Question, is_formal
from core.parsing.message import Message
from core.parsing.outcome import Assumption
from core.parsing.pieces import Ask, Kind, Piece, Role

_CASH_FLOWS = (Ask.NPV, Ask.IRR, Ask.FLOWS_VALUE)
_DEFINITE = frozenset(["the", "that", "this", "(", "his", "her", "their", "my", "your", "original"])


@dataclass
class Facts:
    ask: Ask
    pieces: list[Piece]  # in the order typed, each with its final role
    currency: str | None = None
    debt: bool = False
    terse: bool = True
    formal: bool = False
    sip: bool = False
    unsure_of_interest: bool = False  # a textbook's voice, and no word of compounding
    asks_cagr: bool = False
    assumed: set[Assumption] = field(default_factory=set)


def facts_of(message: Message, stated: Ask | None, follows: Facts | None = None) -> Facts:
    audit.check_twists(message)
    listed = stated in _CASH_FLOWS
    if not listed:
        amounts.settle_millions(message, stated)
        amounts.check_bare_numbers(message, stated)
    question = Question(message, stated, follows.debt if follows else None)
    currency = audit.currency_of(message.pieces)
    rates.settle_percents(question)
    flows = settle_cash_flows(question) if listed else []
    if not listed:
        amounts.settle_amounts(question)
    rates.settle_frequencies(question)
    from_this_year = times.settle_times(question)
    audit.check_all_placed(message)
    pieces = [p for p in message.pieces if isinstance(p.role, Role) and p.role is not Role.SPENT]
    formal = is_formal(message)
    return Facts(
        question.ask,
        times.mark_phases(_without_echoes(pieces, message), message) + flows,
        currency,
        question.debt,
        message.terse,
        formal,
        sip=any(piece.text in ("sip", "sips") for piece in message.pieces),
        unsure_of_interest=formal and not message.has("<compounded>"),
        asks_cagr=any(piece.text in ("cagr", "xirr") for piece in message.pieces),
        assumed={Assumption.CURRENT_YEAR} if from_this_year else set(),
    )


def _without_echoes(pieces: list[Piece], message: Message) -> list[Piece]:
    """A sum named again, as "the 500", counts once; a second 500 is more money."""
    seen = set()
    kept = []
    for piece in pieces:
        key = (piece.number, piece.role, piece.sign)
        echo = piece.kind in (Kind.AMOUNT, Kind.NUMBER, Kind.PERCENT) and key in seen
        if not (echo and piece.role is not Role.SINGLE and message.beside(piece, -1) in _DEFINITE):
            kept.append(piece)
        seen.add(key)
    return kept
