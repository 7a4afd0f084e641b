"""The three views of a result: the answer, its table and its formula. Each is a list of pages."""

from collections.abc import Callable
from typing import Any

from bot.replies.algebra import Working
from bot.replies.footnotes import footnotes, source_notes
from bot.replies.kinds.base import Wording
from bot.replies.layout import Block, typeset
from core.parsing.outcome import Reading
from core.requests import View

Page = list[Block]

_FORMULA_PAGE = 2500  # characters of steps; the rest of a message is for the question and notes
_LONGEST_OFFER = 120


def pages(wording: Wording[Any], reading: Reading) -> list[Page]:
    return _VIEWS[reading.request.view](wording, reading)


def render(pages: list[Page], index: int, room: int) -> str:
    number = [f"Page {index + 1} of {len(pages)}"] if len(pages) > 1 else []
    return typeset([*pages[index], Block(number, "i")], room)


def _answer(wording: Wording[Any], reading: Reading) -> list[Page]:
    summary = wording.summary()
    body = [
        Block(summary.pages(wording.style)[0] if summary else [], "pre"),
        Block(wording.parts(), gives_way=True),
    ]
    return [_framed(wording, reading, body)]


def _table(wording: Wording[Any], reading: Reading) -> list[Page]:
    table = wording.table()
    if table is None:
        return _instead(wording, reading, "There is no table for this answer.")
    currency = wording.style.currency if table.in_money else None
    title = f"{table.title}, in {currency}" if currency else table.title
    bodies = (
        [Block([title], "b"), Block(lines, "pre", joined=True), Block(table.notes, gives_way=True)]
        for lines in table.pages(wording.style)
    )
    return [_framed(wording, reading, body) for body in bodies]


def _formula(wording: Wording[Any], reading: Reading) -> list[Page]:
    working = Working(wording.style)
    wording.formula(working)
    if not working.steps:
        return _instead(wording, reading, "There is no formula for this answer.")
    bodies: list[Page] = [[]]
    for label, lines in working.paragraphs():
        step = [Block([label]), Block(lines, "code", joined=True)]
        if sum(len(block.text) + 2 for block in (*bodies[-1], *step)) > _FORMULA_PAGE:
            bodies.append([])
        bodies[-1] += step
    return [_framed(wording, reading, body) for body in bodies if body]


def _instead(wording: Wording[Any], reading: Reading, apology: str) -> list[Page]:
    return [[*_answer(wording, reading)[0], Block([apology], "i")]]


def _framed(wording: Wording[Any], reading: Reading, body: Page) -> Page:
    """Any view may be forwarded alone, so each has the figure, the question and the notes."""
    page = [
        Block([wording.headline()], "b"),
        Block(wording.question(), gives_way=True, joined=True),
        *body,
        Block([*footnotes(wording, reading), *wording.notes(), *source_notes(wording)], "i"),
    ]
    if other := reading.per_period_reading:
        doubt = "I took the rate as a yearly one."
        if len(other) > _LONGEST_OFFER:
            return [*page, Block([doubt], "i")]
        page += [Block([f"{doubt} If it is per period:"], "i"), Block([other], "code", joined=True)]
    return page


_VIEWS: dict[View, Callable[[Wording[Any], Reading], list[Page]]] = {
    View.ANSWER: _answer,
    View.TABLE: _table,
    View.FORMULA: _formula,
}
