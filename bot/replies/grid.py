"""Monospace tables that fit a phone, whatever the size of their numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from bot.replies.style import Style

WIDTH = 32
_SUFFIXES = ("", "k", "M", "B", "T")

Cell = str | Decimal
Rows = Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Table:
    """`rows` is given the places that will be shown, so that its figures can add up at those."""

    title: str
    header: Sequence[str]
    rows: Callable[[int], Rows]
    places: int
    notes: Sequence[str] = ()
    in_money: bool = True

    def lines(self, style: Style) -> list[str]:
        """The header and the rows. Decimals, and then digits, are given up until they fit."""
        for places, write in self._notations(style):
            columns = zip(*self.rows(places), strict=True)
            written = [_written(column, write, style) for column in columns]
            lines = _aligned([list(self.header), *map(list, zip(*written, strict=True))])
            if max(map(len, lines)) <= WIDTH:
                break
        return lines

    def _notations(self, style: Style) -> Iterator[tuple[int, Callable[[Decimal], str]]]:
        def fixed(places: int) -> Callable[[Decimal], str]:
            return lambda value: (
                style.number(value, places) if value.adjusted() < WIDTH else "#" * WIDTH
            )

        def short(digits: int) -> Callable[[Decimal], str]:
            return lambda value: abridged(value, digits, style)

        yield from (
            (places, fixed(places)) for places in (self.places, 4, 2, 0) if places <= self.places
        )
        yield from ((self.places, short(digits)) for digits in (4, 3, 2, 1))


def abridged(value: Decimal, digits: int, style: Style) -> str:
    """To so many significant digits: 82.70k, 1.235B, 8.094e15."""
    value = Context(prec=digits, rounding=ROUND_HALF_UP).plus(value)
    if value.copy_abs() < 1:
        return style.number(value, digits, trim=True)
    power = value.adjusted()
    suffix = f"e{power}"
    if power < 3 * len(_SUFFIXES):
        power, suffix = power // 3 * 3, _SUFFIXES[power // 3]
    return style.number(value.scaleb(-power), digits - 1, trim=True) + suffix


def _written(column: Sequence[Cell], write: Callable[[Decimal], str], style: Style) -> list[str]:
    """A column of small whole amounts, such as deposits, needs no decimals."""
    figures = [cell for cell in column if isinstance(cell, Decimal)]
    if all(figure.copy_abs() < 10_000 and figure % 1 == 0 for figure in figures):
        return [cell if isinstance(cell, str) else style.number(cell, 0) for cell in column]
    return [cell if isinstance(cell, str) else write(cell) for cell in column]


def _aligned(rows: list[list[str]]) -> list[str]:
    """The first column to the left and the others to the right, as far apart as fits."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    gap = "  " if sum(widths) + 2 * (len(widths) - 1) <= WIDTH else " "
    return [
        gap.join([first.ljust(widths[0]), *map(str.rjust, others, widths[1:])]).rstrip()
        for first, *others in rows
    ]
