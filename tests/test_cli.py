import codecs
import io
import json
import subprocess
import sys

import pytest
from openpyxl import load_workbook
from PIL import Image

from bot.cli import main
from bot.phrase_files import UnreadableError, read_phrases

EXAMPLE = "fv 10000 6% monthly 15y +200"
PHRASES = ["fv £1000 5% 2y", "fv 2000€ 7½% 1y"]


def fvbot(*arguments, stdin=b"", code="from bot.cli import main; raise SystemExit(main())"):
    command = [sys.executable, "-c", code, *arguments]
    return subprocess.run(command, input=stdin, capture_output=True, check=False)


def test_an_answer_exits_with_0_and_a_question_back_with_1(capsys):
    assert main(["ask", EXAMPLE]) == 0
    assert capsys.readouterr().out.startswith("82,704.68 after 15 years")
    assert main(["ask", "--json", "fv 10000 6%"]) == 1
    declined = json.loads(capsys.readouterr().out)
    assert not declined["ok"]
    assert declined["suggestions"]


def test_standard_input_gives_an_object_for_each_line_that_is_not_blank():
    done = fvbot("ask", "--json", "-", stdin=b"fv 1000 5% 2y\r\n\n  \nwhat about 8%?\ndouble 100%")
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert [answer.get("value") for answer in answers] == ["1102.50", None, "1.000000"]
    assert done.returncode == 1


def test_a_long_table_is_printed_whole(capsys):
    main(["ask", "fv 1000 0% 150y +1/yr table"])
    years = [line.split()[0] for line in capsys.readouterr().out.splitlines() if line.strip()]
    assert set(map(str, range(1, 151))) <= set(years)


def test_files_are_saved(tmp_path):
    chart, book, table = (tmp_path / name for name in ("a.png", "a.xlsx", "a.csv"))
    files = ["--chart", str(chart), "--xlsx", str(book), "--csv", str(table)]
    assert main(["ask", EXAMPLE, *files]) == 0
    assert (Image.open(chart).format, max(Image.open(chart).size)) == ("PNG", 1280)
    assert load_workbook(book).sheetnames
    assert "82704.68" in table.read_text(encoding="utf-8-sig")


def test_a_file_that_cannot_be_written_is_named(tmp_path, capsys):
    assert main(["ask", EXAMPLE, "--chart", str(tmp_path / "absent" / "a.jpg")]) == 2
    assert "a.jpg" in capsys.readouterr().err


def test_an_answer_without_a_chart_loads_nothing_heavy():
    code = "import sys; from bot.cli import main; main(); print(*sys.modules)"
    loaded = set(fvbot("ask", EXAMPLE, code=code).stdout.decode().split())
    assert "core.calc" in loaded
    assert not loaded & {"matplotlib", "numpy", "telegram", "sqlalchemy"}


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (b"", "cp1252"),
    ],
)
def test_files_are_read_as_they_are_saved(mark, encoding, line_end):
    saved = mark + line_end.join([*PHRASES, ""]).encode(encoding)
    assert list(read_phrases(io.BytesIO(saved))) == PHRASES


@pytest.mark.parametrize(
    "saved",
    [
        "fv 1000 рублей 5% 2y".encode("cp1251"),
        b"PK\x03\x04\x14\0\0\0\x08",
        codecs.BOM_UTF16_LE + b"f",
    ],
)
def test_what_cannot_be_read_surely_is_refused_with_the_fix(saved):
    with pytest.raises(UnreadableError, match="as UTF-8"):
        list(read_phrases(io.BytesIO(saved)))
