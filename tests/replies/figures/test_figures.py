"""Each chart shows the figures that its question is about."""

from fractions import Fraction
from math import log

import numpy_financial as npf
import pytest

from bot.charts.spec import Area
from bot.replies.answer import answer
from bot.replies.figures import chart_for
from bot.replies.figures.heading import split
from bot.replies.style import Style
from core.calc import calculate
from core.plans import Flow, Phase, Plan
from core.rates import Frequency, Rate
from core.requests import SolveStart, SolveTime

GROWTH = "fv 10000 6% monthly 15y +200"


def chart_of(phrase):
    return answer(phrase).reply.chart


def series(chart):
    return {each.label.name: each for each in chart.body.series if each.label}


def labels(chart):
    return {name: each.label.figure for name, each in series(chart).items()}


def remarks(chart):
    return [pin.text for pin in chart.body.pins]


def test_growth_is_stacked_from_its_parts():
    chart = chart_of(GROWTH)
    assert (chart.title, chart.sequel) == ("82,704.68", "after 15 years")
    assert all(part in chart.subtitle for part in ("10,000", "200 a month", "6%", "monthly"))
    assert labels(chart) == {"Start": "10,000", "Deposits": "36,000", "Interest": "36,704.68"}
    start, deposits, interest = chart.body.series
    assert (deposits.lows, interest.lows) == (start.highs, deposits.highs)
    assert interest.highs == pytest.approx([npf.fv(0.005, x * 12, -200, -10000) for x in start.xs])


def test_equal_questions_give_equal_charts():
    assert len({chart_of(GROWTH), chart_of("fv +200/mo 15y 6% monthly 10k")}) == 1
    assert answer(GROWTH, Style(dark=True)).reply.chart.dark


def test_todays_money_the_goal_and_ages():
    chart = chart_of("fv 10000 7% age 30 to 50 inflation 3% goal 20000 in today's money")
    real, goal = series(chart)["Today's money"], series(chart)["Goal"]
    assert (chart.body.unit, real.xs[0], real.xs[-1]) == ("age", 30, 50)
    assert real.ys == pytest.approx([10000 * (1.07 / 1.03) ** (age - 30) for age in real.xs])
    assert (goal.ys[0], goal.ys[-1]) == pytest.approx((20000, 20000 * 1.03**20))


def test_tax_at_the_end_lies_above_what_is_kept():
    chart = chart_of("fv 1000 100% 2y tax 10% at end")
    assert labels(chart) == {"Start": "1,000", "Net interest": "2,700", "Tax": "300"}
    assert (series(chart)["Tax"].lows[-1], series(chart)["Tax"].highs[-1]) == (3700, 4000)


def test_a_shrinking_plan_shows_its_loss():
    assert labels(chart_of("fv 1000 -10% 2y")) == {"Balance": "810", "Lost": "190"}


def test_phases_the_peak_and_running_out():
    chart = chart_of("fv 0% +100/mo 10y then -500/mo 10y")
    assert [span[:2] for span in chart.body.spans] == [(0, 10), (10, 20)]
    assert [span.names[0] for span in chart.body.spans] == ["+100 a month", "−500 a month"]
    assert remarks(chart) == ["Runs out", "Peak 12k"]
    assert chart.body.pins[0].x == pytest.approx(12 + 1 / 12)


def test_a_few_deposits_are_steps_and_the_last_is_seen():
    chart = chart_of("fv 1000 0% 3mo +100/mo")
    deposits = series(chart)["Deposits"]
    assert chart.body.unit == "months"
    assert set(deposits.highs) == {1000, 1100, 1200, 1300}
    assert deposits.highs[-2:] == (1300, 1300)


@pytest.mark.parametrize(
    ("phrase", "figure"),
    [
        ("pv 50000 6% 10y", f"{50000 / 1.06**10:,.2f}"),
        ("pmt goal 50000 have 10000 3% 5y", f"{-npf.pmt(0.0025, 60, -10000, 50000):,.2f}"),
        ("time 10000 to 50000 7%", f"{log(5, 1.07):.2f} years"),
        ("rate 10000 to 50000 10y", f"{5**0.1 - 1:.2%}"),
    ],
)
def test_a_solved_plan_ends_on_its_goal(phrase, figure):
    chart = chart_of(phrase)
    assert chart.title.endswith(figure)
    assert labels(chart)["Goal"] == "50,000"
    assert series(chart)["Interest"].highs[-1] == pytest.approx(50000)


