"""Mixed updates under random faults and kills, each checked for its own answer.

Kills come in the first half only, so that the second shows one process's memory over time.
"""

import random
import sqlite3
import time
from collections import Counter
from contextlib import closing

from benchmarks.report import memory_of
from benchmarks.speed import running
from tests.standin.process import wait_for
from tests.standin.questions import Question, ask
from tests.standin.server import ALWAYS

WAVE = 250
_CALLS = "send.*|edit.*|answer.*"


class Traffic:
    """Each act sends updates, and returns for each a function that counts its answers."""

    def __init__(self, telegram, chooser):
        self._telegram, self._chooser = telegram, chooser
        self.tappable = []  # questions whose answers have been counted
        self.asked = []

    def next(self):
        acts = {
            self.question: 25,
            self.follow_up: 10,
            self.tap: 12,
            self.edit: 4,
            self.in_group: 10,
            self.inline: 15,
            self.not_a_plan: 15,
            self.simulation: 2,
            self.export: 1,
            self.repeated: 6,
        }
        (act,) = self._chooser.choices(list(acts), list(acts.values()))
        return act(self._telegram.person())

    def question(self, person):
        self.asked.append(question := ask(person))
        return [lambda: len(question.answers)]

    def repeated(self, person):
        counts = self.question(person)
        self._telegram.push(person.last_update)
        return counts

    def follow_up(self, person):
        first = ask(person)
        person.say("what about 8%?", wait=False)
        second = Question(first.start, rate=8)
        second.person = person
        return [lambda: len(first.answers), lambda: len(second.answers)]

    def tap(self, person):
        if not self.tappable:
            return self.question(person)
        question = self.tappable.pop()
        answer, figure = question.answers[-1], Question(question.start, rate=7).figure
        question.person.tap(answer, "+1%", wait=False)
        return [lambda: int(figure in answer.text)]

    def edit(self, person):
        changed = Question()
        changed.person = person
        person.edit(person.say(Question().text, wait=False), changed.text, wait=False)
        return [lambda: len(person.chat.from_bot), lambda: len(changed.answers)]

    def in_group(self, person):
        question = ask(person.at(self._telegram.chat(topics={5}), topic=5))
        return [lambda: sum(answer.topic == 5 for answer in question.answers)]

    def inline(self, person):
        question = Question()
        query = person.inline(question.text, wait=False)
        return [lambda: int(question.figure in str(query.answer))]

    def not_a_plan(self, person):
        person.say(self._chooser.choice(["/help", "/start", "hello", "fv 100 6%"]), wait=False)
        return [lambda: len(person.chat.from_bot)]

    def simulation(self, person):
        person.say(f"risk {Question().start} 7% 30y", wait=False)
        return [lambda: sum(answer.photo is not None for answer in person.chat.from_bot)]

    def export(self, person):
        person.say(Question().text, wait=False)
        person.say("/export", wait=False)
        return [
            lambda: sum(answer.photo is not None for answer in person.chat.from_bot),
            lambda: sum(answer.document is not None for answer in person.chat.from_bot),
        ]


def measure(report, updates, seed):
    chooser, tally, memory = random.Random(seed), Counter(), []
    started = time.monotonic()
    with running() as bot:
        telegram, traffic = bot.telegram, Traffic(bot.telegram, chooser)
        telegram.fail(f"{_CALLS}|getUpdates", 502, chance=0.01, times=ALWAYS)
        telegram.fail(f"{_CALLS}|getUpdates", cut=True, chance=0.005, times=ALWAYS)
        telegram.fail(_CALLS, 429, retry_after=1, chance=0.005, times=ALWAYS)
        while tally["updates"] < updates:
            may_kill = tally["updates"] < updates / 2
            counters = []
            while len(counters) < WAVE:
                counters += traffic.next()
            time.sleep(chooser.uniform(0, 2))
            blow = chooser.choice([_kill_worker, _lock_database] + [_kill] * 4 * may_kill)
            blow(bot)
            bot.settle()
            counts = [count() for count in counters]
            repeats = sum(count - 1 for count in counts if count)
            tally.update({"updates": len(counts), "lost": counts.count(0), blow: 1})
            tally["repeats" if blow is _kill else "needless"] += repeats
            tally["worst"] = max(tally["worst"], repeats)
            traffic.tappable, traffic.asked = [q for q in traffic.asked if q.answers], []
            if not may_kill:
                wait_for(lambda: len(bot.workers) == 3)
                time.sleep(2)  # a replaced worker is still warming up
                memory.append(memory_of(bot))
        faults, violations = sum(fault.hits for fault in telegram.faults), len(telegram.violations)
    report.add("Updates", tally["updates"])
    report.add("Duration", time.monotonic() - started, "s")
    report.add("Calls met by a 502, a 429 or a cut connection", faults)
    report.add("kill -9 of the bot", tally[_kill])
    report.add("kill -9 of a worker", tally[_kill_worker])
    report.add("Database locks of 6 s", tally[_lock_database])
    report.add("Updates without their answer", tally["lost"], most=0)
    report.add("Calls that Telegram would refuse as malformed", violations, most=0)
    report.add("Answers repeated after kills", tally["repeats"])
    report.add("  most after one kill", tally["worst"], most=16)
    report.add("Answers repeated without a kill", tally["needless"], most=0)
    early, late = max(memory[: len(memory) // 2 + 1]), max(memory[len(memory) // 2 :])
    report.add("Peak memory (PSS), third quarter", early, "MB")
    report.add("Peak memory (PSS), last quarter", late, "MB", most=round(early * 1.03))


def _kill(bot):
    bot.kill()
    bot.start()


def _kill_worker(bot):
    random.choice(bot.workers).kill()


def _lock_database(bot):
    """For longer than SQLite waits, so that writes fail."""
    with closing(sqlite3.connect(bot.folder / "fvbot.db", timeout=60)) as connection:
        connection.execute("BEGIN IMMEDIATE")
        time.sleep(6)
