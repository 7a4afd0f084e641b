"""A small pattern language over pieces, in which all rules are written.

word  two_words  <class>  KIND   a word, a phrase, a vocabulary class, a sort of quantity
a|b     either                   x?  x*    perhaps; up to eight times
!x      x does not come next     x<!       x does not come just before
>x      x comes next, and is no part of the match
~3      up to 3 plain words      ..  ...   anything within the clause; the sentence
    ^  $    a sentence's two ends    FIRST  LAST   those of the message
[x]     the piece that the rule is about; [[x]] is linked to it, as is a second [x]
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from core.parsing.pieces import Kind, Piece
from core.parsing.rules.rule import Rule

_REPEATS = 8
_REACH = 30  # of "...", which keeps matching linear in the length of the message
_ALIASES = {"COMMA": ",", "QUERY": "?", "BREAK": "\n", "LEFT": "[", "RIGHT": "]", "CARET": "^"}
_ALIASES |= {"UNDERSCORE": "_", "^": "OPENING", "$": "CLOSING"}
_GAPS = {"..": "IN_CLAUSE", "...": "IN_SENTENCE"}
_PLACES = frozenset(["FIRST", "LAST", "OPENING", "CLOSING"])  # they match between pieces
_WORDLIKE = (Kind.WORD, Kind.MARK, Kind.ORDINAL, Kind.MULTIPLE)

Edges = list[tuple[int, int]]  # what can be read at a place: its bits, and where it ends


class Element(NamedTuple):
    bit: int
    least: int = 1
    most: int = 1
    captured: bool = False
    linked: bool = False
    gap: bool = False  # what it passes over is not accounted for
    looks: int = 0  # 1: at what comes next; -1: at what came before; it reads nothing
    wanted: bool = False  # of what it looks for


class Pattern(NamedTuple):
    elements: tuple[Element, ...]
    needs: int  # the bits that a message must hold somewhere
    opens: int  # the bits that a match can start on


class Match(NamedTuple):
    subject: Piece | None = None
    linked: Piece | None = None
    phrase: Sequence[Piece] = ()  # the subject, with any words that go with it
    cues: tuple[Piece, ...] = ()  # all that the pattern names, those two included


class Grammar:
    """Gives each set of alternatives a bit, so that testing a piece against it is one AND."""

    def __init__(self, classes: Mapping[str, Sequence[str]]) -> None:
        self._classes = classes
        self._bits: dict[str, int] = {}
        self.masks: defaultdict[str, int] = defaultdict(int)
        self.phrases: defaultdict[str, set[tuple[str, ...]]] = defaultdict(set)
        for name in classes:
            self.bit(f"<{name}>")

    def bit(self, choices: str) -> int:
        if choices not in self._bits:
            bit = self._bits[choices] = 1 << len(self._bits)
            for key in self._keys(choices.split("|")):
                self.masks[key] |= bit
                if " " in key:
                    self.phrases[key.split()[0]].add(tuple(key.split()))
        return self._bits[choices]

    def known_bit(self, choices: str) -> int:
        """Any of several bits that exist already: a chart knows nothing of later ones."""
        return sum(self._bits[choice] for choice in choices.split("|"))

    def _keys(self, choices: Iterable[str]) -> Iterator[str]:
        for choice in choices:
            if len(choice) > 2 and choice[0] == "<":
                yield from self._keys(self._classes[choice[1:-1]])
            else:
                yield _ALIASES.get(choice) or (
                    choice if choice.isupper() else choice.replace("_", " ")
                )

    def pattern(self, source: str) -> Pattern:
        elements = [self._element(word) for word in source.split()]
        subjects = [at for at, element in enumerate(elements) if element.captured]
        for at in subjects[1:]:
            elements[at] = elements[at]._replace(captured=False, linked=True)
        needs = opens = 0
        for element in elements:
            if not element.looks:
                opens |= 0 if needs else element.bit
                needs |= element.bit if element.least else 0
        return Pattern(tuple(elements), needs, opens)

    def _element(self, source: str) -> Element:
        if source in _GAPS:
            return Element(self.bit(_GAPS[source]), 0, _REACH, gap=True)
        if source[0] == "~" and source[1:].isdigit():
            return Element(self.bit("PLAIN"), 0, int(source[1:]), gap=True)
        if source[0] == "!" or source.endswith("<!"):
            looks = 1 if source[0] == "!" else -1
            return Element(self.bit(source.removeprefix("!").removesuffix("<!")), looks=looks)
        if source[0] == ">":
            return Element(self.bit(source[1:]), looks=1, wanted=True)
        if source[-1] in "?*":
            return Element(self.bit(source[:-1]), 0, 1 if source[-1] == "?" else _REPEATS)
        if source.startswith("[["):
            return Element(self.bit(source.strip("[]")), linked=True)
        return Element(self.bit(source.strip("[]")), captured=source[0] == "[")


class Chart:
    """The pieces of a message, with all that can be read at each place."""

    def __init__(self, grammar: Grammar, pieces: list[Piece], keys: list[list[str]]) -> None:
        """`keys` are what each piece is besides its word, and last what the message's end is."""
        self.pieces = pieces
        self.edges: list[Edges] = []
        self.starting = [0] * (len(pieces) + 1)
        self.ending = [0] * (len(pieces) + 1)
        self.present = 0
        masks = grammar.masks
        words = [piece.text if piece.kind in _WORDLIKE else "" for piece in pieces]
        for at, word in enumerate([*words, ""]):
            edges = [
                (masks[" ".join(phrase)], at + len(phrase))
                for phrase in grammar.phrases.get(word, ())
                if tuple(words[at : at + len(phrase)]) == phrase
            ]
            edges.sort(key=lambda edge: -edge[1])
            wide, narrow = masks.get(word, 0), 0
            for key in keys[at]:
                if key in _PLACES:
                    narrow |= masks.get(key, 0)
                else:
                    wide |= masks.get(key, 0)
            edges += [(wide, at + 1)] if at < len(pieces) else []
            edges += [(narrow, at)] if narrow else []
            self.edges.append(edges)
            for mask, end in edges:
                self.starting[at] |= mask
                self.ending[end] |= mask
            self.present |= self.starting[at]

    def spans(self, bit: int) -> Iterator[tuple[int, int]]:
        """The longest phrase with this bit at each place that has one."""
        for at, mask in enumerate(self.starting if self.present & bit else ()):
            if mask & bit:
                yield at, next(end for mask, end in self.edges[at] if mask & bit)

    def find(self, pattern: Pattern, rule: Rule) -> Iterator[Match]:
        """A match at each place that has one."""
        for at, mask in enumerate(self.starting):
            if mask & pattern.opens and (
                match := _Search(self, rule).match(pattern.elements, at, Match())
            ):
                yield match


