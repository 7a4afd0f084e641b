"""When a balance first reaches its goal, or runs out."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction

from core.calc.engine import DUST, Point, end_tax, goal_at, net_growth, walk
from core.calc.projection import project
from core.calc.roots import first_root
from core.calc.timeline import dates, steps
from core.limits import MAX_YEARS
from core.money import ONE, ZERO, decimal_of
from core.plans import Plan
from core.rates import Frequency
from core.requests import SolveTime
from core.results import TimeResult, Verdict

# A balance peaks just before or just after a payment, so it is looked at on both sides.
_INSTANT = Fraction(1, 10**20)
_YEAR = Fraction(1)

Timing = tuple[Verdict, Fraction | None]


def solve_time(request: SolveTime) -> TimeResult:
    verdict, years = _payoff(request.plan) if request.debt else find_time(request.plan)
    if not years:
        value = None if years is None else ZERO
        return TimeResult(request=request, value=value, verdict=verdict, projection=None)
    # A payment at the start of a period lies within the term only if the term goes on.
    term = years + _INSTANT if _paid_in_advance(request.plan, years) else years
    projection = project(request.plan.lasting(min(term, Fraction(MAX_YEARS))))
    return TimeResult(
        request=request, value=decimal_of(years), verdict=verdict, projection=projection
    )


def find_time(plan: Plan) -> Timing:
    plan = plan.lasting(Fraction(MAX_YEARS))
    if plan.goal is None or (plan.goal == ZERO and plan.has_withdrawals):
        ran_out = next((p.ran_out for p in walk(plan) if p.ran_out is not None), None)
        if ran_out is not None:
            return Verdict.FOUND, ran_out
        return _Search(plan, falling=True).give_up(), None
    search = _Search(plan, falling=plan.goal < plan.start and _shrinks(plan))
    if search.lead(search.origin) >= ZERO:
        return Verdict.ALREADY_THERE, Fraction(0)
    years = search.run()
    return (search.give_up(), None) if years is None else (Verdict.FOUND, years)


def _payoff(plan: Plan) -> Timing:
    """The date of the last payment, which may be a full one that leaves nothing."""
    verdict, years = find_time(plan)
    return (
        find_time(plan.but(start=max(plan.start - DUST * 1000, ZERO)))
        if years
        else (verdict, years)
    )


def _shrinks(plan: Plan) -> bool:
    """Then a goal below the start is a level to fall to."""
    loses = any(net_growth(plan, phase.rate)(_YEAR) < ONE for phase in plan.phases)
    return plan.has_withdrawals or (loses and not plan.has_deposits)


def _paid_in_advance(plan: Plan, date: Fraction) -> bool:
    if not plan.begin:
        return False
    return any(step.payments and step.payments.first == date for step in steps(plan, [date]))


class _Search:
    def __init__(self, plan: Plan, falling: bool) -> None:
        self.plan = plan
        self.falling = falling
        self.origin = Point(Fraction(0), plan.start, ZERO, ZERO, ONE, None)

    def lead(self, point: Point) -> Decimal:
        """How far past the goal the balance is."""
        goal = goal_at(self.plan, point.years) or ZERO
        above = point.balance - end_tax(self.plan, point) - goal
        return -above if self.falling else above

    def run(self) -> Fraction | None:
        """Narrows down to a year, then to the time between two payments, then to the moment."""
        if not (found := self._first_reached(self._yearly_probes())):
            return None
        before, after = self._first_reached(self._payment_probes(*found)) or found
        if after - before <= _INSTANT:
            return min(before, after, key=lambda date: date.denominator)
        return self._moment(before, after)

    def give_up(self) -> Verdict:
        """Tells "never" from "not yet" by where the last years are heading."""
        flow = self.plan.phases[-1].flow
        if flow and flow.raise_percent:
            return Verdict.BEYOND_LIMIT
        first, second, third = (self._lead_at(Fraction(MAX_YEARS - back)) for back in (2, 1, 0))
        earlier, later = second - first, third - second
        if later <= abs(third) * DUST * DUST:
            return Verdict.NEVER
        levels_off = later < earlier and third + later * later / (earlier - later) <= DUST
        return Verdict.NEVER if levels_off else Verdict.BEYOND_LIMIT

    def _first_reached(self, probes: Iterable[Fraction]) -> tuple[Fraction, Fraction] | None:
        before = self.origin.years
        slack = (self.plan.goal or ZERO) * Decimal("1e-50")
        for point in walk(self.plan, probes):
            if self.lead(point) >= -slack:
                return before, point.years
            before = point.years
        return None

    def _yearly_probes(self) -> Iterator[Fraction]:
        """Within a step, balances on payment dates only rise or only fall: the ends tell all."""
        for step in steps(self.plan, dates(self.plan.years, Frequency.YEARLY)):
            if step.payments:
                yield from self._around(step.payments.first)
                yield from self._around(step.payments.last)
            if step.singles:
                yield step.end - _INSTANT
            yield step.end

    def _payment_probes(self, before: Fraction, after: Fraction) -> Iterator[Fraction]:
        yield before
        for step in steps(self.plan, (before, after)):
            if step.start >= before and (payments := step.payments):
                for index in range(payments.number):
                    yield from self._around(payments.first + index * payments.gap)
            if step.end >= after:
                break
        yield after

    def _around(self, date: Fraction) -> tuple[Fraction, Fraction]:
        return (date, date + _INSTANT) if self.plan.begin else (date - _INSTANT, date)

    def _moment(self, before: Fraction, after: Fraction) -> Fraction:
        """Only growth acts between the two."""

        def on_grid(years: Decimal) -> Fraction:
            return min(max(round(Fraction(years) / _INSTANT) * _INSTANT, before), after)

        def lead(years: Decimal) -> Decimal:
            gap = self._lead_at(on_grid(years))
            return gap if abs(gap) > (self.plan.goal or ONE) * Decimal("1e-18") else ZERO

        root = first_root(lead, (decimal_of(after), decimal_of(before)))
        return after if root is None else on_grid(root)

    def _lead_at(self, years: Fraction) -> Decimal:
        if not years:
            return self.lead(self.origin)
        return self.lead(next(p for p in walk(self.plan, [years]) if p.years == years))
