"""A chart as a JPEG: laid out as a sketch, then painted on the one Figure that a process keeps."""

from collections.abc import Callable
from functools import cache
from io import BytesIO
from string import digits
from threading import Lock
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.transforms import Affine2D
from PIL import Image

from bot.charts.bars import draw_bars
from bot.charts.lettering import CAP_HEIGHT, Type
from bot.charts.palette import DARK, LIGHT
from bot.charts.plot import draw_plot
from bot.charts.sketch import HEIGHT, MARGIN, SMALL, WIDTH, Box, Sketch
from bot.charts.spec import Bars, Chart, Ink, Plot

_TITLE = Type(84, bold=True)
_SEQUEL = Type(46)
_SUBTITLE = Type(36)
_FOOTNOTE = Type(32)
_LEADING = 47
_COLUMN = WIDTH - 2 * MARGIN
_BODIES: dict[type, Callable[[Any, Sketch, Box], None]] = {Plot: draw_plot, Bars: draw_bars}

_DPI = 72  # a point is a pixel
_CLEAR = (0.0, 0.0, 0.0, 0.0)
_DASHES = (0, (1.8, 2.4))
_painting = Lock()


def render(chart: Chart) -> bytes:
    jpeg = BytesIO()
    with _painting:
        _paint(lay_out(chart), chart.dark).save(jpeg, "JPEG", quality=84)
    return jpeg.getvalue()


def warm_up() -> None:
    """Loads the fonts, the Figure and the encoder, so that the first answer does not wait."""
    pairs = "".join(first + second for first in f"{digits},. " for second in f"{digits},. ")
    for bold in (False, True):
        Type(1, bold).outline(pairs, 0, 0)
    render(Chart(digits, digits))


def lay_out(chart: Chart) -> Sketch:
    sketch = Sketch()
    y = _title(chart, sketch)
    for line in _SUBTITLE.wrap(chart.subtitle, _COLUMN, most=3):
        y += _LEADING
        sketch.write(line, _SUBTITLE, Ink.MUTED, MARGIN, y)
    bottom = HEIGHT - 44
    for line in reversed(_FOOTNOTE.wrap(chart.footnote, _COLUMN, most=2)):
        sketch.write(line, _FOOTNOTE, Ink.MUTED, MARGIN, bottom - 4)
        bottom -= 42
    _BODIES[type(chart.body)](chart.body, sketch, Box(MARGIN, y + 44, WIDTH - MARGIN, bottom))
    return sketch


def _title(chart: Chart, sketch: Sketch) -> float:
    """Figure and sequel share a baseline, both shrinking to fit. Returns where the title ends."""
    gap, baseline = 22, 112
    needed = _TITLE.width(chart.title) + _SEQUEL.width(chart.sequel)
    scale = min((_COLUMN - gap) / max(needed, 1), 1)
    sequel = Type(max(_SEQUEL.size * scale, SMALL.size))
    rest = sequel.cut(chart.sequel, _COLUMN * 0.6 if scale < 0.7 else _COLUMN)
    room = _COLUMN - gap - sequel.width(rest)
    title = _TITLE.fitted(chart.title, room)
    x: float = MARGIN
    for text, font in ((title.cut(chart.title, room), title), (rest, sequel)):
        x = sketch.write(text, font, Ink.TEXT, x, baseline - font.size * CAP_HEIGHT / 2).right + gap
    return baseline + 4


@cache
def _easel() -> tuple[FigureCanvasAgg, PathCollection]:
    figure = Figure(figsize=(WIDTH / _DPI, HEIGHT / _DPI), dpi=_DPI, layout="none", frameon=True)
    shapes = PathCollection([], capstyle="round", joinstyle="round", snap=False, antialiased=True)
    shapes.set_transform(Affine2D().scale(1, -1).translate(0, HEIGHT))
    figure.add_artist(shapes)
    return FigureCanvasAgg(figure), shapes


def _paint(sketch: Sketch, dark: bool) -> Image.Image:
    """The image shares the canvas's memory, so it lasts until the next is painted."""
    colours = {ink: to_rgba(colour) for ink, colour in (DARK if dark else LIGHT).items()}
    canvas, artist = _easel()
    shapes = sketch.shapes
    canvas.figure.set_facecolor(colours[Ink.PAPER])
    artist.set_paths([shape.path for shape in shapes])
    artist.set_facecolor([_CLEAR if shape.stroke else colours[shape.ink] for shape in shapes])
    artist.set_edgecolor([colours[shape.ink] for shape in shapes])
    artist.set_linestyle("solid")
    artist.set_linewidth([shape.stroke for shape in shapes])
    artist.set_linestyle([_DASHES if shape.dashed else "solid" for shape in shapes])
    canvas.draw()
    return Image.frombuffer("RGBX", (WIDTH, HEIGHT), canvas.buffer_rgba(), "raw", "RGBX", 0, 1)
