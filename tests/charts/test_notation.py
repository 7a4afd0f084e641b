import pytest

from bot.replies.figures.numbers import notation
from bot.replies.style import NumberFormat, Style


@pytest.mark.parametrize(
    ("value", "style", "text"),
    [
        (0, Style("USD"), "0"),
        (80_000, Style(), "80k"),
        (1_200_000, Style("USD"), "$1.2M"),
        (999_999, Style(), "1M"),
        (-2500, Style("GBP"), "−£2.5k"),
        (0.1 + 0.2, Style(), "0.3"),
        (500_000, Style("INR"), "₹5L"),
        (25_000_000, Style("INR"), "₹2.5Cr"),
        (1_250_000, Style(number_format=NumberFormat.COMMA), "1,25M"),
        (3e12, Style("CHF"), "3T"),
        (7.389e27, Style(), "7.39×10²⁷"),
        (2e-8, Style("BTC"), "2×10⁻⁸"),
    ],
)
def test_short_numbers(value, style, text):
    assert notation(style).short(value) == text
