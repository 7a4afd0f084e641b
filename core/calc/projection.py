"""A plan's totals and schedule, read from the engine."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from fractions import Fraction

from core.calc.engine import Point, end_tax, goal_at, price_level, walk
from core.calc.timeline import dates
from core.limits import MAX_RESULT, Refusal, require
from core.money import EXACT, ONE, ZERO
from core.plans import Plan
from core.rates import Frequency
from core.results import Projection, Row

_SHORT_YEARS = 3
_SHORT_ROWS = 36


def bounded(value: Decimal) -> Decimal:
    require(abs(value) <= MAX_RESULT, Refusal.RESULT_TOO_LARGE)
    return value


def project(plan: Plan) -> Projection:
    with localcontext(EXACT):
        step = _schedule_step(plan)
        points = list(_points(plan, step))
        end = points[-1]
        tax = min(end_tax(plan, end), end.balance)
        total = end.balance - tax
        fv_start = plan.start * end.start_growth
        splits = end.ran_out is None and fv_start <= MAX_RESULT
        goal = goal_at(plan, end.years)
        steady = len({phase.rate for phase in plan.phases}) == 1 and not plan.rate.simple
        return Projection(
            plan=plan,
            total=total,
            deposited=bounded(end.deposited),
            withdrawn=bounded(end.withdrawn),
            interest=end.balance + end.withdrawn - end.deposited - plan.start,
            end_tax=tax,
            fv_start=fv_start if splits else None,
            fv_deposits=end.balance - fv_start if splits else None,
            runs_out=end.ran_out,
            real=in_todays_money(total, plan),
            goal=goal and bounded(goal),
            effective_rate=bounded(plan.rate.effective_percent()) if steady else None,
            step=step,
            schedule=_rows(plan, points),
        )


def schedule(plan: Plan, step: Frequency) -> tuple[Row, ...]:
    with localcontext(EXACT):
        return _rows(plan, list(_points(plan, step)))


def total_of(plan: Plan) -> Decimal:
    """The final balance alone, after tax."""
    *_, end = walk(plan)
    return max(end.balance - end_tax(plan, end), ZERO)


def in_todays_money(amount: Decimal, plan: Plan) -> Decimal | None:
    if plan.inflation is None:
        return None
    return bounded(amount / price_level(plan.inflation, plan.years))


def _points(plan: Plan, step: Frequency) -> Iterator[Point]:
    years = plan.years
    for point in walk(plan, dates(years, step)):
        bounded(point.balance)
        if plan.rate.simple:
            require(point.start_growth >= ZERO <= point.balance, Refusal.SIMPLE_BELOW_ZERO)
        if step.value % point.years.denominator == 0 or point.years == years:
            yield point


def _rows(plan: Plan, points: list[Point]) -> tuple[Row, ...]:
    rows = []
    before = Point(Fraction(0), plan.start, ZERO, ZERO, ONE, None)
    for point in points:
        deposited = point.deposited - before.deposited
        withdrawn = point.withdrawn - before.withdrawn
        interest = point.balance - before.balance - deposited + withdrawn
        rows.append(Row(point.years, before.balance, deposited, withdrawn, interest, point.balance))
        before = point
    return tuple(rows)


def _schedule_step(plan: Plan) -> Frequency:
    """Yearly, or for a short plan its own period where that makes a short table."""
    own = plan.flows[0].rhythm if plan.flows else plan.rate.compounding
    if plan.years > _SHORT_YEARS:
        return Frequency.YEARLY
    if isinstance(own, Frequency) and 1 <= plan.years * own.value <= _SHORT_ROWS:
        return own
    if plan.years <= Fraction(1, 12):
        return Frequency.DAILY
    return Frequency.MONTHLY if plan.years < 2 else Frequency.YEARLY
