"""What is stored about people. Plans are canonical phrases, and times are Unix seconds."""

import sqlalchemy as sa

from bot.store.database import metadata

chat_settings = sa.Table(
    "chat_settings",
    metadata,
    sa.Column("chat_id", sa.BigInteger, primary_key=True, autoincrement=False),
    sa.Column("currency", sa.Text),
    sa.Column("number_format", sa.Text),
    sa.Column("dark", sa.Boolean, nullable=False, server_default=sa.false()),
)

saved_plans = sa.Table(
    "saved_plans",
    metadata,
    sa.Column("person_id", sa.BigInteger, primary_key=True),
    sa.Column("key", sa.Text, primary_key=True),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("phrase", sa.Text, nullable=False),
    sa.Column("saved_at", sa.Double, nullable=False),
)

# A row for each message of the bot's: see `bot.store.memory.Exchange`.
exchanges = sa.Table(
    "exchanges",
    metadata,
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
    sa.Index("ix_exchanges_question", "chat_id", "question_id"),
    sa.Index("ix_exchanges_last", "person_id", "chat_id", "topic", "position"),
)

# What did not fit into a button or a share link.
long_phrases = sa.Table(
    "long_phrases",
    metadata,
    sa.Column("token", sa.Text, primary_key=True),
    sa.Column("person_id", sa.BigInteger, nullable=False, index=True),
    sa.Column("phrase", sa.Text, nullable=False),
    sa.Column("used_at", sa.Double, nullable=False),
)
