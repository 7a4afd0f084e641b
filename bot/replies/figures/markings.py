"""What the charts of a plan share: its goal, its phases and the rise of prices."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, pairwise
from math import exp, log

from bot.charts.spec import Ink, Line, Numbers, Span
from bot.replies.figures.numbers import Named, notation
from bot.replies.figures.track import Clock, evenly
from bot.replies.style import Style
from bot.replies.vocabulary import RHYTHMS
from core.plans import Flow, Phase, Plan
from core.rates import Rate

_WIDEST_POWER = 500  # of e, well within a float


def price_levels(inflation: Decimal | None, dates: Iterable[Fraction]) -> Numbers:
    """In floats, which are near enough for a line: the figure on its label is the engine's."""
    force = log(1 + (inflation or 0) / 100)
    return tuple(exp(min(max(force * date, -_WIDEST_POWER), _WIDEST_POWER)) for date in dates)


def goal_line(plan: Plan, goal: Decimal, clock: Clock) -> Named:
    dates = evenly(plan.years) if plan.goal_is_real else [Fraction(0), plan.years]
    prices = price_levels(plan.inflation if plan.goal_is_real else None, dates)
    ys = tuple(float(plan.goal or 0) * price for price in prices)
    return Line(Ink.TEXT, clock.all(dates), ys, dashed=True), "Goal", goal


def phase_spans(plan: Plan, clock: Clock, style: Style) -> tuple[Span, ...]:
    """Each is headed by what changes from phase to phase."""
    if len(plan.phases) == 1:
        return ()
    rates_change = len({phase.rate for phase in plan.phases}) > 1
    flows_change = len({phase.flow for phase in plan.phases}) > 1

    def names(phase: Phase) -> tuple[str, ...]:
        rate = rate_name(phase.rate, style)
        if not flows_change:
            return (rate,)
        flow = flow_name(phase.flow, style)
        return (f"{rate}, {flow}", rate) if rates_change else (flow, flow.split(" ")[0])

    edges = clock.all(accumulate((phase.years for phase in plan.phases), initial=Fraction(0)))
    stretches = zip(pairwise(edges), plan.phases, strict=True)
    return tuple(Span(start, end, names(phase)) for (start, end), phase in stretches)


def rate_name(rate: Rate, style: Style) -> str:
    return rate.asset.value if rate.asset else style.percent(rate.percent, 3)


def flow_name(flow: Flow | None, style: Style) -> str:
    if flow is None or not flow.amount:
        return "no\u00a0deposits"
    sign = "+" if flow.amount > 0 else ""
    return f"{sign}{notation(style).short(flow.amount, 4)} {RHYTHMS[flow.rhythm]}"
