"""A loan's amortization, rounded to the cent in each row as the bot rounds it."""

from dataclasses import replace
from fractions import Fraction
from itertools import groupby, zip_longest
from math import ceil

from bot.replies.export.inputs import growth_formula, rate_inputs, term_input
from bot.replies.export.plan_rows import longer_term
from bot.replies.export.plans import (
    NO_FIGURE,
    TOO_MANY,
    plan_report,
    row_values,
    schedule_columns,
    value_rows,
    within_rows,
)
from bot.replies.export.report import (
    FIRST_ROW,
    MAX_PERIODS,
    Entry,
    Report,
    column_range,
    factor,
    live_row,
    money,
    number,
    without_formulas,
)
from bot.replies.vocabulary import RHYTHMS
from core.calc.loans import repayment
from core.money import ONE, ZERO, cent_places
from core.requests import Loan
from core.results import LoanRateResult, LoanResult, Row


def loan_rate(result: LoanRateResult) -> Report:
    run = repayment(result)
    return plan_report(run, debt=True) if run else NO_FIGURE


def amortized(result: LoanResult) -> Report:
    loan, schedule = result.request, result.actual.schedule
    per_year = loan.rhythm.value
    count = min(int(longer_term(loan.years) * per_year), MAX_PERIODS)
    longest = Fraction(count, per_year)
    inputs = [
        money("Price" if loan.down else "Loan", loan.price, "price_or_loan"),
        money("Down payment", loan.down, "down_payment"),
        term_input(loan.years, longest),
        *rate_inputs(loan.rate),
        money("Extra with each payment", loan.extra, "extra"),
    ]
    results = _results(result, count, longest)
    report = Report(results, inputs, schedule_columns("Payment"), [])
    if loan.periods > MAX_PERIODS:
        yearly = value_rows(_year(list(rows)) for _, rows in groupby(schedule, _year_of))
        return replace(report, results=without_formulas(results), rows=yearly, note=TOO_MANY)
    rows = [
        live_row(_formulas(loan, index), row_values(known) if known else (), FIRST_ROW + index)
        for index, known in zip_longest(range(count), schedule)
    ]
    return replace(report, rows=rows, workings=_workings(loan))


def _results(result: LoanResult, count: int, longest: Fraction) -> list[Entry]:
    loan, actual = result.request, result.actual
    level = f"PMT(period_rate,periods,down_payment-price_or_loan,0,{int(loan.begin)})"
    label = f"Payment {RHYTHMS[loan.rhythm]}{', in advance' * loan.begin}"
    paid = within_rows(f"-SUM({column_range('D', count)})", longest)
    interest = within_rows(f"SUM({column_range('E', count)})", longest)
    payments = within_rows(f"COUNT({column_range('B', count)})", longest)
    return [
        money(label, result.payment, "payment", _to_the_cent(level, loan)),
        money("Total interest", actual.total_interest, formula=interest),
        money("Total paid", actual.total_paid, formula=paid),
        number("Number of payments", actual.payments, formula=payments),
    ]


def _workings(loan: Loan) -> tuple[Entry, ...]:
    per_year = loan.rhythm.value
    formula = f"({growth_formula(loan.rate)})^(1/{per_year})-1"
    if loan.rate.compounding is loan.rhythm and not loan.rate.effective:
        # Without a root's error, so that half a cent is rounded up.
        formula = f"IF(compoundings={per_year},annual_rate/{per_year},{formula})"
    rate = loan.rate.growth(Fraction(1, per_year)) - ONE
    return (
        factor("Rate for one period", rate, "period_rate", formula),
        number("Periods in the term", loan.periods, "periods", f"ROUND(years*{per_year},0)"),
    )


def _formulas(loan: Loan, index: int) -> list[str]:
    row = FIRST_ROW + index
    owed = f"C{row}" if loan.begin else f"C{row}+E{row}"
    earning = f"(C{row}+D{row})" if loan.begin else f"C{row}"
    amounts = [
        f"F{row - 1}" if index else "price_or_loan-down_payment",
        f"-IF({index + 1}=periods,{owed},MIN(payment+extra,{owed}))",
        _to_the_cent(f"{earning}*period_rate", loan),
        _to_the_cent(f"C{row}+D{row}+E{row}", loan),
    ]
    date = f"{index + 1}/{loan.rhythm.value}"
    return [f'IF(N(F{row - 1})>0,{date},"")' if index else date, *amounts]


def _to_the_cent(formula: str, loan: Loan) -> str:
    return f"ROUND({formula},{cent_places(loan.currency)})"


def _year_of(row: Row) -> int:
    return ceil(row.years)


def _year(rows: list[Row]) -> Row:
    paid = sum((row.withdrawn for row in rows), ZERO)
    interest = sum((row.interest for row in rows), ZERO)
    return rows[-1]._replace(opening=rows[0].opening, withdrawn=paid, interest=interest)
