import csv
from decimal import Decimal
from io import BytesIO, StringIO
from zipfile import ZipFile

import numpy_financial as npf
import openpyxl
import pytest
from hypothesis import given, reject, settings

from bot.replies.answer import answer
from bot.replies.export import csv_file, workbook
from bot.replies.style import NumberFormat, Style
from core.calc import calculate
from core.limits import RefusedError
from tests.strategies import any_request

GROWTH = "fv 10000 6% monthly 15y +200"
PLAIN = Style()


def opened(phrase, name=None, *, stored=True):
    document = workbook(answer(phrase).result, PLAIN, name)
    return openpyxl.load_workbook(BytesIO(document.content), data_only=stored)


def summary(book):
    return dict(book["Summary"].iter_rows(max_col=2, values_only=True))


def formulas(book):
    return [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]


def csv_rows(document, delimiter=","):
    return list(csv.reader(StringIO(document.content.decode("utf-8-sig")), delimiter=delimiter))


def test_a_preview_shows_the_figures_without_calculating():
    book = opened(GROWTH)
    assert summary(book)["Final balance"] == pytest.approx(npf.fv(0.005, 180, -200, -10000))
    rows = [row for row in book["Schedule"].iter_rows(min_row=2, values_only=True) if row[0]]
    assert len(rows) == 180
    assert rows[0] == pytest.approx((1, 1 / 12, 10000, 200, 50, 10250))
    assert summary(opened(GROWTH, stored=False))["Final balance"].startswith("=")


@pytest.mark.parametrize(
    ("phrase", "rows"),
    [("fv 100 5% 100y +10/mo", 1200), ("fv 100 5% 101y +10/mo", 101), ("loan 9000 5% 101y", 101)],
)
def test_rows_are_yearly_beyond_1200_periods(phrase, rows):
    assert len(csv_rows(csv_file(answer(phrase).result, PLAIN))) == 1 + rows


@pytest.mark.parametrize(
    ("phrase", "label", "figure"),
    [
        ("fv 100000 0% 10y -10/day", "Final balance", 100000 - 36500),
        ("loan 121200 0% 101y", "Total paid", 121200),
        ("fv 10000 6% vs 8% 20y", "Plan B", 10000 * 1.08**20),
        ("compare 10000 6% 20y", "Quarterly", 10000 * 1.015**80),
        ("npv 8% -1000 300 400 500", "Net present value", npf.npv(0.08, [-1000, 300, 400, 500])),
        ("irr -1000 300 400 500", "Internal rate of return", npf.irr([-1000, 300, 400, 500])),
        ("risk 1000 7% vol 15% 30y", "Median", 1000 * 1.07**30),
        ("ear 6% monthly", "Effective annual rate", 1.005**12 - 1),
        ("factor 12% monthly 1y", "Future value factor", 1.01**12),
        ("real 32000 3% 20y", "In today's money", 32000 / 1.03**20),
        ("history", "Inflation", 0.0304),
    ],
)
def test_values_are_labelled_as_values(phrase, label, figure):
    book = opened(phrase, stored=False)
    assert summary(book)[label] == pytest.approx(figure)
    assert not formulas(book)
    assert any("values, not formulas" in (line or "") for line in summary(book))


def test_an_answer_without_a_figure_gives_its_reason():
    reply = answer("time 1000 to 2000 0%")
    headline = reply.reply.text.splitlines()[0]
    assert opened("time 1000 to 2000 0%")["Summary"]["A1"].value == headline
    assert csv_rows(csv_file(reply.result, PLAIN)) == [["Answer"], [headline]]


@pytest.mark.parametrize("phrase", ["history", "fv 1000 stocks 10y"])
def test_past_returns_are_credited(phrase):
    assert any("Damodaran" in (line or "") for line in summary(opened(phrase)))


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("=1+1", "1-1"),
        ("{=SUM(A1)}", "SUM-A1"),
        ("<r>&</r>", "r-r"),
        ("../../house: 2030", "house-2030"),
        ("https://example.org", "https-example-org"),
        ("मेरा घर", "मेरा-घर"),
        ("🏠", "fv"),
        ("x" * 300, "x" * 50),
    ],
)
def test_names_stay_text(name, stem):
    title = opened(GROWTH, name, stored=False)["Summary"]["A1"]
    assert (title.value.strip(), title.data_type, title.hyperlink) == (name, "s", None)
    result = answer(GROWTH).result
    assert workbook(result, PLAIN, name).name == f"fvbot-{stem}.xlsx"
    named = csv_file(result, PLAIN, name)
    assert (named.name, named.content) == (f"fvbot-{stem}.csv", csv_file(result, PLAIN).content)


def test_csv_rows_add_up_as_written():
    _, *rows = csv_rows(csv_file(answer(GROWTH).result, PLAIN))
    assert all(sum(map(Decimal, row[2:-1])) == Decimal(row[-1]) for row in rows)
    assert rows[-1][-1] == "82704.68"


def test_csv_follows_a_chats_decimal_comma():
    document = csv_file(answer(GROWTH).result, Style(number_format=NumberFormat.COMMA))
    assert csv_rows(document, ";")[-1][-1] == "82704,68"


@settings(max_examples=80)
@given(any_request(extreme=True))
def test_every_result_can_be_exported(request):
    try:
        result = calculate(request)
    except RefusedError:
        reject()
    style = Style(request.currency)
    headings, *rows = csv_rows(csv_file(result, style))
    assert rows
    assert {len(row) for row in rows} == {len(headings)}
    parts = ZipFile(BytesIO(workbook(result, style).content)).namelist()
    assert ("xl/charts/chart1.xml" in parts) == (headings != ["Answer"])


@pytest.mark.parametrize(
    "phrase", ["rate loan 1350 payment 150/day 27y", "rate loan 1000 payment 300 30y"]
)
def test_a_loan_too_steep_to_trace_shows_its_rate_and_no_false_debt(phrase):
    given_answer = answer(phrase)
    content = csv_file(given_answer.result, PLAIN).content.decode("utf-8-sig")
    assert list(csv.reader(StringIO(content))) == [
        ["Answer"],
        [given_answer.reply.text.split("\n")[0]],
    ]
    assert opened(phrase).sheetnames == ["Summary"]
    assert given_answer.reply.chart is None
    assert "no table" in answer(f"{phrase} table").reply.text
