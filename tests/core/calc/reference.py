"""A second opinion on the engine: floats, and one payment at a time."""

import math
from fractions import Fraction

from core.rates import Accrual


def yearly_growth(plan, rate):
    r = float(rate.percent) / 100
    if r > 0 and not plan.tax_at_end:
        r *= 1 - float(plan.tax) / 100
    if rate.effective or rate.compounding is Accrual.SIMPLE:
        growth = 1 + r
    elif rate.compounding is Accrual.CONTINUOUS:
        growth = math.exp(r)
    else:
        growth = (1 + r / rate.compounding.value) ** rate.compounding.value
    return growth * (1 - float(plan.fee) / 100)


def events(plan):
    """(date, phase, amount), in the order in which they happen."""
    found = []
    start = origin = Fraction(0)
    for index, phase in enumerate(plan.phases):
        end = start + phase.years
        origin = origin if phase.flow_continues else start
        if flow := phase.flow:
            for k in range(math.ceil((end - origin) * flow.rhythm.value)):
                date = origin + Fraction(k if plan.begin else k + 1, flow.rhythm.value)
                if start <= date < end if plan.begin else start < date <= end:
                    raised = (1 + float(flow.raise_percent) / 100) ** (k // flow.rhythm.value)
                    found.append((date, index, 2 if plan.begin else 0, float(flow.amount) * raised))
        found += [
            (s.year, index, 1, float(s.amount)) for s in plan.singles if start < s.year <= end
        ]
        found.append((end, index, 3, 0.0))
        start = end
    return [(date, index, amount) for date, index, _, amount in sorted(found)]


def run(plan):
    """The final balance after tax, and the date of the first withdrawal that fell short."""
    balance = principal = float(plan.start)
    now, ran_out = 0, None
    for date, index, amount in events(plan):
        growth = yearly_growth(plan, plan.phases[index].rate)
        if plan.rate.simple:
            balance += principal * (growth - 1) * float(date - now)
        else:
            balance *= growth ** float(date - now)
        if balance + amount < -1e-6 and ran_out is None:
            ran_out = date
        amount = max(amount, -balance)
        balance, principal, now = balance + amount, principal + amount, date
    if plan.tax_at_end:
        balance -= min(balance, max(balance - principal, 0) * float(plan.tax) / 100)
    return balance, ran_out
