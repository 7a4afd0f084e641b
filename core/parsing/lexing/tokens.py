"""Words, digits and marks, each with its place in the message."""

import re

from core.parsing.lexing.folding import fold
from core.parsing.outcome import Span
from core.parsing.pieces import Form, Kind, Piece

_TOKEN = re.compile(
    r"(?P<DIGITS>\d{1,3}(?:\xa0\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,']\d+)*|(?<![\w.%)])\.\d+)"
    r"|(?P<WORD>(?:[a-z]\.)+[a-z]\b|[^\W\d_¼-¾⅐-⅞]+(?:['&][a-z]+)*)"
    r"|(?P<MARK>[-=]+>|\S|\n)"
)
_ABBREVIATIONS = frozenset(
    ["rs", "re", "mr", "mrs", "ms", "dr", "st", "vs", "approx", "no", "ex", "inc", "ltd", "co"]
) | {"eg", "ie", "us", "dp", "int", "amt", "q", "avg"}
# A full stop after these ends the sentence only if a capital follows.
_UNIT_ABBREVIATIONS = frozenset(["pa", "pm", "yr", "yrs", "mo", "mos", "pct", "cent", "apr"])
_INTEREST = {"si": "simple", "ci": "compound"}
_DECORATION = frozenset("\"“”„«»'*•·#\\")


def tokens(text: str) -> list[Piece]:
    folded, places = fold(text)
    pieces: list[Piece] = []
    last_end = -1
    for match in _TOKEN.finditer(folded):
        span = Span(places[match.start()], places[match.end() - 1] + 1)
        piece = Piece(Kind[match.lastgroup or ""], match.group(), span)
        if match.start() == last_end:
            piece.form |= Form.GLUED
        last_end = match.end()
        if piece.kind is Kind.WORD:
            piece.text = piece.text.replace(".", "").replace("'", "")
            if text[span.start].isupper():
                piece.form |= Form.CAPITAL
        elif piece.text.endswith(">") and len(piece.text) > 1:
            piece.text = "→"
        if piece.text in _INTEREST:
            pieces.append(Piece(Kind.WORD, _INTEREST[piece.text], span, piece.form))
            piece.text = "interest"
        pieces.append(piece)
    spelling = [at for at in range(len(pieces)) if _is_spelling(pieces, at)]
    for at in reversed(spelling):
        if pieces.pop(at).text == "-":
            pieces[at].form &= ~Form.GLUED
    return pieces


def _is_spelling(pieces: list[Piece], at: int) -> bool:
    """A mark that belongs to how words are written: a hyphen, a quote, the dot of "Rs."."""
    piece = pieces[at]
    if piece.kind is not Kind.MARK:
        return False
    before = pieces[at - 1] if at else None
    after = pieces[at + 1] if at + 1 < len(pieces) else None
    if piece.text in _DECORATION:
        between_digits = before and after and before.kind is after.kind is Kind.DIGITS
        return not (piece.text == "*" and between_digits)
    if not (before and after and Form.GLUED in piece.form):
        return False
    if piece.text == "-":
        return after.kind is Kind.WORD and Form.GLUED in after.form
    if piece.text == "." and before.text in _UNIT_ABBREVIATIONS:
        return Form.CAPITAL not in after.form or _was_shortened(after)
    return piece.text == "." and (before.text in _ABBREVIATIONS or _was_shortened(before))


def _was_shortened(word: Piece) -> bool:
    """One of the words that "S.I." and "C.I." stand for."""
    return len(word.text) > word.span.end - word.span.start
