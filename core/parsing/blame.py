"""The words that take a request past a limit."""

from collections.abc import Callable

from core.limits import MAX_AMOUNT, MAX_RATE, MIN_RATE, Refusal
from core.money import HUNDRED
from core.parsing.pieces import Piece, Role, slot_of


def _is_a_term(piece: Piece) -> bool:
    return slot_of(piece) is Role.TERM


def _is_an_impossible_rate(piece: Piece) -> bool:
    annual = piece.signed * (piece.frequency or 1)
    rated = piece.role in (Role.RATE, Role.INFLATION, Role.RAISE)
    return rated and not MIN_RATE < annual <= MAX_RATE


_AT_FAULT: dict[Refusal, Callable[[Piece], bool]] = {
    Refusal.AMOUNT_TOO_LARGE: lambda piece: piece.number > MAX_AMOUNT,
    Refusal.TERM_TOO_LONG: _is_a_term,
    Refusal.TERM_NOT_POSITIVE: _is_a_term,
    Refusal.LOAN_PARTIAL_PERIOD: _is_a_term,
    Refusal.RATE_OUT_OF_RANGE: _is_an_impossible_rate,
    Refusal.SHARE_OUT_OF_RANGE: lambda piece: (
        piece.role in (Role.FEE, Role.TAX) and not 0 <= piece.signed < HUNDRED
    ),
    Refusal.VOLATILITY_OUT_OF_RANGE: lambda piece: piece.role is Role.VOLATILITY,
    Refusal.FLOW_OUTSIDE_TERM: lambda piece: piece.role is Role.SINGLE,
}


def blamed(refusal: Refusal, facts: list[Piece]) -> list[Piece]:
    return list(filter(_AT_FAULT[refusal], facts)) if refusal in _AT_FAULT else []
