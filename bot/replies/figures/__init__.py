"""Results as descriptions of charts. Nothing here draws, or loads matplotlib."""

from collections.abc import Callable
from decimal import localcontext
from typing import Any

from bot.charts.spec import Bars, Chart, Plot
from bot.replies.figures import balance, cashflows, comparisons, debts, heading, risk, single_sums
from bot.replies.kinds import wording_of
from bot.replies.style import Style
from core import results
from core.money import EXACT

# An effective rate is one figure, which a picture would not help.
_BODIES: dict[type[results.Result], Callable[[Any, Style], Plot | Bars | None]] = {
    results.GrowthResult: balance.projected,
    results.PaymentResult: balance.projected,
    results.RateResult: balance.projected,
    results.StartResult: debts.or_savings(balance.projected),
    results.TimeResult: debts.or_savings(balance.timed),
    results.FactorResult: single_sums.factor,
    results.RealValueResult: single_sums.real_value,
    results.Comparison: comparisons.compared,
    results.HistoryResult: comparisons.history,
    results.LoanResult: debts.loan,
    results.LoanRateResult: debts.loan_rate,
    results.CashFlowResult: cashflows.cash_flows,
    results.RiskResult: risk.fan,
}


def chart_for(result: results.Result, style: Style) -> Chart | None:
    """None where the answer has nothing to draw."""
    if type(result) not in _BODIES:
        return None
    with localcontext(EXACT):
        body = _BODIES[type(result)](result, style)
        if body is None:
            return None
        wording = wording_of(result, style)
        headline = wording.headline()
        title, sequel = heading.split(headline)
        subtitle = heading.question(wording, headline)
        return Chart(title, subtitle, style.dark, sequel, body, heading.footnote(wording))
