"""Lines of plain text, set as Telegram's HTML within its limits.

Markup is added only here, after any shortening, so that no tag is ever cut.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape

# A little under Telegram's 1,024 and 4,096, to leave room for a line such as a plan's name.
CAPTION_ROOM = 940
TEXT_ROOM = 4000


@dataclass
class Block:
    """Lines that belong together. One that `gives_way` loses lines when there is no room."""

    lines: Sequence[str]
    tag: str = ""
    gives_way: bool = False
    joined: bool = False  # to the block above, with no blank line
    hidden: int = field(default=0, init=False)

    @property
    def text(self) -> str:
        if not self.hidden:
            return "\n".join(self.lines)
        kept = len(self.lines) - self.hidden
        last = min(kept // 2, 2)  # the closing lines sum up, so they outlast the middle ones
        head, tail = self.lines[: kept - last], self.lines[len(self.lines) - last :]
        return "\n".join([*head, f"… and {self.hidden} more, too long to show here", *tail])

    @property
    def html(self) -> str:
        text = escape(self.text, quote=False)
        return f"<{self.tag}>{text}</{self.tag}>" if self.tag else text


def typeset(blocks: Sequence[Block], room: int = TEXT_ROOM) -> str:
    blocks = [block for block in blocks if block.lines]
    while length(blocks) > room:
        spare = [b for b in blocks if b.gives_way and b.hidden < len(b.lines)]
        if not spare:
            break
        max(spare, key=lambda block: len(block.text)).hidden += 1
    return "".join(("\n" if block.joined else "\n\n") + block.html for block in blocks).lstrip()


def length(blocks: Sequence[Block]) -> int:
    return sum(len(block.text) + 2 for block in blocks if block.lines)


def clipped(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
