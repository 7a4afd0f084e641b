"""What each amount is for: the start, the goal, a regular flow or a single one."""

from decimal import Decimal
from fractions import Fraction

from core.parsing.lexing.quantities import MILLION
from core.parsing.meaning.question import TIME_ROLES, Question, is_amount, is_formal
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Option, Piece, Role, UnclearError, rewritten

_LOANS = (Ask.LOAN, Ask.LOAN_INTEREST, Ask.REPAID)
_IN = (Role.PUT_IN, Role.ADDED, Role.SAVED, Role.EXTRA)
_HELD = (Role.START, Role.PUT_IN, Role.BORROWED)
_AIMED = (Role.GOAL, Role.WANTED)
_LEAST_BARE = 100  # a bare number below this is more likely a rate, a term or a count


def settle_millions(message: Message, stated: Ask | None) -> None:
    """18m is a million with a cue or where the term is given, and months where the start is."""
    timed = stated is Ask.TIME or any(
        piece.kind is Kind.DURATION or piece.role in TIME_ROLES for piece in message.pieces
    )
    unsure = [p for p in message.pieces if Form.MILLION_OR_MONTHS in p.form and is_amount(p)]
    for piece in unsure:
        months = piece.number / MILLION
        before = message.pieces[message.pieces.index(piece) - 1]
        others = [p for p in message.pieces if is_amount(p) and p not in unsure]
        started = any(not (p.frequency or p.sign) for p in others)
        as_term = before.text in ("for", "over", "in", "after") and piece.role in (
            None,
            Role.WANTED,
        )
        whole = months == int(months)
        if before.kind is Kind.DURATION and whole and months < 12 and piece.role is None and others:
            if not started:
                raise UnclearError(
                    Fault.UNCLEAR_M,
                    [piece],
                    rewritten(piece, f"{months:f} million", f"{months:f} months"),
                )
            before.years += Fraction(months) / 12
            piece.role = Role.SPENT
        elif timed or piece.sign or piece.frequency or (piece.role and not as_term):
            continue
        elif len(unsure) == 1 and (started or (as_term and others) or stated is Ask.FACTOR):
            piece.kind, piece.role, piece.years = Kind.DURATION, Role.TERM, Fraction(months) / 12
        else:
            options = rewritten(piece, f"{months:f} million 10y", f"{months:f} months")
            raise UnclearError(Fault.UNCLEAR_M, [piece], options)


def check_bare_numbers(message: Message, stated: Ask | None) -> None:
    """A bare number with no cue is an amount only where it cannot well be anything else."""
    amounts = [piece for piece in message.pieces if is_amount(piece)]
    bare = [
        p
        for p in amounts
        if p.kind is Kind.NUMBER
        and p.role in (None, Role.NOW, Role.PRICE)
        and not p.frequency
        and p.number
    ]
    priced = any(piece.currency for piece in amounts) and not message.terse
    strays = [
        piece
        for piece in bare
        if priced
        or message.beside(piece, 1) in {word.text for word in message.unknown_words()} - {""}
        and (piece.number < _LEAST_BARE or message.beside(piece, 1).endswith("s"))
        or (
            piece.number < _LEAST_BARE
            and any(
                p.number > piece.number
                and not (p.sign or p.frequency or p.role)
                or p.number >= 50 * piece.number
                and not message.terse
                for p in amounts
            )
        )
    ]
    if not strays:
        return
    has_rate = any(
        p.kind is Kind.PERCENT or p.role in (Role.RATE, Role.ASSET) for p in message.pieces
    )
    has_term = any(p.kind is Kind.DURATION or p.role in TIME_ROLES for p in message.pieces)
    units = ["%"] * (not has_rate and stated is not Ask.RATE) + ["y"] * (
        not has_term and stated is not Ask.TIME
    )
    if len(strays) > len(units):
        raise UnclearError(Fault.UNUSED_NUMBER, strays, [[(piece.span, "") for piece in strays]])
    options: list[Option] = [
        [
            (piece.span, _with_unit(piece.number, unit))
            for piece, unit in zip(strays, order, strict=False)
        ]
        for order in (units, units[::-1])
    ]
    if strays[0].number < 1:
        options[1] = [(strays[0].span, "{}%"), *options[0][1:]]  # type: ignore[index]
    raise UnclearError(Fault.UNCLEAR_RATE if "%" in units else Fault.UNUSED_NUMBER, strays, options)


def _with_unit(number: Decimal, unit: str) -> str:
    return f"{number * 100 if unit == '%' and number < 1 else number:f}{unit}"


