"""The start, payment or rate that makes a whole plan reach its goal."""

from collections.abc import Callable, Collection
from decimal import Decimal

from core.calc.engine import end_tax, goal_at, walk
from core.calc.projection import project, total_of
from core.calc.roots import first_root
from core.calc.timeline import steps
from core.limits import MAX_AMOUNT, MAX_RATE, MIN_RATE, Refusal, require
from core.money import ONE, ZERO
from core.plans import Plan
from core.requests import SolvePayment, SolveRate, SolveStart
from core.results import PaymentResult, RateResult, StartResult, Verdict

Variation = Callable[[Decimal], Plan]
Solution = tuple[Verdict, Decimal | None]

_GAINS = (ZERO, Decimal(10), Decimal(30), Decimal(100), Decimal(1000), MAX_RATE)
_LOSSES = (ZERO, Decimal(-10), Decimal(-50), MIN_RATE + Decimal("1e-6"))


def surplus(plan: Plan) -> Decimal:
    """Below zero where the plan misses its goal, or cannot pay a withdrawal on the way."""
    points = list(walk(plan, overdraw=True))
    end = points[-1]
    margins = [end.balance - end_tax(plan, end) - (goal_at(plan, end.years) or ZERO)]
    withdrawn = ZERO
    for point in points[:-1]:
        if point.withdrawn > withdrawn:
            margins.append(point.balance)
        withdrawn = point.withdrawn
    return min(margins)


def find_amount(vary: Variation) -> Solution:
    """The least amount that is enough."""
    if surplus(vary(ZERO)) >= ZERO:
        return Verdict.ALREADY_THERE, ZERO
    amount = first_root(lambda x: surplus(vary(x)), (ZERO, MAX_AMOUNT))
    return (Verdict.BEYOND_LIMIT, None) if amount is None else (Verdict.FOUND, amount)


def find_rate(vary: Variation) -> Solution:
    at_zero = surplus(vary(ZERO))
    if at_zero == surplus(vary(ONE)):
        return Verdict.NO_SINGLE_RATE, None
    percent = first_root(lambda x: surplus(vary(x)), _GAINS if at_zero < ZERO else _LOSSES)
    if percent is not None:
        return Verdict.FOUND, percent
    return Verdict.BEYOND_LIMIT if at_zero < ZERO else Verdict.NO_SINGLE_RATE, None


def with_rate(plan: Plan, phases: Collection[int], percent: Decimal) -> Plan:
    changed = (
        phase.but(rate=phase.rate.but(percent=percent, asset=None)) if i in phases else phase
        for i, phase in enumerate(plan.phases)
    )
    return plan.but(phases=tuple(changed))


def with_payment(plan: Plan, phases: Collection[int], amount: Decimal) -> Plan:
    changed = (
        phase.but(flow=phase.flow.but(amount=amount)) if i in phases and phase.flow else phase
        for i, phase in enumerate(plan.phases)
    )
    return plan.but(phases=tuple(changed))


def solve_start(request: SolveStart) -> StartResult:
    def vary(start: Decimal) -> Plan:
        return request.plan.but(start=start)

    if request.goal_is_interest:
        verdict, start = _start_that_earns(request.plan)
    else:
        verdict, start = find_amount(vary)
    projection = None if start is None else project(vary(start))
    return StartResult(request=request, value=start, verdict=verdict, projection=projection)


def _start_that_earns(plan: Plan) -> Solution:
    earned_by_one = total_of(plan.but(start=ONE)) - ONE
    if earned_by_one <= ZERO:
        return Verdict.NEVER, None
    start = (goal_at(plan, plan.years) or ZERO) / earned_by_one
    return (Verdict.BEYOND_LIMIT, None) if start > MAX_AMOUNT else (Verdict.FOUND, start)


def solve_payment(request: SolvePayment) -> PaymentResult:
    def vary(amount: Decimal) -> Plan:
        signed = -amount if request.withdrawal else amount
        return with_payment(request.plan, request.unknown, signed)

    due = (step.payments and step.phase in request.unknown for step in steps(vary(ONE)))
    require(any(due), Refusal.NO_PAYMENT_IN_TERM)
    verdict, amount = _find_withdrawal(vary) if request.withdrawal else find_amount(vary)
    return PaymentResult(
        request=request,
        value=amount,
        verdict=verdict,
        projection=None if amount is None else project(vary(amount)),
        withdrawal=request.withdrawal,
    )


def _find_withdrawal(vary: Variation) -> Solution:
    if surplus(vary(ZERO)) < ZERO:
        return Verdict.NEVER, None
    amount = first_root(lambda x: surplus(vary(x)), (ZERO, MAX_AMOUNT))
    return (Verdict.BEYOND_LIMIT, None) if amount is None else (Verdict.FOUND, amount)


def solve_rate(request: SolveRate) -> RateResult:
    def vary(percent: Decimal) -> Plan:
        return with_rate(request.plan, request.unknown, percent)

    verdict, percent = find_rate(vary)
    projection = None if percent is None else project(vary(percent))
    return RateResult(request=request, value=percent, verdict=verdict, projection=projection)
