from pathlib import Path

import pytest

from core.limits import Refusal
from core.parsing import canonical, parse
from core.parsing.outcome import Assumption, Correction, Fault, Hints, Problem

IN_2026 = Hints(this_year=2026)


def cases(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line.split(" => ") for line in lines if line and not line.startswith("#")]


def told(outcome):
    return outcome.reason.name if isinstance(outcome, Problem) else canonical(outcome.request)


@pytest.mark.parametrize(("phrase", "expected"), cases("readings.txt"))
def test_reading(phrase, expected):
    assert told(parse(phrase, IN_2026)) == expected
    if not expected.isupper():
        assert told(parse(expected)) == expected


def test_no_trap_gets_a_wrong_figure():
    for phrase, expected in cases("traps.txt"):
        outcome = parse(phrase, IN_2026)
        assert ("ASKS" if isinstance(outcome, Problem) else told(outcome)) == expected, phrase


@pytest.mark.parametrize(
    ("phrase", "marked", "suggestions"),
    [
        ("fv 10.000 6% 5y", ["10.000"], ["fv 10000 6% yearly 5y", "fv 10 6% yearly 5y"]),
        (
            "fv 500 200 6% 5y",
            ["500 200"],
            ["fv 500200 6% yearly 5y", "fv 500 6% monthly 5y +200/mo"],
        ),
        ("fv 1000 0.06 5y", ["0.06"], ["fv 1000 6% yearly 5y", "fv 1000 0.06% yearly 5y"]),
        ("fv 1000 6 15", ["6", "15"], ["fv 1000 6% yearly 15y", "fv 1000 15% yearly 6y"]),
        ("💰\u200efv 1000 6% 5y 42", ["42"], ["fv 1000 6% yearly 5y"]),
        ("fv 1000 6% 500y", ["500y"], []),
    ],
)
def test_a_problem_marks_its_words_and_offers_each_reading(phrase, marked, suggestions):
    problem = parse(phrase)
    assert [phrase[start:end] for start, end in problem.spans] == marked
    assert list(problem.suggestions) == suggestions


def test_a_chats_number_format_settles_what_is_otherwise_asked():
    assert told(parse("fv 10.000 6% 5y", Hints(","))) == "fv 10000 6% yearly 5y"
    assert told(parse("fv 10.000 6% 5y", Hints("."))) == "fv 10 6% yearly 5y"
    assert told(parse("fv 500 200 6% 5y", Hints(",", True))) == "fv 500200 6% yearly 5y"


def test_a_reading_says_what_it_assumed_and_corrected():
    reading = parse("fv 1000 6% until 2040 +50")
    assert reading.assumed == set(Assumption)
    reading = parse("fv 1000 6% montly 5y +50/mo begin")
    assert (reading.assumed, reading.corrections) == (set(), (Correction("montly", "monthly"),))


def test_a_small_rate_with_a_frequency_has_a_second_reading():
    assert parse("fv 1000 0.5% monthly 2y").per_period_reading == "fv 1000 6% monthly 2y"
    assert parse("fv 1000 6% monthly 2y").per_period_reading is None


def test_missing_pieces_are_listed_in_the_order_to_ask():
    assert parse("loan 300k").missing == (Fault.MISSING_RATE, Fault.MISSING_TERM)


@pytest.mark.parametrize(
    ("phrase", "refusal"),
    [
        ("fv 1000 6% 5y".ljust(1001), Refusal.TEXT_TOO_LONG),
        ("fv 1000 6% 1y" + " then 5% 1y" * 20, Refusal.TOO_MANY_PHASES),
        ("irr -1000" + " 50" * 100, Refusal.TOO_MANY_CASH_FLOWS),
    ],
)
def test_too_much_is_refused_by_name(phrase, refusal):
    assert parse(phrase).reason is refusal
