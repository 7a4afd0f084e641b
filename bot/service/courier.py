"""The one way out to Telegram."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from functools import partial
from html import escape
from typing import Any, TypeVar

from telegram import Bot, InlineQueryResultsButton, InputMediaPhoto, Message
from telegram.constants import MessageLimit
from telegram.error import BadRequest, ChatMigrated

from bot.charts.spec import Chart
from bot.replies.reply import Outcome, Reply
from bot.service.markup import HTML, Address, Card, fits_caption, keyboard, markup, preview
from bot.service.metrics import Metrics
from bot.service.pictures import Photo, Pictures, upload
from bot.service.pool import Pool
from bot.service.rates import Buckets
from bot.service.retries import Retries, Unavailable, Undeliverable, says
from bot.service.slots import pause, stepping_aside
from bot.service.workload import LIGHT_STEPS, steps
from core.requests import Request

__all__ = ["Address", "Card", "Courier", "Undeliverable"]

T = TypeVar("T")
log = logging.getLogger(__name__)

_GONE = ("message to edit not found", "message can't be edited", "message_id_invalid")
_QUERY_PATIENCE_SECONDS = 3  # whoever tapped or typed has moved on by then


class Courier:
    def __init__(
        self,
        bot: Bot,
        charts: Pool,
        calculations: Pool,
        metrics: Metrics,
        chart_chat_id: int | None,
    ) -> None:
        self.bot = bot
        self.retries = Retries(bot, metrics)
        self.call = self.retries.call
        self.on_migration: Callable[[int, int], Awaitable[None]] | None = None
        self._pictures = Pictures(charts, metrics)
        self._calculations = calculations
        self._metrics = metrics
        self._chart_chat_id = chart_chat_id
        self._private_pace = Buckets(burst=30, per_second=1)
        self._group_pace = Buckets(burst=20, per_second=20 / 60)

    async def compute(
        self,
        request: Request | None,
        function: Callable[..., T],
        *args: object,
        heavy: bool = False,
    ) -> T:
        """Pure work: at once if it is quick, otherwise in a process, so that no chat waits."""
        work = 0 if request is None else steps(request)
        if work <= LIGHT_STEPS and not heavy:
            return function(*args)
        async with stepping_aside():
            if self._calculations.is_broken:
                return await asyncio.to_thread(function, *args)
            return await self._calculations.run(function, *args, yields=work / 100)

    async def send(self, to: Address, reply: Reply) -> Message:
        await pause((self._private_pace if to.chat_id > 0 else self._group_pace).take(to.chat_id))
        try:
            message = await self._send(to, reply)
        except ChatMigrated as moved:
            if self.on_migration:
                await self.on_migration(to.chat_id, moved.new_chat_id)
            message = await self._send(Address(moved.new_chat_id), reply)
        self._count(reply)
        return message

    async def edit(self, to: Address, message_id: int, reply: Reply, *, has_picture: bool) -> int:
        """Returns the id of the message that shows the reply: a new one, if it takes that."""
        target = {"chat_id": to.chat_id, "message_id": message_id}
        try:
            shown = None
            if reply.chart and fits_caption(reply):
                shown = await self._pictures.show(reply.chart, partial(self._swap, target, reply))
            if not shown and not has_picture:
                shown = await self._reword(target, reply)
        except (_Gone, ChatMigrated):
            return (await self.send(to, reply)).message_id
        if shown:
            self._count(reply)
            return message_id
        # A picture cannot be edited away, and it must not stay above other figures.
        message = await self.send(to, reply)
        with suppress(BadRequest, Unavailable):
            await self.call(lambda: self.bot.delete_message(to.chat_id, message_id))
        return message.message_id

    async def edit_inline(self, inline_message_id: str, reply: Reply) -> None:
        target = {"inline_message_id": inline_message_id}
        with suppress(_Gone):
            if not (reply.chart and await self._show_inline(target, reply, reply.chart)):
                try:
                    await self._reword(target, reply)
                except BadRequest as error:
                    if not says(error, "no text in the message", "too_long", "too long"):
                        raise
                    await self._recaption(target, reply)
            self._count(reply)

    async def answer_tap(
        self, query_id: str, text: str | None = None, *, alert: bool = False, url: str | None = None
    ) -> None:
        await self._answer(lambda: self.bot.answer_callback_query(query_id, text, alert, url))

    async def answer_inline(
        self, query_id: str, cards: Sequence[Card], button: InlineQueryResultsButton | None = None
    ) -> None:
        results = [card.article for card in cards]
        await self._answer(
            lambda: self.bot.answer_inline_query(
                query_id, results, cache_time=5, is_personal=True, button=button
            )
        )

    async def answer_guest(self, query_id: str, card: Card) -> str | None:
        """Returns the inline message's id, unless the query has lapsed."""
        sent = await self._answer(lambda: self.bot.answer_guest_query(query_id, card.article))
        if sent is None:
            return None
        self._count(card.reply)
        return sent.inline_message_id

    async def _send(self, to: Address, reply: Reply) -> Message:
        common: dict[str, Any] = {
            "chat_id": to.chat_id,
            "message_thread_id": to.thread_id,
            "reply_parameters": to.reply_parameters,
            "reply_markup": markup(reply),
            "parse_mode": HTML,
        }

        async def send_photo(photo: Photo) -> Message:
            return await self.call(
                lambda: self.bot.send_photo(photo=upload(photo), caption=reply.html, **common)
            )

        if file := reply.document:
            return await self.call(
                lambda: self.bot.send_document(
                    document=file.content, filename=file.name, caption=reply.html, **common
                )
            )
        chart = reply.chart if fits_caption(reply) else None
        if chart and (message := await self._pictures.show(chart, send_photo)):
            return message
        return await self.call(
            lambda: self.bot.send_message(
                text=reply.html, link_preview_options=preview(reply), **common
            )
        )

    async def _show_inline(self, target: dict[str, Any], reply: Reply, chart: Chart) -> bool:
        """An inline message takes no upload, so the chart is first posted to the chart chat."""
        chat_id = self._chart_chat_id
        if chat_id is None or not fits_caption(reply):
            return False

        async def deliver(photo: Photo) -> Message | bool:
            if isinstance(photo, str):
                return await self._swap(target, reply, photo)
            post = await self.call(
                lambda: self.bot.send_photo(chat_id, upload(photo), disable_notification=True)
            )
            await self._swap(target, reply, post.photo[-1].file_id)
            return post

        try:
            return bool(await self._pictures.show(chart, deliver))
        except (Undeliverable, ChatMigrated):
            log.warning("Cannot post to CHART_CHAT_ID: check the id, and the bot's rights there")
            return False

    async def _swap(self, target: dict[str, Any], reply: Reply, photo: Photo) -> Message | bool:
        media = InputMediaPhoto(upload(photo, attach=True), reply.html, HTML)
        return await self._change(self.bot.edit_message_media, target, reply, media=media)

    async def _recaption(self, target: dict[str, Any], reply: Reply) -> Message | bool:
        cut = escape(reply.text[: MessageLimit.CAPTION_LENGTH - 1]) + "…"
        caption = reply.html if fits_caption(reply) else cut
        edit = partial(self.bot.edit_message_caption, caption=caption)
        return await self._change(edit, target, reply, parse_mode=HTML)

    async def _reword(self, target: dict[str, Any], reply: Reply) -> Message | bool:
        edit = partial(self.bot.edit_message_text, reply.html, link_preview_options=preview(reply))
        return await self._change(edit, target, reply, parse_mode=HTML)

    async def _change(
        self,
        edit: Callable[..., Awaitable[Message | bool]],
        target: dict[str, Any],
        reply: Reply,
        **fields: object,
    ) -> Message | bool:
        try:
            return await self.call(lambda: edit(reply_markup=keyboard(reply), **target, **fields))
        except BadRequest as error:
            if says(error, "not modified"):
                return True
            if says(error, *_GONE):
                raise _Gone from error
            raise

    async def _answer(self, request: Callable[[], Awaitable[T]]) -> T | None:
        try:
            return await self.call(request, _QUERY_PATIENCE_SECONDS)
        except Unavailable:
            return None
        except BadRequest as error:
            if says(error, "too old", "query id is invalid", "query_id_invalid"):
                return None
            raise

    def _count(self, reply: Reply) -> None:
        self._metrics.replies.inc()
        if reply.outcome is Outcome.DECLINE:
            self._metrics.declines.inc()


class _Gone(Exception):
    """The message was deleted, or can no longer be edited."""
