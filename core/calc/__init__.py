"""Request to result."""

from collections.abc import Callable
from decimal import localcontext
from typing import Any

from core import requests
from core.calc import cashflows, growth, loans, solvers, timing
from core.money import EXACT
from core.results import HistoryResult, Result


def _simulate(request: requests.Risk) -> Result:
    from core.calc.risk import simulate  # NumPy is slow to load

    return simulate(request)


_CALCULATIONS: dict[type[requests.Request], Callable[[Any], Result]] = {
    requests.FutureValue: growth.future_value,
    requests.CompareCompounding: growth.compare_compounding,
    requests.Versus: growth.versus,
    requests.EffectiveRate: growth.effective_rate,
    requests.Factor: growth.factor,
    requests.RealValue: growth.real_value,
    requests.SolveStart: solvers.solve_start,
    requests.SolvePayment: solvers.solve_payment,
    requests.SolveRate: solvers.solve_rate,
    requests.SolveTime: timing.solve_time,
    requests.Loan: loans.loan,
    requests.LoanRate: loans.loan_rate,
    requests.NetPresentValue: cashflows.net_present_value,
    requests.InternalRate: cashflows.internal_rate,
    requests.Risk: _simulate,
    requests.History: lambda request: HistoryResult(request=request, value=None),
}


def calculate(request: requests.Request) -> Result:
    """Raises RefusedError where the result is past a limit."""
    with localcontext(EXACT):
        return _CALCULATIONS[type(request)](request)
