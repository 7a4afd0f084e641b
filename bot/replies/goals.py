"""How a plan stands against its goal, and the ways to close a shortfall."""

from decimal import Decimal
from itertools import takewhile

from bot.replies.style import Style
from bot.replies.vocabulary import RHYTHMS, duration, found_percent
from core.money import ONE, rounded
from core.plans import Plan
from core.rates import Frequency
from core.results import GoalAdvice, GrowthResult


def goal_lines(result: GrowthResult, style: Style) -> list[str]:
    run = result.projection
    if not run.goal:
        return []
    gap = rounded(run.goal, style.places) - rounded(run.total, style.places)
    by_then = f" ({style.money(run.goal)} by then)" if run.plan.goal_is_real else ""
    if gap <= 0:
        spare = f", with {style.money(-gap)} to spare" if gap else ""
        return ["", f"You reach your goal{by_then}{spare}."]
    short = f"{style.money(gap)} short of your goal{by_then}."
    ways = _ways(run.plan, result.advice, style) if result.advice else []
    if ways:
        short += " To get there, do one of these:" if len(ways) > 1 else " To get there:"
    return ["", short, *(f"• {way}" for way in ways)]


def _ways(plan: Plan, advice: GoalAdvice, style: Style) -> list[str]:
    """Figures are rounded up, so that following the advice does reach the goal."""
    ways = []
    if advice.extra_deposit:
        extra = _rounded_up(advice.extra_deposit, style.places)
        ways.append(_paying(plan, extra, advice.rhythm, style))
    if advice.rate is not None:
        throughout = " throughout" if len(plan.phases) > 1 else ""
        ways.append(f"earn {found_percent(_rounded_up(advice.rate, 2), style)} a year{throughout}")
    if advice.years is not None:
        on_a_month = rounded(advice.years * 12, 12) % 1 == 0
        years = advice.years if on_a_month else _rounded_up(advice.years, 2)
        age = "" if plan.age is None else f", to age {plan.age + int(years)}"
        ways.append(f"keep going for {duration(years, style)} in all{age}")
    return ways


def _paying(plan: Plan, extra: Decimal, rhythm: Frequency, style: Style) -> str:
    first, *later = plan.phases
    flow, each = first.flow, RHYTHMS[rhythm]
    if flow is None or flow.amount >= 0:
        way = f"add {style.money(extra)}{' more' if flow else ''} {each}"
    elif extra <= -flow.amount:
        way = f"take out {style.money(extra)} less {each}"
    else:
        way = f"add {style.money(extra + flow.amount)} {each} instead of taking money out"
    if flow and flow.raise_percent:
        way += " (with the same raises)"
    alike = takewhile(lambda phase: phase.flow_continues or not (phase.flow or flow), later)
    years = sum((phase.years for phase in alike), first.years)
    return way if years == plan.years else f"{way} for the first {style.term(years)}"


def _rounded_up(value: Decimal, places: int) -> Decimal:
    nearest = rounded(value, places)
    return nearest if nearest >= rounded(value, 20) else nearest + ONE.scaleb(-places)
