from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import assume, given, reject, settings

from core import requests
from core.calc import calculate
from core.calc.solvers import with_payment, with_rate
from core.limits import MAX_RATE, RefusedError
from core.results import Verdict
from tests import strategies
from tests.core.calc import reference


def solved(request):
    try:
        result = calculate(request)
    except RefusedError:
        reject()
    assume(result.verdict is Verdict.FOUND)
    return result


def goal_of(plan):
    growth = 1 + float(plan.inflation) / 100 if plan.goal_is_real else 1
    return float(plan.goal) * growth ** float(plan.years)


def margin(plan):
    """By the reference: the surplus as a share of the goal, or -1 if the money ran out."""
    total, ran_out = reference.run(plan)
    return -1 if ran_out is not None else total / goal_of(plan) - 1


@settings(max_examples=150)
@given(strategies.solvers().filter(lambda request: request.kind != "time"))
def test_the_answer_put_back_reaches_the_goal_and_a_little_less_does_not(question):
    plan, value = question.plan, solved(question).value
    put_back = {
        "pv": lambda x: plan.but(start=max(x, 0)),
        "pmt": lambda x: with_payment(plan, question.unknown, x),
        "rate": lambda x: with_rate(plan, question.unknown, x),
    }[question.kind]
    if getattr(question, "withdrawal", False):
        value = -value
    nudge = max(abs(value) / 10**6, Decimal("1e-4"))
    assume(-99 < value < 1000 or question.kind != "rate")
    assert margin(put_back(value + nudge)) >= 0
    assert margin(put_back(value - nudge)) < 0


@given(strategies.plans(withdrawals=False), strategies.amounts())
def test_the_time_put_back_reaches_the_goal_and_no_earlier_time_does(plan, more):
    plan = plan.but(goal=plan.start + more).lasting(Fraction(200))
    years = Fraction(solved(requests.SolveTime(plan=plan)).value)
    second = Fraction(1, 10**8)
    assert margin(plan.lasting(years + second)) > -1e-7
    for earlier in (years - second, years * Fraction(9, 10), years / 2):
        assert earlier <= 0 or margin(plan.lasting(earlier)) < 1e-12


@given(strategies.plans(withdrawals=False), strategies.amounts())
@settings(max_examples=40)
def test_each_piece_of_advice_closes_the_shortfall(plan, more):
    plan = plan.but(phases=plan.phases[:1], singles=(), goal=None, goal_is_real=False)
    assume(plan.flows and plan.years >= 2)
    total = reference.run(plan)[0]
    assume(float(plan.start) < total < 1e12)
    plan = plan.but(goal=Decimal(round(total)) + more + 1)
    advice = calculate(requests.FutureValue(plan=plan)).advice
    deposit = plan.flows[0].amount + advice.extra_deposit
    assert margin(with_payment(plan, [0], deposit)) == pytest.approx(0, abs=1e-8)
    if advice.rate is None:
        assert margin(with_rate(plan, [0], MAX_RATE)) < 0
    else:
        assert margin(with_rate(plan, [0], advice.rate)) == pytest.approx(0, abs=1e-8)
    if advice.years:
        assert margin(plan.lasting(Fraction(advice.years) + Fraction(1, 10**8))) > -1e-7
