"""Measures fvbot and exits with 1 if a figure misses its target. Needs Linux and the test extra."""

import argparse
import os
import platform
import re
import sys
from pathlib import Path

from benchmarks import calculations, soak, speed
from benchmarks.report import Report


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "part",
        nargs="?",
        default="speed",
        choices=("speed", "calculations", "soak"),
        help="speed (the default) runs the bot beside a plain one",
    )
    parser.add_argument("--updates", type=int, default=10_000, help="the soak's length")
    parser.add_argument("--seed", type=int, default=1, help="for the soak's mix and faults")
    arguments = parser.parse_args()
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    cores = len(os.sched_getaffinity(0))
    print(f"{cores} cores, {model[1] if model else platform.machine()}, Python {sys.version[:6]}")
    report = Report()
    parts = {
        "speed": lambda: speed.measure(report),
        "calculations": lambda: calculations.measure(report),
        "soak": lambda: soak.measure(report, arguments.updates, arguments.seed),
    }
    parts[arguments.part]()
    return int(report.missed)


if __name__ == "__main__":
    sys.exit(main())
