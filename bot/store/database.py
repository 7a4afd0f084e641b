"""The connection to SQLite or PostgreSQL, with its schema brought up to date."""

import secrets
import sqlite3
from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager, asynccontextmanager, closing, suppress
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, AsyncAdaptedQueuePool, Connection, MetaData, Table, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from bot.settings import SetupError

metadata = MetaData()

_MIGRATION_LOCK = 0x6676626F74  # "fvbot"
_BAD_URL = "DATABASE_URL must look like sqlite:///file or postgresql://user:password@host/name."
# libpq options that hosts add and asyncpg lacks: it would send them on as server settings.
_LIBPQ_ONLY = ("channel_binding", "connect_timeout", "gssencmode", "pgbouncer")


class Database:
    def __init__(self, url: str) -> None:
        """Does not connect yet."""
        try:
            parsed = make_url(url)
        except (ArgumentError, ValueError):
            raise SetupError(_BAD_URL) from None
        if parsed.get_backend_name() not in ("sqlite", "postgres", "postgresql"):
            raise SetupError(_BAD_URL)
        self.is_sqlite = parsed.get_backend_name() == "sqlite"
        self.client = f"fvbot-{secrets.token_hex(6)}"  # this process, as others see it
        self._engine = _sqlite(parsed) if self.is_sqlite else _postgresql(parsed, self.client)

    def transaction(self) -> AbstractAsyncContextManager[AsyncConnection]:
        """SQLite has a single connection, so transactions must be short and never nested."""
        return self._engine.begin()

    def insert(self, table: Table) -> sqlite.Insert | postgresql.Insert:
        """An INSERT that takes `on_conflict_do_update` and `on_conflict_do_nothing`."""
        return sqlite.insert(table) if self.is_sqlite else postgresql.insert(table)

    async def migrate(self) -> None:
        """All or nothing, and one process at a time."""
        lock = f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
        try:
            async with self.transaction() as connection:
                await connection.exec_driver_sql("BEGIN IMMEDIATE" if self.is_sqlite else lock)
                await connection.run_sync(_upgrade)
        except CommandError:
            raise SetupError("DATABASE_URL holds the data of a newer fvbot. Upgrade.") from None
        except Exception as error:  # asyncpg's errors on connecting share no base with the rest
            cause = error.orig if isinstance(error, DBAPIError) else error
            reason = str(cause).partition("\n")[0] or type(cause).__name__
            raise SetupError(f"cannot use the database at DATABASE_URL: {reason}") from error

    async def scrub(self) -> None:
        """Empty SQLite's journal, where copies of deleted rows linger."""
        if self.is_sqlite:
            async with self.transaction() as connection:
                # Waiting for an outside reader, such as a backup, would hold up every chat.
                await connection.exec_driver_sql("PRAGMA busy_timeout=0")
                try:
                    await connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
                finally:
                    await connection.exec_driver_sql("PRAGMA busy_timeout=5000")

    async def close(self) -> None:
        await self._engine.dispose()


@asynccontextmanager
async def open_database(url: str) -> AsyncIterator[Database]:
    database = Database(url)
    try:
        await database.migrate()
        yield database
    finally:
        await database.close()


def _upgrade(connection: Connection) -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "bot.store:migrations")
    command.upgrade(config, "head")


def _sqlite(url: URL) -> AsyncEngine:
    if url.host:
        raise SetupError(_BAD_URL)
    if url.database and url.database != ":memory:":
        file = Path(url.database).expanduser()
        url = url.set(database=str(file))
        _prepare(file)
    engine = create_async_engine(
        url.set(drivername="sqlite+aiosqlite"),
        poolclass=AsyncAdaptedQueuePool,
        pool_size=1,
        max_overflow=0,
        hide_parameters=True,
    )

    @event.listens_for(engine.sync_engine, "connect")
    def configure(connection: Any, _: object) -> None:
        cursor = connection.cursor()
        for pragma in ("synchronous=FULL", "secure_delete=ON", "foreign_keys=ON"):
            cursor.execute(f"PRAGMA {pragma}")
        cursor.close()

    return engine


def _prepare(file: Path) -> None:
    """Private to its owner, and in WAL mode, which the file then keeps."""
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        if not file.exists():
            file.touch(mode=0o600)
        # Where two processes switch a new file at once, SQLite fails one without waiting.
        with closing(sqlite3.connect(file)) as connection, suppress(sqlite3.OperationalError):
            connection.execute("PRAGMA journal_mode=WAL")
    except (OSError, sqlite3.Error) as error:
        raise SetupError(f"cannot use {file} for DATABASE_URL: {error}.") from None


def _postgresql(url: URL, client: str) -> AsyncEngine:
    try:
        import asyncpg
    except ImportError:
        raise SetupError(
            "PostgreSQL needs the postgres extra: pip install '.[postgres]' in fvbot's folder."
        ) from None
    # asyncpg reads sslmode and the certificate options from a URL as libpq does.
    plain = url.set(drivername="postgresql").difference_update_query(_LIBPQ_ONLY)
    dsn = plain.render_as_string(hide_password=False)
    return create_async_engine(
        "postgresql+asyncpg://",
        async_creator=lambda: asyncpg.connect(
            dsn, timeout=10, command_timeout=30, server_settings={"application_name": client}
        ),
        pool_size=5,
        max_overflow=0,
        hide_parameters=True,
    )
