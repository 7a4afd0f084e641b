"""Schedules as tables. Rounding running sums, not single figures, keeps every line adding up."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from bot.replies.grid import Cell, Rows, Table
from bot.replies.ledger import ledger_lines
from bot.replies.style import Style
from bot.replies.vocabulary import PERIODS
from core.money import decimal_of, rounded
from core.rates import Frequency
from core.results import Projection, Row

_HEADINGS = {
    Frequency.YEARLY: "Yr",
    Frequency.QUARTERLY: "Qtr",
    Frequency.MONTHLY: "Mo",
    Frequency.WEEKLY: "Wk",
    Frequency.DAILY: "Day",
}
_FACTOR_PLACES = 4
_INSTANT = Fraction(1, 10**12)  # by which a solved term may overrun a payment's date


class _Line(NamedTuple):
    label: str
    paid_in: Decimal
    interest: Decimal
    balance: Decimal


def step_heading(step: Frequency) -> str:
    return _HEADINGS.get(step, "No")


def step_label(years: Fraction, step: Frequency, style: Style) -> str:
    periods = decimal_of(years * step.value)
    return style.number(periods, 2 if periods < 100 else 1, trim=True)


def schedule_table(run: Projection, style: Style, *, in_money: bool = True) -> Table:
    paying = ["In/out" if run.withdrawn else "Paid in"] if run.deposited or run.withdrawn else []

    def rows(places: int) -> Rows:
        lines = _lines(run.schedule, run.step, style, places)
        first: list[Cell] = ["0", *[""] * len(paying), "", run.plan.start]
        return [first, *(line if paying else (line.label, *line[2:]) for line in lines)]

    notes = ["In all:", *ledger_lines(run, style)] if in_money else []
    if run.end_tax and in_money:
        notes.append(f"Left after tax: {style.money(run.total)}")
    header = (step_heading(run.step), *paying, "Interest", "Balance")
    places = style.places if in_money else _FACTOR_PLACES
    return Table(_title(run.step), header, rows, places, notes, in_money)


def debt_table(schedule: Sequence[Row], step: Frequency, style: Style) -> Table:
    def rows(places: int) -> Rows:
        lines = _lines(schedule, step, style, places)
        first: list[Cell] = ["0", "", "", schedule[0].opening]
        repaid = [-line.paid_in - line.interest for line in lines]
        return [
            first,
            *((x.label, x.interest, r, x.balance) for x, r in zip(lines, repaid, strict=True)),
        ]

    header = (step_heading(step), "Interest", "Repaid", "Owed")
    note = "Each payment covers the interest first; the rest repays the debt."
    return Table(_title(step), header, rows, style.places, [note])


def _title(step: Frequency) -> str:
    return f"{PERIODS[step].capitalize()} by {PERIODS[step]}"


def _lines(schedule: Sequence[Row], step: Frequency, style: Style, places: int) -> list[_Line]:
    """One line for each `step`, however many rows fall within it."""
    start = schedule[0].opening
    paid_in = accumulate((row.deposited - row.withdrawn for row in schedule), initial=start)
    paid = balance = rounded(next(paid_in), places)
    ends = {
        ceil((row.years - _INSTANT) * step.value): (row, total)
        for row, total in zip(schedule, paid_in, strict=True)
    }
    lines = []
    for row, total in ends.values():
        payment = rounded(total, places) - paid
        closing = rounded(row.closing, places)
        label = step_label(row.years, step, style)
        lines.append(_Line(label, payment, closing - balance - payment, closing))
        paid, balance = paid + payment, closing
    return lines
