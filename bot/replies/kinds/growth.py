"""What a plan becomes."""

from dataclasses import replace

from bot.replies.formulas.algebra import UNIT, Working, number, percent
from bot.replies.formulas.forward import final_balance, less_payments
from bot.replies.goals import goal_lines
from bot.replies.grid import Table
from bot.replies.kinds.base import Details, Payment, Wording, fine, plan_payments, plan_rates
from bot.replies.ledger import effective_lines, growth_lines, ledger_lines
from bot.replies.readback import Readback
from bot.replies.schedules import schedule_table
from bot.replies.style import Style
from bot.replies.vocabulary import given_percent
from core.money import ZERO, rounded
from core.rates import Rate
from core.requests import Headline
from core.results import GrowthResult


class Growth(Wording[GrowthResult]):
    def __init__(self, result: GrowthResult, style: Style) -> None:
        super().__init__(result, style)
        self.run = result.projection
        self.plan = result.request.plan
        self.readback = Readback(self.plan, style)
        self.asked = result.request.headline if result.value is not None else Headline.USUAL

    def headline(self) -> str:
        run, style = self.run, self.style
        figure = style.money(run.total if self.result.value is None else self.result.value)
        term = style.term(self.plan.years)
        taxed = ", after tax" if run.end_tax else ""
        if self.asked is Headline.INTEREST:
            return f"{figure} of interest in {term}{taxed}"
        if self.asked is Headline.PRICE:
            return f"{figure} in {term}"
        if self.asked is Headline.REAL:
            return f"{figure} in today's money after {term}{taxed}"
        if run.runs_out is not None and not run.total:
            return f"{figure} left: the money runs out {self.readback.moment(run.runs_out)}"
        if self.plan.age is not None:
            return f"{figure} at age {self.readback.age(self.plan.years)}{taxed}"
        return f"{figure} {'in' if taxed else 'after'} {term}{taxed}"

    def question(self) -> list[str]:
        if self.asked is Headline.PRICE:
            inflation = given_percent(self.plan.rate.percent, self.style)
            return [
                f"{self.style.given(self.plan.start)} now, with inflation of {inflation} a year"
            ]
        told = self.plan.age is None and (self.run.runs_out is None or bool(self.run.total))
        goal = self.readback.goal()
        return [
            *replace(self.readback, term_is_told=told).lines(),
            *([f"Goal: {goal}"] if goal else []),
        ]

    def parts(self) -> list[str]:
        run, result, style = self.run, self.result, self.style
        if self.asked is Headline.PRICE:
            change = rounded(run.total, style.places) - rounded(self.plan.start, style.places)
            cause = "Rising prices add" if change >= 0 else "Falling prices take off"
            return [f"{cause} {style.money(abs(change))}"]
        if self.asked is Headline.INTEREST:
            lines = ledger_lines(run, style, "interest")
        else:
            lines = growth_lines(run, style)
        if self.asked in (Headline.INTEREST, Headline.REAL):
            lines.append(f"Final balance: {style.money(run.total)}")
        if run.runs_out is not None and (run.total or self.asked is not Headline.USUAL):
            lines.append(f"The money runs out {self.readback.moment(run.runs_out)}")
        lines += effective_lines(run, style)
        if run.real and self.asked is not Headline.REAL:
            lines.append(f"In today's money: {style.money(run.real)}")
        if result.fee_cost:
            lines.append(f"Without the fee you would have {style.money(result.fee_cost)} more")
        if result.tax_cost and not self.plan.tax_at_end:
            lines.append(f"Without the tax you would have {style.money(result.tax_cost)} more")
        return lines + goal_lines(result, style)

    def notes(self) -> list[str]:
        unpaid = self.plan.has_deposits and not self.run.deposited
        return ["The term ends before the first deposit is due."] if unpaid else []

    def rates(self) -> list[Rate]:
        return plan_rates(self.plan)

    def payments(self) -> list[Payment]:
        return plan_payments(self.plan)

    def table(self) -> Table:
        return schedule_table(self.run, self.style)

    def formula(self, working: Working) -> None:
        run, plan = self.run, self.plan
        total = final_balance(working, run)
        if self.asked is Headline.INTEREST:
            working.money("I", "Interest", less_payments(total, run))
        if plan.inflation is not None:
            prices = (UNIT + percent(plan.inflation, "inflation")) ** number(plan.years, "t")
            working.money("real", "In today's money", total / prices)

    def details(self) -> Details:
        result = self.result
        details = self.projection_details(self.run)
        details |= {"fee_cost": self.cents(result.fee_cost), "tax": self.cents(result.tax_cost)}
        if result.shortfall is not None:
            details["shortfall"] = self.cents(max(result.shortfall, ZERO))
            details["surplus"] = self.cents(max(-result.shortfall, ZERO))
        if advice := result.advice:
            details["extra_deposit_needed"] = self.cents(advice.extra_deposit)
            details |= {"rate_needed": fine(advice.rate), "years_needed": fine(advice.years)}
        return details
