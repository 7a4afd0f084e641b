from tests.standin.process import wait_for
from tests.standin.questions import Question
from tests.standin.server import ALWAYS, TOKEN


def test_failures_log_neither_the_token_nor_a_message(bot, telegram):
    ann, question = telegram.person(), Question()
    quoting = f'Bad Request: cannot use "{question.text}" at /bot{TOKEN}/sendPhoto'
    telegram.fail("sendPhoto", 502, description=f"No route to /bot{TOKEN}/sendPhoto")
    telegram.fail("send.*", 400, description=quoting, containing=question.figure, times=ALWAYS)
    ann.say(question.text)
    assert f"Update {ann.last_update['update_id']} failed" in bot.log
    assert "No route to /bot" in bot.log
    for secret in (TOKEN.partition(":")[2], question.text, question.figure):
        assert secret.lower() not in bot.log.lower()


def test_an_answered_update_leaves_no_trace_in_the_files(bot, telegram):
    def stored():
        return b"".join(file.read_bytes() for file in bot.folder.glob("fvbot.db*"))

    ann = telegram.person()
    held = telegram.fail("sendMessage", delay=ALWAYS, chat=ann.chat.id)
    ann.say("/help", author_signature="Zebedee", wait=False)
    wait_for(lambda: held.hits)
    assert b"Zebedee" in stored()
    held.end()
    wait_for(lambda: b"Zebedee" not in stored())
