"""Labels, which may stand on either side of their quantity: "fee 1%", "1% fee"."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from core.parsing.patterns import Chart, Grammar
from core.parsing.pieces import Kind, Piece, Role
from core.parsing.rules.rule import Label


class _Placed(NamedTuple):
    label: Label
    words: list[Piece]
    near: list[Piece]  # what it could name, the one after it first

    @property
    def free(self) -> list[Piece]:
        return [piece for piece in self.near if piece.role is None]


def bind(labels: Iterable[Label], chart: Chart, grammar: Grammar, *, commanded: bool) -> None:
    """A label with one free neighbour takes it first, which may leave another with one."""
    waiting = sorted(_placed(labels, chart, grammar), key=lambda placed: -len(placed.words))
    # The "payment" of "down payment" is no label of its own.
    waiting = [p for p in waiting if not any(set(p.words) < set(other.words) for other in waiting)]
    # The "down" of "20% down" names nothing else.
    bound = {
        word
        for pair in pairwise(chart.pieces)
        for word in pair
        if any(p.role is Role.DOWN for p in pair)
    }
    while waiting := [
        placed
        for placed in waiting
        if placed.free and not any(word in bound or word.role for word in placed.words)
    ]:
        placed = min(waiting, key=lambda each: len(each.free))
        _named(placed, commanded).role = placed.label.role
        bound.update(placed.words)
        for word in placed.words:
            word.used = True


def _named(placed: _Placed, commanded: bool) -> Piece:
    """Of two, the one of the likelier size; but a command's percents follow their labels."""
    free = placed.free
    if placed.label.larger is None or (commanded and free[0].kind is Kind.PERCENT):
        return free[0]
    return (max if placed.label.larger else min)(free, key=lambda piece: piece.number)


def _placed(labels: Iterable[Label], chart: Chart, grammar: Grammar) -> Iterator[_Placed]:
    pieces, joiner = chart.pieces, grammar.bit("<joiner>")
    for label in labels:
        quantity = grammar.bit(label.quantity)
        for start, end in chart.spans(grammar.bit(label.words)):
            after, before = end, start - 1
            while chart.starting[after] & joiner:
                after += 1
            while before > 0 and pieces[before].kind is Kind.FREQUENCY:
                before -= 1
            right = [pieces[after]] if chart.starting[after] & quantity else []
            left = [pieces[before]] if before >= 0 and chart.starting[before] & quantity else []
            if "PERCENT" in label.quantity:
                left = [piece for piece in left if piece.kind is Kind.PERCENT]
            # "Fee of 1%" looks only ahead, and "1% fee at 7%" only back.
            if right and left and after > end:
                left, right = (left, []) if pieces[end].text == "at" else ([], right)
            yield _Placed(label, pieces[start:end], right + left)
