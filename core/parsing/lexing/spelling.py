"""Typing slips. A real word is never corrected, nor a slip with two possible meanings."""

from collections.abc import Container
from functools import cache

from core.parsing.outcome import Correction
from core.parsing.pieces import Form, Kind, Piece
from core.parsing.vocabulary.slips import OFTEN_MISTYPED, REAL_NEIGHBOURS, SLIPS

_LONGEST = 15


def correct_slips(pieces: list[Piece], known: Container[str]) -> list[Correction]:
    corrections = []
    for at, piece in enumerate(pieces):
        word = piece.text
        if piece.kind is not Kind.WORD or word in known or word in REAL_NEIGHBOURS:
            continue
        # A capital inside a sentence marks a name, unless a number comes before it.
        after_word = (
            at and pieces[at - 1].kind is Kind.WORD and Form.CAPITAL not in pieces[at - 1].form
        )
        if Form.CAPITAL in piece.form and after_word:
            continue
        if meant := SLIPS.get(word) or _only_neighbour(word):
            corrections.append(Correction(word, meant))
            piece.text = meant
    return corrections


def _only_neighbour(word: str) -> str | None:
    if not 4 <= len(word) <= _LONGEST:
        return None
    near = {target for key in _shortened(word) for target in _index().get(key, ())}
    near = {target for target in near if one_edit_apart(word, target)}
    # "yeas" may be "year" or "years", which mean the same.
    return max(near, key=len) if len({target.rstrip("s") for target in near}) == 1 else None


def one_edit_apart(a: str, b: str) -> bool:
    """A letter added, dropped or changed, or two letters swapped."""
    same = next(
        (i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b))
    )
    a, b = a[same:], b[same:]
    return a[1:] == b or a == b[1:] or a[1:] == b[1:] or a[1::-1] + a[2:] == b


def _shortened(word: str) -> list[str]:
    return [word, *(word[:at] + word[at + 1 :] for at in range(len(word)))]


@cache
def _index() -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for target in OFTEN_MISTYPED:
        for key in _shortened(target):
            index.setdefault(key, []).append(target)
    return index
