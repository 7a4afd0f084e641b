"""Uneven yearly flows: their worth today and at the end, and the rates that make it zero."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from core.calc.projection import bounded
from core.calc.roots import first_root
from core.limits import MAX_RATE
from core.money import HUNDRED, ONE, ZERO
from core.requests import Headline, InternalRate, NetPresentValue
from core.results import CashFlowResult

_LEAST_GROWTH = Decimal("1e-8")
_MOST_GROWTH = ONE + MAX_RATE / HUNDRED


def net_present_value(request: NetPresentValue) -> CashFlowResult:
    result = _valued(request, _internal_rates(request.flows), request.rate.growth())
    asked = result.future_value if request.headline is Headline.TOTAL else result.npv
    return result.but(value=asked)


def internal_rate(request: InternalRate) -> CashFlowResult:
    rates = _internal_rates(request.flows)
    if not rates:
        return CashFlowResult(
            request=request, value=None, rates=(), npv=None, future_value=None, discounted=()
        )
    nearest = min(rates, key=abs)
    return _valued(request, rates, ONE + nearest / HUNDRED).but(value=nearest)


def _valued(
    request: NetPresentValue | InternalRate, rates: tuple[Decimal, ...], growth: Decimal
) -> CashFlowResult:
    discounted = tuple(bounded(flow / growth**year) for year, flow in enumerate(request.flows))
    at_root = isinstance(request, InternalRate)
    return CashFlowResult(
        request=request,
        value=None,
        rates=rates,
        npv=ZERO if at_root else sum(discounted, ZERO),
        future_value=ZERO if at_root else bounded(_at_end(request.flows, growth)),
        discounted=discounted,
    )


def _at_end(flows: Sequence[Decimal], growth: Decimal) -> Decimal:
    total = ZERO
    for flow in flows:
        total = total * growth + flow
    return total


def _internal_rates(flows: Sequence[Decimal]) -> tuple[Decimal, ...]:
    """The future value is a polynomial in growth, with at most one root between two turns."""
    signs = [flow > ZERO for flow in flows if flow]
    changes = sum(a != b for a, b in pairwise(signs))
    if not changes:
        return ()
    turns = _turning_points(flows) if changes > 1 else []
    sizes = [abs(flow) for flow in flows]
    roots = [g for g in turns if abs(_at_end(flows, g)) < _at_end(sizes, g) * Decimal("1e-26")]
    for bracket in pairwise(sorted({_LEAST_GROWTH, ONE, *turns, _MOST_GROWTH})):
        root = first_root(lambda growth: _at_end(flows, growth), bracket)
        if root is not None and all(abs(root - other) > Decimal("1e-7") for other in roots):
            roots.append(root)
    return tuple(sorted({round((root - ONE) * HUNDRED, 28) for root in roots}))


def _turning_points(flows: Sequence[Decimal]) -> list[Decimal]:
    import numpy as np  # slow to load, and few questions need it

    zeros = np.roots(np.polyder([float(flow) for flow in flows]))
    turns = {Decimal(f"{zero.real:.14g}") for zero in zeros if abs(zero.imag) < 1e-4}
    return [turn for turn in turns if _LEAST_GROWTH < turn < _MOST_GROWTH]
