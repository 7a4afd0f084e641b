"""Text to a request or a problem, and a request back to its phrase."""

from core.parsing.followups import amend, complete
from core.parsing.phrasing import canonical
from core.parsing.reader import parse

__all__ = ["amend", "canonical", "complete", "parse"]
