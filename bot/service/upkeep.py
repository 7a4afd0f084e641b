"""The chores that no update asks for: leases, the backlog's size, and expiry."""

import asyncio
import logging
import time
from collections.abc import Collection

from bot.service.dispatcher import Dispatcher
from bot.service.handlers import Handlers
from bot.service.intake import MAX_BACKLOG, MAX_SENDER_BACKLOG, Intake
from bot.service.metrics import Metrics
from bot.store.database import Database
from bot.store.inbox import LEASE_SECONDS, Inbox

log = logging.getLogger(__name__)

_SILENCE_SECONDS = 5
_EXPIRY_SECONDS = 3600


class Upkeep:
    def __init__(
        self,
        database: Database,
        intake: Intake,
        dispatchers: Collection[Dispatcher],
        metrics: Metrics,
    ) -> None:
        self._database = database
        self._inbox = Inbox(database)
        self._intake = intake
        self._dispatchers = dispatchers
        self._metrics = metrics
        self._backlog = 0
        self._up_since = self._last_write = time.monotonic()

    @property
    def database_is_up(self) -> bool:
        return time.monotonic() - self._last_write < _SILENCE_SECONDS

    @property
    def inbox_is_full(self) -> bool:
        return self._backlog >= MAX_BACKLOG

    async def watch(self) -> None:
        while True:
            try:
                await self._round()
            except Exception:
                self._metrics.errors.labels("database").inc()
                self._last_write = -_SILENCE_SECONDS
            await asyncio.sleep(1)

    async def expire(self, handlers: Handlers) -> None:
        while True:
            try:
                await self._inbox.expire()
                await handlers.expire()
            except Exception:
                log.exception("Old data could not be removed; retrying in an hour")
            await asyncio.sleep(_EXPIRY_SECONDS)

    async def _round(self) -> None:
        await self._inbox.renew([position for d in self._dispatchers for position in d.in_hand])
        if not self.database_is_up:
            self._up_since = time.monotonic()
        self._last_write = time.monotonic()
        # Nobody could renew during an outage: let the living do so before taking their work.
        if self._last_write - self._up_since > LEASE_SECONDS / 2:
            await self._inbox.release_expired()
        self._backlog = await self._inbox.count()
        self._metrics.backlog.set(self._backlog)
        crowded = self._backlog >= MAX_SENDER_BACKLOG
        self._intake.hogs = await self._inbox.senders_with(MAX_SENDER_BACKLOG) if crowded else ()
        if self._backlog:
            for dispatcher in self._dispatchers:
                dispatcher.wake()
        else:
            await self._database.scrub()
