"""What the bot remembers of a conversation, and for how long."""

import time
from collections.abc import Mapping
from typing import Any, NamedTuple

import sqlalchemy as sa

from bot.store.database import Database
from bot.store.tables import chat_settings, exchanges, long_phrases, saved_plans

RETENTION_DAYS = 90


class Context(NamedTuple):
    """Where a conversation stands. Stored as a JSON object with these names."""

    plan: str | None = None  # the last one answered
    awaiting: str | None = None  # what the next message is taken for
    question: str = ""  # the incomplete question so far
    step: int = 0  # of a question that is asked for piece by piece


class Exchange(NamedTuple):
    """A message of the bot's, and the one that it answers."""

    chat_id: int
    answer_id: int
    person_id: int
    topic: int
    position: int  # the highest is the person's last; 0 for an aside, such as /help
    question_id: int | None  # None where a button was tapped
    fingerprint: str | None  # of the question's text, to tell a real edit from a replay
    has_media: bool
    before: Context  # an edited question is read against this again
    after: Context


class Preferences(NamedTuple):
    currency: str | None = None
    number_format: str | None = None
    dark: bool = False


class Recollection(NamedTuple):
    preferences: Preferences
    last: Exchange | None  # of this person, in this chat and topic
    answered: Exchange | None  # that of the message itself
    quoted: Exchange | None  # that of the message replied to, or tapped


class Memory:
    """Statements on the path of every question are built once."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._find_exchanges = _finding_exchanges()
        self._find_preferences = sa.select(*chat_settings.c[Preferences._fields]).where(
            chat_settings.c.chat_id == sa.bindparam("chat")
        )
        self._put_exchange = self._upsert(exchanges)
        self._put_phrase = self._upsert(long_phrases)

    async def recall(
        self,
        chat_id: int,
        person_id: int,
        topic: int = 0,
        question_id: int | None = None,
        quoted_id: int | None = None,
    ) -> Recollection:
        keys = {"chat": chat_id, "person": person_id, "in_topic": topic}
        messages = {"question": question_id, "quoted": quoted_id}
        async with self._database.transaction() as connection:
            chosen = (await connection.execute(self._find_preferences, {"chat": chat_id})).first()
            rows = await connection.execute(self._find_exchanges, keys | messages)
        found = {
            role: Exchange._make([*plain, Context(**before), Context(**after)])
            for role, *plain, before, after in rows
        }
        preferences = Preferences(*chosen) if chosen else Preferences()
        return Recollection(preferences, *map(found.get, ("last", "answered", "quoted")))

    async def record(self, exchange: Exchange, replaces: int | None = None) -> None:
        """`replaces` is the id of the bot's message that was edited into this one."""
        contexts = {"before": exchange.before._asdict(), "after": exchange.after._asdict()}
        row = exchange._asdict() | contexts | {"used_at": time.time()}
        async with self._database.transaction() as connection:
            await connection.execute(self._put_exchange, row)
            if replaces not in (None, exchange.answer_id):
                await connection.execute(
                    exchanges.delete().filter_by(chat_id=exchange.chat_id, answer_id=replaces)
                )

    async def keep_phrases(self, person_id: int, phrases: Mapping[str, str]) -> None:
        rows = [
            {"token": token, "person_id": person_id, "phrase": phrase, "used_at": time.time()}
            for token, phrase in phrases.items()
        ]
        if rows:
            async with self._database.transaction() as connection:
                await connection.execute(self._put_phrase, rows)

    async def phrase(self, token: str) -> str | None:
        """Looking it up counts as a use."""
        async with self._database.transaction() as connection:
            touch = long_phrases.update().filter_by(token=token).values(used_at=time.time())
            await connection.execute(touch)
            found = await connection.scalars(
                sa.select(long_phrases.c.phrase).filter_by(token=token)
            )
        return found.first()

    async def prefer(self, chat_id: int, **choices: Any) -> None:
        statement = self._database.insert(chat_settings).values(chat_id=chat_id, **choices)
        async with self._database.transaction() as connection:
            await connection.execute(
                statement.on_conflict_do_update(index_elements=["chat_id"], set_=choices)
            )

    async def move_chat(self, old_id: int, new_id: int) -> None:
        """A group became a supergroup, whose messages are numbered afresh."""
        moved = sa.select(sa.literal(new_id, sa.BigInteger), *chat_settings.c[Preferences._fields])
        copy = self._database.insert(chat_settings).from_select(
            ["chat_id", *Preferences._fields], moved.where(chat_settings.c.chat_id == old_id)
        )
        # Below zero, the old ids can never be taken for new ones.
        renumber = {"chat_id": new_id, "answer_id": -exchanges.c.answer_id, "question_id": None}
        async with self._database.transaction() as connection:
            await connection.execute(copy.on_conflict_do_nothing())
            await connection.execute(chat_settings.delete().filter_by(chat_id=old_id))
            await connection.execute(exchanges.update().filter_by(chat_id=old_id).values(renumber))

    async def forget(self, person_id: int) -> None:
        """A private chat has its person's id, so its settings go too."""
        async with self._database.transaction() as connection:
            for table in (exchanges, long_phrases, saved_plans):
                await connection.execute(table.delete().filter_by(person_id=person_id))
            await connection.execute(chat_settings.delete().filter_by(chat_id=person_id))

    async def expire(self) -> None:
        cutoff = time.time() - RETENTION_DAYS * 86_400
        async with self._database.transaction() as connection:
            for table in (exchanges, long_phrases):
                await connection.execute(table.delete().where(table.c.used_at < cutoff))

    def _upsert(self, table: sa.Table) -> sa.Executable:
        statement = self._database.insert(table)
        changes = {c.name: statement.excluded[c.name] for c in table.c if not c.primary_key}
        return statement.on_conflict_do_update(index_elements=list(table.primary_key), set_=changes)


def _finding_exchanges() -> sa.Executable:
    """Up to three rows in one round trip, each found through an index."""
    column = exchanges.c

    def rows(role: str, *conditions: sa.ColumnElement[bool]) -> sa.Select[Any]:
        columns = sa.select(sa.literal_column(f"'{role}'").label("role"), *column[Exchange._fields])
        return columns.where(column.chat_id == sa.bindparam("chat"), *conditions)

    own = (column.person_id == sa.bindparam("person"), column.topic == sa.bindparam("in_topic"))
    last = rows("last", *own, column.position > 0).order_by(column.position.desc())
    return sa.union_all(
        last.limit(1).subquery().select(),
        rows("answered", column.question_id == sa.bindparam("question")),
        rows("quoted", column.question_id == sa.bindparam("quoted")),
        rows("quoted", column.answer_id == sa.bindparam("quoted")),
    )
