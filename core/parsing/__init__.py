"""Text to a request or a problem, and a request back to its phrase."""

from core.parsing.followups.amending import amend
from core.parsing.followups.completing import complete
from core.parsing.phrasing import canonical
from core.parsing.reader import parse

__all__ = ["amend", "canonical", "complete", "parse"]
