"""A change to the last plan: its facts, with those of the message laid over them."""

from dataclasses import replace

from core.parsing.followups.openings import opens_afresh
from core.parsing.followups.overlay import overlaid
from core.parsing.meaning import audit
from core.parsing.meaning.asked import stated_ask
from core.parsing.meaning.facts import CASH_FLOWS, Facts, facts_of
from core.parsing.meaning.givens import Givens
from core.parsing.message import Message
from core.parsing.outcome import Fault, Hints, Problem, Reading
from core.parsing.phrasing import canonical
from core.parsing.pieces import AT_END, Ask, Form, Kind, Role, UnclearError, rewritten, slot_of
from core.parsing.reader import parse, read, understand
from core.requests import Request, View

# What "without the fee" and "no deposits" take out.
_REMOVABLE = {
    "inflation": {Role.INFLATION, Role.REAL_GOAL},
    "fee": {Role.FEE},
    "tax": {Role.TAX, Role.TAX_AT_END},
    "raise": {Role.RAISE},
    "goal": {Role.GOAL, Role.REAL_GOAL},
    "extra": {Role.EXTRA},
    "deposit": {Role.FLOW, Role.RAISE, Role.BEGIN},
    "withdrawal": {Role.FLOW, Role.RAISE, Role.BEGIN},
}
_REMOVING = frozenset(["no", "without", "remove", "drop", "ignore"])
_ASKED_FOR = {
    Ask.TIME: Role.TERM,
    Ask.RATE: Role.RATE,
    Ask.DEPOSIT: Role.FLOW,
    Ask.WITHDRAWAL: Role.FLOW,
    Ask.START: Role.START,
}
_OF_A_LOAN = {Ask.INTEREST: Ask.LOAN_INTEREST, Ask.PAYMENT: Ask.LOAN, Ask.INPUT: Ask.LOAN}
_SUM_CUES = {Role.START: "start {}", Role.GOAL: "goal {}", Role.FLOW: "+{}"}
_LEAST_SUM = 100


def amend(request: Request, text: str, hints: Hints | None = None) -> Reading | Problem:
    """The request as the message changes it. A question of its own is read as `parse` reads it."""
    hints = hints or Hints()
    alone = parse(text, hints)
    if isinstance(alone, Reading) or opens_afresh(text, hints):
        return alone
    phrase = canonical(request.model_copy(update={"view": View.ANSWER}))

    def changed(message: Message, ask: Ask | None) -> Facts:
        base = understand(Message(phrase, hints), None)
        for piece in base.pieces:
            piece.span = AT_END  # none of it stands in the message
        return _changed(base, message, ask)

    outcome = read(text, hints, changed)
    if isinstance(outcome, Problem):
        return replace(outcome, suggestions=tuple(s for s in outcome.suggestions if s != phrase))
    return outcome


def _changed(base: Facts, message: Message, ask: Ask | None) -> Facts:
    audit.check_spelling(message)
    dropped = _dropped(message)
    for piece in message.pieces:
        piece.used |= message.at(piece, "<changing>")
        if piece is message.pieces[0] and message.at(piece, "<versus>"):
            piece.role, piece.used = Role.VERSUS, True
    stated = ask or stated_ask(message)
    if message.unknown_words():
        audit.check_is_question(message, stated)
        raise UnclearError(Fault.UNKNOWN_WORD, message.unknown_words())
    _cue_lone_sums(base, message)
    change = facts_of(message, _new_ask(base, message, stated), follows=base)
    if not (change.pieces or dropped or stated not in (None, Ask.MONEY)):
        raise UnclearError(Fault.NOT_A_QUESTION)
    if change.currency and base.currency not in (None, change.currency):
        raise UnclearError(Fault.TWO_CURRENCIES, [p for p in change.pieces if p.currency])
    if base.ask is change.ask is Ask.REAL and not base.has(Role.INFLATION):
        for piece in message.playing(Role.INFLATION):
            piece.role = Role.RATE  # the one percent of "real 1000 3% 10y"
    if change.ask in CASH_FLOWS and change.has(Role.FLOW):
        raise UnclearError(Fault.UNCLEAR_SCOPE, change.pieces)  # which year's?
    kept = base.pieces
    if change.ask is not base.ask:
        dropped.add(_ASKED_FOR.get(change.ask, Role.SPENT))
        kept = [piece for piece in kept if Form.BLANK not in piece.form]
    kept = [piece for piece in kept if slot_of(piece) not in dropped]
    return replace(
        base,
        ask=change.ask,
        pieces=overlaid(kept, change.pieces, message),
        currency=change.currency or base.currency,
        assumed=change.assumed,
        words=base.words | change.words - {"sip"},
    )


def _dropped(message: Message) -> set[Role]:
    """From the text itself: on a first reading "no fees" is noise, and is gone."""
    words = [
        word.strip(",.?!").removesuffix("es" if "tax" in word else "s")
        for word in message.text.lower().split()
    ]
    dropped: set[Role] = set()
    for at, word in enumerate(words):
        if _REMOVING.intersection(words[max(at - 2, 0) : at]):
            dropped |= _REMOVABLE.get(word, set())
    for piece in message.pieces if dropped else ():
        if piece.text in _REMOVING or piece.text.startswith(tuple(_REMOVABLE)):
            piece.used, piece.role = True, None
    return dropped


def _cue_lone_sums(base: Facts, message: Message) -> None:
    """A sum with no cue takes the place of the one that it is like."""
    sums = [piece for piece in base.pieces if piece.role in _SUM_CUES and piece.number]
    lumps = [piece for piece in sums if piece.role is not Role.FLOW]
    givens = Givens(message)
    flows = [piece for piece in sums if piece not in lumps]
    for piece in givens.flows if flows and not base.debt else ():
        piece.sign = piece.sign or (0 if piece.role else flows[0].sign)
    for piece in [lump for lump in givens.lumps if lump.role in (None, Role.ADDED, Role.EXTRA)]:
        if piece.role and not base.debt:
            raise UnclearError(
                Fault.UNCLEAR_AMOUNT, [piece], rewritten(piece, "{} a month", "start {} more")
            )
        if piece.role:
            continue
        if piece.kind is Kind.NUMBER and piece.number < _LEAST_SUM:
            raise UnclearError(Fault.UNCLEAR_RATE, [piece], rewritten(piece, "{}%", "{} years"))
        if len(lumps) == 1 and (
            not flows or piece.number**2 > 4 * lumps[0].number * flows[0].number
        ):
            piece.role = lumps[0].role
        elif sums:
            options = rewritten(piece, *dict.fromkeys(_SUM_CUES[Role(each.role)] for each in sums))
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [piece], options)


def _new_ask(base: Facts, message: Message, stated: Ask | None) -> Ask:
    if message.has("<real>") and not message.playing(Role.REAL_GOAL):
        return Ask.REAL
    if message.playing(Role.SIMPLE, Role.COMPOUND) and not message.has("<asking>"):
        return base.ask  # "simple interest" asks for no interest
    if stated in (None, Ask.MONEY, Ask.TODAY) or (stated is Ask.BALANCE and base.debt):
        return base.ask
    assert stated
    if base.debt:
        return _OF_A_LOAN.get(stated, stated)
    if stated in (Ask.INPUT, Ask.PAYMENT):
        regular = base.ask is Ask.DEPOSIT or Givens(message).rhythms
        return Ask.DEPOSIT if regular else Ask.START
    return stated
