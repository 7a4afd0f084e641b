import pytest

from core.parsing import amend, canonical, complete, parse
from core.parsing.outcome import Problem

LUMP = "fv 10000 6% yearly 15y"
PLAN = "fv 10000 6% monthly 15y +200/mo"
LOAN = "loan 300000 6% monthly 30y"
GOAL = "pmt have 0 goal 50000 4% monthly 5y +?/mo"
PHASES = "fv 10000 6% yearly 5y then 4% yearly 10y"
SIDES = "fv 1000 5% yearly 10y vs 1000 7% yearly 10y"


def told(outcome):
    return outcome.reason.name if isinstance(outcome, Problem) else canonical(outcome.request)


@pytest.mark.parametrize(
    ("plan", "text", "expected"),
    [
        (PLAN, "what about 8%?", "fv 10000 8% monthly 15y +200/mo"),
        (PLAN, "and at 8 percent instead", "fv 10000 8% monthly 15y +200/mo"),
        (PLAN, "make it 20 years", "fv 10000 6% monthly 20y +200/mo"),
        (PLAN, "5 more years", "fv 10000 6% monthly 20y +200/mo"),
        (PLAN, "1% lower", "fv 10000 5% monthly 15y +200/mo"),
        (PLAN, "with 3% inflation", f"{PLAN} inflation 3%"),
        (PLAN, "with a 1% fee and 15% tax at the end", f"{PLAN} fee 1% tax 15% at end"),
        (PLAN, "300 a month", "fv 10000 6% monthly 15y +300/mo"),
        (PLAN, "100 more a month", "fv 10000 6% monthly 15y +300/mo"),
        (PLAN, "what if I add 50 a week instead", "fv 10000 6% monthly 15y +50/wk"),
        (PLAN, "start with 20k", "fv 20000 6% monthly 15y +200/mo"),
        (PLAN, "what about 25k", "fv 25000 6% monthly 15y +200/mo"),
        (PLAN, "compounded daily", "fv 10000 6% daily 15y +200/mo"),
        (PLAN, "quarterly", "fv 10000 6% quarterly 15y +200/mo"),
        (PLAN, "at the start of each month", f"{PLAN} begin"),
        (PLAN, "raise 3%", f"{PLAN} raise 3%"),
        (PLAN, "goal 200k", f"{PLAN} goal 200000"),
        (PLAN, "what about stocks", "fv 10000 stocks compounded monthly 15y +200/mo"),
        (PLAN, "no deposits", "fv 10000 6% monthly 15y"),
        (PLAN, "table", f"{PLAN} table"),
        (PLAN, "risk", "risk 10000 6% monthly 15y +200/mo"),
        (PLAN, "compare", "compare 10000 6% monthly 15y +200/mo"),
        (PLAN, "vs 8%", f"{PLAN} vs 10000 8% monthly 15y +200/mo"),
        (PLAN, "then 4% for 5 years", f"{PLAN} then 4% monthly 5y"),
        (PLAN, "how much is interest?", f"{PLAN} show interest"),
        (PLAN, "how long to 100k?", "time have 10000 goal 100000 6% monthly +200/mo"),
        (PLAN, "in today's money", "MISSING_INFLATION"),
        (PLAN, "add 100 a month", "UNCLEAR_AMOUNT"),
        (PLAN, "500", "UNCLEAR_AMOUNT"),
        (PLAN, "8", "UNCLEAR_RATE"),
        (PLAN, "€300 a month", "fv €10000 6% monthly 15y +€300/mo"),
        (PLAN, "thanks!", "NOT_A_QUESTION"),
        (PLAN, "I got a 20% discount on shoes", "NOT_A_QUESTION"),
        (f"{PLAN} fee 1%", "without the fee", PLAN),
        (f"{PLAN} inflation 3%", "in today's money", f"{PLAN} inflation 3% show real"),
        ("fv $500 5% yearly 2y", "add €10 a month", "TWO_CURRENCIES"),
        (LUMP, "add 100 a month", f"{LUMP} +100/mo"),
        (LUMP, "withdraw 50 a month", f"{LUMP} -50/mo"),
        (LUMP, "simple interest", "fv 10000 6% simple 15y"),
        (LUMP, "+5000 in year 3", f"{LUMP} +5000 in year 3"),
        (f"{LUMP} -50/mo", "make it 80 a month", f"{LUMP} -80/mo"),
        (f"{LUMP} age 30", "until 65", "fv 10000 6% yearly 35y age 30"),
        (LOAN, "what about 15 years", "loan 300000 6% monthly 15y"),
        (LOAN, "extra 200", f"{LOAN} extra 200"),
        (LOAN, "add 200 a month", f"{LOAN} extra 200"),
        (LOAN, "20% down", "loan 300000 down 60000 6% monthly 30y"),
        (LOAN, "what about 250k", "loan 250000 6% monthly 30y"),
        (LOAN, "total interest?", f"{LOAN} show interest"),
        (GOAL, "what about 80k", "pmt have 0 goal 80000 4% monthly 5y +?/mo"),
        (GOAL, "I have 5k already", "pmt have 5000 goal 50000 4% monthly 5y +?/mo"),
        ("time 2x 7% yearly", "what about 10%", "time 2x 10% yearly"),
        ("time 2x 7% yearly", "triple", "time 3x 7% yearly"),
        ("real 1000 3% 10y", "what about 4%", "real 1000 4% 10y"),
        ("real 1000 3% 10y", "with 4% inflation", "real 1000 4% 10y"),
        ("npv 8% yearly -100, 60, 60", "at 10%", "npv 10% yearly -100, 60, 60"),
        (SIDES, "20 years", "fv 1000 5% yearly 20y vs 1000 7% yearly 20y"),
        (SIDES, "what about 8%", "UNCLEAR_SCOPE"),
        (PHASES, "make it 20 years", "UNCLEAR_SCOPE"),
    ],
)
def test_a_follow_up_changes_the_plan(plan, text, expected):
    assert told(amend(parse(plan).request, text)) == expected


@pytest.mark.parametrize(
    "text",
    [
        "5000 at 4% for 3 years",
        "5000 at 4%",
        "loan 300k",
        "/rate 8%",
        "fv 10.000 4% 3y",
        "how long will 250k last at 4%",
        "how much will 20k be in 10 years",
        "emi for 12 lakh at 9.5%",
    ],
)
def test_a_question_of_its_own_takes_nothing_from_the_plan(text):
    assert amend(parse(PLAN).request, text) == parse(text)


@pytest.mark.parametrize(
    ("question", "answer", "expected"),
    [
        ("fv 10000 6%", "15 years", LUMP),
        ("fv 10000 6%", "15", LUMP),
        ("how much will 10k be in 15 years?", "6", LUMP),
        ("how much will 10k be in 15 years?", "about 6% a year", LUMP),
        ("fv 10000 15y", "0.06", "UNCLEAR_RATE"),
        ("fv 6% 15y", "10k", LUMP),
        ("fv 6% 15y", "200 a month", "fv 0 6% monthly 15y +200/mo"),
        ("pmt 4% 5y", "50000", GOAL),
        ("loan 300k", "6% for 30 years", LOAN),
        ("rate loan 20k 5y", "400", "rate loan 20000 ?% monthly 5y payment 400/mo"),
        ("real 1000 10y", "3", "real 1000 3% 10y"),
        ("fv 10000 6%", "double 7%", "time 2x 7% yearly"),
        ("fv 10000 6%", "never mind", "NOT_A_QUESTION"),
    ],
)
def test_an_answer_completes_an_open_question(question, answer, expected):
    assert told(parse(complete(question, answer))) == expected
