"""Which sums are regular or single flows, and whether each goes in or out."""

from core.parsing.meaning.givens import AIMED, PAID_IN
from core.parsing.meaning.question import Question
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Piece, Role, UnclearError, rewritten

_SOLVING = (Ask.TIME, Ask.RATE, Ask.GROWTH_RATE)


def _in_or_out(piece: Piece) -> UnclearError:
    return UnclearError(Fault.UNCLEAR_AMOUNT, [piece], rewritten(piece, "+{}", "-{}"))


def _how_often(piece: Piece) -> UnclearError:
    sign = "" if piece.sign else "-" if piece.role is Role.TAKEN_OUT else "+"
    options = rewritten(piece, sign + "{}/mo", sign + "{}/yr")
    return UnclearError(Fault.UNCLEAR_AMOUNT, [piece], options)


def find_unmarked_flow(question: Question) -> None:
    """In "start 10k, deposit 200", the second sum is a regular one."""
    message, lumps = question.message, question.lumps
    held = [lump for lump in lumps if lump.role not in (*AIMED, Role.EARNED)]
    moved = [lump for lump in held if lump.role in (*PAID_IN, Role.TAKEN_OUT, Role.PAID)]
    if question.flows or not moved or question.ask in (Ask.DEPOSIT, Ask.WITHDRAWAL):
        return
    flow = moved[-1]
    if question.ask is Ask.START and len(lumps) == 1 and message.playing(Role.HORIZON):
        return
    labelled = message.terse and any(message.at(p, "<instalment>") for p in message.before(flow))
    if not (labelled or message.playing(Role.RHYTHM, Role.COUNT)):
        one_of_two_ends = question.ask in _SOLVING and len(lumps) == 2
        if flow.role is not Role.TAKEN_OUT and (len(held) == 1 or one_of_two_ends):
            return
        joined = message.beside(flow, -1) in ("plus", "another", "a", "further", "additional")
        if not message.terse or joined or (flow is held[0] and flow.role is Role.PUT_IN):
            raise _how_often(flow)
    lumps.remove(flow)
    question.flows.append(flow)


def settle_singles(question: Question) -> None:
    for single in question.dated:
        if not single.sign:
            loose = question.message.loose_words(single) if single.role is None else []
            unsure = not all(question.message.at(word, "<windfall>") for word in loose)
            if single.role in (Role.TAKEN_OUT, Role.PRICE):
                single.sign = -1
            elif unsure or single.role not in (*PAID_IN, None, Role.START):
                raise _in_or_out(single)
        single.sign, single.role = single.sign or 1, Role.SINGLE


def settle_flows(question: Question) -> None:
    """Once the lumps have their roles."""
    message = question.message
    for flow in question.flows:
        _check_is_regular(flow, question)
        spent = question.ask is Ask.START or message.has("<run_out>")
        if flow.role in (Role.GOAL, Role.EARNED, Role.INCOME, *(() if spent else (Role.PRICE,))):
            raise UnclearError(Fault.UNSUPPORTED, [flow])
        later = any(then.span < flow.span for then in message.playing(Role.THEN))
        on_top = flow.role is Role.EXTRA or message.beside(flow, -1) in ("another", "additional")
        if later and on_top and flow is not question.flows[0]:
            raise UnclearError(Fault.UNCLEAR_SCOPE, [flow])
    signs = [flow.sign or _direction(flow, question) for flow in question.flows]
    for flow, sign in zip(question.flows, signs, strict=True):
        flow.sign, flow.role = sign, Role.FLOW


def _check_is_regular(flow: Piece, question: Question) -> None:
    """With no rhythm named, a sum may be paid once, and a textbook's annuity yearly."""
    message = question.message
    if flow.frequency or message.playing(Role.RHYTHM):
        return
    if any(message.at(word, "<once>") for word in message.after(flow)[:2]):
        raise _how_often(flow)
    bookish = question.formal or message.says("annuity")
    if bookish and not (flow.sign or message.playing(Role.COMPOUNDING) or message.says("sip")):
        raise _how_often(flow)


def _direction(flow: Piece, question: Question) -> int:
    message, ask = question.message, question.ask
    ends = {lump.role for lump in question.lumps}
    if ask in (Ask.START, Ask.BORROWABLE) and Role.GOAL not in ends:
        if len({other.role in PAID_IN for other in question.flows}) > 1:
            raise _in_or_out(flow)
        return -1
    drawn = flow.role in (Role.RECEIVED, Role.WANTED)
    if flow.role is Role.TAKEN_OUT and message.has("<put_it>"):
        raise _in_or_out(flow)  # taken from elsewhere, to be invested
    if flow.role is Role.TAKEN_OUT or (ask is Ask.START and drawn):
        return -1
    if flow.role in PAID_IN or (ask in _SOLVING and ends == {Role.GOAL}):
        return 1
    paying = drawn or flow.role is Role.PAID
    drains = message.has("<run_out>") or (paying and message.has("<stream>"))
    if drains and ends == {Role.START} and ask in _SOLVING:
        return -1
    funded = Role.START in ends or flow is not question.flows[0]
    hinted = message.has("<run_out>|<withdraw>|<retired>") or message.loose_words(flow)
    labelled = flow.role is Role.PAID and message.terse and message.has("<instalment>")
    if (funded and (drawn or hinted)) or (ask is Ask.START and not message.terse):
        raise _in_or_out(flow)
    if flow.role in (Role.WANTED, Role.PAID) and not (labelled or message.has("<saving>")):
        raise _in_or_out(flow)
    return 1
