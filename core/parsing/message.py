"""A message cut into pieces, with the roles that its cue words give them."""

from itertools import takewhile

from core.parsing.features import features
from core.parsing.grammar import LABELS, compiled
from core.parsing.labels import bind
from core.parsing.lexing.numbers import read_numbers
from core.parsing.lexing.numerals import read_numerals
from core.parsing.lexing.quantities import read_quantities
from core.parsing.lexing.spelling import correct_slips
from core.parsing.lexing.tokens import tokens
from core.parsing.outcome import Hints
from core.parsing.patterns import Chart, Match
from core.parsing.pieces import Ask, Kind, Piece, Role
from core.parsing.rules.rule import Rule
from core.parsing.vocabulary.everyday import NEUTRAL

_NEAR = 4  # pieces


class Message:
    def __init__(self, text: str, hints: Hints) -> None:
        self.text = text
        self.hints = hints
        self._grammar, self._stages, self._known = compiled()
        pieces = tokens(text)
        self.corrections = correct_slips(pieces, self._known)
        self._chart_out(read_quantities(read_numbers(read_numerals(pieces, hints))))
        if self.apply("noise"):
            self._chart_out([piece for piece in self.pieces if piece.role is not Role.NOISE])
        self.terse = self.has("TERSE")
        if text.lstrip().lower().startswith("/fv") and self.has("<asking>") and not self.terse:
            self._chart_out(self.pieces[1:])  # in a group, /fv opens any sentence
        opens = any(self.at(piece, "<command>") for piece in self.pieces[:1])
        self.commanded = opens or (self.terse and self.has("<bare_command>"))
        if self.apply("links"):
            self._chart_out(self.pieces)  # an amount with a rhythm is no longer a lump
        self.apply("before labels")
        for labels in LABELS:
            bind(labels, self._chart, self._grammar, commanded=self.commanded)
        self.apply("after labels")

    def _chart_out(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self._places = {piece: at for at, piece in enumerate(pieces)}
        self._chart = Chart(self._grammar, pieces, features(pieces, self._known))

    def apply(self, stage: str) -> bool:
        """Returns whether any of its rules matched."""
        present = self._chart.present
        applied = False
        for rule, pattern, needs, unless in self._stages[stage]:
            if needs & present != needs or unless & present:
                continue
            if rule.once and self.playing(rule.role):
                continue
            if not rule.beside or self.playing(*rule.beside):
                for match in self._chart.find(pattern, rule):
                    _give_roles(rule, match)
                    applied = True
        return applied

    def has(self, choices: str) -> bool:
        """Whether a class, or a feature that some rule names, occurs anywhere."""
        return bool(self._chart.present & self._grammar.known_bit(choices))

    def at(self, piece: Piece, choices: str) -> bool:
        return bool(self._chart.starting[self._places[piece]] & self._grammar.known_bit(choices))

    def says(self, *words: str) -> bool:
        return any(piece.text in words for piece in self.pieces)

    def playing(self, *roles: Role | Ask | None) -> list[Piece]:
        return [piece for piece in self.pieces if piece.role in roles]

    def next_to(self, piece: Piece, offset: int) -> Piece | None:
        at = self._places[piece] + offset
        return self.pieces[at] if 0 <= at < len(self.pieces) else None

    def beside(self, piece: Piece, offset: int) -> str:
        """The word so many pieces on or back."""
        other = self.next_to(piece, offset)
        return other.text if other else ""

    def after(self, piece: Piece) -> list[Piece]:
        """The next few pieces of its clause."""
        at = self._places[piece]
        return list(takewhile(self._in_clause, self.pieces[at + 1 : at + 1 + _NEAR]))

    def before(self, piece: Piece) -> list[Piece]:
        """Likewise, the nearest first."""
        at = self._places[piece]
        return list(takewhile(self._in_clause, reversed(self.pieces[max(at - _NEAR, 0) : at])))

    def sentence_of(self, piece: Piece) -> list[Piece]:
        at = self._places[piece]
        stops = [place for place, each in enumerate(self.pieces) if each.text in (".", "!", "?")]
        start = max((place + 1 for place in stops if place < at), default=0)
        return self.pieces[start : min((place for place in stops if place > at), default=None)]

    def _in_clause(self, piece: Piece) -> bool:
        return piece.kind is not Kind.MARK and not self.at(piece, "<asking>")

    def loose_words(self, piece: Piece) -> list[Piece]:
        """Words near it that no rule has used, and that may well say something of it."""
        words = (
            word
            for side in (self.before(piece), self.after(piece))
            for word in takewhile(lambda near: not near.is_quantity or near is piece.link, side)
        )
        return [
            word
            for word in words
            if word.kind is Kind.WORD and not (word.used or word.role or word.text in NEUTRAL)
        ]

    def unknown_words(self) -> list[Piece]:
        return [p for p in self.pieces if p.kind is Kind.WORD and p.text not in self._known]


def _give_roles(rule: Rule, match: Match) -> None:
    subject, linked, phrase, cues = match
    if rule.role is Role.NOISE:
        for piece in cues:
            if not subject or piece.is_quantity == subject.is_quantity:
                piece.role = Role.NOISE
        return
    if subject and linked:
        subject.link, linked.role = linked, Role.SPENT
        subject.frequency = subject.frequency or linked.frequency
    for piece in phrase if isinstance(rule.role, Ask) else phrase[:1]:
        piece.role = piece.role or rule.role
    for piece in cues:
        piece.used = True
