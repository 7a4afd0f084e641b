"""What each amount is for: the start, the goal, a regular flow or a single one."""

from decimal import Decimal

from core.parsing.meaning.givens import AIMED, HELD, PAID_IN
from core.parsing.meaning.question import Question
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Kind, Piece, Role, UnclearError, rewritten

LOANS = (Ask.LOAN, Ask.LOAN_INTEREST, Ask.REPAID)

_BETWEEN_TWO_ENDS = (Ask.TIME, Ask.RATE, Ask.GROWTH_RATE)
_LATENESS = {**dict.fromkeys(HELD, -1), **dict.fromkeys(AIMED, 1), Role.EARNED: 2}


def settle_amounts(question: Question) -> None:
    ask = question.ask
    for single in question.dated:
        single.sign, single.role = (
            single.sign or _direction_of_single(single, question),
            Role.SINGLE,
        )
    if ask in LOANS or (question.debt and ask in (Ask.RATE, Ask.TIME, Ask.BORROWABLE)):
        _settle_loan(question)
        return
    _find_unmarked_flow(question)
    lumps = question.lumps
    if ask in _BETWEEN_TWO_ENDS and len(lumps) == 2:
        _settle_two_ends(question)
    else:
        roles = [_role_of_lump(lump, question) for lump in lumps]
        if len(set(roles)) > len({lump.number for lump in lumps}) and not question.message.terse:
            raise UnclearError(Fault.UNCLEAR_AMOUNT, lumps)  # one sum, named twice?
        for lump, role in zip(lumps, roles, strict=True):
            lump.role = role
    for flow in question.flows:
        _check_is_regular(flow, question)
        priced = (
            flow.role is Role.PRICE
            and ask is not Ask.START
            and not question.message.has("<run_out>")
        )
        if priced or flow.role in (Role.GOAL, Role.EARNED, Role.INCOME):
            raise UnclearError(Fault.UNSUPPORTED, [flow])
        flow.sign, flow.role = flow.sign or _direction(flow, question), Role.FLOW


def _check_is_regular(flow: Piece, question: Question) -> None:
    """A sentence that names no rhythm may mean one payment, or yearly ones."""
    message = question.message
    said = flow.frequency or flow.sign or message.playing(Role.RHYTHM, Role.COMPOUNDING)
    if question.formal and not said and "sip" not in {piece.text for piece in message.pieces}:
        options = rewritten(flow, "{} a year", "{} a month")
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [flow], options)


def _in_or_out(piece: Piece) -> UnclearError:
    return UnclearError(Fault.UNCLEAR_AMOUNT, [piece], rewritten(piece, "+{}", "-{}"))


def _may_leave(piece: Piece, question: Question) -> bool:
    """A sum with no cue is paid in, unless a word near it may say otherwise."""
    message = question.message
    words = [word for word in message.clause_of(piece) if word.kind is Kind.WORD and not word.used]
    strange = not message.terse and any(word in message.unknown_words() for word in words)
    return piece.role is None and (strange or any(message.at(w, "<leaving>") for w in words))


def _direction_of_single(piece: Piece, question: Question) -> int:
    if piece.role in (Role.TAKEN_OUT, Role.PRICE):
        return -1
    if piece.role in (*PAID_IN, None, Role.START) and not _may_leave(piece, question):
        return 1
    raise _in_or_out(piece)


def _find_unmarked_flow(question: Question) -> None:
    """ "Start 10k, deposit 200": a second sum that is paid in or taken out is a regular one."""
    message, lumps = question.message, question.lumps
    held = [lump for lump in lumps if lump.role not in (*AIMED, Role.EARNED)]
    moved = [lump for lump in held if lump.role in (*PAID_IN, Role.TAKEN_OUT, Role.PAID)]
    if question.flows or not moved or question.ask in (Ask.DEPOSIT, Ask.WITHDRAWAL):
        return
    flow = moved[-1]
    if question.ask is Ask.START and len(lumps) == 1 and message.playing(Role.HORIZON):
        return
    if not message.playing(Role.RHYTHM, Role.COUNT):
        one_of_two_ends = question.ask in _BETWEEN_TWO_ENDS and len(lumps) == 2
        if flow.role is not Role.TAKEN_OUT and (len(held) == 1 or one_of_two_ends):
            return
        if not message.terse or (flow is held[0] and flow.role is Role.PUT_IN):
            sign = "-" if flow.role is Role.TAKEN_OUT else "+"
            options = rewritten(flow, sign + "{}/mo", sign + "{}/yr")
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [flow], options)
    lumps.remove(flow)
    question.flows.append(flow)


