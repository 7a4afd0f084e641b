"""Charts as Telegram takes them: drawn and uploaded once, then named by their file_id."""

import hashlib
import logging
from collections.abc import Awaitable, Callable
from typing import TypeVar

from cachetools import LRUCache
from telegram import InputFile, Message
from telegram.error import BadRequest

from bot.charts.spec import Chart
from bot.service import worker
from bot.service.logs import describe
from bot.service.metrics import Metrics
from bot.service.pool import Pool, WorkerError
from bot.service.retries import Unavailable

T = TypeVar("T")
Photo = str | bytes
log = logging.getLogger(__name__)


class Pictures:
    def __init__(self, pool: Pool, metrics: Metrics) -> None:
        self._pool = pool
        self._metrics = metrics
        self._file_ids: LRUCache[bytes, str] = LRUCache(1_000)

    async def show(self, chart: Chart, deliver: Callable[[Photo], Awaitable[T]]) -> T | None:
        """None if the picture cannot be shown, and the words must go alone."""
        key = hashlib.blake2b(repr(chart).encode(), digest_size=16).digest()
        if file_id := self._file_ids.get(key):
            try:
                return await deliver(file_id)
            except (BadRequest, Unavailable):
                self._file_ids.pop(key, None)
        try:
            shown = await deliver(await self._pool.run(worker.draw, chart))
        except (BadRequest, Unavailable, WorkerError) as error:
            self._metrics.errors.labels("chart").inc()
            log.info("A chart was left out (%s)", describe(error))
            return None
        if isinstance(shown, Message) and shown.photo:
            self._file_ids[key] = shown.photo[-1].file_id
        return shown


def upload(photo: Photo, *, attach: bool = False) -> str | InputFile:
    return photo if isinstance(photo, str) else InputFile(photo, "chart.jpg", attach=attach)
