"""Amounts over time, each series labelled where it ends."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

from matplotlib.ticker import MaxNLocator

from bot.charts.sketch import FIGURE, SMALL, Box, Point, Sketch, text_box
from bot.charts.spec import Area, Ink, Label, Line, Pin, Plot, Span

_TINT = 0.36
_AXIS_ROW = 56
_SPAN_ROW = 50
_LABEL_ROW = 98
_LABEL_INDENT = 62
_WIDEST_LABEL = 320


@dataclass(frozen=True)
class _Frame:
    """Where the data's extent lies on the page."""

    page: Box
    first: float
    last: float
    low: float
    high: float

    def x(self, time: float) -> float:
        return self.page.left + self.page.width * (time - self.first) / (self.last - self.first)

    def y(self, amount: float) -> float:
        return self.page.bottom - self.page.height * (amount - self.low) / (self.high - self.low)

    def points(self, times: Iterable[float], amounts: Iterable[float]) -> list[Point]:
        return [(self.x(t), self.y(amount)) for t, amount in zip(times, amounts, strict=True)]


def draw_plot(plot: Plot, sketch: Sketch, room: Box) -> None:
    times = [time for series in plot.series for time in series.xs]
    low, high = _extent([amount for series in plot.series for amount in series.ys])
    levels = MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)
    ticks = {y: plot.notation.short(y, 6) for y in levels if low <= y <= high + (high - low) / 50}
    labels = [(series, series.label) for series in plot.series if series.label]
    widest = max(max(SMALL.width(name), FIGURE.width(figure)) for _, (name, figure) in labels)
    page = Box(
        room.left + max(map(SMALL.width, ticks.values())) + 18,
        room.top + 24 + (_SPAN_ROW if plot.spans else 0),
        room.right - min(widest, _WIDEST_LABEL) - _LABEL_INDENT,
        room.bottom - _AXIS_ROW,
    )
    frame = _Frame(page, min(times), max(times), low, high)
    for level, text in ticks.items():
        y = frame.y(level)
        sketch.stroke([(page.left, y), (page.right, y)], Ink.GRID, 3)
        sketch.write(text, SMALL, Ink.MUTED, page.left - 18, y, align=1)
    for span in plot.spans:
        _span(span, sketch, frame)
    _series(plot.series, sketch, frame)
    _time_axis(plot.unit, sketch, frame)
    _labels(labels, sketch, frame, Box(page.right, room.top, room.right, page.bottom + 12))
    _pins(plot.pins, sketch, frame)


def _extent(amounts: list[float]) -> tuple[float, float]:
    """From zero, except for lines that run so close together that they would merge."""
    low, high = min(amounts), max(amounts)
    if high / 2 < low < high * 0.999:
        return low - (high - low) / 10, high
    low, high = min(low, 0), max(high, 0)
    return low, high if high - low > 1e-9 else 1


def _series(all_series: Sequence[Area | Line], sketch: Sketch, frame: _Frame) -> None:
    for series in all_series:
        if isinstance(series, Area):
            outline = frame.points(series.xs + series.xs[::-1], series.highs + series.lows[::-1])
            sketch.fill(outline, series.ink, 1 if series.solid else _TINT)
    for series in all_series:
        if isinstance(series, Line):
            points = frame.points(series.xs, series.ys)
            sketch.stroke(points, series.ink, 5 if series.dashed else 8, series.dashed)
        elif not series.solid:
            sketch.stroke(frame.points(series.xs, series.highs), series.ink, 7)


def _span(span: Span, sketch: Sketch, frame: _Frame) -> None:
    left, right, top = frame.x(span.start), frame.x(span.end), frame.page.top - _SPAN_ROW
    name = SMALL.first_within(span.names, right - left - 14)
    sketch.write(name, SMALL, Ink.MUTED, (left + right) / 2, top + 4, align=0.5)
    if span.start > frame.first:
        sketch.stroke([(left, top - 12), (left, frame.page.bottom)], Ink.GRID, 4)


def _time_axis(unit: str, sketch: Sketch, frame: _Frame) -> None:
    y = frame.page.bottom + _AXIS_ROW - 14
    sketch.write(unit, SMALL, Ink.MUTED, frame.page.right + _LABEL_INDENT, y)
    locator = MaxNLocator(6, steps=[1, 2, 5, 10], integer=True, min_n_ticks=1)
    whole = locator.tick_values(frame.first, frame.last)
    # The two ends come first, so that other ticks give way to them.
    ends = [end for end in (frame.first, frame.last) if end == int(end)]
    for time in (*ends, *(time for time in whole if frame.first < time < frame.last)):
        text = f"{time:g}"
        box = text_box(text, SMALL, frame.x(time), y, align=0.5)
        if sketch.has_room(box):
            sketch.write(text, SMALL, Ink.MUTED, box.left, y)


def _labels(
    labels: Sequence[tuple[Area | Line, Label]], sketch: Sketch, frame: _Frame, room: Box
) -> None:
    ordered = sorted(labels, key=lambda entry: entry[0].end)[::-1]
    row = min(_LABEL_ROW, room.height / len(ordered))
    wishes = [frame.y(series.end) for series, _ in ordered]
    middles = _spread(wishes, row, room.top + row / 2, room.bottom - row / 2)
    x, key = room.left + _LABEL_INDENT, room.left + _LABEL_INDENT - 24
    width = room.right - x + 1
    for (series, (name, figure)), y in zip(ordered, middles, strict=True):
        if isinstance(series, Line) and series.dashed:
            sketch.stroke([(key, y - 32), (key, y + 34)], series.ink, 5, dashed=True)
        else:
            sketch.pill(Box(key - 7, y - 35, key + 7, y + 35), series.ink)
        font = SMALL.fitted(name, width)
        sketch.write(font.cut(name, width), font, Ink.MUTED, x, y - 22 if figure else y)
        sketch.write(figure, FIGURE.fitted(figure, width), Ink.TEXT, x, y + 20)


def _spread(wishes: Sequence[float], gap: float, least: float, most: float) -> list[float]:
    """The places nearest to the ascending `wishes` that are `gap` apart: crowds share the move."""
    crowds: list[list[float]] = []
    for index, wish in enumerate(wishes):
        crowds.append([wish - index * gap])
        while len(crowds) > 1 and fmean(crowds[-2]) > fmean(crowds[-1]):
            crowds[-2:] = [crowds[-2] + crowds[-1]]
    most -= (len(wishes) - 1) * gap
    firsts = [min(max(fmean(crowd), least), most) for crowd in crowds for _ in crowd]
    return [first + index * gap for index, first in enumerate(firsts)]


def _pins(pins: Sequence[Pin], sketch: Sketch, frame: _Frame) -> None:
    page = frame.page
    for pin in pins:
        if pin.ink:
            sketch.dot((frame.x(pin.x), frame.y(pin.y)), 17, Ink.PAPER)
            sketch.dot((frame.x(pin.x), frame.y(pin.y)), 12, pin.ink)
    for pin in pins:
        half = SMALL.width(pin.text) / 2 + 22
        x = max(min(frame.x(pin.x), page.right - half), page.left + half + 8)
        y = frame.y(pin.y) + (-52 if frame.y(pin.y) - 60 > page.top else 52)
        box = Box(x - half, y - 28, x + half, y + 28)
        if pin.text and box.width < page.width and sketch.has_room(box):
            sketch.pill(box, Ink.TEXT)
            sketch.write(pin.text, SMALL, Ink.PAPER, x, y - 1, align=0.5)
