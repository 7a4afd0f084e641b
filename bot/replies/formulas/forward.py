"""Any plan's final balance, in closed form, phase by phase."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, groupby
from math import floor
from typing import NamedTuple

from bot.replies.formulas.algebra import UNIT, Term, Working, number, percent
from bot.replies.formulas.interest import Pace, growth_factor, tax_as_earned, yearly_rate
from bot.replies.vocabulary import duration
from core.calc.timeline import Payments, steps
from core.plans import Phase, Plan, Single
from core.results import Projection

_SAME = Decimal("1e-40")


class _Batch(NamedTuple):
    """Payments between two raises."""

    payments: Payments
    raises: int  # so far
    start: Fraction
    end: Fraction


class _Stretch(NamedTuple):
    phase: Phase
    end: Fraction
    batches: list[_Batch]
    singles: list[Single]


def final_balance(working: Working, run: Projection) -> Term:
    if run.runs_out is not None:
        return _run_dry(working, run, run.runs_out)
    balance = _balance(working, run.plan)
    if not run.end_tax:
        return working.money("FV", "Final balance", balance)
    balance = working.let("B", "Balance before tax", balance)
    gain = working.let("gain", "Gain", less_payments(balance, run))
    tax = gain * percent(run.plan.tax, "tax")
    if tax.value > balance.value:
        working.say("The tax takes all that is left.")
        tax = balance
    return working.money("FV", "Final balance, after tax", balance - tax)


def less_payments(balance: Term, run: Projection) -> Term:
    """The part of a balance that was not paid in."""
    for name, amount in (("PV", run.plan.start), ("added", run.deposited)):
        if amount:
            balance -= number(amount, name)
    return balance + number(run.withdrawn, "taken") if run.withdrawn else balance


def _run_dry(working: Working, run: Projection, date: Fraction) -> Term:
    when = f"after {duration(date, working.style)}" if date else "at the very start"
    if date:
        balance = _balance(working, run.plan.lasting(date))
        working.money("B", f"Balance {when}, if it could go below zero", balance)
    working.say(f"A withdrawal due {when} cannot be paid in full, so the balance stops at zero.")
    sums = {"PV": run.plan.start, "added": run.deposited, "interest": run.interest}
    outgoings = {"taken": run.withdrawn, "taxed": run.end_tax}
    total = working.summed(
        [number(amount, name) for name, amount in sums.items() if amount],
        [number(amount, name) for name, amount in outgoings.items() if amount],
    )
    return working.money("FV", "Final balance, from the schedule's totals", total)


def _balance(working: Working, plan: Plan) -> Term:
    stretches = list(_stretches(plan))
    if plan.rate.simple:
        return _simple(working, plan, stretches)
    balance = number(plan.start, "PV")
    for index, stretch in enumerate(stretches, start=1):
        if len(stretches) > 1:
            working.say(f"Phase {index}: {duration(stretch.phase.years, working.style)}", "b")
        balance = _compound(working, plan, stretch, balance)
        if index < len(stretches):
            balance = working.let(f"B{index}", f"Balance after phase {index}", balance)
    return balance


def _stretches(plan: Plan) -> Iterator[_Stretch]:
    origin = Fraction(0)
    by_phase = groupby(steps(plan.but(singles=())), lambda step: step.phase)
    ends = accumulate(phase.years for phase in plan.phases)
    for phase, end, (_, own) in zip(plan.phases, ends, by_phase, strict=True):
        start = end - phase.years
        origin = origin if phase.flow_continues else start
        batches = [
            _Batch(step.payments, floor(step.start - origin), step.start, step.end)
            for step in own
            if step.payments
        ]
        yield _Stretch(phase, end, batches, [s for s in plan.singles if start < s.year <= end])


def _compound(working: Working, plan: Plan, stretch: _Stretch, opening: Term) -> Term:
    phase = stretch.phase
    if not (stretch.batches or stretch.singles):
        factor = growth_factor(working, phase.rate, phase.years, tax_as_earned(plan), plan.fee)
        return opening * factor
    pace = Pace.of(working, plan, phase)
    n = pace.periods(phase.years)
    parts = _Parts(working)
    parts.opening(opening * pace.base**n)
    # Whole years of a rising payment form a geometric series.
    for whole, group in groupby(stretch.batches, lambda batch: batch.end - batch.start == 1):
        batches = list(group)
        for run in [batches] if whole else [[batch] for batch in batches]:
            parts.regular(run[0].payments, _grown(pace, stretch, run, n))
    for single in stretch.singles:
        amount = number(single.amount.copy_abs(), "C")
        parts.single(single, pace.carried(amount, stretch.end - single.year))
    return parts.total()


def _grown(pace: Pace, stretch: _Stretch, run: Sequence[_Batch], n: Term) -> Term:
    first, years = run[0], number(len(run), "y")
    payments = first.payments
    count = n if abs(n.value - payments.number) < _SAME else number(payments.number, "N")
    at_last = pace.accumulated(_payment(stretch.phase, first), count)
    if len(run) == 1:
        return pace.carried(at_last, stretch.end - payments.last)
    working, rise = pace.working, _rise(stretch.phase)
    at_year_end = pace.carried(at_last, first.end - payments.last)
    year = working.let("Y", "The first year's payments, at its end", at_year_end)
    growth = working.let("G", "A year's growth", pace.base**pace.per_year)
    if abs(growth.value - rise.value) < _SAME:
        series = year * years * growth ** (years - 1)
    else:
        series = year * (growth**years - rise**years) / (growth - rise)
    return pace.carried(series, stretch.end - run[-1].end)


def _rise(phase: Phase) -> Term:
    return UNIT + percent(phase.flow.raise_percent, "g") if phase.flow else UNIT


def _payment(phase: Phase, batch: _Batch) -> Term:
    given = number((phase.flow or batch.payments).amount.copy_abs(), "PMT")
    rise = _rise(phase)
    return given * rise**batch.raises if batch.raises and rise.value != 1 else given


def _simple(working: Working, plan: Plan, stretches: list[_Stretch]) -> Term:
    """From the last phase back, since an amount also earns in every phase after its own."""
    parts = _Parts(working)
    later = UNIT
    for index, stretch in reversed(list(enumerate(stretches, start=1))):
        phase = stretch.phase
        r = yearly_rate(working, phase.rate, tax_as_earned(plan))
        for batch in stretch.batches:
            payments = batch.payments
            stay = number(stretch.end - (payments.first + payments.last) / 2, "u")
            paid = _payment(phase, batch) * number(payments.number, "N")
            parts.regular(payments, paid * (later + r * stay))
        for single in stretch.singles:
            stay = number(stretch.end - single.year, "u")
            parts.single(single, number(single.amount, "C") * (later + r * stay))
        later += r * number(phase.years, "t")
        if index > 1:
            later = working.let(f"F{index}", f"What 1 becomes from phase {index} on", later)
    if not parts.gains:
        return number(plan.start, "PV") * later
    parts.opening(number(plan.start, "PV") * later)
    return parts.total()


class _Parts:
    """What each source of money has become by the end of a phase."""

    def __init__(self, working: Working) -> None:
        self.working = working
        self.gains: list[Term] = []
        self.costs: list[Term] = []

    def opening(self, term: Term) -> None:
        if term.value:
            self.gains.insert(0, self.working.let("A", "Opening balance, with interest", term))

    def regular(self, payments: Payments, term: Term) -> None:
        self._add(payments.amount, "Deposits" if payments.amount > 0 else "Withdrawals", term)

    def single(self, single: Single, term: Term) -> None:
        noun = "Deposit" if single.amount >= 0 else "Withdrawal"
        self._add(single.amount, f"{noun} after {duration(single.year, self.working.style)}", term)

    def total(self) -> Term:
        return self.working.summed(self.gains, self.costs)

    def _add(self, amount: Decimal, what: str, term: Term) -> None:
        letter, terms = ("D", self.gains) if amount >= 0 else ("W", self.costs)
        earlier = sum(other.name.startswith(letter) for other in terms)
        name = f"{letter}{earlier + 1}" if earlier else letter
        interest = "with interest" if amount >= 0 else "with the interest forgone"
        terms.append(self.working.let(name, f"{what}, {interest}", term))
