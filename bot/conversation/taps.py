"""What a tapped button does."""

from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.conversation import answers, commands, guide, preferences, questions, saving
from bot.conversation.doors import Notifier, Quote
from bot.conversation.turn import Awaiting, Move, Services, Turn
from bot.replies.dialogue import keeping, remarks
from bot.replies.dialogue.actions import Action, Verb, unpack
from bot.store.memory import RETENTION_DAYS, Context

_ON_PLANS = {**answers.BUTTONS, Verb.SAVE: saving.on_save}
_ON_MENUS: dict[Verb, Callable[[Turn, Action], Awaitable[Move]]] = {
    Verb.PIECE: guide.on_piece,
    Verb.COMPLETE: questions.on_complete,
    Verb.GUIDE: guide.on_begin,
    Verb.HELP: commands.on_help,
    Verb.SETTINGS: preferences.on_tap,
    Verb.PLANS: saving.on_list,
    Verb.PRUNE_PLANS: saving.on_list,
    Verb.OPEN_PLAN: saving.on_open,
    Verb.DELETE_PLAN: saving.on_delete,
    Verb.FORGET: saving.on_forget,
}
# The buttons that carry the very plan that their message shows.
_ON_SHOW = (Verb.RATE, Verb.TERM, Verb.TABLE, Verb.FORMULA, Verb.MORE, Verb.SAVE)


async def on_action(turn: Turn, action: Action) -> Move:
    if action.token:
        action = replace(action, phrase=await turn.services.phrase_in(action))
        if action.phrase is None:
            return Move(notice=remarks.expired(RETENTION_DAYS))
    if action.verb in _ON_MENUS:
        return await _ON_MENUS[action.verb](turn, action)
    if reading := answers.read_plan(action.phrase):
        return await _ON_PLANS[action.verb](turn, action, reading)
    return Move(notice=remarks.STALE_BUTTON)


async def open_privately(turn: Turn, action: Action, door: Notifier) -> None:
    """For a reader who may neither change the message nor post beside it."""
    allowed = action.verb in _ON_PLANS and action.verb is not Verb.EXPORT
    move = await on_action(turn, action) if allowed else Move()
    if move.notice or not (move.context and move.context.plan):
        return await door.notify(move.notice or keeping.NOT_YOURS)
    turn.keypad.long_phrases.clear()
    link = turn.keypad.link(move.context.plan)
    await turn.keep_phrases()
    return await door.notify(link=link)


async def plan_in_buttons(services: Services, quote: Quote) -> Context:
    """For a reply to an answer that is not on record: an inline one, or one that has expired."""
    for action in filter(None, map(unpack, quote.button_data)):
        if action.verb in _ON_SHOW and (phrase := await services.phrase_in(action)):
            return Context(phrase)
    return Context(awaiting=Awaiting.LOST_PLAN)
