"""Replies in Telegram's types."""

import re
from dataclasses import dataclass

from telegram import (
    ForceReply,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    InlineQueryResultArticle,
    InputTextMessageContent,
    LinkPreviewOptions,
    ReplyParameters,
)
from telegram.constants import MessageLimit, ParseMode

from bot.replies.reply import Button, Reply

HTML = ParseMode.HTML
_DOMAIN = re.compile(r"\w\.[^\W\d]")


@dataclass(frozen=True)
class Address:
    chat_id: int
    thread_id: int | None = None  # only for a topic
    reply_to: int | None = None

    @property
    def reply_parameters(self) -> ReplyParameters | None:
        if self.reply_to is None:
            return None
        return ReplyParameters(self.reply_to, allow_sending_without_reply=True)


@dataclass(frozen=True)
class Card:
    """One inline result."""

    id: str
    title: str
    description: str
    reply: Reply

    @property
    def article(self) -> InlineQueryResultArticle:
        return InlineQueryResultArticle(
            self.id,
            self.title,
            InputTextMessageContent(
                self.reply.html, HTML, link_preview_options=preview(self.reply)
            ),
            reply_markup=keyboard(self.reply),
            description=self.description,
        )


def keyboard(reply: Reply) -> InlineKeyboardMarkup | None:
    rows = [[_button(button) for button in row] for row in reply.buttons]
    return InlineKeyboardMarkup(rows) if rows else None


def markup(reply: Reply) -> InlineKeyboardMarkup | ForceReply | None:
    return ForceReply(selective=True) if reply.asks_reply else keyboard(reply)


def preview(reply: Reply) -> LinkPreviewOptions | None:
    """Switched off wherever there is a link, be it ours or one that a user typed."""
    return LinkPreviewOptions(is_disabled=True) if _DOMAIN.search(reply.html) else None


def fits_caption(reply: Reply) -> bool:
    return len(reply.text) <= MessageLimit.CAPTION_LENGTH


def _button(button: Button) -> InlineKeyboardButton:
    return InlineKeyboardButton(
        button.label,
        callback_data=button.data,
        url=button.url,
        switch_inline_query=button.inline_query,
    )
