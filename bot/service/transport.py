"""python-telegram-bot's requests over aiohttp, which costs a fraction of httpx's CPU."""

from typing import Any
from urllib.request import getproxies

import aiohttp
from telegram import Bot
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

from bot.settings import Settings

# Generous: a send that times out may have arrived, and its retry would then be a second copy.
_TIMEOUT = aiohttp.ClientTimeout(total=60, sock_connect=10, sock_read=30)
_NO_SUCH_BOT = (401, 404)


def make_bot(settings: Settings) -> Bot:
    request = _Request()
    base_url = settings.telegram_api_url.rstrip("/") + "/bot"
    return _Bot(settings.token, base_url=base_url, request=request, get_updates_request=request)


class _Bot(Bot):
    @property
    def username(self) -> str:
        """Telegram always gives one; an emulator may not."""
        return self.bot.username or f"id{self.id}_bot"


class _Request(BaseRequest):
    _session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float | None:
        return _TIMEOUT.sock_read

    async def initialize(self) -> None:
        if self._session is None:
            # Looking for a proxy costs a thread's round trip on every request.
            proxied = bool(getproxies().keys() & {"http", "https"})
            self._session = aiohttp.ClientSession(timeout=_TIMEOUT, trust_env=proxied)

    async def shutdown(self) -> None:
        if self._session is not None:
            await self._session.close()

    async def do_request(
        self, url: str, method: str, request_data: RequestData | None = None, *_: Any, **__: Any
    ) -> tuple[int, bytes]:
        assert self._session is not None
        form = aiohttp.FormData(quote_fields=False)
        if request_data is not None:
            form.add_fields(*request_data.json_parameters.items())
            for field, (name, content, kind) in request_data.multipart_data.items():
                form.add_field(field, content, filename=name, content_type=kind)
        try:
            async with self._session.request(method, url, data=form) as response:
                status, body = response.status, await response.read()
        # These errors can quote the address, and the token is part of it.
        except TimeoutError:
            raise TimedOut from None
        except aiohttp.ClientError as error:
            raise NetworkError(type(error).__name__) from None
        # A proxy's page is not Telegram's word: its 403 must not pass for a block.
        if status not in _NO_SUCH_BOT and not body.lstrip().startswith(b"{"):
            raise NetworkError(f"HTTP {status} without JSON")
        return status, body
