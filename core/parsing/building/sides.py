"""The sides of a "vs", each completed with what the others say for all."""

from core.parsing.outcome import Fault
from core.parsing.pieces import Form, Piece, Role, UnclearError, slot_of

Side = list[Piece]

_MONEY = {Role.START, Role.FLOW}
_OF_A_PHASE = {Role.RATE, Role.TERM, Role.FLOW, Role.THEN}


def _slots(*sides: Side) -> set[Role]:
    return {slot_of(piece) for side in sides for piece in side}


def is_whole(side: Side) -> bool:
    slots = _slots(side)
    return {Role.RATE, Role.TERM} <= slots and bool(slots & _MONEY)


def completed(sides: list[Side]) -> list[Side]:
    first, *others = sides
    partial = [side for side in others if not is_whole(side)]
    if Role.THEN in _slots(*sides) and _slots(*partial) & _OF_A_PHASE:
        raise UnclearError(Fault.UNCLEAR_SCOPE, [piece for side in partial for piece in side])
    trailing = _trailing(sides)
    rivals = _are_rivals(sides) and not is_whole(first)
    whole = [first + trailing]
    for side in others:
        lent = [] if is_whole(side) and is_whole(first) else _lent(first, side, rivals)
        whole.append(side + lent + ([] if side is sides[-1] else trailing))
    return whole


def _are_rivals(sides: list[Side]) -> bool:
    """In "10k vs 100 a month" the sides are two ways to put money in, and share neither."""
    earlier, opening = _slots(*sides[:-1]), slot_of(sides[-1][0])
    return opening in _MONEY - earlier and bool(earlier & _MONEY)


def _trailing(sides: list[Side]) -> Side:
    """What ends the last side and holds for all: the "20y" of "6% vs 8% 20y"."""
    last, earlier = sides[-1], _slots(*sides[:-1])
    varied = _slots(last) & earlier
    own = {Role.DELAY, *((Role.COMPOUNDING, Role.EFFECTIVE) if Role.RATE in varied else ())}
    trailing = [piece for piece in last[1:] if slot_of(piece) not in earlier | own]
    if not is_whole(sides[0]):
        return trailing
    if is_whole(last):
        return []
    shared = [piece for piece in trailing if piece.role in (Role.INFLATION, Role.GOAL)]
    unsure = [piece for piece in trailing if varied and piece not in shared]
    if _are_rivals(sides) and Form.SIGNED not in last[0].form:
        unsure = last[:1]  # in place of the first side's money, or on top of it?
    if unsure:
        raise UnclearError(Fault.UNCLEAR_SCOPE, unsure, [[(piece.span, "") for piece in unsure]])
    return shared


def _lent(first: Side, side: Side, rivals: bool) -> Side:
    withheld = _slots(side) | ({*_MONEY, Role.RAISE, Role.BEGIN} if rivals else set())
    if Role.RATE in withheld:
        withheld.add(Role.EFFECTIVE)
        # "6% simple vs 6%" can differ in nothing else.
        if len({piece.value for piece in first + side if piece.role is Role.RATE}) == 1:
            first = [piece for piece in first if piece.role is not Role.SIMPLE]
    return [piece for piece in first if slot_of(piece) not in withheld]
