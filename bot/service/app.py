"""`fvbot run`: puts the parts together, starts them, and stops them in good order."""

import asyncio
import gc
import logging
import re
import signal
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import AsyncExitStack, suppress
from typing import Any

from telegram.error import BadRequest, Forbidden, InvalidToken, RetryAfter, TelegramError

from bot.service import logs, worker
from bot.service.courier import Courier
from bot.service.dispatcher import Dispatcher, despite_outage
from bot.service.handlers import ALLOWED_UPDATES, Handlers
from bot.service.intake import CHATS, INLINE, Intake
from bot.service.metrics import Metrics
from bot.service.polling import Poller
from bot.service.pool import Pool
from bot.service.retries import back_off, seconds_asked
from bot.service.transport import make_bot
from bot.service.upkeep import Upkeep
from bot.service.web import NotNowError, Routes
from bot.settings import Settings, SetupError
from bot.store.database import Database
from bot.store.inbox import Inbox

log = logging.getLogger(__name__)

SLOTS = {CHATS: 12, INLINE: 4}
_WARM_UP_SECONDS = 2  # the longest that new questions wait for the workers
_START_SECONDS = 10
_DRAIN_SECONDS = 5
_SENDING_SECONDS = 20


def run(settings: Settings) -> int:
    """Until SIGTERM or Ctrl-C. Raises SetupError if the operator must change something first."""
    logs.configure(settings)
    try:
        asyncio.run(_Service(settings).run())
    except SetupError:
        raise
    except Exception:
        log.exception("Stopped by an error")
        return 1
    return 0


class _Service:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._metrics = metrics = Metrics()
        self._bot = bot = make_bot(settings)
        self._database = Database(settings.database_url)
        self._inbox = inbox = Inbox(self._database)
        self._charts = Pool(settings.chart_workers, worker.warm_for_charts)
        self._calculations = Pool(1, worker.warm_for_calculations)
        self._courier = Courier(
            bot, self._charts, self._calculations, metrics, settings.chart_chat_id
        )
        self._dispatchers: dict[str, Dispatcher] = {}
        self._intake = Intake(bot, inbox, metrics, lambda queue: self._dispatchers[queue].wake())
        self._upkeep = Upkeep(self._database, self._intake, self._dispatchers.values(), metrics)
        self._poller = Poller(bot, self._intake, metrics)
        self._started = asyncio.Event()
        self._stopping = asyncio.Event()
        self._tasks: list[asyncio.Task[None]] = []

    async def run(self) -> None:
        loop = asyncio.get_running_loop()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(self._stopping.set))
        routes = Routes(self._settings, self._metrics, self._problems, self._accept)
        async with AsyncExitStack() as stack:
            stack.push_async_callback(self._database.close)
            stack.push_async_callback(self._bot.shutdown)
            for part in (self._charts, self._calculations, routes.served()):
                await stack.enter_async_context(part)
            receiving = self._spawn(self._start_and_receive())
            await self._stopping.wait()
            receiving.cancel()
            await self._stop()

    async def _start_and_receive(self) -> None:
        await self._database.migrate()
        await _until_taken(self._bot.initialize)
        handlers = Handlers(self._courier, self._database, self._settings)
        await despite_outage(self._inbox.release_abandoned, self._metrics)
        for queue, slots in SLOTS.items():
            dispatcher = Dispatcher(queue, slots, self._bot, self._inbox, handlers, self._metrics)
            self._dispatchers[queue] = dispatcher
            self._spawn(dispatcher.run())
        self._spawn(self._upkeep.watch())
        self._spawn(self._upkeep.expire(handlers))
        self._spawn(_publish_menu(handlers))
        gc.freeze()  # what was imported stays, so the collector need not look at it again
        with suppress(TimeoutError):
            await asyncio.wait_for(self._charts.warm.wait(), _WARM_UP_SECONDS)
        polls = self._settings.webhook_url is None
        await _until_taken(self._bot.delete_webhook if polls else self._set_webhook)
        self._started.set()
        log.info("@%s is running, by %s", self._bot.username, "polling" if polls else "webhook")
        if polls:
            await self._poller.run(lambda: self._upkeep.inbox_is_full)

    async def _set_webhook(self) -> None:
        url, secret = self._settings.webhook_url, self._settings.webhook_secret
        assert url and secret
        await self._bot.set_webhook(
            url, allowed_updates=ALLOWED_UPDATES, secret_token=secret.get_secret_value()
        )

    async def _accept(self, update: object) -> None:
        with suppress(TimeoutError):  # a refusal would make Telegram back off for longer
            await asyncio.wait_for(self._started.wait(), _START_SECONDS)
        if not self._started.is_set() or self._stopping.is_set() or self._upkeep.inbox_is_full:
            raise NotNowError
        if entry := self._intake.read(update):
            await self._intake.store([entry])

    def _problems(self) -> list[str]:
        if self._stopping.is_set():
            return ["stopping"]
        if not self._started.is_set():
            return ["starting"]
        failing = {
            "database": self._intake.is_failing or not self._upkeep.database_is_up,
            "telegram": self._poller.is_failing or self._courier.retries.outage,
            "workers": self._charts.is_broken or self._calculations.is_broken,
            "backlog": self._upkeep.inbox_is_full,
        }
        return [part for part, fails in failing.items() if fails]

    def _spawn(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        def stop_if_failed(task: asyncio.Task[None]) -> None:
            if not task.cancelled() and task.exception():
                self._stopping.set()

        task = asyncio.create_task(work)
        task.add_done_callback(stop_if_failed)
        self._tasks.append(task)
        return task

    async def _stop(self) -> None:
        dispatchers = self._dispatchers.values()
        with suppress(TimeoutError):
            async with asyncio.timeout(_DRAIN_SECONDS):
                for dispatcher in dispatchers:
                    dispatcher.wake()
                    await dispatcher.idle.wait()
        for task in self._tasks:
            task.cancel()
        outcomes = await asyncio.gather(*self._tasks, return_exceptions=True)
        await asyncio.gather(*(dispatcher.stop(_SENDING_SECONDS) for dispatcher in dispatchers))
        if dispatchers:
            with suppress(Exception):  # the leases then expire by themselves
                await asyncio.wait_for(self._inbox.release_own(), 2)
        for outcome in outcomes:
            if isinstance(outcome, Exception):
                raise outcome
        log.info("Stopped")


async def _until_taken(call: Callable[[], Awaitable[object]]) -> None:
    """A call that the bot cannot start without."""
    delays, first = back_off(), True
    while True:
        try:
            await call()
        except InvalidToken:
            raise SetupError(
                "Telegram rejected TELEGRAM_BOT_TOKEN. Check it with /mybots in @BotFather."
            ) from None
        except (BadRequest, Forbidden) as error:
            reason = re.sub(r"\d+:[\w-]{20,}", "[token]", error.message)
            raise SetupError(f"Telegram refused the set-up: {reason!r}.") from None
        except RetryAfter as error:
            await asyncio.sleep(seconds_asked(error))
        except TelegramError as error:
            if first:
                log.warning("Cannot reach Telegram (%s); retrying", logs.describe(error))
            first = False
            await asyncio.sleep(next(delays))
        else:
            return


async def _publish_menu(handlers: Handlers) -> None:
    try:
        await handlers.register_commands()
    except Exception as error:
        log.warning("The command menu could not be set (%s)", logs.describe(error))
