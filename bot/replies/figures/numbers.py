"""Amounts for a chart's labels: exact where there is room, and otherwise short."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from babel.numbers import get_decimal_symbol

from bot.charts.notation import Notation
from bot.charts.spec import Area, Label, Line, Numbers
from bot.replies.style import NumberFormat, Style
from core.money import rounded

Named = tuple[Area | Line, str, Decimal | None]  # a series, its name and its last amount

_WESTERN = ((0, ""), (3, "k"), (6, "M"), (9, "B"), (12, "T"))
_INDIAN = ((0, ""), (3, "k"), (5, "L"), (7, "Cr"), (12, "L Cr"))
_LONGEST_PREFIX = 2  # a code such as CHF is left to the title
# Below each size, the most decimals that a label has room for.
_PLACES = ((10, 8), (1000, 3), (10**5, 2), (10**8, 0))


def notation(style: Style) -> Notation:
    return Notation(
        _INDIAN if style.format is NumberFormat.INDIAN else _WESTERN,
        style.prefix if len(style.prefix) <= _LONGEST_PREFIX else "",
        get_decimal_symbol(style.format.value),
    )


def floats(amounts: Iterable[Decimal]) -> Numbers:
    return tuple(map(float, amounts))


def label_places(amounts: Sequence[Decimal], style: Style) -> int | None:
    """Labels that stand together are equally precise. None: too long to write out."""
    largest = max(map(abs, amounts), default=0)
    return next((min(most, style.places) for size, most in _PLACES if largest < size), None)


def labelled(entries: Sequence[Named], style: Style) -> tuple[Area | Line, ...]:
    places = label_places([amount for *_, amount in entries if amount is not None], style)
    short = notation(style)

    def figure(amount: Decimal) -> str:
        if places is None:
            return short.short(amount, 4)
        shown = rounded(amount, places)
        number = style.number(abs(shown), places, trim=places > 3 or shown == int(shown))
        return f"{'−' * (shown < 0)}{short.prefix}{number}"

    return tuple(
        series._replace(label=Label(name, "" if amount is None else figure(amount)))
        for series, name, amount in entries
    )
