"""Plans side by side, and one plan at every compounding."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from string import ascii_uppercase

from bot.replies.formulas.algebra import Working
from bot.replies.formulas.forward import final_balance
from bot.replies.grid import Cell, Table, abridged
from bot.replies.kinds.base import Details, Payment, Wording, fine, plan_payments, plan_rates
from bot.replies.readback import Readback, joined
from bot.replies.schedules import step_heading, step_label
from bot.replies.style import Style
from bot.replies.vocabulary import HOW_OFTEN, compounded, listed, rate_basis, sentence
from core.calc.projection import schedule
from core.money import ZERO, rounded
from core.plans import Plan
from core.rates import Accrual, Rate
from core.results import Comparison, Projection


class _Compared(Wording[Comparison]):
    def __init__(self, result: Comparison, style: Style) -> None:
        super().__init__(result, style)
        self.runs = result.projections
        self.plans = [run.plan for run in self.runs]
        self.totals = [rounded(run.total, style.places) for run in self.runs]
        self.best = max(self.totals)

    def payments(self) -> list[Payment]:
        return plan_payments(*self.plans)

    def details(self) -> Details:
        return {"values": [self.cents(run.total) or "" for run in self.runs]}

    def _work_out(self, working: Working, names: list[str]) -> None:
        for name, run in zip(names, self.runs, strict=True):
            working.say(name, "b")
            final_balance(working, run)


class Sides(_Compared):
    def __init__(self, result: Comparison, style: Style) -> None:
        super().__init__(result, style)
        self.letters = list(ascii_uppercase[: len(self.runs)])
        told = [_from_first_payment(plan) for plan in self.plans]
        start_is = "to start with" if any(wait for _, wait in told) else "now"
        bases = {rate_basis(rate) for rate in self.rates()}
        alike = len(bases) == 1 and not any(rate.effective for rate in self.rates())
        readbacks = [Readback(p, style, bare_rates=alike, start_is=start_is) for p, _ in told]
        sides = [_clauses(r, wait) for r, (_, wait) in zip(readbacks, told, strict=True)]
        self.shared = [clause for clause in sides[0] if all(clause in side for side in sides)]
        phases = [readback.phases() for readback in readbacks]
        if any(each != phases[0] for each in phases):  # one means nothing without its neighbours
            self.shared = [clause for clause in self.shared if clause not in phases[0]]
        self.own = [list((Counter(side) - Counter(self.shared)).elements()) for side in sides]
        self.shared += bases if alike else ()

    def headline(self) -> str:
        figure = self.style.money(self.best)
        winners = [i for i, total in enumerate(self.totals) if total == self.best]
        if len(winners) == len(self.runs):
            return f"{figure} either way"
        names = listed([self.letters[i] for i in winners], "or")
        if len(self.runs) > 2:
            return f"{figure} with {names}, the most of all"
        lead = self.style.money(self.best - min(self.totals))
        return f"{figure} with {names}: {lead} more than {self.letters[1 - winners[0]]}"

    def question(self) -> list[str]:
        lines = [sentence(joined(self.shared))] if self.shared else []
        for letter, own in zip(self.letters, self.own, strict=True):
            lines.append(f"{letter}: {joined(own) or 'as above'}")
        return lines

    def parts(self) -> list[str]:
        style, lines = self.style, []
        for letter, run, total in zip(self.letters, self.runs, self.totals, strict=True):
            remarks = self._remarks(run)
            if total < self.best and len(self.runs) > 2:
                remarks.insert(0, f"{style.money(self.best - total)} less")
            aside = f" ({'; '.join(remarks)})" if remarks else ""
            lines.append(f"{letter} ends with {style.money(total)}{aside}")
        return lines

    def _remarks(self, run: Projection) -> list[str]:
        style, remarks = self.style, []
        if len({other.plan.start + other.deposited for other in self.runs}) > 1:
            remarks.append(f"you put in {style.amount(run.plan.start + run.deposited)}")
        if run.runs_out is not None:
            remarks.append(f"runs out {Readback(run.plan, style).moment(run.runs_out)}")
        if run.real:
            remarks.append(f"{style.money(run.real)} in today's money")
        if run.goal:
            gap = rounded(run.goal, style.places) - rounded(run.total, style.places)
            remarks.append(f"{style.money(gap)} short of the goal" if gap > 0 else "goal reached")
        return remarks

    def rates(self) -> list[Rate]:
        return plan_rates(*self.plans)

    def table(self) -> Table:
        step = max(self.runs, key=lambda run: run.plan.years).step
        sides = [{row.years: row.closing for row in schedule(plan, step)} for plan in self.plans]
        rows: list[list[Cell]] = [["0", *(plan.start for plan in self.plans)]]
        for date in sorted({date for side in sides for date in side}):
            rows.append([step_label(date, step, self.style), *(s.get(date, "") for s in sides)])
        notes = []
        if any(run.end_tax for run in self.runs):
            rows.append(["Net", *(run.total for run in self.runs)])
            notes.append("Net is after the tax at the end.")
        header = (step_heading(step), *self.letters)
        return Table("Balances", header, lambda _: rows, self.style.places, notes)

    def formula(self, working: Working) -> None:
        self._work_out(working, [f"Plan {letter}" for letter in self.letters])


class Compoundings(_Compared):
    def headline(self) -> str:
        figure = self.style.money(self.best)
        if self.best == min(self.totals):
            return f"{figure}, however often it is compounded"
        best = max(self.runs, key=lambda run: run.total)
        return f"{figure} at most, {compounded(best.plan.rate.compounding)}"

    def question(self) -> list[str]:
        readback = Readback(self.plans[0], self.style, bare_rates=True)
        return [*readback.lines(), *([f"Goal: {readback.goal()}"] if readback.goal() else [])]

    def summary(self) -> Table:
        steady = self.runs[0].effective_rate is not None
        rows: list[list[Cell]] = [
            [_name(run), run.total, *([self._percent(run.effective_rate)] if steady else [])]
            for run in self.runs
        ]
        header = ("Compounded", "Balance", "Effective")[: len(rows[0])]
        return Table("By compounding", header, lambda _: rows, self.style.places, self.parts())

    def _percent(self, rate: Decimal | None) -> str:
        if rate is None:
            return ""
        return f"{self.style.number(rate, 3) if rate < 100 else abridged(rate, 3, self.style)}%"

    def parts(self) -> list[str]:
        style, best = self.style, max(self.runs, key=lambda run: run.total)
        lines = []
        if gain := self.best - self.totals[0]:
            lines.append(f"That is {style.money(gain)} more than compounded yearly")
        if best.real:
            lines.append(f"In today's money: {style.money(best.real)}")
        if best.goal:
            reaching = [_name(run) for run in self.runs if run.total >= best.goal]
            every = "all of them" if len(reaching) == len(self.runs) else listed(reaching)
            lines.append(f"The goal is reached by {every or 'none of them'}")
        if best.runs_out is not None:
            lines.append(f"The money runs out {Readback(best.plan, style).moment(best.runs_out)}")
        return lines

    def notes(self) -> list[str]:
        if self.runs[0].effective_rate is None:
            return []
        return ["The effective rate is what a year really adds, with interest on interest."]

    def rates(self) -> list[Rate]:
        """Compounding is the question here, not an assumption."""
        return [rate for rate in plan_rates(self.plans[0]) if rate.asset]

    def table(self) -> Table:
        return self.summary()

    def formula(self, working: Working) -> None:
        self._work_out(working, [sentence(compounded(p.rate.compounding)) for p in self.plans])

    def details(self) -> Details:
        rates = [rate for run in self.runs if (rate := fine(run.effective_rate))]
        return super().details() | {"effective_rates": rates or None}


def _clauses(readback: Readback, wait: Fraction) -> list[str]:
    later = f"starting {readback.style.term(wait)} later" if wait else ""
    goal = f"goal {readback.goal()}" if readback.goal() else ""
    return [clause for clause in (later, *readback.clauses(), goal) if clause]


def _from_first_payment(plan: Plan) -> tuple[Plan, Fraction]:
    """A plan that begins by waiting with no money, without the wait; and how long that is."""
    idle, *phases = plan.phases
    wait = idle.years
    late = [single for single in plan.singles if single.year > wait]
    start = [single.amount for single in plan.singles if single.year == wait and single.amount > 0]
    if plan.start or idle.flow or not phases or len(start[:1]) + len(late) != len(plan.singles):
        return plan, Fraction(0)
    shifted = plan.but(
        start=sum(start, ZERO),
        phases=tuple(phases),
        singles=tuple(single.but(year=single.year - wait) for single in late),
        age=None if plan.age is None or wait.denominator > 1 else plan.age + int(wait),
    )
    return shifted, wait


def _name(run: Projection) -> str:
    compounding = run.plan.rate.compounding
    return "continuous" if compounding is Accrual.CONTINUOUS else HOW_OFTEN[compounding]
