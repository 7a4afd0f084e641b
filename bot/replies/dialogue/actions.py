"""What a button or a share link asks for, and how that is packed into 64 bytes.

Version 1 is `1`, a checksum, a verb, its argument, `@owner` on inline messages, and then
`|phrase` or `#token`. Old messages keep their buttons for good: add to this, never change it.
"""

import re
from base64 import urlsafe_b64decode, urlsafe_b64encode
from dataclasses import dataclass, field, replace
from enum import Enum
from hashlib import blake2b

from bot.replies.reply import Button

_BUTTON_BYTES = 64
_LINK_BYTES = 48  # 64 characters of base64
_PACKED = re.compile(
    r"1(?P<check>[\w-]{3})(?P<body>(?P<verb>[A-Za-z])(?P<argument>[\w=-]*)"
    r"(?:@(?P<owner>-?[0-9a-f]+))?(?:\|(?P<phrase>.+)|#(?P<token>[\w-]+))?)",
    re.ASCII,
)


class Verb(Enum):
    # These act on the phrase that the button carries.
    SHOW = "a"
    SHOW_ANEW = "n"
    RATE = "r"
    TERM = "y"
    TABLE = "t"
    FORMULA = "f"
    MORE = "m"
    COMPARE = "c"
    RISK = "k"
    REAL = "i"
    EXPORT = "x"
    SAVE = "s"
    SHARE = "h"
    # These carry an incomplete question.
    PIECE = "w"
    COMPLETE = "p"
    # These belong to menus.
    HELP = "H"
    GUIDE = "G"
    SETTINGS = "S"
    PLANS = "P"
    OPEN_PLAN = "O"
    PRUNE_PLANS = "R"
    DELETE_PLAN = "D"
    FORGET = "F"


@dataclass(frozen=True)
class Action:
    verb: Verb
    argument: str = ""
    phrase: str | None = None
    token: str | None = None  # stands for a phrase that was too long to carry
    owner: int | None = None

    @property
    def number(self) -> int:
        """The page or step that the argument starts with."""
        digits = self.argument.partition("=")[0]
        return int(digits) if digits.isdigit() else 0

    def packed(self) -> str:
        body = self.verb.value + self.argument
        if self.owner is not None:
            body += f"@{self.owner:x}"
        if self.token:
            body += f"#{self.token}"
        elif self.phrase:
            body += f"|{self.phrase}"
        return f"1{digest(body, 3)}{body}"


def digest(text: str, length: int) -> str:
    """A fingerprint in the characters that links allow."""
    hashed = blake2b(text.encode(errors="replace")).digest()
    return urlsafe_b64encode(hashed).decode()[:length]


def unpack(data: str) -> Action | None:
    """None for what no button of ours carries. The checksum catches a link that was cut short."""
    found = _PACKED.fullmatch(data)
    if not found or found["check"] != digest(found["body"], 3):
        return None
    try:
        verb = Verb(found["verb"])
    except ValueError:
        return None
    owner = int(found["owner"], 16) if found["owner"] else None
    return Action(verb, found["argument"], found["phrase"], found["token"], owner)


def is_link(payload: str) -> bool:
    """Whether it starts as ours do. Other sites' links to the bot bring a payload too."""
    return re.match("M[S-X]", payload) is not None


def unpack_link(payload: str) -> Action | None:
    try:
        return unpack(urlsafe_b64decode(payload + "==").decode())
    except ValueError:
        return None


@dataclass
class Keypad:
    """Makes one person's buttons and links, and collects the phrases that must be stored."""

    person_id: int
    bot_name: str | None = None  # None in a terminal, which has no links
    inline: bool = False  # nothing is stored about an inline message, so buttons name the owner
    long_phrases: dict[str, str] = field(default_factory=dict)  # by token

    def button(
        self, label: str, verb: Verb, argument: object = "", phrase: str | None = None
    ) -> Button:
        return Button(label, data=self.data(verb, argument, phrase))

    def data(self, verb: Verb, argument: object = "", phrase: str | None = None) -> str:
        owner = self.person_id if self.inline else None
        return self._fitted(Action(verb, str(argument), phrase, owner=owner), _BUTTON_BYTES)

    def link(self, phrase: str) -> str:
        packed = self._fitted(Action(Verb.SHOW, phrase=phrase), _LINK_BYTES)
        payload = urlsafe_b64encode(packed.encode()).decode().rstrip("=")
        return f"https://t.me/{self.bot_name}?start={payload}"

    def _fitted(self, action: Action, limit: int) -> str:
        packed = action.packed()
        if action.phrase is None or len(packed.encode()) <= limit:
            return packed
        # The same on a replay; different for each person, so that /forget takes only their own.
        token = digest(f"{self.person_id} {action.phrase}", 20)
        self.long_phrases[token] = action.phrase
        return replace(action, token=token).packed()
