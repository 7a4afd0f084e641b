"""Takes updates from the inbox, and keeps each there until it is answered or given up."""

import asyncio
import json
import logging
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import TypeVar

from telegram import Bot, Update

from bot.service.handlers import Handlers
from bot.service.logs import describe
from bot.service.metrics import Metrics
from bot.service.retries import Unavailable, Undeliverable, back_off
from bot.service.slots import Slots, pause
from bot.store.inbox import Entry, Inbox

T = TypeVar("T")
log = logging.getLogger(__name__)

_TRIES = 3
_MOST_IN_HAND = 256  # with those that wait for Telegram or a calculation
_KEEP_TRYING_SECONDS = 3600


async def despite_outage(operation: Callable[[], Awaitable[T]], metrics: Metrics) -> T:
    """Repeats a database operation for as long as it takes."""
    delays, first = back_off(longest=1), True
    while True:
        try:
            return await operation()
        except Exception as error:
            metrics.errors.labels("database").inc()
            if first:
                log.error("The database failed (%s); retrying", describe(error))
            first = False
            await asyncio.sleep(next(delays))


class Dispatcher:
    def __init__(
        self, queue: str, slots: int, bot: Bot, inbox: Inbox, handlers: Handlers, metrics: Metrics
    ) -> None:
        self.in_hand: dict[int, asyncio.Task[None]] = {}
        self.idle = asyncio.Event()  # nothing in hand, and nothing to claim
        self._queue = queue
        self._size = slots
        self._slots = Slots(slots, self.wake)
        self._bot = bot
        self._inbox = inbox
        self._handlers = handlers
        self._metrics = metrics
        self._woken = asyncio.Event()

    def wake(self) -> None:
        self.idle.clear()
        self._woken.set()

    async def run(self) -> None:
        while True:
            self._woken.clear()
            # Claim in batches, a little ahead of the slots.
            active = len(self.in_hand) - self._slots.lent
            room = min(2 * self._size - active, _MOST_IN_HAND - len(self.in_hand))
            if active <= self._size and room > 0:
                await self._claim(room)
            if not (self.in_hand or self._woken.is_set()):
                self.idle.set()
            await self._woken.wait()

    async def stop(self, seconds: float) -> None:
        """After `run` was cancelled: lets what is being sent finish. The rest stays stored."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while self.in_hand:
                    for task in set(self.in_hand.values()) - self._slots.holders:
                        task.cancel()
                    await asyncio.sleep(0.05)
        for task in self.in_hand.values():
            task.cancel()
        await asyncio.gather(*self.in_hand.values(), return_exceptions=True)

    async def _claim(self, most: int) -> None:
        claimed = await despite_outage(lambda: self._inbox.claim(self._queue, most), self._metrics)
        for position, entry in claimed.items():
            if position not in self.in_hand:
                self._start(position, entry)

    def _start(self, position: int, entry: Entry) -> None:
        def done(_: object) -> None:
            del self.in_hand[position]
            self.wake()

        self.in_hand[position] = asyncio.create_task(self._work(position, entry))
        self.in_hand[position].add_done_callback(done)

    async def _work(self, position: int, entry: Entry) -> None:
        async with self._slots.held():
            settled = await self._answer(position, entry)
            age = time.time() - entry.received_at
            if settled or age > _KEEP_TRYING_SECONDS:
                await despite_outage(lambda: self._inbox.finish(position), self._metrics)
                self._metrics.latency.observe(age)
                log.debug("Update %d took %.0f ms", entry.update_id, age * 1000)
            else:
                delay = min(age / 4, 300)
                await despite_outage(lambda: self._inbox.postpone(position, delay), self._metrics)

    async def _answer(self, position: int, entry: Entry) -> bool:
        """False if neither an answer nor an apology got through, though Telegram is up."""
        act = self._handlers.slow_down if entry.over_limit else self._handlers.handle
        delays = back_off()
        for _ in range(_TRIES):
            try:
                return await self._try(act, entry)
            except Unavailable:
                break
            except Exception:
                self._metrics.errors.labels("handler").inc()
                log.exception("Update %d failed", entry.update_id)
            await pause(next(delays))
            # An outage of the database, however long, uses up only one try.
            await despite_outage(lambda: self._inbox.renew([position]), self._metrics)
        self._metrics.errors.labels("given_up").inc()
        log.error("Update %d is given up", entry.update_id)
        try:
            return await self._try(self._handlers.apologise, entry)
        except Unavailable:
            return False
        except Exception:
            log.exception("The apology for update %d failed", entry.update_id)
            return True

    async def _try(self, act: Callable[[Update], Awaitable[None]], entry: Entry) -> bool:
        try:
            await act(Update.de_json(json.loads(entry.payload), self._bot))
        except Undeliverable:
            self._metrics.errors.labels("undeliverable").inc()
        return True
