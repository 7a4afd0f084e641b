"""A bracketed root finder that knows nothing of finance."""

from collections.abc import Callable, Sequence
from decimal import Context, Decimal

Function = Callable[[Decimal], Decimal]

_TOLERANCE = Decimal("1e-40")
# Coarser than the tolerance, so that a root with few digits comes out with just those.
_SNAP = Context(prec=36)
_MAX_ROUNDS = 200


def first_root(function: Function, probes: Sequence[Decimal]) -> Decimal | None:
    """The root between the first two neighbouring probes at which the sign differs."""
    previous: tuple[Decimal, Decimal] | None = None
    for x in probes:
        y = function(x)
        if not y:
            return x
        if previous and (previous[1] < 0) != (y < 0):
            return _ridders(function, *sorted((previous, (x, y))))
        previous = x, y
    return None


def _ridders(
    function: Function, left: tuple[Decimal, Decimal], right: tuple[Decimal, Decimal]
) -> Decimal:
    """Ridders' method: it fits an exponential, and at worst halves the bracket each round."""
    (low, at_low), (high, at_high) = left, right
    for _ in range(_MAX_ROUNDS):
        if high - low <= 4 * _TOLERANCE * max(abs(low), abs(high)):
            break
        middle = (low + high) / 2
        at_middle = function(middle)
        shift = (middle - low) * at_middle / (at_middle * at_middle - at_low * at_high).sqrt()
        guess = middle - shift if at_low < 0 else middle + shift
        # Kept off the ends, so that a guess that has converged closes the bracket from behind.
        guess = min(max(guess, low + _TOLERANCE * abs(low)), high - _TOLERANCE * abs(high))
        for x, y in ((middle, at_middle), (guess, function(guess))):
            if not y:
                return _SNAP.plus(x)
            if low < x < high and (y < 0) == (at_low < 0):
                low, at_low = x, y
            elif low < x < high:
                high, at_high = x, y
    return _SNAP.plus((low + high) / 2)
