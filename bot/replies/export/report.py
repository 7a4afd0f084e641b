"""What an export holds, before it becomes a workbook or a CSV file."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from core.money import HUNDRED

MAX_PERIODS = 1200  # a longer schedule has yearly rows
FIRST_ROW = 2  # of a table, under its headings

Value = Decimal | Fraction | int | str


class Unit(Enum):
    MONEY = auto()
    PERCENT = auto()  # held as a share: 0.06
    NUMBER = auto()
    FACTOR = auto()
    TEXT = auto()


class Cell(NamedTuple):
    """A formula carries its value too, for previews that do not calculate."""

    value: Value
    formula: str = ""


class Entry(NamedTuple):
    """A labelled figure. Formulas refer to it by its `name`."""

    label: str
    unit: Unit
    cell: Cell
    name: str = ""
    most: Fraction | None = None  # the longest term that the schedule has rows for


class Column(NamedTuple):
    heading: str
    unit: Unit = Unit.MONEY
    charted: bool = False


YEAR = Column("Year", Unit.NUMBER)
INTEREST = Column("Interest")


@dataclass(frozen=True)
class Report:
    results: list[Entry]
    inputs: list[Entry]
    columns: list[Column]
    rows: list[list[Cell]]  # those that wait for a longer term hold empty text
    workings: tuple[Entry, ...] = ()  # what the formulas derive from the inputs
    note: str = ""
    bars: bool = False  # charted as bars, not lines

    @property
    def live(self) -> bool:
        return bool(self.workings)

    @property
    def filled_rows(self) -> list[list[Cell]]:
        return [row for row in self.rows if row[0].value != ""]


def money(label: str, amount: Decimal, name: str = "", formula: str = "") -> Entry:
    return Entry(label, Unit.MONEY, Cell(amount, formula), name)


def percent(label: str, value: Decimal, name: str = "", formula: str = "") -> Entry:
    return Entry(label, Unit.PERCENT, Cell(value / HUNDRED, formula), name)


def number(label: str, value: Decimal | Fraction | int, name: str = "", formula: str = "") -> Entry:
    return Entry(label, Unit.NUMBER, Cell(value, formula), name)


def factor(label: str, value: Decimal, name: str = "", formula: str = "") -> Entry:
    return Entry(label, Unit.FACTOR, Cell(value, formula), name)


def cells(*values: Value) -> list[Cell]:
    return [Cell(value) for value in values]


def column_range(letter: str, rows: int) -> str:
    return f"Schedule!${letter}${FIRST_ROW}:${letter}${FIRST_ROW + rows - 1}"


def live_row(formulas: Sequence[str], values: Sequence[Value], row: int) -> list[Cell]:
    """A row stays empty while its first formula gives no date. A spare row has no `values`."""
    date, *amounts = formulas
    period, *others = (f'IF(B{row}="","",{each})' for each in (row - FIRST_ROW + 1, *amounts))
    known = [row - FIRST_ROW + 1, *values] if values else [""] * (len(formulas) + 1)
    return [Cell(*pair) for pair in zip(known, (period, date, *others), strict=True)]


def without_formulas(entries: list[Entry]) -> list[Entry]:
    return [entry._replace(cell=Cell(entry.cell.value)) for entry in entries]
