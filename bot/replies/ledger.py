"""Where a plan's total came from, in parts that add up as they are shown."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from bot.replies.grid import Cell, Rows, Table
from bot.replies.style import Style
from bot.replies.vocabulary import PERIODS, found_percent
from core.money import ZERO, decimal_of, rounded, rounded_parts
from core.rates import Frequency
from core.results import Projection, Row

_STEP_HEADINGS = {
    Frequency.HALF_YEARLY: "Half",
    Frequency.QUARTERLY: "Qtr",
    Frequency.MONTHLY: "Mo.",
    Frequency.TWICE_MONTHLY: "No.",
    Frequency.BIWEEKLY: "No.",
}


class Ledger(NamedTuple):
    """Rounded and signed, so that the sum is the rounded total."""

    start: Decimal
    deposited: Decimal
    withdrawn: Decimal
    interest: Decimal
    tax: Decimal


def ledger(run: Projection, places: int, headline: str = "start") -> Ledger:
    """The part named `headline` is rounded on its own, since it may also be shown on its own."""
    exact = Ledger(run.plan.start, run.deposited, -run.withdrawn, run.interest, -run.end_tax)
    shown = rounded_parts(exact, places)
    kept = Ledger._fields.index(headline)
    if moved := shown[kept] - rounded(exact[kept], places):
        others = (i for i in range(len(exact)) if i != kept)
        shown[max(others, key=lambda i: (exact[i] - shown[i]) * moved)] += moved
        shown[kept] -= moved
    return Ledger(*shown)


def ledger_lines(run: Projection, style: Style, headline: str = "start") -> list[str]:
    parts = ledger(run, style.places, headline)
    sums = (
        ("You start with", parts.start),
        ("You add", parts.deposited),
        ("You take out", -parts.withdrawn),
    )
    lines = [f"{words} {style.amount(amount)}" for words, amount in sums if amount]
    return [*lines, interest_line(run, parts.interest, style), *tax_lines(parts.tax, style)]


def growth_lines(run: Projection, style: Style) -> list[str]:
    """What the start and the deposits each became; a plain ledger where that says nothing."""
    if run.fv_start is None or run.fv_deposits is None:
        return ledger_lines(run, style)
    if run.withdrawn or not (run.plan.start and run.deposited):
        return ledger_lines(run, style)
    parts = ledger(run, style.places)
    start, deposits = rounded_parts([run.fv_start, run.fv_deposits], style.places)
    tax = rounded(run.total, style.places) - start - deposits
    interest = start + deposits - parts.start - parts.deposited
    return [
        f"Your {style.amount(parts.start)} {_change(parts.start, start, 's')} {style.money(start)}",
        f"Your {style.amount(parts.deposited)} of deposits "
        f"{_change(parts.deposited, deposits)} {style.money(deposits)}",
        *tax_lines(tax, style),
        interest_line(run, interest, style),
    ]


def interest_line(run: Projection, interest: Decimal, style: Style) -> str:
    plan = run.plan
    costs = [
        name
        for name, cost in (("fees", plan.fee), ("tax", plan.tax and not plan.tax_at_end))
        if cost
    ]
    noun = "Growth" if any(phase.rate.asset for phase in plan.phases) else "Interest earned"
    after = f" after {' and '.join(costs)}" if costs else ""
    return f"{noun if interest >= 0 else 'Loss'}{after}: {style.money(interest.copy_abs())}"


def tax_lines(tax: Decimal, style: Style) -> list[str]:
    return [f"Tax on the gain: {style.money(tax)}"] if tax else []


def effective_lines(run: Projection, style: Style) -> list[str]:
    """Only where compounding makes it differ from the rate that was given."""
    effective, plan = run.effective_rate, run.plan
    if effective is None or rounded(effective) == rounded(plan.rate.percent):
        return []
    before = ", before costs" if plan.fee or plan.tax else ""
    return [f"Effective rate: {found_percent(effective, style)} a year{before}"]


def _change(before: Decimal, after: Decimal, ending: str = "") -> str:
    if after == before:
        return f"stay{ending} at"
    return f"{'grow' if after > before else 'shrink'}{ending} to"


def step_heading(step: Frequency) -> str:
    return _STEP_HEADINGS.get(step, PERIODS[step].capitalize())


def step_label(years: Decimal, step: Frequency, style: Style) -> str:
    periods = years * step.value
    return style.number(periods, 2 if periods < 10 else 1, trim=True)


def schedule_rows(rows: Sequence[Row], step: Frequency, style: Style, places: int) -> Rows:
    """Period, net payment, interest and balance. Rounding running sums keeps each line true."""
    start = rows[0].opening
    paid_in = accumulate((row.deposited - row.withdrawn for row in rows), initial=start)
    paid = [rounded(total, places) for total in paid_in]
    balances = [rounded(balance, places) for balance in (start, *(row.closing for row in rows))]
    lines: list[list[Cell]] = [["0", "", "", balances[0]]]
    for index, row in enumerate(rows):
        payment = paid[index + 1] - paid[index]
        interest = balances[index + 1] - balances[index] - payment
        label = step_label(decimal_of(row.years), step, style)
        lines.append([label, payment, interest, balances[index + 1]])
    net = paid[-1] - paid[0]
    return [*lines, ["All", net, balances[-1] - balances[0] - net, ""]]


def schedule_table(run: Projection, style: Style) -> Table:
    plan = run.plan
    columns = (0, 1, 2, 3) if run.deposited or run.withdrawn else (0, 2, 3)
    header = (
        step_heading(run.step),
        "In/out" if run.withdrawn else "Paid in",
        "Interest",
        "Balance",
    )

    def rows(places: int) -> Rows:
        lines = schedule_rows(run.schedule, run.step, style, places)
        return [[line[column] for column in columns] for line in lines]

    notes = []
    if plan.fee or (plan.tax and not plan.tax_at_end):
        notes.append("Interest is shown after what is taken from it along the way.")
    if run.end_tax > ZERO:
        tax = rounded(run.schedule[-1].closing, style.places) - rounded(run.total, style.places)
        notes.append(f"Tax of {style.money(tax)} at the end leaves {style.money(run.total)}.")
    title = f"{PERIODS[run.step].capitalize()} by {PERIODS[run.step]}"
    return Table(title, [header[column] for column in columns], rows, style.places, notes)
