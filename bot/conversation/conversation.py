"""Each message or tap: recall, decide, deliver, record.

Nothing that a later follow-up builds on is written until the reply is out, and a recorded message
is not answered again. So handling an update a second time never applies a change twice.
"""

import asyncio
import logging
from dataclasses import replace

from bot.conversation import commands, taps
from bot.conversation.doors import Door, Place, Sent, Speaker, Tap, Utterance
from bot.conversation.turn import Move, Services, Turn
from bot.replies.dialogue import keeping, remarks, settings
from bot.replies.dialogue.actions import Action, Verb, digest, unpack
from bot.replies.reply import Reply
from bot.store.memory import Context, Exchange, Recollection

log = logging.getLogger(__name__)

_WRITE_TRIES = 1200  # half a second apart
_COMMON = (Verb.HELP, Verb.SETTINGS)
_PERSONAL = (Verb.PLANS, Verb.PRUNE_PLANS, Verb.OPEN_PLAN, Verb.DELETE_PLAN, Verb.FORGET)


class Conversation:
    def __init__(self, services: Services) -> None:
        self._services = services

    async def hear(self, speaker: Speaker, said: Utterance, door: Door) -> None:
        quoted_id = said.quote.message_id if said.quote else None
        recalled = await self._recall(speaker, said.message_id, quoted_id)
        earlier, fingerprint = recalled.answered, digest(said.text, 4)
        if earlier and earlier.fingerprint == fingerprint:
            return
        context = earlier.before if earlier else await self._context(speaker, said, recalled)
        turn = Turn.begin(self._services, speaker, recalled.preferences, context)
        command, rest = commands.split(said.text)
        if command == "settings" and rest and not await _may_manage(speaker, door):
            move = Move(Reply(settings.ADMINS_ONLY))
        else:
            move = await commands.on_text(turn, said.text)
        old = Sent(speaker.chat_id, earlier.answer_id, earlier.has_media) if earlier else None
        if sent := await _deliver(turn, move, door, old):
            exchange = _exchange(turn, move, sent, recalled)
            if sent.chat_id == speaker.chat_id:
                exchange = exchange._replace(question_id=said.message_id, fingerprint=fingerprint)
            await self._record(exchange, old)

    async def tap(self, speaker: Speaker, tap: Tap, door: Door) -> None:
        action = unpack(tap.data)
        if action is None:
            return await door.notify(remarks.STALE_BUTTON)
        recalled = await self._recall(speaker, quoted_id=tap.message_id)
        owner = await _owner(speaker, recalled.quoted, door)
        if refusal := await _refusal(action, speaker, owner, door):
            return await door.notify(refusal)
        if owner and owner != speaker:
            recalled = await self._recall(owner, quoted_id=tap.message_id)
        context = recalled.last.after if recalled.last else Context()
        turn = Turn.begin(self._services, owner or speaker, recalled.preferences, context)
        tapped = Sent(speaker.chat_id, tap.message_id, tap.has_media)
        if owner is None and speaker.place is Place.CHANNEL:
            return await taps.open_privately(turn, action, door)
        move = await taps.on_action(turn, action)
        await door.notify(move.notice)
        if move.anew or not (owner or action.verb in _COMMON):
            return await self._post(turn, move, door, recalled, named=owner is None)
        return await self._change(turn, move, door, recalled, tapped)

    async def _post(
        self, turn: Turn, move: Move, door: Door, recalled: Recollection, named: bool
    ) -> None:
        if move.reply is None:
            return
        if named:
            move = replace(move, reply=remarks.for_tapper(turn.speaker.name, move.reply))
        if sent := await _deliver(turn, move, door, None):
            await self._record(_exchange(turn, move, sent, recalled), None)

    async def _change(
        self, turn: Turn, move: Move, door: Door, recalled: Recollection, tapped: Sent
    ) -> None:
        sent = await _deliver(turn, move, door, tapped)
        if sent is None or move.context is None:
            return
        exchange = _exchange(turn, move, sent, recalled)
        if old := recalled.quoted:
            exchange = exchange._replace(
                question_id=old.question_id, fingerprint=old.fingerprint, before=old.before
            )
        await self._record(exchange, tapped)

    async def _recall(
        self, speaker: Speaker, question_id: int | None = None, quoted_id: int | None = None
    ) -> Recollection:
        return await self._services.memory.recall(
            speaker.chat_id, speaker.person_id, speaker.topic, question_id, quoted_id
        )

    async def _context(self, speaker: Speaker, said: Utterance, recalled: Recollection) -> Context:
        """That of the message replied to, or else the speaker's last."""
        quoted = recalled.quoted
        if quoted and quoted.person_id == speaker.person_id:
            return quoted.after
        if quoted and quoted.position and not quoted.after.awaiting:
            return Context(quoted.after.plan)  # someone else's answer, never their open question
        if not quoted and said.quote and said.quote.from_bot:
            return await taps.plan_in_buttons(self._services, said.quote)
        return recalled.last.after if recalled.last and not said.edited else Context()

    async def _record(self, exchange: Exchange, old: Sent | None) -> None:
        """Tried again by itself, since starting over would send the reply twice."""
        replaces = old.message_id if old else None
        for tries in range(_WRITE_TRIES):
            try:
                return await self._services.memory.record(exchange, replaces)
            except Exception as error:
                if not tries:
                    log.error(
                        "An answer could not be recorded (%s); retrying", type(error).__name__
                    )
                await asyncio.sleep(0.5)
        return await self._services.memory.record(exchange, replaces)


async def _deliver(turn: Turn, move: Move, door: Door, old: Sent | None) -> Sent | None:
    """Shows the reply, in place of an `old` one. Returns the message to remember, if any."""
    if move.reply is None:
        return old
    if move.erased:
        await door.erase_updates()
    await turn.keep_phrases()
    reply = move.reply
    if turn.speaker.place is Place.CHANNEL:  # it has no reply box
        reply = replace(reply, asks_reply=False)
    if old and not reply.document:
        sent = await door.edit(old.message_id, reply, old.has_media)
    else:
        sent = await door.send(reply)
    return None if move.erased else sent


def _exchange(turn: Turn, move: Move, sent: Sent, recalled: Recollection) -> Exchange:
    following = recalled.last.position + 1 if recalled.last else 1
    return Exchange(
        chat_id=sent.chat_id,
        answer_id=sent.message_id,
        person_id=turn.speaker.person_id,
        topic=turn.speaker.topic,
        position=following if move.context else 0,
        question_id=None,
        fingerprint=None,
        has_media=sent.has_media,
        before=turn.context,
        after=move.context or turn.context,
    )


async def _may_manage(speaker: Speaker, door: Door) -> bool:
    return speaker.person_id == speaker.chat_id or await door.is_admin()


async def _owner(speaker: Speaker, tapped: Exchange | None, door: Door) -> Speaker | None:
    """As whom the speaker may change the message. Admins own what was asked in the chat's name."""
    if speaker.place is Place.PRIVATE or (tapped and tapped.person_id == speaker.person_id):
        return speaker
    anonymous = speaker.place is Place.CHANNEL or (tapped and tapped.person_id == speaker.chat_id)
    if anonymous and await door.is_admin():
        return replace(speaker, person_id=speaker.chat_id)
    return None


async def _refusal(
    action: Action, speaker: Speaker, owner: Speaker | None, door: Door
) -> str | None:
    if action.verb is Verb.SETTINGS and not await _may_manage(speaker, door):
        return settings.ADMINS_ONLY
    return keeping.NOT_YOURS if owner is None and action.verb in _PERSONAL else None
