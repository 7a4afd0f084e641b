"""Chats and messages as Telegram keeps them."""

import time
from dataclasses import dataclass, field

BOT = {"id": 7_000_000_001, "is_bot": True, "first_name": "fvbot", "username": "fv_test_bot"}


@dataclass(eq=False)
class Chat:
    id: int
    type: str
    topics: frozenset[int] = frozenset()
    admins: set[int] = field(default_factory=set)
    forbids: set[str] = field(default_factory=set)  # of "photos", "documents" and "text messages"
    blocked: bool = False  # the bot was blocked or kicked
    migrated_to: int | None = None
    messages: list["Message"] = field(default_factory=list, repr=False)

    @property
    def json(self):
        name = {"first_name": "Someone"} if self.type == "private" else {"title": "A group"}
        forum = {"is_forum": True} if self.topics else {}
        return {"id": self.id, "type": self.type} | name | forum

    @property
    def from_bot(self):
        """The bot's messages that are still there, oldest first."""
        return [message for message in self.messages if message.is_bots and not message.deleted]

    def post(self, sender, **content):
        message = Message(self, len(self.messages) + 1, sender, **content)
        self.messages.append(message)
        return message

    def find(self, message_id):
        known = 0 < message_id <= len(self.messages) and not self.messages[message_id - 1].deleted
        return self.messages[message_id - 1] if known else None


@dataclass(eq=False)
class Message:
    """Edits change it in place."""

    chat: Chat | None = field(repr=False)  # None: sent through the bot, in a chat it cannot see
    id: int | str
    sender: dict = field(repr=False)
    text: str = ""  # or the caption, without markup
    html: str = field(default="", repr=False)
    photo: bytes | None = field(default=None, repr=False)
    document: bytes | None = field(default=None, repr=False)
    markup: dict | None = field(default=None, repr=False)
    forces_reply: bool = False
    topic: int | None = None
    reply_to: "Message | None" = field(default=None, repr=False)
    extra: dict = field(default_factory=dict, repr=False)  # any other fields of its JSON
    deleted: bool = False
    date: float = field(default_factory=time.time, repr=False)

    @property
    def is_bots(self):
        return self.sender is BOT

    @property
    def buttons(self):
        """By label."""
        rows = self.markup["inline_keyboard"] if self.markup else []
        return {button["text"]: button for row in rows for button in row}

    @property
    def file_name(self):
        return self.extra["document"]["file_name"]

    def json(self, nested=False):
        fields = {
            "message_id": self.id,
            "date": int(self.date),
            "chat": self.chat.json,
            "from": self.sender,
            "text" if self.photo is None and self.document is None else "caption": self.text,
            "reply_markup": self.markup,
            "reply_to_message": self.reply_to and not nested and self.reply_to.json(nested=True),
            "is_topic_message": bool(self.topic),
            # A reply in a supergroup has a thread too, though nothing can be sent to it.
            "message_thread_id": self.topic
            or (self.chat.type == "supergroup" and self.reply_to and self.reply_to.id),
        }
        return {name: value for name, value in fields.items() if value} | self.extra
