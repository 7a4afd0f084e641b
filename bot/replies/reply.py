"""A message to a person, in terms that both Telegram and the terminal can show."""

import re
from dataclasses import dataclass
from enum import Enum
from html import unescape

from bot.charts.spec import Chart


class Outcome(Enum):
    ANSWER = "answer"
    DECLINE = "decline"  # a question back, or a refusal
    INFO = "info"  # help, settings, confirmations


@dataclass(frozen=True)
class Button:
    """Has exactly one of `data` (at most 64 bytes), `url` and `inline_query`."""

    label: str
    data: str | None = None
    url: str | None = None
    inline_query: str | None = None


@dataclass(frozen=True)
class Document:
    name: str
    content: bytes


@dataclass(frozen=True)
class Reply:
    html: str  # Telegram's HTML; with a chart or a document it is the caption
    outcome: Outcome = Outcome.INFO
    chart: Chart | None = None
    document: Document | None = None
    buttons: tuple[tuple[Button, ...], ...] = ()
    # Opens the reply box, so that in a group the answer reaches the bot. Not with buttons.
    asks_reply: bool = False

    @property
    def text(self) -> str:
        """Without markup. Underlined words, the ones at fault, keep a mark."""
        marked = self.html.replace("<u>", "»").replace("</u>", "«")
        return unescape(re.sub(r"<[^>]+>", "", marked))
