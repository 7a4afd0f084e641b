import json

import pytest

from bot.service.web import MAX_BODY_BYTES
from tests.standin.people import Telegram
from tests.standin.process import SECRET, BotProcess, wait_for
from tests.standin.questions import ask, burst
from tests.standin.server import ALWAYS, TOKEN


@pytest.fixture(scope="module")
def hooked(tmp_path_factory):
    with Telegram() as telegram:
        bot = BotProcess(telegram, tmp_path_factory.mktemp("webhook"), webhook=True)
        try:
            yield bot.start()
        finally:
            bot.kill()


def update_from(person):
    return person.telegram.numbered({"message": person.write("fv 1000 10% 2y").json()})


def test_the_webhook_is_set_and_served(hooked):
    assert hooked.telegram.webhook == {"url": hooked.webhook_url, "secret": SECRET}
    assert "1,210.00" in hooked.telegram.person().ask("fv 1000 10% 2y").text
    assert not hooked.telegram.called("getUpdates")


@pytest.mark.parametrize("secret", [None, "", "wrong", SECRET[:-1], SECRET + "1", b"\xff\xfe"])
def test_a_wrong_secret_is_refused(hooked, secret):
    ann = hooked.telegram.person()
    assert hooked.post(update_from(ann), secret=secret).status_code == 403
    hooked.settle()
    assert not ann.chat.from_bot


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"\xff\xfe\xfd",
        b"[]",
        b"null",
        b"{}",
        pytest.param(b"[" * 100_000, id="deep"),
        b'{"update_id": "7"}',
        b'{"update_id": true}',
        b'{"update_id": 99999999999999999999}',
        b'{"update_id": 7, "message": "hello"}',
        b'{"update_id": 7, "message": {"text": "hello"}}',
        b'{"update_id": 7, "message": {"message_id": 1, "date": 1, "text": "fv",'
        b' "chat": {"id": "x", "type": "private"}}}',
    ],
)
def test_a_malformed_body_gets_a_400(hooked, body):
    assert hooked.post(body).status_code == 400


def test_a_large_body_is_refused_with_or_without_a_length(hooked):
    body = json.dumps({"update_id": 1, "padding": "x" * MAX_BODY_BYTES}).encode()
    assert hooked.post(body).status_code == 413
    assert hooked.post(iter([body])).status_code == 413


def test_an_update_of_a_new_kind_is_taken_and_ignored(hooked):
    assert hooked.post({"update_id": 8, "hologram": {"id": 1}}).status_code == 200


def test_a_repeated_update_is_answered_once(hooked):
    ann = hooked.telegram.person()
    update = update_from(ann)
    assert [hooked.post(update).status_code for _ in range(3)] == [200] * 3
    hooked.settle()
    assert len(ann.chat.from_bot) == 1


def test_metrics_count_replies_and_declines_for_the_token_holder_alone(hooked):
    names = ("fvbot_replies_total", "fvbot_declines_total", "fvbot_latency_seconds_count")
    before = [hooked.metric(name) for name in names]
    ann = hooked.telegram.person()
    ann.ask("fv 1000 10% 2y")
    ann.ask("fv 1000 10% 900y")
    wait_for(lambda: hooked.metric(names[2]) >= before[2] + 2)
    assert [hooked.metric(name) for name in names[:2]] == [before[0] + 2, before[1] + 1]
    assert hooked.http("GET", "/metrics").status_code == 401
    page = hooked.http("GET", "/metrics", headers={"Authorization": f"Bearer {SECRET}"})
    assert TOKEN not in page.text


def test_a_kill_after_the_200_loses_nothing(start_bot, own_telegram):
    bot = start_bot(webhook=True, METRICS_TOKEN=None)
    assert bot.http("GET", "/metrics").status_code == 404
    held = own_telegram.fail("sendPhoto", 500, delay=ALWAYS, times=ALWAYS)
    questions = burst(own_telegram, 5)
    wait_for(lambda: held.hits == 5 and not own_telegram.pending)
    bot.kill()
    held.end()
    questions.append(ask(own_telegram.person()))
    bot.start().settle()
    assert [len(question.answers) for question in questions] == [1] * 6
