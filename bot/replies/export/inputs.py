"""A plan's inputs as named cells, and the growth that follows from them."""

from fractions import Fraction

from bot.replies.export.report import Entry, factor, money, number, percent
from bot.replies.vocabulary import RHYTHMS
from core.calc.engine import net_growth
from core.plans import Plan
from core.rates import Frequency, Rate


def rate_inputs(rate: Rate, suffix: str = "", lead: str = "") -> list[Entry]:
    name = f"annual_rate{suffix}"
    if rate.effective:
        return [percent(f"{lead}Effective annual rate", rate.percent, name)]
    if not isinstance(rate.compounding, Frequency):
        return [percent(f"{lead}Annual rate, {rate.compounding.value}", rate.percent, name)]
    return [
        percent(f"{lead}Annual rate", rate.percent, name),
        number(f"{lead}Compoundings a year", rate.compounding.value, f"compoundings{suffix}"),
    ]


def growth_formula(rate: Rate, earned: str = "annual_rate", suffix: str = "") -> str:
    """What 1 becomes in a year."""
    if rate.effective or rate.simple:
        return f"(1+{earned})"
    if isinstance(rate.compounding, Frequency):
        return f"(1+{earned}/compoundings{suffix})^compoundings{suffix}"
    return f"EXP({earned})"


def term_input(years: Fraction, longest: Fraction | None = None) -> Entry:
    return number("Term in years", years, "years")._replace(most=longest)


def suffix_of(plan: Plan, phase: int) -> str:
    return f"_{phase + 1}" if len(plan.phases) > 1 else ""


def plan_inputs(plan: Plan, longest: Fraction | None = None, debt: bool = False) -> list[Entry]:
    entries = [
        money("Debt" if debt else "Start", plan.start, "start"),
        term_input(plan.years, longest),
    ]
    for index, phase in enumerate(plan.phases):
        suffix, lead = suffix_of(plan, index), _lead(plan, index)
        entries += rate_inputs(phase.rate, suffix, lead)
        if (flow := phase.flow) and not phase.flow_continues:
            noun = "Payment" if debt else "Withdrawal" if flow.amount < 0 else "Deposit"
            label = (
                f"{lead}{noun} {RHYTHMS[flow.rhythm]}, at the {'start' if plan.begin else 'end'}"
            )
            entries.append(money(label, abs(flow.amount), f"payment{suffix}"))
            entries.append(percent(f"{lead}Yearly raise", flow.raise_percent, f"raise{suffix}"))
    for count, single in enumerate(plan.singles, start=1):
        label = f"One-off in year {float(single.year):.4g}"
        entries.append(money(label, single.amount, f"one_off_{count}"))
    if plan.fee:
        entries.append(percent("Yearly fee", plan.fee, "yearly_fee"))
    if plan.tax:
        label = "Tax on the gain, at the end" if plan.tax_at_end else "Tax on interest, as earned"
        entries.append(percent(label, plan.tax, "tax_rate"))
    if plan.inflation is not None:
        entries.append(percent("Inflation", plan.inflation, "inflation"))
    if plan.goal:
        label = "Goal, in today's money" if plan.goal_is_real else "Goal"
        entries.append(money(label, plan.goal, "goal"))
    return entries


def plan_workings(plan: Plan) -> tuple[Entry, ...]:
    entries = []
    for index, phase in enumerate(plan.phases):
        suffix = suffix_of(plan, index)
        earned = f"annual_rate{suffix}"
        if plan.tax and not plan.tax_at_end:
            earned = f"MIN({earned},{earned}*(1-tax_rate))"  # losses are not refunded
        formula = growth_formula(phase.rate, earned, suffix) + "*(1-yearly_fee)" * bool(plan.fee)
        label = f"{_lead(plan, index)}What 1 becomes in a year"
        value = net_growth(plan, phase.rate)(Fraction(1))
        entries.append(factor(label, value, f"year_factor{suffix}", formula))
    return tuple(entries)


def _lead(plan: Plan, phase: int) -> str:
    if len(plan.phases) == 1:
        return ""
    begins = sum(earlier.years for earlier in plan.phases[:phase])
    return f"From year {float(begins):.4g}: " if phase else "At first: "
