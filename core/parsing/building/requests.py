"""Which builder makes the request for which question."""

from collections.abc import Callable
from decimal import localcontext

from core.money import EXACT
from core.parsing.building import comparisons, others, solvers
from core.parsing.building.sheet import Sheet, given_twice
from core.parsing.meaning.facts import Facts
from core.parsing.pieces import Ask, Role
from core.requests import Request, View

Builder = Callable[[Sheet, Facts], Request]

_VIEWS = {Role.TABLE: View.TABLE, Role.FORMULA: View.FORMULA}
_BUILDERS: dict[Ask, tuple[str, Builder]] = {
    Ask.BALANCE: ("fv", solvers.future_value),
    Ask.PRICE: ("fv", solvers.future_value),
    Ask.INTEREST: ("fv", solvers.future_value),
    Ask.REAL: ("fv", solvers.future_value),
    Ask.START: ("pv", solvers.start),
    Ask.BORROWABLE: ("pv", solvers.start),
    Ask.DEPOSIT: ("pmt", solvers.payment),
    Ask.WITHDRAWAL: ("pmt", solvers.payment),
    Ask.TIME: ("time", solvers.time),
    Ask.RATE: ("rate", solvers.rate),
    Ask.GROWTH_RATE: ("rate", solvers.rate),
    Ask.RISK: ("risk", solvers.risk),
    Ask.COMPARISON: ("compare", comparisons.compounding),
    Ask.LOAN: ("loan", others.loan),
    Ask.LOAN_INTEREST: ("loan", others.loan),
    Ask.REPAID: ("loan", others.loan),
    Ask.EFFECTIVE_RATE: ("ear", others.effective_rate),
    Ask.FACTOR: ("factor", others.factor),
    Ask.NPV: ("npv", others.cash_flows),
    Ask.FLOWS_VALUE: ("npv", others.cash_flows),
    Ask.IRR: ("irr", others.cash_flows),
    Ask.HISTORY: ("history", others.history),
}


def builder_for(facts: Facts) -> tuple[str, Builder]:
    """With the kind of request that it makes."""
    if facts.ask in (Ask.BALANCE, Ask.COMPARISON) and facts.has(Role.VERSUS):
        return "vs", comparisons.versus
    if facts.ask in (Ask.BALANCE, Ask.REAL) and facts.has(Role.VOLATILITY):
        return "risk", solvers.risk
    if facts.ask is Ask.RATE and facts.debt:
        return "rate", others.loan_rate
    # In "real 1000 3% 10y" the percent is inflation; "at 7%, in today's money" lacks it.
    invested = facts.has(Role.RATE) and facts.has(Role.INFLATION, Role.REAL)
    if facts.ask is Ask.REAL and not (invested or facts.has(Role.FLOW)):
        return "real", others.real_value
    return _BUILDERS[facts.ask]


def build(facts: Facts) -> Request:
    sheet = Sheet(facts.pieces)
    views = sheet.take_all(*_VIEWS)
    if len({view.role for view in views}) > 1:
        raise given_twice(views)
    kind, builder = builder_for(facts)
    if kind != "vs":
        Sheet(sheet.take_all(Role.VERSUS)).check_empty()
    with localcontext(EXACT):
        request = builder(sheet, facts)
    view = _VIEWS[Role(views[0].role)] if views else View.ANSWER
    return request.model_copy(update={"currency": facts.currency, "view": view})
