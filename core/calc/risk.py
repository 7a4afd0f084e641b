"""Monte Carlo: the plan's own steps, each with a random lognormal growth."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from core.calc.engine import net_growth
from core.calc.projection import bounded, in_todays_money, project
from core.calc.timeline import Payments, dates, steps
from core.history import RECORDS
from core.money import HUNDRED
from core.rates import Frequency, Rate
from core.requests import Risk
from core.results import RiskResult, Spread

PATHS = 10_000
DEFAULT_VOLATILITY = Decimal(15)
_SEED = 1928  # fixed, so that the same request always gets the same reply
_ROUNDING = 1e-9  # relative slack for floats, so that a plan with no volatility meets its goal

Paths = NDArray[np.float64]


def simulate(request: Risk) -> RiskResult:
    plan = request.plan
    goal = project(plan).goal  # also refuses a plan that is past the limits
    volatilities = tuple(_volatility(request, phase.rate) for phase in plan.phases)
    drifts = [float(net_growth(plan, phase.rate)(Fraction(1)).ln()) for phase in plan.phases]
    random = np.random.default_rng(_SEED)
    balance = np.full(PATHS, float(plan.start))
    paid_in = balance.copy()  # less what was taken out
    lasted = np.full(PATHS, True)
    fan = [Spread(Fraction(0), plan.start, plan.start, plan.start)]

    def pay(worth: Paths | float, face: float) -> None:
        short = np.minimum(balance + worth, 0)
        lasted[short < -abs(face) * _ROUNDING] = False
        balance[:] = np.maximum(balance + worth, 0)
        paid_in[:] += face - np.maximum(short, -abs(face))

    pace = Frequency.MONTHLY if plan.years <= 3 else Frequency.YEARLY
    for step in steps(plan, dates(plan.years, pace)):
        length = float(step.end - step.start)
        # Mirrored draws put a lump sum's median on the plain answer.
        draws = random.standard_normal(PATHS // 2)
        spread = float(volatilities[step.phase] / HUNDRED) / length**0.5
        force = drifts[step.phase] + spread * np.concatenate((draws, -draws))
        balance *= np.exp(force * length)
        if payments := step.payments:
            pay(_worth(payments, step.end, force), float(payments.amount) * payments.number)
        for amount in map(float, step.singles):
            pay(amount, amount)
        fan.append(_spread(step.end, balance))
    if plan.tax_at_end:
        balance -= np.clip((balance - paid_in) * float(plan.tax / HUNDRED), 0, balance)
        fan[-1] = _spread(plan.years, balance)
    reached = balance >= float(goal) * (1 - _ROUNDING) if goal else lasted
    return RiskResult(
        request=request,
        value=fan[-1].p50,
        paths=PATHS,
        volatilities=volatilities,
        volatility_assumed=request.volatility is None
        and any(phase.rate.asset is None for phase in plan.phases),
        fan=tuple(fan),
        goal=goal,
        chance_of_goal=None if goal is None else _chance(reached),
        chance_of_lasting=_chance(lasted) if plan.has_withdrawals else None,
        real=in_todays_money(fan[-1].p50, plan),
    )


def _volatility(request: Risk, rate: Rate) -> Decimal:
    if request.volatility is not None:
        return request.volatility
    return RECORDS[rate.asset].volatility if rate.asset else DEFAULT_VOLATILITY


def _worth(payments: Payments, date: Fraction, force: Paths) -> Paths:
    """What a step's payments have become by `date`, at each path's log growth."""
    between = force * float(payments.gap)
    series = np.full(PATHS, float(payments.number))
    np.divide(np.expm1(between * payments.number), np.expm1(between), series, where=between != 0)
    series *= float(payments.amount) * np.exp(force * float(date - payments.last))
    return series


def _spread(years: Fraction, balance: Paths) -> Spread:
    ranked = np.sort(balance)
    cuts = (PATHS // 10, PATHS // 2, PATHS * 9 // 10)
    # The geometric mean of two mirrored paths is the median itself.
    figures = (np.sqrt(ranked[cut - 1]) * np.sqrt(ranked[cut]) for cut in cuts)
    return Spread(years, *(bounded(Decimal(f"{figure:.14g}")) for figure in figures))


def _chance(successes: NDArray[np.bool_]) -> Decimal:
    return HUNDRED * int(successes.sum()) / PATHS
