"""The one phrase for a request, which reads back to it whatever the chat's number format.

Saved plans, buttons and links hold these phrases: what is written here must stay readable.
"""

from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import singledispatch

from core import requests
from core.money import decimal_of, plain
from core.plans import Flow, Phase, Plan
from core.rates import Accrual, Compounding, Frequency, Rate
from core.requests import Headline, View

COMPOUNDING_WORDS: dict[Compounding, str] = {
    Frequency.YEARLY: "yearly",
    Frequency.HALF_YEARLY: "half-yearly",
    Frequency.QUARTERLY: "quarterly",
    Frequency.MONTHLY: "monthly",
    Frequency.TWICE_MONTHLY: "semimonthly",
    Frequency.BIWEEKLY: "biweekly",
    Frequency.WEEKLY: "weekly",
    Frequency.DAILY: "daily",
    Accrual.CONTINUOUS: "continuously",
    Accrual.SIMPLE: "simple",
}
PER_PERIOD = {
    Frequency.YEARLY: "/yr",
    Frequency.HALF_YEARLY: "/half-year",
    Frequency.QUARTERLY: "/quarter",
    Frequency.MONTHLY: "/mo",
    Frequency.TWICE_MONTHLY: "/half-month",
    Frequency.BIWEEKLY: "/fortnight",
    Frequency.WEEKLY: "/wk",
    Frequency.DAILY: "/day",
}
_SIGNS = {"USD": "$", "EUR": "€", "GBP": "£", "INR": "₹"}
_SHOWN = {
    Headline.INTEREST: "show interest",
    Headline.TOTAL: "show total",
    Headline.REAL: "show real",
    Headline.PRICE: "show price",
}

Money = Callable[[Decimal], str]
Words = Iterator[str]


def canonical(request: requests.Request) -> str:
    def money(amount: Decimal) -> str:
        code, digits = request.currency, number(amount.copy_abs())
        priced = _SIGNS[code] + digits if code in _SIGNS else f"{digits} {code or ''}".strip()
        return f"-{priced}" if amount < 0 else priced

    headline = _SHOWN.get(getattr(request, "headline", Headline.USUAL), "")
    view = "" if request.view is View.ANSWER else request.view.value
    return " ".join(filter(None, (*_words(request, money), headline, view)))


def number(value: Decimal) -> str:
    """Never with three decimals, which could be read as thousands."""
    text = plain(value)
    return text + "0" if len(text.partition(".")[2]) == 3 and text[0] != "0" else text


def term(years: Fraction) -> str:
    for unit, per_year in (("y", 1), ("mo", 12), ("wk", 52), ("d", 365)):
        if (years * per_year).denominator == 1:
            return f"{years * per_year}{unit}"
    decimal = decimal_of(years)
    return f"{number(decimal)}y" if len(plain(decimal)) < 10 else f"{years}y"


def _percent(value: Decimal) -> str:
    return f"{plain(value)}%"


def _rate(rate: Rate, *, blank: bool = False) -> str:
    compounding = COMPOUNDING_WORDS[rate.compounding]
    if rate.asset:
        return f"{rate.asset.value} compounded {compounding}"
    percent = "?%" if blank else _percent(rate.percent)
    return f"{percent} apy {compounding}" if rate.effective else f"{percent} {compounding}"


def _flow(flow: Flow, before: Flow | None, money: Money, blank: str) -> Words:
    sign = "+" if flow.amount >= 0 else ""
    yield (sign + money(flow.amount) if flow.amount else blank) + PER_PERIOD[flow.rhythm]
    if flow.raise_percent != (before.raise_percent if before else 0):
        yield f"raise {_percent(flow.raise_percent)}"


def _phase(
    phase: Phase, before: Phase | None, money: Money, rate: str, years: str, blank: str
) -> Words:
    earlier = before.flow if before else None
    flow = (
        list(_flow(phase.flow, earlier, money, blank))
        if phase.flow and not phase.flow_continues
        else []
    )
    if before is None:
        yield from (rate, years, *flow)
    else:
        # The flow comes first, where it cannot be taken for one of the whole plan.
        yield from ("then", *flow, "stop" if earlier and not phase.flow else "", rate, years)


