"""What the conversation needs from Telegram or the terminal, and what it gets from them."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, Protocol, TypeVar

from bot.replies.reply import Reply
from core.requests import Request

T = TypeVar("T")


class Place(Enum):
    PRIVATE = auto()
    GROUP = auto()
    CHANNEL = auto()
    INLINE = auto()  # a chat that the bot is not in


@dataclass(frozen=True)
class Speaker:
    """An anonymous admin, or a channel's author, has the chat's id for a `person_id`."""

    chat_id: int
    person_id: int
    place: Place = Place.PRIVATE
    topic: int = 0
    name: str = ""


@dataclass(frozen=True)
class Quote:
    """The message that was replied to."""

    message_id: int | None  # None if it is in another chat
    from_bot: bool = False
    button_data: tuple[str, ...] = ()


@dataclass(frozen=True)
class Utterance:
    message_id: int
    text: str
    quote: Quote | None = None
    edited: bool = False


@dataclass(frozen=True)
class Tap:
    data: str
    message_id: int
    has_media: bool = False


class Sent(NamedTuple):
    chat_id: int  # not the speaker's, where a group has just become a supergroup
    message_id: int
    has_media: bool


class Compute(Protocol):
    async def __call__(
        self,
        request: Request | None,
        function: Callable[..., T],
        *args: object,
        heavy: bool = False,
    ) -> T:
        """Runs pure work on a request where it holds up nobody else."""


class Notifier(Protocol):
    async def notify(self, notice: str | None = None, link: str | None = None) -> None:
        """Acknowledges a tap, with a notice that only the tapper sees or a link to open."""


class Door(Notifier, Protocol):
    """The way back to whoever spoke or tapped."""

    async def send(self, reply: Reply) -> Sent: ...

    async def edit(self, message_id: int, reply: Reply, has_media: bool) -> Sent: ...

    async def is_admin(self) -> bool: ...

    async def erase_updates(self) -> None:
        """Leaves nothing of the speaker's earlier messages in storage."""
