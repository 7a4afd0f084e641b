"""A bound on the updates being answered at once, which is all that a crash can repeat."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from contextvars import ContextVar

_slots: ContextVar["Slots | None"] = ContextVar("slots", default=None)


class Slots:
    def __init__(self, size: int, on_lend: Callable[[], None]) -> None:
        self.holders: set[object] = set()  # tasks
        self.lent = 0  # how many tasks have stepped aside
        self._free = asyncio.Semaphore(size)
        self._on_lend = on_lend

    @asynccontextmanager
    async def held(self) -> AsyncIterator[None]:
        await self._take()
        _slots.set(self)
        try:
            yield
        finally:
            self._give_back()

    @asynccontextmanager
    async def lend(self) -> AsyncIterator[None]:
        self._give_back()
        self.lent += 1
        self._on_lend()
        try:
            yield
        except Exception:
            await self._take()
            raise
        else:
            await self._take()
        finally:
            self.lent -= 1

    async def _take(self) -> None:
        await self._free.acquire()
        self.holders.add(asyncio.current_task())

    def _give_back(self) -> None:
        if (task := asyncio.current_task()) in self.holders:
            self.holders.remove(task)
            self._free.release()


@asynccontextmanager
async def stepping_aside() -> AsyncIterator[None]:
    """Around a long wait: lets another chat use this task's slot, if it has one."""
    slots = _slots.get()
    if slots is not None and asyncio.current_task() in slots.holders:
        async with slots.lend():
            yield
    else:
        yield


async def pause(seconds: float) -> None:
    if seconds > 0:
        async with stepping_aside():
            await asyncio.sleep(seconds)
