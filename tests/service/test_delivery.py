import pytest

from tests.standin.process import command_with, wait_for
from tests.standin.questions import Question, ask, burst
from tests.standin.server import ALWAYS


def test_a_chat_keeps_its_order_while_others_go_ahead(telegram):
    ann = telegram.person()
    held = telegram.fail("sendPhoto", delay=ALWAYS, chat=ann.chat.id)
    questions = [ask(ann) for _ in range(6)]
    others = burst(telegram, 3)
    wait_for(lambda: all(other.answers for other in others))
    assert not ann.chat.from_bot
    held.end()
    telegram.settle()
    assert [answer for question in questions for answer in question.answers] == ann.chat.from_bot


def test_a_429_is_waited_out(telegram):
    ann = telegram.person()
    telegram.fail("sendPhoto", 429, retry_after=1, chat=ann.chat.id)
    assert ann.ask(Question().text).photo
    refused, taken = telegram.called("sendPhoto", ann.chat.id)
    assert taken.at - refused.at >= 1


def test_429s_in_more_chats_than_there_are_slots_hold_up_nobody_else(start_bot, own_telegram):
    start_bot()
    flood = own_telegram.fail("sendMessage", 429, retry_after=600, times=40)
    for _ in range(40):
        own_telegram.person().say("/help", wait=False)
    wait_for(lambda: flood.hits == 40)
    question = ask(own_telegram.person())
    assert wait_for(lambda: question.answers)


@pytest.mark.parametrize(
    "fault", [{"status": 500}, {"status": 502}, {"status": 404}, {"page": True}, {"cut": True}]
)
def test_a_passing_failure_is_retried(telegram, fault):
    ann = telegram.person()
    failure = telegram.fail("sendPhoto", times=2, chat=ann.chat.id, **fault)
    assert ann.ask(Question().text).photo
    assert failure.hits == 2


@pytest.mark.parametrize("fault", [{"status": 502}, {"status": 409}, {"cut": True}])
def test_polling_recovers_and_health_tells_of_it(bot, telegram, fault):
    failure = telegram.fail("getUpdates", times=ALWAYS, **fault)
    telegram.person().say("/help", wait=False)  # ends the poll that is under way
    wait_for(lambda: failure.hits >= 2)
    assert (bot.health().status_code, bot.health().json()["problems"]) == (503, ["telegram"])
    failure.end()
    assert telegram.person().ask(Question().text).photo
    assert bot.health().status_code == 200


def test_a_server_that_knows_fewer_kinds_of_update_is_asked_for_its_default(
    start_bot, own_telegram
):
    own_telegram.fail("getUpdates", 400, description="Bad Request: invalid allowed_updates")
    start_bot()
    assert own_telegram.person().ask(Question().text).photo
    asked = [call.fields["allowed_updates"] for call in own_telegram.called("getUpdates")]
    assert "guest_message" in asked[0] and asked[1] == []


def test_a_chat_that_blocked_the_bot_is_tried_once(telegram):
    ann = telegram.person()
    ann.chat.blocked = True
    ann.say(Question().text)
    assert [call.status for call in telegram.called("send.*", ann.chat.id)] == [403]


def test_without_the_right_to_send_photos_the_answer_is_text(telegram):
    question = ask(telegram.person(telegram.chat(forbids={"photos"})))
    telegram.settle()
    (answer,) = question.answers
    assert answer.photo is None and answer.buttons


def test_without_the_right_to_write_nothing_is_retried(telegram):
    group = telegram.chat(forbids={"photos", "text messages"})
    telegram.person(group).say(f"/{Question().text}")
    assert [call.method for call in telegram.called("send.*", group.id)] == [
        "sendPhoto",
        "sendMessage",
    ]


def test_an_answer_follows_a_group_that_has_migrated(telegram):
    group, question = telegram.chat("group"), Question()
    supergroup = telegram.migrate(group)
    question.put(telegram.person(group))
    telegram.settle()
    (answer,) = supergroup.from_bot
    assert question.figure in answer.text and answer.photo


def test_an_update_that_always_fails_gets_an_apology_and_blocks_nobody(bot, telegram):
    ann, doomed = telegram.person(), Question()
    given_up = bot.metric('fvbot_errors_total{kind="given_up"}')
    telegram.fail("send.*", 400, containing=doomed.figure, times=ALWAYS)
    doomed.put(ann)
    following = ask(ann)
    bot.settle()
    apology, answer = ann.chat.from_bot
    assert "sorry" in apology.text.lower()
    assert following.answers == [answer]
    assert bot.metric('fvbot_errors_total{kind="given_up"}') == given_up + 1


def test_an_unreadable_update_is_skipped(telegram):
    telegram.push({"message": {"message_id": 1, "chat": "nonsense"}})
    assert telegram.person().ask(Question().text).photo


def test_lasting_failures_lose_no_question(start_bot, own_telegram):
    telegram = own_telegram
    bot = start_bot(command=command_with("bot.service.retries.PATIENCE_SECONDS", 0.1))

    # Photos alone fail: the words get through.
    photos = telegram.fail("sendPhoto", 500, times=ALWAYS)
    assert telegram.person().ask(Question().text).photo is None
    photos.end()

    # Everything fails: that is an outage, which is waited out.
    outage = telegram.fail("send.*|getMe", 502, times=ALWAYS)
    question = ask(telegram.person())
    wait_for(lambda: "telegram" in bot.health().json()["problems"] and outage.hits > 4)
    outage.end()
    bot.settle()
    assert [bool(answer.photo) for answer in question.answers] == [True]

    # Not even the apology can be sent: the update leaves its lane, and is tried again later.
    ann = telegram.person()
    closed = telegram.fail("send.*", 500, chat=ann.chat.id, times=ALWAYS)
    question = ask(ann)
    wait_for(lambda: bot.sql("SELECT 1 FROM inbox WHERE lane IS NULL"))
    closed.end()
    bot.settle()
    assert question.answers == ann.chat.from_bot != []
