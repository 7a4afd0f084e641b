"""A savings plan or a debt, with live formulas where they can express it."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from bot.replies.export.inputs import plan_inputs, plan_workings
from bot.replies.export.plan_rows import PlanRows
from bot.replies.export.report import (
    INTEREST,
    MAX_PERIODS,
    YEAR,
    Cell,
    Column,
    Entry,
    Report,
    Unit,
    cells,
    column_range,
    money,
    without_formulas,
)
from bot.replies.figures.balance import solved_projection
from core.calc.projection import project, schedule
from core.rates import Frequency
from core.results import GrowthResult, Projection, Row, Solved

TOO_MANY = f"With over {MAX_PERIODS:,} payments, the rows are yearly."
NO_FIGURE = Report([], [], [], [])
_FINEST = Fraction(2, 10**9)  # years that the formulas can tell apart
_TOO_LONG = "Term too long"


def projected(result: GrowthResult | Solved) -> Report:
    run = solved_projection(result)
    return plan_report(run, debt=getattr(result.request, "debt", False)) if run else NO_FIGURE


def plan_report(run: Projection, *, debt: bool = False) -> Report:
    plan = run.plan
    if plan.begin and 0 < plan.years - plan.years.limit_denominator(10**6) < _FINEST:
        # A solved term may end an instant after a payment.
        run = project(plan.lasting(plan.years + _FINEST))
        plan = run.plan
    rows = PlanRows(plan, run.step)
    flows = "Payments" if debt else "Paid in or out" if plan.has_withdrawals else "Deposits"
    if not rows.expressible:
        results = without_formulas(_results(run, rows, 1, debt))
        yearly = value_rows(schedule(plan, Frequency.YEARLY))
        return Report(
            results, plan_inputs(plan, debt=debt), schedule_columns(flows), yearly, note=TOO_MANY
        )
    columns = schedule_columns(flows)
    if plan.singles:
        columns.insert(-1, Column("One-off"))
    table = list(rows)
    return Report(
        _results(run, rows, len(table), debt),
        plan_inputs(plan, rows.longest, debt),
        columns,
        table,
        plan_workings(plan),
    )


def schedule_columns(flows: str) -> list[Column]:
    return [
        Column("Period", Unit.NUMBER),
        YEAR,
        Column("Opening balance"),
        Column(flows),
        INTEREST,
        Column("Closing balance", charted=True),
    ]


def value_rows(rows: Iterable[Row]) -> list[list[Cell]]:
    return [cells(period, *row_values(row)) for period, row in enumerate(rows, start=1)]


def row_values(row: Row) -> tuple[Fraction | Decimal, ...]:
    return row.years, row.opening, row.deposited - row.withdrawn, row.interest, row.closing


def within_rows(formula: str, longest: Fraction) -> str:
    """No figure at all, rather than that of a shorter term."""
    return f'IF(ROUND(years-{longest},9)>0,"{_TOO_LONG}",{formula})'


def _results(run: Projection, rows: PlanRows, count: int, debt: bool) -> list[Entry]:
    plan = run.plan
    flows = [column_range(letter, count) for letter in ("DF" if plan.singles else "D")]
    closing = f"LOOKUP(1E+300,{column_range(rows.closing, count)})"
    interest = f"SUM({column_range('E', count)})"
    taxed = bool(plan.tax and plan.tax_at_end)
    total = within_rows(closing + "-final_tax" * taxed, rows.longest)
    entries = [money("Final balance", run.total, "final_balance", total)]
    if plan.has_deposits:
        deposits = "+".join(f'SUMIF({area},">0")' for area in flows)
        entries.append(money("Deposits", run.deposited, formula=deposits))
    if plan.has_withdrawals:
        taken = "".join(f'-SUMIF({area},"<0")' for area in flows)
        entries.append(money("Repaid" if debt else "Taken out", run.withdrawn, formula=taken))
    entries.append(money("Interest", run.interest, formula=interest))
    if taxed:
        tax = f"MIN(MAX({interest},0)*tax_rate,{closing})"
        entries.append(money("Tax at the end", run.end_tax, "final_tax", tax))
    prices = "(1+inflation)^years"
    if run.real is not None:
        entries.append(money("In today's money", run.real, formula=f"final_balance/{prices}"))
    if run.goal:
        above = "final_balance-goal" + f"*{prices}" * plan.goal_is_real
        entries.append(money("Above the goal (−: short)", run.total - run.goal, formula=above))
    return entries
