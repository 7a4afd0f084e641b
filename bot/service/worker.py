"""What runs in a worker process: pickled calls in on standard input, their results out.

The input closes when the parent dies, however it dies, and that ends the worker. Imports are
made inside the functions, so that each process loads only what its own work needs.
"""

import gc
import os
import pickle
import signal
import struct
import sys
import traceback
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from bot.charts.spec import Chart

LENGTH = struct.Struct("!I")


def framed(value: object) -> bytes:
    data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    return LENGTH.pack(len(data)) + data


def draw(chart: "Chart") -> bytes:
    from bot.charts.draw import render

    return render(chart)


def warm_for_charts() -> None:
    from bot.charts.draw import warm_up

    warm_up()
    gc.freeze()


def warm_for_calculations() -> None:
    import bot.replies.answer  # noqa: F401


def serve() -> None:
    # A stop often signals the whole process group, while the parent still has work for us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    calls, results = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a stray print must not get into the results
    while header := calls.read(LENGTH.size):
        try:
            function, arguments = pickle.loads(calls.read(*LENGTH.unpack(header)))
            outcome = framed((True, function(*arguments)))
        except Exception as error:
            frames = "".join(traceback.format_tb(error.__traceback__))
            outcome = framed((False, frames + type(error).__name__))  # its text may quote a user
        try:
            results.write(outcome)
            results.flush()
        except OSError:
            os._exit(0)


if __name__ == "__main__":
    serve()
