"""A loan's payment, and the rate that a payment implies."""

from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from bot.replies.formulas.algebra import UNIT, Working, number
from bot.replies.formulas.interest import Pace
from bot.replies.grid import Table
from bot.replies.kinds.base import Details, Payment, Wording, fine
from bot.replies.schedules import debt_table
from bot.replies.style import Style, counted
from bot.replies.vocabulary import (
    HOW_OFTEN,
    RHYTHMS,
    duration,
    found_percent,
    rate_basis,
    rate_words,
)
from core.calc.loans import repayment
from core.calc.projection import schedule
from core.limits import MAX_RATE
from core.money import rounded
from core.rates import Frequency, Rate
from core.requests import Headline, LoanTerms
from core.results import LoanRateResult, LoanResult, Verdict

L = TypeVar("L", LoanResult, LoanRateResult)

_LISTED_PAYMENTS = 36  # longer loans are shown by year


class _Loan(Wording[L]):
    def rates(self) -> list[Rate]:
        return [self.result.request.rate]

    def payments(self) -> list[Payment]:
        return [("payments", self.result.request.rhythm, self.result.request.begin)]


class LoanPayment(_Loan[LoanResult]):
    def headline(self) -> str:
        result, style = self.result, self.style
        request, actual = result.request, result.actual
        extra = f", plus your extra {style.given(request.extra)}" if request.extra else ""
        return {
            Headline.INTEREST: f"{style.money(actual.total_interest)} of interest in all",
            Headline.TOTAL: f"{style.money(actual.total_paid)} paid in all",
        }.get(request.headline, f"{style.money(result.payment)} {RHYTHMS[request.rhythm]}{extra}")

    def question(self) -> list[str]:
        request, style = self.result.request, self.style
        extra = [f"Paying {style.given(request.extra)} extra each time"] if request.extra else []
        when = HOW_OFTEN[request.rhythm]
        return [f"{_loan(request, when, style)}, at {rate_words(request.rate, style)}", *extra]

    def parts(self) -> list[str]:
        result, style = self.result, self.style
        request, actual = result.request, result.actual
        each = result.payment + request.extra
        payments = f"{counted(actual.payments, 'payment')} of {style.money(each)}"
        if actual.payments == 1:
            payments = f"1 payment of {style.money(actual.last_payment)}"
        elif rounded(actual.last_payment, style.places) != rounded(each, style.places):
            payments += f" (the last is {style.money(actual.last_payment)})"
        lines = [payments, *_cost(request, actual.total_paid, style)]
        if before := result.without_extra:
            saved = style.money(before.total_interest - actual.total_interest)
            sooner = Fraction(before.payments - actual.payments, request.rhythm.value)
            lines += ["", f"The extra saves {saved} of interest"]
            if sooner:
                took = duration(Fraction(actual.payments, request.rhythm.value), style)
                lines.append(f"Paid off in {took}, {duration(sooner, style)} sooner")
        return lines

    def table(self) -> Table:
        actual = self.result.actual
        return debt_table(actual.schedule, _step(self.result.request, actual.payments), self.style)

    def formula(self, working: Working) -> None:
        request, actual = self.result.request, self.result.actual
        borrowed = number(request.principal, "L")
        if request.down:
            price = number(request.price, "price") - number(request.down, "down")
            borrowed = working.let("L", "Borrowed", price)
        pace = Pace(working, request.rate, request.rhythm)
        n = pace.periods(request.years)
        level = borrowed * pace.i / (UNIT - pace.base**-n) if pace.i.value else borrowed / n
        working.money("PMT", "Payment", level / pace.base if request.begin else level)
        each = number(self.result.payment, "PMT")
        if request.extra:
            each += number(request.extra, "extra")
        paid = each * (actual.payments - 1) + number(actual.last_payment, "last")
        total = working.money("total", "Paid in all; the last payment settles what is left", paid)
        working.money("I", "Interest", total - borrowed)

    def details(self) -> Details:
        result, actual = self.result, self.result.actual
        before = result.without_extra
        return {
            "payment": self.cents(result.payment),
            "payments": str(actual.payments),
            "last_payment": self.cents(actual.last_payment),
            "borrowed": self.cents(result.request.principal),
            "total_paid": self.cents(actual.total_paid),
            "total_interest": self.cents(actual.total_interest),
            "interest_saved": self.cents(
                before.total_interest - actual.total_interest if before else None
            ),
            "effective_rate": fine(result.request.rate.effective_percent()),
        }


class ImpliedRate(_Loan[LoanRateResult]):
    value_is_money = False

    def headline(self) -> str:
        if self.result.value is not None:
            return f"{found_percent(self.result.value, self.style)} a year is this loan's rate"
        if self.result.verdict is Verdict.BEYOND_LIMIT:
            return f"More than {self.style.percent(MAX_RATE)} a year"
        return "No single rate fits"

    def question(self) -> list[str]:
        request, style = self.result.request, self.style
        how = f"with {style.given(request.payment)} {RHYTHMS[request.rhythm]}"
        return [f"{_loan(request, how, style)}, interest {rate_basis(request.rate)}"]

    def parts(self) -> list[str]:
        result, style = self.result, self.style
        request = result.request
        lines = [
            f"{counted(request.periods, 'payment')} of {style.given(request.payment)}",
            *_cost(request, result.total_paid, style),
        ]
        if result.rate is None:
            size = "large" if result.total_interest > 0 else "small"
            reason = f"The payments are too {size} for any rate within my limits."
            if request.begin and request.periods == 1:
                reason = "The only payment is made at once, so no time passes for interest."
            return [*lines, reason]
        effective = result.rate.effective_percent()
        if rounded(effective) != rounded(result.rate.percent):
            lines.append(f"Effective rate: {found_percent(effective, style)} a year")
        return lines

    def table(self) -> Table | None:
        request, run = self.result.request, repayment(self.result)
        step = _step(request, request.periods)
        return debt_table(schedule(run.plan, step), step, self.style) if run else None

    def formula(self, working: Working) -> None:
        request, rate = self.result.request, self.result.rate
        if rate is None:
            return
        working.say(
            "No formula gives this rate. I tried rates until the payments, "
            "valued today, came to what was borrowed:"
        )
        pace = Pace(working, rate, request.rhythm)
        worth = pace.discounted(number(request.payment, "PMT"), pace.periods(request.years))
        working.money("L", "Borrowed", worth * pace.base if request.begin else worth)

    def details(self) -> Details:
        result = self.result
        return {
            "verdict": result.verdict.name.lower(),
            "payments": str(result.request.periods),
            "total_paid": self.cents(result.total_paid),
            "total_interest": self.cents(result.total_interest),
            "effective_rate": fine(result.rate.effective_percent() if result.rate else None),
        }


def _loan(request: LoanTerms, how: str, style: Style) -> str:
    down = f" ({style.given(request.price)} less {style.given(request.down)} down)"
    loan = f"A loan of {style.given(request.principal)}{down if request.down else ''}"
    advance = " in advance" if request.begin else ""
    return f"{loan}, repaid {how}{advance} over {style.term(request.years)}"


def _cost(request: LoanTerms, paid: Decimal, style: Style) -> list[str]:
    interest = rounded(paid, style.places) - rounded(request.principal, style.places)
    return [
        f"You pay {style.money(paid)} in all{', besides the down payment' if request.down else ''}",
        f"Of that, {style.money(interest)} is interest"
        if interest >= 0
        else f"That is {style.money(-interest)} less than you borrowed",
    ]


def _step(request: LoanTerms, payments: int) -> Frequency:
    return request.rhythm if payments <= _LISTED_PAYMENTS else Frequency.YEARLY
