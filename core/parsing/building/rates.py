"""A rate with its compounding, from the facts of one phase."""

from dataclasses import dataclass

from core.money import EXACT, ZERO
from core.parsing.building.sheet import Sheet, given_twice
from core.parsing.outcome import Fault
from core.parsing.pieces import Form, Piece, Role, UnclearError
from core.rates import Accrual, Compounding, Frequency, Rate

_ACCRUALS = {Role.SIMPLE: Accrual.SIMPLE, Role.CONTINUOUS: Accrual.CONTINUOUS}


@dataclass
class TypedRate:
    piece: Piece | None
    compounding: Compounding | None
    effective: bool

    @property
    def known(self) -> bool:
        return self.piece is not None and Form.BLANK not in self.piece.form

    def rate(self, default: Compounding) -> Rate:
        piece = self.piece
        compounding = self.compounding or default
        if piece is None:
            return Rate(percent=ZERO, compounding=compounding, effective=self.effective)
        return Rate(
            percent=EXACT.multiply(piece.signed, int(piece.frequency or 1)),
            compounding=compounding,
            effective=self.effective or piece.asset is not None,
            asset=piece.asset,
        )


def take_rate(sheet: Sheet) -> TypedRate:
    piece = sheet.take(Role.RATE)
    words = sheet.take_all(Role.COMPOUNDING, *_ACCRUALS)
    stated: set[Compounding] = {word.frequency or _ACCRUALS[Role(word.role)] for word in words}
    compound = sheet.take_all(Role.COMPOUND)
    if len(stated) > 1 or (compound and Accrual.SIMPLE in stated):
        raise given_twice(words + compound)
    compounding = stated.pop() if stated else None
    effective = sheet.take_all(Role.EFFECTIVE)
    if piece and piece.link and piece.frequency is not Frequency.YEARLY:
        if compounding not in (None, Accrual.SIMPLE, piece.frequency):
            raise UnclearError(
                Fault.UNCLEAR_FREQUENCY,
                [piece.link, *words],
                [[(p.span, "")] for p in (*words, piece.link)],
            )
        compounding, effective = compounding or piece.frequency, []
    if effective and compounding is Accrual.SIMPLE:
        raise UnclearError(Fault.DOES_NOT_APPLY, [*effective, *words])
    return TypedRate(piece, compounding, bool(effective))
