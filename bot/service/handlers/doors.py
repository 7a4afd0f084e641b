"""The conversation's ways out, through the courier."""

from dataclasses import dataclass

from telegram import ChatMember
from telegram.error import BadRequest

from bot.conversation.doors import Sent
from bot.replies.dialogue import remarks
from bot.replies.reply import Reply
from bot.service.courier import Address, Courier
from bot.service.retries import says
from bot.store.inbox import Inbox

_TOAST_LENGTH = 40  # a longer notice would fade before it is read


@dataclass(frozen=True)
class TapDoor:
    courier: Courier
    query_id: str | None

    async def notify(self, notice: str | None = None, link: str | None = None) -> None:
        if self.query_id:
            alert = len(notice or "") > _TOAST_LENGTH
            await self.courier.answer_tap(self.query_id, notice, alert=alert, url=link)


@dataclass(frozen=True)
class ChatDoor(TapDoor):
    address: Address
    sender_id: int
    inbox: Inbox
    update_id: int

    async def send(self, reply: Reply) -> Sent:
        try:
            message = await self.courier.send(self.address, reply)
        except BadRequest as error:
            if not (reply.document and says(error, "not enough rights")):
                raise
            message = await self.courier.send(self.address, Reply(remarks.NO_FILES_HERE))
        return Sent(message.chat_id, message.message_id, bool(message.effective_attachment))

    async def edit(self, message_id: int, reply: Reply, has_media: bool) -> Sent:
        shown_in = await self.courier.edit(self.address, message_id, reply, has_picture=has_media)
        return Sent(self.address.chat_id, shown_in, reply.chart is not None)

    async def is_admin(self) -> bool:
        bot, chat_id = self.courier.bot, self.address.chat_id
        if self.sender_id < 0:  # someone who writes as their channel
            return False
        try:
            member = await self.courier.call(lambda: bot.get_chat_member(chat_id, self.sender_id))
        except BadRequest:
            return False
        return member.status in (ChatMember.OWNER, ChatMember.ADMINISTRATOR)

    async def erase_updates(self) -> None:
        await self.inbox.forget(self.sender_id, self.update_id)
