"""Decimal arithmetic and rounding for display."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

ZERO = Decimal(0)
ONE = Decimal(1)
HUNDRED = Decimal(100)

# A result of 10^30 to the cent takes 32 digits; the rest absorb cancellation at tiny rates.
EXACT = Context(prec=70, rounding=ROUND_HALF_UP)
# Drops the noise of inexact division, so that a true half cent is not seen as 0.004999…
_SETTLED = Context(prec=48, rounding=ROUND_HALF_UP)

COINS = frozenset({"BTC", "ETH", "SOL", "XRP", "ADA", "DOGE", "LTC", "BNB", "TON"})


def rounded(value: Decimal, places: int = 2) -> Decimal:
    """Round half up, and never to minus zero."""
    return EXACT.plus(_SETTLED.plus(value).quantize(ONE.scaleb(-places), context=EXACT))


def decimal_of(fraction: Fraction) -> Decimal:
    return EXACT.divide(fraction.numerator, fraction.denominator)


def plain(value: Decimal) -> str:
    """The number with no exponent and no trailing zeros."""
    return f"{EXACT.plus(value).normalize(EXACT):f}"


def cent_places(currency: str | None) -> int:
    """The places to which loans and JSON figures are rounded: a cent of a coin is too coarse."""
    return 8 if currency in COINS else 2


def rounded_parts(parts: Sequence[Decimal], places: int = 2) -> list[Decimal]:
    """Round parts so that they add up to their rounded sum; the nearest to a tie gives way."""
    shown = [rounded(part, places) for part in parts]
    total = ZERO
    excess = ZERO
    for part, figure in zip(parts, shown, strict=True):
        total = EXACT.add(total, part)
        excess = EXACT.add(excess, figure)
    excess = EXACT.subtract(excess, rounded(total, places))
    unit = ONE.scaleb(-places).copy_sign(excess)
    by_error = sorted(range(len(parts)), key=lambda i: EXACT.subtract(parts[i], shown[i]) * unit)
    for index in by_error[: int(excess / unit)]:
        shown[index] = EXACT.subtract(shown[index], unit)
    return shown
