"""What a message gives, before it is known what for."""

from functools import cached_property
from itertools import takewhile

from core.parsing.meaning.asked import asking
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import MONEY_CUES, Ask, Form, Kind, Piece, Role, UnclearError

HELD = (Role.START, Role.PUT_IN, Role.BORROWED)
AIMED = (Role.GOAL, Role.WANTED)
PAID_IN = (Role.PUT_IN, Role.ADDED, Role.SAVED, Role.EXTRA)
DRAWN = (Role.TAKEN_OUT, Role.RECEIVED, Role.WANTED)

_FEW_WORDS = 7
_LONG = 11  # pieces
_TIMES = (Role.TERM, Role.HORIZON, Role.MONTHS, Role.COUNT, Role.END_AGE, Role.YEAR, Role.NEXT_PART)
_PERCENTS = (Role.ASSET, Role.RATE, Role.INFLATION)


def is_amount(piece: Piece) -> bool:
    return piece.is_money and (piece.role is None or piece.role in MONEY_CUES)


class Givens:
    def __init__(self, message: Message, stated: Ask | None = None) -> None:
        self.message = message
        self.stated = stated
        self.amounts = [piece for piece in message.pieces if is_amount(piece)]
        self.dated = [piece for piece in self.amounts if piece.link and not piece.frequency]
        undated = [piece for piece in self.amounts if piece not in self.dated]
        self.flows = [p for p in undated if p.frequency or p.sign or p.role is Role.FLOW]
        self.lumps = [piece for piece in undated if piece not in self.flows]
        self.percents = [p for p in message.pieces if p.kind is Kind.PERCENT or p.role in _PERCENTS]
        self.timed = any(
            (p.kind is Kind.DURATION and p.role is not Role.AGE) or p.role in _TIMES
            for p in message.pieces
        )
        self.rhythms = [
            piece
            for piece in message.playing(None, Role.RHYTHM)
            if piece.kind is Kind.FREQUENCY and (piece.role or not self.stands_alone(piece))
        ]

    def stands_alone(self, frequency: Piece) -> bool:
        """Like "monthly" in a list of figures, where it can only be the compounding."""
        message = self.message
        sides = (message.next_to(frequency, -1), message.next_to(frequency, 1))
        words = (s for s in sides if s and s.kind is Kind.WORD and not isinstance(s.role, Role))
        spoken = any(not (word.role and message.at(word, "<command>|<interest>")) for word in words)
        return not (Form.PER in frequency.form or spoken or message.beside(frequency, 1) == "?")

    def unclear(self, *options: Ask) -> UnclearError:
        return UnclearError(Fault.UNCLEAR_QUESTION, asking(self.message) or self.amounts, options)

    def asked_with(self, *words: str) -> bool:
        return any(piece.text in words for piece in asking(self.message))

    def is_due_later(self, amount: Piece) -> bool:
        """As in "6,500 in 20 months" and "1m by 65"."""
        following = takewhile(
            lambda near: near.kind is not Kind.PERCENT, self.message.after(amount)
        )
        return any(piece.role in (Role.HORIZON, Role.END_AGE) for piece in following)

    @property
    def payment_is_unknown(self) -> bool:
        """Payments are spoken of, and none has a size."""
        spoken = self.rhythms or self.message.playing(Role.COUNT)
        sized = self.has_lump(Role.PAID, Role.TAKEN_OUT, Role.ADDED)
        return bool(spoken) and not self.flows and (not sized or self.message.has("<sinking>"))

    @property
    def rhythm_is_asked(self) -> bool:
        """It stands after the question word."""
        heads = [head.link or head for head in asking(self.message)]
        return bool(heads and self.rhythms and self.rhythms[-1].span > heads[0].span)

    def has_lump(self, *roles: Role) -> bool:
        return any(lump.role in roles for lump in self.lumps)

    def has_flow(self, *roles: Role) -> bool:
        return any(flow.role in roles for flow in self.flows)

    @property
    def only_inflation(self) -> bool:
        return {piece.role for piece in self.percents} == {Role.INFLATION}

    @property
    def looks_back(self) -> bool:
        message = self.message
        past = any(year.number < message.hints.this_year for year in message.playing(Role.YEAR))
        return past or bool(message.playing(Role.AGO))

    @cached_property
    def formal(self) -> bool:
        """In the voice of a textbook, which leaves less to convention than a chat does."""
        message = self.message
        closed = any(piece.text in (".", "?", ")", ":", "_") for piece in message.pieces[-1:])
        sentences = sum(piece.text == "." for piece in message.pieces[:-1]) + closed
        opening = len(message.pieces) > _LONG and Form.CAPITAL in message.pieces[0].form
        written = message.has("<find>|<bookish>") or sentences > 1 or (closed and opening)
        words = sum(piece.kind is Kind.WORD for piece in message.pieces)
        listed = message.terse and (message.commanded or words < _FEW_WORDS or "\n" in message.text)
        return written and not listed and not message.has("<me>")
