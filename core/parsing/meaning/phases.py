"""Leaves a THEN between phases and nowhere else, also where "then" was not said."""

from fractions import Fraction

from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import PARTS, Kind, Piece, Role, UnclearError, rewritten

_SLOTS: dict[object, str] = {Role.RATE: "rate", Role.FLOW: "flow", Role.TERM: "term"}
_SLOTS |= dict.fromkeys(PARTS, "term")
_ENDS = (*PARTS, Role.TERM, Role.HORIZON, Role.END_AGE)


def mark_phases(facts: list[Piece], message: Message) -> list[Piece]:
    _mark_whole_term(facts)
    facts = _split(_paired(facts))
    _check_last_term(facts, message)
    later = [p for p in facts if p.role is Role.NEXT_PART and p.kind is not Kind.DURATION]
    if later and not any(fact.role is Role.THEN for fact in facts):
        raise UnclearError(Fault.UNSUPPORTED, later)  # "the interest in the third year"
    return unparted(facts)


def unparted(facts: list[Piece]) -> list[Piece]:
    for fact in facts:
        fact.role = Role.TERM if fact.role in PARTS else fact.role
    return facts


def _check_last_term(facts: list[Piece], message: Message) -> None:
    """In "for 10 years then stop, 7%, 30 years", the 30 may well include the 10."""
    last = next((fact for fact in reversed(facts) if fact.role is Role.TERM), None)
    then = next((fact for fact in reversed(facts) if fact.role is Role.THEN), None)
    if not (last and then and last.span > then.span and last in message.pieces):
        return
    if message.beside(last, -1) == "," and not message.commanded:
        raise UnclearError(Fault.UNCLEAR_SCOPE, [last], rewritten(last, "after {}", "for {}"))


def _then(at: Piece) -> Piece:
    return Piece(Kind.WORD, "then", at.span, role=Role.THEN)


def _mark_whole_term(facts: list[Piece]) -> None:
    """In "for 5 years, at 4% for the first 2", the 5 years span all phases."""
    first = next((f for f in facts if f.role in (Role.FIRST_PART, Role.SUCCESSIVE)), None)
    if first:
        for fact in facts if first.role is Role.SUCCESSIVE else facts[: facts.index(first)]:
            fact.role = Role.HORIZON if fact.role is Role.TERM else fact.role


def _paired(facts: list[Piece]) -> list[Piece]:
    """In "4%, 5% and 6% for successive years", each rate has a year, or the part in its turn."""
    rates = [fact for fact in facts if fact.role is Role.RATE]
    words = [fact for fact in facts if fact.role is Role.SUCCESSIVE]
    if not words:
        return facts
    parts = [fact for fact in facts if fact.role in PARTS]
    parts = parts or [
        Piece(Kind.DURATION, "", r.span, years=Fraction(1), role=Role.TERM) for r in rates
    ]
    if len(rates) < 2 or len(parts) != len(rates):
        raise UnclearError(Fault.UNSUPPORTED, words)
    rest = [fact for fact in facts if fact not in (*rates, *parts, *words)]
    pairs = [each for pair in zip(rates, parts, strict=True) for each in (_then(pair[0]), *pair)]
    return rest + pairs[1:]


def _split(facts: list[Piece]) -> list[Piece]:
    parted = any(fact.role in PARTS for fact in facts)
    result: list[Piece] = []
    filled: set[str] = set()
    for at, fact in enumerate(facts):
        slot = _SLOTS.get(fact.role)
        if fact.role is Role.THEN:
            later = {_SLOTS.get(f.role) for f in facts[at:]}
            goes_on = later & {"flow", *filled} or any(
                f.role in (*_ENDS, Role.STOP) and f.role is not Role.HORIZON for f in facts[at:]
            )

            if goes_on and filled & {"term", "end"}:
                result.append(fact)
                filled = set()
            continue
        stops = fact.role is Role.STOP and "flow" in filled
        stops = stops and any(later.role in _ENDS for later in facts[at:])
        if "term" in filled and (stops or (parted and slot in filled)):
            result.append(_then(fact))
            filled = set()
        if fact.role is Role.VERSUS:
            filled = set()
        elif slot:
            filled.add(slot)
        elif fact.role is Role.END_AGE or (fact.role is Role.HORIZON and fact.kind is Kind.NUMBER):
            filled.add("end")
        result.append(fact)
    return result
