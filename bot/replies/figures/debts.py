"""A debt falling, and the interest that it has cost rising."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from math import ceil
from typing import Any

from bot.charts.spec import Area, Ink, Line, Numbers, Pin, Plot
from bot.replies.figures.numbers import Named, floats, labelled, notation
from bot.replies.figures.track import Clock, track
from bot.replies.style import Style
from bot.replies.vocabulary import rough_duration
from core.calc.loans import repayment
from core.money import ZERO, decimal_of
from core.plans import Plan
from core.results import Amortization, LoanRateResult, LoanResult, StartResult, TimeResult

_SAMPLES = 60

Plotter = Callable[[Any, Style], Plot | None]


def loan(result: LoanResult, style: Style) -> Plot:
    clock = Clock.of(result.request.years)
    xs, owed, interest = _course(result.actual, clock)
    plain = result.without_extra
    entries = _debt(xs, owed, interest, result.actual.total_interest)
    if plain is None:
        return Plot(labelled(entries, style), clock.unit, notation(style))
    slow_xs, slow_owed, slow_interest = _course(plain, clock)
    level = Line(Ink.COST, (*xs, slow_xs[-1]), (*interest, interest[-1]))
    slow_cost = Line(Ink.COST, slow_xs, slow_interest, dashed=True)
    entries = [
        entries[0],
        (Line(Ink.MAIN, slow_xs, slow_owed, dashed=True), "Owed, no extra", None),
        (slow_cost, "Interest, no extra", plain.total_interest),
        (level, "Interest paid", result.actual.total_interest),
    ]
    sooner = plain.schedule[-1].years - result.actual.schedule[-1].years
    remark = f"{rough_duration(decimal_of(sooner), style)} sooner" if sooner else ""
    return Plot(labelled(entries, style), clock.unit, notation(style), (Pin(xs[-1], 0, remark),))


def loan_rate(result: LoanRateResult, style: Style) -> Plot | None:
    run = repayment(result)
    return _paid_off(run.plan, style) if run else None


def or_savings(savings: Plotter) -> Plotter:
    """For the questions that are asked of debts as well as of savings."""

    def plot(result: StartResult | TimeResult, style: Style) -> Plot | None:
        if not result.request.debt:
            return savings(result, style)
        return _paid_off(result.projection.plan, style) if result.projection else None

    return plot


def _paid_off(plan: Plan, style: Style) -> Plot:
    points, clock = track(plan), Clock.of(plan.years, plan.age)
    interest = [p.balance + p.withdrawn - p.deposited - plan.start for p in points]
    xs, owed = clock.all(p.years for p in points), floats(p.balance for p in points)
    entries = _debt(xs, owed, floats(interest), interest[-1])
    return Plot(labelled(entries, style), clock.unit, notation(style))


def _debt(xs: Numbers, owed: Numbers, interest: Numbers, total_interest: Decimal) -> list[Named]:
    return [
        (Area(Ink.MAIN, xs, (0.0,) * len(xs), owed), "Still owed", None),
        (Line(Ink.COST, xs, interest), "Interest paid", total_interest),
    ]


def _course(loan: Amortization, clock: Clock) -> tuple[Numbers, Numbers, Numbers]:
    rows = loan.schedule
    paid = list(accumulate(row.interest for row in rows))
    picks = range(len(rows) - 1, -1, -ceil(len(rows) / _SAMPLES))[::-1]
    return (
        clock.all([Fraction(0), *(rows[pick].years for pick in picks)]),
        floats([rows[0].opening, *(rows[pick].closing for pick in picks)]),
        floats([ZERO, *(paid[pick] for pick in picks)]),
    )
