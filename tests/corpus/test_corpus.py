"""No phrase gets a wrong figure, and most get their answer."""

from decimal import Decimal

import pytest

from bot.replies.answer import answer
from core.calc import calculate
from core.limits import RefusedError
from core.parsing import parse
from core.parsing.outcome import Problem
from tests.corpus.batches import BATCHES, lines

BARS = {"phone": 0.95, "textbook": 0.94}  # just under today's shares, so that a loss shows
EXAMPLES = next(batch for batch in BATCHES if batch.stem == "examples")
ASKED = object()


def figure_for(text):
    outcome = parse(text)
    try:
        return ASKED if isinstance(outcome, Problem) else calculate(outcome.request).value
    except RefusedError:
        return ASKED


def agrees(figure, expected, tolerance=None):
    if figure is None or expected is None:
        return figure is expected
    expected = Decimal(expected)
    last_place = Decimal(1).scaleb(expected.as_tuple().exponent)
    slack = abs(expected) * Decimal(tolerance[:-1]) / 100 if tolerance else last_place / 2
    return abs(Decimal(figure) - expected) <= slack


@pytest.mark.parametrize("sort", BARS)
def test_batches(sort):
    batches = [batch for batch in BATCHES if batch.stem.startswith(sort)]
    outcomes = [(line, figure_for(line["text"])) for batch in batches for line in lines(batch)]
    answered = [(line, figure) for line, figure in outcomes if figure is not ASKED]
    wrong = [
        line["text"]
        for line, figure in answered
        if "value" not in line or not agrees(figure, line["value"])
    ]
    assert not wrong
    answerable = sum("value" in line for line, _ in outcomes)
    assert len(answered) >= BARS[sort] * answerable > 0


@pytest.mark.parametrize("line", lines(EXAMPLES), ids=lambda line: line["text"][:40])
def test_example(line):
    given = answer(line["text"]).as_json()
    assert given["ok"] == ("value" in line)
    figures = given.get("details", {}) | {"value": given.get("value")}
    for name, expected in (line.get("details", {}) | {"value": line.get("value")}).items():
        pairs = (
            zip(figures[name], expected, strict=True)
            if name == "values"
            else [(figures[name], expected)]
        )
        assert all(agrees(*pair, line.get("tolerance")) for pair in pairs), name
