"""A plan's course, read from the engine at just enough dates to draw it."""

from collections.abc import Iterable
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from bot.charts.spec import Numbers
from core.calc.engine import Point, end_tax, walk
from core.calc.timeline import steps
from core.money import ONE, ZERO
from core.plans import Plan

_SAMPLES = 24  # up to twice as many for the longest plans, whose curves are steep
_LEDGE = Fraction(1047, 1000)  # of the term; not round, so that its end gets no tick
_FEW_PAYMENTS = 12  # are drawn as the steps that they are


class Clock(NamedTuple):
    """The time axis."""

    unit: str
    per_year: int = 1
    origin: int = 0

    @classmethod
    def of(cls, years: Fraction, age: int | None = None) -> "Clock":
        if years > 2:
            return cls("years") if age is None else cls("age", origin=age)
        months = years * 12
        if months > 4 or months in (2, 3, 4):
            return cls("months", 12)
        return cls("days", 365)

    def at(self, years: Fraction) -> float:
        return self.origin + float(years * self.per_year)

    def all(self, dates: Iterable[Fraction]) -> Numbers:
        return tuple(map(self.at, dates))


def evenly(years: Fraction) -> list[Fraction]:
    return [years * count / _SAMPLES for count in range(_SAMPLES + 1)]


def after_tax(plan: Plan, points: Iterable[Point]) -> Numbers:
    return tuple(max(float(point.balance - end_tax(plan, point)), 0) for point in points)


def track(plan: Plan, runs_out: Fraction | None = None) -> list[Point]:
    """Needs the EXACT context."""
    years = plan.years
    jumps = [single.year for single in plan.singles]
    gap = max(years / 2 / _SAMPLES, min(years / _SAMPLES, Fraction(2)))
    if plan.flows:
        # Between payments the curve would jitter, so it is read on their dates.
        per_year = min(flow.rhythm.value for flow in plan.flows)
        if years * max(flow.rhythm.value for flow in plan.flows) <= _FEW_PAYMENTS:
            jumps += _payment_dates(plan)
        else:
            gap = Fraction(ceil(gap * per_year), per_year)
    marks = {gap * count for count in range(1, ceil(years / gap))}
    instant = years / 4800
    marks.update(date + side for date in jumps for side in (-instant, instant))
    if runs_out is not None:
        marks.update((runs_out, runs_out + instant))
    start = Point(Fraction(0), plan.start, ZERO, ZERO, ONE, None)
    points = [start, *walk(plan, sorted(mark for mark in marks if 0 < mark < years))]
    if years in jumps:
        # Without a ledge, a step on the last day would have no width.
        points.append(points[-1]._replace(years=years * _LEDGE))
    return points


def _payment_dates(plan: Plan) -> list[Fraction]:
    due = (step.payments for step in steps(plan) if step.payments)
    return [each.first + index * each.gap for each in due for index in range(each.number)]
