"""Facts that are taken off one by one, so that any left over show."""

from collections.abc import Iterable
from decimal import Decimal

from core.parsing.outcome import Fault
from core.parsing.pieces import AT_END, Option, Piece, Role, UnclearError

# Said twice, one of these is two sums, even if they are equal.
_ADDING_UP = (Role.START, Role.FLOW, Role.EXTRA, Role.DOWN, Role.FEE, Role.TAX)


class Sheet:
    def __init__(self, pieces: Iterable[Piece]) -> None:
        self.pieces = list(pieces)

    def has(self, *roles: Role) -> bool:
        return any(piece.role in roles for piece in self.pieces)

    def take_all(self, *roles: Role) -> list[Piece]:
        taken = [piece for piece in self.pieces if piece.role in roles]
        self.pieces = [piece for piece in self.pieces if piece.role not in roles]
        return taken

    def take(self, *roles: Role) -> Piece | None:
        taken = self.take_all(*roles)
        if len({piece.value for piece in taken}) > 1 or (len(taken) > 1 and roles[0] in _ADDING_UP):
            raise given_twice(taken)
        return taken[0] if taken else None

    def number(self, role: Role) -> Decimal | None:
        piece = self.take(role)
        return piece.signed if piece else None

    def split(self, role: Role) -> list["Sheet"]:
        """Hands all its facts on to the parts."""
        parts = [Sheet(())]
        for piece in self.pieces:
            if piece.role is role:
                parts.append(Sheet(()))
            else:
                parts[-1].pieces.append(piece)
        self.pieces = []
        return parts

    def check_empty(self) -> None:
        if self.pieces:
            raise UnclearError(
                Fault.DOES_NOT_APPLY, self.pieces, [[(p.span, "") for p in self.pieces]]
            )


def given_twice(pieces: list[Piece]) -> UnclearError:
    first, last = pieces[0], pieces[-1]
    options: list[Option] = [
        [(p.span, "") for p in pieces if p is not kept] for kept in (first, last)
    ]
    if last.role is Role.START:
        options[1:] = [[(last.span, "+{}" if last.number < first.number else "goal {}")]]
        options.reverse()
    elif last.role is Role.RATE:
        options.insert(0, [(piece.span, "vs {}") for piece in pieces[1:]])
    return UnclearError(Fault.GIVEN_TWICE, pieces, options)


_EXAMPLES = {
    Fault.MISSING_AMOUNT: "start 10000",
    Fault.MISSING_GOAL: "goal 100000",
    Fault.MISSING_PAYMENT: "payment 500",
    Fault.MISSING_RATE: "6%",
    Fault.MISSING_INFLATION: "inflation 3%",
    Fault.MISSING_TERM: "10y",
    Fault.MISSING_CASH_FLOWS: "-1000 400 400 400",
}


def require_given(**given: object) -> None:
    """Asks for all that is missing at once. Each name is that of a MISSING fault."""
    absent = {Fault[f"MISSING_{name.upper()}"] for name, value in given.items() if not value}
    missing = [fault for fault in _EXAMPLES if fault in absent]
    if missing:
        filled = [(AT_END, ", " + " ".join(_EXAMPLES[fault] for fault in missing))]
        reason = missing[0] if len(missing) == 1 else Fault.MISSING_ALL
        raise UnclearError(reason, options=[filled], missing=missing)
