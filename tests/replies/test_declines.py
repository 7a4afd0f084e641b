from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.replies.answer import answer, respond
from bot.replies.declines import EXAMPLES
from core.limits import Refusal
from core.parsing.outcome import Fault, Problem, Span

REASONS = [*Fault, *Refusal]


def test_every_reason_has_its_own_words():
    firsts = {respond(Problem(reason), "").reply.text.splitlines()[0] for reason in REASONS}
    assert len(firsts) == len(REASONS)


@pytest.mark.parametrize(
    "problem",
    [Problem(reason) for reason in REASONS]
    + [Problem(Fault.MISSING_ALL, kind=k) for k in EXAMPLES],
    ids=lambda problem: problem.kind or problem.reason.name,
)
def test_a_decline_shows_a_phrase_that_works(problem):
    declined = respond(problem, "")
    [phrase] = declined.as_json()["suggestions"]
    assert f"<code>{phrase}</code>" in declined.reply.html
    assert answer(phrase).result is not None


@pytest.mark.parametrize(
    ("refusal", "limit"),
    [
        (Refusal.TEXT_TOO_LONG, "1,000 characters"),
        (Refusal.AMOUNT_TOO_LARGE, "10^15"),
        (Refusal.TERM_TOO_LONG, "200 years"),
        (Refusal.RATE_OUT_OF_RANGE, "above −100% and at most 10,000%"),
        (Refusal.RESULT_TOO_LARGE, "10^30"),
        (Refusal.TOO_MANY_PHASES, "20"),
        (Refusal.TOO_MANY_PLANS, "4"),
        (Refusal.TOO_MANY_CASH_FLOWS, "100"),
    ],
)
def test_a_limit_is_named(refusal, limit):
    assert limit in respond(Problem(refusal), "").reply.text.splitlines()[0]


def test_the_words_at_fault_are_marked_and_stay_text():
    html = respond(Problem(Fault.UNKNOWN_WORD, (Span(3, 6),)), "a& <b> c").reply.html
    assert html.startswith("a&amp; <u>&lt;b&gt;</u> c\n")


def test_a_long_message_is_quoted_only_around_the_fault():
    text = "x" * 500 + " 42 " + "y" * 400
    quote = respond(Problem(Fault.UNUSED_NUMBER, (Span(501, 503),)), text).reply.text.splitlines()[
        0
    ]
    assert quote == f"…{'x' * 23} »42« {'y' * 23}…"


def test_the_parsers_suggestions_replace_the_example():
    readings = ("fv 10 6% 15y", "fv 10000 6% 15y")
    declined = respond(Problem(Fault.UNCLEAR_NUMBER, suggestions=readings), "")
    assert declined.suggestions == readings
    assert declined.reply.text.endswith("\n".join(readings))


def test_only_what_is_missing_is_asked_for():
    assert answer("fv 10000 6%").reply.text.startswith("For how long?")
    assert "I need a yearly rate and a length of time." in answer("fv 10000").reply.text


@given(
    st.text(st.characters(), max_size=60).map(lambda text: text * 40),
    st.lists(st.builds(Span, st.integers(0, 2500), st.integers(0, 2500)), max_size=20),
)
def test_any_text_and_marks_make_a_message_that_can_be_sent(text, spans):
    problem = Problem(Fault.UNSUPPORTED, tuple(spans), ("+1 " * 500,) * 6)
    reply = respond(problem, text).reply
    ElementTree.fromstring(f"<p>{reply.html}</p>".encode())
    assert len(reply.text) <= 4096
