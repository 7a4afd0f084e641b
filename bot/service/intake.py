"""Updates as they arrive: sorted into lanes, counted against their sender, and stored."""

import json
import math
import time
from collections.abc import Callable, Container, Sequence
from typing import Any

from cachetools import TTLCache
from telegram import Bot, Update

from bot.service.handlers import concerns_us
from bot.service.metrics import Metrics
from bot.service.rates import Buckets
from bot.store.inbox import Entry, Inbox

# Inline queries have a queue of their own, so that they never wait behind a chart.
CHATS, INLINE = "chats", "inline"
MAX_BACKLOG = 10_000  # beyond it, updates wait on Telegram's side
# A group is answered more slowly than one may ask, so a rate alone would not bound the wait.
MAX_SENDER_BACKLOG = 200
SENDER_BURST = 100
_KEYSTROKE_BURST = 300
_FAILURE_SECONDS = 10
_CALM_SECONDS = 60  # this long within the limit ends a flood


class MalformedError(Exception):
    pass


class Intake:
    def __init__(self, bot: Bot, inbox: Inbox, metrics: Metrics, wake: Callable[[str], None]):
        self.hogs: Container[int] = ()  # senders with their share of the inbox used up
        self._bot = bot
        self._inbox = inbox
        self._metrics = metrics
        self._wake = wake
        self._failed_at = -math.inf
        self._allowance = {CHATS: Buckets(SENDER_BURST, 1), INLINE: Buckets(_KEYSTROKE_BURST, 10)}
        self._warned: TTLCache[int, bool, float] = TTLCache(2_000, _CALM_SECONDS)

    @property
    def is_failing(self) -> bool:
        """This lapses by itself: a balancer sends nothing more to a replica that is unwell."""
        return time.monotonic() - self._failed_at < _FAILURE_SECONDS

    def read(self, data: Any) -> Entry | None:
        """None for an update that is not meant for this bot."""
        try:
            update = Update.de_json(data, self._bot)
            number = _identifier(update.update_id)
            if not concerns_us(update, self._bot):
                return None
            queue = INLINE if update.inline_query else CHATS
            lane, sender = _lane(update), _sender(update)
            return Entry(number, queue, lane, sender, json.dumps(data), False, time.time())
        except Exception as error:  # de_json checks nothing, and fails in any way on a bad shape
            raise MalformedError from error

    async def store(self, entries: Sequence[Entry]) -> None:
        """Once this returns, the updates may be confirmed to Telegram."""
        admitted = [kept for entry in entries if (kept := self._admit(entry))]
        added: list[Entry] = []
        try:
            if admitted:
                added = await self._inbox.add(admitted)
                self._failed_at = -math.inf
        except Exception:
            self._failed_at = time.monotonic()
            raise
        finally:
            # A repeat, or a delivery that the database failed, is not the sender's doing.
            for entry in set(admitted).difference(added):
                if entry.over_limit:
                    self._warned.pop(entry.sender_id, None)
                else:
                    self._allowance[entry.queue].give_back(entry.sender_id)
        self._metrics.updates.inc(len(added))
        for queue in {entry.queue for entry in added}:
            self._wake(queue)

    def _admit(self, entry: Entry) -> Entry | None:
        allowance, sender = self._allowance[entry.queue], entry.sender_id
        if not allowance.take(sender) and sender not in self.hogs:
            return entry
        allowance.give_back(sender)
        self._metrics.limited.inc()
        if entry.queue == INLINE:
            return None
        warned, self._warned[sender] = sender in self._warned, True
        return None if warned else entry._replace(over_limit=True, lane=None)


def _lane(update: Update) -> str:
    inline = update.callback_query or update.chosen_inline_result
    if inline and inline.inline_message_id:
        return f"inline {inline.inline_message_id!a}"
    if update.guest_message or update.effective_chat is None:
        return f"{'typing' if update.inline_query else 'guest'} {_sender(update)}"
    return f"chat {_identifier(update.effective_chat.id)}"


def _sender(update: Update) -> int:
    """Anonymous admins and channels share one stand-in user, so their chat counts instead."""
    message = None if update.callback_query else update.effective_message
    sender = (message and message.sender_chat) or update.effective_user or update.effective_chat
    return _identifier(sender.id) if sender else 0


def _identifier(value: object) -> int:
    if type(value) is not int or abs(value) >= 2**63:
        raise MalformedError
    return value
