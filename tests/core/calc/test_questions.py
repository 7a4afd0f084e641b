"""Loans, cash flows, risk and limits, against numpy-financial and closed forms."""

from decimal import Decimal
from fractions import Fraction
from math import exp, log, sqrt
from statistics import NormalDist

import numpy_financial as npf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import requests
from core.calc import calculate
from core.limits import Refusal, RefusedError
from core.parsing import parse
from core.rates import Frequency, Rate
from core.results import Verdict
from tests.strategies import hundredths


def result_of(phrase):
    return calculate(parse(phrase).request)


@given(hundredths(1000, 900_000), hundredths(1, 15), st.integers(1, 35), st.booleans())
def test_a_loan_pays_the_level_payment_until_nothing_is_owed(price, percent, years, begin):
    rate = Rate(percent=percent, compounding=Frequency.MONTHLY)
    result = calculate(requests.Loan(price=price, years=Fraction(years), rate=rate, begin=begin))
    level = npf.pmt(float(percent) / 1200, 12 * years, -float(price), when=int(begin))
    assert float(result.payment) == pytest.approx(level, abs=0.00501)
    rows = result.actual.schedule
    assert rows[-1].closing == 0
    assert {row.withdrawn for row in rows[:-1]} == {result.payment}
    assert sum(row.interest for row in rows) == sum(row.withdrawn for row in rows) - price


def test_extra_payments_end_a_loan_when_the_annuity_formula_says():
    result = result_of("loan 200k 5% 30y extra 300")
    periods = npf.nper(0.05 / 12, -float(result.payment) - 300, 200_000)
    assert result.actual.payments == int(periods) + 1


def test_a_debt_is_paid_off_by_its_last_payment_even_if_that_is_a_full_one():
    assert result_of("time loan 1200 0% payment 100").value == 1
    months = int(npf.nper(0.015, -200, 5000)) + 1
    assert float(result_of("time loan 5000 18% payment 200").value) == pytest.approx(months / 12)
    assert result_of("time loan 5000 18% payment 75").verdict is Verdict.NEVER


def test_the_sum_that_earns_an_interest():
    assert result_of("pv earning 210 10% 2y").value == 1000  # 210 / (1.1² − 1)
    assert result_of("pv earning 210 0% 2y").verdict is Verdict.NEVER


@given(st.lists(hundredths(1, 5000), min_size=1, max_size=12), hundredths(100, 9000))
def test_cash_flows_agree_with_numpy_financial(inflows, outlay):
    flows = (-outlay, *inflows)
    floats = [float(flow) for flow in flows]
    worth = calculate(requests.NetPresentValue(flows=flows, rate=Rate(percent=8)))
    assert float(worth.value) == pytest.approx(npf.npv(0.08, floats), abs=1e-6)
    assert float(worth.future_value) == pytest.approx(float(worth.value) * 1.08 ** len(inflows))
    rate = calculate(requests.InternalRate(flows=flows)).value
    assert float(rate) == pytest.approx(100 * npf.irr(floats), rel=1e-6, abs=1e-6)


def test_every_internal_rate_is_found():
    # −100g² + 230g − 132 = −100(g − 1.1)(g − 1.2)
    assert result_of("irr -100 230 -132").rates == (10, 20)
    assert result_of("irr -100 200 -100").rates == (0,)
    assert result_of("irr -100 100 -100").value is None


@pytest.mark.parametrize(("percent", "volatility", "years"), [(7, 15, 30), (4, 8, 5), (0, 30, 2)])
def test_a_simulated_lump_sum_is_lognormal(percent, volatility, years):
    result = result_of(f"risk 1000 {percent}% vol {volatility}% {years}y goal 1300")
    logs = NormalDist(log(1000 * (1 + percent / 100) ** years), volatility / 100 * sqrt(years))
    for figure, share in zip(result.fan[-1][1:], (0.1, 0.5, 0.9), strict=True):
        assert float(figure) == pytest.approx(exp(logs.inv_cdf(share)), rel=0.04)
    assert float(result.chance_of_goal) == pytest.approx(100 * (1 - logs.cdf(log(1300))), abs=1.5)


def test_with_no_volatility_a_simulation_is_the_plain_plan():
    plan = "50k 6% +300/mo raise 2% 20y then -2000/mo 10y fee 0.5% tax 15% at end"
    simulated, plain = result_of(f"risk {plan} vol 0%"), result_of(f"fv {plan}")
    assert abs(simulated.value - plain.value) < Decimal("0.01")
    assert simulated.chance_of_lasting == 100


@pytest.mark.parametrize(
    ("phrase", "verdict"),
    [
        ("time 2000 to 1000 5%", Verdict.ALREADY_THERE),
        ("pmt goal 1000 have 900 5% 10y", Verdict.ALREADY_THERE),
        ("time 1000 to 2000 -1%", Verdict.NEVER),
        ("time 0 to 20000 -10% +100/mo", Verdict.NEVER),  # it levels off at 12,000
        ("time 1m 6% -1000/mo", Verdict.NEVER),
        ("time 1000 to 2000 0.1%", Verdict.BEYOND_LIMIT),
        ("rate 0 to 1000 10y", Verdict.NO_SINGLE_RATE),
    ],
)
def test_a_search_with_no_figure_says_why(phrase, verdict):
    assert result_of(phrase).verdict is verdict


def test_a_result_past_the_limit_is_refused():
    with pytest.raises(RefusedError) as refused:
        result_of("fv 1000 50% 200y")
    assert refused.value.refusal is Refusal.RESULT_TOO_LARGE


def test_withdrawals_must_be_paid_before_a_later_windfall_arrives():
    most = result_of("pmt have 100k 5% 20y +500k in year 10 goal 0").value
    assert float(most) == pytest.approx(npf.pmt(0.05 / 12, 120, -100_000))
    least = result_of("pv 5% 20y -1000/mo +500k in year 1").value
    assert float(least) == pytest.approx(npf.pv(0.05 / 12, 12, -1000))
