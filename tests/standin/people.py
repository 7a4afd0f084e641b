"""People who use the bot. Each act waits until the bot has dealt with it, unless `wait=False`."""

import re
import time

from tests.standin.chats import BOT, Chat
from tests.standin.server import Server

_ANONYMOUS = {"id": 1087968824, "is_bot": True, "first_name": "Group"}


class Telegram(Server):
    """The stand-in, with ways to make people and groups in it."""

    def __init__(self):
        super().__init__()
        self.settle = lambda: None  # the process that serves the bot puts its own here

    def chat(self, type="supergroup", **traits):
        number = next(self.numbers)
        # Real ids need more than 32 bits.
        chat_id = 5 * 10**9 + number if type == "private" else -(10**12) - number
        self.chats[chat_id] = Chat(chat_id, type, **traits)
        return self.chats[chat_id]

    def person(self, chat=None, *, topic=None, anonymous=False):
        """Someone new, in a private chat with the bot unless another is given."""
        home = self.chat("private")
        user = {"id": home.id, "is_bot": False, "first_name": "Someone", "language_code": "en"}
        return Person(self, user, chat or home, topic, anonymous)

    def migrate(self, group):
        """The group becomes a supergroup, which is returned. No update tells of it."""
        supergroup = self.chat(admins=group.admins)
        group.migrated_to = supergroup.id
        return supergroup


class Person:
    def __init__(self, telegram, user, chat, topic=None, anonymous=False):
        self.telegram, self.user, self.chat, self.topic = telegram, user, chat, topic
        self.id = user["id"]
        self.anonymous = anonymous
        self.last_update = None

    def at(self, chat, *, topic=None, anonymous=False):
        """The same person, in another chat."""
        return Person(self.telegram, self.user, chat, topic, anonymous)

    def write(self, text, *, reply_to=None, **extra):
        """A message in the chat, of which the bot is not told."""
        if self.anonymous:
            extra["sender_chat"] = self.chat.json
        sender = _ANONYMOUS if self.anonymous else self.user
        return self.chat.post(
            sender, text=text, topic=self.topic, reply_to=reply_to, extra=_entities(text) | extra
        )

    def say(self, text, *, wait=True, **details):
        """Returns the person's own message."""
        message = self.write(text, **details)
        self._act(wait, message=message.json())
        return message

    def ask(self, text, **details):
        """Returns the bot's one reply."""
        question = self.say(text, **details)
        replies = [message for message in self.chat.from_bot if message.id > question.id]
        assert len(replies) == 1, f"{text!r} got {replies}"
        return replies[0]

    def edit(self, message, text, *, wait=True):
        message.text = text
        message.extra.pop("entities", None)
        message.extra |= _entities(text) | {"edit_date": int(time.time())}
        self._act(wait, edited_message=message.json())

    def tap(self, message, label=None, *, data=None, wait=True):
        """By label, or with any data. Returns the query, whose `answer` holds the notice."""
        query = self.telegram.new_query()
        where = {"message": message.json()} if message.chat else {"inline_message_id": message.id}
        data = message.buttons[label]["callback_data"] if data is None else data
        tap = {"id": query.id, "from": self.user, "chat_instance": "1", "data": data}
        self._act(wait, callback_query=tap | where)
        return query

    def inline(self, text, *, wait=True):
        """Returns the query, whose `answer` holds the `results`."""
        query = self.telegram.new_query()
        typed = {"id": query.id, "from": self.user, "query": text[:256], "offset": ""}
        self._act(wait, inline_query=typed)
        return query

    def send_inline(self, text, *, index=0, feedback=True):
        """Types an inline query and picks a result. Returns the message that it becomes."""
        result = self.inline(text).answer["results"][index]
        message = self.telegram.new_inline_message(result)
        choice = {"result_id": result["id"], "from": self.user, "query": text[:256]}
        if message.markup:
            choice["inline_message_id"] = message.id
        if feedback:
            self._act(True, chosen_inline_result=choice)
        return message

    def summon(self, text, *, wait=True, **details):
        """Mentions the bot as a guest. Returns the query, whose `message` is the answer."""
        query = self.telegram.new_query()
        self._act(wait, guest_message=self.write(text, guest_query_id=query.id, **details).json())
        return query

    def change_bot_status(self, old="left", new="member"):
        change = {
            "chat": self.chat.json,
            "from": self.user,
            "date": int(time.time()),
            "old_chat_member": {"status": old, "user": BOT, "until_date": 0},
            "new_chat_member": {"status": new, "user": BOT, "until_date": 0},
        }
        self._act(True, my_chat_member=change)

    def _act(self, wait, **update):
        self.last_update = self.telegram.push(update)
        if wait:
            self.telegram.settle()


def _entities(text):
    def units(part):
        return len(part.encode("utf-16-le", "surrogatepass")) // 2

    found = [
        {
            "type": "bot_command" if match[1] else "mention",
            "offset": units(text[: match.start()]),
            "length": units(match[0]),
        }
        for match in re.finditer(r"(?<![\w/])(?:(/[A-Za-z0-9_]+)(?:@\w+)?|@\w{4,})", text)
    ]
    return {"entities": found} if found else {}
