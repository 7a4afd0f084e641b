"""Results as descriptions of charts. Nothing here draws, or loads matplotlib."""

from decimal import localcontext

from bot.charts.spec import Chart
from bot.replies.figures.balance import balance_plot
from bot.replies.figures.question import plan_text
from bot.replies.style import Style
from core.money import EXACT
from core.results import GrowthResult, Result


def chart_for(result: Result, style: Style) -> Chart | None:
    if not isinstance(result, GrowthResult):
        return None
    run = result.projection
    with localcontext(EXACT):
        body = balance_plot(run, style)
    sequel = f"after {style.term(run.plan.years)}"
    return Chart(style.money(run.total), plan_text(run.plan, style), style.dark, sequel, body)
