"""Restarts, replays, retention and a failing database."""

from tests.service.handlers.figures import (
    LONG_PLAN,
    PLAN,
    grown,
    headline,
    long_grown,
    share_link,
    start_command,
)
from tests.standin.process import wait_for

DAY = 86_400


def replay(telegram, person):
    """The same update under a new number passes the inbox, as it does after a crash."""
    telegram.push({name: part for name, part in person.last_update.items() if name != "update_id"})
    telegram.settle()


def test_a_replay_applies_nothing_twice(telegram):
    ann = telegram.person()
    ann.ask(PLAN)
    answer = ann.ask("what about 8%?")
    replay(telegram, ann)
    ann.tap(answer, "+1%")
    replay(telegram, ann)
    ann.ask("/save pension")
    replay(telegram, ann)
    assert len(ann.chat.from_bot) == 3
    assert grown(percent=9) in headline(answer)


def test_nobody_is_told_saved_when_the_write_fails(bot, telegram):
    ann = telegram.person()
    answer = ann.ask(PLAN)
    ann.tap(answer, "More…")
    bot.sql(
        f"CREATE TRIGGER broken BEFORE INSERT ON saved_plans WHEN new.person_id = {ann.id} "
        "BEGIN SELECT RAISE(ABORT, 'disk full'); END"
    )
    assert "went wrong" in ann.ask("/save pension").text
    assert "went wrong" in ann.tap(answer, "Save").answer["text"]
    bot.sql("DROP TRIGGER broken")
    assert "Saved" in ann.ask("/save pension").text


def test_a_write_that_fails_after_the_answer_does_not_repeat_it(bot, telegram):
    ann = telegram.person()
    bot.sql(
        f"CREATE TRIGGER broken BEFORE INSERT ON exchanges WHEN new.person_id = {ann.id} "
        "BEGIN SELECT RAISE(ABORT, 'disk full'); END"
    )
    ann.say(PLAN, wait=False)
    wait_for(lambda: "could not be recorded" in bot.log)
    bot.sql("DROP TRIGGER broken")
    assert grown(percent=8) in headline(ann.ask("what about 8%?"))
    assert len(ann.chat.from_bot) == 2


def test_a_restart_keeps_what_was_used_within_90_days(start_bot, own_telegram, database_url):
    bot = start_bot(DATABASE_URL=database_url)
    recent, absent = own_telegram.person(), own_telegram.person()
    kept = recent.ask(LONG_PLAN)
    absent.ask("/settings EUR")
    short = absent.ask(PLAN)
    absent.ask("/save pension")
    link = share_link(absent, absent.ask(LONG_PLAN))
    lost = absent.ask(LONG_PLAN)
    for table in ("exchanges", "long_phrases"):
        for person, days in ((recent, 89), (absent, 91)):
            aged = f"used_at = used_at - {days * DAY}"
            bot.sql(f"UPDATE {table} SET {aged} WHERE person_id = {person.id}")

    bot.restart()
    wait_for(lambda: not bot.sql(f"SELECT 1 FROM long_phrases WHERE person_id = {absent.id}"))

    assert long_grown(8) in recent.ask("what about 8%?").text
    recent.tap(kept, "+1%")
    assert long_grown(7.25) in kept.text
    assert "90 days" in absent.tap(lost, "+1%").answer["text"]
    assert "90 days" in recent.ask(start_command(link)).text
    assert "no plan yet" in absent.ask("/export").text
    assert "pension" in absent.ask("/plans").buttons
    absent.tap(short, "+1%")
    assert "€" + grown(percent=7) in headline(short)
    assert "no plan for that" in absent.ask("what about 8%?", reply_to=lost).text

    # Without CHART_CHAT_ID, inline answers stay text.
    inline = recent.send_inline(PLAN)
    recent.tap(inline, "+1%")
    assert grown(percent=7) in headline(inline)
    assert not inline.photo
    assert "Show the chart" not in inline.buttons
    assert "channel" not in recent.ask("/privacy").text
