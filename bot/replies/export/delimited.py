"""A report's table as CSV. It holds figures and our own headings, and nothing that was typed."""

import csv
from decimal import Decimal
from fractions import Fraction
from io import StringIO

from bot.replies.export.report import INTEREST, Column, Report, Unit, Value
from bot.replies.style import Style
from core.money import HUNDRED, decimal_of, plain, rounded

_FINE_PLACES = 6
_DATES = 2  # columns of a schedule, before its amounts


def write_csv(report: Report, answer: str, style: Style) -> bytes:
    """Where a chat writes decimal commas, its spreadsheets expect them, and semicolons."""
    comma = style.hints.decimal_mark == ","
    places = max(style.places, 2)

    def written(value: Value, column: Column) -> str:
        if isinstance(value, str):
            return value
        number = decimal_of(value) if isinstance(value, Fraction) else Decimal(value)
        if column.unit is Unit.MONEY:
            text = f"{rounded(number, places):f}"
        elif column.unit is Unit.PERCENT:
            text = f"{plain(rounded(number * HUNDRED, _FINE_PLACES))}%"
        else:
            text = plain(rounded(number, _FINE_PLACES))
        return text.replace(".", ",") if comma else text

    content = StringIO()
    writer = csv.writer(content, delimiter=";" if comma else ",")
    if not report.rows:
        writer.writerows([["Answer"], [answer]])
    else:
        writer.writerow(column.heading for column in report.columns)
        for row in report.filled_rows:
            values = [cell.value for cell in row]
            writer.writerow(map(written, _balanced(values, report, places), report.columns))
    # The byte-order mark tells Excel that this is UTF-8.
    return content.getvalue().encode("utf-8-sig")


def _balanced(values: list[Value], report: Report, places: int) -> list[Value]:
    """In a schedule, the interest takes up the rounding, so that each row adds up as written."""
    if INTEREST not in report.columns:
        return values
    *parts, closing = (rounded(v, places) for v in values[_DATES:] if isinstance(v, Decimal))
    index = report.columns.index(INTEREST) - _DATES
    parts[index] += closing - sum(parts)
    return [*values[:_DATES], *parts, closing]