def test_a_goal_for_the_interest_is_not_drawn_as_a_level():
    plan = Plan(phases=(Phase(years=Fraction(1), rate=Rate(percent=5)),), goal=900)
    chart = chart_for(calculate(SolveStart(plan=plan, goal_is_interest=True)), Style())
    assert labels(chart) == {"Start": "18,000", "Interest": "900"}


def test_a_debt_is_drawn_as_one():
    payments = Flow(amount=-121, rhythm=Frequency.YEARLY)
    phase = Phase(years=Fraction(200), rate=Rate(percent=10), flow=payments)
    request = SolveTime(plan=Plan(start=210, phases=(phase,), goal=0), debt=True)
    assert labels(chart_for(calculate(request), Style())) == {
        "Still owed": "",
        "Interest paid": "32",
    }


def test_money_that_never_runs_out_is_seen_to_last():
    assert min(series(chart_of("time 500000 4% -1000/mo"))["Balance"].highs) == 500000


def test_extra_payments_end_a_loan_sooner():
    chart = chart_of("loan 12000 0% 10y extra 100")
    assert (series(chart)["Still owed"].xs[-1], series(chart)["Owed, no extra"].xs[-1]) == (5, 10)
    assert remarks(chart) == ["5 years sooner"]


def test_a_loans_interest_adds_up_to_what_the_payments_cost():
    interest = series(chart_of("rate loan 20000 payment 400 5y"))["Interest paid"]
    assert (interest.label.figure, interest.ys[-1]) == ("4,000", pytest.approx(4000))
    interest = series(chart_of("loan 300000 6.5% 30y"))["Interest paid"]
    assert interest.ys[-1] == pytest.approx(-npf.pmt(0.065 / 12, 360, 3e5) * 360 - 3e5, abs=10)


def test_plans_are_named_for_what_sets_them_apart():
    assert labels(chart_of("fv 1000 10% vs 20% 2y")) == {"A: 10%": "1,210", "B: 20%": "1,440"}


def test_compoundings_are_measured_from_the_lowest():
    yearly, half_yearly, *_ = chart_of("compare 10000 10% 1y").body.rows
    assert (yearly.label, yearly.length) == (("Yearly", "11,000.00"), 0)
    assert (half_yearly.length, half_yearly.remarks[0]) == (25, "10.25% effective · +25.00")


def test_one_sum_over_time():
    assert labels(chart_of("real 1210 10% 2y")) == {
        "Today's money": "1,000",
        "Lost to inflation": "210",
    }
    assert labels(chart_of("factor 10% 2y")) == {"Start": "1", "Interest": "0.21"}


def test_cash_flows_run_to_their_worth():
    chart = chart_of("npv 10% -1000 550 1210")
    assert series(chart)["Running total"].ys == pytest.approx((-1000, -500, 500))


def test_the_fan_spans_the_percentiles_and_gives_the_chance():
    chart = chart_of("risk 1000 10% vol 20% 4y goal 1464.1")
    [fan] = (each for each in chart.body.series if isinstance(each, Area))
    spread = 2.71828 ** (1.28155 * 0.2 * 4**0.5)
    assert (fan.lows[-1], fan.highs[-1]) == pytest.approx((1464 / spread, 1464 * spread), rel=0.03)
    assert remarks(chart) == ["50% chance of the goal"]
    assert "not a forecast" in chart.footnote


@pytest.mark.parametrize(
    "phrase", ["history", "fv 1000 gold 5y", "fv 1000 5% vs stocks 9y", "risk 1000 bonds 5y"]
)
def test_past_returns_are_credited(phrase):
    assert all(part in chart_of(phrase).footnote for part in ("Damodaran", "1928–2025"))


@pytest.mark.parametrize("phrase", ["ear 6% monthly", "time 2000 to 1000 5%"])
def test_no_chart_where_there_is_nothing_to_draw(phrase):
    assert chart_for(answer(phrase).result, Style()) is None


@pytest.mark.parametrize(
    ("title", "sequel"),
    [
        ("CHF\u00a01'000.50", "after 2 years"),
        ("You can take out 2,639.18", "a month"),
        ("5 years 10 months", "to double"),
        ("Never:", "it levels off at 500"),
        ("No single rate fits", ""),
    ],
)
def test_the_title_runs_as_far_as_the_figure(title, sequel):
    assert split(f"{title} {sequel}".strip()) == (title, sequel)
