"""Number words, fractions and scales: "twenty five thousand", "3 1/2", "1.2 cr"."""

import unicodedata
from decimal import Decimal
from fractions import Fraction

from core.money import decimal_of
from core.parsing.lexing.cursor import Cursor
from core.parsing.pieces import Form, Kind, Piece
from core.parsing.vocabulary.currencies import CURRENCIES
from core.parsing.vocabulary.units import (
    FRACTIONS,
    NUMBER_WORDS,
    ORDINALS,
    PERCENT_WORDS,
    SCALES,
    UNITS,
)

_HUNDRED = 100
_DOUBTFUL_SCALES = {"m": Form.MILLION_OR_MONTHS, "mil": Form.MIL}
_OPENERS = frozenset(NUMBER_WORDS) | {phrase.split()[0] for phrase in FRACTIONS} | {"point"}
_AFTER_ONE = {
    *SCALES,
    *UNITS,
    *PERCENT_WORDS,
    *CURRENCIES,
    "per",
    "point",
    "and",
    "half",
    "third",
    "more",
}
_SPELLED_SCALES = frozenset(word for word in SCALES if len(word) > 2)


def read_numbers(pieces: list[Piece]) -> list[Piece]:
    return Cursor(pieces).join(_number)


def _number(cursor: Cursor) -> Piece | None:
    first, start = cursor.peek(), cursor.at
    if first.kind is not Kind.NUMBER and first.text not in _OPENERS and not _vulgar(first):
        return None
    if (
        first.text == "one"
        and cursor.peek(1).text not in _AFTER_ONE
        and cursor.behind().text != "year"
    ):
        return None  # "one time", "one must"
    value = _small(cursor)
    if value is None:
        value = _part_of_something(cursor)
    if value is None:
        return None
    form = first.form & Form.GLUED | (Form.PLAIN if first.kind is Kind.NUMBER else Form.SPELLED)
    if cursor.peek().text in SCALES:
        form |= Form.SCALED
        form |= _DOUBTFUL_SCALES.get(cursor.peek().text, Form.PLAIN)
        value = _scaled(cursor, value)
    text = first.text if cursor.at == start + 1 else ""
    # Thirds are kept to 16 places, which a term rounds back to the exact fraction.
    number = first.number if text and first.kind is Kind.NUMBER else _decimal(value)
    return Piece(Kind.NUMBER, text, first.span, form, number)


def _decimal(value: Fraction) -> Decimal:
    return decimal_of(round(value, 16))


def _small(cursor: Cursor) -> Fraction | None:
    """Digits, or words below a hundred, with any decimals or fraction that follow."""
    first = cursor.peek()
    if first.kind is Kind.NUMBER:
        if (fraction := _slashed(cursor)) is not None:
            return fraction
        value = Fraction(cursor.take().number)
    elif first.text in NUMBER_WORDS and not _opens_fraction(cursor):
        value = Fraction(NUMBER_WORDS[cursor.take().text])
        if value >= 20 and 0 < NUMBER_WORDS.get(cursor.peek().text, 0) < 10:
            value += NUMBER_WORDS[cursor.take().text]
        elif value >= 20 and 0 < ORDINALS.get(cursor.peek().text, 0) < 10:
            value += ORDINALS[cursor.peek().text]
            cursor.peek().text = "th"
    elif first.text == "point" and cursor.peek(1).text in NUMBER_WORDS:
        value = Fraction(0)
    else:
        return None
    return value + _decimals(cursor) + _fraction_after(cursor)


def _opens_fraction(cursor: Cursor) -> bool:
    """As in "one half"; "three quarters" alone is a term."""
    part_of = cursor.peek(1).text.startswith("quarter") and cursor.peek(2).text == "of"
    return part_of or cursor.peek(1).text in ("half", "third", "thirds", "fourth", "fourths")


