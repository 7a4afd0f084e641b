"""What a plan becomes, alone or beside others, and the figures that need only a rate."""

from fractions import Fraction

from core import requests, results
from core.calc.engine import price_level
from core.calc.projection import bounded, project, total_of
from core.calc.solvers import find_amount, find_rate, with_payment, with_rate
from core.calc.timing import find_time
from core.limits import MAX_AMOUNT, MAX_RATE, MAX_YEARS, MIN_RATE, Refusal, require
from core.money import ONE, ZERO, decimal_of, rounded
from core.plans import Flow, Phase, Plan
from core.rates import Accrual, Compounding, Frequency
from core.requests import Headline

COMPARED: tuple[Compounding, ...] = (
    Frequency.YEARLY,
    Frequency.HALF_YEARLY,
    Frequency.QUARTERLY,
    Frequency.MONTHLY,
    Frequency.DAILY,
    Accrual.CONTINUOUS,
)


def future_value(request: requests.FutureValue) -> results.GrowthResult:
    plan = request.plan
    run = project(plan)
    shortfall = None if run.goal is None else run.goal - run.total
    figures = {Headline.INTEREST: run.interest - run.end_tax, Headline.REAL: run.real}
    return results.GrowthResult(
        request=request,
        value=figures.get(request.headline, run.total),
        projection=run,
        fee_cost=bounded(total_of(plan.but(fee=ZERO)) - run.total) if plan.fee else None,
        tax_cost=bounded(total_of(plan.but(tax=ZERO)) - run.total) if plan.tax else None,
        shortfall=shortfall,
        advice=_advice(plan) if shortfall and rounded(shortfall) > ZERO else None,
    )


def _advice(plan: Plan) -> results.GoalAdvice:
    flow = plan.phases[0].flow or Flow(amount=ZERO, rhythm=Frequency.MONTHLY)
    phases = [plan.phases[0].but(flow=flow)]
    for phase in plan.phases[1:]:
        if not (phase.flow_continues or phase.flow is plan.phases[0].flow is None):
            break
        phases.append(phase.but(flow=flow, flow_continues=True))
    paying = plan.but(phases=(*phases, *plan.phases[len(phases) :]))
    _, extra = find_amount(
        lambda x: with_payment(paying, range(len(phases)), min(flow.amount + x, MAX_AMOUNT))
    )
    _, rate = find_rate(lambda x: with_rate(plan, range(len(plan.phases)), x))
    _, years = find_time(plan)
    return results.GoalAdvice(
        extra_deposit=extra,
        rhythm=flow.rhythm,
        rate=rate,
        years=decimal_of(years) if years and years > plan.years and not _falls(plan) else None,
    )


def _falls(plan: Plan) -> bool:
    """More time cannot help a plan that started above its goal."""
    return (plan.goal or ZERO) <= plan.start


def compare_compounding(request: requests.CompareCompounding) -> results.Comparison:
    def compounded(phase: Phase, compounding: Compounding) -> Phase:
        return phase.but(rate=phase.rate.but(compounding=compounding))

    plan = request.plan
    plans = [plan.but(phases=tuple(compounded(p, each) for p in plan.phases)) for each in COMPARED]
    return _comparison(request, plans)


def versus(request: requests.Versus) -> results.Comparison:
    return _comparison(request, list(request.plans))


def _comparison(
    request: requests.CompareCompounding | requests.Versus, plans: list[Plan]
) -> results.Comparison:
    runs = tuple(project(plan) for plan in plans)
    return results.Comparison(request=request, value=max(r.total for r in runs), projections=runs)


def effective_rate(request: requests.EffectiveRate) -> results.EffectiveRateResult:
    value = bounded(request.rate.effective_percent())
    return results.EffectiveRateResult(request=request, value=value)


def real_value(request: requests.RealValue) -> results.RealValueResult:
    value = bounded(request.amount / price_level(request.inflation, request.years))
    return results.RealValueResult(request=request, value=value)


def factor(request: requests.Factor) -> results.FactorResult:
    rate, years = request.rate, request.years
    value = bounded(rate.growth(years))
    require(value >= ZERO, Refusal.SIMPLE_BELOW_ZERO)
    rhythm = rate.compounding if isinstance(rate.compounding, Frequency) else Frequency.YEARLY
    ones = Plan(phases=(Phase(years=years, rate=rate, flow=Flow(amount=ONE, rhythm=rhythm)),))
    percents = tuple(p for d in (-1, 0, 1) if MIN_RATE < (p := rate.percent + d) <= MAX_RATE)
    stride = Fraction(5 if years >= 15 else 1)
    terms = tuple(t for d in range(-2, 3) if 0 < (t := years + d * stride) <= MAX_YEARS)
    return results.FactorResult(
        request=request,
        value=value,
        annuity_factor=bounded(total_of(ones)),
        rhythm=rhythm,
        percents=percents,
        terms=terms,
        table=tuple(tuple(rate.but(percent=p).growth(t) for p in percents) for t in terms),
    )
