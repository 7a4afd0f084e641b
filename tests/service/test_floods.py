from bot.service.intake import SENDER_BURST
from bot.service.rates import Buckets
from tests.standin.process import command_with, wait_for
from tests.standin.questions import ask
from tests.standin.server import ALWAYS


def test_a_flood_gets_one_notice_and_starves_nobody(start_bot, own_telegram):
    bot, flooder = start_bot(), own_telegram.person()
    held = own_telegram.fail("sendMessage", delay=ALWAYS, chat=flooder.chat.id)
    flooder.say("/help", wait=False)
    wait_for(lambda: held.hits)
    for _ in range(4 * SENDER_BURST):
        flooder.say("/help", wait=False)
    question = ask(own_telegram.person())
    wait_for(lambda: question.answers and flooder.chat.from_bot)
    assert len(flooder.chat.from_bot) == 1
    assert SENDER_BURST <= bot.backlog() < 2 * SENDER_BURST
    assert bot.metric("fvbot_limited_total") > 2 * SENDER_BURST


def test_a_slow_flood_cannot_fill_the_inbox(start_bot, own_telegram):
    bot = start_bot(command=command_with("bot.service.upkeep.MAX_SENDER_BACKLOG", 3))
    flooder = own_telegram.person()
    own_telegram.fail("sendPhoto", delay=ALWAYS)
    ask(flooder)

    def is_told_off():
        flooder.say("/help", wait=False)
        return flooder.chat.from_bot

    wait_for(is_told_off, step=1)  # within the rate that is allowed
    assert bot.metric("fvbot_limited_total") >= 1


def test_a_full_inbox_leaves_updates_with_telegram(start_bot, own_telegram):
    bot = start_bot(webhook=True, command=command_with("bot.service.upkeep.MAX_BACKLOG", 2))
    ann = own_telegram.person()
    held = own_telegram.fail("sendPhoto", delay=ALWAYS)
    questions = [ask(ann), ask(ann)]
    wait_for(lambda: bot.health().json()["problems"] == ["backlog"])
    questions.append(ask(ann))
    assert bot.post(ann.last_update).status_code == 503
    held.end()
    bot.settle()
    assert [len(question.answers) for question in questions] == [1, 1, 1]


def test_a_bucket_lets_a_burst_pass_and_then_paces_each_key_alone():
    now = 0.0
    buckets = Buckets(burst=3, per_second=0.5, clock=lambda: now)
    assert [buckets.take(1) for _ in range(5)] == [0, 0, 0, 2, 4]
    assert buckets.take(2) == 0
    buckets.give_back(1)
    assert buckets.take(1) == 4
    now = 1000.0
    assert [buckets.take(1) for _ in range(4)] == [0, 0, 0, 2]
