"""What must hold for every request and every text."""

import random
import re
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.limits import MAX_TEXT
from core.parsing import amend, canonical, complete, parse
from core.parsing.outcome import Hints, Problem, Reading
from tests.corpus.batches import answerable
from tests.strategies import any_request

HINTS = [Hints(), Hints("."), Hints(","), Hints(",", spaces_group=True)]
TEXTS = [line["text"] for line in answerable()]
WORDS = sorted({word for text in TEXTS for word in text.split()})
COMMANDS = [
    "fv|10000|6% monthly|15y|+200",
    "fv|10k|7% yearly|30y|+500/mo|raise 3%|inflation 2.5%|fee 0.4%|tax 15% at end",
    "fv|25k|7%|+300/mo|age 30 to 65|begin",
    "fv|50k|5%|20y|-20k in year 10|table",
    "fv|10k|3% quarterly|5y|+500/mo|goal 50k",
    "fv|10k|stocks|30y|+100 weekly|inflation 3%",
    "fv|$1000|2%|inflation 3%|fee 4%|2y6m",
    "pv|50k|6%|10y|formula",
    "pmt|goal 50k|have 10k|3%|5y",
    "time|10k to 20k|7%|+100/mo",
    "rate|10k to 20k|10y",
    "rate loan|20k|payment 400|5y",
    "loan|300k|6.5%|30y|extra 200",
    "loan|400k|20% down|6.5%|30y",
    "risk|100k|7%|vol 15%|30y|goal 1m",
    "compare|10k|6%|20y",
    "real|32000|3%|20y",
    "factor|12% monthly|1y",
    "ear|6% monthly",
    "double|7% monthly",
    "npv|8%|-1000 300 400 500",
]


def request_of(text, hints=None):
    outcome = parse(text, hints)
    assert isinstance(outcome, Reading), (text, outcome)
    return outcome.request


@settings(max_examples=600)
@given(any_request(views=True) | any_request(extreme=True), st.sampled_from(HINTS))
def test_the_canonical_phrase_reads_back_to_its_request(request, hints):
    phrase = canonical(request)
    if len(phrase) <= MAX_TEXT:
        assert request_of(phrase, hints) == request, phrase


@pytest.mark.parametrize("command", COMMANDS)
def test_the_parts_of_a_command_go_in_any_order(command):
    parts = command.split("|")
    expected = request_of(" ".join(parts))
    shuffler = random.Random(command)
    for _ in range(40):
        shuffler.shuffle(parts)
        assert request_of(" ".join(parts)) == expected, " ".join(parts)


@pytest.mark.parametrize("command", COMMANDS)
def test_a_number_put_into_a_command_is_never_lost(command):
    parts = command.split("|")
    before = request_of(" ".join(parts))
    for at in range(len(parts) + 1):
        for number in ("42", "4300", "11%", "9y"):
            text = " ".join([*parts[:at], number, *parts[at:]])
            outcome = parse(text)
            assert isinstance(outcome, Problem) or outcome.request != before, text


def test_changing_a_figure_changes_the_request():
    """Amounts, percents and terms; other numbers may be an exercise's or a rounding's."""
    figure = re.compile(r"(?<=[$£€₹])(?<!nearest .)\d|\d(?=[%k]\b|% | years?\b)")
    for text in TEXTS[::4]:
        before = parse(text)
        for match in figure.finditer(text) if isinstance(before, Reading) else ():
            changed = f"{text[: match.start()]}{int(match.group()) % 8 + 1}{text[match.end() :]}"
            after = parse(changed)
            assert isinstance(after, Problem) or after.request != before.request, changed


def check_outcome(text, outcome):
    if isinstance(outcome, Reading):
        phrase = canonical(outcome.request)
        assert request_of(phrase) == outcome.request, (text, phrase)
        return
    assert all(0 <= start < end <= len(text) for start, end in outcome.spans), text
    for suggestion in outcome.suggestions:
        request_of(suggestion)


@st.composite
def mangled(draw):
    words = draw(st.sampled_from(TEXTS + [c.replace("|", " ") for c in COMMANDS] * 40)).split()
    for _ in range(draw(st.integers(0, 3))):
        at = draw(st.integers(0, len(words)))
        words[at : at + draw(st.integers(0, 2))] = draw(
            st.lists(st.sampled_from(WORDS), max_size=2)
        )
    return " ".join(words)


texts = st.one_of(
    st.text(max_size=60),
    st.text("0123456789.,'/%+-$€½ kmyx?:=()\n", max_size=30).map("fv {} 5% 2y".format),
    st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join),
    mangled(),
)


@settings(max_examples=1500)
@given(texts, st.sampled_from(HINTS))
def test_no_text_raises(text, hints):
    check_outcome(text, parse(text, hints))


@settings(max_examples=500)
@given(any_request(), texts)
def test_no_follow_up_raises(request, text):
    check_outcome(text, amend(request, text))
    parse(complete("fv 10000 6%", text))


@pytest.mark.parametrize(
    "pasted",
    [
        "12. {}".format,
        "hey bot, quick question: {} thanks".format,
        lambda text: textwrap.fill(text, 64, break_on_hyphens=False),
    ],
    ids=["numbered", "greeted", "wrapped"],
)
def test_a_problem_reads_the_same_however_it_is_pasted(pasted):
    problems = [t for t in TEXTS[::3] if len(t) > 100 and re.match(r"[A-Z][a-z ]{14}", t)]
    for text in problems:
        before, after = parse(text), parse(pasted(text))
        if isinstance(before, Reading) and "\n" not in text:
            assert isinstance(after, Reading), pasted(text)
            assert after.request == before.request, pasted(text)
