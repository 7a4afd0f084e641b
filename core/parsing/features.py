"""The capitalised names that patterns may use, and which pieces answer to them."""

from collections import Counter
from collections.abc import Container, Iterator
from fractions import Fraction

from core.parsing.pieces import Form, Kind, Piece
from core.parsing.vocabulary.everyday import CLAUSE_WORDS, CONDITIONS, SENTENCE_WORDS
from core.parsing.vocabulary.units import MONTHS
from core.rates import Frequency

_JOINERS = frozenset(["of", "is", "are", "="])
_CLOSERS = frozenset(".?!")
_RANGES = {
    "ZERO": (0, 0),
    "ONE": (1, 1),
    "ADULT": (14, 110),
    "WORKING": (14, 74),
    "COUNTABLE": (2, 1200),
}
_PLAN_NUMBERS = frozenset([401, 403, 457, 529, 401_000, 403 * 10**9, 457 * 10**9])
_INDEX_NUMBERS = frozenset([50, 100, 200, 250, 500, 600, 2000])


def features(pieces: list[Piece], known: Container[str]) -> list[list[str]]:
    """For each piece, and then for the end of the message."""
    keys = [list(_of_piece(piece, known)) for piece in pieces] + [["CLOSING", "LAST"]]
    keys[0] += ["FIRST", "OPENING", *_of_message(pieces)]
    if any(Form.CAPITAL in p.form and p.text in SENTENCE_WORDS for p in pieces[1:2]):
        keys[1].append("OPENING")  # a sentence after a command
    for at, piece in enumerate(pieces):
        closes = piece.kind is Kind.MARK and piece.text in _CLOSERS
        keys[at].append("CLOSING" if closes or piece.text == "\n" else "")
        keys[at].append("" if closes else "IN_SENTENCE")
        listing = piece.text == "," and any(later.is_quantity for later in pieces[at + 1 : at + 2])
        keys[at].append("" if closes or listing or piece.text in CONDITIONS else "IN_CLAUSE")
        if piece.is_money or piece.kind is Kind.PERCENT:
            # It has a figure after it: "a deposit of 500".
            keys[at].append("GIVEN")
            keys[at - 1].append("GIVEN" if at and pieces[at - 1].text in _JOINERS else "")
        keys[at + 1].append("OPENING" if closes or piece.text == "\n" else "")
        if piece.is_money and not (piece.link or piece.sign or piece.role):
            keys[at].append("LUMP")
        elif piece.is_money and piece.frequency:
            keys[at].append("REGULAR")
    return keys


def _of_message(pieces: list[Piece]) -> Iterator[str]:
    kinds = Counter(piece.kind for piece in pieces)
    if len(SENTENCE_WORDS.intersection(piece.text for piece in pieces)) < 3:
        yield "TERSE"
    if kinds[Kind.DURATION] > 1:
        yield "TWO_DURATIONS"
    if sum(piece.text in MONTHS for piece in pieces if Form.CAPITAL in piece.form) > 1:
        yield "TWO_DATES"
    if kinds[Kind.PERCENT] > 1:
        yield "TWO_PERCENTS"
    if kinds[Kind.AMOUNT] + kinds[Kind.NUMBER] > 1:
        yield "TWO_AMOUNTS"


def _of_piece(piece: Piece, known: Container[str]) -> Iterator[str]:
    yield piece.kind.name
    if Form.CAPITAL in piece.form:
        yield "CAPITAL"
    if piece.kind is Kind.WORD:
        if piece.text not in CLAUSE_WORDS:
            yield "PLAIN"
        if piece.text not in known:
            yield "NAME" if Form.CAPITAL in piece.form else ""
            yield "UNKNOWN"
    elif piece.is_quantity:
        yield "QUANTITY"
        yield from _of_quantity(piece)


def _of_quantity(piece: Piece) -> Iterator[str]:
    if piece.kind is Kind.FREQUENCY:
        yield "PER" if Form.PER in piece.form else "ADVERB"
        yield "YEARLY" if piece.frequency is Frequency.YEARLY else ""
        yield "OFTEN" if piece.frequency is not Frequency.YEARLY else ""
        yield "ANNUAL_ONLY" if piece.text == "annual" else ""
        yield "ANNUAL" if piece.text in ("annual", "yearly") else ""
    elif piece.kind is Kind.DURATION:
        yield "MORE" if piece.text == "more" else ""
        yield "ONE_YEAR" if piece.years == Fraction(1) else ""
    elif piece.kind is Kind.ORDINAL:
        yield "FIRST_ORDINAL" if piece.number == 1 else ""
    elif piece.is_money:
        yield "AMOUNT"
        yield "PRICED" if piece.currency else ""
        yield "SIGNED" if piece.sign else ""
        if piece.number in _PLAN_NUMBERS and not (piece.currency or piece.sign):
            yield "PLAN_NUMBER"
            yield "" if piece.kind is Kind.NUMBER else "PLAN_NAME"
        if piece.kind is Kind.NUMBER:
            yield from _of_bare_number(piece)


def _of_bare_number(piece: Piece) -> Iterator[str]:
    number = piece.number
    if number <= 120:
        yield "SMALL"
    if number != number.to_integral_value():
        yield "DOTTED" if number < 30 else ""
        return
    yield from (name for name, (least, most) in _RANGES.items() if least <= number <= most)
    if 1600 <= number <= 2200 and piece.text.isdigit():
        yield "YEAR"
        yield "ODD_YEAR" if number % 50 else ""  # an unlikely sum, unlike 2000
    yield "INDEX_NUMBER" if number in _INDEX_NUMBERS else ""
