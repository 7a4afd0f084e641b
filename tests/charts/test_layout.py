"""Whatever the numbers, every word is on the page, whole, legible and clear of the others."""

from decimal import Decimal
from itertools import combinations

import numpy as np
import pytest
from babel.numbers import list_currencies
from hypothesis import assume, given, reject, settings
from hypothesis import strategies as st

from bot.charts.draw import lay_out
from bot.charts.lettering import Type, can_write
from bot.charts.sketch import HEIGHT, WIDTH, Box
from bot.charts.spec import Chart, Plot
from bot.replies.answer import answer
from bot.replies.figures import chart_for
from bot.replies.style import NumberFormat, Style
from core.calc import calculate
from core.limits import RefusedError
from core.money import COINS
from tests.strategies import any_request

CROWDED = [
    "fv $10000 stocks age 30 to 45 +500/mo raise 3% then bonds 20y inflation 2.5% fee 0.4% "
    "tax 15% at end goal 1500000",
    "fv CHF 999999999999999 stocks 100y +999999999999999/mo then 5% 100y inflation 3% "
    "tax 15% at end goal 999999999999999",
    "risk 1000000 stocks 30y +500/mo then bonds -9000/mo 30y fee 1% tax 20% goal 50000",
    "fv 0.00000001 BTC 1% 1 day",
    "compare ₹999999999999999 30% 100y",
    "fv 10000 6% vs 6.01% vs 6.02% vs 6.03% 1y goal 10600",
    "fv 5000 " + " then ".join(f"{rate}% 2y" for rate in range(20)),
    "irr " + " ".join(["-999999999999"] + ["123456789012"] * 60),
    "loan 1000 0% 1y extra 5000",
]


def assert_well_set(chart):
    shapes = lay_out(chart).shapes
    inked = []
    for shape in shapes:
        points = shape.path.vertices
        if shape.text:
            points = points[shape.path.codes != shape.path.CLOSEPOLY]
        box = Box(*np.min(points, axis=0), *np.max(points, axis=0))
        assert 20 < box.left <= box.right < WIDTH - 20, shape.text
        assert 20 < box.top <= box.bottom < HEIGHT - 20, shape.text
        if shape.text:
            inked.append((shape.text, box))
    for (text, box), (other_text, other) in combinations(inked, 2):
        assert not box.touches(other, gap=4), (text, other_text)
    written = [text for text, _ in inked]
    assert all(map(can_write, "".join(written)))
    assert chart.title in written
    assert chart.sequel in " ".join(written)
    assert all(line in written for line in chart.footnote.splitlines())
    if isinstance(chart.body, Plot):
        labels = [series.label for series in chart.body.series if series.label]
    else:
        labels = [bar.label for bar in chart.body.rows]
    assert {words for label in labels for words in label if words} <= set(written)


@settings(max_examples=200)
@given(any_request(extreme=True), st.none() | st.sampled_from(NumberFormat))
def test_any_chart_is_well_set(request, number_format):
    try:
        result = calculate(request)
    except RefusedError:
        reject()
    chart = chart_for(result, Style(request.currency, number_format))
    assume(chart)
    assert_well_set(chart)


@pytest.mark.parametrize("phrase", CROWDED, ids=range(len(CROWDED)))
def test_crowded_charts_are_well_set(phrase):
    assert_well_set(answer(phrase).reply.chart)


def test_every_currency_and_number_format_has_its_glyphs():
    styles = [Style(code) for code in (*list_currencies(), *COINS)]
    styles += [Style(number_format=each) for each in NumberFormat]
    letters = {letter for style in styles for letter in style.money(Decimal("-1234567.89"))}
    assert set("₹₽₦$€") < letters
    assert [letter for letter in letters if not can_write(letter)] == []
    assert not can_write("漢")


def test_dollar_signs_are_not_mathtext():
    font, text = Type(40), r"$1,000 + $2_0^{ \frac"
    outline = font.outline(text, 0, 0)
    assert len(outline) == sum(len(font.outline(letter, 0, 0)) for letter in text)


def test_close_lines_are_spread_over_the_plot_and_areas_stand_on_zero():
    def zeros(phrase):
        return [shape.text for shape in lay_out(answer(phrase).reply.chart).shapes].count("0")

    # One of them is the time axis's.
    assert (zeros("fv 10000 4% vs 5% 3y"), zeros("fv 10000 4% 3y")) == (1, 2)


def test_a_question_too_long_for_the_heading_says_that_it_was_cut():
    words = [shape.text for shape in lay_out(Chart("1", "and so on, " * 100)).shapes]
    assert words[-1].endswith("…")
    assert not any(line.endswith("…") for line in words[:-1])
