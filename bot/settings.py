"""What the operator sets, in the environment or in `.env`."""

import os
import re
from typing import Literal, Self
from urllib.parse import urlsplit

from platformdirs import user_data_path
from pydantic import Field, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

TELEGRAM = "https://api.telegram.org"
WEBHOOK_PORT = 8080


class SetupError(Exception):
    """The bot cannot start. The message is one line for the operator, and holds no secret."""


def _default_database() -> str:
    return f"sqlite:///{user_data_path('fvbot', appauthor=False) / 'fvbot.db'}"


def _default_workers() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 4)


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_file=".env",
        env_file_encoding="utf-8-sig",
        env_ignore_empty=True,
        extra="ignore",
        str_strip_whitespace=True,
        hide_input_in_errors=True,
        frozen=True,
    )

    telegram_bot_token: SecretStr | None = None
    telegram_api_url: str = TELEGRAM
    database_url: str = Field(default_factory=_default_database, repr=False)
    webhook_url: str | None = None
    webhook_secret: SecretStr | None = None
    listen_host: str = "127.0.0.1"
    port: int | None = Field(None, ge=1, le=65535)
    metrics_token: SecretStr | None = None
    chart_workers: int = Field(default_factory=_default_workers, ge=1, le=64)
    chart_chat_id: int | None = None
    log_level: Literal["DEBUG", "INFO", "WARNING", "ERROR", "CRITICAL"] = "INFO"

    @property
    def token(self) -> str:
        """Checked on use, since the terminal needs none."""
        if self.telegram_bot_token is None:
            raise SetupError(
                "TELEGRAM_BOT_TOKEN is not set. Get a token from @BotFather with /newbot, "
                "and put it in the environment or in .env."
            )
        token = self.telegram_bot_token.get_secret_value().strip()
        if not re.fullmatch(r"[0-9]+:[A-Za-z0-9_-]+", token):
            raise SetupError(
                "TELEGRAM_BOT_TOKEN is not a bot token, which looks like 123456:ABC-DEF. "
                "Copy the whole of it from @BotFather."
            )
        return token

    @property
    def listen_port(self) -> int | None:
        return self.port or (WEBHOOK_PORT if self.webhook_url else None)

    @field_validator("log_level", mode="before")
    @classmethod
    def _in_capitals(cls, level: str) -> str:
        return level.upper()

    @field_validator("telegram_api_url", "webhook_url")
    @classmethod
    def _is_address(cls, url: str | None) -> str | None:
        if url is not None:
            parts = urlsplit(url)
            if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0:
                raise ValueError("must be an address such as https://example.com")
        return url

    @model_validator(mode="after")
    def _webhook_is_safe(self) -> Self:
        if self.webhook_url is None:
            return self
        secret = self.webhook_secret.get_secret_value() if self.webhook_secret else ""
        if not re.fullmatch(r"[A-Za-z0-9_-]{1,256}", secret):
            raise ValueError("WEBHOOK_URL needs WEBHOOK_SECRET: 1 to 256 letters, digits, _ and -")
        if urlsplit(self.webhook_url).scheme == "http" and self.telegram_api_url == TELEGRAM:
            raise ValueError("WEBHOOK_URL must start with https://, unless TELEGRAM_API_URL is set")
        return self


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        first = error.errors()[0]
        name = "".join(f"{part}: ".upper() for part in first["loc"])
        raise SetupError(f"{name}{first['msg'].removeprefix('Value error, ')}.") from None
    except (OSError, UnicodeError):
        raise SetupError(".env cannot be read. It must be a readable UTF-8 text file.") from None
