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
from bot.charts.sketch import HEIGHT, MARGIN, WIDTH, Box, Sketch
from bot.charts.spec import Bars, Chart, Ink, Plot

_TITLE = Type(84, bold=True)
_SEQUEL = Type(46)
_OWN_LINE = Type(40)
_SUBTITLE = Type(35)
_FOOTNOTE = Type(32)
_BASELINE = 112
_GAP = 20
_LEADING = 1.3
_HEADING_LINES = 4  # under the title
_COLUMN = WIDTH - 2 * MARGIN
_BODIES: dict[type, Callable[[Any, Sketch, Box], None]] = {Plot: draw_plot, Bars: draw_bars}

_MAX_BYTES = 100_000  # Telegram throttles repeated uploads of more
# Quality, and whether to optimise: that saves a tenth of the bytes, for twice the time.
_ENCODINGS = ((80, False), (80, True), (64, True), (48, True), (32, True))
_DPI = 72  # a point is a pixel
_CLEAR = (0.0, 0.0, 0.0, 0.0)
_DASHES = (0, (1.8, 2.4))
_painting = Lock()


def render(chart: Chart) -> bytes:
    with _painting:
        image = _paint(lay_out(chart), chart.dark)
        for quality, optimize in _ENCODINGS:
            jpeg = BytesIO()
            image.save(jpeg, "JPEG", quality=quality, optimize=optimize)
            if jpeg.tell() < _MAX_BYTES:
                break
    return jpeg.getvalue()


def warm_up() -> None:
    """Loads the fonts, the Figure and the encoder, so that the first answer does not wait."""
    pairs = "".join(first + second for first in f"{digits},. " for second in f"{digits},. ")
    for bold in (False, True):
        Type(1, bold).outline(pairs, 0, 0)
    render(Chart(digits, digits))


def lay_out(chart: Chart) -> Sketch:
    sketch = Sketch()
    lines = [(line, _OWN_LINE, Ink.TEXT) for line in _title(chart, sketch)]
    question = _SUBTITLE.wrap(chart.subtitle, _COLUMN, _HEADING_LINES - len(lines))
    lines += [(line, _SUBTITLE, Ink.MUTED) for line in question]
    y: float = _BASELINE + 4
    for line, font, ink in lines:
        y += font.size * _LEADING
        sketch.write(line, font, ink, MARGIN, y)
    bottom = HEIGHT - 40
    for line in reversed(_FOOTNOTE.wrap(chart.footnote, _COLUMN, 2)):
        sketch.write(line, _FOOTNOTE, Ink.MUTED, MARGIN, bottom - 4)
        bottom -= 42
    _BODIES[type(chart.body)](chart.body, sketch, Box(MARGIN, y + 50, WIDTH - MARGIN, bottom))
    return sketch


def _title(chart: Chart, sketch: Sketch) -> list[str]:
    """Title and sequel shrink a little to share a line. Returns the sequel if it needs its own."""

    def write(text: str, font: Type, x: float) -> float:
        return sketch.write(text, font, Ink.TEXT, x, _BASELINE - font.size * CAP_HEIGHT / 2).right

    needed = _TITLE.width(chart.title) + _SEQUEL.width(chart.sequel) + _GAP
    scale = min(_COLUMN / needed, 1)
    if scale * _SEQUEL.size > _SUBTITLE.size:
        end = write(chart.title, Type(_TITLE.size * scale, bold=True), MARGIN)
        write(chart.sequel, Type(_SEQUEL.size * scale), end + _GAP * scale)
        return []
    font = _TITLE.fitted(chart.title, _COLUMN)
    write(font.cut(chart.title, _COLUMN), font, MARGIN)
    return _OWN_LINE.wrap(chart.sequel, _COLUMN, 2)


@cache
def _easel() -> tuple[Any, PathCollection]:
    figure = Figure(figsize=(WIDTH / _DPI, HEIGHT / _DPI), dpi=_DPI, frameon=True)
    shapes = PathCollection([], capstyle="round", joinstyle="round", snap=False, antialiased=True)
    shapes.set_transform(Affine2D().scale(1, -1).translate(0, HEIGHT))
    figure.add_artist(shapes)
    return FigureCanvasAgg(figure), shapes


def _paint(sketch: Sketch, dark: bool) -> Image.Image:
    """The image shares the canvas's memory, so it lasts until the next is painted."""
    palette = DARK if dark else LIGHT
    canvas, artist = _easel()
    shapes = sketch.shapes
    inks = [to_rgba(palette[shape.ink], shape.opacity) for shape in shapes]
    canvas.figure.set_facecolor(palette[Ink.PAPER])
    artist.set_paths([shape.path for shape in shapes])
    artist.set_edgecolor(inks)
    artist.set_facecolor([_CLEAR if s.stroke else ink for s, ink in zip(shapes, inks, strict=True)])
    artist.set_linestyle("solid")  # the last chart's styles would be paired with the new widths
    artist.set_linewidth([shape.stroke for shape in shapes])
    artist.set_linestyle([_DASHES if shape.dashed else "solid" for shape in shapes])
    canvas.draw()
    return Image.frombuffer("RGBX", (WIDTH, HEIGHT), canvas.buffer_rgba(), "raw", "RGBX", 0, 1)
