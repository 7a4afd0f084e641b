"""A plan's balance over time, with its parts, goal, phases and worth in today's money."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, pairwise
from math import exp, log
from typing import NamedTuple

from bot.charts.spec import Area, Ink, Label, Line, Numbers, Pin, Plot, Span
from bot.replies.figures.numbers import adding_up, figures, notation
from bot.replies.figures.question import phase_names
from bot.replies.figures.track import Clock, track
from bot.replies.style import Style
from core.calc.engine import Point, end_tax
from core.money import ZERO, rounded
from core.plans import Plan
from core.results import Projection

Named = tuple[Area | Line, str, Decimal]


class _Layer(NamedTuple):
    name: str
    ink: Ink
    amount: Decimal  # at the end
    tops: Numbers


def floats(amounts: Iterable[Decimal]) -> Numbers:
    return tuple(map(float, amounts))


def labelled(entries: list[Named], style: Style) -> tuple[Area | Line, ...]:
    texts = figures([amount for _, _, amount in entries], style)
    return tuple(
        series._replace(label=Label(name, text))
        for (series, name, _), text in zip(entries, texts, strict=True)
    )


def balance_plot(run: Projection, style: Style, *, pin: str | None = None) -> Plot:
    """`pin` remarks on the end of the curve."""
    plan = run.plan
    points = track(plan, *([run.runs_out] if run.runs_out else []))
    clock = Clock.of(plan.years, plan.age)
    xs = clock.all(point.years for point in points)
    kept = floats(max(point.balance - end_tax(plan, point), ZERO) for point in points)
    entries: list[Named] = []
    lows = (0.0,) * len(xs)
    for name, ink, amount, tops in _layers(run, points, kept, style):
        entries.append((Area(ink, xs, lows, tops), name, amount))
        lows = tops
    if run.withdrawn:
        taken = floats(point.withdrawn for point in points)
        entries.append((Line(Ink.GAIN, xs, taken), "Taken out", run.withdrawn))
    if run.real is not None and rounded(run.real, style.places):
        prices = _prices(plan, (point.years for point in points))
        real = tuple(amount / price for amount, price in zip(kept, prices, strict=True))
        entries.append((Line(Ink.COST, xs, real), "Today's money", run.real))
    if run.goal:
        entries.append(goal_line(plan, run.goal, clock))
    pins = _pins(run, xs, kept, clock, style) if pin is None else [Pin(xs[-1], kept[-1], pin)]
    series = labelled(entries, style)
    return Plot(series, clock.unit, notation(style), tuple(pins), spans(plan, clock, style))


def goal_line(plan: Plan, goal: Decimal, clock: Clock) -> Named:
    pieces = 24 if plan.goal_is_real else 1
    dates = [plan.years * count / pieces for count in range(pieces + 1)]
    prices = _prices(plan, dates) if plan.goal_is_real else (1, 1)
    ys = tuple(float(plan.goal or 0) * price for price in prices)
    return Line(Ink.TEXT, clock.all(dates), ys, dashed=True), "Goal", goal


def spans(plan: Plan, clock: Clock, style: Style) -> tuple[Span, ...]:
    if len(plan.phases) == 1:
        return ()
    edges = clock.all(accumulate((phase.years for phase in plan.phases), initial=Fraction(0)))
    named = zip(pairwise(edges), phase_names(plan, style), strict=True)
    return tuple(Span(start, end, names) for (start, end), names in named)


def _layers(run: Projection, points: list[Point], kept: Numbers, style: Style) -> list[_Layer]:
    plan = run.plan
    gain = run.interest - run.end_tax
    paid_in = floats(plan.start + point.deposited for point in points)
    if run.withdrawn or run.runs_out is not None:
        layers = [_Layer("Balance", Ink.MAIN, run.total, kept)]
    elif rounded(gain, style.places) < 0:
        lost = _Layer("Lost", Ink.LOSS, -gain, tuple(map(max, paid_in, kept)))
        layers = [_Layer("Balance", Ink.MAIN, run.total, kept), lost]
    else:
        start, deposits, gain = adding_up([plan.start, run.deposited, gain], style)
        parts = [
            _Layer("Start", Ink.START, start, tuple(min(paid_in[0], top) for top in kept)),
            _Layer("Deposits", Ink.MAIN, deposits, tuple(map(min, paid_in, kept))),
        ]
        layers = [part for part in parts if part.amount] + [
            _Layer("Interest", Ink.GAIN, gain, kept)
        ]
    if run.end_tax:
        layers.append(_Layer("Tax", Ink.TAX, run.end_tax, floats(p.balance for p in points)))
    return layers


def _prices(plan: Plan, dates: Iterable[Fraction]) -> Numbers:
    """Near enough for a line; the figure on its label is the engine's."""
    force = log(1 + (plan.inflation or ZERO) / 100)
    return tuple(exp(min(max(force * date, -500), 500)) for date in dates)


def _pins(run: Projection, xs: Numbers, kept: Numbers, clock: Clock, style: Style) -> list[Pin]:
    pins = []
    if run.runs_out is not None:
        pins.append(Pin(clock.at(run.runs_out), 0, "Runs out"))
    peak = max(kept)
    if run.withdrawn and peak > 1.05 * max(kept[0], kept[-1]):
        pins.append(Pin(xs[kept.index(peak)], peak, f"Peak {notation(style).short(peak)}"))
    return pins
