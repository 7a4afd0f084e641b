"""Logging that cannot hold the token or anything that a user wrote.

An exception's text can quote either, so only its type and its frames are written.
"""

import logging
import re
import traceback
from typing import Any

from sqlalchemy.exc import DBAPIError
from telegram.error import TelegramError

from bot.settings import Settings

_QUOTATION = re.compile(r"""(\s*["`:]|\s').*""", re.DOTALL)


def configure(settings: Settings) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Formatter(settings.token.partition(":")[2]))
    # Libraries quote requests and rows at their lower levels, so LOG_LEVEL is the bot's alone.
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(settings.log_level)
    logging.getLogger("telegram").setLevel(logging.CRITICAL + 1)


def describe(error: BaseException) -> str:
    """The error's type, and as much of its text as is known to quote no message."""
    name = type(error).__name__
    if isinstance(error, TelegramError):
        return f"{name}: {_QUOTATION.sub('', error.message)}"
    if isinstance(error, DBAPIError):
        code = getattr(error.orig, "sqlite_errorname", None) or getattr(error.orig, "sqlstate", "")
        return f"{name} {code or ''}".strip()
    if isinstance(error, OSError) and error.strerror:
        return f"{name}: {error.strerror}"
    return name


class _Formatter(logging.Formatter):
    def __init__(self, secret: str) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")
        self._secret = secret

    def format(self, record: logging.LogRecord) -> str:
        if record.name == "asyncio":  # its later lines show tasks with their results
            record.msg, record.args = record.getMessage().partition("\n")[0], ()
        return super().format(record).replace(self._secret, "[token]")

    def formatException(self, exc_info: Any) -> str:
        parts: list[str] = []
        error: BaseException | None = exc_info[1]
        while error is not None and len(parts) < 5:
            parts.append("".join(traceback.format_tb(error.__traceback__)) + describe(error))
            error = error.__cause__
        return "\ncaused by\n".join(parts)