def _plan(
    plan: Plan,
    money: Money,
    *,
    blank_rates: Collection[int] = (),
    blank_flow: str = "+0",
    open_ended: bool = False,
) -> Words:
    """All but the start and the goal."""
    for at, phase in enumerate(plan.phases):
        before = plan.phases[at - 1] if at else None
        rate = _rate(phase.rate, blank=at in blank_rates)
        years = "" if open_ended and at == len(plan.phases) - 1 else term(phase.years)
        yield from _phase(phase, before, money, rate, years, blank_flow)
    for single in plan.singles:
        whole = single.year.denominator == 1 and single.year <= 120
        date = f"in year {single.year}" if whole else f"at {term(single.year)}"
        yield f"{'+' if single.amount >= 0 else ''}{money(single.amount)} {date}"
    yield "begin" if plan.begin else ""
    yield "" if plan.inflation is None else f"inflation {_percent(plan.inflation)}"
    yield f"fee {_percent(plan.fee)}" if plan.fee else ""
    yield f"tax {_percent(plan.tax)}" if plan.tax else ""
    yield "at end" if plan.tax_at_end else ""
    yield "" if plan.age is None else f"age {plan.age}"


def _goal(plan: Plan, money: Money) -> str:
    real = " in today's money" if plan.goal_is_real else ""
    return "" if plan.goal is None else f"goal {money(plan.goal)}{real}"


def _whole_plan(plan: Plan, money: Money) -> Words:
    yield from (money(plan.start), *_plan(plan, money), _goal(plan, money))


def _ends(plan: Plan, money: Money, multiple: Decimal | None) -> Words:
    if multiple is not None:
        yield f"{number(multiple)}x"
    else:
        yield from (f"have {money(plan.start)}", _goal(plan, money))


@singledispatch
def _words(request: requests.Request, money: Money) -> Words:
    yield request.kind


@_words.register
def _(request: requests.PlanRequest, money: Money) -> Words:
    yield from (request.kind, *_whole_plan(request.plan, money))


@_words.register
def _(request: requests.Risk, money: Money) -> Words:
    yield from ("risk", *_whole_plan(request.plan, money))
    yield "" if request.volatility is None else f"vol {_percent(request.volatility)}"


@_words.register
def _(request: requests.Versus, money: Money) -> Words:
    for at, plan in enumerate(request.plans):
        yield from ("vs" if at else "fv", *_whole_plan(plan, money))


@_words.register
def _(request: requests.SolveStart, money: Money) -> Words:
    plan = request.plan
    aim = (
        f"earning {money(plan.goal)}"
        if request.goal_is_interest and plan.goal
        else _goal(plan, money)
    )
    stream = not plan.goal and plan.has_withdrawals and not plan.goal_is_real
    yield from ("pv", "loan" if request.debt else "", "" if stream else aim, *_plan(plan, money))


@_words.register
def _(request: requests.SolvePayment, money: Money) -> Words:
    plan = request.plan
    yield from ("pmt", *_ends(plan, money, None))
    yield from _plan(plan, money, blank_flow="-?" if request.withdrawal else "+?")


@_words.register
def _(request: requests.SolveTime, money: Money) -> Words:
    plan = request.plan
    ends = ["loan", money(plan.start)] if request.debt else _ends(plan, money, request.multiple)
    yield from ("time", *ends, *_plan(plan, money, open_ended=True))


@_words.register
def _(request: requests.SolveRate, money: Money) -> Words:
    yield from ("rate", *_ends(request.plan, money, request.multiple))
    yield from _plan(request.plan, money, blank_rates=request.unknown)


@_words.register
def _(request: requests.EffectiveRate, money: Money) -> Words:
    yield from ("ear", _rate(request.rate))


@_words.register
def _(request: requests.Factor, money: Money) -> Words:
    yield from ("factor", _rate(request.rate), term(request.years))


@_words.register
def _(request: requests.RealValue, money: Money) -> Words:
    yield from ("real", money(request.amount), _percent(request.inflation), term(request.years))


def _loan(request: requests.LoanTerms, money: Money, rate: str) -> Words:
    yield from ("loan", money(request.price), f"down {money(request.down)}" if request.down else "")
    yield from (rate, term(request.years), "begin" if request.begin else "")


@_words.register
def _(request: requests.Loan, money: Money) -> Words:
    yield from _loan(request, money, _rate(request.rate))
    yield (
        "" if request.rhythm is Frequency.MONTHLY else f"repaid {COMPOUNDING_WORDS[request.rhythm]}"
    )
    yield f"extra {money(request.extra)}" if request.extra else ""


@_words.register
def _(request: requests.LoanRate, money: Money) -> Words:
    yield from ("rate", *_loan(request, money, _rate(request.rate, blank=True)))
    yield f"payment {money(request.payment)}{PER_PERIOD[request.rhythm]}"


@_words.register
def _(request: requests.CashFlows, money: Money) -> Words:
    rate = _rate(request.rate) if isinstance(request, requests.NetPresentValue) else ""
    yield from (request.kind, rate, ", ".join(map(money, request.flows)))
