"""A plan solved for its start, payment, time or rate.

Each function gives the textbook formula, for a plan that has the answer put in. Raises, phases
and the like are beyond those, so `solve` shows a formula only if it gives that answer.
"""

from collections.abc import Callable
from decimal import Decimal

from bot.replies.formulas.algebra import UNIT, Term, Working, ln, number
from bot.replies.formulas.forward import final_balance
from bot.replies.formulas.interest import Pace, count, growth_factor, tax_as_earned, yearly_rate
from bot.replies.vocabulary import PERIODS
from core.money import ONE, ZERO, decimal_of, rounded
from core.plans import Plan
from core.rates import Accrual, Frequency
from core.results import Projection

Formula = Callable[[Working, Projection], Term | None]

_AGREEMENT = Decimal("1e-15")


def solve(working: Working, formula: Formula, run: Projection, answer: Decimal) -> None:
    attempt = Working(working.style)
    plan = run.plan
    plain = len(plan.phases) == 1 and not (plan.singles or any(f.raise_percent for f in plan.flows))
    try:
        found = formula(attempt, run) if plain and not run.end_tax else None
    except ArithmeticError:  # such as the logarithm of zero
        found = None
    if found and abs(found.value - answer) <= _AGREEMENT * max(abs(answer), ONE):
        working.steps += attempt.steps
        return
    working.say("I found this by trying values until the plan fits. To check it, put it back in:")
    final_balance(working, run)


def start(working: Working, run: Projection) -> Term | None:
    plan, goal = run.plan, _goal(run)
    flow = plan.phases[0].flow
    if flow is None:
        return working.money("PV", "Worth today", goal / _factor(working, plan))
    if plan.rate.simple:
        return None
    pace = Pace.of(working, plan, plan.phases[0])
    n = pace.periods(plan.years)
    stream = _in_advance(pace.discounted(_payment(plan), n), pace, plan)
    ahead = goal / pace.base**n
    today = ahead - stream if flow.amount > 0 else (ahead + stream if goal.value else stream)
    return working.money("PV", "Worth today", today)


def start_that_earns(working: Working, run: Projection) -> Term:
    earned_by_one = _factor(working, run.plan) - 1
    return working.money("PV", "Sum to put in", number(run.goal or ZERO, "I") / earned_by_one)


def payment(working: Working, run: Projection) -> Term | None:
    plan, goal = run.plan, _goal(run)
    if plan.rate.simple:
        return None
    pace = Pace.of(working, plan, plan.phases[0])
    n = pace.periods(plan.years)
    label = f"What payments of 1 a {PERIODS[pace.rhythm]} become"
    ones = working.let("s", label, _in_advance(pace.accumulated(UNIT, n), pace, plan))
    grown = number(plan.start, "PV") * pace.base**n
    if plan.has_withdrawals:
        return working.money(
            "PMT", "Each withdrawal", (grown - goal if goal.value else grown) / ones
        )
    return working.money("PMT", "Each deposit", (goal - grown if plan.start else goal) / ones)


def time(working: Working, run: Projection) -> Term | None:
    plan, goal, opening = run.plan, _goal(run), number(run.plan.start, "PV")
    if plan.goal_is_real:
        return None
    if plan.flows:
        return None if plan.rate.simple else _time_with_payments(working, run)
    if plan.rate.simple:
        years = (goal / opening - 1) / yearly_rate(working, plan.rate, tax_as_earned(plan))
    elif plan.rate.compounding is Accrual.CONTINUOUS and not (plan.rate.effective or plan.fee):
        years = ln(goal / opening) / yearly_rate(working, plan.rate, tax_as_earned(plan))
    else:
        pace = Pace.of(working, plan, plan.phases[0])
        years = ln(goal / opening) / (pace.per_year * ln(pace.base))
    return working.let("t", "Years", years, 6)


def _time_with_payments(working: Working, run: Projection) -> Term | None:
    plan, goal, opening = run.plan, _goal(run), number(run.plan.start, "PV")
    pace = Pace.of(working, plan, plan.phases[0])
    if not pace.i.value:
        periods = (goal - opening if plan.has_deposits else opening - goal) / _payment(plan)
    else:
        worth = _in_advance(_payment(plan), pace, plan) / pace.i
        level = working.let("K", "The balance whose interest equals the payment", worth)
        ratio = (level + goal) / (level + opening)
        if plan.has_withdrawals:
            ratio = (level - goal if goal.value else level) / (level - opening)
        periods = ln(ratio) / ln(pace.base)
    n = working.let("n", f"Number of {PERIODS[pace.rhythm]}s", periods)
    whole = rounded(decimal_of(plan.years * pace.rhythm.value), 0)
    if abs(whole - n.value) > 1:
        return None
    label = "Years, up to the date of the payment that decides it"
    return working.let("t", label, number(whole) / pace.per_year, 6)


def rate(working: Working, run: Projection) -> Term | None:
    plan = run.plan
    if plan.flows or plan.fee or plan.tax:
        return None
    multiple, t = _goal(run) / number(plan.start, "PV"), number(plan.years, "t")
    compounding = Frequency.YEARLY if plan.rate.effective else plan.rate.compounding
    if isinstance(compounding, Frequency):
        m = count(compounding, "m")
        yearly = m * (multiple ** (UNIT / (m * t)) - 1)
    else:
        yearly = (multiple - 1) / t if plan.rate.simple else ln(multiple) / t
    return working.in_percent("r", "Yearly rate", yearly)


def _goal(run: Projection) -> Term:
    return number(run.goal or ZERO, "FV")


def _payment(plan: Plan) -> Term:
    return number(plan.flows[0].amount.copy_abs(), "PMT")


def _factor(working: Working, plan: Plan) -> Term:
    return growth_factor(working, plan.rate, plan.years, tax_as_earned(plan), plan.fee)


def _in_advance(term: Term, pace: Pace, plan: Plan) -> Term:
    return term * pace.base if plan.begin else term