def settle_amounts(question: Question) -> None:
    message, ask = question.message, question.ask
    for piece in message.pieces:
        if is_amount(piece) and piece.link and not piece.frequency:
            piece.sign = piece.sign or _direction_of_single(piece, question)
            piece.role = Role.SINGLE
    if ask in _LOANS or (question.debt and ask in (Ask.RATE, Ask.TIME, Ask.BORROWABLE)):
        _settle_loan(question)
        return
    _find_unmarked_flows(question)
    if ask in (Ask.TIME, Ask.RATE, Ask.GROWTH_RATE):
        _settle_two_ends(question)
    else:
        for lump in question.lumps:
            lump.role = _role_of_lump(lump, question)
    for flow in question.flows:
        if flow.role in (Role.GOAL, Role.EARNED, Role.INCOME, Role.PRICE):
            raise UnclearError(Fault.UNSUPPORTED, [flow])
        flow.sign = flow.sign or _direction(flow, question)
    for flow in question.flows:
        flow.role = Role.FLOW


def _direction_of_single(piece: Piece, question: Question) -> int:
    if piece.role in (Role.TAKEN_OUT, Role.PRICE):
        return -1
    if piece.role in (*_IN, None, Role.START) and question.ask is not Ask.START:
        return 1
    raise _in_or_out(piece)


def _in_or_out(piece: Piece) -> UnclearError:
    return UnclearError(Fault.UNCLEAR_AMOUNT, [piece], rewritten(piece, "+{}", "-{}"))


def _find_unmarked_flows(question: Question) -> None:
    """ "Start 10k, deposit 200": a second sum that is paid in or taken out is a regular one."""
    lumps, message = question.lumps, question.message
    held = [lump for lump in lumps if lump.role not in (*_AIMED, Role.EARNED)]
    moved = [lump for lump in held if lump.role in (*_IN, Role.TAKEN_OUT, Role.PAID)]
    rhythm = [piece for piece in question.rhythms if piece.role is Role.RHYTHM] or message.playing(
        Role.COUNT
    )
    if question.flows or not moved or question.ask in (Ask.DEPOSIT, Ask.WITHDRAWAL):
        return
    flow = moved[-1]
    if flow.role is Role.PAID and question.ask is Ask.RATE and not rhythm:
        return
    if len(held) == 1 and not rhythm and flow.role is not Role.TAKEN_OUT:
        return
    if question.ask in (Ask.TIME, Ask.RATE) and len(lumps) == 2 and flow is lumps[0] and not rhythm:
        return
    if not (message.terse or rhythm) or (
        flow is held[0] and len(held) > 1 and flow.role is Role.PUT_IN
    ):
        sign = "-" if flow.role is Role.TAKEN_OUT else "+"
        raise UnclearError(
            Fault.UNCLEAR_AMOUNT, [flow], rewritten(flow, sign + "{}/mo", sign + "{}/yr")
        )
    lumps.remove(flow)
    question.flows.append(flow)


def _role_of_lump(lump: Piece, question: Question) -> Role:
    ask, role = question.ask, lump.role
    alone = len(question.lumps) == 1
    others = [other.role for other in question.lumps if other is not lump]
    if role is Role.EARNED:
        return Role.EARNED
    if ask is Ask.START:
        looks_back = role is Role.START and alone and not question.flows and not question.message.terse
        if (
            role not in (*_HELD, Role.NOW)
            or looks_back
            or (role is Role.NOW and question.message.playing(Role.AGO, Role.YEAR))
        ):
            return Role.GOAL
    elif ask is Ask.REAL and alone and not question.flows:
        return Role.START
    elif ask is Ask.DEPOSIT:
        if role in (*_HELD, Role.NOW) and not (alone and role is Role.BORROWED):
            return Role.START
        if (
            role in (*_AIMED, Role.DOWN)
            or alone
            or any(other in (*_HELD, Role.NOW) for other in others)
        ):
            return Role.GOAL
        if role in (None, Role.SAVED) and any(other in _AIMED for other in others):
            return Role.START
    elif role is Role.GOAL or (role is Role.WANTED and not alone):
        if not alone or question.flows:
            return Role.GOAL
    elif role not in (Role.WANTED, Role.TAKEN_OUT) and (alone or role is not Role.RECEIVED):
        return Role.START
    raise UnclearError(Fault.UNCLEAR_AMOUNT, [lump], [Ask.BALANCE, Ask.START])


