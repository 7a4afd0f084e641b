"""What a chart shows, as plain hashable data that can be sent to a drawing process."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from bot.charts.notation import Notation

Numbers = tuple[float, ...]


class Ink(Enum):
    """A colour by its job. The light and the dark palette each give it a value."""

    PAPER = auto()
    GRID = auto()
    TEXT = auto()
    MUTED = auto()
    START = auto()
    MAIN = auto()
    PALE = auto()
    GAIN = auto()
    COST = auto()
    TAX = auto()
    RIVAL = auto()


class Label(NamedTuple):
    name: str
    figure: str = ""


class Area(NamedTuple):
    ink: Ink
    xs: Numbers
    lows: Numbers
    highs: Numbers
    label: Label | None = None
    solid: bool = False  # otherwise a tint, with a line along its top

    @property
    def ys(self) -> Numbers:
        return self.lows + self.highs

    @property
    def end(self) -> float:
        """The height at which its label belongs."""
        return (self.lows[-1] + self.highs[-1]) / 2


class Line(NamedTuple):
    ink: Ink
    xs: Numbers
    ys: Numbers
    label: Label | None = None
    dashed: bool = False

    @property
    def end(self) -> float:
        return self.ys[-1]


class Pin(NamedTuple):
    """A dot with a remark. The remark gives way to those of earlier pins."""

    x: float
    y: float
    text: str = ""
    ink: Ink | None = Ink.TEXT  # None: the remark alone


class Span(NamedTuple):
    """A stretch of time, headed by the first of `names` that fits."""

    start: float
    end: float
    names: tuple[str, ...]


@dataclass(frozen=True)
class Plot:
    """Amounts over time. Later series are drawn over earlier ones."""

    series: tuple[Area | Line, ...]
    unit: str  # of time
    notation: Notation
    pins: tuple[Pin, ...] = ()
    spans: tuple[Span, ...] = ()


class Bar(NamedTuple):
    label: Label
    remarks: tuple[str, ...]  # the first that fits is shown
    length: float
    ink: Ink = Ink.MAIN


@dataclass(frozen=True)
class Bars:
    rows: tuple[Bar, ...] = ()


@dataclass(frozen=True)
class Chart:
    title: str  # the answer: "82,704.68"
    subtitle: str  # the question
    dark: bool = False
    sequel: str = ""  # the rest of the title, in smaller type: "after 15 years"
    body: Plot | Bars = Bars()
    footnote: str = ""
