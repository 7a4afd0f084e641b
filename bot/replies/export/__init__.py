"""Any result as a workbook or a CSV file."""

import unicodedata
from collections.abc import Callable
from decimal import localcontext
from typing import Any

from bot.replies.export import loans, plans, tables
from bot.replies.export.delimited import write_csv
from bot.replies.export.report import Report
from bot.replies.export.xlsx import write_xlsx
from bot.replies.footnotes import source_notes
from bot.replies.kinds import wording_of
from bot.replies.reply import Document
from bot.replies.style import Style
from core import results
from core.money import EXACT

_LONGEST_NAME = 50  # characters: at four bytes each, within any file system's limit

_REPORTS: dict[type[results.Result], Callable[[Any], Report]] = {
    results.GrowthResult: plans.projected,
    results.StartResult: plans.projected,
    results.PaymentResult: plans.projected,
    results.TimeResult: plans.projected,
    results.RateResult: plans.projected,
    results.LoanResult: loans.amortized,
    results.LoanRateResult: loans.loan_rate,
    results.EffectiveRateResult: tables.effective_rate,
    results.FactorResult: tables.factors,
    results.RealValueResult: tables.real_value,
    results.Comparison: tables.comparison,
    results.CashFlowResult: tables.cash_flows,
    results.RiskResult: tables.risk,
    results.HistoryResult: tables.history,
}


def workbook(result: results.Result, style: Style, name: str | None = None) -> Document:
    with localcontext(EXACT):
        wording = wording_of(result, style)
        report = _REPORTS[type(result)](result)
        answer = f"{'As asked: ' * report.live}{wording.headline()}"
        reasons = [] if report.rows else wording.parts()
        lines = [answer, *wording.question(), *reasons, *wording.notes(), *source_notes(wording)]
        title, *question = filter(None, [_printable(name or ""), *lines])
        return Document(
            _file_name(result, name, "xlsx"), write_xlsx(report, title, question, style)
        )


def csv_file(result: results.Result, style: Style, name: str | None = None) -> Document:
    with localcontext(EXACT):
        report = _REPORTS[type(result)](result)
        content = write_csv(report, wording_of(result, style).headline(), style)
    return Document(_file_name(result, name, "csv"), content)


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text).strip()


def _file_name(result: results.Result, name: str | None, extension: str) -> str:
    """Letters, their marks and digits, of any script: nothing that a path or a shell acts on."""
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in name or "")
    stem = "-".join("".join(kept).split())[:_LONGEST_NAME].rstrip("-")
    return f"fvbot-{stem or result.request.kind}.{extension}"
