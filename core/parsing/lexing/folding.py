"""The message in plain lower-case characters, each with the place where it was typed."""

import re
import unicodedata

from core.parsing.outcome import Fault, Span
from core.parsing.pieces import Kind, Piece, UnclearError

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
_WRAP = re.compile(
    r"(?<=.{40})\n(?![a-z ]{1,25}[:=-] ?\W?\d)"
)  # in pasted prose, not before a field
_LATEX = re.compile(r"\\[$%]")
_MARKUP = re.compile(r"\\([$%])|\$|\\[!,]|\{(,)\}|(?<=\d)\}\{(?=\d)|\\d?frac|\\text|[{}]")
_SPACED_OUT = re.compile(
    r"(?<=\b[a-z]) (?=\. [a-z] \.)|(?<=\b[a-z] \.) (?=[a-z] \.)|(?<=\. [a-z]) (?=\.)"  # p . a .
    r"|(?<=\brs) (?=\.)|(?<=\bhalf) -|(?<=\bsemi) -"
)
_SLASH = re.compile(r"^\s*/(?=[a-z])")
_MENTION = re.compile(r"^\s*/[a-z]+(@\w+)")
# "Exercise 5.2.7:", "#23", "P5-4", "7.2.15": most would be no valid number.
_EXERCISE = re.compile(
    r"^\s*(?:(?:#|q|ex\.?|exercise|problem|question|example|try it|your turn)\s*\d\d?\d?[a-z]?"
    r"|[pe]\d\d?(?=-)|\d\d?\.\d\d?(?=\.\d))(?:[.-]\d\d?)*(?:, \d\d?:|[:.),])?(?=\s)"
)


def fold(text: str) -> tuple[str, list[int]]:
    if text.isascii() and text.isprintable():
        folded, places = text.lower().replace("`", "'"), list(range(len(text)))
    else:
        kept = [(plain, at) for at, typed in enumerate(text) if (plain := _plain(typed, at))]
        folded, places = "".join(plain for plain, _ in kept), [at for _, at in kept]
    edits = [(match.span(1), "") for match in _MENTION.finditer(folded)]
    edits += [
        (m.span(), "") for cut in (_SLASH, _EXERCISE, _SPACED_OUT) for m in cut.finditer(folded)
    ]
    edits += [(match.span(), " ") for match in _WRAP.finditer(folded)]
    if _LATEX.search(folded):
        edits += [(match.span(), _unmarked(match)) for match in _MARKUP.finditer(folded)]
    for (start, end), plain in sorted(edits, reverse=True):
        folded = folded[:start] + plain + folded[end:]
        places[start:end] = places[start:end][: len(plain)]
    return folded, places


def _unmarked(match: re.Match[str]) -> str:
    """LaTeX, as competition problems are pasted: $\\$2,\\!400$ at $6\\frac{1}{2}\\%$."""
    if match.group() == "}{":
        return "/"
    return match.group(1) or match.group(2) or (" " if "frac" in match.group() else "")


def _plain(character: str, at: int) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if "！" <= character <= "～":
        character = chr(ord(character) - 0xFEE0)
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if category in ("No", "Nl") and "FRACTION" not in unicodedata.name(character, ""):
        raise UnclearError(Fault.BAD_NUMBER, [Piece(Kind.MARK, character, Span(at, at + 1))])
    if category in ("Cf", "Mn", "Me"):
        return ""
    if character != "\n" and category in ("So", "Sk", "Cc", "Cs", "Co", "Cn"):
        return character if character == "^" else " "
    return character.lower()[0]
