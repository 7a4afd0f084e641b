"""Questions about one plan: its value, or the start, payment, time or rate that it needs."""

from decimal import Decimal

from core import requests
from core.money import EXACT, ONE, ZERO
from core.parsing.building.plans import Draft
from core.parsing.building.sheet import Sheet, given_twice, require_given
from core.parsing.building.stages import Stage
from core.parsing.meaning.facts import Facts
from core.parsing.outcome import Assumption, Fault
from core.parsing.pieces import AT_END, Ask, Form, Kind, Piece, Role, UnclearError
from core.plans import Phase, Plan
from core.rates import Accrual, Rate
from core.requests import Headline

_HEADLINES = {Ask.INTEREST: Headline.INTEREST, Ask.REAL: Headline.REAL}


def full_plan(sheet: Sheet, facts: Facts) -> Plan:
    draft = Draft(sheet, facts)
    _refuse_blanks(draft)
    inflation = draft.inflation is not None or facts.ask is not Ask.REAL
    require_given(
        amount=draft.has_money, rate=draft.has_rate, term=draft.has_term, inflation=inflation
    )
    plan = draft.plan()
    require_given(amount=draft.start or plan.has_deposits)
    return plan


def _refuse_blanks(draft: Draft) -> None:
    pieces = (piece for stage in draft.stages for piece in (stage.flow, stage.rate.piece))
    Sheet(piece for piece in pieces if piece and Form.BLANK in piece.form).check_empty()


def future_value(sheet: Sheet, facts: Facts) -> requests.Request:
    if facts.ask is Ask.REAL:
        sheet.take_all(Role.REAL, *(() if sheet.has(Role.GOAL) else (Role.REAL_GOAL,)))
    elif facts.ask is Ask.PRICE or not sheet.has(Role.INFLATION, Role.GOAL):
        sheet.take_all(Role.REAL_GOAL)
    plan = full_plan(sheet, facts)
    if facts.ask is Ask.INTEREST:
        _check_sort_of_interest(plan, facts)
    headline = _HEADLINES.get(facts.ask, Headline.USUAL)
    yearly = Phase(years=plan.years, rate=Rate(percent=plan.rate.percent))
    if facts.ask is Ask.PRICE and plan == Plan(start=plan.start, phases=(yearly,), age=plan.age):
        facts.assumed.discard(Assumption.COMPOUNDING)
        headline = Headline.PRICE
    return requests.FutureValue(plan=plan, headline=headline)


def _check_sort_of_interest(plan: Plan, facts: Facts) -> None:
    """A textbook that says only "interest" often means simple interest."""
    plain = (
        "interest" in facts.words
        and not (plan.flows or plan.rate.simple or plan.rate.effective)
        and plan.years != 1
    )
    if facts.formal and plain and not facts.has(Role.COMPOUND, Role.COMPOUNDING, Role.CONTINUOUS):
        options = [[(AT_END, ", simple")], [(AT_END, ", compounded yearly")]]
        raise UnclearError(Fault.UNCLEAR_INTEREST, options=options)


def risk(sheet: Sheet, facts: Facts) -> requests.Request:
    volatility = sheet.number(Role.VOLATILITY)
    return requests.Risk(plan=full_plan(sheet, facts), volatility=volatility)


def start(sheet: Sheet, facts: Facts) -> requests.Request:
    earned = sheet.take(Role.EARNED)
    Sheet(sheet.take_all(Role.START)).check_empty()
    draft = Draft(sheet, facts)
    _refuse_blanks(draft)
    if earned and (draft.goal is not None or draft.has_money):
        Sheet([earned]).check_empty()
    debt = facts.ask is Ask.BORROWABLE
    aimed = earned or draft.goal is not None or draft.has_money
    require_given(
        **{"payment" if debt else "goal": aimed}, rate=draft.has_rate, term=draft.has_term
    )
    plan = draft.plan()
    if earned:
        _check_sort_of_interest(plan, facts)
    if draft.goal is None and not earned and not plan.has_withdrawals:
        require_given(goal=None)
    plan = plan.but(goal=earned.number if earned else draft.goal or ZERO)
    return requests.SolveStart(plan=plan, goal_is_interest=bool(earned), debt=debt)


