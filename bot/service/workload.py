"""How long a question will take, roughly: enough to tell those that other chats would feel."""

from functools import singledispatch

from core.limits import MAX_YEARS
from core.plans import Plan
from core.requests import (
    CompareCompounding,
    FutureValue,
    LoanTerms,
    PlanRequest,
    Request,
    Risk,
    SolveTime,
    Versus,
)

# A step is a year, a phase or a single flow of one projection; it takes about 0.1 ms.
LIGHT_STEPS = 130


@singledispatch
def steps(_: Request) -> float:
    return 0


@steps.register
def _growth(request: FutureValue) -> float:
    """A missed goal is searched for, as far as the longest term."""
    return _projection(request.plan) + (0 if request.plan.goal is None else 2 * MAX_YEARS)


@steps.register
def _search(request: PlanRequest) -> float:
    """The engine crosses level payments in one stride, and others year by year."""
    return _projection(request.plan) * (12 if _is_uneven(request.plan) else 2)


@steps.register
def _time(request: SolveTime) -> float:
    """Its plan is drawn out to the longest term, but only what is needed of it is projected."""
    return _search(request) if _is_uneven(request.plan) else LIGHT_STEPS


@steps.register
def _frequencies(request: CompareCompounding) -> float:
    return 6 * _projection(request.plan)


@steps.register
def _simulation(request: Risk) -> float:
    """Never light, so that NumPy is loaded in the worker alone."""
    return LIGHT_STEPS + 4 * _projection(request.plan)


@steps.register
def _comparison(request: Versus) -> float:
    return sum(map(_projection, request.plans))


@steps.register
def _loan(request: LoanTerms) -> float:
    return float(request.years)


def _projection(plan: Plan) -> float:
    return float(plan.years) + len(plan.phases) + len(plan.singles)


def _is_uneven(plan: Plan) -> bool:
    return any(flow.raise_percent for flow in plan.flows) or bool(plan.singles)
