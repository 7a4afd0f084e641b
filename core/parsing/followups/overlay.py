"""New facts in the place of those that they restate."""

from dataclasses import replace

from core.parsing.message import Message
from core.parsing.outcome import Fault, Span
from core.parsing.phrasing import PER_PERIOD, number
from core.parsing.pieces import AT_END, Piece, Role, UnclearError, slot_of
from core.rates import Frequency

_STEPS = {
    **dict.fromkeys(("more", "another", "longer", "extra", "additional", "higher"), 1),
    **dict.fromkeys(("less", "fewer", "shorter", "lower"), -1),
}
_STEPPED = (Role.TERM, Role.FLOW, Role.START, Role.RATE)
_WHOLE_TEXT = Span(0, AT_END.end)


def overlaid(facts: list[Piece], changes: list[Piece], message: Message) -> list[Piece]:
    """What follows a "vs" or a "then" is added at the end."""
    added = next((at for at, p in enumerate(changes) if p.role in (Role.VERSUS, Role.THEN)), None)
    step = next((_STEPS[piece.text] for piece in message.pieces if piece.text in _STEPS), 0)
    for new in changes[:added]:
        if new.role is Role.COMPOUND and not any(fact.role is Role.SIMPLE for fact in facts):
            continue
        old = [fact for fact in facts if slot_of(fact) is slot_of(new) is not Role.SINGLE]
        facts = [fact for fact in facts if not (fact in old and fact.role is Role.COMPOUND)]
        old = [fact for fact in old if fact in facts]
        phased = slot_of(new) is Role.TERM and any(fact.role is Role.THEN for fact in facts)
        if phased or len({piece.value for piece in old}) > 1:
            raise UnclearError(Fault.UNCLEAR_SCOPE, [new])
        if old:
            facts = _restated(facts, old, _in_place_of(new, old[0], message, step))
        else:
            facts = _inserted(facts, new)
    return facts + (changes[added:] if added is not None else [])


def _in_place_of(new: Piece, was: Piece, message: Message, step: int) -> Piece:
    if new.role is Role.FLOW:
        new.frequency = new.frequency or was.frequency
        _check_addition(new, was, message, step)
    if not step or slot_of(new) not in _STEPPED or new.role is Role.END_AGE:
        return new
    size = (was.number if was.role is Role.FLOW else was.signed) + step * new.number
    if size < 0 and was.role is Role.FLOW:
        raise UnclearError(Fault.UNSUPPORTED, [new])
    sign = was.sign if was.role is Role.FLOW else -1 if size < 0 else 0
    years = was.years + step * new.years
    return replace(was, span=new.span, number=abs(size), sign=sign, years=years, asset=None)


def _check_addition(new: Piece, was: Piece, message: Message, step: int) -> None:
    """To a plan with a deposit, "add 100 a month" may mean 100 more, or 100 in all."""
    if step and (new.frequency is not was.frequency or (was.sign < 0 and new.sign > 0)):
        raise UnclearError(Fault.UNSUPPORTED, [new])
    adds = message.beside(new, -1) in ("add", "adding", "plus") and was.signed > 0
    if adds and not step and new.frequency and "instead" not in message.text.lower():
        typed = f"+{number(new.number)}{PER_PERIOD[new.frequency]}"
        options = [[(_WHOLE_TEXT, f"{typed} more")], [(_WHOLE_TEXT, typed)]]
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [new], options)


def _restated(facts: list[Piece], old: list[Piece], new: Piece) -> list[Piece]:
    outdated: set[Role] = set()
    if new.role is Role.RATE and new.frequency not in (None, Frequency.YEARLY):
        outdated = {Role.COMPOUNDING, Role.EFFECTIVE}
    elif new.role is Role.SIMPLE:
        outdated = {Role.EFFECTIVE}
    return [new if fact in old else fact for fact in facts if slot_of(fact) not in outdated]


def _inserted(facts: list[Piece], new: Piece) -> list[Piece]:
    """At the start of each side, which is its first phase."""
    result = [new]
    for fact in facts:
        once = new.role in (Role.TABLE, Role.FORMULA)
        result += [fact, new] if fact.role is Role.VERSUS and not once else [fact]
    return result
