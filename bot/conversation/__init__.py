"""Follow-ups, open questions and taps, shared by Telegram and the terminal."""
