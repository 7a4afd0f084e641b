"""The Bot API methods that act on chats, messages and queries."""

import re
from dataclasses import dataclass
from itertools import count

from tests.standin import rules
from tests.standin.chats import BOT, Chat, Message
from tests.standin.rules import Refusal, require


@dataclass
class Query:
    """A tap, an inline query or a guest's mention. It can be answered once."""

    id: str
    answer: dict | None = None
    expired: bool = False
    message: Message | None = None  # what a guest was answered with


class Methods:
    def __init__(self):
        self.chats: dict[int, Chat] = {}
        self.inline_messages: dict[str, Message] = {}
        self.queries: dict[str, Query] = {}
        self.files: dict[str, tuple[bytes, dict]] = {}
        self.menus: dict[str, list[dict]] = {}  # by the type of their scope
        self.keeps_pictures = True  # a long run saves memory without them
        self.numbers = count(1000)

    def new_query(self):
        query = Query(str(next(self.numbers)))
        self.queries[query.id] = query
        return query

    def new_inline_message(self, result):
        content = result["input_message_content"]
        html = content["message_text"]
        text = rules.visible(html, content.get("parse_mode"))
        message = Message(None, f"inline{next(self.numbers)}", BOT, text, html)
        message.markup = result.get("reply_markup")
        self.inline_messages[message.id] = message
        return message

    def get_me(self):
        return BOT | {"can_join_groups": True, "supports_inline_queries": True}

    def set_my_commands(self, commands, scope=None, **_):
        rules.commands(commands)
        self.menus[scope["type"] if scope else "default"] = commands
        return True

    def set_my_description(self, description="", **_):
        require(len(description) <= 512, "BOT_DESC_INVALID")
        return True

    def set_my_short_description(self, short_description="", **_):
        require(len(short_description) <= 120, "BOT_SHARETEXT_INVALID")
        return True

    def get_chat_member(self, chat_id, user_id):
        user = {"id": user_id, "is_bot": False, "first_name": "Someone"}
        if user_id in self._chat(chat_id).admins:
            return {"status": "creator", "user": user, "is_anonymous": False}
        return {"status": "member", "user": user}

    def send_chat_action(self, chat_id, **_):
        return bool(self._chat(chat_id))

    def send_message(self, text, parse_mode=None, **fields):
        words = {"html": text, "text": rules.visible(text, parse_mode)}
        return self._post("text messages", words, **fields)

    def send_photo(self, photo, caption="", parse_mode=None, **fields):
        return self._post("photos", _caption(caption, parse_mode) | self._photo(photo), **fields)

    def send_document(self, document, caption="", parse_mode=None, **fields):
        name, content = document
        require(content, "file must be non-empty")
        file_id = f"document{next(self.numbers)}"
        about = {"file_id": file_id, "file_unique_id": file_id, "file_name": name}
        file = {"document": content, "extra": {"document": about}}
        return self._post("documents", _caption(caption, parse_mode) | file, **fields)

    def edit_message_text(self, text, parse_mode=None, reply_markup=None, **fields):
        message = self._own(**fields)
        if message.photo is not None or message.document is not None:
            # A bot cannot know what an inline message holds; of its others it should.
            kind = rules.Violation if message.chat else Refusal
            raise kind("Bad Request: there is no text in the message to edit")
        return _edit(message, reply_markup, html=text, text=rules.visible(text, parse_mode))

    def edit_message_caption(self, caption="", parse_mode=None, reply_markup=None, **fields):
        message = self._own(**fields)
        has_caption = message.photo is not None or message.document is not None
        require(has_caption, "there is no caption in the message to edit")
        return _edit(message, reply_markup, **_caption(caption, parse_mode))

    def edit_message_media(self, media, reply_markup=None, **fields):
        message, source = self._own(**fields), media["media"]
        require(media["type"] == "photo", "the stand-in knows only photos")
        if attached := re.fullmatch("attach://(.+)", source):
            require(message.chat and attached[1] in fields, "invalid message content specified")
            source = fields[attached[1]]
        if message.chat:
            _check_right(message.chat, "photos")
        words = _caption(media.get("caption", ""), media.get("parse_mode"))
        return _edit(message, reply_markup, **words, **self._photo(source))

    def edit_message_reply_markup(self, reply_markup=None, **fields):
        return _edit(self._own(**fields), reply_markup)

    def delete_message(self, chat_id, message_id):
        message = self._chat(chat_id).find(message_id)
        if message is None:
            raise Refusal("Bad Request: message to delete not found")
        require(message.is_bots, "message can't be deleted")
        message.deleted = True
        return True

    def answer_callback_query(self, callback_query_id, **answer):
        require(len(answer.get("text", "")) <= 200, "MESSAGE_TOO_LONG")
        if "url" in answer:
            link = re.fullmatch(rf"https://t\.me/{BOT['username']}\?start=(.*)", answer["url"])
            require(link, "URL_INVALID")
            rules.start_parameter(link[1])
        return bool(self._answer(callback_query_id, answer))

    def answer_inline_query(self, inline_query_id, **answer):
        rules.inline_results(answer["results"])
        if "button" in answer:
            rules.start_parameter(answer["button"].get("start_parameter", ""))
        return bool(self._answer(inline_query_id, answer))

    def answer_guest_query(self, guest_query_id, result):
        rules.inline_results([result])
        query = self._answer(guest_query_id, result)
        query.message = self.new_inline_message(result)
        return {"inline_message_id": query.message.id}

    def _answer(self, query_id, answer):
        query = self.queries.get(query_id)
        if query is None or query.expired or query.answer is not None:
            raise Refusal(
                "Bad Request: query is too old and response timeout expired or query ID is invalid"
            )
        query.answer = answer
        return query

    def _chat(self, chat_id):
        chat = self.chats.get(chat_id)
        if chat is None:
            raise Refusal("Bad Request: chat not found")
        if chat.migrated_to:
            description = "Bad Request: group chat was upgraded to a supergroup chat"
            raise Refusal(description, migrate_to_chat_id=chat.migrated_to)
        if chat.blocked:
            how = "blocked by the user" if chat.type == "private" else "kicked from the group chat"
            raise Refusal(f"Forbidden: bot was {how}", 403)
        return chat

    def _post(self, right, content, chat_id, message_thread_id=None, reply_markup=None, **fields):
        chat = self._chat(chat_id)
        _check_right(chat, right)
        require(message_thread_id in {None, *chat.topics}, "message thread not found")
        reply = fields.get("reply_parameters")
        question = reply and chat.find(reply["message_id"])
        allowed = not reply or question or reply.get("allow_sending_without_reply")
        require(allowed, "message to be replied not found")
        return chat.post(
            BOT,
            markup=rules.keyboard(reply_markup),
            forces_reply="force_reply" in (reply_markup or {}),
            topic=message_thread_id,
            reply_to=question,
            **content,
        ).json()

    def _photo(self, source):
        if not isinstance(source, str):
            width, height = rules.photo_size(content := source[1])
            source = f"photo{next(self.numbers)}"
            size = {"file_id": source, "file_unique_id": source, "file_size": len(content)}
            kept = content if self.keeps_pictures else b""
            self.files[source] = kept, size | {"width": width, "height": height}
        if source not in self.files:
            raise Refusal("Bad Request: wrong file identifier/HTTP URL specified")
        content, size = self.files[source]
        return {"photo": content, "extra": {"photo": [size]}}

    def _own(self, chat_id=None, message_id=None, inline_message_id=None, **_):
        require(bool(chat_id and message_id) != bool(inline_message_id), "no message is named")
        if inline_message_id:
            message = self.inline_messages.get(inline_message_id)
        else:
            message = self._chat(chat_id).find(message_id)
        if message is None or message.deleted:
            raise Refusal("Bad Request: message to edit not found")
        require(message.is_bots, "message can't be edited")
        if message.forces_reply:
            raise Refusal("Bad Request: message can't be edited")
        return message


def _caption(html, parse_mode):
    return {"html": html, "text": rules.visible(html, parse_mode, caption=True)}


def _check_right(chat, right):
    if right in chat.forbids:
        raise Refusal(f"Bad Request: not enough rights to send {right} to the chat")


def _edit(message, reply_markup, **changes):
    changes["markup"] = rules.keyboard(reply_markup, inline_only=True)
    if all(getattr(message, name) == value for name, value in changes.items()):
        raise Refusal("Bad Request: message is not modified")
    vars(message).update(changes)
    return message.json() if message.chat else True
