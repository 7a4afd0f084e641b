"""What is done with each kind of update."""

from functools import cached_property

from telegram import CallbackQuery, InlineQuery, InlineQueryResultsButton, Message, Update

from bot.conversation.conversation import Conversation
from bot.conversation.doors import Speaker, Tap, Utterance
from bot.conversation.inline import Inline
from bot.conversation.turn import Services
from bot.replies.dialogue import help, remarks
from bot.replies.reply import Outcome, Reply
from bot.service.courier import Address, Card, Courier
from bot.service.handlers import addressing
from bot.service.handlers.doors import ChatDoor, TapDoor
from bot.settings import Settings
from bot.store.database import Database
from bot.store.inbox import Inbox
from bot.store.memory import Memory
from bot.store.shelf import Shelf


class Handlers:
    def __init__(self, courier: Courier, database: Database, settings: Settings) -> None:
        self._courier = courier
        self._memory = Memory(database)
        self._shelf = Shelf(database)
        self._inbox = Inbox(database)
        self._posts_charts = settings.chart_chat_id is not None
        courier.on_migration = self._memory.move_chat

    async def handle(self, update: Update) -> None:
        """For updates that pass `concerns_us`. Safe to run again after a failure or a crash."""
        if message := addressing.message_of(update):
            await self._on_message(update, message)
        elif tap := update.callback_query:
            await (self._on_inline_tap(tap) if tap.inline_message_id else self._on_tap(update, tap))
        elif update.inline_query:
            await self._on_inline_query(update.inline_query)
        elif (chosen := update.chosen_inline_result) and chosen.inline_message_id:
            await self._add_chart(chosen.from_user.id, chosen.result_id, chosen.inline_message_id)
        elif update.guest_message:
            await self._on_guest(update.guest_message)
        elif update.my_chat_member:
            hello = help.group_hello(self._courier.bot.username)
            await self._courier.send(Address(update.my_chat_member.chat.id), hello)

    async def apologise(self, update: Update) -> None:
        await self._remark(update, remarks.APOLOGY)

    async def slow_down(self, update: Update) -> None:
        await self._remark(update, remarks.SLOW_DOWN)

    async def register_commands(self) -> None:
        await self._courier.call(lambda: self._courier.bot.set_my_commands(list(help.MENU.items())))

    async def expire(self) -> None:
        await self._memory.expire()

    @cached_property
    def _services(self) -> Services:
        """Made on first use, by when the bot knows its name."""
        compute, name = self._courier.compute, self._courier.bot.username
        return Services(self._memory, self._shelf, compute, name, self._posts_charts)

    async def _on_message(self, update: Update, message: Message) -> None:
        if ids := addressing.migration_of(message):
            return await self._memory.move_chat(*ids)
        if not (message.text or message.caption):
            return await self._remark(update, remarks.TEXT_ONLY)
        bot = self._courier.bot
        speaker = addressing.speaker_of(message.chat, addressing.sender_of(message), message)
        said = Utterance(
            message.message_id,
            addressing.words_of(message, bot),
            addressing.quote_of(message, bot),
            edited=message is not (update.message or update.channel_post),
        )
        door = self._door(update, speaker, addressing.address_of(message.chat, message))
        return await Conversation(self._services).hear(speaker, said, door)

    async def _on_tap(self, update: Update, query: CallbackQuery) -> None:
        message = query.message
        if not isinstance(message, Message):  # deleted, or too old for Telegram to show us
            return await self._remark(update, remarks.STALE_BUTTON)
        speaker = addressing.speaker_of(message.chat, query.from_user, message)
        tap = Tap(query.data or "", message.message_id, bool(message.effective_attachment))
        door = self._door(update, speaker, addressing.address_of(message.chat, message))
        return await Conversation(self._services).tap(speaker, tap, door)

    async def _on_inline_tap(self, query: CallbackQuery) -> None:
        door = TapDoor(self._courier, query.id)
        reply = await Inline(self._services).tap(query.from_user.id, query.data or "", door)
        if reply and query.inline_message_id:
            await self._courier.edit_inline(query.inline_message_id, reply)

    async def _on_inline_query(self, query: InlineQuery) -> None:
        offers, hint = await Inline(self._services).offers(query.from_user.id, query.query)
        button = None
        if hint:
            button = InlineQueryResultsButton(hint, start_parameter=remarks.HELP_PAYLOAD)
        await self._courier.answer_inline(query.id, [Card(*offer) for offer in offers], button)

    async def _on_guest(self, message: Message) -> None:
        bot, sender = self._courier.bot, addressing.sender_of(message)
        if sender is None or message.guest_query_id is None:
            return
        text, quote = addressing.words_of(message, bot), addressing.quote_of(message, bot)
        offer = await Inline(self._services).guest(sender.id, text, quote)
        if sent := await self._courier.answer_guest(message.guest_query_id, Card(*offer)):
            await self._add_chart(sender.id, offer.key, sent)

    async def _add_chart(self, person_id: int, key: str, inline_message_id: str) -> None:
        if reply := await Inline(self._services).chosen(person_id, key):
            await self._courier.edit_inline(inline_message_id, reply)

    async def _remark(self, update: Update, html: str) -> None:
        """Needs no database."""
        reply = Reply(html, Outcome.INFO)
        if update.callback_query:
            await TapDoor(self._courier, update.callback_query.id).notify(reply.text)
        elif (guest := update.guest_message) and guest.guest_query_id:
            card = Card("remark", reply.text, "", reply)
            await self._courier.answer_guest(guest.guest_query_id, card)
        elif (message := addressing.message_of(update)) and not addressing.migration_of(message):
            await self._courier.send(addressing.address_of(message.chat, message), reply)

    def _door(self, update: Update, speaker: Speaker, address: Address) -> ChatDoor:
        query_id = update.callback_query.id if update.callback_query else None
        return ChatDoor(
            self._courier, query_id, address, speaker.person_id, self._inbox, update.update_id
        )
