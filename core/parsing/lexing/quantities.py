"""Numbers joined with their signs and units: amounts, percents, durations and frequencies."""

from decimal import Decimal
from fractions import Fraction

from core.money import EXACT, HUNDRED
from core.parsing.lexing.cursor import Cursor
from core.parsing.lexing.frequencies import read_frequency
from core.parsing.outcome import Fault
from core.parsing.pieces import Form, Kind, Piece, UnclearError
from core.parsing.vocabulary.currencies import CAPITALS_ONLY, CURRENCIES, DOLLARS
from core.parsing.vocabulary.units import (
    MULTIPLES,
    NAMED_SUMS,
    ORDINAL_ENDINGS,
    ORDINALS,
    PERCENT_SIZES,
    UNITS,
)

MILLION = 10**6

_SIGNS = {"+": 1, "-": -1, "minus": -1, "negative": -1}
_CURRENCY_OPENERS = frozenset(phrase.split()[0] for phrase in CURRENCIES)
_OPENERS = _CURRENCY_OPENERS | _SIGNS.keys() | {"%", "?"}
_BEFORE_A_TERM = frozenset(["for", "in", "after", "over", "within", "of", "another", "about"])
_COUNTING_WORDS = ((ORDINALS, Kind.ORDINAL), (MULTIPLES, Kind.MULTIPLE), (NAMED_SUMS, Kind.AMOUNT))
_CHARGES = ("fee", "tax", "inflation")
_MORE = {"more": True, "further": True, "additional": True, "extra": True}
_WHOLE = {"full": True, "whole": True, "complete": True, "consecutive": True, "straight": True}


def read_quantities(pieces: list[Piece]) -> list[Piece]:
    return Cursor(pieces).join(_quantity)


def _quantity(cursor: Cursor) -> Piece | None:
    first, start = cursor.peek(), cursor.at
    for read in (_one_unit, read_frequency, _numeric, _counting_word):
        if piece := read(cursor):
            piece.form |= first.form & Form.GLUED
            return piece
        cursor.at = start
    return None


def _counting_word(cursor: Cursor) -> Piece | None:
    word = cursor.take()
    for table, kind in _COUNTING_WORDS:
        if word.text in table:
            return Piece(kind, word.text, word.span, number=Decimal(table[word.text]))
    return None


def _one_unit(cursor: Cursor) -> Piece | None:
    """The words "a year" are a term in "for a year", and a frequency in "200 a year"."""
    first = cursor.take()
    if first.text not in ("a", "another") or len(cursor.peek().text) < 3:
        return None
    unit = UNITS.get(cursor.take().text)
    if unit is None:
        return None
    if cursor.skip("and", "a", "half"):
        unit *= Fraction(3, 2)
    elif unit <= 1 and first.text == "a":
        before = cursor.behind().text if cursor.behind(2).text not in ("put", "pay") else ""
        regular = cursor.behind().is_money or cursor.behind().kind is Kind.PERCENT
        dated = cursor.peek().text in ("ago", "later") or cursor.peek(1).text in ("now", "today")
        if before not in _BEFORE_A_TERM and (regular or not dated):
            return None
    text = "more" if first.text == "another" else ""
    return Piece(Kind.DURATION, text, first.span, years=unit)


def _numeric(cursor: Cursor) -> Piece | None:
    if cursor.peek().kind is not Kind.NUMBER and cursor.peek().text not in _OPENERS:
        return None
    sign = _sign(cursor)
    bare_sign = Form.BARE_SIGN if cursor.peek().text == "$" else Form.PLAIN
    currency = _currency(cursor, leading=True)
    sign = sign or (_sign(cursor) if currency is not None else 0)
    percent_first = cursor.peek(1).form & Form.GLUED and cursor.skip("%")
    typed = cursor.peek()
    blank = typed.text == "?" and (sign or cursor.peek(1).text == "%")
    if typed.kind is not Kind.NUMBER and not blank:
        return None
    cursor.take()
    if currency is not None and cursor.peek().text == "%":
        return None  # "R 5%" is a rate, not rand
    form = Form.BLANK if blank else typed.form & ~Form.GLUED
    form |= bare_sign | (Form.SIGNED if sign else Form.PLAIN)
    piece = Piece(Kind.NUMBER, typed.text, typed.span, form, typed.number, sign)
    if percent_first:
        piece.kind = Kind.PERCENT
    elif currency is not None or not (_percent(cursor, piece) or _measure(cursor, piece)):
        _money(cursor, piece, currency)
    return piece


def _sign(cursor: Cursor) -> int:
    mark = cursor.peek()
    if mark.text == "-":
        # A dash between two numbers is a range, and one that stands free is punctuation.
        after_word = cursor.behind().kind is Kind.WORD and cursor.behind().text not in CURRENCIES
        after_bare = cursor.behind().kind is Kind.NUMBER
        joins = Form.GLUED in mark.form and (after_word or after_bare)
        if joins or Form.GLUED not in cursor.peek(1).form:
            return 0
    charged = any(cursor.peek(ahead).text.startswith(_CHARGES) for ahead in (3, 4))
    if mark.text == "minus" and charged:
        return 0  # "minus 1% fees"
    return _SIGNS[cursor.take().text] if mark.text in _SIGNS else 0


