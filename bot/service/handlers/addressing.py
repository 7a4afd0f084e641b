"""Who wrote a Telegram message, whether it is for this bot, and what it says."""

import re

from telegram import Bot, Chat, ChatMember, ChatMemberUpdated, Message, Update, User

from bot.conversation import commands
from bot.conversation.doors import Place, Quote, Speaker
from bot.service.courier import Address

ALLOWED_UPDATES = (
    Update.MESSAGE,
    Update.EDITED_MESSAGE,
    Update.CHANNEL_POST,
    Update.EDITED_CHANNEL_POST,
    Update.CALLBACK_QUERY,
    Update.INLINE_QUERY,
    Update.CHOSEN_INLINE_RESULT,
    Update.GUEST_MESSAGE,
    Update.MY_CHAT_MEMBER,
)

_COMMAND = re.compile(r"\s*/([A-Za-z]\w*)(?:@(\w+))?", re.ASCII)
_PLACES: dict[str, Place] = {Chat.PRIVATE: Place.PRIVATE, Chat.CHANNEL: Place.CHANNEL}


def concerns_us(update: Update, bot: Bot) -> bool:
    """An admin bot gets every message of a group. What fails this test is never stored."""
    if message := message_of(update):
        return migration_of(message) is not None or _is_addressed(message, bot)
    if update.my_chat_member:
        return _joined_a_group(update.my_chat_member)
    queries = (update.callback_query, update.inline_query, update.chosen_inline_result)
    return any(queries) or update.guest_message is not None


def message_of(update: Update) -> Message | None:
    edit = update.edited_message or update.edited_channel_post
    return update.message or update.channel_post or edit


def migration_of(message: Message) -> tuple[int, int] | None:
    """The old and the new id. Both chats announce it, and they are handled side by side."""
    if message.migrate_to_chat_id:
        return message.chat_id, message.migrate_to_chat_id
    if message.migrate_from_chat_id:
        return message.migrate_from_chat_id, message.chat_id
    return None


def words_of(message: Message, bot: Bot) -> str:
    """The text or caption, without mentions of the bot."""
    return _mention(bot).sub("", message.text or message.caption or "").strip()


def speaker_of(chat: Chat, sender: Chat | User | None, message: Message | None) -> Speaker:
    return Speaker(
        chat_id=chat.id,
        person_id=sender.id if sender else chat.id,
        place=_PLACES.get(chat.type, Place.GROUP),
        topic=_topic(message) or 0,
        name=sender.first_name or "" if sender else "",
    )


def sender_of(message: Message) -> Chat | User | None:
    """Anonymous admins and channels come as one shared user, so `sender_chat` is first."""
    return message.sender_chat or message.from_user


def address_of(chat: Chat, message: Message | None) -> Address:
    """Where several people talk, an answer quotes its question."""
    quotes = message is not None and chat.type != Chat.PRIVATE
    return Address(chat.id, _topic(message), message.message_id if message and quotes else None)


def quote_of(message: Message, bot: Bot) -> Quote | None:
    quoted = message.reply_to_message
    # In a topic, a message that replies to nothing replies to the topic's creation.
    if quoted is None or quoted.forum_topic_created:
        return Quote(None, from_bot=True) if message.external_reply else None
    rows = quoted.reply_markup.inline_keyboard if quoted.reply_markup else ()
    data = tuple(b.callback_data for row in rows for b in row if isinstance(b.callback_data, str))
    author = getattr(quoted.forward_origin, "sender_user", None)
    from_bot = any(_is(user, bot) for user in (quoted.from_user, quoted.via_bot, author))
    return Quote(quoted.message_id, from_bot, data)


def _is_addressed(message: Message, bot: Bot) -> bool:
    if _is(message.via_bot, bot) or message.is_automatic_forward:
        return False
    if message.from_user and message.from_user.is_bot and not message.sender_chat:
        return False
    text = message.text or message.caption or ""
    command = _COMMAND.match(text)
    if command and command[2] and command[2].casefold() != bot.username.casefold():
        return False
    if message.chat.type == Chat.PRIVATE:
        # Of an album without a caption, or a moving location, every part would get a remark.
        alone = not (message.media_group_id or message.edit_date)
        return bool(text or (alone and message.effective_attachment))
    if not text or message.forward_origin:
        return False
    if command:
        return bool(command[2]) or command[1].lower() in commands.KNOWN
    quoted = message.reply_to_message
    replies = quoted and _is(quoted.from_user, bot) and not quoted.forum_topic_created
    return bool(replies or _mention(bot).search(text))


def _joined_a_group(change: ChatMemberUpdated) -> bool:
    in_group = change.chat.type in (Chat.GROUP, Chat.SUPERGROUP)
    return in_group and _is_in(change.new_chat_member) and not _is_in(change.old_chat_member)


def _is_in(member: ChatMember) -> bool:
    gone = member.status in (ChatMember.LEFT, ChatMember.BANNED)
    return not gone and getattr(member, "is_member", True)


def _is(user: User | None, bot: Bot) -> bool:
    return user is not None and user.id == bot.id


def _mention(bot: Bot) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)@{re.escape(bot.username)}\b[,:]?", re.IGNORECASE)


def _topic(message: Message | None) -> int | None:
    return message.message_thread_id if message and message.is_topic_message else None
