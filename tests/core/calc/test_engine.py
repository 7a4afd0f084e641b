from decimal import Decimal, localcontext
from fractions import Fraction

import numpy_financial as npf
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from core.calc import calculate
from core.calc.projection import project, schedule
from core.limits import RefusedError
from core.money import EXACT, rounded, rounded_parts
from core.plans import Flow, Phase, Plan
from core.rates import Frequency, Rate
from tests import strategies
from tests.core.calc import reference


@given(strategies.plans())
def test_agrees_with_paying_one_at_a_time(plan):
    total, ran_out = reference.run(plan)
    projection = project(plan)
    assert float(projection.total) == pytest.approx(total, rel=1e-8, abs=1e-4)
    assert projection.runs_out == ran_out


@given(
    strategies.amounts(),
    strategies.amounts(),
    strategies.hundredths(1, 20),
    strategies.frequencies,
    st.integers(1, 60),
    st.booleans(),
)
def test_agrees_with_numpy_financial(start, deposit, percent, rhythm, years, begin):
    rate = Rate(percent=percent, compounding=rhythm)
    phase = Phase(years=Fraction(years), rate=rate, flow=Flow(amount=deposit, rhythm=rhythm))
    per_period, periods = float(percent) / 100 / rhythm, years * rhythm
    expected = npf.fv(per_period, periods, -float(deposit), -float(start), int(begin))
    total = project(Plan(start=start, phases=(phase,), begin=begin)).total
    assert float(total) == pytest.approx(expected, rel=1e-9)


@settings(max_examples=40)
@given(strategies.plans())
def test_any_schedule_adds_up_to_the_total(plan):
    projection = project(plan)
    for rows in projection.schedule, schedule(plan, Frequency.QUARTERLY):
        with localcontext(EXACT):
            moved = sum(row.deposited - row.withdrawn + row.interest for row in rows)
            assert rounded(plan.start + moved - projection.end_tax) == rounded(projection.total)
        assert rows[-1].years == plan.years


def test_a_true_half_cent_rounds_up_despite_inexact_division():
    # 1.50 × (1 + 4%/12) is 1.505 exactly, though 4%/12 has no end.
    phase = Phase(years=Fraction(1, 12), rate=Rate(percent=4, compounding=Frequency.MONTHLY))
    assert rounded(project(Plan(start=Decimal("1.5"), phases=(phase,))).total) == Decimal("1.51")


@given(st.lists(st.decimals(-1000, 1000, places=4), min_size=1, max_size=6))
def test_rounded_parts_add_up_and_stay_close(parts):
    shown = rounded_parts(parts)
    assert sum(shown) == rounded(sum(parts))
    assert all(abs(a - b) <= Decimal("0.01") for a, b in zip(shown, parts, strict=True))


@settings(max_examples=150)
@given(strategies.any_request(extreme=True))
def test_any_request_is_answered_within_the_limit_or_refused(question):
    try:
        value = calculate(question).value
    except RefusedError:
        reject()
    assert value is None or abs(value) <= Decimal("1e30")
