"""Plans side by side. A side that is not whole takes what it lacks from the first."""

from fractions import Fraction

from core import requests
from core.limits import MAX_PLANS, Refusal
from core.money import ZERO
from core.parsing.building.plans import Draft
from core.parsing.building.sheet import Sheet, require_given
from core.parsing.building.solvers import full_plan
from core.parsing.meaning.facts import Facts
from core.parsing.outcome import Assumption, Fault
from core.parsing.pieces import Form, Piece, Role, UnclearError, slot_of
from core.plans import Phase, Plan, Single
from core.rates import Frequency

_MONEY = (Role.START, Role.FLOW)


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
    sheets = [Sheet(side) for side in _completed(sides)]
    delays = [each.take(Role.DELAY) for each in sheets]
    drafts = [Draft(each, facts) for each in sheets]
    require_given(
        amount=all(draft.has_money for draft in drafts),
        rate=all(draft.has_rate for draft in drafts),
        term=all(draft.has_term for draft in drafts),
    )
    default = next((d.first_rhythm for d in drafts if d.first_rhythm), Frequency.YEARLY)
    for draft in drafts:
        draft.default_compounding = default
    plans = (
        _delayed(d.plan(), delay) if delay else d.plan()
        for d, delay in zip(drafts, delays, strict=True)
    )
    request = requests.Versus(plans=tuple(plans))
    if len(set(request.plans)) < len(sides) and not all(map(_is_whole, sides)):
        raise UnclearError(Fault.UNCLEAR_SCOPE, marks)  # a side has taken over what was to differ
    return request


def _slots(side: list[Piece]) -> set[Role]:
    return {slot_of(piece) for piece in side}


def _is_whole(side: list[Piece]) -> bool:
    slots = _slots(side)
    return {Role.RATE, Role.TERM} <= slots and not slots.isdisjoint(_MONEY)


def _completed(sides: list[list[Piece]]) -> list[list[Piece]]:
    first, last = sides[0], sides[-1]
    if any(Role.THEN in _slots(side) for side in sides) and not all(map(_is_whole, sides)):
        if any(
            _slots(side) & {Role.RATE, Role.TERM, Role.FLOW, Role.THEN}
            for side in sides[1:]
            if not _is_whole(side)
        ):
            raise UnclearError(Fault.UNCLEAR_SCOPE, [p for side in sides[1:] for p in side])
    earlier = {slot for side in sides[:-1] for slot in _slots(side)}
    # "10k vs 100 a month": the sides are two ways to put money in, and share neither.
    rivals = (
        slot_of(last[0]) in _MONEY
        and slot_of(last[0]) not in earlier
        and not earlier.isdisjoint(_MONEY)
    )
    own = {Role.COMPOUNDING, Role.EFFECTIVE} if Role.RATE in _slots(last) & earlier else set()
    trailing = [piece for piece in last[1:] if slot_of(piece) not in earlier | own]
    if _is_whole(first):
        varies = not _slots(last).isdisjoint(earlier)
        shared = [
            p for p in trailing if p.role in (Role.INFLATION, Role.GOAL) and not _is_whole(last)
        ]
        unsure = [piece for piece in trailing if varies and piece not in shared]
        if rivals and not _is_whole(last) and Form.SIGNED not in last[0].form:
            unsure = last[:1]
        if unsure and not _is_whole(last) and Role.DELAY not in _slots(last):
            raise UnclearError(Fault.UNCLEAR_SCOPE, unsure, [[(p.span, "") for p in unsure]])
        trailing, rivals = shared, False
    elif Role.DELAY in _slots(last):
        trailing = [piece for piece in trailing if piece.role is not Role.DELAY]
    result = []
    for side in sides:
        lent = [] if side is first or (_is_whole(side) and _is_whole(first)) else first
        taken = _slots(side) | (set(_MONEY) if rivals else set())
        taken |= {Role.EFFECTIVE} if Role.RATE in taken else set()
        lent = [
            p
            for p in lent
            if not (p.role is Role.SIMPLE and Role.RATE in taken and _same_rate(side, first))
        ]
        taken |= {Role.RAISE, Role.BEGIN} if rivals else set()
        result.append(
            side + [p for p in lent if slot_of(p) not in taken] + ([] if side is last else trailing)
        )
    return result


def _same_rate(side: list[Piece], first: list[Piece]) -> bool:
    return len({piece.value for piece in side + first if piece.role is Role.RATE}) == 1


def _delayed(plan: Plan, delay: Piece) -> Plan:
    """The same end date, with nothing put in until the delay is over."""
    if len(plan.phases) > 1 or plan.singles or not Fraction(0) < delay.years < plan.years:
        raise UnclearError(Fault.UNSUPPORTED, [delay])
    phases = (
        Phase(years=delay.years, rate=plan.rate),
        plan.phases[0].but(years=plan.years - delay.years),
    )
    singles = (Single(year=delay.years, amount=plan.start),) if plan.start else ()
    return plan.but(start=ZERO, phases=phases, singles=singles)
