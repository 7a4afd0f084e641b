"""Plans side by side."""

from fractions import Fraction

from core import requests
from core.limits import MAX_PLANS, Refusal
from core.money import ZERO
from core.parsing.building.plans import Draft
from core.parsing.building.sheet import Sheet, require_given
from core.parsing.building.sides import completed, is_whole
from core.parsing.building.solvers import full_plan
from core.parsing.meaning.facts import Facts
from core.parsing.outcome import Assumption, Fault
from core.parsing.pieces import Piece, Role, UnclearError
from core.plans import Phase, Plan, Single
from core.rates import Frequency


def compounding(sheet: Sheet, facts: Facts) -> requests.Request:
    fixed = [p for p in sheet.pieces if p.role in (Role.EFFECTIVE, Role.SIMPLE) or p.asset]
    Sheet(fixed).check_empty()
    plan = full_plan(sheet, facts)
    facts.assumed.discard(Assumption.COMPOUNDING)
    return requests.CompareCompounding(plan=plan)


def versus(sheet: Sheet, facts: Facts) -> requests.Request:
    marks = [piece for piece in sheet.pieces if piece.role is Role.VERSUS]
    sides = [side.pieces for side in sheet.split(Role.VERSUS)]
    if len(sides) > MAX_PLANS:
        raise UnclearError(Refusal.TOO_MANY_PLANS, marks[MAX_PLANS - 1 :])
    if not all(sides):
        raise UnclearError(Fault.UNSUPPORTED, marks)
    sheets = [Sheet(side) for side in completed(sides)]
    delays = [each.take(Role.DELAY) for each in sheets]
    drafts = [Draft(each, facts) for each in sheets]
    require_given(
        amount=all(draft.has_money for draft in drafts),
        rate=all(draft.has_rate for draft in drafts),
        term=all(draft.has_term for draft in drafts),
    )
    default = next((d.first_rhythm for d in drafts if d.first_rhythm), Frequency.YEARLY)
    plans = [draft.plan(compounding=default) for draft in drafts]
    request = requests.Versus(plans=tuple(map(_delayed, plans, delays)))
    if len(set(request.plans)) < len(sides) and not all(map(is_whole, sides)):
        raise UnclearError(Fault.UNCLEAR_SCOPE, marks)  # a side has taken over what was to differ
    return request


def _delayed(plan: Plan, delay: Piece | None) -> Plan:
    """The same end date, with nothing put in until the delay is over."""
    if delay is None:
        return plan
    if len(plan.phases) > 1 or plan.singles or not Fraction(0) < delay.years < plan.years:
        raise UnclearError(Fault.UNSUPPORTED, [delay])
    phases = (
        Phase(years=delay.years, rate=plan.rate),
        plan.phases[0].but(years=plan.years - delay.years),
    )
    singles = (Single(year=delay.years, amount=plan.start),) if plan.start else ()
    return plan.but(start=ZERO, phases=phases, singles=singles)
