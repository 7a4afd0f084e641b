"""The words that the parser knows, as data."""

from itertools import product
from typing import TypeVar

Value = TypeVar("Value")


def phrases(entries: str) -> list[str]:
    """Entries are parted by commas, and slashes add endings: "put/s away" is two phrases."""
    return [
        " ".join(words)
        for entry in entries.split(",")
        if entry.strip()
        for words in product(*map(_forms, entry.split()))
    ]


def table(entries: dict[Value, str]) -> dict[str, Value]:
    """From each phrase to the value that it stands for."""
    return {phrase: value for value, listed in entries.items() for phrase in phrases(listed)}


def _forms(word: str) -> list[str]:
    stem, *endings = word.split("/")
    if not stem:
        return [word]
    # "save/s/d/ing": the silent e goes before "ing".
    return [stem, *((stem.removesuffix("e") if end == "ing" else stem) + end for end in endings)]
