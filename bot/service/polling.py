"""Long polling that confirms an update only after it has been stored."""

import asyncio
import logging
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

from telegram import Bot
from telegram.error import BadRequest, Conflict, RetryAfter

from bot.service.dispatcher import despite_outage
from bot.service.handlers import ALLOWED_UPDATES
from bot.service.intake import Intake, MalformedError
from bot.service.logs import describe
from bot.service.metrics import Metrics
from bot.service.retries import back_off, says, seconds_asked

log = logging.getLogger(__name__)

_WAIT_SECONDS = 20
# Lets an answer reach its worker first, and spares a server that does not hold the poll.
_REST_SECONDS = 0.015


class Poller:
    def __init__(self, bot: Bot, intake: Intake, metrics: Metrics) -> None:
        self.is_failing = False
        self._bot = bot
        self._intake = intake
        self._metrics = metrics
        self._kinds = list(ALLOWED_UPDATES)

    async def run(self, must_wait: Callable[[], bool]) -> None:
        # `get_updates` would fail a whole batch, for ever, over one update that it cannot read.
        warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'")
        offset = None
        while True:
            if must_wait():
                await asyncio.sleep(1)
                continue
            updates = await self._fetch(offset)
            entries = []
            for update in updates:
                try:
                    if entry := self._intake.read(update):
                        entries.append(entry)
                except MalformedError:
                    log.warning("An update could not be read, and is skipped", exc_info=True)
            await despite_outage(partial(self._intake.store, entries), self._metrics)
            # An offset is sent only to confirm: after an idle week, ids may start again below it.
            offset = updates[-1]["update_id"] + 1 if updates else None
            await asyncio.sleep(_REST_SECONDS)

    async def _fetch(self, offset: int | None) -> list[dict[str, Any]]:
        delays = back_off()
        while True:
            # After a failure, ask for an answer at once, to learn early that it is over.
            wait = 0 if self.is_failing else _WAIT_SECONDS
            fields = {"offset": offset, "timeout": wait, "allowed_updates": self._kinds}
            try:
                updates: list[dict[str, Any]] = await self._bot.do_api_request("getUpdates", fields)
            except RetryAfter as error:
                await asyncio.sleep(seconds_asked(error))
            except Exception as error:
                if isinstance(error, BadRequest) and says(error, "allowed_updates"):
                    self._kinds = []  # an older server's default holds all that it knows of ours
                self._note(error)
                await asyncio.sleep(next(delays))
            else:
                if self.is_failing:
                    log.info("Polling works again")
                self.is_failing = False
                return updates

    def _note(self, error: Exception) -> None:
        self._metrics.errors.labels("network").inc()
        if self.is_failing:
            return
        self.is_failing = True
        if isinstance(error, Conflict):
            log.error("Another copy of the bot is polling or has set a webhook (409); retrying")
        else:
            log.warning("Polling failed (%s); retrying", describe(error))
