"""What the answers say. Figures come from the formulas, worked out apart from the bot."""

import re
from decimal import Decimal

import pytest
from hypothesis import assume, given

from bot.replies.answer import answer, respond
from core.parsing import parse
from core.parsing.outcome import Reading
from core.requests import FutureValue
from tests.strategies import plans

FIGURE = r"(−?[\d,]+\.\d\d)"


def text_of(phrase):
    return answer(phrase).reply.text


def figure(text):
    return Decimal(text.replace(",", "").replace("−", "-"))


def test_the_figure_then_the_question_then_the_parts_then_the_assumptions():
    assert answer("fv 10000 6% montly 15y +200").reply.html == (
        "<b>82,704.68 after 15 years</b>\n"
        "10,000 now + 200 a month, at 6% a year compounded monthly\n\n"
        "Your 10,000 grows to 24,540.94\n"
        "Your 36,000 of deposits grow to 58,163.74\n"
        "Interest: 36,704.68\n"
        "Effective rate: 6.17% a year\n\n"
        "<i>Assumed: deposits at the end of each month.\n"
        "I read “montly” as “monthly”.</i>"
    )


@pytest.mark.parametrize(
    ("phrase", "headline"),
    [
        ("fv 25k 7% +300/mo age 30 to 65", "827,970.18 at age 65"),
        ("fv 10000 7% 30y tax 25% at end", "59,591.91 in 30 years, after tax"),
        ("fv 100k 4% 30y -1000/mo", "0.00 left: the money runs out after 10 years 2 months"),
        ("compound interest on Rs. 8000 at 10% for 2 years", "₹1,680.00 of interest in 2 years"),
        ("pv 50k 6% 10y", "27,919.74 needed today to reach 50,000"),
        ("pv 1000/mo 5% 20y", "151,525.31 is what these payments are worth today"),
        ("how much can I borrow at 0% for 2 years paying 100 a month", "You can borrow 2,400.00"),
        ("pmt goal 50k have 10k 3% 5y", "Save 593.75 a month to reach 50,000"),
        ("pmt have 500k 4% 25y goal 0", "You can take out 2,639.18 a month"),
        ("time 10k to 20k 7%", "10.24 years to reach 20,000"),
        ("double 7% monthly", "9.93 years to double"),
        ("time 500k 4% -3000/mo", "The money runs out after 20 years 4 months"),
        ("how long to pay off 1000 at 0% paying 100 a month", "Paid off in 10 months"),
        ("rate 10k to 8k 5y", "−4.36% a year to end with 8,000"),
        ("loan 300k 6.5% 30y", "1,896.20 a month"),
        ("rate loan 790000 payment 13093.25 348mo", "19.82% a year is this loan's rate"),
        ("irr -100 110", "10% a year is the rate of return (IRR)"),
        ("fv 10k 6% vs 8% 20y", "46,609.57 with B: 14,538.22 more than A"),
        ("compare 10k 6% 20y", "33,201.17 at most, compounded continuously"),
        ("ear 6% monthly", "6.1678% effective a year (APY)"),
        ("factor 12% monthly 1y", "1.126825 is the future value factor"),
        ("real 32071.35 3% 20y", "17,757.13 in today's money"),
    ],
)
def test_headlines(phrase, headline):
    assert text_of(phrase).splitlines()[0] == headline


@pytest.mark.parametrize(
    ("phrase", "verdict", "reason"),
    [
        ("time 2000 to 1900 0% +100/mo", "already there", "meets the goal"),
        ("time 1000 to 2000 0%", "never gets there", "stays as it is"),
        ("time 1000 to 2000 -1%", "never gets there", "only shrinks"),
        ("time 10k to 50k -5% +100/mo", "never gets there", "levels off"),
        ("time 10k to 50k 1% -100/mo", "never gets there", "withdrawals"),
        ("time 1000 to 2000 0.1%", "more than 200 years", "1,221.28"),
        ("time 100k 5% -1000/yr", "never runs out", "5,000.00 of interest, against 1,000"),
        ("how long to pay off 10000 at 18% paying 100 a month", "never paid off", "interest"),
        ("pv 1000 0% 1y +100/mo", "need nothing", "1,200.00"),
        ("pmt goal 1100 have 1000 10% yearly 2y", "need no deposits", "1,210.00"),
        ("rate 1 to 1000000 1y", "No rate is enough", "10,000%"),
        ("rate +100/mo to 50 1y", "No single rate", "more than the goal"),
        ("irr 100 200 300", "No rate of return", "both ways"),
    ],
)
def test_an_answer_with_no_figure_gives_its_reason(phrase, verdict, reason):
    head, body, *_ = text_of(phrase).split("\n\n")
    assert verdict in head.splitlines()[0]
    assert reason in body


