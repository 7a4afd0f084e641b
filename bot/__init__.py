"""Replies, charts, conversations and the two doors to them: Telegram and the terminal."""
