"""LibreOffice, given the formulas without their stored values, must arrive at the bot's figures."""

import shutil
import subprocess
from io import BytesIO

import openpyxl
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from bot.replies.answer import answer
from bot.replies.export import workbook
from bot.replies.style import Style
from core.calc import calculate
from core.limits import RefusedError
from core.requests import FutureValue
from tests import strategies

pytestmark = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")

# A phrase, the cells to change in its workbook, and the phrase that asks the changed question.
CHANGES = [
    ("fv 10000 6% monthly 15y +200", {}, "fv 10000 6% monthly 15y +200"),
    ("fv 10000 6% monthly 15y +200", {"annual_rate": 0.08}, "fv 10000 8% monthly 15y +200"),
    ("fv 10000 6% monthly 15y +200", {"annual_rate": 0}, "fv 10000 0% monthly 15y +200"),
    ("fv 10000 6% monthly 15y +200", {"years": 25}, "fv 10000 6% monthly 25y +200"),
    ("fv 10000 6% monthly 15y +200", {"years": 2.3}, "fv 10000 6% monthly 2.3y +200"),
    (
        "fv 10000 6% monthly 15y +200/mo begin",
        {"start": 500, "payment": 75, "raise": 0.04, "compoundings": 4},
        "fv 500 6% quarterly 15y +75/mo begin raise 4%",
    ),
    (
        "fv 100 5% daily 30y +10/day",
        {"years": 41.5, "annual_rate": 0},
        "fv 100 0% daily 41.5y +10/day",
    ),
    (
        "fv 10000 7% +500/mo 30y then -4000/mo 25y fee 1% tax 15% at end",
        {"payment_2": 1000, "yearly_fee": 0.002, "tax_rate": 0.3, "years": 60},
        "fv 10000 7% +500/mo 30y then -1000/mo 30y fee 0.2% tax 30% at end",
    ),
    ("fv 50000 5% 20y -100/mo", {"payment": 900}, "fv 50000 5% 20y -900/mo"),
    ("fv 5000 5% 20y -2000 in year 10", {"one_off_1": 700}, "fv 5000 5% 20y +700 in year 10"),
    ("fv 5000 5% simple 4y +50/mo", {"annual_rate": 0.09}, "fv 5000 9% simple 4y +50/mo"),
    ("loan 300000 6.5% 30y", {"extra": 200}, "loan 300000 6.5% 30y extra 200"),
    ("loan 300000 6.5% 30y", {"annual_rate": 0.06, "years": 40}, "loan 300000 6% 40y"),
    ("loan 20000 5% 5y begin", {"down_payment": 4000, "years": 3}, "loan 16000 5% 3y begin"),
]
AWKWARD = [
    "time 1000 to 1450 0% +100/mo begin",
    "time 50000 4% -3000/mo begin",
    "fv 1000 5% simple 5y +3/day begin +500 in year 2",
    "fv 1000 6% 3y -200/quarter -5000 in year 1 +300 in year 2 inflation 2% tax 10%",
]


@pytest.fixture
def recalculated(tmp_path):
    def recalculate(books):
        paths = [tmp_path / f"{index}.xlsx" for index in range(len(books))]
        for book, path in zip(books, paths, strict=True):
            book.save(path)  # openpyxl keeps no formula's value
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir"]
        subprocess.run([*command, tmp_path / "out", *paths], check=True, capture_output=True)
        return [openpyxl.load_workbook(tmp_path / "out" / p.name, data_only=True) for p in paths]

    return recalculate


def opened(result, **options):
    return openpyxl.load_workbook(BytesIO(workbook(result, Style()).content), **options)


def changed(phrase, values):
    book = opened(answer(phrase).result)
    for name, value in values.items():
        [(sheet, cell)] = book.defined_names[name].destinations
        book[sheet][cell] = value
    return book


def summary(book):
    return dict(book["Summary"].iter_rows(max_col=2, values_only=True))


def test_results_follow_changed_inputs(recalculated):
    too_long = changed("fv 10000 6% monthly 15y +200", {"years": 99})
    *books, too_long = recalculated([*(changed(*change[:2]) for change in CHANGES), too_long])
    for book, (*_, phrase) in zip(books, CHANGES, strict=True):
        figures, result = summary(book), answer(phrase).result
        if phrase.startswith("loan"):
            assert figures["Total interest"] == pytest.approx(
                float(result.actual.total_interest), abs=0.001
            ), phrase
            assert figures["Number of payments"] == result.actual.payments, phrase
        else:
            assert figures["Final balance"] == pytest.approx(float(result.value), abs=0.001), phrase
    assert round(summary(books[0])["Final balance"], 2) == 82704.68
    assert summary(too_long)["Final balance"] == "Term too long"


def test_every_formula_gives_the_value_stored_with_it(recalculated):
    results = [answer(phrase).result for phrase in AWKWARD]

    @settings(max_examples=15)
    @given(
        st.builds(FutureValue, plan=strategies.plans()) | strategies.solvers() | strategies.loans()
    )
    def collect(request):
        try:
            results.append(calculate(request))
        except RefusedError:
            reject()

    collect()
    compared = 0
    for result, book in zip(results, recalculated([opened(r) for r in results]), strict=True):
        for sheet in opened(result, data_only=True):
            for stored in (cell for row in sheet for cell in row):
                value = book[sheet.title][stored.coordinate].value
                where = (result.request, sheet.title, stored.coordinate)
                if isinstance(stored.value, int | float):
                    assert value == pytest.approx(stored.value, rel=1e-9, abs=0.001), where
                    compared += 1
                else:
                    assert (value or None) == (stored.value or None), where
    assert compared > 1000
