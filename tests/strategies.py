"""Hypothesis strategies for requests. `extreme=True` goes out to the limits."""

from decimal import Decimal
from fractions import Fraction

from hypothesis import reject
from hypothesis import strategies as st

from core import requests
from core.history import RECORDS, Asset
from core.limits import MAX_YEARS, RefusedError
from core.plans import Flow, Phase, Plan, Single
from core.rates import Accrual, Frequency, Rate
from core.requests import Headline, View

frequencies = st.sampled_from(Frequency)
currencies = st.sampled_from([None, None, "USD", "EUR", "INR", "JPY", "CHF", "RUB", "NGN", "BTC"])


def hundredths(low, high):
    return st.integers(low * 100, high * 100).map(lambda n: Decimal(n) / 100)


def amounts(extreme=False):
    usual = st.integers(1, 2000).map(lambda n: Decimal(n * 50)) | hundredths(1, 1_000_000)
    return usual | hundredths(0, 10**15).filter(bool) if extreme else usual


def percents(extreme=False):
    usual = hundredths(0, 15) | hundredths(-5, 25)
    return usual | hundredths(-99, 10_000) if extreme else usual


def terms(extreme=False):
    return st.one_of(
        st.integers(1, 200 if extreme else 40).map(Fraction),
        st.integers(1, 120).map(lambda n: Fraction(n, 12)),
        st.integers(1, 800).map(lambda n: Fraction(n, 365)),
    )


def valid(model, **fields):
    try:
        return model(**fields)
    except RefusedError:
        reject()


@st.composite
def rates(draw, extreme=False, assets=True):
    compounding = draw(st.sampled_from([*Frequency, Accrual.CONTINUOUS]))
    sort = draw(st.integers(0, 9))
    if sort == 9 and assets:
        asset = draw(st.sampled_from(Asset))
        percent = RECORDS[asset].compound
        return Rate(percent=percent, compounding=compounding, effective=True, asset=asset)
    return Rate(percent=draw(percents(extreme)), compounding=compounding, effective=sort == 8)


@st.composite
def plans(draw, extreme=False, withdrawals=True, max_phases=3):
    def sometimes(strategy, otherwise):
        return draw(strategy) if draw(st.integers(0, 3)) == 3 else otherwise

    simple = draw(st.integers(0, 11)) == 11
    signs = st.sampled_from([1, 1, -1] if withdrawals and not simple else [1])
    phases = []
    for _ in range(sometimes(st.integers(1, 20 if extreme else max_phases), 1)):
        rate = draw(rates(extreme))
        if simple:
            rate = Rate(percent=abs(rate.percent), compounding=Accrual.SIMPLE)
        flow = phases[-1].flow if phases else None
        continues = flow is not None
        if draw(st.booleans()):
            amount = draw(amounts(extreme)) * draw(signs)
            step_up = sometimes(hundredths(0, 10), Decimal(0))
            flow = Flow(amount=amount, rhythm=draw(frequencies), raise_percent=step_up)
            continues = False
        years = draw(terms(extreme))
        if sum(phase.years for phase in phases) + years <= MAX_YEARS:
            phases.append(Phase(years=years, rate=rate, flow=flow, flow_continues=continues))
    years = sum(phase.years for phase in phases)
    dates = sometimes(st.lists(st.integers(1, max(int(years), 1)), max_size=3, unique=True), [])
    singles = [
        Single(year=Fraction(year), amount=draw(amounts(extreme)) * draw(signs))
        for year in sorted(dates)
        if year <= years
    ]
    flowing = any(phase.flow for phase in phases)
    inflation = sometimes(hundredths(0, 10), None)
    goal = sometimes(amounts(extreme), None)
    tax = sometimes(hundredths(1, 50), Decimal(0))
    return valid(
        Plan,
        start=sometimes(st.just(Decimal(0)), draw(amounts(extreme)))
        if flowing
        else draw(amounts()),
        phases=tuple(phases),
        singles=tuple(singles),
        begin=flowing and draw(st.booleans()),
        inflation=inflation,
        fee=Decimal(0) if simple else sometimes(hundredths(0, 3), Decimal(0)),
        tax=tax,
        tax_at_end=bool(tax) and draw(st.booleans()),
        goal=goal,
        goal_is_real=goal is not None and inflation is not None and draw(st.booleans()),
        age=sometimes(st.integers(18, 60), None),
    )


