"""Warm worker processes, each replaced on its own when it dies or hangs.

`ProcessPoolExecutor` breaks as a whole when one worker dies, cannot stop a hung one, and leaves
its workers behind when the parent is killed.
"""

import asyncio
import logging
import os
import pickle
import sys
import time
from asyncio.subprocess import PIPE, Process
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Self, TypeVar

from bot.service import worker
from bot.service.logs import describe
from bot.service.retries import back_off

T = TypeVar("T")
log = logging.getLogger(__name__)

_JOB_SECONDS = 20
_WARM_UP_SECONDS = 120  # the first start builds matplotlib's font list
_TRIES = 3
_DEATHS = (EOFError, OSError)  # a time-out is an OSError too
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


class WorkerError(Exception):
    pass


@dataclass
class _Job:
    due: float
    call: bytes
    outcome: asyncio.Future[tuple[bool, Any]]
    tries: int = 0

    def __lt__(self, other: Self) -> bool:
        return self.due < other.due


class Pool:
    def __init__(self, size: int, warm_up: Callable[[], None]) -> None:
        self.warm = asyncio.Event()  # set once every worker is ready
        self.is_broken = False  # workers do not start
        self._size = size
        self._warm_up = warm_up
        self._ready = 0
        self._jobs = asyncio.PriorityQueue[_Job]()  # one at most for each update in hand

    async def __aenter__(self) -> Self:
        self._keepers = [asyncio.create_task(self._keep_worker()) for _ in range(self._size)]
        return self

    async def __aexit__(self, *_: object) -> None:
        for keeper in self._keepers:
            keeper.cancel()
        await asyncio.wait(self._keepers)

    async def run(self, function: Callable[..., T], *arguments: object, yields: float = 0) -> T:
        """A long job lets quicker ones go first, if they come within `yields` seconds."""
        if self.is_broken:
            raise WorkerError
        call = worker.framed((function, arguments))
        job = _Job(time.monotonic() + yields, call, asyncio.Future())
        self._jobs.put_nowait(job)
        succeeded, value = await job.outcome
        if not succeeded:
            log.error("A worker failed:\n%s", value)
            raise WorkerError
        result: T = value
        return result

    async def _keep_worker(self) -> None:
        delays, failures = back_off(), 0
        while True:
            try:
                await self._run_worker()
                log.warning("A worker died or hung; starting another")
                delays, failures = back_off(), 0
            except (*_DEATHS, WorkerError) as error:
                if not self.is_broken:
                    log.error("A worker could not start (%s); retrying", describe(error))
                failures += 1
                if failures >= _TRIES and not self._ready:
                    self.is_broken = True
                    self._fail_waiting()
                await asyncio.sleep(next(delays))

    async def _run_worker(self) -> None:
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-m", worker.__name__),
            stdin=PIPE,
            stdout=PIPE,
            env=os.environ | _ONE_THREAD,
            limit=2**20,
        )
        try:
            warm_up = worker.framed((self._warm_up, ()))
            warmed, failure = await _exchange(process, warm_up, _WARM_UP_SECONDS)
            if not warmed:
                log.error("A worker failed to warm up:\n%s", failure)
                raise WorkerError
            await self._serve(process)
        finally:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()

    async def _serve(self, process: Process) -> None:
        """Until the process dies, be it busy or idle."""
        feeding = asyncio.create_task(self._feed(process))
        death = asyncio.create_task(process.wait())
        self._ready += 1
        self.is_broken = False
        if self._ready == self._size:
            self.warm.set()
        try:
            await asyncio.wait((feeding, death), return_when=asyncio.FIRST_COMPLETED)
        finally:
            self._ready -= 1
            feeding.cancel()
            death.cancel()

    async def _feed(self, process: Process) -> None:
        with suppress(*_DEATHS):
            while True:
                job = await self._jobs.get()
                outcome = None
                try:
                    job.tries += 1
                    outcome = await _exchange(process, job.call, _JOB_SECONDS)
                finally:
                    if outcome is None and job.tries < _TRIES:
                        self._jobs.put_nowait(job)
                    elif not job.outcome.done():
                        job.outcome.set_result(outcome or (False, "it died at every try"))

    def _fail_waiting(self) -> None:
        while not self._jobs.empty():
            if not (outcome := self._jobs.get_nowait().outcome).done():
                outcome.set_result((False, "none could start"))


async def _exchange(process: Process, call: bytes, seconds: float) -> tuple[bool, Any]:
    assert process.stdin is not None and process.stdout is not None
    async with asyncio.timeout(seconds):
        process.stdin.write(call)
        (length,) = worker.LENGTH.unpack(await process.stdout.readexactly(worker.LENGTH.size))
        outcome: tuple[bool, Any] = pickle.loads(await process.stdout.readexactly(length))
    return outcome
