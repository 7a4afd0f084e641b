"""The calculations, the parser and `fvbot ask`, without Telegram."""

import multiprocessing
import re
import subprocess
import time
from pathlib import Path
from statistics import median

from benchmarks.report import MEGABYTE
from core.calc import calculate
from core.parsing import parse
from core.parsing.outcome import Reading
from tests.standin.process import COMMAND

# Each phrase with its target in milliseconds.
TYPICAL = {
    "fv 10000 6% monthly 15y +200": 10,
    "fv 10000 7% 30y +500 inflation 3% fee 0.5% tax 15%": 10,
    "pmt 7% 30y goal 1m": 10,
    "loan 300000 6.5% 30y": 10,
    "risk 10000 7% 30y +500": 100,
}
HEAVIEST = (
    "rate 1000 +1/day 200y goal 5m",
    "rate 1000 +1/day raise 2% 200y goal 50m fee 1% tax 20% inflation 2%",
    "risk 1000 7% +1/day 200y",
    "fv 1000 5% daily +1/day raise 2% 200y goal 900b inflation 2%",
    "loan 300000 5% daily 200y",
)
SENTENCES = (
    "fv 10000 6% monthly 15y +200",
    "hey whats 12k at 5% after 9 yrs if i add 150 a month",
    "How much must be deposited today at 6% compounded quarterly to have $25,000 in 8 years?",
)


def measure(report):
    for phrase, target in TYPICAL.items():
        report.add(phrase, _timed(calculate, _request(phrase), 30), "ms", most=target)
    for phrase in HEAVIEST:
        with multiprocessing.get_context("spawn").Pool(1) as fresh:
            milliseconds, peak = fresh.apply(_cost, (phrase,))
        report.add(phrase[:60], milliseconds, "ms", most=1000)
        report.add("  peak memory of the process", peak, "MB", most=200)
    for sentence in SENTENCES:
        _request(sentence)
        report.add(f"Parse: {sentence[:52]}", _timed(parse, sentence, 200), "ms", most=2)
    _growth_of_parsing(report)
    command = [COMMAND[0], "ask", SENTENCES[0]]
    ask = _timed(lambda line: subprocess.run(line, check=True, capture_output=True), command, 15)
    report.add("fvbot ask, from start to exit", ask, "ms", most=500)


def _growth_of_parsing(report):
    """Four times the text should take about four times as long."""
    for name, piece in (("words", "please "), ("numbers", "100 "), ("rates", "5% 2y then ")):
        short, long = (_timed(parse, "fv " + piece * (n // len(piece)), 30) for n in (120, 480))
        report.add(f"Parse: 480 characters of {name}", long, "ms")
        report.add("  against 120 characters", long / short, "x", most=6)


def _request(phrase):
    reading = parse(phrase)
    assert isinstance(reading, Reading), f"{phrase!r}: {reading}"
    return reading.request


def _cost(phrase):
    milliseconds = _timed(calculate, _request(phrase), 1)
    peak = re.search(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text())
    return milliseconds, int(peak[1]) * 1024 / MEGABYTE


def _timed(function, argument, runs):
    """The median, in milliseconds."""
    times = []
    for _ in range(runs):
        started = time.perf_counter()
        function(argument)
        times.append((time.perf_counter() - started) * 1000)
    return median(times)
