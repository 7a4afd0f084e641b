"""The workbook's own chart, which follows its cells."""

from string import ascii_uppercase
from typing import Any

from bot.charts.palette import LIGHT
from bot.charts.spec import Ink
from bot.replies.export.report import YEAR, Report, Unit, column_range

_INKS = (Ink.MAIN, Ink.COST, Ink.GAIN, Ink.RIVAL, Ink.START, Ink.TAX)
_AXIS_PATTERNS = {Unit.MONEY: "#,##0", Unit.FACTOR: "#,##0.00", Unit.PERCENT: "0%"}
_POINTS = 40
_POINTS_SHEET = "Chart points"


def sheet_chart(book: Any, report: Report) -> Any:
    across = report.columns.index(YEAR) if YEAR in report.columns else 0
    charted = [index for index, column in enumerate(report.columns) if column.charted]
    heading, unit = report.columns[across].heading, report.columns[charted[0]].unit
    source, count = "Schedule", len(report.rows)
    if report.live:
        _write_points(book.add_worksheet(_POINTS_SHEET), report, [across, *charted])
        source, count = _POINTS_SHEET, _POINTS
        across, *charted = range(len(charted) + 1)
    lines = {"type": "scatter", "subtype": "straight"}
    chart = book.add_chart({"type": "column"} if report.bars else lines)
    for column, ink in zip(charted, _INKS, strict=False):
        chart.add_series(
            {
                "name": [source, 0, column],
                "categories": [source, 1, across, count, across],
                "values": [source, 1, column, count, column],
                "fill" if report.bars else "line": {"color": LIGHT[ink], "width": 2.5},
            }
        )
    grid = {"visible": True, "line": {"color": LIGHT[Ink.GRID]}}
    chart.set_x_axis({"name": heading, "num_format": "General", "label_position": "low"})
    chart.set_y_axis({"num_format": _AXIS_PATTERNS[unit], "major_gridlines": grid})
    chart.set_title({"none": True})
    chart.set_legend({"position": "top"})
    chart.set_size({"width": 444, "height": 300})
    return chart


def _write_points(sheet: Any, report: Report, columns: list[int]) -> None:
    """Evenly spaced rows of the schedule, because a chart would draw its spare rows as zero."""
    filled, rows = report.filled_rows, len(report.rows)
    sheet.set_column(0, len(columns), 20)
    for place, index in enumerate(columns):
        sheet.write_string(0, place, report.columns[index].heading)
        source = column_range(ascii_uppercase[index], rows)
        for point in range(_POINTS):
            known = filled[(len(filled) - 1) * point // (_POINTS - 1)][index].value
            formula = f"=INDEX({source},1+INT((COUNT({source})-1)*{point}/{_POINTS - 1}))"
            sheet.write_formula(point + 1, place, formula, None, float(known))
