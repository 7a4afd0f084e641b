"""A few figures side by side, each over its bar."""

from bot.charts.lettering import Type
from bot.charts.sketch import FIGURE, SMALL, Box, Sketch
from bot.charts.spec import Bars, Ink

_NAME = Type(39)
_THICKNESS = 22


def draw_bars(bars: Bars, sketch: Sketch, room: Box) -> None:
    longest = max((bar.length for bar in bars.rows), default=0)
    for index, ((name, figure), remarks, length, ink) in enumerate(bars.rows):
        y = room.top + 28 + index * (room.height + 8) / len(bars.rows)
        named = sketch.write(name, _NAME, Ink.TEXT, room.left, y)
        valued = sketch.write(figure, FIGURE, Ink.TEXT, room.right, y, align=1)
        remark = SMALL.first_within(remarks, valued.left - named.right - 48)
        sketch.write(remark, SMALL, Ink.MUTED, named.right + 20, y + 2)
        track = Box(room.left, y + 29, room.right, y + 29 + _THICKNESS)
        sketch.pill(track, Ink.GRID)
        if length > 0:
            right = track.left + max(track.width * length / longest, _THICKNESS + 1)
            sketch.pill(track._replace(right=right), ink)
