from itertools import combinations

import numpy as np
import pytest
from matplotlib.colors import to_rgb

from bot.charts.palette import DARK, LIGHT
from bot.charts.spec import Ink

# Machado, Oliveira and Fernandes' model of full colour blindness, on linear RGB.
VISIONS = {
    "usual": np.eye(3),
    "protan": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deutan": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritan": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}
TO_XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])
SHOWN_TOGETHER = [
    (Ink.START, Ink.MAIN, Ink.GAIN, Ink.COST, Ink.TAX),
    (Ink.MAIN, Ink.COST, Ink.GAIN, Ink.RIVAL),
]
palettes = pytest.mark.parametrize("palette", [LIGHT, DARK], ids=["light", "dark"])


def linear(colour):
    rgb = np.array(to_rgb(colour))
    return np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)


def cielab(colour, vision):
    x, y, z = np.cbrt(TO_XYZ @ np.clip(vision @ linear(colour), 0, 1) / TO_XYZ.sum(axis=1))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@palettes
@pytest.mark.parametrize("vision", VISIONS)
def test_colours_of_one_chart_stay_apart(palette, vision):
    seen = {ink: cielab(colour, np.array(VISIONS[vision])) for ink, colour in palette.items()}
    pairs = [pair for inks in SHOWN_TOGETHER for pair in combinations(inks, 2)]
    assert [(a, b) for a, b in pairs if np.linalg.norm(seen[a] - seen[b]) < 20] == []


@palettes
@pytest.mark.parametrize("ink", [Ink.TEXT, Ink.MUTED])
def test_text_has_the_contrast_that_wcag_asks(palette, ink):
    darker, lighter = sorted(TO_XYZ[1] @ linear(palette[each]) for each in (ink, Ink.PAPER))
    assert (lighter + 0.05) / (darker + 0.05) >= 4.5