def _currency(cursor: Cursor, *, leading: bool) -> str | None:
    """The code, or "" for money of no one country."""
    first, start = cursor.peek(), cursor.at
    if first.text not in _CURRENCY_OPENERS or cursor.behind().text == "todays":
        return None
    code = cursor.lookup(CURRENCIES)
    following = cursor.peek()
    last = cursor.pieces[cursor.at - 1]
    if cursor.at > start + 1 and last.text == "$" and Form.GLUED not in last.form:
        code = None  # "a $500 loan" is not in Australian dollars
    if first.text in CAPITALS_ONLY and last is first:
        misplaced = first.text in ("r", "re") and not (leading and following.kind is Kind.NUMBER)
        marked = Form.CAPITAL in first.form or Form.GLUED in following.form
        code = code if marked and not misplaced else None
    # In "10 $200" the sign belongs to what it touches.
    if not leading and following.kind is Kind.NUMBER:
        touches = Form.GLUED in following.form or first.text in ("rs", "r", "inr")
        code = None if touches and Form.GLUED not in first.form else code
    if code is None:
        cursor.at = start
    return code


def _percent(cursor: Cursor, piece: Piece) -> bool:
    size = None if Form.SCALED in piece.form else cursor.lookup(PERCENT_SIZES)
    if size:
        piece.kind, piece.number = Kind.PERCENT, EXACT.multiply(piece.number, size)
    return bool(size)


def _measure(cursor: Cursor, piece: Piece) -> bool:
    """A duration, an ordinal or a multiple."""
    if cursor.behind().text == cursor.peek(1).text and cursor.behind().text in ("=", ":"):
        return False  # in "end = 8000 years = 6" the unit names the next field
    start = cursor.at
    if Form.SCALED in piece.form and piece.number >= 1000:
        return False
    if cursor.peek().text in ORDINAL_ENDINGS:
        cursor.take()
        piece.kind = Kind.ORDINAL
        return True
    if cursor.skip("x") or cursor.skip("times") or cursor.skip("fold"):
        piece.kind = Kind.MULTIPLE
        return True
    more = cursor.lookup(_MORE)
    cursor.lookup(_WHOLE)
    word = cursor.peek().text
    unit = cursor.lookup(UNITS)
    if unit is None or (piece.sign and not word.endswith("s") and piece.number > HUNDRED / 2):
        cursor.at = start
        return False
    piece.kind, piece.text = Kind.DURATION, "more" if more else ""
    piece.years = exact(piece.signed) * unit
    while smaller := _smaller_part(cursor, unit):
        piece.years += smaller[0]
        unit = smaller[1]
    return True


def exact(number: Decimal) -> Fraction:
    """Undoes the rounding of a fraction such as 1/3."""
    fraction = Fraction(number)
    near = fraction.limit_denominator(10**6)
    return near if abs(near - fraction) < Fraction(1, 10**15) and near else fraction


def _smaller_part(cursor: Cursor, unit: Fraction) -> tuple[Fraction, Fraction] | None:
    """The rest of "2 years and 9 months" or "2y6m", and its unit."""
    start = cursor.at
    if cursor.skip("and", "a", "half"):
        return unit / 2, Fraction(0)
    _ = cursor.skip("and") or cursor.skip("&") or cursor.skip(",")
    count = cursor.peek()
    if count.kind is Kind.NUMBER:
        cursor.take()
        if Form.MILLION_OR_MONTHS in count.form:
            if Form.GLUED in count.form and unit == 1:
                return Fraction(count.number) / MILLION / 12, Fraction(1, 12)
        elif (smaller := cursor.lookup(UNITS)) and Fraction(count.number) * smaller < unit:
            return Fraction(count.number) * smaller, smaller
    cursor.at = start
    return None


def _money(cursor: Cursor, piece: Piece, currency: str | None) -> None:
    mark = cursor.peek()
    trailing = _currency(cursor, leading=False)
    if currency and trailing and currency != trailing:
        if not (currency in DOLLARS and trailing in DOLLARS and "USD" in (currency, trailing)):
            raise UnclearError(Fault.TWO_CURRENCIES, [piece, mark])
        trailing = currency if trailing == "USD" else trailing
    piece.currency = trailing or currency or None
    priced = currency is not None or trailing is not None
    coin = cursor.peek()
    short = coin.text in ("p", "c") and Form.GLUED in coin.form and cursor.peek(1).text != "/"
    if short or coin.text in ("cents", "pence"):
        cursor.take()
        piece.number, priced = piece.number / HUNDRED, True
    if cursor.skip("/", "-") or priced:
        piece.form &= ~Form.MILLION_OR_MONTHS
    if priced or piece.sign or Form.SCALED in piece.form:
        piece.kind = Kind.AMOUNT
