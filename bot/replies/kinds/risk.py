"""The spread of a plan's outcomes, when each year's growth is uncertain."""

from decimal import Decimal

from bot.replies.formulas.algebra import Working, exp, number, percent
from bot.replies.formulas.forward import final_balance
from bot.replies.grid import Cell, Table
from bot.replies.kinds.base import Details, Payment, Wording, fine, plan_payments, plan_rates
from bot.replies.readback import Readback
from bot.replies.schedules import step_heading, step_label
from bot.replies.vocabulary import NOT_A_FORECAST, given_percent, listed
from core.calc.projection import project
from core.rates import Frequency, Rate
from core.results import RiskResult

_Z_OF_ONE_IN_TEN = Decimal("1.2815515655")  # the normal distribution's 90th percentile
_MONTHLY_UP_TO = 3  # years


class Outcomes(Wording[RiskResult]):
    @property
    def readback(self) -> Readback:
        return Readback(self.result.request.plan, self.style)

    def headline(self) -> str:
        when = self.readback.moment(self.result.request.plan.years)
        return f"{self.style.money(self.result.fan[-1].p50)} in the middle case, {when}"

    def question(self) -> list[str]:
        swings = [given_percent(v, self.style) for v in dict.fromkeys(self.result.volatilities)]
        goal = self.readback.goal()
        return [
            *self.readback.lines(),
            f"Volatility (the yearly ups and downs): {listed(swings)}",
            *([f"Goal: {goal}"] if goal else []),
        ]

    def parts(self) -> list[str]:
        result, money = self.result, self.style.money
        lines = []
        if result.goal and result.chance_of_goal is not None:
            lines.append(f"Chance of reaching your goal: {self._chance(result.chance_of_goal)}")
        if result.chance_of_lasting is not None:
            lines.append(f"Chance that the money lasts: {self._chance(result.chance_of_lasting)}")
        end = result.fan[-1]
        bad = f"1 in 10 end at {money(end.p10)} or less"
        good = f"1 in 10 end at {money(end.p90)} or more"
        lines += [
            f"Bad luck (10th percentile): {bad if end.p10 else 'nothing is left'}",
            f"Good luck (90th percentile): {good if end.p90 else 'nothing is left'}",
        ]
        if result.real:
            lines.append(f"The middle case in today's money: {money(result.real)}")
        return lines

    def _chance(self, chance: Decimal) -> str:
        """A sample cannot show that something is certain."""
        if any(self.result.volatilities) and not 1 <= chance <= 99:
            return "under 1%" if chance < 1 else "over 99%"
        return self.style.percent(chance, 0)

    def notes(self) -> list[str]:
        result = self.result
        phases = zip(result.request.plan.phases, result.volatilities, strict=True)
        default = next((v for phase, v in phases if phase.rate.asset is None), None)
        notes = []
        if result.volatility_assumed and default is not None:
            notes.append(f"You gave no volatility, so I assumed {self.style.percent(default)}.")
        paths = self.style.number(Decimal(result.paths), 0)
        return [*notes, f"From {paths} simulated futures. {NOT_A_FORECAST}"]

    def rates(self) -> list[Rate]:
        return plan_rates(self.result.request.plan)

    def payments(self) -> list[Payment]:
        return plan_payments(self.result.request.plan)

    def table(self) -> Table:
        years = self.result.request.plan.years
        step = Frequency.MONTHLY if years <= _MONTHLY_UP_TO else Frequency.YEARLY
        rows: list[list[Cell]] = [
            [step_label(spread.years, step, self.style), spread.p10, spread.p50, spread.p90]
            for spread in self.result.fan
            if (spread.years * step.value).denominator == 1 or spread.years == years
        ]
        header = (step_heading(step), "Bad", "Middle", "Good")
        note = "1 in 10 futures are below Bad, and 1 in 10 above Good."
        return Table("Balances", header, lambda _: rows, self.style.places, [note])

    def formula(self, working: Working) -> None:
        plan = self.result.request.plan
        working.say(
            "Each simulated year multiplies the balance by its usual growth and by exp(v × z), "
            "where v is the volatility and z a random draw from the normal distribution. "
            "With no ups and downs, the plan comes to:"
        )
        middle = final_balance(working, project(plan))
        if len(plan.phases) > 1 or plan.flows or plan.singles or plan.tax_at_end:
            return
        root = number(plan.years, "t") ** Decimal("0.5")
        swing = number(_Z_OF_ONE_IN_TEN) * percent(self.result.volatilities[0], "v") * root
        factor = working.let("k", "How far 1 in 10 futures stray, as a factor", exp(swing))
        working.money("P10", "Bad luck", middle / factor)
        working.money("P90", "Good luck", middle * factor)
        working.say("The simulated figures differ a little from these exact ones.")

    def details(self) -> Details:
        result, end = self.result, self.result.fan[-1]
        chance = result.chance_of_lasting if result.goal is None else result.chance_of_goal
        return {
            "p10": self.cents(end.p10),
            "p50": self.cents(end.p50),
            "p90": self.cents(end.p90),
            "chance": fine(chance),
            "chance_of_lasting": fine(result.chance_of_lasting),
            "real": self.cents(result.real),
        }
