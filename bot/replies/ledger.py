"""Where a plan's total came from, in parts that add up as they are shown."""

from decimal import Decimal
from typing import NamedTuple

from bot.replies.style import Style
from bot.replies.vocabulary import found_percent
from core.money import rounded, rounded_parts
from core.results import Projection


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
        ("Starting sum", parts.start),
        ("Paid in", parts.deposited),
        ("Taken out", parts.withdrawn),
    )
    lines = [f"{words}: {style.money(amount)}" for words, amount in sums if amount]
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


def debt_lines(run: Projection, style: Style) -> list[str]:
    parts = ledger(run, style.places)
    return [
        f"You pay {style.money(-parts.withdrawn)} in all",
        f"Of that, {style.money(parts.interest)} is interest",
    ]


def interest_line(run: Projection, interest: Decimal, style: Style) -> str:
    plan = run.plan
    costs = [
        name
        for name, cost in (("fees", plan.fee), ("tax", plan.tax and not plan.tax_at_end))
        if cost
    ]
    noun = "Growth" if any(phase.rate.asset for phase in plan.phases) else "Interest"
    after = f" after {' and '.join(costs)}" if costs else ""
    return f"{noun if interest >= 0 else 'Loss'}{after}: {style.money(interest)}"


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
