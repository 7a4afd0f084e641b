import asyncio

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import make_url, text

import bot.store.inbox
import bot.store.tables  # noqa: F401
from bot.settings import SetupError
from bot.store.database import metadata, open_database
from tests.standin.process import free_port, run_sql


async def version_at(url):
    async with open_database(url) as database, database.transaction() as connection:
        return await connection.scalar(text("SELECT version_num FROM alembic_version"))


async def test_migrations_build_the_schema_that_the_code_describes(database_url):
    async with open_database(database_url) as database, database.transaction() as connection:
        differences = await connection.run_sync(
            lambda plain: compare_metadata(MigrationContext.configure(plain), metadata)
        )
    assert differences == []


async def test_processes_may_migrate_at_once(database_url):
    assert len(set(await asyncio.gather(*(version_at(database_url) for _ in range(4))))) == 1


async def test_the_data_of_a_newer_release_is_left_alone(database_url):
    async with open_database(database_url) as database, database.transaction() as connection:
        await connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(SetupError, match="newer"):
        await version_at(database_url)


async def test_a_url_is_taken_as_hosts_write_it(postgres_url):
    options = {"sslmode": "prefer", "channel_binding": "prefer", "connect_timeout": "5"}
    url = make_url(postgres_url).set(drivername="postgres").update_query_dict(options)
    assert await version_at(url.render_as_string(hide_password=False))


async def test_a_new_file_gets_its_folder_and_is_private(tmp_path):
    file = tmp_path / "new folder" / "fvbot.db"
    await version_at(f"sqlite:///{file}")
    assert file.stat().st_mode & 0o077 == 0
    assert run_sql(f"sqlite:///{file}", "PRAGMA journal_mode") == [("wal",)]


@pytest.mark.parametrize(
    "url",
    [
        "fvbot.db",
        "mysql://ann:hush@127.0.0.1/fvbot",
        "sqlite://fvbot.db",
        "sqlite:///{folder}",
        "sqlite:///{folder}/notes.txt",
        "sqlite:///{folder}/notes.txt/fvbot.db",
        "postgresql://ann:hush@127.0.0.1:{port}/fvbot",
    ],
)
async def test_an_unusable_database_is_told_in_one_line(tmp_path, url):
    (tmp_path / "notes.txt").write_text("not a database " * 100)
    with pytest.raises(SetupError) as caught:
        await version_at(url.format(folder=tmp_path, port=free_port()))
    (line,) = str(caught.value).splitlines()
    assert "DATABASE_URL" in line and "hush" not in line
