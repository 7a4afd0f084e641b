"""Which questions take long enough that other chats would feel it."""

from functools import singledispatch

from core.plans import Plan
from core.requests import (
    CashFlows,
    CompareCompounding,
    LoanTerms,
    PlanRequest,
    Request,
    Risk,
    SolveRate,
    SolveTime,
    Versus,
)

# About 10 ms of work. A step is a year, a phase, a single flow or a loan's payment.
_LIGHT_STEPS = 120
_SEARCH = 12  # projections that a solver makes


def is_heavy(request: Request) -> bool:
    return _steps(request) > _LIGHT_STEPS


@singledispatch
def _steps(_: Request) -> float:
    return 0


@_steps.register
def _projection(request: PlanRequest) -> float:
    return _plan_steps(request.plan)


@_steps.register
def _search(request: SolveRate | SolveTime | CompareCompounding | Risk) -> float:
    return _SEARCH * _plan_steps(request.plan)


@_steps.register
def _comparison(request: Versus) -> float:
    return sum(map(_plan_steps, request.plans))


@_steps.register
def _loan(request: LoanTerms) -> float:
    return request.periods / 4


@_steps.register
def _cash_flows(request: CashFlows) -> float:
    return _SEARCH * len(request.flows)


def _plan_steps(plan: Plan) -> float:
    steps = float(plan.years) + len(plan.phases) + len(plan.singles)
    return steps if plan.goal is None else _SEARCH * steps
