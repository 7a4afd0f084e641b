"""The pieces that textbook formulas are made of: a period's rate, growth and annuity factors."""

from decimal import Decimal
from fractions import Fraction

from bot.replies.formulas.algebra import UNIT, Term, Working, exp, number, percent
from bot.replies.vocabulary import PERIODS
from core.money import ZERO
from core.plans import Phase, Plan
from core.rates import Accrual, Frequency, Rate

_INSTANT = Fraction(1, 10**12)


def count(frequency: Frequency, name: str) -> Term:
    """Once a year needs no letter."""
    return UNIT if frequency is Frequency.YEARLY else number(frequency.value, name)


def yearly_rate(working: Working, rate: Rate, tax: Decimal = ZERO) -> Term:
    given = percent(rate.percent, "r")
    if not tax or rate.percent <= 0:
        return given
    return working.let("R", "Yearly rate after tax", given * (UNIT - percent(tax, "tax")))


def tax_as_earned(plan: Plan) -> Decimal:
    return ZERO if plan.tax_at_end else plan.tax


class Pace:
    """A compound rate, counted in periods of `rhythm`, or else in those of its compounding."""

    def __init__(
        self,
        working: Working,
        rate: Rate,
        rhythm: Frequency | None = None,
        tax: Decimal = ZERO,
        fee: Decimal = ZERO,
    ) -> None:
        self.working = working
        own = Frequency.YEARLY if rate.effective else rate.compounding
        self.rhythm = rhythm or (own if isinstance(own, Frequency) else Frequency.YEARLY)
        self.per_year = count(self.rhythm, "m" if own is self.rhythm else "p")
        r = yearly_rate(working, rate, tax)
        if isinstance(own, Frequency):
            m = count(own, "m")
            growth = UNIT + r / m if own is self.rhythm else (UNIT + r / m) ** (m / self.per_year)
        else:
            growth = exp(r / self.per_year)
        if fee:
            growth *= (UNIT - percent(fee, "fee")) ** (UNIT / self.per_year)
        label = f"Rate per {PERIODS[self.rhythm]}{', after the fee' if fee else ''}"
        plain = own is self.rhythm and not fee
        self.i = working.let("i", label, r / self.per_year if plain else growth - 1)
        self.base = UNIT + self.i

    @classmethod
    def of(cls, working: Working, plan: Plan, phase: Phase) -> "Pace":
        rhythm = phase.flow.rhythm if phase.flow else None
        return cls(working, phase.rate, rhythm, tax_as_earned(plan), plan.fee)

    def periods(self, years: Fraction) -> Term:
        label = f"Number of {PERIODS[self.rhythm]}s"
        return self.working.let(
            "n", label, number(_snapped(years, self.rhythm), "t") * self.per_year
        )

    def carried(self, amount: Term, years: Fraction) -> Term:
        periods = _snapped(years, self.rhythm) * self.rhythm.value
        return amount * self.base**periods if periods else amount

    def accumulated(self, payment: Term, payments: Term) -> Term:
        """What level payments have become at the last of them."""
        if not self.i.value:
            return payment * payments
        return payment * (self.base**payments - 1) / self.i

    def discounted(self, payment: Term, payments: Term) -> Term:
        """What level payments are worth a period before the first of them."""
        if not self.i.value:
            return payment * payments
        return payment * (UNIT - self.base**-payments) / self.i


def growth_factor(
    working: Working, rate: Rate, years: Fraction, tax: Decimal = ZERO, fee: Decimal = ZERO
) -> Term:
    """What 1 becomes."""
    t = number(years, "t")
    if rate.simple:
        return UNIT + yearly_rate(working, rate, tax) * t
    if rate.compounding is Accrual.CONTINUOUS and not (rate.effective or fee):
        return exp(yearly_rate(working, rate, tax) * t)
    pace = Pace(working, rate, None, tax, fee)
    return pace.base ** pace.periods(years)


def _snapped(years: Fraction, rhythm: Frequency) -> Fraction:
    """A solved term may end an instant after a payment's date."""
    nearest = Fraction(round(years * rhythm.value), rhythm.value)
    return nearest if abs(years - nearest) < _INSTANT else years
