"""Answers with their buttons, and what those buttons lead to."""

from collections.abc import Awaitable, Callable
from dataclasses import replace
from functools import partial

from bot.conversation import changes, exporting
from bot.conversation.turn import Move, Turn
from bot.replies.answer import Answer, respond
from bot.replies.dialogue import keyboards, remarks
from bot.replies.dialogue.actions import Action, Verb
from bot.replies.dialogue.keyboards import Rows
from bot.replies.reply import Reply
from bot.replies.style import Style
from bot.store.memory import Context
from core.parsing import canonical, parse
from core.parsing.outcome import Problem, Reading
from core.requests import History, PlanRequest, Request, View

_VIEWS = {Verb.TABLE: View.TABLE, Verb.FORMULA: View.FORMULA}


def read_plan(phrase: str | None) -> Reading | None:
    """A stored phrase. Its other readings were settled when it was typed."""
    outcome = parse(phrase) if phrase else None
    return replace(outcome, per_period_reading=None) if isinstance(outcome, Reading) else None


def phrase_of(request: Request) -> str:
    """A plan is kept without its view, so that a follow-up to a table gives an answer."""
    return canonical(request if request.view is View.ANSWER else request.but(view=View.ANSWER))


async def present(turn: Turn, outcome: Reading | Problem, text: str = "", page: int = 0) -> Move:
    """The move has a context only if there was an answer."""
    request = outcome.request if isinstance(outcome, Reading) else None
    work = partial(respond, as_caption=True)
    answer = await turn.services.compute(request, work, outcome, text, turn.style, page)
    if answer.result is None or request is None:
        offers = [
            (worded, canonical(reading.request))
            for worded in answer.suggestions
            if isinstance(reading := parse(worded, turn.style.hints), Reading)
        ]
        return Move(replace(answer.reply, buttons=keyboards.suggested(turn.keypad, offers)))
    phrase = phrase_of(request)
    if answer.pages > 1 and (stored := _as_stored(phrase, request)) not in (None, outcome):
        # Notes on the typing would move the page breaks, and the next page would skip rows.
        answer = await turn.services.compute(request, work, stored, text, turn.style, page)
    buttons = _other_reading(turn, answer, request) + _buttons(turn, answer, request, phrase, page)
    return Move(replace(answer.reply, buttons=buttons), Context(phrase))


def _as_stored(phrase: str, request: Request) -> Reading | None:
    reading = read_plan(phrase)
    return reading and replace(reading, request=request)


def _buttons(turn: Turn, answer: Answer, request: Request, phrase: str, page: int) -> Rows:
    for verb, view in _VIEWS.items():
        if request.view is view:
            shown = min(page, answer.pages - 1)
            return keyboards.under_view(turn.keypad, phrase, verb, shown, answer.pages)
    views = [Verb.TABLE] if isinstance(request, History) else list(_VIEWS)
    return keyboards.under_answer(turn.keypad, phrase, changes.nudges(request), views)


def _other_reading(turn: Turn, answer: Answer, request: Request) -> Rows:
    other = parse(answer.suggestions[0], turn.style.hints) if answer.suggestions else None
    if not isinstance(other, Reading):
        return ()
    rate = request.plan.rate if isinstance(request, PlanRequest) else getattr(request, "rate", None)
    return keyboards.per_period(turn.keypad, canonical(other.request), rate)


def _dressed(move: Move, buttons: Rows, html: str | None = None) -> Move:
    """An answer under other buttons. A change that cannot be answered leaves the old answer."""
    if move.context is None or move.reply is None:
        return Move(notice=remarks.PAST_LIMIT)
    reply = replace(move.reply, buttons=buttons or move.reply.buttons, html=html or move.reply.html)
    return replace(move, reply=reply)


async def _show(turn: Turn, action: Action, reading: Reading) -> Move:
    return replace(await present(turn, reading), anew=action.verb is Verb.SHOW_ANEW)


async def _view(turn: Turn, action: Action, reading: Reading) -> Move:
    request = reading.request.but(view=_VIEWS[action.verb])
    return await present(turn, replace(reading, request=request), page=action.number)


async def _nudge(turn: Turn, action: Action, reading: Reading) -> Move:
    request = changes.changed(reading.request, (action.verb, action.argument))
    if request is None:
        return Move(notice=remarks.STALE_BUTTON)
    return _dressed(await present(turn, replace(reading, request=request)), ())


async def _angle(turn: Turn, action: Action, reading: Reading) -> Move:
    move = await _nudge(turn, action, reading)
    choices = changes.variants(reading.request, action.verb)
    chosen = (action.verb, action.argument)
    buttons = keyboards.variants(turn.keypad, phrase_of(reading.request), choices, chosen)
    return _dressed(move, buttons) if move.reply else move


async def _more(turn: Turn, _: Action, reading: Reading) -> Move:
    request = reading.request
    buttons = keyboards.more(turn.keypad, phrase_of(request), changes.angles(request))
    return _dressed(await present(turn, reading), buttons)


async def _share(turn: Turn, _: Action, reading: Reading) -> Move:
    shared = phrase_of(with_currency(reading.request, turn.style))
    buttons = keyboards.sharing(turn.keypad, phrase_of(reading.request), shared)
    return _dressed(await present(turn, reading), buttons, remarks.share(turn.keypad.link(shared)))


def with_currency(request: Request, style: Style) -> Request:
    """For other people, whose own settings must not relabel the money."""
    return request.but(currency=request.currency or style.currency)


async def export(turn: Turn, request: Request, form: str) -> Move:
    work = turn.services.compute(request, exporting.document, request, turn.style, form, heavy=True)
    phrase = phrase_of(request)
    buttons = () if form == "csv" else keyboards.as_csv(turn.keypad, phrase)
    reply = Reply(remarks.exported(phrase), document=await work, buttons=buttons)
    return Move(reply, Context(phrase), anew=True)


async def _export(turn: Turn, action: Action, reading: Reading) -> Move:
    return await export(turn, reading.request, action.argument)


BUTTONS: dict[Verb, Callable[[Turn, Action, Reading], Awaitable[Move]]] = {
    Verb.SHOW: _show,
    Verb.SHOW_ANEW: _show,
    Verb.RATE: _nudge,
    Verb.TERM: _nudge,
    Verb.TABLE: _view,
    Verb.FORMULA: _view,
    Verb.MORE: _more,
    Verb.COMPARE: _angle,
    Verb.RISK: _angle,
    Verb.REAL: _angle,
    Verb.SHARE: _share,
    Verb.EXPORT: _export,
}
