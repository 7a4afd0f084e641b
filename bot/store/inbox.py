"""Updates between their arrival and their answer. This table is the bot's only work queue.

A process claims an update by a lease, which it renews while it works. Only the oldest update of
a lane can be claimed, so a chat keeps its order even across replicas.
"""

import time
from collections.abc import Collection, Sequence
from typing import NamedTuple

import sqlalchemy as sa

from bot.store.database import Database, metadata

LEASE_SECONDS = 20
# Telegram repeats an update for a day, and may reuse its number after a week.
SEEN_SECONDS = 3 * 24 * 3600

seen_updates = sa.Table(
    "seen_updates",
    metadata,
    sa.Column("update_id", sa.BigInteger, primary_key=True, autoincrement=False),
    sa.Column("seen_at", sa.Double, nullable=False),
)
inbox = sa.Table(
    "inbox",
    metadata,
    sa.Column("position", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
    sa.Column("update_id", sa.BigInteger, nullable=False),
    sa.Column("queue", sa.Text, nullable=False),
    sa.Column("lane", sa.Text),
    sa.Column("sender_id", sa.BigInteger, nullable=False),
    sa.Column("payload", sa.Text, nullable=False),
    sa.Column("over_limit", sa.Boolean, nullable=False),
    sa.Column("received_at", sa.Double, nullable=False),
    sa.Column("owner", sa.Text),
    sa.Column("held_until", sa.Double, nullable=False, server_default="0"),
    sa.Index("ix_inbox_lane", "lane", "position"),
    sqlite_autoincrement=True,
)


class Entry(NamedTuple):
    update_id: int
    queue: str
    lane: str | None  # None: in no order with any other
    sender_id: int
    payload: str  # the update's JSON
    over_limit: bool  # its sender gets a notice in place of an answer
    received_at: float


class Inbox:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._mine = inbox.c.owner == database.client
        # Built once: composing these takes longer than running them.
        self._note_seen = (
            database.insert(seen_updates)
            .on_conflict_do_nothing()
            .returning(seen_updates.c.update_id)
        )
        self._claim = _claim_statement(database.client)
        self._finish = inbox.delete().where(inbox.c.position == sa.bindparam("finished"))

    async def add(self, entries: Sequence[Entry]) -> list[Entry]:
        """Stores, and returns, those that were not received before."""
        unique = {entry.update_id: entry for entry in entries}
        numbers = [{"update_id": number, "seen_at": time.time()} for number in unique]
        async with self._database.transaction() as connection:
            unseen = set(await connection.scalars(self._note_seen, numbers))
            added = [entry for entry in unique.values() if entry.update_id in unseen]
            if added:
                await connection.execute(inbox.insert(), [entry._asdict() for entry in added])
        return added

    async def claim(self, queue: str, most: int) -> dict[int, Entry]:
        """The oldest updates that may start now, by their position."""
        now = time.time()
        values = {"wanted": queue, "most": most, "now": now, "until": now + LEASE_SECONDS}
        async with self._database.transaction() as connection:
            rows = await connection.execute(self._claim, values)
        return {position: Entry(*rest) for position, *rest in sorted(rows.all())}

    async def finish(self, position: int) -> None:
        async with self._database.transaction() as connection:
            await connection.execute(self._finish, {"finished": position})

    async def postpone(self, position: int, seconds: float) -> None:
        """Out of its lane, so that the rest of its chat can go ahead."""
        await self._change(
            inbox.c.position == position, lane=None, owner=None, held_until=time.time() + seconds
        )

    async def renew(self, positions: Collection[int]) -> None:
        held = self._mine & inbox.c.position.in_(positions)
        await self._change(held, held_until=time.time() + LEASE_SECONDS)

    async def release_own(self) -> None:
        await self._release(self._mine)

    async def release_expired(self) -> None:
        await self._release(inbox.c.held_until < time.time())

    async def release_abandoned(self) -> None:
        """At start: take back a dead process's claims without waiting for them to expire."""
        if self._database.is_sqlite:
            await self._release(sa.true())
        else:
            sessions = sa.table("pg_stat_activity", sa.column("application_name"))
            await self._release(~sa.exists().where(sessions.c.application_name == inbox.c.owner))

    async def count(self) -> int:
        async with self._database.transaction() as connection:
            return await connection.scalar(sa.select(sa.func.count()).select_from(inbox)) or 0

    async def senders_with(self, waiting: int) -> frozenset[int]:
        """Those who have at least so many updates here."""
        senders = sa.select(inbox.c.sender_id).group_by(inbox.c.sender_id)
        async with self._database.transaction() as connection:
            return frozenset(await connection.scalars(senders.having(sa.func.count() >= waiting)))

    async def expire(self) -> None:
        old = seen_updates.c.seen_at < time.time() - SEEN_SECONDS
        async with self._database.transaction() as connection:
            await connection.execute(seen_updates.delete().where(old))

    async def forget(self, sender_id: int, update_id: int) -> None:
        """Drop what the sender wrote before this update and is still unanswered."""
        this = sa.select(sa.func.max(inbox.c.position)).where(inbox.c.update_id == update_id)
        earlier = inbox.c.position < this.correlate(None).scalar_subquery()
        async with self._database.transaction() as connection:
            await connection.execute(inbox.delete().where(inbox.c.sender_id == sender_id, earlier))
        await self._database.scrub()

    async def _release(self, which: sa.ColumnElement[bool]) -> None:
        await self._change(inbox.c.owner.is_not(None) & which, owner=None, held_until=0)

    async def _change(self, which: sa.ColumnElement[bool], **values: object) -> None:
        async with self._database.transaction() as connection:
            await connection.execute(inbox.update().where(which).values(values))


def _claim_statement(owner: str) -> sa.Executable:
    this, other = inbox.alias("this"), inbox.alias("other")
    waits = sa.exists().where(other.c.lane == this.c.lane, other.c.position < this.c.position)
    ready = (
        sa.select(this.c.position)
        .where(this.c.queue == sa.bindparam("wanted"), this.c.owner.is_(None))
        .where(this.c.held_until <= sa.bindparam("now"), ~waits)
        .order_by(this.c.position)
        .limit(sa.bindparam("most"))
        .with_for_update(skip_locked=True, of=this)
    )
    return (
        inbox.update()
        .where(inbox.c.position.in_(ready))
        .values(owner=owner, held_until=sa.bindparam("until"))
        .returning(inbox.c.position, *(inbox.c[name] for name in Entry._fields))
    )
