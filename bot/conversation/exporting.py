"""Runs in a worker process, which must not have to load the store."""

from bot.replies.reply import Document
from bot.replies.style import Style
from core.calc import calculate
from core.requests import Request

FORMATS = ("xlsx", "csv")


def document(request: Request, style: Style, form: str) -> Document:
    from bot.replies.export import csv_file, workbook  # only the worker needs XlsxWriter

    make = csv_file if form == "csv" else workbook
    return make(calculate(request), style.typed_in(request.currency))
