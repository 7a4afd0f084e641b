"""One message or tap: what is known when it comes, and the move that answers it."""

from dataclasses import dataclass
from enum import StrEnum

from bot.conversation.doors import Compute, Place, Speaker
from bot.replies.dialogue.actions import Action, Keypad
from bot.replies.reply import Reply
from bot.replies.style import NumberFormat, Style
from bot.store.memory import Context, Memory, Preferences
from bot.store.shelf import Shelf

_JOINERS = "\u200c\u200d"


class Awaiting(StrEnum):
    """What the next message is taken for. Values are stored."""

    MISSING_PART = "part"  # of a new question
    DETAIL = "detail"  # of a follow-up
    PIECE = "piece"  # of a question that is asked for step by step
    REWORDING = "rewording"  # of a message that was declined
    LOST_PLAN = "lost"  # it replies to a message whose plan is not known


@dataclass(frozen=True)
class Services:
    memory: Memory
    shelf: Shelf
    compute: Compute
    bot_name: str | None = None
    posts_charts: bool = False  # to the chart chat, for inline answers

    async def phrase_in(self, action: Action) -> str | None:
        return await self.memory.phrase(action.token) if action.token else action.phrase


@dataclass(frozen=True)
class Turn:
    services: Services
    speaker: Speaker
    style: Style
    context: Context
    keypad: Keypad

    @classmethod
    def begin(
        cls, services: Services, speaker: Speaker, preferences: Preferences, context: Context
    ) -> "Turn":
        keypad = Keypad(speaker.person_id, services.bot_name, speaker.place is Place.INLINE)
        return cls(services, speaker, style_of(preferences), context, keypad)

    @property
    def in_group(self) -> bool:
        return self.speaker.place is Place.GROUP

    async def keep_phrases(self) -> None:
        """Before a reply goes out, so that its buttons and links work at once."""
        await self.services.memory.keep_phrases(self.keypad.person_id, self.keypad.long_phrases)


@dataclass(frozen=True)
class Move:
    reply: Reply | None = None
    context: Context | None = None  # None: the conversation stands where it stood
    notice: str | None = None  # for whoever tapped
    anew: bool = False  # leave the tapped message as it is
    erased: bool = False  # the speaker was forgotten, so this leaves no trace either


def style_of(preferences: Preferences) -> Style:
    chosen = preferences.number_format
    return Style(preferences.currency, NumberFormat(chosen) if chosen else None, preferences.dark)


def one_line(text: str) -> str:
    """Without control characters. The joiners within emoji and Persian words stay."""
    kept = "".join(c if c.isprintable() or c in _JOINERS else " " for c in text)
    return " ".join(kept.split()).strip(f" {_JOINERS}")