class _Search:
    """Gaps take as little as they can, and all else as much."""

    def __init__(self, chart: Chart, rule: Rule) -> None:
        self.chart = chart
        self.rule = rule
        self.tried: set[tuple[int, int]] = set()

    def match(self, elements: tuple[Element, ...], at: int, so_far: Match) -> Match | None:
        if not elements:
            return so_far
        if (len(elements), at) in self.tried:
            return None
        self.tried.add((len(elements), at))
        element = elements[0]
        if element.looks:
            near = self.chart.starting[at] if element.looks > 0 else self.chart.ending[at]
            as_wanted = bool(near & element.bit) == element.wanted
            return self.match(elements[1:], at, so_far) if as_wanted else None
        return self._repeat(elements, at, 0, so_far)

    def _repeat(
        self, elements: tuple[Element, ...], at: int, count: int, so_far: Match
    ) -> Match | None:
        element = elements[0]
        if element.gap and (match := self.match(elements[1:], at, so_far)):
            return match
        if count < element.most and self.chart.starting[at] & element.bit:
            for mask, end in self.chart.edges[at]:
                longer = self._with(element, at, end, so_far) if mask & element.bit else None
                if longer and (match := self._repeat(elements, end, count + 1, longer)):
                    return match
        if element.gap or count < element.least:
            return None
        return self.match(elements[1:], at, so_far)

    def _with(self, element: Element, at: int, end: int, so_far: Match) -> Match | None:
        if element.gap:
            return so_far
        subject, linked, phrase, cues = so_far
        pieces = self.chart.pieces
        if not all(map(self.rule.may_read, pieces[at:end])):
            return None
        if element.captured and not self.rule.may_take(subject := pieces[at]):
            return None
        if element.linked and (linked := pieces[at]).role is not None:
            return None
        phrase = pieces[at:end] if element.captured else phrase
        return Match(subject, linked, phrase, (*cues, *pieces[at:end]))
