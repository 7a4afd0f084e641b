"""Words, digits and marks, each with its place in the message."""

import re
import unicodedata

from core.parsing.outcome import Fault, Span
from core.parsing.pieces import Form, Kind, Piece, UnclearError

NO_BREAK = "\u00a0"

# Character by character: NFKC would turn 10² into 102.
_LOOK_ALIKES = {
    **dict.fromkeys("‘’ʼ`´′", "'"),
    **dict.fromkeys("−–‐‑‒﹣➖", "-"),
    **dict.fromkeys("\u202f\u2009\u2007", NO_BREAK),
    **dict.fromkeys("\r\u2028\u2029\x0b\x0c\x85", "\n"),
    **dict(zip("٪٫٬،؟。、⁄×➕￥￡￦—…❓", "%.,,?.,/x+¥£₩,,?", strict=True)),
    **dict.fromkeys("→⇒➡➔⟶", "→"),
}
_TOKEN = re.compile(
    r"(?P<DIGITS>\d{1,3}(?:\xa0\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,']\d+)*|(?<![\w.%)])\.\d+)"
    r"|(?P<WORD>(?:[a-z]\.)+[a-z]\b|[^\W\d_¼-¾⅐-⅞]+(?:['&][a-z]+)*)"
    r"|(?P<MARK>[-=]+>|\S|\n)"
)
_COMMAND = re.compile(r"\s*(/)[a-z]+(@\w+)?")
# "Exercise 5.2.7:", "#23", "P5-4", "7.2.15": most would be no valid number.
_EXERCISE = re.compile(
    r"\s*(?:(?:#|q|ex\.?|exercise|problem|question|example|try it|your turn)\s*\d\d?\d?[a-z]?"
    r"|[pe]\d\d?(?=-)|\d\d?\.\d\d?(?=\.\d))(?:[.-]\d\d?)*(?:, \d\d?:|[:.),])?(?=\s)"
)
_ABBREVIATIONS = frozenset(
    ["rs", "re", "mr", "mrs", "ms", "dr", "st", "vs", "approx", "no", "ex", "inc", "ltd", "co"]
) | {"eg", "ie", "us", "dp", "int", "amt", "q", "avg"}
# A full stop after these ends the sentence only if a capital follows.
_UNIT_ABBREVIATIONS = frozenset(["pa", "pm", "yr", "yrs", "mo", "mos", "pct", "cent", "apr"])
_INTEREST = {"si": "simple", "ci": "compound"}
_DECORATION = frozenset("\"“”„«»'*•·#\\")


def tokens(text: str) -> list[Piece]:
    folded, places = _fold(text)
    if command := _COMMAND.match(folded):
        for start, end in (command.span(1), command.span(2)):
            folded = folded[:start] + " " * (end - start) + folded[end:] if end > 0 else folded
    if exercise := _EXERCISE.match(folded):
        folded = " " * exercise.end() + folded[exercise.end() :]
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


def _fold(text: str) -> tuple[str, list[int]]:
    """The plain text, and for each of its characters the place where it was typed."""
    if text.isascii() and text.isprintable():
        return text.lower().replace("`", "'"), list(range(len(text)))
    kept = [(plain, at) for at, typed in enumerate(text) if (plain := _plain(typed, at))]
    return "".join(plain for plain, _ in kept), [at for _, at in kept]


def _plain(character: str, at: int) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if "！" <= character <= "～":
        character = chr(ord(character) - 0xFEE0)
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if category in ("No", "Nl") and "FRACTION" not in unicodedata.name(character, ""):
        piece = Piece(Kind.MARK, character, Span(at, at + 1))
        raise UnclearError(Fault.BAD_NUMBER, [piece])
    if category in ("Cf", "Mn", "Me"):
        return ""
    if character != "\n" and category in ("So", "Sk", "Cc", "Cs", "Co", "Cn"):
        return character if character == "^" else " "
    return character.lower()[0]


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