def _with_first_phase(plan, **changes):
    return valid(
        Plan, **{**plan.__dict__, "phases": (plan.phases[0].but(**changes),), "singles": ()}
    )


@st.composite
def solvers(draw, extreme=False):
    plan = draw(plans(extreme)).but(goal=draw(amounts(extreme)))
    sort = draw(st.sampled_from(["pv", "pmt", "time", "rate"]))
    if sort == "pv":
        return requests.SolveStart(plan=plan.but(start=Decimal(0)))
    if sort == "time":
        return requests.SolveTime(plan=plan.lasting(Fraction(MAX_YEARS)))
    if sort == "rate":
        phases = tuple(
            p.but(rate=Rate(percent=0, compounding=plan.rate.compounding)) for p in plan.phases
        )
        return requests.SolveRate(plan=plan.but(phases=phases), unknown=tuple(range(len(phases))))
    flow = Flow(amount=Decimal(0), rhythm=draw(frequencies))
    withdrawal = plan.goal < plan.start and not plan.rate.simple
    return requests.SolvePayment(plan=_with_first_phase(plan, flow=flow), withdrawal=withdrawal)


@st.composite
def loans(draw, extreme=False):
    rhythm = draw(
        frequencies if extreme else st.sampled_from([Frequency.MONTHLY, Frequency.YEARLY])
    )
    price = draw(amounts(extreme))
    terms = {
        "price": price,
        "down": draw(st.sampled_from([Decimal(0), price // 5])),
        "years": Fraction(draw(st.integers(1, 40))),
        "rhythm": rhythm,
        "begin": draw(st.booleans()),
    }
    if draw(st.integers(0, 3)) == 3:
        rate = Rate(percent=0, compounding=rhythm)
        return valid(requests.LoanRate, **terms, rate=rate, payment=draw(amounts()))
    return valid(
        requests.Loan,
        **terms,
        rate=draw(rates(extreme, assets=False)),
        extra=draw(st.just(Decimal(0)) | amounts()),
        headline=draw(st.sampled_from([Headline.USUAL, Headline.INTEREST, Headline.TOTAL])),
    )


@st.composite
def any_request(draw, extreme=False, views=False):
    """Valid requests of every kind. Calculating one may still be refused."""
    plan = plans(extreme)
    signed = amounts(extreme) | amounts(extreme).map(lambda amount: -amount)
    flows = st.lists(signed, min_size=2, max_size=100 if extreme else 8).map(tuple)
    headlines = st.sampled_from([Headline.USUAL, Headline.USUAL, Headline.INTEREST])
    nominal = plan.filter(lambda p: not any(x.rate.effective or x.rate.simple for x in p.phases))
    request = draw(
        st.one_of(
            st.builds(requests.FutureValue, plan=plan, headline=headlines),
            solvers(extreme),
            loans(extreme),
            st.builds(requests.Versus, plans=st.lists(plan, min_size=2, max_size=4).map(tuple)),
            st.builds(requests.CompareCompounding, plan=nominal),
            st.builds(
                requests.Risk,
                plan=plan.filter(lambda p: not p.rate.simple),
                volatility=st.none() | hundredths(0, 40),
            ),
            st.builds(requests.EffectiveRate, rate=rates(extreme)),
            st.builds(requests.Factor, rate=rates(extreme), years=terms(extreme)),
            st.builds(
                requests.RealValue,
                amount=amounts(extreme),
                inflation=percents(extreme),
                years=terms(extreme),
            ),
            st.builds(requests.NetPresentValue, flows=flows, rate=rates(extreme)),
            st.builds(requests.InternalRate, flows=flows),
            st.just(requests.History()),
        )
    )
    moneyless = isinstance(request, requests.History | requests.EffectiveRate | requests.Factor)
    return request.but(
        currency=None if moneyless else draw(currencies),
        view=draw(st.sampled_from(View)) if views else View.ANSWER,
    )
