"""fvbot beside the baseline: the same questions, from the same stand-in for Telegram."""

import random
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from statistics import mean, median

from benchmarks.report import memory_of
from tests.standin.people import Telegram
from tests.standin.process import COMMAND, BotProcess, wait_for
from tests.standin.questions import Question

BASELINE = (sys.executable, str(Path(__file__).with_name("baseline.py")))
BURST = 300
IDLE_QUESTIONS = 40
HEAVY = ("risk 1000 7% +1/day 200y", "rate 1000 +1/day 200y goal 5m")


@contextmanager
def running(command=COMMAND, **variables):
    with Telegram() as telegram, tempfile.TemporaryDirectory() as folder:
        telegram.keeps_pictures = False
        options = {"CHART_WORKERS": 2, "LOG_LEVEL": "INFO"} | variables
        bot = BotProcess(telegram, folder, command=command, **options)
        try:
            yield bot.start()
        finally:
            bot.kill()


def measure(report):
    with running(BASELINE) as plain, running() as bot:
        waits = {plain: [], bot: []}
        for contender in waits:
            contender.chooser = random.Random(1)
            _wait_for_photo(contender)  # the baseline's first chart loads its fonts
        for _ in range(IDLE_QUESTIONS):  # in turns, so that both meet the same noise
            for contender, times in waits.items():
                times.append(_wait_for_photo(contender))
        plain_rate, _ = _burst(plain, BURST)
        plain.kill()  # or it would take a share of the libraries' memory
        rate, peak = _burst(bot, BURST)
        report.add(f"Baseline: replies a second, burst of {BURST}", plain_rate)
        report.add(f"fvbot: replies a second, burst of {BURST}", rate)
        report.add("  ratio", rate / plain_rate, least=6)
        report.add("Baseline: median from question to photo, idle", median(waits[plain]), "ms")
        report.add("fvbot: median from question to photo, idle", median(waits[bot]), "ms")
        report.add("  ratio", median(waits[bot]) / median(waits[plain]), most=0.25)
        report.add(f"Peak memory (PSS), burst of {BURST}", peak, "MB", most=350)
        _, peak = _burst(bot, 10 * BURST)
        report.add(f"Peak memory (PSS), burst of {10 * BURST}", peak, "MB", most=350)
        sizes = [about["file_size"] / 1000 for _, about in bot.telegram.files.values()]
        report.add("Mean upload", mean(sizes), "kB", most=100)
        _beside_heavy_work(bot, report)
        _inline_in_a_burst(bot, report)
        _resuming(bot, report)


def _question(bot):
    """Another plan, from another chat."""
    pick = bot.chooser.randrange
    return Question(rate=pick(20, 120) / 10, years=pick(5, 41), deposit=pick(50, 900))


def _wait_for_photo(bot):
    """In milliseconds."""
    time.sleep(0.1)
    question, person = _question(bot), bot.telegram.person()
    asked = time.time()
    question.put(person)
    (answer,) = wait_for(lambda: question.answers, step=0.02)
    assert answer.photo is not None
    return (answer.date - asked) * 1000


def _burst(bot, size):
    """Replies a second, and the peak of memory meanwhile."""
    questions = [(_question(bot), bot.telegram.person()) for _ in range(size)]
    asked, peak = time.time(), 0
    for question, person in questions:
        question.put(person)
    while not all(person.chat.from_bot for _, person in reversed(questions)):
        assert time.time() - asked < size, bot.log
        peak = max(peak, memory_of(bot))
        time.sleep(0.5)
    answers = [answer for question, _ in questions for answer in question.answers]
    assert len(answers) == size and all(answer.photo is not None for answer in answers)
    return size / (max(answer.date for answer in answers) - asked), peak


def _beside_heavy_work(bot, report):
    planners = [bot.telegram.person() for _ in HEAVY]
    waits = []
    for _ in range(IDLE_QUESTIONS):
        for planner, phrase in zip(planners, HEAVY, strict=True):
            while len(planner.chat.messages) - 2 * len(planner.chat.from_bot) < 2:
                planner.say(phrase, wait=False)
        waits.append(_wait_for_photo(bot))
    bot.settle()
    assert all(answer.photo is not None for p in planners for answer in p.chat.from_bot)
    report.add("Median to a photo, beside 200-year solves and simulations", median(waits), "ms")
    report.add("  the longest", max(waits), "ms", most=250)
    report.add("  memory (PSS) after them", memory_of(bot), "MB", most=350)


def _inline_in_a_burst(bot, report):
    for _ in range(BURST):
        _question(bot).put(bot.telegram.person())
    waits = []
    for _ in range(20):
        asked = time.monotonic()
        query = bot.telegram.person().inline(_question(bot).text, wait=False)
        wait_for(lambda query=query: query.answer, step=0.002)
        waits.append((time.monotonic() - asked) * 1000)
    report.add("Median to an inline answer, during a burst", median(waits), "ms")
    bot.settle()


def _resuming(bot, report):
    questions = [_question(bot).put(bot.telegram.person()) for _ in range(60)]
    wait_for(lambda: questions[0].answers)
    bot.kill()
    time.sleep(0.2)
    restarted = time.time()
    bot.start().settle()
    dates = [answer.date - restarted for question in questions for answer in question.answers]
    first = min(date for date in dates if date > 0)
    report.add("From a restart after kill -9 to the next photo", first, "s", most=5)
