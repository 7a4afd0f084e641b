"""`fvbot chat`: the same conversation in a terminal. Buttons are numbered, charts become files."""

import asyncio
import sys
import time
from collections.abc import Callable
from contextlib import AsyncExitStack, suppress
from itertools import count
from pathlib import Path
from typing import TypeVar

from bot.conversation.conversation import Conversation
from bot.conversation.doors import Sent, Speaker, Tap, Utterance
from bot.conversation.turn import Services, one_line
from bot.replies.dialogue import remarks
from bot.replies.reply import Reply
from bot.store.database import Database, open_database
from bot.store.memory import Memory
from bot.store.shelf import Shelf
from core.requests import Request

T = TypeVar("T")

_FOLDER = Path("fvbot-files")
_SPEAKER = Speaker(chat_id=0, person_id=0)  # no Telegram chat has this id
_GOODBYES = ("quit", "exit", "/quit", "/exit", "bye")


def chat(database_url: str) -> None:
    """Input is read outside the event loop, where Ctrl-C can interrupt it."""
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() line editing and history)
    if hasattr(sys.stdin, "reconfigure"):
        sys.stdin.reconfigure(errors="replace")
    with asyncio.Runner() as runner:
        stack = AsyncExitStack()
        try:
            database = runner.run(stack.enter_async_context(open_database(database_url)))
            terminal = _Terminal(database)
            runner.run(terminal.greet())
            while (line := _read_line()).casefold() not in _GOODBYES:
                if line:
                    runner.run(terminal.take(line))
        finally:
            runner.run(stack.aclose())


def _read_line() -> str:
    try:
        line = input("> ").strip()
    except EOFError:
        line = _GOODBYES[0]
    if not sys.stdin.isatty():
        print(one_line(line))
    return line


async def _at_once(
    request: Request | None, function: Callable[..., T], *args: object, heavy: bool = False
) -> T:
    return function(*args)


class _Terminal:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._memory = Memory(database)
        self._conversation = Conversation(Services(self._memory, Shelf(database), _at_once))
        self._ids = count(time.time_ns() // 1000)  # past those of earlier runs
        self._buttons: dict[str, Tap] = {}
        self._chart: object = None

    async def greet(self) -> None:
        await self._memory.expire()
        print(remarks.terminal_greeting(f"./{_FOLDER}"), end="\n\n")
        await self.take("/start")

    async def take(self, line: str) -> None:
        if tap := self._buttons.get(line):
            await self._conversation.tap(_SPEAKER, tap, self)
        elif line.startswith("#"):
            await self.notify(remarks.NO_SUCH_BUTTON)
        else:
            await self._conversation.hear(_SPEAKER, Utterance(next(self._ids), line), self)

    async def send(self, reply: Reply) -> Sent:
        return await self.edit(next(self._ids), reply, has_media=False)

    async def edit(self, message_id: int, reply: Reply, has_media: bool) -> Sent:
        print(reply.text)
        try:
            self._save_files(reply)
        except OSError as error:
            print(remarks.cannot_write(str(_FOLDER), error.strerror))
        if reply.buttons:
            self._buttons.clear()
        for row in reply.buttons:
            labels = []
            for button in row:
                number = f"#{len(self._buttons) + 1}"
                self._buttons[number] = Tap(button.data or "", message_id)
                labels.append(f"[{number} {button.label}]")
            print(*labels)
        print()
        return Sent(_SPEAKER.chat_id, message_id, has_media=False)

    async def notify(self, notice: str | None = None, link: str | None = None) -> None:
        if notice:
            print(notice, end="\n\n")

    async def is_admin(self) -> bool:
        return True

    async def erase_updates(self) -> None:
        await self._database.scrub()

    def _save_files(self, reply: Reply) -> None:
        if reply.document:
            path = _unused(Path(reply.document.name))
            path.write_bytes(reply.document.content)
            print(f"→ {path}")
        if reply.chart and reply.chart != self._chart:
            from bot.charts.files import save_chart  # matplotlib is slow to load

            save_chart(reply.chart, path := _unused(Path("chart.jpg")))
            self._chart = reply.chart
            print(f"→ {path}")


def _unused(name: Path) -> Path:
    _FOLDER.mkdir(exist_ok=True)
    paths = (_FOLDER / f"{name.stem}-{number}{name.suffix}" for number in count(1))
    return next(path for path in paths if not path.exists())
