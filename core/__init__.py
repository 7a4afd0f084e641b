"""Text to request, request to result. Pure functions: no Telegram, no drawing, no I/O."""
