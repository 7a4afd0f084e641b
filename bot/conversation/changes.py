"""What buttons do to a request. Compounding and currency are always kept."""

from collections.abc import Callable
from decimal import Decimal
from functools import partial, singledispatch

from bot.replies.dialogue.actions import Verb
from bot.replies.dialogue.keyboards import Choice
from core import requests
from core.history import RECORDS, Asset
from core.limits import RefusedError
from core.money import EXACT
from core.plans import Plan
from core.rates import Rate
from core.requests import Request


class _InapplicableError(Exception):
    pass


def _require(condition: object) -> None:
    if not condition:
        raise _InapplicableError


def _rerated(plan: Plan, change: Callable[[Rate], Rate]) -> Plan:
    return plan.but(phases=tuple(phase.but(rate=change(phase.rate)) for phase in plan.phases))


def _raised(rate: Rate, points: int) -> Rate:
    return rate.but(percent=EXACT.add(rate.percent, points), asset=None)


def _extended(plan: Plan, years: int) -> Plan:
    """Only the last phase changes, and no single deposit or withdrawal may drop off the end."""
    *earlier, last = plan.phases
    return plan.but(phases=(*earlier, last.but(years=last.years + years)))


@singledispatch
def _shift_rate(request: Request, points: int) -> Request:
    raise _InapplicableError


@_shift_rate.register
def _(request: requests.PlanRequest, points: int) -> Request:
    _require(not isinstance(request, requests.SolveRate))
    return request.but(plan=_rerated(request.plan, partial(_raised, points=points)))


@_shift_rate.register
def _(request: requests.Versus, points: int) -> Request:
    _require(not any(plan.rate.asset for plan in request.plans))
    raised = partial(_raised, points=points)
    return request.but(plans=tuple(_rerated(plan, raised) for plan in request.plans))


@_shift_rate.register
def _(
    request: requests.Loan | requests.Factor | requests.EffectiveRate | requests.NetPresentValue,
    points: int,
) -> Request:
    return request.but(rate=_raised(request.rate, points))


@_shift_rate.register
def _(request: requests.RealValue, points: int) -> Request:
    return request.but(inflation=EXACT.add(request.inflation, points))


@singledispatch
def _shift_term(request: Request, years: int) -> Request:
    raise _InapplicableError


@_shift_term.register
def _(request: requests.PlanRequest, years: int) -> Request:
    _require(not isinstance(request, requests.SolveTime))
    return request.but(plan=_extended(request.plan, years))


@_shift_term.register
def _(request: requests.Versus, years: int) -> Request:
    return request.but(plans=tuple(_extended(plan, years) for plan in request.plans))


@_shift_term.register
def _(request: requests.LoanTerms | requests.Factor | requests.RealValue, years: int) -> Request:
    return request.but(years=request.years + years)


def _growth_plan(request: Request) -> Plan:
    if not isinstance(request, requests.FutureValue):
        raise _InapplicableError
    _require(request.headline is not requests.Headline.PRICE)  # a price is no investment
    return request.plan


def _compare_compounding(request: Request) -> Request:
    plan = _growth_plan(request)
    _require(not any(phase.rate.effective or phase.rate.simple for phase in plan.phases))
    return requests.CompareCompounding(plan=plan, currency=request.currency)


def _compare_rates(request: Request) -> Request:
    plan = _growth_plan(request)
    lower, higher = (_rerated(plan, partial(_raised, points=points)) for points in (-2, 2))
    return requests.Versus(plans=(lower, plan, higher), currency=request.currency)


def _invested(rate: Rate, asset: Asset) -> Rate:
    return rate.but(percent=RECORDS[asset].compound, effective=True, asset=asset)


def _compare_assets(request: Request) -> Request:
    plan = _growth_plan(request)
    _require(not plan.rate.simple)
    assets = (Asset.STOCKS, Asset.BONDS, Asset.GOLD)
    plans = (plan, *(_rerated(plan, partial(_invested, asset=asset)) for asset in assets))
    return requests.Versus(plans=tuple(dict.fromkeys(plans)), currency=request.currency)


def _simulated(request: Request) -> Request:
    return requests.Risk(plan=_growth_plan(request), currency=request.currency)


def _in_todays_money(request: Request, inflation: int | None) -> Request:
    """At the plan's own inflation where it has one, and otherwise at a chosen one."""
    plan = _growth_plan(request)
    _require((inflation is None) != (plan.inflation is None))
    if inflation is not None:
        plan = plan.but(inflation=Decimal(inflation))
    return request.but(plan=plan, headline=requests.Headline.REAL)


_CHANGES: dict[Choice, Callable[[Request], Request]] = {
    (Verb.RATE, "-1"): lambda request: _shift_rate(request, -1),
    (Verb.RATE, "1"): lambda request: _shift_rate(request, 1),
    (Verb.TERM, "-5"): lambda request: _shift_term(request, -5),
    (Verb.TERM, "-1"): lambda request: _shift_term(request, -1),
    (Verb.TERM, "5"): lambda request: _shift_term(request, 5),
    (Verb.COMPARE, "c"): _compare_compounding,
    (Verb.COMPARE, "r"): _compare_rates,
    (Verb.COMPARE, "a"): _compare_assets,
    (Verb.RISK, ""): _simulated,
    (Verb.REAL, ""): partial(_in_todays_money, inflation=None),
    (Verb.REAL, "2"): partial(_in_todays_money, inflation=2),
    (Verb.REAL, "3"): partial(_in_todays_money, inflation=3),
    (Verb.REAL, "4"): partial(_in_todays_money, inflation=4),
}

# A place on the keyboard goes to the first of its arguments that applies.
_NUDGES = ((Verb.RATE, "-1"), (Verb.RATE, "1"), (Verb.TERM, "-5", "-1"), (Verb.TERM, "5"))
_ANGLES = ((Verb.COMPARE, "c", "r"), (Verb.RISK, ""), (Verb.REAL, "", "3"))


def changed(request: Request, choice: Choice) -> Request | None:
    """None where the change has no meaning for this request, or passes a limit."""
    try:
        return _CHANGES[choice](request) if choice in _CHANGES else None
    except (_InapplicableError, RefusedError):
        return None


def nudges(request: Request) -> list[Choice]:
    return [c for verb, *options in _NUDGES if (c := _first(request, verb, options))]


def angles(request: Request) -> list[Choice]:
    """The other ways to look at a plan."""
    return [c for verb, *options in _ANGLES if (c := _first(request, verb, options))]


def variants(request: Request, verb: Verb) -> list[Choice]:
    return [choice for choice in _CHANGES if choice[0] is verb and changed(request, choice)]


def _first(request: Request, verb: Verb, arguments: list[str]) -> Choice | None:
    return next(((verb, each) for each in arguments if changed(request, (verb, each))), None)
