"""Figures beside their targets."""

import math

import psutil

MEGABYTE = 10**6


class Report:
    def __init__(self):
        self.missed = False

    def add(self, name, value, unit="", *, least=-math.inf, most=math.inf):
        met = least <= value <= most
        self.missed |= not met
        bounds = [("at least", least), ("at most", most)]
        target = ", ".join(f"{word} {bound:g}" for word, bound in bounds if math.isfinite(bound))
        verdict = target and f"{target}: {'ok' if met else 'MISSED'}"
        figure = f"{value:,}" if isinstance(value, int) else f"{value:,.{2 if value < 10 else 1}f}"
        print(f"{name:<62}{figure:>9} {unit:<3} {verdict}", flush=True)


def memory_of(bot):
    """The proportional set size of the bot and its workers, in megabytes."""
    processes = [psutil.Process(bot.process.pid), *bot.workers]
    return sum(process.memory_full_info().pss for process in processes) / MEGABYTE
