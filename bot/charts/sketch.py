"""A page of shapes, in pixels from the top left."""

from collections.abc import Iterable
from typing import NamedTuple

from matplotlib.path import Path

from bot.charts.lettering import CAP_HEIGHT, DESCENT, Type
from bot.charts.spec import Ink

WIDTH, HEIGHT = 1280, 960
MARGIN = 52
SMALL = Type(34)
FIGURE = Type(39, bold=True)

Point = tuple[float, float]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def touches(self, other: "Box", gap: float = 0) -> bool:
        across = self.left - gap < other.right and other.left - gap < self.right
        return across and self.top < other.bottom and other.top < self.bottom


class Shape(NamedTuple):
    path: Path
    ink: Ink
    stroke: float = 0  # the width of a line; without one, the shape is filled
    dashed: bool = False
    opacity: float = 1
    text: str = ""  # what it spells, if it is lettering


def text_box(text: str, font: Type, x: float, y: float, align: float = 0) -> Box:
    """`y` is the middle of the capitals; `align` runs from 0, flush left, to 1, flush right."""
    width, half = font.width(text), font.size * (CAP_HEIGHT / 2 + DESCENT)
    return Box(x - width * align, y - half, x + width * (1 - align), y + half)


class Sketch:
    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self._written: list[Box] = []

    def write(self, text: str, font: Type, ink: Ink, x: float, y: float, align: float = 0) -> Box:
        box = text_box(text, font, x, y, align)
        if text:
            outline = font.outline(text, box.left, y + font.size * CAP_HEIGHT / 2)
            self.shapes.append(Shape(outline, ink, text=text))
            self._written.append(box)
        return box

    def has_room(self, box: Box) -> bool:
        return not any(box.touches(written, gap=24) for written in self._written)

    def fill(self, points: Iterable[Point], ink: Ink, opacity: float) -> None:
        self.shapes.append(Shape(Path(list(points)), ink, opacity=opacity))

    def stroke(self, points: Iterable[Point], ink: Ink, width: float, dashed: bool = False) -> None:
        self.shapes.append(Shape(Path(list(points)), ink, width, dashed))

    def dot(self, centre: Point, radius: float, ink: Ink) -> None:
        self.shapes.append(Shape(Path.circle(centre, radius), ink))

    def pill(self, box: Box, ink: Ink) -> None:
        """A box with round ends."""
        radius = min(box.width, box.height) / 2
        ends = (box.left + radius, box.top + radius), (box.right - radius, box.bottom - radius)
        self.stroke(ends, ink, 2 * radius)
