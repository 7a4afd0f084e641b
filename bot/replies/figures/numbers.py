"""Amounts for a chart: exact where there is room, and otherwise short."""

from collections.abc import Sequence
from decimal import Decimal

from babel.numbers import get_decimal_symbol

from bot.charts.notation import Notation
from bot.replies.style import NumberFormat, Style
from core.money import rounded, rounded_parts

_WESTERN = ((0, ""), (3, "k"), (6, "M"), (9, "B"), (12, "T"))
_INDIAN = ((0, ""), (3, "k"), (5, "L"), (7, "Cr"), (10, "k Cr"), (12, "L Cr"))
_EXACT_TITLE = Decimal("1e15")
_EXACT_LABEL = Decimal("1e5")
_WHOLE_LABEL = Decimal("1e8")


def notation(style: Style) -> Notation:
    """A code such as CHF is too long for an axis: the title has it."""
    return Notation(
        _INDIAN if style.format is NumberFormat.INDIAN else _WESTERN,
        style.prefix if len(style.prefix) <= 2 else "",
        get_decimal_symbol(style.format.value),
    )


def headline(amount: Decimal, style: Style) -> str:
    if abs(amount) < _EXACT_TITLE:
        return style.money(amount)
    short = notation(style)
    return "≈" + Notation(short.scales, style.prefix, short.decimal_mark).short(amount, 5)


def figures(amounts: Sequence[Decimal], style: Style) -> list[str]:
    """Labels that stand together, all as precise as the largest allows."""
    largest = max(map(abs, amounts))
    places = _places(largest, style)
    if places is None:
        return [notation(style).short(amount, 4) for amount in amounts]
    shown = [rounded(amount, places) for amount in amounts]
    if places > 2:
        return [style.number(amount, places, trim=True) for amount in shown]
    prefix = notation(style).prefix
    return [f"{'−' * (n < 0)}{prefix}{style.number(abs(n), places)}" for n in shown]


def adding_up(parts: Sequence[Decimal], style: Style) -> list[Decimal]:
    """Parts of a total, rounded so that their labels add up to it."""
    places = _places(max(map(abs, parts)), style)
    return list(parts) if places is None else rounded_parts(parts, places)


def _places(largest: Decimal, style: Style) -> int | None:
    if largest >= _WHOLE_LABEL:
        return None
    if largest >= _EXACT_LABEL:
        return 0
    return style.places if largest < 100 else min(style.places, 3 if style.places == 3 else 2)
