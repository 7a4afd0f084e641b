"""The courier's choices that no ordinary answer leads to."""

from dataclasses import replace

import pytest

from bot.replies.answer import answer
from bot.replies.reply import Reply
from bot.service.courier import Address, Courier
from bot.service.metrics import Metrics
from bot.service.pool import Pool
from bot.service.transport import make_bot
from bot.service.worker import warm_for_charts
from bot.settings import Settings
from tests.standin.server import TOKEN

LONG = Reply("<b>long</b> &amp; " * 300)


@pytest.fixture
def charted():
    return answer("fv 1000 10% 2y").reply


@pytest.fixture
async def courier(own_telegram):
    settings = Settings(_env_file=None, telegram_bot_token=TOKEN, telegram_api_url=own_telegram.url)
    async with make_bot(settings) as bot, Pool(1, warm_for_charts) as pool:
        yield Courier(bot, pool, pool, Metrics(), own_telegram.chat("channel").id)
    assert not own_telegram.violations


async def test_a_message_is_edited_in_place_where_telegram_allows(courier, own_telegram, charted):
    chat = own_telegram.chat("private")
    to = Address(chat.id)
    first = (await courier.send(to, replace(charted, html=LONG.html))).message_id
    assert [(m.photo, m.html) for m in chat.from_bot] == [(None, LONG.html)]

    for has_picture in (False, True):  # the second changes nothing
        assert await courier.edit(to, first, charted, has_picture=has_picture) == first
    assert chat.find(first).photo

    second = await courier.edit(to, first, Reply("no chart"), has_picture=True)
    assert [(m.id, m.photo, m.text) for m in chat.from_bot] == [(second, None, "no chart")]

    chat.find(second).deleted = True
    third = await courier.edit(to, second, charted, has_picture=False)
    assert [(m.id, m.html) for m in chat.from_bot] == [(third, charted.html)]


async def test_a_link_gets_no_preview(courier, own_telegram):
    await courier.send(Address(own_telegram.chat("private").id), Reply("Saved as example.com"))
    (call,) = own_telegram.called("sendMessage")
    assert call.fields["link_preview_options"] == {"is_disabled": True}


async def test_an_inline_message_gets_its_chart_or_at_least_its_words(
    courier, own_telegram, charted
):
    message = own_telegram.new_inline_message({"input_message_content": {"message_text": "…"}})
    own_telegram.fail("sendPhoto", 403)
    await courier.edit_inline(message.id, charted)
    assert (message.photo, message.html) == (None, charted.html)

    await courier.edit_inline(message.id, charted)
    assert message.photo and message.html == charted.html

    await courier.edit_inline(message.id, LONG)
    assert message.text.startswith("long & long") and message.text.endswith("…")
