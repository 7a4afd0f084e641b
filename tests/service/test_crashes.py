import signal
import time

import psutil

from tests.standin.process import wait_for
from tests.standin.questions import ask, burst
from tests.standin.server import ALWAYS

MOST_REPEATED = 16


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_kill_in_a_burst_loses_nothing_and_repeats_little(start_bot, own_telegram, database_url):
    bot = start_bot(DATABASE_URL=database_url)
    # The worst moment: Telegram has the answers, and the bot has not heard so.
    unheard = own_telegram.fail("sendPhoto", delay=ALWAYS, after=True, times=ALWAYS)
    questions = burst(own_telegram, 60)
    wait_for(lambda: unheard.hits >= 10 and not own_telegram.pending)
    time.sleep(1)  # for more to go out, if nothing bounds them
    workers = bot.workers
    bot.kill()
    unheard.end()
    wait_for(lambda: all(map(is_gone, workers)))
    bot.sql("UPDATE inbox SET held_until = 1e12 WHERE owner IS NOT NULL")  # must not be waited for
    bot.start().settle()
    counts = [len(question.answers) for question in questions]
    assert set(counts) == {1, 2}
    assert counts.count(2) <= MOST_REPEATED


def test_an_update_delivered_twice_is_answered_once(start_bot, own_telegram):
    bot, ann = start_bot(), own_telegram.person()
    question = ask(ann)
    own_telegram.push(ann.last_update)
    bot.settle()
    bot.kill()
    own_telegram.push(ann.last_update)
    bot.start().settle()
    assert len(question.answers) == 1


def test_update_numbers_may_start_again_lower(telegram):
    ann = telegram.person()
    ann.ask("/help")
    telegram.push({"update_id": 17, "message": ann.write("fv 1000 10% 2y").json()})
    telegram.settle()
    assert "1,210.00" in ann.chat.from_bot[-1].text


def test_sigterm_finishes_the_work_in_hand(start_bot, own_telegram):
    bot = start_bot()
    slow = own_telegram.fail("sendPhoto", delay=1, after=True, times=3)
    questions = burst(own_telegram, 3)
    flooded = own_telegram.person()
    flood = own_telegram.fail("send.*", 429, retry_after=600, chat=flooded.chat.id)
    wait_for(lambda: slow.hits == 3)
    waiting = ask(flooded)
    wait_for(lambda: flood.hits)
    for worker in bot.workers:  # as systemd and a terminal do, to the whole group
        worker.send_signal(signal.SIGTERM)
    assert bot.stop() == 0
    assert bot.backlog() == 1 and not waiting.answers
    bot.start().settle()
    assert [len(question.answers) for question in (*questions, waiting)] == [1, 1, 1, 1]
    assert "Traceback" not in bot.log and "died" not in bot.log