def _role_of_lump(lump: Piece, question: Question) -> Role:
    if lump.role is Role.EARNED:
        # "Simple interest: 500 at 4%" is a heading and a start.
        heading = question.ask is Ask.BALANCE and question.message.beside(lump, -1) == ":"
        return Role.START if heading and len(question.amounts) == 1 else Role.EARNED
    if question.follows and lump.role in (Role.START, *AIMED):
        return Role.START if lump.role is Role.START else Role.GOAL
    decide = {
        Ask.START: _when_the_start_is_asked,
        Ask.BORROWABLE: _when_the_start_is_asked,
        Ask.DEPOSIT: _when_the_deposit_is_asked,
        **dict.fromkeys(_BETWEEN_TWO_ENDS, _one_of_two_ends),
    }.get(question.ask, _when_the_end_is_asked)
    if role := decide(lump, question):
        return role
    raise UnclearError(Fault.UNCLEAR_AMOUNT, [lump], [Ask.BALANCE, Ask.START])


def _when_the_start_is_asked(lump: Piece, question: Question) -> Role | None:
    # "She now has 500. How much did she invest?"
    only_one = len(question.amounts) == 1 and not question.message.terse
    if lump.role in (Role.START, Role.NOW):
        past = question.looks_back or question.message.has("<formerly>")
        return Role.GOAL if past or (only_one and lump.role is Role.START) else None
    if lump.role is None and question.formal and not _is_placed_in_time(lump, question):
        return None  # it may be the interest
    if (
        question.stated is Ask.BORROWABLE
        and not question.message.has("<formerly>")
        and lump.role not in AIMED
    ):
        return None
    return None if lump.role in (Role.PUT_IN, Role.BORROWED, Role.INCOME) else Role.GOAL


def _is_placed_in_time(lump: Piece, question: Question) -> bool:
    message = question.message
    dated = any(piece.role is Role.HORIZON for piece in message.pieces)
    return (
        message.beside(lump, -1) not in ("is", "was", "be", "to")
        and dated
        or message.beside(lump, -1) in ("of", "a", "discount")
    )


def _when_the_deposit_is_asked(lump: Piece, question: Question) -> Role | None:
    others = [other.role for other in question.lumps if other is not lump]
    if lump.role in (*HELD, Role.NOW, Role.RECEIVED) and (
        others or lump.role not in (Role.BORROWED, Role.RECEIVED)
    ):
        return Role.START
    if lump.role in (*AIMED, Role.DOWN) or not others or set(others) & {*HELD, Role.NOW}:
        return Role.GOAL
    return Role.START if lump.role in (None, Role.SAVED) and set(others) & set(AIMED) else None


def _when_the_end_is_asked(lump: Piece, question: Question) -> Role | None:
    alone = len(question.lumps) == 1
    if len(question.amounts) == 1 and (question.only_inflation or question.ask is Ask.PRICE):
        return Role.START
    if lump.role is Role.GOAL or (lump.role is Role.WANTED and not alone):
        return Role.GOAL if len(question.amounts) > 1 else None
    doubtful = (Role.WANTED, Role.TAKEN_OUT, Role.ADDED, *(() if alone else (Role.RECEIVED,)))
    return None if lump.role in doubtful else Role.START


def _one_of_two_ends(lump: Piece, question: Question) -> Role:
    if lump.role in AIMED:
        return Role.GOAL
    message = question.message
    saving = (
        question.flows
        and not message.has("<run_out>")
        and not any(
            flow.sign < 0 or flow.role in (Role.TAKEN_OUT, Role.RECEIVED, Role.PAID)
            for flow in question.flows
        )
    )
    # With nothing else to end on, "saved 200 a month and have 61,000" names the end.
    if not saving or message.playing(Role.MULTIPLE):
        return Role.START
    after_saving = question.ask is not Ask.TIME and lump.span > question.flows[0].span
    return Role.GOAL if lump.role not in (*HELD, Role.NOW) or after_saving else Role.START


