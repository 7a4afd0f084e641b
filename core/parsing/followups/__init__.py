"""Messages that lean on an earlier one: they change its plan, or complete its question."""
