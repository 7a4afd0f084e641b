"""Digits with their points, commas and spaces, as each part of the world writes them."""

import re
from decimal import Decimal
from itertools import repeat

from core.parsing.lexing.folding import NO_BREAK
from core.parsing.outcome import Fault, Hints
from core.parsing.pieces import Edit, Form, Kind, Piece, UnclearError, span_of
from core.parsing.vocabulary.currencies import COIN_WORDS, CURRENCIES
from core.parsing.vocabulary.units import FREQUENCIES, PER_WORDS, PERCENT_WORDS, SCALES, UNITS

MAX_DECIMALS = 18

_OTHER_MARK = {".": ",", ",": "."}
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:(_\d{3})+|(_\d\d)+_\d{3})")  # Western or Indian
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUP = re.compile(r"\d{3}([.,]\d{1,2})?")
_LIST_WORDS = frozenset(["npv", "irr", "flows", "cashflows", "internal"])


def read_numerals(pieces: list[Piece], hints: Hints) -> list[Piece]:
    listing = any(piece.text in _LIST_WORDS for piece in pieces)
    pieces = _join_spaced(_split_lists(pieces) if listing else pieces, hints, listing)
    digits = [(at, piece) for at, piece in enumerate(pieces) if piece.kind is Kind.DIGITS]
    marks = {mark for _, piece in digits if (mark := _decimal_mark(piece.text))}
    unclear = []
    for at, piece in digits:
        mark = _decimal_mark(piece.text)
        if _EITHER_WAY.fullmatch(piece.text):
            mark = _settle(piece.text[-4], _text_at(pieces, at + 1), marks, hints)
            if mark is None:
                unclear.append(piece)
                continue
        piece.kind, piece.number = Kind.NUMBER, _value(piece, mark or ".")
    if unclear:
        grouped: list[Edit] = [(p.span, p.text[:-4] + p.text[-3:]) for p in unclear]
        decimal: list[Edit] = [(p.span, f"{p.text[:-4]}.{p.text[-3:]}0") for p in unclear]
        raise UnclearError(Fault.UNCLEAR_NUMBER, unclear, [grouped, decimal])
    return pieces


def _decimal_mark(text: str) -> str | None:
    """The decimal mark that this number alone proves its writer to use."""
    marks = [character for character in text if character in _OTHER_MARK]
    if not marks or _EITHER_WAY.fullmatch(text):
        return None
    return _OTHER_MARK[marks[-1]] if marks.count(marks[-1]) > 1 else marks[-1]


def _settle(mark: str, following: str, marks: set[str], hints: Hints) -> str | None:
    """The decimal mark for 10.000 or 10,000, or None to ask."""
    if following in PERCENT_WORDS:
        return mark
    known = marks or {hints.decimal_mark or ""}
    if known == {_OTHER_MARK[mark]}:
        return _OTHER_MARK[mark]
    if mark == ",":
        return None if known == {","} else "."
    # Money seldom has three decimals, so a point elsewhere does not prove that this is one.
    divisible = following in SCALES or following in UNITS or following in COIN_WORDS
    return "." if divisible or (hints.decimal_mark == "." and "," not in marks) else None


def _value(piece: Piece, mark: str) -> Decimal:
    whole, _, decimals = piece.text.partition(mark)
    separators = set(whole) - set("0123456789")
    grouped = len(separators) == 1 and _GROUPED.fullmatch(whole.replace(min(separators), "_"))
    if (separators and not grouped) or not re.fullmatch(rf"\d{{0,{MAX_DECIMALS}}}", decimals):
        raise UnclearError(Fault.BAD_NUMBER, [piece])
    return Decimal(
        re.sub(r"\D", "", whole) + "." + decimals if decimals else re.sub(r"\D", "", whole)
    )


def _split_lists(pieces: list[Piece]) -> list[Piece]:
    """Cash flows typed as -1000,300,400, where the commas cannot be grouping."""
    result = []
    for piece in pieces:
        parts = piece.text.split(",")
        grouped = _GROUPED.fullmatch("_".join(parts).partition(".")[0])
        if piece.kind is not Kind.DIGITS or len(parts) < 3 or grouped:
            result.append(piece)
        elif any(part.startswith("00") for part in parts):
            raise UnclearError(Fault.BAD_NUMBER, [piece])
        else:
            forms = [piece.form, *[Form.PLAIN] * len(parts)]
            result += map(Piece, repeat(Kind.DIGITS), parts, repeat(piece.span), forms)
    return result


def _join_spaced(pieces: list[Piece], hints: Hints, listing: bool) -> list[Piece]:
    result = []
    at = 0
    while at < len(pieces):
        end = _end_of_groups(pieces, at)
        if end > at + 1 and _spaces_group(pieces, at, end, hints, listing):
            text = NO_BREAK.join(piece.text for piece in pieces[at:end])
            span = span_of(pieces[at], pieces[end - 1])
            result.append(Piece(Kind.DIGITS, text, span, pieces[at].form))
        else:
            result += pieces[at:end]
        at = end
    return result


def _end_of_groups(pieces: list[Piece], at: int) -> int:
    end = at + 1
    if pieces[at].kind is Kind.DIGITS and re.fullmatch(r"[1-9]\d{0,2}", pieces[at].text):
        while _GROUP.fullmatch(_text_at(pieces, end)) and pieces[end - 1].text.isdigit():
            if pieces[end].span.start != pieces[end - 1].span.end + 1:
                break
            measured = _text_at(pieces, end + 1) in UNITS.keys() | PERCENT_WORDS | SCALES.keys()
            if measured and not pieces[end].text.startswith("0"):
                break
            end += 1
            if _text_at(pieces, end - 1) == "000" and _text_at(pieces, end)[:1] != "0":
                break
    return end


def _spaces_group(pieces: list[Piece], at: int, end: int, hints: Hints, listing: bool) -> bool:
    groups = pieces[at:end]
    if listing and not groups[1].text.startswith("0"):
        return _text_at(pieces, at - 1) in CURRENCIES and _text_at(pieces, at - 1) != "$"
    if any(group.text.startswith("0") for group in groups) or hints.spaces_group:
        return True
    following = _text_at(pieces, end)
    priced = _text_at(pieces, at - 1) in CURRENCIES or following in CURRENCIES
    # "$500 200 a month" is more likely a start and a deposit; "R1 200 a month" is not.
    regular = following in PER_WORDS or following in FREQUENCIES
    if (priced or not groups[-1].text.isdigit()) and not (regular and len(groups[0].text) > 2):
        return True
    if _text_at(pieces, at - 1) in ("age", "aged", "im", "year", "s&p"):
        return False
    whole = Piece(Kind.DIGITS, "", span_of(groups[0], groups[-1]))
    texts = [group.text for group in groups]
    options = [[(whole.span, "".join(texts))], [(whole.span, " +".join(texts))]]
    raise UnclearError(Fault.UNCLEAR_NUMBER, [whole], options)


def _text_at(pieces: list[Piece], at: int) -> str:
    return pieces[at].text if 0 <= at < len(pieces) else ""
