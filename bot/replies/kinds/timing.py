"""How long a plan takes, and the rate that it needs."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from bot.replies.formulas import inverse
from bot.replies.kinds.solved import Solution
from bot.replies.ledger import effective_lines
from bot.replies.readback import Readback
from bot.replies.vocabulary import duration, found_percent, rough_duration, sentence
from core.limits import MAX_RATE, MAX_YEARS
from core.money import ZERO, rounded
from core.results import RateResult, TimeResult, Verdict

_LONGEST = f"more than {MAX_YEARS} years"


class Time(Solution[TimeResult]):
    to_a_lower_goal = "fall to"
    value_is_money = False

    @property
    def is_debt(self) -> bool:
        return self.result.request.debt

    @property
    def multiple(self) -> Decimal | None:
        return self.result.request.multiple

    @property
    def is_drawdown(self) -> bool:
        """The question is when the money runs out."""
        return self.plan.goal is None or (not self.plan.goal and self.plan.has_withdrawals)

    def found(self, value: Decimal) -> str:
        time = duration(value, self.style)
        age = "" if self.plan.age is None else f", at age {self.plan.age + int(value)}"
        if self.is_debt:
            return f"Paid off in {time}{age}" if value else "Paid off with the first payment"
        if self.is_drawdown:
            return f"The money runs out {self.readback().moment(Fraction(rounded(value, 20)))}"
        if not value:
            return f"No time{self.to_reach()}: the first payment does it"
        return f"{time}{self.to_reach()}{age}"

    def otherwise(self) -> tuple[str, str]:
        if self.result.verdict is Verdict.ALREADY_THERE:
            return "You are already there", "What you have now meets the goal: it takes no time."
        if self.result.verdict is Verdict.NEVER:
            return self._never()
        run = self.after(Fraction(MAX_YEARS))
        reason = f"I look no further than {MAX_YEARS} years."
        if run and self.multiple is not None:
            reason += f" By then it is {self.style.number(run.total, 2)} times as much."
        elif run:
            what = "you still owe" if self.is_debt else "the balance is"
            reason += f" By then {what} {self.style.money(run.total)}."
        lasts = self.is_drawdown and not self.is_debt
        return f"The money lasts {_LONGEST}" if lasts else f"It takes {_LONGEST}", reason

    def _never(self) -> tuple[str, str]:
        year = self.after(Fraction(1)) if len(self.plan.phases) == 1 else None
        first_year = ""
        if year and year.withdrawn and not year.deposited:
            interest, taken = self.style.money(year.interest), self.style.amount(year.withdrawn)
            what = "of payments" if self.is_debt else "taken out"
            first_year = f" The first year has {interest} of interest, against {taken} {what}."
        if self.is_debt:
            return "It is never paid off", f"The payments don't outrun the interest.{first_year}"
        if not self.is_drawdown:
            return "It never gets there", self._obstacle() + first_year
        reason = f"The interest covers what you take out.{first_year}"
        if not self.plan.phases[-1].flow or self.plan.phases[-1].flow.amount >= 0:
            reason = "No regular withdrawals go on, so nothing empties the account."
        return "The money never runs out", reason

    def _obstacle(self) -> str:
        plan, last = self.plan, self.plan.phases[-1]
        flow = last.flow.amount if last.flow else ZERO
        net = last.rate.after_tax(ZERO if plan.tax_at_end else plan.tax).growth() * (100 - plan.fee)
        if (plan.goal or ZERO) < plan.start:
            return "The balance never falls that low."
        if not (plan.start or plan.has_deposits):
            return "With nothing to start with and no deposits, there is nothing to grow."
        if flow < 0:
            return "The withdrawals keep the balance from growing that far."
        if net > 100 or (net == 100 and flow):
            rising = plan.goal_is_real
            return (
                "Inflation lifts the goal at least as fast as the balance grows."
                if rising
                else "The balance stops short of the goal."
            )
        if flow:
            return "The balance levels off short of the goal, where the losses cancel the deposits."
        trend = "stays as it is" if net == 100 else "only shrinks"
        return f"With no net growth and no regular deposits, the balance {trend}."

    def readback(self) -> Readback:
        readback = Readback(self.plan, self.style, open_ended=True)
        return replace(readback, start_is="owed", outflow="paying") if self.is_debt else readback

    def goal_lines(self) -> list[str]:
        return [] if self.is_drawdown else super().goal_lines()

    def parts(self) -> list[str]:
        years, lines = self.result.value, super().parts()
        if not years:
            return lines
        rough = rough_duration(years, self.style)
        if rough != duration(years, self.style):
            lines.insert(0, f"That is about {rough}")
        rate = self.plan.rate
        untouched = len(self.plan.phases) == 1 and not (self.plan.fee or self.plan.tax)
        if self.multiple == 2 and untouched and not rate.simple and rate.percent > 0:
            estimate = self.style.number(72 / rate.percent, 1, trim=True)
            lines.append(f"The rule of 72, a shortcut, says {estimate} years")
        return lines

    def notes(self) -> list[str]:
        if self.is_drawdown and self.result.value and not self.is_debt:
            return ["That is the date of the first withdrawal that can't be paid in full."]
        return []

    def closed_form(self) -> inverse.Formula:
        return inverse.time


class NeededRate(Solution[RateResult]):
    value_is_money = False

    @property
    def multiple(self) -> Decimal | None:
        return self.result.request.multiple

    def found(self, value: Decimal) -> str:
        return f"{found_percent(value, self.style)} a year{self.to_reach()}"

    def otherwise(self) -> tuple[str, str]:
        if self.result.verdict is Verdict.BEYOND_LIMIT:
            limit = self.style.percent(MAX_RATE)
            return "No rate is enough", f"Even {limit} a year, my limit, does not get there."
        run = self.after(self.plan.years)
        reason = "no money is in the account for any time, so the rate makes no difference."
        if run and (self.plan.start or self.plan.has_deposits) and run.total > (run.goal or 0):
            reason = "at any rate above −100%, the plan ends with more than the goal."
        elif self.plan.start or self.plan.has_deposits:
            reason = "the rate makes no difference to whether this plan meets its goal."
        return "No single rate fits", sentence(reason)

    def readback(self) -> Readback:
        return Readback(self.plan, self.style, unknown_rates=self.result.request.unknown)

    def parts(self) -> list[str]:
        value, run, lines = self.result.value, self.result.projection, super().parts()
        if value is None or run is None:
            return lines
        if rounded(value, 4) != rounded(value) and abs(value) >= 1:
            lines.insert(0, f"More exactly, {self.style.percent(value, 4)}")
        return lines + effective_lines(run, self.style)

    def closed_form(self) -> inverse.Formula:
        return inverse.rate