@pytest.mark.parametrize(
    ("phrase", "words"),
    [
        ("fv 1000 6.125% 5y", "6.125% a year"),
        ("fv 1000 5% 5y +10/wk begin", "10 at the start of each week"),
        ("fv 10k 6% 5y then 4% 10y", "Then 10 years: at 4% a year"),
        ("fv 50k 5% 20y -20k in year 10", "Taking out 20,000 once, after 10 years"),
        ("fv 10k 7% 30y fee 1%", "Without the fee you would have 19,814.67 more"),
        ("fv 10000 6% 20y inflation 3%", "In today's money: 17,757.13"),
        ("fv 1000 5% 3mo +100/yr", "The term ends before the first deposit"),
        ("fv 10k 6% 5y then 4% 10y", "10,000 now, compounded yearly"),
        ("rate have 10k goal 50k 5% 5y then ?% 10y", "Then 10 years: at the rate asked for"),
        ("fv 1000 0% 1y goal 400", "600.00 to spare"),
        ("fv 10k 7% 30y vs 10y later", "B: starting 10 years later, for 20 years"),
        ("fv 1000 0.5% monthly 2y", "If you meant it per month"),
        ("loan 300k 6.5% 30y extra 200", "The extra saves 103,450.19 of interest"),
        ("npv 8% -1000 300 400 500", "a year from now, and gives 16.32"),
        ("irr -100 230 -132", "several rates of return (IRR) fit these flows: 10% and 20%"),
        ("risk 10k 7% 20y", "I assumed 15%"),
        ("risk 10k 7% 20y goal 1", "reaching your goal: over 99%"),
        ("risk 10k stocks 20y table", "A model, not a forecast."),
    ],
)
def test_what_changes_the_figure_is_said(phrase, words):
    assert words in text_of(phrase)


@pytest.mark.parametrize("view", ["", "table", "formula"])
@pytest.mark.parametrize(
    "phrase", ["history", "fv 10k gold 5y", "double stocks", "fv 10k 5% vs bonds 5y"]
)
def test_an_assets_figure_always_has_its_source(phrase, view):
    assert "1928–2025, from Aswath Damodaran" in text_of(f"{phrase} {view}")


def test_each_way_to_close_a_shortfall_closes_it():
    advice = text_of("fv 10k 3% quarterly 5y +500/mo goal 50k")
    more, rate, term = re.search(
        r"add (.+) more.*\n• earn (.+%).*\n• keep going for (.+) in", advice
    ).groups()
    for plan in (
        f"3% quarterly 5y +{500 + Decimal(more)}/mo",
        f"{rate} quarterly 5y +500/mo",
        f"3% quarterly {term} +500/mo",
    ):
        assert 50_000 <= answer(f"fv 10k {plan}").result.value < 50_600


@given(plans())
def test_the_parts_add_up_to_the_total_as_shown(plan):
    shown = respond(Reading(FutureValue(plan=plan)), "")
    assume(shown.result and "too long to show" not in shown.reply.text)
    headline, *lines = shown.reply.text.splitlines()
    grown = [line for line in lines if line.startswith("Your ")]
    labels = ("Starting sum", "Paid in", "Taken out", "Interest", "Growth", "Loss")
    parts = grown or [line for line in lines if line.startswith(labels)]
    parts += [line for line in lines if line.startswith("Tax on the gain")]
    total = sum(figure(re.search(f"{FIGURE}$", part)[1]) for part in parts)
    assert total == figure(re.match(FIGURE, headline)[1])


def test_a_long_plan_is_shortened_in_a_caption_but_whole_in_its_table():
    phrase = "fv 10k " + " then ".join(f"{n}% +{n}00/mo 2y" for n in range(1, 21))
    assert "more, too long to show here" in text_of(phrase)
    table = respond(parse(f"{phrase} table"), "").reply.text
    assert all(f"adding {n * 100:,} a month, at {n}% a year" in table for n in range(1, 21))
