"""From a message, or its reading, to the reply. Telegram and the terminal both come this way."""

from dataclasses import dataclass
from decimal import localcontext
from typing import Any

from bot.replies import figures
from bot.replies.declines import decline, suggestions_for
from bot.replies.kinds import wording_of
from bot.replies.layout import CAPTION_ROOM, TEXT_ROOM
from bot.replies.pages import Pages
from bot.replies.reply import Outcome, Reply
from bot.replies.style import Style
from core import parsing
from core.calc import calculate
from core.limits import RefusedError
from core.money import EXACT
from core.parsing.outcome import Problem, Reading
from core.requests import View
from core.results import Result

_PLAIN = Style()


@dataclass(frozen=True)
class Answer:
    reply: Reply  # with its chart, but no buttons
    outcome: Reading | Problem
    result: Result | None = None
    pages: int = 1  # of a table or a formula
    suggestions: tuple[str, ...] = ()  # phrases to offer: mended ones, or another reading

    def as_json(self) -> dict[str, Any]:
        if self.result is None:
            return {"ok": False, "text": self.reply.text, "suggestions": list(self.suggestions)}
        with localcontext(EXACT):
            wording = wording_of(self.result, _PLAIN)
            value, details = wording.json_value(), wording.details()
        return {
            "ok": True,
            "kind": self.result.request.kind,
            "value": value,
            "canonical": parsing.canonical(self.result.request),
            "text": self.reply.text,
            "details": {name: figure for name, figure in details.items() if figure is not None},
            **({"suggestions": list(self.suggestions)} if self.suggestions else {}),
        }


def answer(text: str, style: Style = _PLAIN) -> Answer:
    return respond(parsing.parse(text, style.hints), text, style)


def respond(
    outcome: Reading | Problem,
    text: str,
    style: Style = _PLAIN,
    page: int = 0,
    *,
    as_caption: bool = False,
) -> Answer:
    """`text` is the message that was read. A `page` out of range gives the nearest one.

    A table or a formula is a text, unless it is wanted `as_caption`, to replace a chart's caption.
    """
    if isinstance(outcome, Problem):
        reply = Reply(decline(outcome, text, style), Outcome.DECLINE)
        return Answer(reply, outcome, suggestions=suggestions_for(outcome))
    request = outcome.request
    try:
        result = calculate(request)
    except RefusedError as error:
        return respond(Problem(error.refusal, kind=request.kind), text, style)
    style = style.typed_in(request.currency)
    pictured = as_caption or request.view is View.ANSWER
    chart = figures.chart_for(result, style) if pictured else None
    room = CAPTION_ROOM if chart else TEXT_ROOM
    with localcontext(EXACT):
        pages = Pages(wording_of(result, style), outcome, room)
    offers = (outcome.per_period_reading,) if outcome.per_period_reading else ()
    return Answer(
        Reply(pages.html(page), Outcome.ANSWER, chart), outcome, result, len(pages), offers
    )