def _settle_two_ends(question: Question) -> None:
    """A start and a goal, for the time or the rate between them."""
    lumps, message = question.lumps, question.message
    if len(lumps) == 1:
        lump = lumps[0]
        saving = any(
            flow.sign > 0 or (not flow.sign and flow.role is not Role.TAKEN_OUT)
            for flow in question.flows
        )
        saving = (
            saving
            and not message.has("<run_out>")
            and not any(flow.role is Role.RECEIVED for flow in question.flows)
        )
        if lump.role is not Role.EARNED:
            aimed = lump.role in _AIMED or (saving and lump.role not in (*_HELD, Role.NOW))
            lump.role = Role.GOAL if aimed else Role.START
        return
    if len(lumps) != 2:
        for lump in lumps:
            lump.role = (
                Role.GOAL
                if lump.role in _AIMED
                else lump.role
                if lump.role is Role.EARNED
                else Role.START
            )
        return
    start, goal = sorted(lumps, key=lambda lump: _lateness(lump, question))
    if goal.role is Role.EARNED:
        start.role = Role.GOAL if start.role is Role.GOAL else Role.START
        return
    doubtful = (
        goal.role in (Role.RECEIVED, Role.PAID, Role.SAVED, None)
        and goal.number < start.number
        and not (message.terse and goal.role is None)
    )
    if (
        start.role in (*_AIMED, Role.EARNED)
        and not _dated(lumps, message)
        or goal.role in (Role.PUT_IN, Role.ADDED, Role.BORROWED, Role.TAKEN_OUT)
        or doubtful
    ):
        raise UnclearError(Fault.UNCLEAR_AMOUNT, lumps)
    start.role, goal.role = Role.START, Role.GOAL


def _dated(lumps: list[Piece], message: Message) -> bool:
    return len(message.playing(Role.YEAR)) == 2


def _lateness(lump: Piece, question: Question) -> tuple[Decimal, int]:
    """Sorts the start before the goal; in a tie, the order typed stands."""
    message = question.message
    years = message.playing(Role.YEAR)
    if len(years) == 2:
        return years[question.lumps.index(lump)].number, 0
    past = question.ask is not Ask.TIME and bool(years or message.playing(Role.AGO))
    words = {message.beside(lump, offset) for offset in (-3, -2, -1, 1)}
    if past and (lump.role is Role.NOW or words & {"now", "today"}) and "ago" not in words:
        return Decimal(1), 0
    if past and message.beside(lump, 2) == "ago":
        return Decimal(-1), 0
    ranks = {
        Role.EARNED: 2,
        Role.GOAL: 1,
        Role.WANTED: 1,
        Role.START: -1,
        Role.PUT_IN: -1,
        Role.BORROWED: -1,
    }
    paid_first = words & {"bought", "was", "paid"} and lump.role in (Role.PRICE, Role.PAID, None)
    return Decimal(ranks.get(lump.role, 0) if isinstance(lump.role, Role) else 0), -bool(
        paid_first and lump.role is not Role.PAID
    )


def _direction(flow: Piece, question: Question) -> int:
    message, ask = question.message, question.ask
    roles = {lump.role for lump in question.lumps}
    if flow.role in _IN and not (ask is Ask.START and Role.GOAL not in roles):
        return 1
    if flow.role is Role.TAKEN_OUT:
        return -1
    if ask is Ask.START:
        if Role.GOAL in roles and flow.role is not Role.RECEIVED and not message.terse:
            raise _in_or_out(flow)
        return 1 if Role.GOAL in roles and flow.role is not Role.RECEIVED else -1
    drawn = flow.role in (Role.RECEIVED, Role.WANTED)
    if ask is Ask.TIME and Role.GOAL not in roles and message.has("<run_out>"):
        return -1
    if (
        ask in (Ask.RATE, Ask.GROWTH_RATE)
        and drawn
        and roles == {Role.START}
        and message.has("<stream>")
    ):
        return -1
    words = {piece.text for piece in message.pieces}
    if (
        (drawn and Role.START in roles)
        or flow.role is Role.WANTED
        or (
            Role.START in roles
            and (
                words & {"left", "remain", "remains"}
                and "me" not in words
                or message.has("<run_out>")
            )
        )
    ):
        raise _in_or_out(flow)
    return 1


def _settle_loan(question: Question) -> None:
    message = question.message
    borrowed = any(lump.role is Role.BORROWED for lump in question.lumps)
    for lump in list(question.lumps):
        if lump.role in (Role.EXTRA, Role.DOWN):
            continue
        several = len(question.lumps) > 1
        if lump.role is Role.PAID and question.ask not in _LOANS and not question.flows:
            question.lumps.remove(lump)
            question.flows.append(lump)
        elif (
            several
            and lump.role is Role.PUT_IN
            and "deposit"
            in (message.beside(lump, 1), message.beside(lump, -1), message.beside(lump, -2))
        ):
            lump.role = Role.DOWN
        elif lump.role in (Role.EARNED, Role.ADDED, Role.PAID, Role.TAKEN_OUT) and several:
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [lump])
        else:
            lump.role = Role.START
    down = message.playing(Role.DOWN)
    prices = [lump for lump in question.lumps if lump.role is Role.START]
    if down and borrowed and not message.terse and is_formal(message) and len(prices) == 1:
        # "Borrows 200,000 after 20% down" names the loan, not the price.
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [*prices, *down])
    for flow in question.flows:
        extra = flow.role in (Role.EXTRA, Role.ADDED) or (flow.sign > 0 and question.ask in _LOANS)
        flow.role, flow.sign = (Role.EXTRA, 1) if extra else (Role.FLOW, -1)
