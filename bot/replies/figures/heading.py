"""The caption's answer and question, cut to size for a chart that is forwarded without it."""

import re
from typing import Any

from bot.replies.kinds.base import Wording
from bot.replies.vocabulary import CREDIT, NOT_A_FORECAST
from core.requests import History, Risk, Versus

_TIME = r" (?:year|month|week|day)s?\b"
_FIGURE = rf"[^\d:]*\d[^ ]*(?:{_TIME}(?: \d+{_TIME})?)?"
_VERDICT = r"[^:]+:?"
_SPARE_WORDS = r"(?<=%) a year( compounded [^,;]+)?|the past return of | \(the yearly [^)]+\)"
_ROOM = 245  # characters, for the headline and the question together
_CLOSING_LINES = 2  # of a plan: its costs and its goal


def split(headline: str) -> tuple[str, str]:
    """As far as the figure, or else the verdict; and the rest."""
    match = re.match(f"{_FIGURE}|{_VERDICT}", headline)
    end = match.end() if match else len(headline)
    return headline[:end].rstrip(","), headline[end:].strip()


def question(wording: Wording[Any], headline: str) -> str:
    """Without a term that the headline gives. A long one loses spare words, then lines."""

    def too_long() -> bool:
        return len(headline) + len(" · ".join(lines)) > _ROOM

    lines = [line for line in wording.question() if line]
    opening, _, term = lines[0].rpartition(", for ")
    if opening and f" {term}" in headline:
        lines[0] = opening
    if too_long():
        lines = [re.sub(_SPARE_WORDS, "", line) for line in lines]
    closing = 0 if isinstance(wording.result.request, Versus) else _CLOSING_LINES
    cut = max(len(lines) - closing, 0)
    head, tail = lines[:cut], lines[cut:]
    while too_long() and len(head) > 1:
        head.pop()
        lines = [*head[:-1], f"{head[-1]} …", *tail]
    return "\n".join(lines)


def footnote(wording: Wording[Any]) -> str:
    request = wording.result.request
    notes = [NOT_A_FORECAST] if isinstance(request, Risk) else []
    if isinstance(request, History) or any(rate.asset for rate in wording.rates()):
        notes.append(f"Past returns: {CREDIT}")
    return "\n".join(notes)
