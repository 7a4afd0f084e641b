import pytest

from bot.store.database import open_database
from bot.store.memory import Context, Exchange, Memory, Preferences
from bot.store.shelf import MAX_SAVED_PLANS, SavedPlan, Shelf

GROUP, SUPERGROUP, ANN, BEN = -(2**40), -(2**51), 2**50, 7


@pytest.fixture
async def database(database_url):
    async with open_database(database_url) as database:
        yield database


def exchange(answer_id, person_id, position, plan):
    after = Context(plan, "part", "typed \0 \ud800 text")
    question = (answer_id - 1, "abcd")
    return Exchange(GROUP, answer_id, person_id, 0, position, *question, True, Context(), after)


async def test_exchanges_are_found_by_person_question_and_answer(database):
    memory = Memory(database)
    first, last = exchange(20, ANN, 1, "a"), exchange(10, ANN, 2, "b")
    aside, other = exchange(30, ANN, 0, "c"), exchange(40, BEN, 9, "d")
    for each in (first, last, aside, other):
        await memory.record(each)
    assert (await memory.recall(GROUP, ANN, 0, 19, 40))[1:] == (last, first, other)
    assert (await memory.recall(GROUP, ANN, topic=5))[1:] == (None, None, None)
    await memory.record(resent := last._replace(answer_id=50), replaces=10)
    assert (await memory.recall(GROUP, ANN, 0, 9, 10))[1:] == (resent, resent, None)


async def test_a_moved_chat_keeps_its_settings_but_not_its_message_ids(database):
    memory = Memory(database)
    await memory.prefer(GROUP, currency="EUR")
    await memory.prefer(GROUP, dark=True)
    await memory.record(exchange(10, ANN, 1, "a"))
    for _ in range(2):
        await memory.move_chat(GROUP, SUPERGROUP)
    preferences, last, *by_id = await memory.recall(SUPERGROUP, ANN, 0, 9, 10)
    assert (preferences, last.after.plan) == (Preferences("EUR", None, True), "a")
    assert by_id == [None, None]


async def test_forgetting_one_person_leaves_the_other(database):
    memory, shelf = Memory(database), Shelf(database)
    plan = SavedPlan("key", "name", "phrase")
    for person in (ANN, BEN):
        await memory.keep_phrases(person, {f"token{person}": "phrase"})
        await shelf.put(person, plan)
    await memory.forget(ANN)
    assert [await memory.phrase(f"token{person}") for person in (ANN, BEN)] == [None, "phrase"]
    assert [await shelf.plans(person) for person in (ANN, BEN)] == [[], [plan]]


async def test_a_full_shelf_takes_replacements_only(database):
    shelf = Shelf(database)
    for number in range(MAX_SAVED_PLANS):
        assert await shelf.put(ANN, SavedPlan(str(number), "name", "old"))
    assert not await shelf.put(ANN, SavedPlan("new", "name", "new"))
    assert await shelf.put(ANN, SavedPlan("0", "name", "new"))
    assert await shelf.put(ANN, SavedPlan("new", "name", "new"), instead_of="1")
    assert len(await shelf.plans(ANN)) == MAX_SAVED_PLANS
