"""The start, or the regular payment, that a plan needs."""

from decimal import Decimal

from bot.replies.formulas import inverse
from bot.replies.kinds.base import Details
from bot.replies.kinds.solved import Solution
from bot.replies.ledger import ledger
from bot.replies.readback import Readback
from bot.replies.vocabulary import RHYTHMS
from core.limits import MAX_AMOUNT
from core.money import rounded
from core.results import PaymentResult, StartResult, Verdict

_PAST_LIMIT = f"10^{MAX_AMOUNT.adjusted()}, the largest amount that I handle"


class Start(Solution[StartResult]):
    @property
    def is_debt(self) -> bool:
        return self.result.request.debt

    @property
    def is_stream(self) -> bool:
        """Payments to be valued, rather than a goal to be reached."""
        return self.plan.has_withdrawals and not (self.plan.goal or self.plan.has_deposits)

    def found(self, value: Decimal) -> str:
        figure = self.style.money(value)
        if self.is_debt:
            return f"You can borrow {figure}"
        if self.is_stream:
            return f"{figure} is what these payments are worth today"
        if self.result.request.goal_is_interest:
            return f"{figure} today earns that much interest"
        return f"{figure} needed today{self.to_reach()}"

    def otherwise(self) -> tuple[str, str]:
        run = self.result.projection
        if run is not None:
            ends = f"Starting from nothing, the plan ends with {self.style.money(run.total)}."
            return f"{self.style.money(Decimal(0))}: you need nothing up front", ends
        if self.result.verdict is Verdict.NEVER:
            return "No sum earns that", "At this rate, after any costs, money earns no interest."
        return "No sum is enough", f"It would take more than {_PAST_LIMIT}."

    def readback(self) -> Readback:
        outflow = "paying" if self.is_debt else "payments of" if self.is_stream else "taking out"
        return Readback(self.plan, self.style, outflow=outflow)

    def goal_lines(self) -> list[str]:
        if self.result.request.goal_is_interest:
            return [f"Goal: {self.readback().goal()} of interest"]
        return [] if self.is_stream else super().goal_lines()

    def parts(self) -> list[str]:
        run, style = self.result.projection, self.style
        if run is None or self.is_debt or not self.is_stream or run.end_tax or run.interest < 0:
            return super().parts()
        parts = ledger(run, style.places)
        return [
            f"The payments add up to {style.amount(-parts.withdrawn)}",
            f"{style.money(parts.start)} set aside today would pay them all, "
            f"with the {style.money(parts.interest)} of interest it earns",
        ]

    def closed_form(self) -> inverse.Formula:
        return inverse.start_that_earns if self.result.request.goal_is_interest else inverse.start


class RegularPayment(Solution[PaymentResult]):
    def found(self, value: Decimal) -> str:
        flow = self.plan.phases[self.result.request.unknown[0]].flow
        rhythm = f" {RHYTHMS[flow.rhythm]}" if flow else ""
        at_first = " at first" if flow and flow.raise_percent else ""
        verb = "You can take out" if self.result.withdrawal else "Save"
        return f"{verb} {self.style.money(value)}{rhythm}{at_first}{self.to_reach()}"

    def otherwise(self) -> tuple[str, str]:
        run = self.result.projection or self.after(self.plan.years)
        ends = f" the plan ends with {self.style.money(run.total)}" if run else " it falls short"
        if self.result.verdict is Verdict.ALREADY_THERE:
            zero = self.style.money(Decimal(0))
            return f"{zero}: you need no deposits", f"Without them,{ends}, which meets the goal."
        if self.result.verdict is Verdict.NEVER:
            return "There is nothing to spare", f"Even without these withdrawals,{ends}."
        if self.result.withdrawal:
            return "More than I can show", f"Each withdrawal could be more than {_PAST_LIMIT}."
        if run and run.runs_out is not None:
            when = self.readback().moment(run.runs_out)
            return "No deposit is enough", f"The money runs out {when}, before deposits can help."
        return "No deposit is enough", f"Each would have to be more than {_PAST_LIMIT}."

    def readback(self) -> Readback:
        return Readback(
            self.plan,
            self.style,
            unknown_flows=self.result.request.unknown,
            unknown_is_withdrawal=self.result.withdrawal,
        )

    def notes(self) -> list[str]:
        value = self.result.value
        exact = value is None or rounded(value, self.style.places) == rounded(value, 20)
        return [] if exact else ["Totals use the payment before rounding."]

    def closed_form(self) -> inverse.Formula:
        return inverse.payment

    def details(self) -> Details:
        return super().details() | {
            "payment_is": "withdrawal" if self.result.withdrawal else "deposit"
        }
