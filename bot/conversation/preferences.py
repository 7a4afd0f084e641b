"""/settings. Whether the speaker may change them is settled before."""

from dataclasses import replace

from babel.numbers import list_currencies

from bot.conversation.turn import Move, Turn, style_of
from bot.replies.dialogue import remarks, settings
from bot.replies.dialogue.actions import Action
from bot.replies.reply import Reply
from bot.replies.style import NumberFormat
from core.money import COINS


async def show(turn: Turn, currency: str) -> Move:
    if not currency:
        return Move(settings.overview(turn.keypad, turn.style))
    return await _choose(turn, "currency", currency.upper()) or Move(
        Reply(settings.UNKNOWN_CURRENCY)
    )


async def on_tap(turn: Turn, action: Action) -> Move:
    if page := settings.PAGES.get(action.argument):
        return Move(page(turn.keypad, turn.style))
    name, _, value = action.argument.partition("=")
    move = await _choose(turn, name, value)
    return replace(move, notice=settings.CHANGED) if move else Move(notice=remarks.STALE_BUTTON)


async def _choose(turn: Turn, name: str, value: str) -> Move | None:
    choices: dict[str, dict[str, object]] = {
        "currency": {"": None} | {code: code for code in list_currencies() | COINS},
        "number_format": {"": None} | {form.value: form.value for form in NumberFormat},
        "dark": {"": False, "1": True},
    }
    if value not in choices.get(name, ()):
        return None
    memory, speaker = turn.services.memory, turn.speaker
    await memory.prefer(speaker.chat_id, **{name: choices[name][value]})
    recalled = await memory.recall(speaker.chat_id, speaker.person_id)
    return Move(settings.overview(turn.keypad, style_of(recalled.preferences)))
