"""Routes a message to a command, to small talk, or to the parser."""

import re
from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.conversation import answers, exporting, guide, preferences, saving
from bot.conversation.doors import Place
from bot.conversation.questions import afresh, on_question
from bot.conversation.turn import Move, Turn
from bot.replies.dialogue import help, remarks
from bot.replies.dialogue.actions import Action, is_link, unpack_link
from bot.replies.dialogue.prompts import GUIDES
from bot.replies.reply import Outcome, Reply
from bot.store.memory import RETENTION_DAYS, Context
from core.parsing import amend, parse
from core.parsing.outcome import Reading

_COMMAND = re.compile(r"/([A-Za-z]\w*)(?:@\w+)?(.*)", re.DOTALL | re.ASCII)
_ABOUT_THE_LAST_PLAN = ("table", "formula", "compare", "risk")


async def _start(turn: Turn, payload: str) -> Move:
    """A share link arrives as /start with a payload."""
    if payload == remarks.HELP_PAYLOAD:
        return await _help(turn, "")
    action = unpack_link(payload)
    if action is None:
        if is_link(payload):
            return Move(Reply(remarks.BROKEN_LINK))
        context = Context(turn.context.plan)
        return Move(help.welcome(turn.keypad, turn.speaker.place is not Place.PRIVATE), context)
    phrase = await turn.services.phrase_in(action)
    if reading := answers.read_plan(phrase):
        return await answers.present(turn, reading)
    return Move(Reply(remarks.expired(RETENTION_DAYS)))


async def _help(turn: Turn, subject: str) -> Move:
    if topic := help.topic_on(subject):
        return Move(help.page(turn.keypad, topic))
    return Move(help.contents(turn.keypad, turn.speaker.place is not Place.PRIVATE))


async def on_help(turn: Turn, action: Action) -> Move:
    return await _help(turn, action.argument)


async def _export(turn: Turn, form: str) -> Move:
    form = form.casefold().lstrip(".").replace("excel", "xlsx") or "xlsx"
    if form not in exporting.FORMATS:
        return Move(Reply(remarks.EXPORT_USAGE))
    reading = answers.read_plan(turn.context.plan)
    if reading is None:
        return Move(Reply(remarks.NO_PLAN))
    return await answers.export(turn, reading.request, form)


async def _cancel(turn: Turn, _: str) -> Move:
    """Drops the question in hand or, with none, the last plan."""
    return Move(
        Reply(remarks.CANCELLED), Context(turn.context.plan if turn.context.awaiting else None)
    )


async def _thanks(*_: object) -> Move:
    return Move(Reply(remarks.WELCOME))


_COMMANDS: dict[str, Callable[[Turn, str], Awaitable[Move]]] = {
    "start": _start,
    "help": _help,
    "cancel": _cancel,
    "export": _export,
    "settings": preferences.show,
    "save": saving.save,
    "plans": saving.plans,
    "privacy": saving.privacy,
    "forget": saving.forget,
    "thanks": _thanks,
}
KNOWN = frozenset({*_COMMANDS, *help.MENU})


def split(text: str) -> tuple[str | None, str]:
    """The command and what follows it. A message that is just a command's word needs no slash."""
    if found := _COMMAND.match(text.strip()):
        return found[1].lower(), found[2].strip()
    words = " ".join(re.findall(r"[^\s.,!?]+", text.casefold()))
    word = remarks.SYNONYMS.get(words, words)
    return (word, "") if word in KNOWN and word != "forget" else (None, text)


async def on_text(turn: Turn, text: str) -> Move:
    command, rest = split(text)
    if command is None:
        return await on_question(turn, text)
    if command in _COMMANDS:
        return await _COMMANDS[command](turn, rest)
    # A command is never the answer to an open question.
    turn = replace(turn, context=Context(turn.context.plan))
    if command not in KNOWN and not isinstance(parse(text, turn.style.hints), Reading):
        return Move(Reply(remarks.UNKNOWN_COMMAND, Outcome.DECLINE))
    if not rest:
        return await _bare(turn, command)
    plan = answers.read_plan(turn.context.plan)
    may_change_it = plan and command in (plan.request.kind, *_ABOUT_THE_LAST_PLAN, "vs")
    return await (on_question if may_change_it else afresh)(turn, text)


async def _bare(turn: Turn, command: str) -> Move:
    if command in _ABOUT_THE_LAST_PLAN:
        plan = answers.read_plan(turn.context.plan)
        outcome = amend(plan.request, command) if plan else None
        if outcome and (isinstance(outcome, Reading) or command not in GUIDES):
            return await answers.present(turn, outcome, command)
        if command not in GUIDES:
            return Move(Reply(remarks.NO_PLAN))
    if command in GUIDES:
        return guide.begin(turn, command)
    return await answers.present(turn, parse(command), command)
