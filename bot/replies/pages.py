"""The three views of a result, the answer, its table and its formula, cut into messages."""

from collections.abc import Callable
from typing import Any

from bot.replies.footnotes import footnotes, source_notes
from bot.replies.formulas.algebra import Working
from bot.replies.grid import WIDTH
from bot.replies.kinds.base import Wording
from bot.replies.layout import Block, length, typeset
from bot.replies.vocabulary import PERIODS
from core.parsing.outcome import Reading
from core.rates import Frequency
from core.requests import View

Body = list[Block]

_MOST_ROWS = 41  # the start and 40 years
_LEAST_ROWS = 4
_LONGEST_OFFER = 80
_PAGE_NUMBER = 20  # characters


class Pages:
    """Any page may be forwarded alone, so each has the figure, the question and the notes."""

    def __init__(self, wording: Wording[Any], reading: Reading, room: int) -> None:
        self.wording = wording
        self.room = room
        headline = Block([wording.headline()], "b")
        question = Block(wording.question(), gives_way=True, joined=True)
        notes = [*footnotes(wording, reading), *wording.notes(), *source_notes(wording)]
        self.head = [headline, question]
        self.foot = [Block(notes, "i"), *_offer(reading.per_period_reading, wording)]
        fixed = length([headline, *self.foot]) + _PAGE_NUMBER
        self.body_room = room - fixed - min(length([question]), room // 4)
        views: dict[View, Callable[[], list[Body]]] = {
            View.ANSWER: self._answer,
            View.TABLE: self._table,
            View.FORMULA: self._formula,
        }
        self.bodies = views[reading.request.view]()

    def __len__(self) -> int:
        return len(self.bodies)

    def html(self, page: int) -> str:
        index = min(max(page, 0), len(self) - 1)
        number = [f"Page {index + 1} of {len(self)}"] if len(self) > 1 else []
        return typeset([*self.head, *self.bodies[index], *self.foot, Block(number, "i")], self.room)

    def _answer(self) -> list[Body]:
        summary = self.wording.summary()
        lines = summary.lines(self.wording.style) if summary else []
        return [[Block(lines, "pre"), Block(self.wording.parts(), gives_way=True)]]

    def _table(self) -> list[Body]:
        table, style = self.wording.table(), self.wording.style
        if table is None:
            return self._instead("There is no table for this answer.")
        unit = f", in {style.currency}" if style.currency and table.in_money else ""
        title = Block([table.title + unit], "b")
        notes = Block(table.notes, gives_way=True)
        header, *lines = table.lines(style)
        fitting = (self.body_room - length([title, notes])) // (WIDTH + 1) - 1
        rows = min(max(fitting, _LEAST_ROWS), _MOST_ROWS)
        bodies = [
            [title, Block([header, *lines[first : first + rows]], "pre", joined=True)]
            for first in range(0, len(lines), rows)
        ]
        bodies[-1].append(notes)
        return bodies

    def _formula(self) -> list[Body]:
        working = Working(self.wording.style)
        self.wording.formula(working)
        if not working.steps:
            return self._instead("There is no formula for this answer.")
        paragraphs = [
            [Block([step.label], step.tag), Block(lines, "code", gives_way=True, joined=True)]
            for step, lines in working.paragraphs()
        ]
        if legend := working.legend():
            paragraphs.append([Block([legend], "i", gives_way=True)])
        bodies: list[Body] = [[]]
        for paragraph in paragraphs:
            if bodies[-1] and length([*bodies[-1], *paragraph]) > self.body_room:
                bodies.append([])
            bodies[-1] += paragraph
        return bodies

    def _instead(self, apology: str) -> list[Body]:
        return [[*self._answer()[0], Block([apology], "i")]]


def _offer(per_period_reading: str | None, wording: Wording[Any]) -> Body:
    if per_period_reading is None:
        return []
    doubt = "I took the rate as a yearly one."
    if len(per_period_reading) > _LONGEST_OFFER:
        return [Block([doubt], "i")]
    own = (rate.compounding for rate in wording.rates())
    period = next((PERIODS[each] for each in own if isinstance(each, Frequency)), "period")
    return [
        Block([f"{doubt} If you meant it per {period}, ask:"], "i"),
        Block([per_period_reading], "code", joined=True),
    ]
