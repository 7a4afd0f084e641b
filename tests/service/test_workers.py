import asyncio
import os
import sys
import time

import psutil
import pytest

from bot.service import pool
from bot.service.pool import Pool, WorkerError
from tests.standin.process import command_with, wait_for
from tests.standin.questions import Question, ask, burst

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads processes' memory maps")


def draws(process):
    return any("matplotlib" in area.path for area in process.memory_maps())


def test_dead_workers_are_replaced_even_in_the_middle_of_a_burst(bot, telegram):
    questions = burst(telegram, 12)
    wait_for(lambda: any(question.answers for question in questions))
    killed = bot.workers
    for worker in killed:
        worker.kill()
    bot.settle()
    assert [[bool(a.photo) for a in question.answers] for question in questions] == [[True]] * 12
    wait_for(lambda: len(set(bot.workers) - set(killed)) == len(killed))


def test_inline_answers_neither_load_nor_wait_for_matplotlib(bot, telegram):
    telegram.person().ask(Question().text)
    (drawer,) = filter(draws, bot.workers)
    drawer.suspend()
    try:
        burst(telegram, 30)
        query = telegram.person().inline("fv 1000 10% 2y", wait=False)
        assert "1,210.00" in str(wait_for(lambda: query.answer))
    finally:
        drawer.resume()
    assert not draws(psutil.Process(bot.process.pid))


@pytest.mark.parametrize("heavy", ["risk 10000 7% 30y", "rate 1000 +1/day 200y goal 5m"])
def test_a_heavy_question_holds_up_no_other_chat(bot, telegram, heavy):
    telegram.person().ask(Question().text)
    (calculator,) = (worker for worker in bot.workers if not draws(worker))
    calculator.suspend()
    try:
        askers = [telegram.person() for _ in range(14)]
        for asker in askers:
            asker.say(heavy, wait=False)
        light = ask(telegram.person())
        wait_for(lambda: light.answers)
        assert not any(asker.chat.from_bot for asker in askers)
    finally:
        calculator.resume()
    bot.settle()
    assert all(asker.chat.from_bot[0].photo for asker in askers)


def test_a_repeated_chart_is_sent_by_its_file_id_unless_that_has_lapsed(telegram):
    text = Question().text
    first, second, third = (telegram.person() for _ in range(3))
    file_id = first.ask(text).extra["photo"][-1]["file_id"]
    second.ask(text)
    del telegram.files[file_id]
    assert third.ask(text).photo
    assert [
        [call.fields["photo"] for call in telegram.called("sendPhoto", person.chat.id)]
        for person in (first, second, third)
    ] == [["upload"], [file_id], [file_id, "upload"]]


async def test_a_job_that_fails_kills_or_hangs_does_not_break_the_pool(monkeypatch, caplog):
    async with Pool(1, os.getpid) as workers:
        with pytest.raises(WorkerError):
            await workers.run(int, "what a user typed")
        with pytest.raises(WorkerError):
            await workers.run(os._exit, 1)
        with monkeypatch.context() as patch, pytest.raises(WorkerError):
            patch.setattr(pool, "_JOB_SECONDS", 0.05)
            await workers.run(os.read, 0, 1)
        assert await workers.run(pow, 2, 10) == 1024
    assert "ValueError" in caplog.text and "typed" not in caplog.text


def test_where_no_worker_can_start_answers_come_as_text(start_bot, own_telegram):
    bot = start_bot(command=command_with("sys.executable", "'/no/such/python'"))
    wait_for(lambda: bot.health().json()["problems"] == ["workers"])
    answer = own_telegram.person().ask("fv 1 10% 200y")
    assert f"{1.1**200:,.2f}" in answer.text and answer.photo is None
    assert "No such file" in bot.log


async def test_a_quick_job_overtakes_long_ones_that_wait():
    async with Pool(1, os.getpid) as workers:
        jobs = [workers.run(time.monotonic_ns, yields=seconds) for seconds in (600, 600, 0)]
        first, second, quick = await asyncio.gather(*jobs)
    assert quick < first < second
