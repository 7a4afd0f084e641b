"""Level-payment loans. As at a bank, payments and each period's interest are whole cents."""

from decimal import Decimal
from fractions import Fraction

from core.calc.engine import annuity
from core.calc.projection import bounded, project
from core.calc.solvers import find_rate, with_rate
from core.limits import Refusal, RefusedError, require
from core.money import ONE, ZERO, cent_places, rounded
from core.plans import Flow, Phase, Plan
from core.rates import Rate
from core.requests import Headline, Loan, LoanRate
from core.results import Amortization, LoanRateResult, LoanResult, Projection, Row


def loan(request: Loan) -> LoanResult:
    growth = request.rate.growth(Fraction(1, request.rhythm.value))
    level = request.principal * growth**request.periods / annuity(growth, request.periods)
    payment = rounded(level / growth if request.begin else level, cent_places(request.currency))
    require(bounded(payment) > ZERO, Refusal.LOAN_PAYMENT_TOO_SMALL)
    actual = _amortize(request, growth - ONE, payment + request.extra)
    figures = {Headline.INTEREST: actual.total_interest, Headline.TOTAL: actual.total_paid}
    return LoanResult(
        request=request,
        value=figures.get(request.headline, payment),
        payment=payment,
        actual=actual,
        without_extra=_amortize(request, growth - ONE, payment) if request.extra else None,
    )


def _amortize(request: Loan, rate: Decimal, payment: Decimal) -> Amortization:
    places, periods, per_year = cent_places(request.currency), request.periods, request.rhythm.value
    rows: list[Row] = []
    debt, total = request.principal, ZERO
    while debt > ZERO:
        number = len(rows) + 1
        interest = ZERO if request.begin else rounded(debt * rate, places)
        paid = debt + interest if number == periods else min(payment, debt + interest)
        if request.begin:
            interest = rounded((debt - paid) * rate, places)
        closing = bounded(debt + interest - paid)
        rows.append(Row(Fraction(number, per_year), debt, ZERO, paid, interest, closing))
        debt, total = closing, total + paid
    return Amortization(
        payments=len(rows),
        last_payment=rows[-1].withdrawn,
        total_paid=total,
        total_interest=total - request.principal,
        schedule=tuple(rows),
    )


def _as_plan(request: LoanRate, rate: Rate) -> Plan:
    """To the lender, a loan is a balance that the payments draw down to nothing."""
    flow = Flow(amount=-request.payment, rhythm=request.rhythm)
    phase = Phase(years=request.years, rate=rate, flow=flow)
    return Plan(start=request.principal, phases=(phase,), begin=request.begin)


def loan_rate(request: LoanRate) -> LoanRateResult:
    plan = _as_plan(request, request.rate)
    verdict, percent = find_rate(lambda x: with_rate(plan, (0,), x))
    total = request.payment * request.periods
    return LoanRateResult(
        request=request,
        value=percent,
        verdict=verdict,
        rate=None if percent is None else request.rate.but(percent=percent),
        total_paid=total,
        total_interest=total - request.principal,
    )


def repayment(result: LoanRateResult) -> Projection | None:
    """None also at a rate so vast that its last digit grows into a debt that is not there."""
    if result.rate is None:
        return None
    try:
        run = project(_as_plan(result.request, result.rate))
    except RefusedError:
        return None
    places = cent_places(result.request.currency)
    astray = rounded(run.total, places) or rounded(run.withdrawn - result.total_paid, places)
    return None if astray else run
