"""A rate carries its compounding, and every conversion goes through the growth factor."""

from decimal import Decimal, localcontext
from enum import Enum, IntEnum
from fractions import Fraction
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator

from core.history import Asset
from core.limits import MAX_RATE, MIN_RATE, Refusal, require
from core.model import Frozen
from core.money import EXACT, HUNDRED, ONE, ZERO, decimal_of


class Frequency(IntEnum):
    """Periods a year."""

    YEARLY = 1
    HALF_YEARLY = 2
    QUARTERLY = 4
    MONTHLY = 12
    TWICE_MONTHLY = 24
    BIWEEKLY = 26
    WEEKLY = 52
    DAILY = 365


class Accrual(Enum):
    """The ways to earn interest that have no period."""

    CONTINUOUS = "continuous"
    SIMPLE = "simple"


Compounding = Frequency | Accrual


def _within_range(percent: Decimal) -> Decimal:
    require(MIN_RATE < percent <= MAX_RATE, Refusal.RATE_OUT_OF_RANGE)
    return percent


Percent = Annotated[Decimal, AfterValidator(_within_range)]


class Rate(Frozen):
    """An annual rate. An effective one (APY, an asset's record) ignores its compounding."""

    percent: Percent
    compounding: Compounding = Frequency.YEARLY
    effective: bool = False
    asset: Asset | None = None

    @property
    def simple(self) -> bool:
        return self.compounding is Accrual.SIMPLE

    def growth(self, years: Fraction = Fraction(1)) -> Decimal:
        """What 1 becomes."""
        with localcontext(EXACT):
            rate = self.percent / HUNDRED
            if self.simple:
                return ONE + rate * decimal_of(years)
            if self.effective:
                return power(ONE + rate, years)
            if isinstance(self.compounding, Frequency):
                return power(ONE + rate / self.compounding.value, years * self.compounding.value)
            return (rate * decimal_of(years)).exp()

    def effective_percent(self) -> Decimal:
        with localcontext(EXACT):
            return (self.growth() - ONE) * HUNDRED

    def after_tax(self, tax: Decimal) -> "Rate":
        """The rate that is left when interest is taxed as it is earned. Losses are not refunded."""
        if not tax or self.percent <= ZERO:
            return self
        with localcontext(EXACT):
            return self.but(percent=self.percent * (ONE - tax / HUNDRED))


def power(base: Decimal, exponent: Fraction) -> Decimal:
    if exponent.denominator == 1:
        return EXACT.power(base, exponent.numerator)
    return EXACT.power(_root(base, exponent.denominator), exponent.numerator)


@lru_cache(maxsize=256)
def _root(base: Decimal, degree: int) -> Decimal:
    """The slow step, which the dates of one plan share."""
    return EXACT.power(base, EXACT.divide(1, degree))
