"""What a rule is."""

from typing import NamedTuple

from core.parsing.pieces import Ask, Piece, Role


class Rule(NamedTuple):
    name: str
    role: Role | Ask | None  # None: the rule only links two pieces
    patterns: tuple[str, ...]
    when: str | None  # what the message must hold somewhere
    unless: str | None
    beside: tuple[Role, ...]  # one of which some piece must have already
    once: bool  # it stands back if some piece has its role already
    fresh: bool  # it takes only a word that no rule has used

    def may_read(self, piece: Piece) -> bool:
        """A word that asks for a figure is no cue for one that is given."""
        return not isinstance(piece.role, Ask) or self.role in (Role.TWIST, Role.SPENT)

    def may_take(self, piece: Piece) -> bool:
        if self.role is None:
            return piece.link is None and piece.role is None
        # A second cue for the same role is accounted for too.
        free = piece.role is None or (piece.role is self.role and piece.is_quantity)
        return free and not (self.fresh and piece.used)


def rule(
    name: str,
    role: Role | Ask | None,
    *patterns: str,
    when: str | None = None,
    unless: str | None = None,
    beside: tuple[Role, ...] = (),
    once: bool = False,
    fresh: bool = False,
) -> Rule:
    return Rule(name, role, patterns, when, unless, beside, once, fresh)


class Label(NamedTuple):
    """A word that names the quantity on either side of it: "fee 1%", "1% fee"."""

    words: str
    quantity: str
    role: Role
    larger: bool | None = None  # whether, of two that it could name, it is likely the larger
