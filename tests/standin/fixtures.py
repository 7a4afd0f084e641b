"""Fixtures that run the real bot against the stand-in.

`bot` and `telegram` are one process and one stand-in for the whole run: make new people in each
test. A test that kills, restarts or reconfigures the bot uses `start_bot` and `own_telegram`.
"""

import os
import secrets

import pytest
from sqlalchemy import make_url

from tests.standin.people import Telegram
from tests.standin.process import BotProcess, run_sql
from tests.standin.server import TOKEN


@pytest.fixture(scope="session")
def shared_bot(tmp_path_factory):
    with Telegram() as telegram:
        telegram.chart_chat = telegram.chat("channel")
        folder = tmp_path_factory.mktemp("bot")
        bot = BotProcess(telegram, folder, CHART_CHAT_ID=telegram.chart_chat.id)
        try:
            yield bot.start()
        finally:
            bot.kill()


@pytest.fixture
def bot(shared_bot):
    telegram, logged = shared_bot.telegram, len(shared_bot.log)
    yield shared_bot
    while telegram.faults:
        telegram.faults.pop().end()
    shared_bot.settle()
    _check(telegram, shared_bot.log[logged:])


@pytest.fixture
def telegram(bot):
    return bot.telegram


@pytest.fixture
def own_telegram():
    with Telegram() as telegram:
        yield telegram


@pytest.fixture
def start_bot(own_telegram, tmp_path):
    bots = []

    def start(*, wait=True, **options):
        bots.append(bot := BotProcess(own_telegram, tmp_path, **options))
        return bot.start(wait=wait)

    yield start
    for bot in bots:
        bot.kill()
    _check(own_telegram, "".join(bot.log for bot in bots))


@pytest.fixture
def postgres_url():
    """An empty database, for this test alone."""
    server = os.environ.get("TEST_DATABASE_URL")
    if not server:
        pytest.skip("needs PostgreSQL: set TEST_DATABASE_URL")
    name = f"fvbot_test_{secrets.token_hex(6)}"
    run_sql(server, f"CREATE DATABASE {name}")
    yield make_url(server).set(database=name).render_as_string(hide_password=False)
    run_sql(server, f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    if request.param == "postgresql":
        return request.getfixturevalue("postgres_url")
    return f"sqlite:///{tmp_path / 'fvbot.db'}"


def _check(telegram, log):
    print(log)  # pytest shows it beside a failure
    violations, telegram.violations = telegram.violations, []
    assert not violations
    assert TOKEN.partition(":")[2] not in log
