"""The question in few words, for a chart that travels without its caption."""

from bot.replies.style import Style
from core.plans import Plan


def plan_text(plan: Plan, style: Style) -> str:
    return f"{style.amount(plan.start)} now, at {style.percent(plan.rate.percent)}"


def phase_names(plan: Plan, style: Style) -> list[tuple[str, ...]]:
    return [(style.percent(phase.rate.percent),) for phase in plan.phases]
