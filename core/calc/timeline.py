"""A plan cut into steps, within each of which the rate and the payment stay the same."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from math import ceil, floor
from typing import NamedTuple

from core.money import HUNDRED, ONE, ZERO
from core.plans import Flow, Plan
from core.rates import Frequency

_NOW = Fraction(0)


class Payments(NamedTuple):
    """Equal payments, `gap` years apart."""

    amount: Decimal
    number: int
    first: Fraction
    last: Fraction
    gap: Fraction


class Step(NamedTuple):
    start: Fraction
    end: Fraction
    phase: int
    payments: Payments | None
    singles: tuple[Decimal, ...]  # at the end, deposits first


def dates(years: Fraction, step: Frequency) -> Iterator[Fraction]:
    """The end of every period within a term, and of the term itself."""
    yield from (Fraction(k, step.value) for k in range(1, ceil(years * step.value)))
    yield years


def steps(plan: Plan, marks: Iterable[Fraction] = ()) -> Iterator[Step]:
    """A step ends at each of the ascending `marks`, and wherever the plan changes."""
    singles: defaultdict[Fraction, tuple[Decimal, ...]] = defaultdict(tuple)
    for single in sorted(plan.singles, key=lambda single: -single.amount):
        singles[single.year] += (single.amount,)
    cuts = heapq.merge(marks, sorted(singles))
    cut = next(cuts, None)
    now = origin = _NOW
    ends = accumulate(phase.years for phase in plan.phases)
    for index, (phase, phase_end) in enumerate(zip(plan.phases, ends, strict=True)):
        flow = phase.flow
        if not phase.flow_continues:
            origin = now
        while now < phase_end:
            while cut is not None and cut <= now:
                cut = next(cuts, None)
            end = phase_end if cut is None else min(cut, phase_end)
            if flow and flow.raise_percent:
                end = min(end, origin + floor(now - origin) + 1)
            payments = _payments(flow, origin, now, end, plan.begin) if flow else None
            yield Step(now, end, index, payments, singles.get(end, ()) if singles else ())
            now = end


def _payments(
    flow: Flow, origin: Fraction, start: Fraction, end: Fraction, begin: bool
) -> Payments | None:
    per_year = flow.rhythm.value
    since, until = start - origin, end - origin
    if begin:
        first, last = ceil(since * per_year), ceil(until * per_year) - 1
    else:
        first, last = floor(since * per_year) + 1, floor(until * per_year)
    if last < first or flow.amount == ZERO:
        return None
    amount = flow.amount * (ONE + flow.raise_percent / HUNDRED) ** floor(since)
    gap = Fraction(1, per_year)
    return Payments(amount, last - first + 1, origin + first * gap, origin + last * gap, gap)
