"""Messages that change the last plan, or complete an open question."""

from dataclasses import replace

from core.parsing.building.comparisons import slot_of
from core.parsing.meaning import audit
from core.parsing.meaning.facts import Facts, facts_of
from core.parsing.meaning.asked import stated_ask
from core.parsing.meaning.givens import is_amount
from core.parsing.message import Message
from core.parsing.outcome import Fault, Hints, Problem, Reading
from core.parsing.phrasing import PER_PERIOD, canonical, number
from core.parsing.pieces import AT_END, Ask, Form, Kind, Piece, Role, UnclearError
from core.parsing.reader import parse, read, understand
from core.requests import Request, View

_CHANGE_WORDS = frozenset(
    [
        "instead",
        "actually",
        "rather",
        "make",
        "change",
        "switch",
        "try",
        "use",
        "set",
        "also",
        "too",
        "again",
        "same",
        "about",
        "if",
        "and",
        "but",
        "now",
        "with",
        "without",
        "no",
    ]
)
_SUBJECTS = {
    "inflation": Role.INFLATION,
    "fee": Role.FEE,
    "fees": Role.FEE,
    "tax": Role.TAX,
    "taxes": Role.TAX,
    "raise": Role.RAISE,
    "goal": Role.GOAL,
    "deposits": Role.FLOW,
    "deposit": Role.FLOW,
    "withdrawals": Role.FLOW,
    "extra": Role.EXTRA,
}
_GOES_WITH = {Role.TAX: Role.TAX_AT_END, Role.GOAL: Role.REAL_GOAL}
# The fact that a new question asks for, and so drops from the plan.
_ASKED_FOR = {
    Ask.TIME: Role.TERM,
    Ask.RATE: Role.RATE,
    Ask.DEPOSIT: Role.FLOW,
    Ask.START: Role.START,
}
_ABOUT_A_PLAN = (Ask.BALANCE, Ask.INTEREST, Ask.REAL, Ask.RISK, Ask.COMPARISON)
_ANSWERS = {
    Fault.MISSING_AMOUNT: "start {}",
    Fault.MISSING_GOAL: "goal {}",
    Fault.MISSING_PAYMENT: "payment {}",
    Fault.MISSING_RATE: "{}%",
    Fault.MISSING_INFLATION: "inflation {}%",
    Fault.MISSING_TERM: "{} years",
}


def complete(question: str, answer: str, hints: Hints | None = None) -> str:
    """The open question with its answer put in, or the answer alone if it is a new question."""
    hints = hints or Hints()
    problem = parse(question, hints)
    if (
        not isinstance(problem, Problem)
        or not problem.missing
        or isinstance(parse(answer, hints), Reading)
    ):
        return answer
    try:
        message = Message(answer, hints)
    except UnclearError:
        return f"{question}, {answer}"
    quantities = [piece for piece in message.pieces if piece.is_quantity]
    if _opens_afresh(message) or not (quantities or message.playing(Role.ASSET)):
        return answer
    wanted = problem.missing[0]
    if len(quantities) == 1 and quantities[0].role is None and wanted in _ANSWERS:
        piece = quantities[0]
        typed = answer[piece.span.start : piece.span.end]
        percent = wanted in (Fault.MISSING_RATE, Fault.MISSING_INFLATION)
        if piece.kind is Kind.PERCENT and wanted is Fault.MISSING_INFLATION:
            answer = f"inflation {typed}"
        elif piece.kind is Kind.NUMBER and not (percent and 0 < piece.number < 1):
            far = wanted is Fault.MISSING_TERM and piece.number > 1900
            answer = f"until {typed}" if far else _ANSWERS[wanted].format(typed)
        elif (
            piece.kind is Kind.AMOUNT
            and not piece.sign
            and not percent
            and wanted is not Fault.MISSING_TERM
        ):
            answer = _ANSWERS[wanted].format(typed)
    return f"{question.rstrip()}{'' if question.rstrip()[-1:] in '.?!' else ','} {answer}"


