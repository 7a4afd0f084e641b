"""Plans side by side, ways of compounding, and what assets have returned."""

from collections.abc import Sequence
from decimal import Decimal
from string import ascii_uppercase

from bot.charts.spec import Bar, Bars, Ink, Label, Line, Pin, Plot
from bot.replies.figures.markings import flow_name, goal_line, rate_name
from bot.replies.figures.numbers import Named, labelled, notation
from bot.replies.figures.track import Clock, after_tax, track
from bot.replies.style import Style
from bot.replies.vocabulary import HOW_OFTEN, sentence
from core.history import INFLATION, RECORDS
from core.money import ZERO, decimal_of, rounded
from core.plans import Plan
from core.requests import Versus
from core.results import Comparison, HistoryResult, Projection

_INKS = (Ink.MAIN, Ink.COST, Ink.GAIN, Ink.RIVAL)
_LONGEST_NAME = 15  # characters
_LONGEST_TOTAL = 10**12


def compared(result: Comparison, style: Style) -> Plot | Bars:
    draw = _race if isinstance(result.request, Versus) else _compoundings
    return draw(result.projections, style)


def history(_: HistoryResult, style: Style) -> Bars:
    def percent(value: Decimal) -> str:
        return f"{style.number(value)}%"

    rows = [
        Bar(
            Label(sentence(asset.value), percent(record.compound)),
            (f"{percent(record.real)} after inflation",),
            float(record.compound),
        )
        for asset, record in sorted(RECORDS.items(), key=lambda item: -item[1].compound)
    ]
    prices = Bar(Label("Inflation", percent(INFLATION)), (), float(INFLATION), Ink.COST)
    return Bars((*rows, prices))


def _compoundings(runs: Sequence[Projection], style: Style) -> Bars:
    """The totals are nearly equal, so the bars show only what each adds to the lowest."""
    least = min(rounded(run.total, style.places) for run in runs)
    long = max(run.total for run in runs) >= _LONGEST_TOTAL

    def bar(run: Projection) -> Bar:
        gain = rounded(run.total, style.places) - least
        total, more = (
            notation(style).short(x, 6) if long else style.money(x) for x in (run.total, gain)
        )
        name = sentence(HOW_OFTEN[run.plan.rate.compounding])
        rate = run.effective_rate
        effective = "" if rate is None else f"{style.percent(rate, 3)} effective"
        remarks = (" · ".join(filter(None, (effective, f"+{more}" if gain else ""))), f"+{more}")
        return Bar(Label(name, total), remarks, float(gain), Ink.GAIN)

    return Bars(tuple(map(bar, runs)))


def _race(runs: Sequence[Projection], style: Style) -> Plot:
    plans = [run.plan for run in runs]
    ages = [plan.age for plan in plans if plan.age is not None]
    by_age = len(ages) == len(plans)
    shared = Clock.of(max(plan.years for plan in plans), ages[0] if by_age else None)
    entries: list[Named] = []
    ends = []
    for run, name, ink in zip(runs, plan_names(plans, style), _INKS, strict=False):
        clock = shared._replace(origin=run.plan.age or 0) if shared.unit == "age" else shared
        points = track(run.plan, run.runs_out)
        line = Line(ink, clock.all(point.years for point in points), after_tax(run.plan, points))
        entries.append((line, name, run.total))
        ends.append(Pin(line.xs[-1], line.ys[-1], ink=ink))
        if run is runs[-1] and run.goal and len({other.goal for other in runs}) == 1:
            entries.append(goal_line(run.plan, run.goal, clock))
    return Plot(labelled(entries, style), shared.unit, notation(style), tuple(ends))


def plan_names(plans: Sequence[Plan], style: Style) -> list[str]:
    """Each plan's letter, with what sets it apart where that is short."""
    facets = zip(*(_facets(plan, style) for plan in plans), strict=True)
    differences = zip(*(facet for facet in facets if len(set(facet)) > 1), strict=True)
    names = [", ".join(difference) for difference in differences]
    simple = all(len(plan.phases) == 1 and not plan.singles for plan in plans)
    if simple and len(set(names)) == len(plans) and max(map(len, names)) <= _LONGEST_NAME:
        return [f"{letter}: {name}" for letter, name in zip(ascii_uppercase, names, strict=False)]
    return [f"Plan {letter}" for letter in ascii_uppercase[: len(plans)]]


def _facets(plan: Plan, style: Style) -> tuple[str, ...]:
    flow, rate = plan.phases[0].flow, plan.rate
    ends_at = (
        None if plan.age is None else style.number(decimal_of(plan.age + plan.years), 1, trim=True)
    )
    return (
        f"{notation(style).short(plan.start, 4)} now",
        flow_name(flow, style),
        rate_name(rate, style),
        HOW_OFTEN[rate.compounding],
        style.term(plan.years) if ends_at is None else f"age {plan.age} to {ends_at}",
        f"fee {style.percent(plan.fee, 3)}",
        f"tax {style.percent(plan.tax, 3)}",
        f"raise {style.percent(flow.raise_percent if flow else ZERO, 3)}",
        "paid at start" if plan.begin else "paid at end",
    )
