"""The fan of simulated outcomes."""

from bot.charts.spec import Area, Ink, Line, Pin, Plot
from bot.replies.figures.markings import goal_line, phase_spans
from bot.replies.figures.numbers import Named, floats, labelled, notation
from bot.replies.figures.track import Clock
from bot.replies.style import Style
from core.results import RiskResult


def fan(result: RiskResult, style: Style) -> Plot:
    plan, end = result.request.plan, result.fan[-1]
    clock = Clock.of(plan.years, plan.age)
    xs = clock.all(spread.years for spread in result.fan)
    _, lows, middles, highs = map(floats, zip(*result.fan, strict=True))
    entries: list[Named] = [
        (Line(Ink.GAIN, xs, highs), "1 in 10 above", end.p90),
        (Line(Ink.COST, xs, lows), "1 in 10 below", end.p10),
        (Line(Ink.MAIN, xs, middles), "Median", end.p50),
    ]
    if result.goal:
        entries.append(goal_line(plan, result.goal, clock))
    series = (Area(Ink.PALE, xs, lows, highs, solid=True), *labelled(entries, style))
    top = max(y for each in series for y in each.ys)
    pins = (Pin(xs[0], top, _chances(result, style), ink=None),)
    return Plot(series, clock.unit, notation(style), pins, phase_spans(plan, clock, style))


def _chances(result: RiskResult, style: Style) -> str:
    chance, event = result.chance_of_lasting, "that it lasts"
    if result.goal:
        chance, event = result.chance_of_goal, "of the goal"
    if chance is None or not any(result.volatilities):
        return ""
    # A sample cannot show that something is certain.
    figure = "Under 1%" if chance < 1 else "Over 99%" if chance > 99 else style.percent(chance, 0)
    return f"{figure} chance {event}"
