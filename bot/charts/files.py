"""Charts saved to disk."""

from io import BytesIO
from pathlib import Path

from PIL import Image

from bot.charts.draw import render
from bot.charts.spec import Chart


def save_chart(chart: Chart, path: Path) -> None:
    """As PNG where the name ends in .png, and otherwise as the JPEG that the bot sends."""
    jpeg = render(chart)
    if path.suffix.lower() == ".png":
        Image.open(BytesIO(jpeg)).save(path, "PNG")
    else:
        path.write_bytes(jpeg)
