"""The results that are exported as values alone."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from string import ascii_uppercase

from bot.replies.export.inputs import plan_inputs, rate_inputs, term_input
from bot.replies.export.report import (
    YEAR,
    Column,
    Entry,
    Report,
    Unit,
    cells,
    factor,
    money,
    number,
    percent,
)
from bot.replies.vocabulary import ASSETS, CREDIT, HOW_OFTEN, RHYTHMS, sentence
from core import results
from core.calc.engine import price_level
from core.calc.projection import schedule
from core.calc.timeline import dates
from core.history import INFLATION, RECORDS
from core.money import HUNDRED, ZERO, plain
from core.rates import Frequency
from core.requests import NetPresentValue, Versus


def effective_rate(result: results.EffectiveRateResult) -> Report:
    rate = result.request.rate
    rows = [cells(month, rate.growth(Fraction(month, 12))) for month in range(13)]
    columns = [Column("Month", Unit.NUMBER), Column("What 1 has become", Unit.FACTOR, charted=True)]
    found = [percent("Effective annual rate", rate.effective_percent())]
    return Report(found, rate_inputs(rate), columns, rows)


def factors(result: results.FactorResult) -> Report:
    rate, years = result.request.rate, result.request.years
    found = [
        factor("Future value factor", rate.growth(years)),
        factor(f"Annuity factor (1 {RHYTHMS[result.rhythm]})", result.annuity_factor),
    ]
    columns = [Column(f"At {plain(each)}%", Unit.FACTOR, charted=True) for each in result.percents]
    rows = [cells(term, *row) for term, row in zip(result.terms, result.table, strict=True)]
    return Report(found, [*rate_inputs(rate), term_input(years)], [YEAR, *columns], rows)


def real_value(result: results.RealValueResult) -> Report:
    request = result.request
    step = Frequency.YEARLY if request.years > 2 else Frequency.MONTHLY
    when = [Fraction(0), *dates(request.years, step)]
    levels = [(date, price_level(request.inflation, date)) for date in when]
    return Report(
        [money("In today's money", result.value or ZERO)],
        [
            money("Amount", request.amount),
            percent("Inflation", request.inflation),
            term_input(request.years),
        ],
        [YEAR, Column("Price level", Unit.FACTOR), Column("In today's money", charted=True)],
        [cells(date, level, request.amount / level) for date, level in levels],
    )


def comparison(result: results.Comparison) -> Report:
    runs = result.projections
    names = [sentence(HOW_OFTEN[run.plan.rate.compounding]) for run in runs]
    inputs = [entry for entry in plan_inputs(runs[0].plan) if "compoundings" not in entry.name]
    if isinstance(result.request, Versus):
        names = [f"Plan {letter}" for letter in ascii_uppercase[: len(runs)]]
        inputs = [
            entry._replace(label=f"{name}: {entry.label}")
            for name, run in zip(names, runs, strict=True)
            for entry in plan_inputs(run.plan)
        ]
    step = min(run.step for run in runs)
    balances = [
        {Fraction(0): run.plan.start} | {row.years: row.closing for row in schedule(run.plan, step)}
        for run in runs
    ]
    when = sorted({date for balance in balances for date in balance})
    return Report(
        [money(name, run.total) for name, run in zip(names, runs, strict=True)],
        inputs,
        [YEAR, *(Column(name, charted=True) for name in names)],
        [cells(date, *(balance.get(date, "") for balance in balances)) for date in when],
        note="The schedule is before tax at the end." * any(run.end_tax for run in runs),
    )


def cash_flows(result: results.CashFlowResult) -> Report:
    request = result.request
    found = [percent("Internal rate of return", rate) for rate in result.rates]
    inputs: list[Entry] = []
    if isinstance(request, NetPresentValue):
        inputs = rate_inputs(request.rate)
        found[:0] = _known(
            money, {"Net present value": result.npv, "Future value": result.future_value}
        )
    columns = [YEAR, Column("Cash flow", charted=True)]
    table: list[Sequence[Decimal | int]] = [range(len(request.flows)), request.flows]
    if result.discounted:
        columns += [Column("Worth today", charted=True), Column("Running total")]
        table += [result.discounted, list(accumulate(result.discounted))]
    return Report(
        found, inputs, columns, [cells(*row) for row in zip(*table, strict=True)], bars=True
    )


def risk(result: results.RiskResult) -> Report:
    names, (_, *ends) = ("10th percentile", "Median", "90th percentile"), result.fan[-1]
    chances = {
        "Chance of the goal": result.chance_of_goal,
        "Chance of lasting": result.chance_of_lasting,
    }
    found = [
        *map(money, names, ends),
        *_known(money, {"Median in today's money": result.real}),
        *_known(percent, chances),
    ]
    inputs = plan_inputs(result.request.plan)
    inputs += [percent("Volatility", each) for each in dict.fromkeys(result.volatilities)]
    inputs.append(number("Simulated paths", result.paths))
    columns = [YEAR, *(Column(name, charted=True) for name in names)]
    return Report(found, inputs, columns, [cells(*spread) for spread in result.fan])


def history(_: results.HistoryResult) -> Report:
    columns = [
        Column("Asset", Unit.TEXT),
        Column("Compound return", Unit.PERCENT, charted=True),
        Column("After inflation", Unit.PERCENT, charted=True),
        Column("Volatility", Unit.PERCENT),
        Column("Worst return", Unit.PERCENT),
        Column("Worst year", Unit.NUMBER),
        Column("Source", Unit.TEXT),
    ]
    rows = [
        cells(
            sentence(asset.value),
            *(x / HUNDRED for x in record[:4]),
            record.worst_year,
            f"{sentence(ASSETS[asset])}; {CREDIT}",
        )
        for asset, record in RECORDS.items()
    ]
    return Report([percent("Inflation", INFLATION)], [], columns, rows, bars=True)


def _known(
    entry: Callable[[str, Decimal], Entry], figures: dict[str, Decimal | None]
) -> list[Entry]:
    return [entry(label, figure) for label, figure in figures.items() if figure is not None]
