"""Answers in chats that the bot is not in. They are not recorded: their buttons hold it all."""

from dataclasses import replace
from typing import NamedTuple

from bot.conversation import taps
from bot.conversation.answers import present, read_plan, with_currency
from bot.conversation.doors import Notifier, Place, Quote, Speaker
from bot.conversation.turn import Move, Services, Turn
from bot.replies.declines import suggestions_for
from bot.replies.dialogue import help, keyboards, remarks
from bot.replies.dialogue.actions import Verb, unpack
from bot.replies.reply import Outcome, Reply
from bot.store.memory import Context
from core.parsing import amend, canonical, parse
from core.parsing.outcome import Problem, Reading

_MOST_OFFERS = 5
_VERBS = (Verb.SHOW, Verb.RATE, Verb.TERM, Verb.TABLE, Verb.FORMULA)


class Offer(NamedTuple):
    """An answer to pick. Its key is what `chosen` gets back."""

    key: str
    title: str
    description: str
    reply: Reply


class Inline:
    def __init__(self, services: Services) -> None:
        self._services = services

    async def offers(self, person_id: int, query: str) -> tuple[list[Offer], str | None]:
        """The answers to a query that is still being typed, and a hint if it is not whole."""
        turn = await self._begin(person_id)
        if not query.strip():
            saved = await self._services.shelf.plans(person_id)
            last = [("", turn.context.plan)] if turn.context.plan else []
            named = last + [(plan.name, plan.phrase) for plan in saved]
            return await _offers(turn, named or list(help.FIRST_EXAMPLES)), remarks.INLINE_HINT
        if len(query) >= keyboards.MAX_INLINE_QUERY:  # Telegram may have cut its end off
            return [], remarks.INLINE_TOO_LONG
        outcome = parse(query, turn.style.hints)
        if isinstance(outcome, Reading):
            others = [(remarks.OTHER_READING, p) for p in [outcome.per_period_reading] if p]
            offers = await _offers(turn, [("", query), *others])
            return offers, None if offers else remarks.INLINE_PAST_LIMIT
        mended = suggestions_for(outcome) if outcome.suggestions and not outcome.is_open else ()
        offers = await _offers(turn, [(remarks.DID_YOU_MEAN, phrase) for phrase in mended])
        return offers, remarks.inline_hint(outcome)

    async def guest(self, person_id: int, text: str, quote: Quote | None) -> Offer:
        turn = await self._begin(person_id)
        context = await taps.plan_in_buttons(self._services, quote) if quote else Context()
        plan = read_plan(context.plan)
        hints = turn.style.hints
        outcome = amend(plan.request, text, hints) if plan else parse(text, hints)
        offer, _ = await _offer(turn, outcome, text)
        if isinstance(outcome, Problem) and outcome.is_open:
            return offer._replace(reply=Reply(remarks.ask_whole(outcome), Outcome.DECLINE))
        await turn.keep_phrases()
        return offer

    async def chosen(self, person_id: int, key: str) -> Reply | None:
        """The answer that was sent, now with its chart; None if there is none to add."""
        action = unpack(key)
        if action is None or action.verb is not Verb.SHOW or not self._services.posts_charts:
            return None
        reply = (await taps.on_action(await self._begin(person_id), action)).reply
        return reply if reply and reply.chart else None

    async def tap(self, person_id: int, data: str, door: Notifier) -> Reply | None:
        """What the message is to show. Other people get the plan in their own chat with the bot."""
        action = unpack(data)
        if action is None or action.verb not in _VERBS:
            await door.notify(remarks.STALE_BUTTON)
            return None
        turn = await self._begin(person_id)
        if action.owner == person_id:
            move = await taps.on_action(turn, action)
            shown = replace(action, verb=Verb.SHOW)
            if not (self._lacks_chart(move) and _has_chart(await taps.on_action(turn, shown))):
                await turn.keep_phrases()
                await door.notify(move.notice)
                return move.reply
        await taps.open_privately(turn, action, door)
        return None

    def _lacks_chart(self, move: Move) -> bool:
        """A picture cannot be taken off an inline message, and must not top other figures."""
        return self._services.posts_charts and move.reply is not None and not _has_chart(move)

    async def _begin(self, person_id: int) -> Turn:
        """With the settings and the last plan of the person's own chat with the bot."""
        recalled = await self._services.memory.recall(person_id, person_id)
        context = Context(recalled.last.after.plan if recalled.last else None)
        speaker = Speaker(person_id, person_id, Place.INLINE)
        return Turn.begin(self._services, speaker, recalled.preferences, context)


async def _offers(turn: Turn, named: list[tuple[str, str]]) -> list[Offer]:
    offers: dict[str, Offer] = {}
    for name, text in named[:_MOST_OFFERS]:
        offer, answered = await _offer(turn, parse(text, turn.style.hints), text)
        if answered:
            offers[offer.key] = offer._replace(title=remarks.titled(name, offer.title))
    await turn.keep_phrases()
    return list(offers.values())


async def _offer(turn: Turn, outcome: Reading | Problem, text: str) -> tuple[Offer, bool]:
    if isinstance(outcome, Reading):
        outcome = replace(outcome, request=with_currency(outcome.request, turn.style))
    move = await present(turn, outcome, text)
    assert move.reply is not None
    reply, key = replace(move.reply, chart=None), "decline"
    if move.context and isinstance(outcome, Reading):
        phrase = canonical(outcome.request)
        key = turn.keypad.data(Verb.SHOW, phrase=phrase)
        if turn.services.posts_charts and _has_chart(move):
            reply = replace(reply, buttons=reply.buttons + keyboards.add_chart(turn.keypad, phrase))
    title, description, *_ = [*filter(None, reply.text.splitlines()), ""]
    return Offer(key, title, description, reply), move.context is not None


def _has_chart(move: Move) -> bool:
    return move.reply is not None and move.reply.chart is not None
