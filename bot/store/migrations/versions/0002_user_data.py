"""Chats' settings, saved plans, answered messages and the phrases too long for a button."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "chat_settings",
        sa.Column("chat_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("currency", sa.Text),
        sa.Column("number_format", sa.Text),
        sa.Column("dark", sa.Boolean, nullable=False, server_default=sa.false()),
    )
    op.create_table(
        "saved_plans",
        sa.Column("person_id", sa.BigInteger, primary_key=True),
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("phrase", sa.Text, nullable=False),
        sa.Column("saved_at", sa.Double, nullable=False),
    )
    op.create_table(
        "exchanges",
        sa.Column("chat_id", sa.BigInteger, primary_key=True),
        sa.Column("answer_id", sa.BigInteger, primary_key=True),
        sa.Column("person_id", sa.BigInteger, nullable=False),
        sa.Column("topic", sa.BigInteger, nullable=False),
        sa.Column("position", sa.BigInteger, nullable=False),
        sa.Column("question_id", sa.BigInteger),
        sa.Column("fingerprint", sa.Text),
        sa.Column("has_media", sa.Boolean, nullable=False),
        sa.Column("before", sa.JSON, nullable=False),
        sa.Column("after", sa.JSON, nullable=False),
        sa.Column("used_at", sa.Double, nullable=False),
    )
    op.create_index("ix_exchanges_question", "exchanges", ["chat_id", "question_id"])
    op.create_index("ix_exchanges_last", "exchanges", ["person_id", "chat_id", "topic", "position"])
    op.create_table(
        "long_phrases",
        sa.Column("token", sa.Text, primary_key=True),
        sa.Column("person_id", sa.BigInteger, nullable=False, index=True),
        sa.Column("phrase", sa.Text, nullable=False),
        sa.Column("used_at", sa.Double, nullable=False),
    )
