import re
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import assume, given

from bot.replies.answer import answer, respond
from bot.replies.grid import abridged
from bot.replies.style import Style
from core.parsing.outcome import Reading
from core.requests import FutureValue, View
from tests.strategies import plans


def rows_of(outcome, **options):
    """The cells of each row, over all pages."""
    pages = range(respond(outcome, "", **options).pages)
    html = "".join(respond(outcome, "", page=page, **options).reply.html for page in pages)
    tables = re.findall(r"<pre>(.*?)</pre>", html, re.DOTALL)
    return [line.split() for table in tables for line in table.splitlines()[1:]]


def table(phrase, **options):
    return rows_of(answer(f"{phrase} table").outcome, **options)


def figure(cell):
    return Decimal(cell.replace(",", "").replace("−", "-"))


@given(plans())
def test_each_line_of_a_schedule_adds_up_as_shown(plan):
    rows = rows_of(Reading(FutureValue(plan=plan, view=View.TABLE)))
    assume(rows and not any(re.search("[kMBTe]", cell) for row in rows for cell in row))
    for before, (_, *changes, balance) in pairwise(rows):
        assert figure(before[-1]) + sum(map(figure, changes)) == figure(balance)


@pytest.mark.parametrize(
    ("phrase", "index", "row"),
    [
        ("fv 1000 10% 5y +100/yr", 2, "2 100 120.00 1,420.00"),
        ("fv 500 12% monthly 1y", 12, "12 5.58 563.41"),
        ("fv 10k 6% vs 8% 20y", 20, "20 32,071.35 46,609.57"),
        ("loan 1200 12% 1y", 1, "1 12.00 94.62 1,105.38"),
        ("npv 10% -100 0 242", 2, "2 242 200"),
        ("real 1000 25% 2y", 2, "2 640"),
        ("factor 10% 3y", 1, "2 1.1881 1.2100 1.2321"),
        ("ear 12% monthly", 1, "half-yearly 12.3600"),
        ("double 10%", 2, "2 0.1100 1.2100"),
        ("risk 100 10% vol 0% 5y", 2, "2 121.00 121.00 121.00"),
        ("history", 0, "Stocks 10.02 6.78 18.9"),
    ],
)
def test_a_row_of_each_kind(phrase, index, row):
    assert table(phrase)[index] == row.split()


@pytest.mark.parametrize("as_caption", [False, True])
def test_pages_hold_every_year_once(as_caption):
    years = [row[0] for row in table("fv 10000 6% 200y +200", as_caption=as_caption)]
    assert years == [str(year) for year in range(201)]


def test_a_page_out_of_range_is_the_nearest():
    outcome = answer("fv 10000 6% 200y table").outcome
    assert respond(outcome, "", page=99).reply.text.endswith("Page 5 of 5")
    assert respond(outcome, "", page=-1).reply.text.endswith("Page 1 of 5")


def test_a_long_loan_goes_by_year_and_repays_all_it_borrowed():
    rows = table("loan 300k 6.5% 30y")[1:]
    assert (len(rows), figure(rows[-1][-1])) == (30, 0)
    assert sum(figure(row[2]) for row in rows) == 300_000


@pytest.mark.parametrize(
    ("value", "short"),
    [
        ("82704.68", "82.7k"),
        ("999960", "1M"),
        ("-1234567890", "−1.235B"),
        ("8.0941e15", "8.094e15"),
    ],
)
def test_figures_too_wide_are_abridged(value, short):
    assert abridged(Decimal(value), 4, Style()) == short
