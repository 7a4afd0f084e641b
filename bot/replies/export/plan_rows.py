"""A plan's schedule as formulas: a row for each of the engine's steps, with its figures."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, islice, pairwise, zip_longest
from math import ceil, floor

from bot.replies.export.inputs import suffix_of
from bot.replies.export.report import FIRST_ROW, MAX_PERIODS, Cell, live_row
from core.calc.engine import Point, walk
from core.calc.timeline import Step, dates, steps
from core.limits import MAX_YEARS
from core.money import ONE, ZERO
from core.plans import Plan
from core.rates import Frequency


class PlanRows:
    """Columns: B year, C opening, D regular flow, E interest, F one-off if any, then closing."""

    def __init__(self, plan: Plan, idle_step: Frequency) -> None:
        self.plan = plan
        self.closing = "G" if plan.singles else "F"
        own = plan.rate.compounding
        self._idle_step = own if isinstance(own, Frequency) else idle_step
        self._starts = list(accumulate((p.years for p in plan.phases), initial=Fraction(0)))
        periods = sum(ceil(p.years * self._pace(i)) for i, p in enumerate(plan.phases))
        self.by_period = periods <= MAX_PERIODS
        drawn_out = plan.lasting(longer_term(plan.years))
        self._points = list(walk(plan, self._marks(plan)))
        most = max(MAX_PERIODS, len(self._points))
        self._steps = list(islice(steps(drawn_out, self._marks(drawn_out)), most))
        self.longest = self._steps[-1].end

    @property
    def expressible(self) -> bool:
        """A row of many withdrawals cannot tell at which of them the money runs out."""
        return self.by_period or all(flow.amount >= 0 for flow in self.plan.flows)

    def __iter__(self) -> Iterator[list[Cell]]:
        start = Point(Fraction(0), self.plan.start, ZERO, ZERO, ONE, None)
        moves = pairwise([start, *self._points])
        for row, (step, move) in enumerate(zip_longest(self._steps, moves), start=FIRST_ROW):
            yield live_row(
                self._formulas(step, row), self._values(step, *move) if move else (), row
            )

    def _values(self, step: Step, before: Point, after: Point) -> list[Decimal | Fraction]:
        net = after.deposited - before.deposited - after.withdrawn + before.withdrawn
        interest = after.balance - before.balance - net
        if not self.plan.singles:
            return [after.years, before.balance, net, interest, after.balance]
        regular = net
        if step.singles:
            due = step.payments.amount * step.payments.number if step.payments else ZERO
            regular = max(due, -before.balance - (ZERO if self.plan.begin else interest))
        return [after.years, before.balance, regular, interest, net - regular, after.balance]

    def _formulas(self, step: Step, row: int) -> list[str]:
        length = f"(B{row}-B{row - 1})" if step.start else f"B{row}"
        growth = f"year_factor{suffix_of(self.plan, step.phase)}"
        flow, its_interest = self._flow(step, row, growth)
        earning = f"C{row}"
        if self.plan.rate.simple:
            above = f"SUM(D$1:D{row - 1}{f',F$1:F{row - 1}' * bool(self.plan.singles)})"
            earning, earned = f"(start+{above})", f"({growth}-1)*{length}"
        else:
            earned = f"({growth}^{length}-1)"
        if self.plan.begin and self.by_period:
            earning = f"({earning}+D{row})"
        formulas = [
            f'IF(ROUND(years-{step.start},9)>0,MIN({step.end},years),"")',
            f"{self.closing}{row - 1}" if step.start else "start",
            flow,
            f"{earning}*{earned}{its_interest}",
        ]
        total = f"C{row}+D{row}+E{row}"
        if not self.plan.singles:
            return [*formulas, total]
        due = [f"one_off_{n}" for n, s in enumerate(self.plan.singles, 1) if s.year == step.end]
        single = f"MAX(({'+'.join(due)})*{_reached(step, row)},-({total}))" if due else "0"
        return [*formulas, single, f"{total}+F{row}"]

    def _flow(self, step: Step, row: int, growth: str) -> tuple[str, str]:
        """The row's payments and, in a yearly row, what they add to its interest."""
        flow, payments = self.plan.phases[step.phase].flow, step.payments
        if not (flow and payments):
            return "0", ""
        owner = self._owner(step.phase)
        suffix, raises = suffix_of(self.plan, owner), floor(step.start - self._starts[owner])
        size = f"payment{suffix}" + f"*(1+raise{suffix})^{raises}" * bool(raises)
        if self.by_period:
            due = size if self.plan.begin else f"{size}*{_reached(step, row)}"
            held = f"C{row}" if self.plan.begin else f"C{row}+E{row}"
            return (due if flow.amount > 0 else f"-MIN({due},{held})"), ""
        per_year = flow.rhythm.value
        periods = f"ROUND((B{row}-{payments.first})*{per_year},9)"
        count = f"MAX({f'ROUNDUP({periods},0)' if self.plan.begin else f'INT({periods})+1'},0)"
        since_last = f"(B{row}-{payments.first}-({count}-1)/{per_year})"
        if self.plan.rate.simple:
            mean_time = f"(B{row}-{payments.first}+{since_last})/2"
            return f"{size}*{count}", f"+D{row}*({growth}-1)*{mean_time}"
        grown = f"FV({growth}^(1/{per_year})-1,{count},-{size})*{growth}^{since_last}"
        return f"{size}*{count}", f"+{grown}-D{row}"

    def _owner(self, phase: int) -> int:
        """The phase in which its flow began."""
        return self._owner(phase - 1) if self.plan.phases[phase].flow_continues else phase

    def _pace(self, phase: int) -> int:
        flow = self.plan.phases[phase].flow
        return (flow.rhythm if flow else self._idle_step).value

    def _marks(self, plan: Plan) -> Iterator[Fraction]:
        if not self.by_period:
            yield from dates(plan.years, Frequency.YEARLY)
            return
        for index, phase in enumerate(plan.phases):
            origin, begins = self._starts[self._owner(index)], self._starts[index]
            due = dates(begins + phase.years - origin, Frequency(self._pace(index)))
            yield from (origin + date for date in due if origin + date > begins)


def longer_term(years: Fraction) -> Fraction:
    """How far the spare rows reach."""
    return Fraction(min(ceil(max(2 * years, years + 10)), MAX_YEARS))


def _reached(step: Step, row: int) -> str:
    """1, or 0 where the term ends inside the row."""
    return f"(ROUND(B{row}-{step.end},9)=0)"
