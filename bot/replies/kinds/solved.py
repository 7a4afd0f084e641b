"""What the solvers' answers share: the plan with the answer put in, or the reason for none."""

from abc import abstractmethod
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from bot.replies.formulas import inverse
from bot.replies.formulas.algebra import Working
from bot.replies.grid import Table
from bot.replies.kinds.base import Details, Payment, Wording, plan_payments, plan_rates
from bot.replies.ledger import debt_lines, ledger_lines
from bot.replies.readback import Readback
from bot.replies.schedules import debt_table, schedule_table
from core.calc.projection import project
from core.limits import RefusedError
from core.plans import Plan
from core.rates import Rate
from core.results import PaymentResult, Projection, RateResult, StartResult, TimeResult, Verdict

S = TypeVar("S", StartResult, PaymentResult, TimeResult, RateResult)


class Solution(Wording[S]):
    to_a_lower_goal = "end with"

    @abstractmethod
    def found(self, value: Decimal) -> str:
        """The headline, where the search ended in a figure."""

    @abstractmethod
    def otherwise(self) -> tuple[str, str]:
        """The headline and the reason, where it did not."""

    @abstractmethod
    def readback(self) -> Readback: ...

    @abstractmethod
    def closed_form(self) -> inverse.Formula: ...

    @property
    def plan(self) -> Plan:
        return self.result.request.plan

    @property
    def is_debt(self) -> bool:
        return False

    @property
    def multiple(self) -> Decimal | None:
        """Where the question has no amounts, and the plan runs from 1 to this."""
        return None

    def headline(self) -> str:
        value = self.result.value
        if self.result.verdict is Verdict.FOUND and value is not None:
            return self.found(value)
        return self.otherwise()[0]

    def question(self) -> list[str]:
        readback = self.readback()
        if self.multiple is not None:
            goal = f"Goal: for it{self.to_reach()}"
            return readback.lines("any amount") + (
                [] if self.result.verdict is Verdict.FOUND else [goal]
            )
        return readback.lines() + ([] if self.is_debt else self.goal_lines())

    def goal_lines(self) -> list[str]:
        if not self.plan.goal:
            return ["Goal: nothing left at the end"]
        return [] if self.to_reach() in self.headline() else [f"Goal: {self.readback().goal()}"]

    def to_reach(self) -> str:
        """The end of a headline."""
        if self.multiple is None:
            verb = "reach" if (self.plan.goal or 0) > self.plan.start else self.to_a_lower_goal
            return f" to {verb} {self.readback().goal()}" if self.plan.goal else ""
        names = {Decimal("0.5"): "halve", Decimal(2): "double", Decimal(3): "triple"}
        times = self.style.number(self.multiple, 6, trim=True)
        return f" to {names.get(self.multiple) or f'multiply by {times}'}"

    def parts(self) -> list[str]:
        run = self.result.projection
        if self.result.verdict is not Verdict.FOUND:
            return [self.otherwise()[1]]
        if run is None or self.multiple is not None:
            return []
        lines = (debt_lines if self.is_debt else ledger_lines)(run, self.style)
        if run.total >= Decimal("1e-9") and not self.is_debt:
            real = f" ({self.style.money(run.real)} in today's money)" if run.real else ""
            lines.append(f"Final balance: {self.style.money(run.total)}{real}")
        return lines

    def rates(self) -> list[Rate]:
        return plan_rates(self.plan)

    def payments(self) -> list[Payment]:
        run = self.result.projection
        outflows = "withdrawals" if self.readback().outflow == "taking out" else "payments"
        return plan_payments(run.plan if run else self.plan, outflows=outflows)

    def table(self) -> Table | None:
        run = self.result.projection
        if run is None:
            return None
        if self.is_debt:
            return debt_table(run.schedule, run.step, self.style)
        return schedule_table(run, self.style, in_money=self.multiple is None)

    def formula(self, working: Working) -> None:
        run, value = self.result.projection, self.result.value
        if run and value is not None:
            inverse.solve(working, self.closed_form(), run, value)

    def details(self) -> Details:
        run = self.result.projection
        details = self.projection_details(run)
        if self.multiple is not None:
            details = {"effective_rate": details.get("effective_rate")}
        if run and self.is_debt:
            details["total_interest"] = self.cents(run.interest)
        return {"verdict": self.result.verdict.name.lower(), **details}

    def after(self, years: Fraction) -> Projection | None:
        """The plan as it was given, so far along, to show why there is no figure."""
        try:
            return project(self.plan.lasting(years))
        except RefusedError:
            return None
