"""A plan's course, read from the engine at just enough dates to draw it."""

from collections.abc import Iterable
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from bot.charts.spec import Numbers
from core.calc.engine import Point, walk
from core.calc.timeline import steps
from core.money import ONE, ZERO
from core.plans import Plan

_SAMPLES = 24
_FEW_PAYMENTS = 8  # are drawn as the steps that they are


class Clock(NamedTuple):
    """The time axis."""

    unit: str
    per_year: int = 1
    origin: int = 0

    @classmethod
    def of(cls, years: Fraction, age: int | None = None) -> "Clock":
        if years > 2:
            return cls("years") if age is None else cls("age", origin=age)
        if (years > Fraction(1, 12) and (years * 12).denominator == 1) or years > Fraction(1, 3):
            return cls("months", 12)
        return cls("days", 365)

    def at(self, years: Fraction) -> float:
        return self.origin + float(years * self.per_year)

    def all(self, dates: Iterable[Fraction]) -> Numbers:
        return tuple(map(self.at, dates))


def track(plan: Plan, *also: Fraction) -> list[Point]:
    """Needs the EXACT context."""
    years = plan.years
    jumps = [single.year for single in plan.singles]
    marks = set(also)
    gap = years / _SAMPLES
    if plan.flows:
        # Between payments the curve would jitter, so it is read on their dates.
        per_year = min(flow.rhythm.value for flow in plan.flows)
        if years * max(flow.rhythm.value for flow in plan.flows) <= _FEW_PAYMENTS:
            jumps += _payment_dates(plan)
        else:
            gap = Fraction(ceil(gap * per_year), per_year)
    marks.update(gap * count for count in range(1, ceil(years / gap)))
    instant = years / 4800
    marks.update(date + side for date in jumps for side in (-instant, instant))
    start = Point(Fraction(0), plan.start, ZERO, ZERO, ONE, None)
    return [start, *walk(plan, sorted(mark for mark in marks if 0 < mark < years))]


def _payment_dates(plan: Plan) -> list[Fraction]:
    due = (step.payments for step in steps(plan) if step.payments)
    return [each.first + index * each.gap for each in due for index in range(each.number)]
