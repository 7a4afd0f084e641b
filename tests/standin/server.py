"""A strict stand-in for the Bot API: HTTP on loopback, updates, and injected faults.

It runs on a thread of its own, so that tests can be plain, blocking code.
"""

import asyncio
import math
import random
import re
import socket
import threading
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count

import aiohttp
from aiohttp import web

from tests.standin import rules
from tests.standin.chats import BOT
from tests.standin.methods import Methods
from tests.standin.rules import Refusal, Violation, require

TOKEN = f"{BOT['id']}:AAStandInToken_0123456789-abcdefghijk"
ALWAYS = math.inf


@dataclass
class Call:
    method: str
    fields: dict = field(repr=False)
    status: int | None = None  # None while it is held, and if its connection was cut
    at: float = field(default_factory=time.monotonic)


@dataclass(eq=False)
class Fault:
    methods: str  # a regular expression
    status: int | None = None  # refuse with this
    description: str = "Injected"
    retry_after: int | None = None
    delay: float = 0  # hold the call first
    page: bool = False  # refuse as a proxy would: a 403 in HTML
    cut: bool = False  # drop the connection
    after: bool = False  # do all that only after carrying the call out
    chat: int | None = None
    containing: str = ""
    times: float = 1
    chance: float = 1
    hits: int = 0

    def strikes(self, call):
        return (
            self.hits < self.times
            and re.fullmatch(self.methods, call.method)
            and self.chat in (None, call.fields.get("chat_id"))
            and self.containing in call.fields.get("text", call.fields.get("caption", ""))
            and random.random() < self.chance
        )

    def end(self):
        """Also lets go of the calls that it holds."""
        self.times = self.delay = 0