def _decimals(cursor: Cursor) -> Fraction:
    start = cursor.at
    digits = ""
    if cursor.skip("point"):
        while cursor.peek().text in NUMBER_WORDS or (not digits and cursor.peek().text.isdigit()):
            word = cursor.take().text
            digit = str(NUMBER_WORDS.get(word, word))
            follows_tens = len(digits) == 2 and digits.endswith("0") and len(digit) == 1
            digits = (digits[0] if follows_tens and digits != "00" else digits) + digit
    if not digits:
        cursor.at = start
    return Fraction(int(digits or 0), 10 ** len(digits))


def _fraction_after(cursor: Cursor) -> Fraction:
    start = cursor.at
    if _vulgar(cursor.peek()):
        return _vulgar(cursor.take())
    if cursor.skip("and") and (fraction := cursor.lookup(FRACTIONS)):
        return fraction
    cursor.at = start
    whole = cursor.pieces[start - 1].number
    if whole < _HUNDRED:
        _ = cursor.skip("-") or cursor.skip("and")
        fraction = _slashed(cursor)
        if fraction and fraction < 1 and fraction.denominator <= 16:
            return fraction
    cursor.at = start
    return Fraction(0)


def _slashed(cursor: Cursor) -> Fraction | None:
    top, slash, bottom = cursor.peek(), cursor.peek(1), cursor.peek(2)
    if slash.text != "/" or not (top.text.isdigit() and bottom.text.isdigit() and bottom.number):
        return None
    unit = cursor.peek(3).text
    proper = top.number < bottom.number and unit in PERCENT_WORDS | UNITS.keys() | SCALES.keys()
    # "200/3 months" is a deposit each quarter; only years take an improper fraction.
    if not proper and unit not in ("y", "years"):
        return None
    cursor.at += 3
    return Fraction(int(top.number), int(bottom.number))


def _vulgar(piece: Piece) -> Fraction:
    if piece.kind is not Kind.MARK or piece.text.isascii():
        return Fraction(0)
    return Fraction(unicodedata.numeric(piece.text, 0)).limit_denominator(10)


def _part_of_something(cursor: Cursor) -> Fraction | None:
    """As in "a million", "half a million", "a quarter of a percent" and "½ year"."""
    if _vulgar(cursor.peek()):
        return _vulgar(cursor.take())
    fraction = cursor.lookup(FRACTIONS)
    if fraction:
        cursor.skip("of")
    article = cursor.skip("a") or cursor.skip("an")
    following = cursor.peek().text
    if following in _SPELLED_SCALES and (fraction or article):
        return fraction or Fraction(1)
    measured = following in PERCENT_WORDS or (article and following in UNITS)
    return fraction if measured else None


def _scaled(cursor: Cursor, value: Fraction) -> Fraction:
    """Scales multiply what they follow, and smaller ones add: "1 lakh 50 thousand"."""
    total = Fraction(0)
    while scale := cursor.lookup(SCALES):
        word = cursor.pieces[cursor.at - 1].text
        if scale == _HUNDRED:
            value = value * scale + _rest(cursor, scale, word)
        else:
            total += value * scale
            value = _rest(cursor, scale, word)
            if not value:
                return total
    return total + value


def _rest(cursor: Cursor, scale: int, word: str) -> Fraction:
    """What follows a scale as part of the same number."""
    start = cursor.at
    if cursor.skip("and", "a", "half") and cursor.peek().text not in SCALES:
        return Fraction(scale, 2)
    cursor.at = start
    cursor.skip("and")
    spelled = cursor.peek().kind is Kind.WORD
    once = cursor.peek().text == "one" and cursor.peek(1).text in ("time", "off", "lump", "shot")
    rest = _small(cursor) if word in _SPELLED_SCALES and not once else None
    following = cursor.peek().text
    if rest is not None:
        smaller = SCALES.get(following, scale) < scale and following in _SPELLED_SCALES
        measured = following in UNITS or following in PERCENT_WORDS or following == "per"
        per_period = following == "per" and cursor.peek(1).text != "cent"
        ends = spelled and (per_period or not measured)
        if smaller or (ends and (scale == _HUNDRED or following not in SCALES)):
            return rest
    cursor.at = start
    return Fraction(0)
