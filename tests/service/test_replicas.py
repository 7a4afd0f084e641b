import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.standin.process import wait_for
from tests.standin.questions import ask, burst
from tests.standin.server import ALWAYS


@pytest.fixture
def replicas(start_bot, own_telegram, postgres_url):
    """Started together on an empty database, and taking updates in turns."""
    url = postgres_url.replace("postgresql://", "postgres://")
    pair = [start_bot(wait=False, webhook=True, DATABASE_URL=url) for _ in range(2)]
    own_telegram.replicas = [replica.started().webhook_url for replica in pair]
    return pair


def test_replicas_act_as_one_bot(replicas, own_telegram):
    ann = own_telegram.person()
    update = own_telegram.numbered({"message": ann.write("fv 1000 10% 2y").json()})
    with ThreadPoolExecutor() as threads:
        statuses = list(threads.map(lambda replica: replica.post(update).status_code, replicas * 3))
    own_telegram.settle()
    (answer,) = ann.chat.from_bot
    assert statuses == [200] * 6 and "1,210.00" in answer.text

    for figure in ("1,232.10", "1,254.40"):  # 11% and 12%, one on each replica
        ann.tap(answer, "+1%")
        assert figure in answer.text
    assert "1,440.00" in ann.ask("what about 20%?").text
    assert "1,728.00" in ann.ask("make it 3 years").text

    bob = own_telegram.person()
    questions = [ask(bob) for _ in range(10)]
    own_telegram.settle()
    assert [answer for question in questions for answer in question.answers] == bob.chat.from_bot
    assert len(bob.chat.from_bot) == 10


def test_one_replica_finishes_the_work_of_another(replicas, own_telegram):
    doomed, survivor = replicas
    held = own_telegram.fail("sendPhoto", 500, delay=ALWAYS, times=ALWAYS)
    own_telegram.replicas = [doomed.webhook_url]
    questions = burst(own_telegram, 8)
    wait_for(lambda: held.hits == 8)
    doomed.kill()
    killed_at = time.monotonic()
    held.end()
    survivor.settle()
    assert time.monotonic() - killed_at < 60
    assert [len(question.answers) for question in questions] == [1] * 8


def test_a_starting_replica_leaves_the_work_of_a_living_one(start_bot, own_telegram, postgres_url):
    start_bot(webhook=True, DATABASE_URL=postgres_url)
    held = own_telegram.fail("sendPhoto", delay=ALWAYS, after=True)
    question = ask(own_telegram.person())
    wait_for(lambda: held.hits)
    start_bot(webhook=True, DATABASE_URL=postgres_url)
    later = ask(own_telegram.person())
    wait_for(lambda: later.answers)
    held.end()
    own_telegram.settle()
    assert len(question.answers) == 1
