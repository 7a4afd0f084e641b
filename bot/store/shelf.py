"""Each person's saved plans."""

import time
from typing import NamedTuple

import sqlalchemy as sa

from bot.store.database import Database
from bot.store.tables import saved_plans

MAX_SAVED_PLANS = 50


class SavedPlan(NamedTuple):
    key: str  # a digest of the name, short enough for a button
    name: str
    phrase: str


class Shelf:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def plans(self, person_id: int) -> list[SavedPlan]:
        """The newest first."""
        query = sa.select(*saved_plans.c[SavedPlan._fields]).filter_by(person_id=person_id)
        async with self._database.transaction() as connection:
            rows = await connection.execute(query.order_by(saved_plans.c.saved_at.desc()))
        return [SavedPlan(*row) for row in rows]

    async def put(self, person_id: int, plan: SavedPlan, instead_of: str | None = None) -> bool:
        """Replaces the plan with the same key, and `instead_of`. False if there is no room."""
        own = saved_plans.c.person_id == person_id
        replaced = saved_plans.c.key.in_([plan.key, instead_of or plan.key])
        row = {"person_id": person_id, "saved_at": time.time(), **plan._asdict()}
        async with self._database.transaction() as connection:
            others = await connection.execute(sa.select(sa.func.count()).where(own, ~replaced))
            if others.scalar_one() >= MAX_SAVED_PLANS:
                return False
            await connection.execute(saved_plans.delete().where(own, replaced))
            await connection.execute(saved_plans.insert(), row)
        return True

    async def remove(self, person_id: int, key: str) -> None:
        async with self._database.transaction() as connection:
            await connection.execute(saved_plans.delete().filter_by(person_id=person_id, key=key))
