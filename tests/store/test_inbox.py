import time

import pytest

from bot.store.database import open_database
from bot.store.inbox import LEASE_SECONDS, SEEN_SECONDS, Entry, Inbox


@pytest.fixture
async def inbox(database_url):
    async with open_database(database_url) as database:
        yield Inbox(database)


@pytest.fixture
def advance(monkeypatch):
    def by(seconds):
        later = time.time() + seconds
        monkeypatch.setattr(time, "time", lambda: later)

    return by


def entry(number, lane=None, sender=1):
    return Entry(number, "chats", lane, sender, "{}", False, 0.0)


async def claimed(inbox, most=10):
    return {item.update_id: at for at, item in (await inbox.claim("chats", most)).items()}


async def test_only_the_head_of_each_lane_is_claimed_in_order_of_arrival(inbox):
    await inbox.add([entry(9, "a"), entry(8, "a"), entry(7, "b"), entry(6), entry(5)])
    first = await claimed(inbox, most=3)
    assert list(first) == [9, 7, 6]
    assert list(await claimed(inbox)) == [5]
    await inbox.finish(first[9])
    assert list(await claimed(inbox)) == [8]


async def test_a_number_is_remembered_for_days_but_not_for_a_week(inbox, advance):
    assert await inbox.add([entry(1), entry(1)]) == [entry(1)]
    await inbox.finish((await claimed(inbox))[1])
    advance(SEEN_SECONDS - 60)
    await inbox.expire()
    assert await inbox.add([entry(1)]) == []
    advance(120)
    await inbox.expire()
    assert await inbox.add([entry(1)]) == [entry(1)]


async def test_a_lease_expires_unless_it_is_renewed(inbox, advance):
    await inbox.add([entry(1), entry(2)])
    positions = await claimed(inbox)
    advance(LEASE_SECONDS + 1)
    await inbox.renew([positions[1]])
    await inbox.release_expired()
    assert list(await claimed(inbox)) == [2]


async def test_a_postponed_update_frees_its_lane_and_comes_back(inbox, advance):
    await inbox.add([entry(1, "a"), entry(2, "a")])
    await inbox.postpone((await claimed(inbox))[1], 600)
    assert list(await claimed(inbox)) == [2]
    advance(601)
    assert list(await claimed(inbox)) == [1]


async def test_forgetting_drops_only_that_senders_earlier_updates(inbox):
    await inbox.add([entry(1), entry(2, sender=2), entry(3), entry(4)])
    await inbox.forget(sender_id=1, update_id=3)
    assert list(await claimed(inbox)) == [2, 3, 4]
