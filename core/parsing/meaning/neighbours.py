"""What a quantity takes from the one beside it."""

from core.parsing.lexing.quantities import exact
from core.parsing.meaning.givens import Givens
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Form, Kind, Piece, Role, UnclearError, joined, rewritten

_SHARED = (Role.FEE, Role.TAX, Role.INFLATION, Role.GROWTH)
_ALIKE = 10  # sums within this factor are of one sort


def settle_neighbours(message: Message) -> None:
    for mark in reversed(message.playing(Role.VERSUS)):
        left, right = message.next_to(mark, -1), message.next_to(mark, 1)
        if left and right:
            left = next((piece for piece in message.pieces if piece.link is left), left)
            _share_forwards(left, right, message)
            _share_backwards(left, right)
    givens = Givens(message)
    for flow in givens.flows:
        _check_what_precedes(flow, message)
        _pass_on_a_field_name(flow, givens)


def _share_forwards(left: Piece, right: Piece, message: Message) -> None:
    """As in "fee 0.1% vs 1%" and "sip 5000 vs 8000"."""
    if right.role or right.link:
        return
    if left.kind is right.kind and left.role in _SHARED:
        right.role = left.role
    regular = left.is_money and (left.frequency or left.sign or left.role is Role.FLOW)
    alike = right.is_money and right.number < _ALIKE * left.number
    rated = any(p.kind is Kind.PERCENT or p.role is Role.ASSET for p in message.after(right)[:1])
    if regular and alike and not (rated and message.commanded):
        right.role, right.sign = left.role, right.sign or left.sign
        right.take_link(left)


def _share_backwards(left: Piece, right: Piece) -> None:
    """In "20 vs 30 years" and "200 vs 300 a month", the unit is said once for both."""
    if not left.is_money or left.link or left.sign or left.number >= _ALIKE * right.number:
        return
    if right.is_money:
        left.take_link(right)
    elif left.kind is Kind.NUMBER and right.kind in (Kind.DURATION, Kind.PERCENT):
        left.kind, left.role = right.kind, right.role
        left.years = exact(left.number) * right.years / exact(right.number)
        left.take_link(right)


def _check_what_precedes(flow: Piece, message: Message) -> None:
    before, further = message.next_to(flow, -1), message.next_to(flow, -2)
    if before is None:
        return
    if before.is_money and Form.SPELLED in before.form & flow.form:
        raise UnclearError(Fault.UNCLEAR_NUMBER, [joined(before, flow)])  # "two fifty"
    # One dash standing free may be a minus; several part a list.
    dashes = [piece for piece in message.pieces if piece.text == "-"]
    if dashes == [before] and further and further.is_quantity:
        both = joined(before, flow)
        options = rewritten(both, f"-{flow.number:f}", f"+{flow.number:f}")
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [both], options)


def _pass_on_a_field_name(flow: Piece, givens: Givens) -> None:
    """In "initial 5000 monthly 200" the frequency labels the second sum."""
    between, after = (givens.message.next_to(flow, offset) for offset in (1, 2))
    if not (between and after and between is flow.link and after in givens.lumps):
        return
    before = givens.message.next_to(flow, -1)
    names_it = Form.PER not in between.form or (before and givens.message.at(before, "<start>"))
    if after.number < flow.number and names_it and not (flow.sign or after.role):
        after.take_link(flow)
        flow.unlink()
