"""A report as a workbook. Text is only ever written as a string, so it cannot become a formula."""

from collections.abc import Sequence
from io import BytesIO
from math import ceil
from typing import Any

from xlsxwriter import Workbook

from bot.charts.palette import LIGHT
from bot.charts.spec import Ink
from bot.replies.export.report import Cell, Entry, Report, Unit, Value
from bot.replies.export.sheet_chart import sheet_chart
from bot.replies.style import NumberFormat, Style

_LIVE = "Change a shaded cell, and the results, the schedule and the chart follow."
_FIXED = "These are values, not formulas: changing an input changes nothing else."
_LABEL_WIDTH, _FIGURE_WIDTH = 40, 22
_MUTED = {"font_color": LIGHT[Ink.MUTED]}
_HEADING = {"bold": True, "font_color": LIGHT[Ink.PAPER], "bg_color": LIGHT[Ink.START]}
_SHADED = {"bg_color": "#fff6dd", "font_color": "#0000c0", "border": 1, "border_color": "#e6d9b0"}


def write_xlsx(report: Report, title: str, question: Sequence[str], style: Style) -> bytes:
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        writer = _Writer(book, report, style)
        writer.summary(title, question)
        if report.rows:
            writer.schedule()
    return content.getvalue()


class _Writer:
    def __init__(self, book: Any, report: Report, style: Style) -> None:
        self.book, self.report = book, report
        self.front = book.add_worksheet("Summary")
        self.table = book.add_worksheet("Schedule") if report.rows else None
        self.patterns = {
            Unit.MONEY: _money_pattern(style),
            Unit.PERCENT: "0.00##%",
            Unit.NUMBER: "General",
            Unit.FACTOR: "0.000000",
            Unit.TEXT: "@",
        }
        self.row = 0

    def summary(self, title: str, question: Sequence[str]) -> None:
        report, sheet = self.report, self.front
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        sheet.set_column(0, 0, _LABEL_WIDTH)
        widths = (_width(entry.cell.value) for entry in (*report.results, *report.inputs))
        sheet.set_column(1, 1, max([_FIGURE_WIDTH, *widths]))
        self._paragraph(title, 16, bold=True)
        for line in question:
            self._paragraph(line, 11)
        if report.rows:
            self._paragraph(f"{_LIVE if report.live else _FIXED} {report.note}", 11, **_MUTED)
        self._section("Results", report.results, bold=True)
        self._section("Inputs", report.inputs, **(_SHADED if report.live else {}))
        self._section("Workings", report.workings)
        if report.rows:
            sheet.insert_chart(
                self.row + 1, 0, sheet_chart(self.book, report), {"description": title}
            )

    def schedule(self) -> None:
        sheet: Any = self.table
        columns = self.report.columns
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.fit_to_pages(1, 0)
        for index, column in enumerate(columns):
            values = [row[index].value for row in self.report.filled_rows]
            pattern = (
                _dates_pattern(values) if column.unit is Unit.NUMBER else self.patterns[column.unit]
            )
            look = self._look(num_format=pattern)
            sheet.set_column(index, index, max(map(_width, [column.heading, *values])) + 2)
            align = "left" if column.unit is Unit.TEXT else "right"
            sheet.write_string(0, index, column.heading, self._look(**_HEADING, align=align))
            for row, line in enumerate(self.report.rows, start=1):
                _write(sheet, row, index, line[index], look)

    def _look(self, **properties: object) -> Any:
        return self.book.add_format(properties)

    def _paragraph(self, words: str, size: int, **properties: object) -> None:
        look = self._look(font_size=size, text_wrap=True, valign="top", **properties)
        self.front.merge_range(self.row, 0, self.row, 1, "", look)
        # XlsxWriter takes a string that opens with <r> for ready-made XML.
        self.front.write_string(self.row, 0, " " * words.startswith("<r>") + words, look)
        lines = ceil(len(words) * size / 11 / (_LABEL_WIDTH + _FIGURE_WIDTH))
        self.front.set_row(self.row, min(lines * size * 1.35 + 4, 400))
        self.row += 1

    def _section(self, heading: str, entries: Sequence[Entry], **properties: object) -> None:
        if not entries:
            return
        sheet = self.front
        sheet.write_string(self.row + 1, 0, heading, self._look(**_HEADING))
        sheet.write_blank(self.row + 1, 1, None, self._look(**_HEADING))
        self.row += 2
        for label, unit, cell, name, most in entries:
            sheet.write_string(self.row, 0, label, self._look(text_wrap=True))
            look = self._look(num_format=self.patterns[unit], align="right", **properties)
            _write(sheet, self.row, 1, cell, look)
            if name and self.report.live:
                self.book.define_name(name, f"=Summary!$B${self.row + 1}")
            if most and self.report.live:
                rule = {"validate": "decimal", "criteria": "between", "minimum": 1e-6}
                reach = f"The schedule has rows for up to {float(most):.4g} years."
                rule |= {"maximum": float(most), "input_message": reach, "error_message": reach}
                sheet.data_validation(self.row, 1, self.row, 1, rule)
            self.row += 1


def _dates_pattern(dates: list[Value]) -> str:
    """With just the decimals that tell the rows apart."""
    numbers = [float(date) for date in dates]
    if all(number.is_integer() for number in numbers):
        return "0"
    return "0.00" if len({round(number, 2) for number in numbers}) == len(numbers) else "0.000"


def _width(value: Value) -> int:
    """In characters, with room for a currency and decimals."""
    return len(value) if isinstance(value, str) else int(len(f"{int(value):,}") * 1.2) + 10


def _write(sheet: Any, row: int, column: int, cell: Cell, look: Any) -> None:
    value = cell.value if isinstance(cell.value, str) else float(cell.value)
    if cell.formula:
        sheet.write_formula(row, column, f"={cell.formula}", look, value)
    elif isinstance(value, str):
        sheet.write_string(row, column, value, look)
    else:
        sheet.write_number(row, column, value, look)


def _money_pattern(style: Style) -> str:
    """The reader's own program picks the separators; Indian grouping has to be spelled out."""
    sign = f'"{style.prefix}"' if style.prefix else ""
    cents = "." + "0" * style.places if style.places else ""
    plain = f"{sign}#,##0{cents}"
    if style.format is not NumberFormat.INDIAN:
        return plain
    return rf"[>=10000000]{sign}##\,##\,##\,##0{cents};[>=100000]{sign}##\,##\,##0{cents};{plain}"
