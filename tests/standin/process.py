"""The real `fvbot run`, as a process that talks to the stand-in."""

import asyncio
import os
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import httpx
import psutil

from bot.settings import Settings
from tests.standin.server import TOKEN

COMMAND = (str(Path(sys.executable).with_name("fvbot")), "run")
SECRET = "webhook-secret_1"
_WEBHOOK_PATH = "/telegram/hook"


def command_with(constant, value):
    """`fvbot run` with one constant changed, for a limit that would take too long to reach."""
    module = constant.rpartition(".")[0]
    script = f"import {module}; {constant} = {value}; import bot.cli; exit(bot.cli.main(['run']))"
    return sys.executable, "-c", script


def wait_for(condition, seconds=90, step=0.01):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"still not so after {seconds} s"
        time.sleep(step)
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def run_sql(url, statement):
    """The rows of one statement, on a connection of its own."""
    if url.startswith("sqlite"):
        path = url.removeprefix("sqlite:///")
        with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as connection:
            return connection.execute(statement).fetchall()

    async def fetch():
        import asyncpg

        connection = await asyncpg.connect(url)
        try:
            return [tuple(row) for row in await connection.fetch(statement)]
        finally:
            await connection.close()

    return asyncio.run(fetch())


class BotProcess:
    """Keyword arguments are environment variables; None unsets one."""

    def __init__(self, telegram, folder, *, webhook=False, command=COMMAND, **variables):
        self.telegram, self.folder, self._command = telegram, Path(folder), command
        port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        self.webhook_url = self.url + _WEBHOOK_PATH
        self._log = self.folder / f"log-{port}.txt"
        self.variables = {
            "TELEGRAM_BOT_TOKEN": TOKEN,
            "TELEGRAM_API_URL": telegram.url,
            "DATABASE_URL": f"sqlite:///{self.folder / 'fvbot.db'}",
            "PORT": port,
            "METRICS_TOKEN": SECRET,
            "CHART_WORKERS": 1,
            "LOG_LEVEL": "DEBUG",
            "WEBHOOK_URL": self.webhook_url if webhook else None,
            "WEBHOOK_SECRET": SECRET if webhook else None,
        } | variables
        self.process = None

    @property
    def log(self):
        return self._log.read_text(encoding="utf-8")

    @property
    def workers(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def start(self, *, wait=True):
        inherited = {
            name: value
            for name, value in os.environ.items()
            if name.lower() not in Settings.model_fields and not name.lower().endswith("_proxy")
        }
        own = {name: str(value) for name, value in self.variables.items() if value is not None}
        with self._log.open("ab") as log:
            self._starts = self.log.count(" is running")
            self.process = subprocess.Popen(
                self._command, env=inherited | own, cwd=self.folder, stdout=log, stderr=log
            )
        self.telegram.settle = self.settle
        return self.started() if wait else self

    def started(self):
        wait_for(lambda: self._alive() and self.log.count(" is running") > self._starts)
        return self

    def stop(self):
        """By SIGTERM. Returns the exit status."""
        self.process.send_signal(signal.SIGTERM)
        return self.process.wait(90)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def restart(self):
        self.stop()
        return self.start()

    def settle(self):
        """Waits until every update so far has been dealt with."""
        wait_for(lambda: self._alive() and not self.telegram.pending and not self.backlog())

    def backlog(self):
        return self.sql("SELECT count(*) FROM inbox")[0][0]

    def sql(self, statement):
        return run_sql(self.variables["DATABASE_URL"], statement)

    def http(self, method, path, **options):
        return httpx.request(
            method, self.url + path, trust_env=False, verify=False, timeout=60, **options
        )

    def post(self, update, secret=SECRET):
        """Straight to this process's webhook: a dict, or any body."""
        headers = {} if secret is None else {"X-Telegram-Bot-Api-Secret-Token": secret}
        body = {"json" if isinstance(update, dict) else "content": update}
        return self.http("POST", _WEBHOOK_PATH, headers=headers, **body)

    def health(self):
        return self.http("GET", "/healthz")

    def metric(self, name):
        page = self.http("GET", "/metrics", headers={"Authorization": f"Bearer {SECRET}"}).text
        (line,) = (line for line in page.splitlines() if line.startswith(f"{name} "))
        return float(line.split()[-1])

    def _alive(self):
        assert self.process.poll() is None, f"the bot has exited:\n{self.log}"
        return True
