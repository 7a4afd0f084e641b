from decimal import Decimal
from fractions import Fraction

import pytest

from bot.replies.style import NumberFormat, Style
from bot.replies.vocabulary import duration, found_percent


@pytest.mark.parametrize(
    ("style", "written"),
    [
        (Style(), "−1,234,567.89"),
        (Style("USD"), "−$1,234,567.89"),
        (Style("JPY"), "−¥1,234,568"),
        (Style("INR"), "−₹12,34,567.89"),
        (Style("BRL"), "−R$1.234.567,89"),
        (Style("RUB"), "−₽1\u202f234\u202f567,89"),
        (Style("CHF"), "−CHF\u00a01'234'567.89"),
        (Style("BTC"), "−BTC\u00a01,234,567.885"),
        (Style("INR", NumberFormat.POINT), "−₹1,234,567.89"),
    ],
)
def test_money_is_rounded_half_up_in_its_own_format(style, written):
    assert style.money(Decimal("-1234567.885")).replace("’", "'") == written


def test_an_amount_of_the_question_keeps_its_decimals():
    given = [Style().given(Decimal(text)) for text in ("1000", "1000.5", "0.125")]
    assert given == ["1,000", "1,000.50", "0.125"]


@pytest.mark.parametrize(
    ("years", "words"),
    [
        (Fraction(70, 12), "5 years 10 months"),
        (Decimal(70) / 12, "5 years 10 months"),
        (Decimal("10.244768"), "10.24 years"),
        (Fraction(90, 365), "90 days"),
        (Fraction(1, 52), "1 week"),
    ],
)
def test_a_duration_is_in_whole_units_only_where_exact(years, words):
    assert duration(years, Style()) == words


def test_a_small_rate_is_not_shown_as_zero():
    assert found_percent(Decimal("0.001234"), Style()) == "0.0012%"