def _opens_afresh(message: Message) -> bool:
    """A command, or a question with a sum of its own, is no change to the last one."""
    pieces = message.pieces
    if not pieces or message.text.lower().lstrip().startswith(
        ("what if", "what about", "how about", "and ")
    ):
        return False
    amounts = [
        piece for piece in pieces if is_amount(piece) and piece.role not in (Role.GOAL, Role.WANTED)
    ]
    quantities = [
        piece for piece in pieces if piece.is_quantity and piece.kind is not Kind.FREQUENCY
    ]
    commanded = (
        message.at(pieces[0], "<command>")
        and pieces[0].text not in ("vs", "compare", "risk", "real")
        and not pieces[0].used
    )
    asked = any(isinstance(piece.role, Ask) for piece in pieces)
    return commanded or (
        bool(amounts)
        and len(quantities) > 1
        and (asked or pieces[0].text in ("loan", "risk", "compare", "real"))
    )


def amend(request: Request, text: str, hints: Hints | None = None) -> Reading | Problem:
    """The request as the message changes it. A whole question is read on its own."""
    hints = hints or Hints()
    alone = parse(text, hints)
    if isinstance(alone, Reading):
        return alone
    phrase = canonical(request.model_copy(update={"view": View.ANSWER}))

    def changed(message: Message, ask: Ask | None) -> Facts:
        base = understand(Message(phrase, hints), None)
        for piece in base.pieces:
            piece.span = AT_END  # none of it stands in the message
        return _changed(base, message, ask)

    try:
        if _opens_afresh(Message(text, hints)):
            return alone
    except UnclearError:
        pass  # the same fault comes back below, with suggestions that change the plan
    return read(text, hints, changed)


def _changed(base: Facts, message: Message, ask: Ask | None) -> Facts:
    audit.check_spelling(message)
    words = {piece.text for piece in message.pieces}
    more = bool(words & {"more", "another", "longer", "extra", "additional"})
    less = bool(words & {"less", "fewer", "shorter", "earlier"})
    dropped = _dropped(message)
    for piece in message.pieces:
        piece.used |= piece.text in _CHANGE_WORDS - {"no", "without"} or piece.text in (
            "more",
            "another",
            "less",
            "fewer",
            "of",
        )
    stated = ask or stated_ask(message)
    if message.unknown_words() and (
        stated is None or not any(p.is_quantity for p in message.pieces)
    ):
        audit.check_is_question(message, None)
        raise UnclearError(Fault.UNKNOWN_WORD, message.unknown_words())
    if message.pieces[:1] and message.pieces[0].text in ("vs", "versus"):
        message.pieces[0].role, message.pieces[0].used = Role.VERSUS, True
    _lone_sum(base, message)
    new_ask = _new_ask(base, message, stated)
    change = facts_of(message, new_ask, follows=base)
    if not (change.pieces or dropped or stated):
        raise UnclearError(Fault.NOT_A_QUESTION)
    if change.ask is not base.ask:
        dropped.add(_ASKED_FOR.get(change.ask, Role.SPENT))
    pieces = [piece for piece in base.pieces if slot_of(piece) not in dropped]
    if change.ask is not base.ask:
        pieces = [piece for piece in pieces if Form.BLANK not in piece.form]
    added = next(
        (at for at, p in enumerate(change.pieces) if p.role in (Role.VERSUS, Role.THEN)),
        len(change.pieces),
    )
    for piece in change.pieces[:added]:
        pieces = _put(piece, pieces, message, more - less)
    if change.currency and base.currency not in (None, change.currency):
        raise UnclearError(Fault.TWO_CURRENCIES, [p for p in change.pieces if p.currency])
    return replace(
        base,
        ask=change.ask,
        pieces=pieces + change.pieces[added:],
        currency=change.currency or base.currency,
        assumed=change.assumed,
    )


def _dropped(message: Message) -> set[Role]:
    """As in "without the fee" and "no deposits"."""
    words = message.text.lower().replace(",", " ").replace("?", " ").replace(".", " ").split()
    dropped = set()
    for at, word in enumerate(words):
        if word in _SUBJECTS and {"no", "without", "remove", "drop", "ignore"} & set(
            words[max(at - 2, 0) : at]
        ):
            dropped |= {_SUBJECTS[word], _GOES_WITH.get(_SUBJECTS[word], Role.SPENT)}
    for piece in message.pieces if dropped else ():
        if piece.text in (*_SUBJECTS, "no", "without", "remove", "drop", "ignore"):
            piece.used, piece.role = True, None
    return dropped | ({Role.RAISE, Role.BEGIN} if Role.FLOW in dropped else set())