def payment(sheet: Sheet, facts: Facts) -> requests.Request:
    withdrawal = facts.ask is Ask.WITHDRAWAL
    draft = Draft(sheet, facts)
    stages = draft.stages
    if not any(stage.flow and Form.BLANK in stage.flow.form for stage in stages):
        open_stages = [stage for stage in stages if not stage.flow and not stage.stops]
        if not open_stages:
            raise UnclearError(Fault.DOES_NOT_APPLY, [s.flow for s in stages if s.flow])
        stage = open_stages[-1 if withdrawal else 0]
        stage.flow = Piece(Kind.AMOUNT, "?", AT_END, Form.BLANK)
        stage.rhythm = stage.rhythm or next(
            (s.rhythm for s in stages if not s.flow and s.rhythm), None
        )
    funded = draft.start or draft.singles or len(stages) > 1
    given = {"amount": funded} if withdrawal else {"goal": draft.goal is not None}
    require_given(**given, rate=draft.has_rate, term=draft.has_term)
    plan = draft.plan().but(goal=draft.goal or ZERO)
    unknown = tuple(
        at for at, phase in enumerate(plan.phases) if phase.flow and not phase.flow.amount
    )
    return requests.SolvePayment(plan=plan, unknown=unknown, withdrawal=withdrawal)


def time(sheet: Sheet, facts: Facts) -> requests.Request:
    draft, multiple = _towards_a_goal(sheet, facts)
    _refuse_blanks(draft)
    if facts.debt:
        require_given(amount=draft.start, payment=draft.stages[0].flow, rate=draft.has_rate)
        draft.goal = draft.goal or ZERO
    draining = any(stage.flow and stage.flow.sign < 0 for stage in draft.stages) or any(
        s.sign < 0 for s in draft.singles
    )
    funded = draft.start or (draft.has_money and not (draining and len(draft.stages) == 1))
    require_given(amount=funded, goal=draft.goal is not None or draining, rate=draft.has_rate)
    plan = draft.plan(open_ended=True)
    if facts.has(Role.EARNED):
        _check_sort_of_interest(plan, facts)
    return requests.SolveTime(plan=plan, multiple=multiple, debt=facts.debt)


def rate(sheet: Sheet, facts: Facts) -> requests.Request:
    draft, multiple = _towards_a_goal(sheet, facts)
    stages = draft.stages
    Sheet(s.flow for s in stages if s.flow and Form.BLANK in s.flow.form).check_empty()
    unknown = _unknown_rates(stages)
    if not unknown:
        Sheet(stage.rate.piece for stage in stages if stage.rate.piece).check_empty()
    if facts.ask is Ask.GROWTH_RATE or facts.words & {"cagr", "xirr"}:
        for at in unknown:
            stages[at].rate.effective = stages[at].rate.compounding is not Accrual.SIMPLE
    draining = draft.start and any(stage.flow and stage.flow.sign < 0 for stage in stages)
    require_given(
        amount=draft.has_money, goal=draft.goal is not None or draining, term=draft.has_term
    )
    plan = draft.plan().but(goal=draft.goal or ZERO)
    if facts.has(Role.EARNED):
        _check_sort_of_interest(plan, facts)
    return requests.SolveRate(plan=plan, unknown=unknown, multiple=multiple)


def _unknown_rates(stages: list[Stage]) -> tuple[int, ...]:
    """The phases with a blank or no rate to carry; failing those, a last one with no rate."""
    unknown: list[int] = []
    for at, stage in enumerate(stages):
        if not stage.rate.known and (stage.rate.piece or at == 0 or at - 1 in unknown):
            unknown.append(at)
    last = stages[-1]
    if not unknown and last.rate.piece is None:
        last.rate.piece = Piece(Kind.PERCENT, "?", AT_END, Form.BLANK)
        unknown.append(len(stages) - 1)
    return tuple(unknown)


def _towards_a_goal(sheet: Sheet, facts: Facts) -> tuple[Draft, Decimal | None]:
    """The goal may be given as a multiple of the start, or as the interest on it."""
    aims = [p for p in sheet.pieces if p.role in (Role.GOAL, Role.MULTIPLE, Role.EARNED)]
    if sum(aim.role is Role.MULTIPLE for aim in aims) > 1 and "twice" in facts.words:
        raise given_twice(aims)
    multiple, earned = sheet.number(Role.MULTIPLE), sheet.number(Role.EARNED)
    draft = Draft(sheet, facts)
    if earned is not None and draft.goal is not None and not draft.has_money:
        draft.start = Piece(Kind.AMOUNT, "", AT_END, number=EXACT.subtract(draft.goal, earned))
        return draft, None
    if multiple is None and earned is None:
        return draft, None
    flowing = draft.singles or any(stage.flow for stage in draft.stages)
    if (earned is not None and flowing) or (multiple is not None and flowing and not draft.start):
        Sheet(aims).check_empty()
    if earned is not None:
        require_given(amount=draft.start)
    start = draft.start.number if draft.start else ONE
    goals = {
        draft.goal,
        None if multiple is None else EXACT.multiply(start, multiple),
        None if earned is None else EXACT.add(start, earned),
    } - {None}
    if len(goals) > 1:
        raise given_twice(aims)
    draft.goal = goals.pop()
    if draft.start:
        return draft, None
    draft.start = Piece(Kind.AMOUNT, "", AT_END, number=ONE)
    return draft, multiple
