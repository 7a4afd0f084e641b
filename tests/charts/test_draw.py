import gc
import pickle
import subprocess
import sys
from dataclasses import replace
from io import BytesIO

import pytest
from PIL import Image, ImageColor

from bot.charts.draw import render, warm_up
from bot.charts.files import save_chart
from bot.charts.palette import DARK, LIGHT
from bot.charts.spec import Ink
from bot.replies.answer import answer

GROWTH = "fv 10000 6% monthly 15y +200"
BUSY = "fv $10000 7% +500/mo 30y then 5% -5000/mo 25y inflation 2% fee 1% tax 9% at end goal 90000"


def chart_of(phrase):
    return answer(phrase).reply.chart


def modules_after(code):
    script = f"import sys; {code}; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    return set(run.stdout.split())


@pytest.mark.parametrize("dark", [False, True])
@pytest.mark.parametrize("phrase", [GROWTH, BUSY, "history", "npv 8% -1000 300 400 500"])
def test_a_chart_is_a_small_jpeg_on_its_paper(phrase, dark):
    jpeg = render(replace(chart_of(phrase), dark=dark))
    image = Image.open(BytesIO(jpeg))
    assert (image.format, image.mode, image.size) == ("JPEG", "RGB", (1280, 960))
    assert len(jpeg) < 100_000
    paper = ImageColor.getrgb((DARK if dark else LIGHT)[Ink.PAPER])
    assert image.getpixel((5, 5)) == pytest.approx(paper, abs=3)


def test_the_start_lies_under_the_deposits_and_those_under_the_interest():
    image = Image.open(BytesIO(render(chart_of(GROWTH))))
    interest, deposits, start = (image.getpixel((900, y)) for y in (420, 680, 830))
    assert max(interest) == interest[1]  # green
    assert deposits[0] < deposits[1] < deposits[2]  # blue
    assert start[1] < start[0] < start[2]  # violet


def test_a_chart_leaves_nothing_behind_for_the_next():
    warm_up()
    first = render(chart_of(GROWTH))
    render(replace(chart_of(BUSY), dark=True))
    assert render(pickle.loads(pickle.dumps(chart_of(GROWTH)))) == first


def test_different_charts_do_not_pile_up_in_memory():
    chart = chart_of(GROWTH)

    def blocks_after(numbers):
        for number in numbers:
            render(replace(chart, title=str(number), subtitle=f"{number} now"))
        gc.collect()
        return sys.getallocatedblocks()

    before = blocks_after(range(1000, 1100))
    # One kept shape would take more than five blocks a chart.
    assert blocks_after(range(1100, 1200)) - before < 5 * 100


@pytest.mark.parametrize(("name", "kind"), [("a.jpg", "JPEG"), ("a.PNG", "PNG"), ("a", "JPEG")])
def test_saving_goes_by_the_name(tmp_path, name, kind):
    save_chart(chart_of(GROWTH), tmp_path / name)
    with Image.open(tmp_path / name) as image:
        assert image.format == kind


def test_a_worker_loads_only_what_it_draws_with():
    loaded = modules_after("from bot.charts.draw import warm_up; warm_up()")
    assert "matplotlib" in loaded
    assert not loaded & {"matplotlib.pyplot", "pydantic", "babel", "core"}


def test_describing_a_chart_loads_nothing_to_draw_with():
    code = f"from bot.replies.answer import answer; assert answer({GROWTH!r}).reply.chart"
    assert not modules_after(code) & {"matplotlib", "numpy", "PIL"}
