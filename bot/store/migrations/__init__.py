"""Alembic's scripts. `Database.migrate` runs them at every start."""
