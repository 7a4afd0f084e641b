"""A plan's balance over time, with its parts, its goal and its worth in today's money."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from bot.charts.spec import Area, Ink, Line, Numbers, Pin, Plot
from bot.replies.figures.markings import goal_line, phase_spans, price_levels
from bot.replies.figures.numbers import Named, floats, label_places, labelled, notation
from bot.replies.figures.track import Clock, after_tax, track
from bot.replies.ledger import ledger
from bot.replies.style import Style
from core.calc.engine import Point
from core.calc.projection import project
from core.limits import RefusedError
from core.money import rounded
from core.requests import Headline
from core.results import GrowthResult, Projection, Solved, StartResult, TimeResult, Verdict

_OUTLOOK = Fraction(40)  # years shown of a wait that has no end
_CLEAR_PEAK = 1.05


class _Layer(NamedTuple):
    name: str
    ink: Ink
    amount: Decimal  # at the end
    tops: Numbers


def projected(result: GrowthResult | Solved, style: Style) -> Plot | None:
    run = solved_projection(result)
    priced = isinstance(result, GrowthResult) and result.request.headline is Headline.PRICE
    return balance_plot(run, style, "Price rise" if priced else None) if run else None


def solved_projection(result: GrowthResult | Solved) -> Projection | None:
    """Without a goal for the interest, which is no level for the balance to reach."""
    run = result.projection
    if run and isinstance(result, StartResult) and result.request.goal_is_interest:
        return run.but(goal=None, plan=run.plan.but(goal=None, goal_is_real=False))
    return run


def timed(result: TimeResult, style: Style) -> Plot | None:
    """Where the time never comes, the first decades show why."""
    if result.projection or result.verdict is Verdict.ALREADY_THERE:
        return projected(result, style)
    try:
        return balance_plot(project(result.request.plan.lasting(_OUTLOOK)), style)
    except RefusedError:
        return None


def balance_plot(run: Projection, style: Style, gain_name: str | None = None) -> Plot:
    plan = run.plan
    points = track(plan, run.runs_out)
    clock = Clock.of(plan.years, plan.age)
    dates = [point.years for point in points]
    xs, kept = clock.all(dates), after_tax(plan, points)
    entries: list[Named] = []
    lows = (0.0,) * len(xs)
    for name, ink, amount, tops in _layers(run, points, kept, style, gain_name):
        entries.append((Area(ink, xs, lows, tops), name, amount))
        lows = tops
    if run.withdrawn:
        taken = floats(point.withdrawn for point in points)
        since = max(taken.count(0) - 1, 0)
        entries.append((Line(Ink.GAIN, xs[since:], taken[since:]), "Taken out", run.withdrawn))
    if run.real is not None:
        prices = price_levels(plan.inflation, (min(date, plan.years) for date in dates))
        real = tuple(amount / price for amount, price in zip(kept, prices, strict=True))
        entries.append((Line(Ink.COST, xs, real), "Today's money", run.real))
    if run.goal:
        entries.append(goal_line(plan, run.goal, clock))
    pins = _pins(run, xs, kept, clock, style)
    spans = phase_spans(plan, clock, style)
    return Plot(labelled(entries, style), clock.unit, notation(style), pins, spans)


def _layers(
    run: Projection, points: list[Point], kept: Numbers, style: Style, gain_name: str | None
) -> list[_Layer]:
    plan = run.plan
    gain = run.interest - run.end_tax
    paid_in = floats(plan.start + point.deposited for point in points)
    layers = [_Layer("Balance", Ink.MAIN, run.total, kept)]
    if run.withdrawn or run.runs_out is not None:
        pass  # what is left cannot be traced to the start, the deposits or the interest
    elif rounded(gain, style.places) < 0:
        layers.append(_Layer("Lost", Ink.RIVAL, -gain, tuple(map(max, paid_in, kept))))
    else:
        places = label_places([plan.start, run.deposited, gain, run.goal or gain], style)
        parts = ledger(run, style.places if places is None else places)
        name = gain_name or ("Growth" if any(p.rate.asset for p in plan.phases) else "Interest")
        paid = [
            _Layer("Start", Ink.START, parts.start, tuple(min(paid_in[0], top) for top in kept)),
            _Layer("Deposits", Ink.MAIN, parts.deposited, tuple(map(min, paid_in, kept))),
        ]
        layers = [layer for layer in paid if layer.amount]
        name = f"Net {name.lower()}" if run.end_tax else name
        layers.append(_Layer(name, Ink.GAIN, parts.interest + parts.tax, kept))
    if run.end_tax:
        layers.append(_Layer("Tax", Ink.TAX, run.end_tax, floats(p.balance for p in points)))
    return layers


def _pins(
    run: Projection, xs: Numbers, kept: Numbers, clock: Clock, style: Style
) -> tuple[Pin, ...]:
    pins = []
    if run.runs_out is not None:
        pins.append(Pin(clock.at(run.runs_out), 0, "Runs out"))
    peak = max(kept)
    if run.withdrawn and peak > _CLEAR_PEAK * max(kept[0], kept[-1]):
        pins.append(Pin(xs[kept.index(peak)], peak, f"Peak {notation(style).short(peak)}"))
    if run.goal and rounded(run.goal - run.total, style.places) == 0:
        pins.append(Pin(clock.at(run.plan.years), kept[-1]))
    return tuple(pins)