class Server(Methods):
    def __init__(self):
        super().__init__()
        self.calls: list[Call] = []
        self.faults: list[Fault] = []
        self.violations: list[str] = []
        self.pending: list[dict] = []  # updates that the bot has not confirmed
        self.webhook: dict | None = None
        self.replicas: list[str] = []  # if given, they take turns in place of the webhook's URL
        self.allowed_updates: list[str] = []
        self._update_ids = count(500_000)
        self._turns = count()
        self._polls = 0
        self._arrival = asyncio.Event()
        self._lanes = defaultdict(asyncio.Lock)
        self._deliveries = set()
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._socket = socket.create_server(("127.0.0.1", 0), backlog=512)
        self.url = f"http://127.0.0.1:{self._socket.getsockname()[1]}"

    def __enter__(self):
        self._thread.start()
        self._run(self._open())
        return self

    def __exit__(self, *_):
        self._run(self._close())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def fail(self, methods, status=None, **how):
        self.faults.append(fault := Fault(methods, status, **how))
        return fault

    def called(self, methods, chat=None):
        return [
            call
            for call in self.calls
            if re.fullmatch(methods, call.method) and chat in (None, call.fields.get("chat_id"))
        ]

    def numbered(self, update):
        return {"update_id": next(self._update_ids)} | update

    def push(self, update):
        """Delivers an update. Push the result again to deliver it twice."""
        update = update if "update_id" in update else self.numbered(update)
        if not self.allowed_updates or update.keys() & self.allowed_updates:
            self._run(self._enqueue(update))
        return update

    def _run(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    async def _open(self):
        app = web.Application(client_max_size=50 * 2**20)
        app.router.add_post("/bot{token}/{method}", self._handle)
        self._client = aiohttp.ClientSession()
        self._runner = web.AppRunner(
            app, access_log=None, shutdown_timeout=0.1, handler_cancellation=True
        )
        await self._runner.setup()
        await web.SockSite(self._runner, self._socket).start()

    async def _close(self):
        for delivery in self._deliveries:
            delivery.cancel()
        await self._client.close()
        await self._runner.cleanup()

    async def _handle(self, request):
        try:
            form = await request.post()
        except (ValueError, OSError):  # the bot was killed half-way through
            return web.Response(status=400)
        form = {name: _value(part) for name, part in form.items()}
        self.calls.append(call := Call(request.match_info["method"], {}))
        try:
            if request.match_info["token"] != TOKEN:
                raise Refusal("Unauthorized", 401)
            fields = rules.decoded(call.method, form)
            call.fields = {k: "upload" if isinstance(v, tuple) else v for k, v in fields.items()}
            body = {"ok": True, "result": await self._perform(request, call, fields)}
        except Refusal as refusal:
            if isinstance(refusal, Violation):
                self.violations.append(f"{call.method}: {refusal} in {call.fields}")
            body = refusal.body
        if request.transport and not request.transport.is_closing():
            call.status = body.get("error_code", 200)
        return web.json_response(body, status=call.status or 500)

    async def _perform(self, request, call, fields):
        fault = next((fault for fault in self.faults if fault.strikes(call)), None)
        if fault and not fault.after:
            await _suffer(fault, request)
        result = getattr(self, re.sub("([A-Z])", r"_\1", call.method).lower())(**fields)
        result = await result if asyncio.iscoroutine(result) else result
        if fault and fault.after:
            await _suffer(fault, request)
        return result

    async def get_updates(self, offset=0, limit=100, timeout=0, allowed_updates=None):  # noqa: ASYNC109
        if self.webhook:
            raise Refusal("Conflict: can't use getUpdates method while webhook is active", 409)
        if allowed_updates is not None:
            self.allowed_updates = allowed_updates
        self.pending[:] = [u for u in self.pending if u["update_id"] >= offset]
        self._polls = this_poll = self._polls + 1
        self._announce()
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout):
                while not self.pending and self._polls == this_poll:
                    await self._arrival.wait()
        if self._polls != this_poll:
            raise Refusal("Conflict: terminated by other getUpdates request", 409)
        return self.pending[:limit]

    def set_webhook(self, url, secret_token=None, allowed_updates=None, **fields):
        require(url.startswith("http://127.0.0.1:"), "bad webhook: the stand-in stays on loopback")
        require(re.fullmatch(r"[\w-]{1,256}", secret_token or "-"), "secret token is invalid")
        was_polled = self.webhook is None
        self.delete_webhook(**fields)
        self.webhook = {"url": url, "secret": secret_token}
        if allowed_updates is not None:
            self.allowed_updates = allowed_updates
        for update in self.pending if was_polled else ():
            self._send_to_webhook(update)
        return True

    def delete_webhook(self, drop_pending_updates="false", **_):
        require(drop_pending_updates != "true", "waiting questions would be lost")
        self.webhook = None
        return True

    async def _enqueue(self, update):
        self.pending.append(update)
        self._announce()
        if self.webhook:
            self._send_to_webhook(update)

    def _announce(self):
        self._arrival.set()
        self._arrival = asyncio.Event()

    def _send_to_webhook(self, update):
        self._deliveries.add(delivery := asyncio.create_task(self._deliver(update)))
        delivery.add_done_callback(self._deliveries.discard)

    async def _deliver(self, update):
        """Until it is taken, holding back the later updates of its chat."""
        chat = update.get("message", {}).get("chat", {}).get("id")
        async with self._lanes[chat]:
            while self.webhook:
                urls = self.replicas or [self.webhook["url"]]
                url = urls[next(self._turns) % len(urls)]
                secret = {"X-Telegram-Bot-Api-Secret-Token": self.webhook["secret"]}
                with suppress(aiohttp.ClientError):
                    async with self._client.post(url, json=update, headers=secret) as response:
                        if response.status == 200:
                            self.pending.remove(update)
                            return
                await asyncio.sleep(0.2)


def _value(part):
    if isinstance(part, web.FileField):
        with part.file as file:
            return part.filename, file.read()
    return part


async def _suffer(fault, request):
    fault.hits += 1
    since = time.monotonic()
    while time.monotonic() - since < fault.delay:  # noqa: ASYNC110
        await asyncio.sleep(0.02)
    if fault.cut:
        request.transport.abort()
        raise Refusal("Cut", 500)
    if fault.page:
        raise web.HTTPForbidden(text=f"<h1>No access to {request.path}</h1>")
    if fault.status:
        extra = {"retry_after": fault.retry_after} if fault.retry_after else {}
        raise Refusal(fault.description, fault.status, **extra)
