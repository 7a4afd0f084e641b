"""The one place where a balance moves through time. Callers provide the EXACT context."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from core.calc.timeline import Payments, Step, steps
from core.money import HUNDRED, ONE, ZERO, decimal_of
from core.plans import Plan
from core.rates import Rate, power

Growth = Callable[[Fraction], Decimal]

# A solved plan ends on zero give or take this, which is not running out.
DUST = Decimal("1e-12")


class Point(NamedTuple):
    """The account at the end of a step. Sums are since the start."""

    years: Fraction
    balance: Decimal
    deposited: Decimal
    withdrawn: Decimal
    start_growth: Decimal  # what 1 of the start has become
    ran_out: Fraction | None


def earned_rate(plan: Plan, rate: Rate) -> Rate:
    return rate if plan.tax_at_end else rate.after_tax(plan.tax)


def net_growth(plan: Plan, rate: Rate) -> Growth:
    """What 1 becomes over a time, after the fee and tax as earned."""
    earned = earned_rate(plan, rate)
    kept = ONE - plan.fee / HUNDRED
    return cache(lambda years: earned.growth(years) * (power(kept, years) if plan.fee else ONE))


def annuity(growth: Decimal, payments: int) -> Decimal:
    """What payments of 1 have become at the last of them, growing so between each."""
    return Decimal(payments) if growth == ONE else (growth**payments - ONE) / (growth - ONE)


def end_tax(plan: Plan, point: Point) -> Decimal:
    gain = point.balance + point.withdrawn - point.deposited - plan.start
    return max(gain, ZERO) * plan.tax / HUNDRED if plan.tax_at_end else ZERO


def price_level(inflation: Decimal, years: Fraction) -> Decimal:
    return power(ONE + inflation / HUNDRED, years)


def goal_at(plan: Plan, years: Fraction) -> Decimal | None:
    if plan.goal is None or plan.inflation is None or not plan.goal_is_real:
        return plan.goal
    return plan.goal * price_level(plan.inflation, years)


def walk(plan: Plan, marks: Iterable[Fraction] = (), *, overdraw: bool = False) -> Iterator[Point]:
    """The balance stops at zero, unless a solver wants to see by how much it would `overdraw`."""
    account = _Account(plan.start, overdraw)
    move = account.earn_simply if plan.rate.simple else account.compound
    by_rate = {phase.rate: net_growth(plan, phase.rate) for phase in plan.phases}
    growths = [by_rate[phase.rate] for phase in plan.phases]
    for step in steps(plan, marks):
        move(step, growths[step.phase])
        if overdraw and step.singles:
            yield account.point(step.end)  # a single deposit would hide the overdraft before it
        for amount in step.singles:
            account.pay(amount, step.end)
        yield account.point(step.end)


class _Account:
    def __init__(self, start: Decimal, overdraw: bool) -> None:
        self.start = self.balance = start
        self.overdraw = overdraw
        self.deposited = self.withdrawn = ZERO
        self.start_growth = ONE
        self.ran_out: Fraction | None = None

    def point(self, years: Fraction) -> Point:
        return Point(
            years, self.balance, self.deposited, self.withdrawn, self.start_growth, self.ran_out
        )

    def pay(self, amount: Decimal, date: Fraction) -> None:
        if self.balance + amount < ZERO and not self.overdraw:
            if self.balance + amount < -DUST and self.ran_out is None:
                self.ran_out = date
            amount = -self.balance
        self.balance += amount
        self._count(amount)

    def compound(self, step: Step, growth: Growth) -> None:
        whole = growth(step.end - step.start)
        self.start_growth *= whole
        if step.payments is None:
            self.balance *= whole
            return
        self.balance *= growth(step.payments.first - step.start)
        self._pay_all(step.payments, growth(step.payments.gap))
        self.balance *= growth(step.end - step.payments.last)

    def earn_simply(self, step: Step, growth: Growth) -> None:
        rate = growth(Fraction(1)) - ONE
        earned = rate * decimal_of(step.end - step.start)
        self.start_growth += earned
        self.balance += (self.start + self.deposited) * earned
        if payments := step.payments:
            paid = payments.amount * payments.number
            mean_time = step.end - (payments.first + payments.last) / 2
            self.balance += paid * (ONE + rate * decimal_of(mean_time))
            self._count(paid)

    def _pay_all(self, payments: Payments, growth: Decimal) -> None:
        """From just before the first payment to just after the last."""
        opening, amount = self.balance, payments.amount

        def after(count: int) -> Decimal:
            return opening * growth ** (count - 1) + amount * annuity(growth, count)

        closing = after(payments.number)
        if closing >= ZERO or self.overdraw:
            self.balance = closing
            self._count(amount * payments.number)
            return
        paid = bisect_left(range(1, payments.number), True, key=lambda count: after(count) < -DUST)
        self.balance = after(paid) * growth if paid else opening
        self._count(amount * paid)
        self.pay(amount, payments.first + paid * payments.gap)

    def _count(self, amount: Decimal) -> None:
        if amount > ZERO:
            self.deposited += amount
        else:
            self.withdrawn -= amount
