"""The webhook, /healthz and /metrics."""

import asyncio
import hmac
import json
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from pydantic import SecretStr
from yarl import URL

from bot.service.intake import MalformedError
from bot.service.logs import describe
from bot.service.metrics import Metrics
from bot.settings import Settings, SetupError

log = logging.getLogger(__name__)

MAX_BODY_BYTES = 2**20
_SECONDS = 20  # to read a body, and again to store it; Telegram waits for 60


class NotNowError(Exception):
    """Starting, stopping or full: Telegram should try again."""


class Routes:
    def __init__(
        self,
        settings: Settings,
        metrics: Metrics,
        problems: Callable[[], list[str]],
        accept: Callable[[object], Awaitable[None]],
    ) -> None:
        self._settings = settings
        self._metrics = metrics
        self._problems = problems
        self._accept = accept

    @asynccontextmanager
    async def served(self) -> AsyncIterator[None]:
        host, port = self._settings.listen_host, self._settings.listen_port
        app = web.Application(client_max_size=MAX_BODY_BYTES)
        app.router.add_get("/healthz", self._health)
        if self._settings.metrics_token:
            app.router.add_get("/metrics", self._report)
        if self._settings.webhook_url:
            app.router.add_post(URL(self._settings.webhook_url).path, self._webhook)
        runner = web.AppRunner(app, access_log=None, auto_decompress=False, shutdown_timeout=1)
        await runner.setup()
        try:
            if port is not None:
                await _listen(runner, host, port)
            yield
        finally:
            await runner.cleanup()

    async def _health(self, _: web.Request) -> web.Response:
        problems = self._problems()
        status = 503 if problems else 200
        return web.json_response({"ok": not problems, "problems": problems}, status=status)

    async def _report(self, request: web.Request) -> web.Response:
        presented = request.headers.get("Authorization", "").removeprefix("Bearer ")
        if not _matches(presented, self._settings.metrics_token):
            raise web.HTTPUnauthorized(headers={"WWW-Authenticate": "Bearer"})
        body = generate_latest(self._metrics.registry)
        return web.Response(body=body, headers={"Content-Type": CONTENT_TYPE_LATEST})

    async def _webhook(self, request: web.Request) -> web.Response:
        presented = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not _matches(presented, self._settings.webhook_secret):
            raise web.HTTPForbidden
        try:
            async with asyncio.timeout(_SECONDS):
                update = json.loads(await request.read())
        except (ValueError, RecursionError, OSError, web.RequestPayloadError):
            raise web.HTTPBadRequest from None
        try:
            async with asyncio.timeout(_SECONDS):
                await self._accept(update)
        except MalformedError:
            raise web.HTTPBadRequest from None
        except NotNowError:
            raise web.HTTPServiceUnavailable from None
        except Exception as error:
            self._metrics.errors.labels("database").inc()
            log.error("An update could not be stored (%s); Telegram will retry", describe(error))
            raise web.HTTPServiceUnavailable from None
        return web.Response()


async def _listen(runner: web.AppRunner, host: str, port: int) -> None:
    try:
        await web.TCPSite(runner, host, port).start()
    except (OSError, UnicodeError) as error:
        raise SetupError(f"cannot listen on LISTEN_HOST {host}, PORT {port}: {error}") from None


def _matches(presented: str, secret: SecretStr | None) -> bool:
    return secret is not None and hmac.compare_digest(
        presented.encode(errors="replace"), secret.get_secret_value().encode()
    )