def _settle_two_ends(question: Question) -> None:
    """A start and a goal, for the time or the rate between them."""
    message = question.message
    start, goal = sorted(question.lumps, key=lambda lump: _lateness(lump, question))
    if goal.role is Role.EARNED:
        start.role = Role.GOAL if start.role is Role.GOAL else Role.START
        return
    # "Lent 5,000 and got 800": the second may be the interest.
    vague = goal.role in (Role.RECEIVED, Role.PAID, Role.SAVED) or not (goal.role or message.terse)
    crossed = start.role in AIMED or goal.role in (*PAID_IN, Role.BORROWED, Role.TAKEN_OUT)
    if not question.looks_back and (crossed or (vague and goal.number < start.number)):
        raise UnclearError(Fault.UNCLEAR_AMOUNT, question.lumps)
    start.role, goal.role = Role.START, Role.GOAL


def _lateness(lump: Piece, question: Question) -> tuple[Decimal | int, bool]:
    """Sorts the start before the goal; in a tie, the order typed stands."""
    message = question.message
    years = message.playing(Role.YEAR)
    if len(years) == 2:
        return years[question.lumps.index(lump)].number, False
    near = {message.beside(lump, offset) for offset in (-3, -2, -1, 1)}
    if question.looks_back and message.beside(lump, 2) == "ago":
        return -1, False
    if question.ask is not Ask.TIME and near & {"now", "today"} and "ago" not in near:
        later = question.looks_back or lump is question.lumps[1]
        return (1 if later else -1), True
    bought = lump.role in (Role.PRICE, None) and bool(near & {"bought", "purchased"})
    return _LATENESS.get(lump.role, 0) if isinstance(lump.role, Role) else 0, not bought


def _direction(flow: Piece, question: Question) -> int:
    message, ask = question.message, question.ask
    ends = {lump.role for lump in question.lumps}
    if ask in (Ask.START, Ask.BORROWABLE) and Role.GOAL not in ends:
        return -1
    if flow.role in PAID_IN:
        return 1
    drawn = flow.role in (Role.RECEIVED, Role.WANTED)
    if flow.role is Role.TAKEN_OUT or (ask is Ask.START and drawn):
        return -1
    if ends == {Role.START} and ask in _BETWEEN_TWO_ENDS:
        if message.has("<run_out>") or (
            message.has("<stream>") and (drawn or flow.role is Role.PAID)
        ):
            return -1
    shrinks = Role.START in ends and (
        drawn or message.has("<run_out>|<withdraw>") or _may_leave(flow, question)
    )
    if shrinks or flow.role is Role.WANTED or (ask is Ask.START and not message.terse):
        raise _in_or_out(flow)
    return 1


def _settle_loan(question: Question) -> None:
    message, lumps = question.message, question.lumps
    borrowed = question.has_lump(Role.BORROWED)
    for lump in [lump for lump in lumps if lump.role not in (Role.EXTRA, Role.DOWN)]:
        near = {message.beside(lump, offset) for offset in (-2, -1, 1)}
        if lump.role is Role.PAID and question.ask not in LOANS and not question.flows:
            question.flows.append(lump)
        elif len(lumps) > 1 and "deposit" in near:
            lump.role = Role.DOWN
        elif lump.role in (Role.EARNED, Role.INCOME) or (
            len(lumps) > 1 and lump.role in (Role.ADDED, Role.PAID)
        ):
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [lump])
        else:
            lump.role = Role.START
    down = message.playing(Role.DOWN)
    if down and borrowed and question.formal:
        # "Borrows 200,000 after 20% down" names the loan, not the price.
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [*lumps, *down])
    for flow in question.flows:
        extra = flow.role in (Role.EXTRA, Role.ADDED) or (flow.sign > 0 and question.ask in LOANS)
        flow.role, flow.sign = (Role.EXTRA, 1) if extra else (Role.FLOW, -1)
