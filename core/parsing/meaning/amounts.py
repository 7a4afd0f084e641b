"""What each amount is for: the start, the goal, or a flow."""

from decimal import Decimal

from core.parsing.meaning import flows
from core.parsing.meaning.debts import LOANS, settle_loan
from core.parsing.meaning.givens import AIMED, HELD, PAID_IN
from core.parsing.meaning.question import Question
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Piece, Role, UnclearError

_BETWEEN_TWO_ENDS = (Ask.TIME, Ask.RATE, Ask.GROWTH_RATE)
_YIELDING = frozenset(["yield", "generate", "give", "fetch", "produce", "him", "her", "provide"])
_LATENESS: dict[object, int] = dict.fromkeys(HELD, -1) | dict.fromkeys(AIMED, 1) | {Role.EARNED: 2}


def settle_amounts(question: Question) -> None:
    ask, lumps = question.ask, question.lumps
    for lump in question.message.playing(Role.LOST):
        lump.role, lump.sign = Role.EARNED, -1
    flows.settle_singles(question)
    if ask in LOANS or (question.debt and ask in (Ask.RATE, Ask.TIME, Ask.BORROWABLE)):
        settle_loan(question, ask)
        return
    flows.find_unmarked_flow(question)
    if ask in _BETWEEN_TWO_ENDS and len(lumps) == 2:
        _settle_two_ends(question)
    else:
        roles = [_role_of(lump, question) for lump in lumps]
        if len(set(roles)) > len({lump.number for lump in lumps}) and not question.message.terse:
            raise UnclearError(Fault.UNCLEAR_AMOUNT, lumps)  # one sum, named twice?
        for lump, role in zip(lumps, roles, strict=True):
            lump.role = role
    flows.settle_flows(question)


def _role_of(lump: Piece, question: Question) -> Role:
    if lump.role is Role.EARNED and question.ask is not Ask.PRICE:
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
    message = question.message
    past = question.looks_back or message.has("<formerly>")
    if lump.role in (Role.START, Role.NOW):
        # "She now has 500. How much did she invest?"
        only_one = len(question.amounts) == 1 and not message.terse
        return Role.GOAL if past or (only_one and lump.role is Role.START) else None
    if (
        lump.role is None
        and question.formal
        and message.beside(lump, -1) not in ("of", "a", "discount")
    ):
        # After "is", it may be the interest.
        dated = (question.looks_back or message.playing(Role.HORIZON)) and not message.at(
            message.next_to(lump, -1) or lump, "<is>"
        )
        return Role.GOAL if dated else None
    # "What sum will yield 840 at simple interest?" means the interest as often as not.
    verb = {word.text.removesuffix("s") for word in message.before(lump)[:2]}
    yields = (
        (verb & _YIELDING or ("return" in verb and message.playing(Role.SIMPLE)))
        and question.formal
        and not message.playing(Role.COMPOUNDING, Role.CONTINUOUS)
    )
    if yields or lump.role is Role.ADDED or "by" in verb:
        return None
    if question.stated is Ask.BORROWABLE and not past and lump.role not in AIMED:
        return None
    return None if lump.role in (Role.PUT_IN, Role.BORROWED, Role.INCOME) else Role.GOAL


def _when_the_deposit_is_asked(lump: Piece, question: Question) -> Role | None:
    others = {other.role for other in question.lumps if other is not lump}
    # "Retire with 1m in 30 years", "a house deposit of 25k in 3 years"
    aimed_at = question.message.has("<retiring>|<property>") and question.is_due_later(lump)
    if lump.role in (Role.START, Role.PUT_IN, Role.NOW) and (others or not aimed_at):
        return Role.START
    if lump.role in (*AIMED, Role.DOWN) or not others or others & {*HELD, Role.NOW}:
        return Role.GOAL
    at_hand = lump.role in (None, Role.SAVED, Role.RECEIVED)
    return Role.START if at_hand and others & {*AIMED, Role.DOWN} else None


def _when_the_end_is_asked(lump: Piece, question: Question) -> Role | None:
    message, alone = question.message, len(question.lumps) == 1
    if len(question.amounts) == 1 and (question.only_inflation or question.ask is Ask.PRICE):
        return Role.START
    if lump.role is Role.GOAL or (lump.role is Role.WANTED and not alone):
        return Role.GOAL if len(question.amounts) > 1 else None
    in_a_later_phase = any(
        term.span < then.span < lump.span
        for then in message.playing(Role.THEN)
        for term in message.playing(None, Role.TERM, Role.FIRST_PART)
        if term.years
    )
    if (
        in_a_later_phase
        and lump.role is not Role.START
        and message.beside(lump, -1) != "on"
        and not message.playing(Role.VERSUS)
    ):
        return None
    doubtful = (Role.WANTED, Role.TAKEN_OUT, Role.ADDED, *(() if alone else (Role.RECEIVED,)))
    return None if lump.role in doubtful else Role.START


def _one_of_two_ends(lump: Piece, question: Question) -> Role | None:
    message = question.message
    if lump.role in AIMED:
        return Role.GOAL
    paid_first = any(flow.role is Role.PAID and flow.span < lump.span for flow in question.flows)
    if lump.role is Role.RECEIVED and paid_first:
        return Role.GOAL
    drawn = (Role.TAKEN_OUT, Role.RECEIVED, Role.PAID)
    draining = any(flow.sign < 0 for flow in question.flows) or question.has_flow(*drawn)
    if not question.flows or draining or message.has("<run_out>") or message.playing(Role.MULTIPLE):
        return Role.START
    if lump.role in (*HELD, Role.NOW):
        # "Saved 200 a month and have 61,000" names the end.
        after_saving = question.ask is not Ask.TIME and lump.span > question.flows[0].span
        return Role.GOAL if after_saving else Role.START
    if question.formal and lump.span < question.flows[0].span and question.ask is not Ask.TIME:
        return None  # "A robot costs 20,000 and saves 6,000 a year"
    return None if message.loose_words(lump) and not question.has_flow(*PAID_IN) else Role.GOAL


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
    falls = message.has("<fall>|<shrunk>") or message.beside(goal, -1) in (
        "to",
        "worth",
        "at",
        "for",
    )
    waited_for = question.ask is Ask.TIME and goal.role not in AIMED
    vague = vague or ((question.formal or waited_for) and not falls)
    crossed = crossed or (
        goal.role is Role.WANTED and goal.number < start.number and not start.role
    )
    paid_for = start.role is Role.PAID and goal.role is None
    # Only their order tells the two apart, and one may be the interest.
    uncued = question.formal and not (start.role or goal.role or falls)
    doubtful = crossed or paid_for or uncued or (vague and goal.number < start.number)
    if not question.looks_back and (doubtful or _has_a_loose_word(start, goal, question)):
        raise UnclearError(Fault.UNCLEAR_AMOUNT, question.lumps)
    start.role, goal.role = Role.START, Role.GOAL


def _has_a_loose_word(start: Piece, goal: Piece, question: Question) -> bool:
    """As in "20k short": a word right beside a sum that has no cue."""
    message = question.message
    return not question.formal and any(
        word in (message.next_to(lump, -1), message.next_to(lump, 1))
        for lump in (start, goal)
        if lump.role is None
        for word in message.loose_words(lump)
    )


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
        first, second = question.lumps
        later = question.looks_back or (lump is second and not question.is_due_later(first))
        return (1 if later else -1), True
    if lump.role is Role.NOW and question.ask is Ask.TIME:
        return -1, False
    bought = lump.role in (Role.PRICE, None) and bool(near & {"bought", "purchased"})
    return _LATENESS.get(lump.role, 0), not bought
