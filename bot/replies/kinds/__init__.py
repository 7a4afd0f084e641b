"""The words for each kind of question."""

from typing import Any

from bot.replies.kinds import (
    amounts,
    cashflows,
    comparisons,
    growth,
    history,
    loans,
    rates,
    risk,
    timing,
)
from bot.replies.kinds.base import Wording
from bot.replies.style import Style
from core import requests
from core.results import Result

_WORDINGS: dict[type[requests.Request], type[Wording[Any]]] = {
    requests.FutureValue: growth.Growth,
    requests.SolveStart: amounts.Start,
    requests.SolvePayment: amounts.RegularPayment,
    requests.SolveTime: timing.Time,
    requests.SolveRate: timing.NeededRate,
    requests.Loan: loans.LoanPayment,
    requests.LoanRate: loans.ImpliedRate,
    requests.NetPresentValue: cashflows.PresentWorth,
    requests.InternalRate: cashflows.ReturnRate,
    requests.Versus: comparisons.Sides,
    requests.CompareCompounding: comparisons.Compoundings,
    requests.Risk: risk.Outcomes,
    requests.EffectiveRate: rates.Effective,
    requests.Factor: rates.GrowthFactor,
    requests.RealValue: rates.TodaysMoney,
    requests.History: history.PastReturns,
}


def wording_of(result: Result, style: Style) -> Wording[Any]:
    return _WORDINGS[type(result.request)](result, style)
