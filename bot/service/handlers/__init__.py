"""Telegram's updates, translated for the conversation."""

from bot.service.handlers.addressing import ALLOWED_UPDATES, concerns_us
from bot.service.handlers.updates import Handlers

__all__ = ["ALLOWED_UPDATES", "Handlers", "concerns_us"]
