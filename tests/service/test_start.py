import socket

import pytest

from tests.standin.process import wait_for
from tests.standin.questions import ask
from tests.standin.server import ALWAYS


def test_the_main_job_in_a_private_chat_and_in_a_group(telegram):
    ann = telegram.person()
    for asker, command in ((ann, "fv"), (ann.at(telegram.chat()), "/fv@fv_test_bot")):
        answer = asker.ask(f"{command} 10000 6% monthly 15y +200")
        assert "82,704.68" in answer.text
        assert answer.photo.startswith(b"\xff\xd8") and len(answer.photo) < 100_000


def test_the_command_menu_is_published(telegram):
    wait_for(lambda: telegram.menus)
    assert {"fv", "help"} <= {
        entry["command"] for menu in telegram.menus.values() for entry in menu
    }


@pytest.mark.parametrize(
    ("variables", "hint"),
    [
        ({"TELEGRAM_BOT_TOKEN": None}, "@BotFather"),
        ({"TELEGRAM_BOT_TOKEN": "123:revoked-secret"}, "rejected TELEGRAM_BOT_TOKEN"),
        ({"CHART_WORKERS": "many"}, "CHART_WORKERS"),
        ({"WEBHOOK_URL": "http://127.0.0.1:1/hook"}, "WEBHOOK_SECRET"),
    ],
)
def test_a_mistake_in_the_set_up_ends_in_one_line(start_bot, variables, hint):
    bot = start_bot(wait=False, **variables)
    assert bot.process.wait(90) != 0
    (line,) = bot.log.splitlines()
    assert hint in line and "revoked-secret" not in line


def test_a_port_in_use_ends_in_one_line(start_bot):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        bot = start_bot(wait=False, PORT=taken.getsockname()[1])
        assert bot.process.wait(90) != 0
    (line,) = bot.log.splitlines()
    assert "PORT" in line


def test_an_outage_at_start_is_waited_out_and_an_old_webhook_removed(start_bot, own_telegram):
    own_telegram.webhook = {"url": "http://127.0.0.1:1/old", "secret": "old"}
    outage = own_telegram.fail(".*", 502, times=ALWAYS)
    bot = start_bot(wait=False)
    wait_for(lambda: outage.hits >= 2)
    assert (bot.health().status_code, bot.health().json()["problems"]) == (503, ["starting"])
    own_telegram.fail("deleteWebhook", cut=True)
    outage.end()
    bot.started()
    question = ask(own_telegram.person())
    bot.settle()
    assert len(question.answers) == 1
    assert bot.health().status_code == 200


def test_a_stop_during_an_outage_at_start_is_clean(start_bot, own_telegram):
    outage = own_telegram.fail(".*", 502, times=ALWAYS)
    bot = start_bot(wait=False)
    wait_for(lambda: outage.hits)
    assert bot.stop() == 0
    assert "Traceback" not in bot.log