def _lone_sum(base: Facts, message: Message) -> None:
    """A sum with no cue replaces the plan's only sum; of several, it could be any."""
    sums = [p for p in base.pieces if p.role in (Role.START, Role.GOAL, Role.FLOW) and p.number]
    for piece in message.playing(None):
        if not piece.is_money or piece.link or piece.sign:
            continue
        if piece.kind is Kind.NUMBER and piece.number < 100:
            raise UnclearError(
                Fault.UNCLEAR_RATE, [piece], [[(piece.span, "{}" + unit)] for unit in ("%", "y")]
            )
        lumps = [each for each in sums if each.role is not Role.FLOW]
        if len(lumps) == 1 and (len(sums) == 1 or piece.number * 4 >= lumps[0].number):
            piece.role = lumps[0].role
        elif len(sums) == 1:
            piece.sign = sums[0].sign
        elif sums:
            cues = {Role.START: "start {}", Role.GOAL: "goal {}", Role.FLOW: "+{}"}
            raise UnclearError(
                Fault.UNCLEAR_AMOUNT,
                [piece],
                [[(piece.span, cues[Role(each.role)])] for each in sums],
            )


def _new_ask(base: Facts, message: Message, stated: Ask | None) -> Ask:
    if message.playing(Role.REAL) and base.ask in _ABOUT_A_PLAN and not message.playing(Role.GOAL):
        return Ask.REAL
    if stated in (None, Ask.MONEY) or (stated is Ask.BALANCE and base.debt):
        return base.ask
    if base.debt:
        return {Ask.INTEREST: Ask.LOAN_INTEREST, Ask.PAYMENT: Ask.LOAN}.get(stated, stated)
    if stated in (Ask.INPUT, Ask.PAYMENT):
        regular = base.ask is Ask.DEPOSIT or any(p.kind is Kind.FREQUENCY for p in message.pieces)
        return Ask.DEPOSIT if regular else Ask.START
    return Ask.BALANCE if stated is Ask.TODAY else stated


def _put(new: Piece, pieces: list[Piece], message: Message, step: int) -> list[Piece]:
    """In place of the fact that it restates, or else with the first phase."""
    slot = slot_of(new)
    old = [piece for piece in pieces if slot_of(piece) is slot and slot is not Role.SINGLE]
    sides = sum(piece.role is Role.VERSUS for piece in pieces)
    if len({(piece.signed, piece.years, piece.frequency) for piece in old}) > 1 or (
        len(old) > sides + 1 and slot is Role.TERM
    ):
        raise UnclearError(Fault.UNCLEAR_SCOPE, [new])
    if old and slot is Role.FLOW:
        new.frequency = new.frequency or old[0].frequency
        _check_addition(new, old[0], message, step)
    if (
        old
        and step
        and slot in (Role.TERM, Role.FLOW, Role.START, Role.RATE)
        and new.role is not Role.END_AGE
    ):
        new = replace(
            new,
            number=old[0].number + step * new.number,
            years=old[0].years + step * new.years,
            sign=old[0].sign,
            role=old[0].role,
        )
        if new.number < 0:
            raise UnclearError(Fault.UNSUPPORTED, [new])
    if old:
        kept = [
            piece
            for piece in pieces
            if not (slot is Role.RATE and piece.role is Role.EFFECTIVE and new.asset)
        ]
        if new.role is Role.RATE and new.frequency and new.frequency > 1:
            kept = [piece for piece in kept if slot_of(piece) is not Role.COMPOUNDING]
        return [new if piece in old else piece for piece in kept]
    result = [new]
    for piece in pieces:
        result += (
            [piece, new]
            if piece.role is Role.VERSUS and slot not in (Role.TABLE, Role.FORMULA)
            else [piece]
        )
    return result


def _check_addition(new: Piece, old: Piece, message: Message, step: int) -> None:
    """To a plan with a deposit, "add 100 a month" may mean 100 more, or 100 in all."""
    if step and (new.frequency is not old.frequency or new.sign != old.sign):
        raise UnclearError(Fault.UNSUPPORTED, [new])
    adds = message.beside(new, -1) in ("add", "adding", "plus") and old.number and old.sign > 0
    if adds and not step and "instead" not in message.text.lower() and old.frequency:
        whole = (
            AT_END._replace(start=0),
            f"+{number(new.number)}{PER_PERIOD[new.frequency or old.frequency]}",
        )
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [new], [[(whole[0], whole[1] + " more")], [whole]])
