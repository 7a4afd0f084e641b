"""Text as outlines.

Laying text out is most of what a matplotlib chart costs. Here each letter and each pair of
letters goes through matplotlib once, and nothing is ever read as mathtext.
"""

import pathlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate

import numpy as np
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

CAP_HEIGHT = 0.73  # of the size
DESCENT = 0.22
SMALLEST = 32  # pixels: 9 on a phone
_EM = text_to_path.FONT_SCALE


@dataclass(frozen=True)
class Type:
    size: float  # pixels
    bold: bool = False

    def width(self, text: str) -> float:
        return self._offsets(text)[-1] * self.size / _EM

    def outline(self, text: str, x: float, baseline: float) -> Path:
        """On a page where y runs downwards."""
        letters = [_letter(letter, self.bold) for letter in text]
        points = np.concatenate([letter.vertices for letter in letters])
        points[:, 0] += np.repeat(self._offsets(text)[:-1], [len(letter) for letter in letters])
        codes = np.concatenate([np.asarray(letter.codes) for letter in letters])
        return Path(points * (self.size / _EM, -self.size / _EM) + (x, baseline), codes)

    def fitted(self, text: str, width: float) -> "Type":
        """Smaller, if the text needs it and stays legible."""
        size = self.size * min(width / max(self.width(text), 1), 1)
        return replace(self, size=max(int(size), SMALLEST))

    def first_within(self, texts: Iterable[str], width: float) -> str:
        return next((text for text in texts if self.width(text) <= width), "")

    def cut(self, text: str, width: float) -> str:
        if self.width(text) <= width:
            return text
        room = (width - self.width(" …")) * _EM / self.size
        kept = text[: sum(end <= room for end in self._offsets(text)[1:])]
        # Between words, since half a number would be a wrong one.
        return (kept.rpartition(" ")[0] or kept).rstrip(" ,·…") + " …"

    def wrap(self, text: str, width: float, most: int) -> list[str]:
        """One line if that fits; else broken at paragraphs and commas; else anywhere, and cut."""
        running = text.replace("\n", " · ")
        if self.width(running) <= width:
            return [running] if running else []
        clauses = (re.split("(?<=[,·]) ", paragraph) for paragraph in text.splitlines())
        lines = [line for each in clauses for line in self._filled(each, width)]
        if len(lines) > most or max(map(self.width, lines)) > width:
            lines = self._filled(running.split(" "), width)
            lines[most - 1 :] = [" ".join(lines[most - 1 :])]
        return [self.cut(line.strip(" ·"), width) for line in lines if line]

    def _filled(self, pieces: list[str], width: float) -> list[str]:
        lines, used = pieces[:1], self.width(pieces[0])
        for piece in pieces[1:]:
            used += self.width(f" {piece}")
            if used < width:
                lines[-1] += f" {piece}"
            else:
                lines.append(piece)
                used = self.width(piece)
        return lines

    def _offsets(self, text: str) -> list[float]:
        pairs = zip(text, text[1:] + " ", strict=False)
        return [0, *accumulate(_advance(letter, after, self.bold) for letter, after in pairs)]


def can_write(letter: str) -> bool:
    return all(_font_with(letter, bold).get_char_index(ord(letter)) for bold in (False, True))


@cache
def _fonts(bold: bool) -> tuple[FT2Font, FT2Font]:
    own = pathlib.Path(__file__).parent / "fonts" / f"Inter-{'Bold' if bold else 'Regular'}.ttf"
    spare = pathlib.Path(get_data_path(), "fonts", "ttf", f"DejaVuSans{'-Bold' * bold}.ttf")
    fonts = FT2Font(str(own)), FT2Font(str(spare))
    for font in fonts:
        font.set_size(_EM, text_to_path.DPI)
    return fonts


def _font_with(letter: str, bold: bool) -> FT2Font:
    own, spare = _fonts(bold)
    return own if own.get_char_index(ord(letter)) else spare


@cache
def _letter(letter: str, bold: bool) -> Path:
    _, outlines, _ = text_to_path.get_glyphs_with_font(_font_with(letter, bold), letter)
    points, codes = next(iter(outlines.values()))
    return Path(np.reshape(points, (-1, 2)), codes)


@cache
def _advance(letter: str, after: str, bold: bool) -> float:
    """From one letter to the next, with kerning."""
    font = _font_with(letter, bold)
    pair = letter + (after if _font_with(after, bold) is font else " ")
    placed, _, _ = text_to_path.get_glyphs_with_font(font, pair)
    return float(placed[-1][1])
