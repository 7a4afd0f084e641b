"""A message cut into pieces, with the roles that its cue words give them."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from core.parsing.features import features
from core.parsing.lexing.numbers import read_numbers
from core.parsing.lexing.numerals import read_numerals
from core.parsing.lexing.quantities import read_quantities
from core.parsing.lexing.spelling import correct_slips
from core.parsing.lexing.tokens import tokens
from core.parsing.outcome import Hints
from core.parsing.patterns import Chart, Grammar, Match, Pattern
from core.parsing.pieces import Ask, Kind, Piece, Role
from core.parsing.rules import amounts, asks, frequencies, links, noise, percents, times
from core.parsing.rules.rule import Label, Rule
from core.parsing import vocabulary
from core.parsing.vocabulary import (
    currencies,
    everyday,
    small_words,
    money,
    questions,
    rates,
    twists,
    units,
)

_STAGES = {
    "noise": noise.RULES,
    "links": asks.COMMANDS
    + frequencies.COMPOUNDING
    + frequencies.RHYTHMS
    + frequencies.TIMING
    + times.RULES,
    "before labels": asks.BY_NAME + percents.FIRST_RULES + amounts.FIRST_RULES,
    "after labels": percents.RULES + amounts.RULES + links.RULES + asks.BY_CUE,
    "names": asks.NAMES,
    "twists": links.HARMLESS + links.TWISTS,
}
_LABELS = (percents.LABELS, amounts.LABELS)
_JOINERS = "<of>|rate|amount|in|)|%"


class _Compiled(NamedTuple):
    grammar: Grammar
    stages: dict[str, list[tuple[Rule, Pattern, int, int]]]
    known: frozenset[str]


@cache
def _compiled() -> _Compiled:
    listed = (each.CLASSES for each in (small_words, money, rates, questions, twists))
    grammar = Grammar(
        {name: vocabulary.phrases(entries) for each in listed for name, entries in each.items()}
    )
    stages = {
        name: [
            (
                rule,
                grammar.pattern(source),
                *(grammar.bit(c) if c else 0 for c in (rule.when, rule.unless)),
            )
            for rule in rules
            for source in rule.patterns
        ]
        for name, rules in _STAGES.items()
    }
    for choices in (
        _JOINERS,
        "TERSE",
        *(c for labels in _LABELS for label in labels for c in label[:2]),
    ):
        grammar.bit(choices)
    tables = (currencies.CURRENCIES, everyday.EVERYDAY, everyday.SENTENCE_WORDS, grammar.masks)
    lexed = (table for table in vars(units).values() if isinstance(table, dict | frozenset))
    entries = (entry for table in (*tables, *lexed) for entry in table if isinstance(entry, str))
    return _Compiled(
        grammar, stages, frozenset(word for entry in entries for word in entry.split())
    )


class Message:
    def __init__(self, text: str, hints: Hints) -> None:
        self.text = text
        self.hints = hints
        pieces = tokens(text)
        self.corrections = correct_slips(pieces, _compiled().known)
        self.pieces = read_quantities(read_numbers(read_numerals(pieces, hints)))
        self._chart_pieces()
        self.terse = self.has("TERSE")
        self.commanded = any(self.at(piece, "<command>") for piece in self.pieces[:1]) or (
            self.terse and self.has("<bare_command>")
        )
        if self.apply("noise"):
            self.pieces = [piece for piece in self.pieces if piece.role is not Role.NOISE]
            self._chart_pieces()
        self.apply("links")
        self._chart_pieces()
        self.apply("before labels")
        for labels in _LABELS:
            self._bind(labels)
        self.apply("after labels")

    def has(self, choices: str) -> bool:
        """Whether a class, or a feature that some rule names, occurs anywhere."""
        return bool(self._chart.present & _compiled().grammar.known_bit(choices))

    def at(self, piece: Piece, choices: str) -> bool:
        mask = self._chart.starting[self.pieces.index(piece)]
        return bool(mask & _compiled().grammar.known_bit(choices))

    def playing(self, *roles: Role | Ask | None) -> list[Piece]:
        return [piece for piece in self.pieces if piece.role in roles]

    def next_to(self, piece: Piece, offset: int) -> Piece | None:
        at = self.pieces.index(piece) + offset
        return self.pieces[at] if 0 <= at < len(self.pieces) else None

    def beside(self, piece: Piece, offset: int) -> str:
        """The word so many pieces on or back."""
        other = self.next_to(piece, offset)
        return other.text if other else ""

    def clause_of(self, piece: Piece) -> list[Piece]:
        """The pieces around it, up to the nearest marks."""
        start = end = self.pieces.index(piece)
        while start and self.pieces[start - 1].kind is not Kind.MARK:
            start -= 1
        while end < len(self.pieces) and self.pieces[end].kind is not Kind.MARK:
            end += 1
        return self.pieces[
            max(start, self.pieces.index(piece) - 3) : min(end, self.pieces.index(piece) + 5)
        ]

    def unknown_words(self) -> list[Piece]:
        known = _compiled().known
        return [p for p in self.pieces if p.kind is Kind.WORD and p.text not in known]

    def apply(self, stage: str) -> bool:
        present = self._chart.present
        applied = False
        for rule, pattern, when, unless in _compiled().stages[stage]:
            if pattern.needs & present != pattern.needs or unless & present or when & ~present:
                continue
            if rule.beside and not self.playing(*rule.beside):
                continue
            for match in self._chart.find(pattern, rule.may_take):
                applied |= _give_roles(rule, match)
        return applied

    def _chart_pieces(self) -> None:
        grammar, _, known = _compiled()
        self._chart = Chart(grammar, self.pieces, features(self.pieces, known))

    def _bind(self, labels: Iterable[Label]) -> None:
        """A label with one free neighbour takes it; one between two takes the one after it."""
        waiting = self._placed(labels)
        # The "down" of "20% down" names nothing else.
        bound = {self.next_to(piece, 1) for piece in self.playing(Role.DOWN)}
        while waiting := [
            (label, words, free)
            for label, words, near in waiting
            if not any(word in bound or word.role for word in words)
            and (free := [p for p in near if p.role is None])
        ]:
            label, words, free = min(waiting, key=lambda placed: len(placed[2]))
            # In a command, labels come first; elsewhere "1% fee 7%" is told by the sizes.
            by_size = label.larger is not None and not self.commanded
            pick = max if label.larger else min
            (pick(free, key=lambda p: p.number) if by_size else free[0]).role = label.role
            bound.update(words)
            for word in words:
                word.used = True

    def _placed(self, labels: Iterable[Label]) -> list[tuple[Label, list[Piece], list[Piece]]]:
        """Each label in the message, with its words and the quantities that it could name."""
        grammar, chart = _compiled().grammar, self._chart
        joiner = grammar.bit(_JOINERS)
        placed = []
        for label in labels:
            words, quantity = grammar.bit(label.words), grammar.bit(label.quantity)
            for start, end in chart.spans(words):
                after, before = end, start - 1
                while chart.starting[after] & joiner:
                    after += 1
                near = [after] if chart.starting[after] & quantity else []
                while before > 0 and self.pieces[before].kind is Kind.FREQUENCY:
                    before -= 1
                if before >= 0 and chart.starting[before] & quantity and not (near and after > end):
                    near += (
                        [before]
                        if self.pieces[before].kind is not Kind.NUMBER
                        or "PERCENT" not in label.quantity
                        else []
                    )
                placed.append((label, self.pieces[start:end], [self.pieces[at] for at in near]))
        return sorted(placed, key=lambda each: -len(each[1]))


def _give_roles(rule: Rule, match: Match) -> bool:
    subject, linked, cues = match
    if rule.role is Role.NOISE:
        for piece in cues:
            if not subject or piece.is_quantity == subject.is_quantity:
                piece.role = Role.NOISE
        return True
    if subject and linked:
        subject.link, linked.role = linked, Role.SPENT
        subject.frequency = subject.frequency or linked.frequency
    if subject and rule.role:
        subject.role = rule.role
    for piece in cues:
        piece.used = True
    return True
