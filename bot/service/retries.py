"""Which failures are tried again, and when."""

import logging
import random
from collections.abc import Awaitable, Callable, Iterator
from datetime import timedelta
from typing import TypeVar

from telegram import Bot
from telegram.error import (
    BadRequest,
    Forbidden,
    InvalidToken,
    NetworkError,
    RetryAfter,
    TelegramError,
)

from bot.service.logs import describe
from bot.service.metrics import Metrics
from bot.service.slots import pause

T = TypeVar("T")
log = logging.getLogger(__name__)

PATIENCE_SECONDS = 15
_CLOSED_CHAT = (
    "chat not found",
    "chat_restricted",
    "chat_write_forbidden",
    "have no rights to send",
    "need administrator rights",
    "not enough rights to send text",
    "peer_id_invalid",
    "thread not found",
    "topic_closed",
    "topic_deleted",
)


class Undeliverable(Exception):
    """Blocked, kicked or muted: nothing can be sent there, so nothing is tried again."""


class Unavailable(Exception):
    """Telegram is up, yet this one call keeps failing."""


def back_off(longest: float = 4) -> Iterator[float]:
    """Growing delays, spread a little so that waiting chats do not all return at once."""
    delay = 0.25
    while True:
        yield delay * random.uniform(0.8, 1.2)
        delay = min(delay * 2, longest)


def seconds_asked(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


def says(error: BadRequest, *phrases: str) -> bool:
    return any(phrase in error.message.lower() for phrase in phrases)


class Retries:
    def __init__(self, bot: Bot, metrics: Metrics) -> None:
        self._bot = bot
        self._metrics = metrics
        self.outage = False  # Telegram cannot be reached, or no longer takes the token

    async def call(self, request: Callable[[], Awaitable[T]], patience: float | None = None) -> T:
        """Waits out every 429 and any outage; other failures for `patience` seconds of delays."""
        delays, waited = back_off(), 0.0
        while True:
            try:
                result = await request()
            except RetryAfter as error:
                self._metrics.errors.labels("flood_control").inc()
                await pause(seconds_asked(error))
            except Forbidden as error:
                raise Undeliverable from error
            except BadRequest as error:  # before NetworkError, of which it is a subclass
                if says(error, *_CLOSED_CHAT):
                    raise Undeliverable from error
                raise
            except (NetworkError, InvalidToken) as error:  # the latter is any 401 or 404
                self._metrics.errors.labels("network").inc()
                if not waited:
                    log.warning("Telegram did not take a call (%s); retrying", describe(error))
                if waited >= (patience or PATIENCE_SECONDS):
                    self.outage = not await self._telegram_is_up()
                    if not self.outage:
                        raise Unavailable from error
                    waited = 0
                waited += (delay := next(delays))
                await pause(delay)
            else:
                self.outage = False
                return result

    async def _telegram_is_up(self) -> bool:
        try:
            await self._bot.get_me()
        except TelegramError:
            return False
        return True
