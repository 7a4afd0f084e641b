"""/save, /plans, /privacy and /forget."""

from dataclasses import replace

from bot.conversation.answers import phrase_of, present, read_plan
from bot.conversation.doors import Place
from bot.conversation.turn import Move, Turn, one_line
from bot.replies.dialogue import keeping, remarks
from bot.replies.dialogue.actions import Action, Verb, digest
from bot.replies.reply import Reply
from bot.store.memory import RETENTION_DAYS
from bot.store.shelf import MAX_SAVED_PLANS, SavedPlan
from core.parsing.outcome import Reading

MAX_NAME = 40


async def save(turn: Turn, typed_name: str) -> Move:
    phrase = turn.context.plan
    if phrase is None:
        return Move(Reply(remarks.NO_PLAN))
    name = one_line(typed_name)
    if len(name) > MAX_NAME:
        return Move(keeping.name_too_long(MAX_NAME))
    unnamed = _unnamed(phrase)
    plan = SavedPlan(digest(name.casefold(), 12), name, phrase) if name else unnamed
    earlier = await _find(turn, plan.key)
    if not await turn.services.shelf.put(turn.speaker.person_id, plan, instead_of=unnamed.key):
        return Move(Reply(keeping.full(MAX_SAVED_PLANS)))
    replaced = earlier.phrase if earlier and earlier.phrase != phrase else None
    return Move(keeping.saved(name, phrase, replaced))


async def on_save(turn: Turn, _: Action, reading: Reading) -> Move:
    plan = _unnamed(phrase_of(reading.request))
    saved = await turn.services.shelf.put(turn.speaker.person_id, plan)
    notice = keeping.SAVED_NOTICE if saved else keeping.full(MAX_SAVED_PLANS)
    return Move(context=turn.context._replace(plan=plan.phrase), notice=notice)


async def plans(turn: Turn, _: str = "", page: int = 0, deleting: bool = False) -> Move:
    saved = await turn.services.shelf.plans(turn.speaker.person_id)
    in_public = turn.speaker.place is not Place.PRIVATE
    return Move(keeping.listing(turn.keypad, saved, page, deleting=deleting, names_only=in_public))


async def on_list(turn: Turn, action: Action) -> Move:
    return await plans(turn, page=action.number, deleting=action.verb is Verb.PRUNE_PLANS)


async def on_open(turn: Turn, action: Action) -> Move:
    plan = await _find(turn, action.argument)
    reading = read_plan(plan.phrase) if plan else None
    if reading is None:
        return replace(await plans(turn), notice=keeping.PLAN_GONE)
    return replace(await present(turn, reading), anew=True)


async def on_delete(turn: Turn, action: Action) -> Move:
    await turn.services.shelf.remove(turn.speaker.person_id, action.argument.partition("=")[2])
    return replace(await plans(turn, page=action.number, deleting=True), notice=keeping.DELETED)


async def privacy(turn: Turn, _: str) -> Move:
    return Move(keeping.privacy(RETENTION_DAYS, turn.services.posts_charts))


async def forget(turn: Turn, _: str) -> Move:
    """Asks first where a slip in the command menu would cost saved plans."""
    if saved := await turn.services.shelf.plans(turn.speaker.person_id):
        return Move(keeping.confirm_forget(turn.keypad, len(saved)))
    return await _erase(turn)


async def on_forget(turn: Turn, action: Action) -> Move:
    return await _erase(turn) if action.argument == "yes" else Move(Reply(keeping.KEPT))


async def _erase(turn: Turn) -> Move:
    await turn.services.memory.forget(turn.speaker.person_id)
    return Move(keeping.forgotten(turn.services.posts_charts), erased=True)


async def _find(turn: Turn, key: str) -> SavedPlan | None:
    saved = await turn.services.shelf.plans(turn.speaker.person_id)
    return next((plan for plan in saved if plan.key == key), None)


def _unnamed(phrase: str) -> SavedPlan:
    return SavedPlan(digest(f"\n{phrase}", 12), "", phrase)
