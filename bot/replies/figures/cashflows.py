"""Yearly cash flows as columns, with their worth today and its running total."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate

from bot.charts.spec import Area, Ink, Line, Pin, Plot
from bot.replies.figures.numbers import Named, floats, labelled, notation
from bot.replies.style import Style
from core.money import ZERO
from core.requests import Headline, NetPresentValue
from core.results import CashFlowResult

_HALF_COLUMN = 0.34  # years


def cash_flows(result: CashFlowResult, style: Style) -> Plot:
    request = result.request
    worth, name, total = result.discounted, "Worth today", result.npv
    if isinstance(request, NetPresentValue) and request.headline is Headline.TOTAL:
        growth = request.rate.growth() ** (len(request.flows) - 1)
        worth, name, total = tuple(w * growth for w in worth), "Worth at end", result.future_value
    if not worth:
        entries: list[Named] = [(_columns(Ink.MAIN, request.flows), "Cash flow", None)]
        return Plot(labelled(entries, style), "years", notation(style))
    years, totals = tuple(map(float, range(len(worth)))), floats(accumulate(worth))
    entries = [
        (_columns(Ink.PALE, request.flows), "Cash flow", None),
        (_columns(Ink.MAIN, worth, _HALF_COLUMN * 0.6), name, None),
        (Line(Ink.COST, years, totals), "Running total", total or ZERO),
    ]
    return Plot(labelled(entries, style), "years", notation(style), (Pin(years[-1], totals[-1]),))


def _columns(ink: Ink, amounts: Sequence[Decimal], half: float = _HALF_COLUMN) -> Area:
    """One outline, which runs along the axis from each column to the next."""
    xs = tuple(year + side for year in range(len(amounts)) for side in (-half, -half, half, half))
    tops = tuple(height for amount in floats(amounts) for height in (0, amount, amount, 0))
    return Area(ink, xs, (0.0,) * len(xs), tops, solid=True)
