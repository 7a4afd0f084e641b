import sqlite3
from contextlib import closing, contextmanager

from sqlalchemy import make_url

from tests.standin.process import run_sql, wait_for
from tests.standin.questions import ask
from tests.standin.server import ALWAYS


@contextmanager
def outage(url):
    """SQLite is locked by another program; PostgreSQL drops and refuses its connections."""
    parsed = make_url(url)
    if url.startswith("sqlite"):
        with closing(sqlite3.connect(parsed.database, timeout=60)) as connection:
            connection.execute("BEGIN IMMEDIATE")
            yield
        return
    name, server = parsed.database, parsed.set(database="postgres").render_as_string(False)
    run_sql(server, f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
    run_sql(
        server, f"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname='{name}'"
    )
    yield
    run_sql(server, f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


def test_an_outage_drops_no_question(start_bot, own_telegram, database_url):
    bot = start_bot(DATABASE_URL=database_url)
    ann, bob = own_telegram.person(), own_telegram.person()
    held = own_telegram.fail("sendPhoto", delay=ALWAYS)
    being_sent, stored = ask(ann), ask(ann)
    ann.say("/save rainy day", wait=False)
    wait_for(lambda: held.hits and not own_telegram.pending)
    with outage(database_url):
        held.end()
        arriving = ask(bob)
        wait_for(lambda: "database" in bot.health().json()["problems"])
        assert own_telegram.pending == [bob.last_update]
        assert not any("rainy day" in message.text for message in ann.chat.from_bot)
    bot.settle()
    assert [len(question.answers) for question in (being_sent, stored, arriving)] == [1, 1, 1]
    assert "rainy day" in ann.chat.from_bot[-1].text
    wait_for(lambda: bot.health().status_code == 200)
    assert "rainy day" not in bot.log


def test_sigterm_ends_the_bot_during_an_outage(start_bot, own_telegram, postgres_url):
    bot = start_bot(DATABASE_URL=postgres_url)
    with outage(postgres_url):
        question = ask(own_telegram.person())
        wait_for(lambda: "database" in bot.health().json()["problems"])
        assert bot.stop() == 0
    assert own_telegram.pending and not question.answers


def test_the_webhook_confirms_nothing_that_it_could_not_store(start_bot, own_telegram):
    bot, ann = start_bot(webhook=True), own_telegram.person()
    update = own_telegram.numbered({"message": ann.write("fv 1000 10% 2y").json()})
    bot.sql("CREATE TRIGGER full BEFORE INSERT ON inbox BEGIN SELECT RAISE(ABORT, 'full'); END")
    assert bot.post(update).status_code == 503
    assert bot.health().json()["problems"] == ["database"]
    bot.sql("DROP TRIGGER full")
    assert bot.post(update).status_code == 200
    bot.settle()
    assert ["1,210.00" in message.text for message in ann.chat.from_bot] == [True]
    assert bot.health().status_code == 200
