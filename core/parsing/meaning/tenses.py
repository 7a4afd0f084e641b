"""Whether the one sum of a message stands at the start of its term, or at the end."""

from core.parsing.meaning.asked import question_of
from core.parsing.meaning.givens import AIMED, Givens
from core.parsing.pieces import Ask, Piece, Role

_PUT_TO_WORK = (Role.PUT_IN, Role.BORROWED, Role.SAVED)
_PAST = frozenset(["was", "were", "did", "had", "cost", "bought", "purchased", "invested"])
_PRESENT = frozenset(["is", "are", "now", "today", "just", "present"])


def looks_back_from_the_sum(givens: Givens) -> bool:
    """As in "It is worth 500 now. What was it worth 3 years ago?"."""
    message = givens.message
    if len(givens.amounts) != 1 or not givens.lumps or givens.lumps[0].role in _PUT_TO_WORK:
        return False
    lump, question = givens.lumps[0], question_of(message)
    dates = message.playing(Role.YEAR) or message.playing(Role.AGE, Role.END_AGE)
    if len(dates) > 1:
        own = next((date for date in message.after(lump) if date in dates), dates[0])
        other = dates[0] if own is dates[-1] else dates[-1]
        if other in question and other.number < own.number:
            return True
    if is_dated_in_the_past(givens):
        return False
    past = message.playing(Role.AGO)
    of_today = lump.role is Role.NOW or _said_of(lump, givens) & _PRESENT
    if past and (of_today or past[0] in question):
        return True
    return bool(of_today and lump not in question and {p.text for p in question} & {"was", "did"})


def is_dated_in_the_past(givens: Givens) -> bool:
    """As in "It cost 500 three years ago"."""
    message = givens.message
    past = message.playing(Role.AGO)
    if not past or len(givens.lumps) != 1:
        return False
    lump, question = givens.lumps[0], question_of(message)
    said = _said_of(lump, givens)
    if lump.role is Role.NOW or said & _PRESENT or (past[0] in question and lump not in question):
        return False
    return bool(said & _PAST) or past[0] in message.before(lump) + message.after(lump)


def check_is_a_start(givens: Givens, ask: Ask) -> None:
    """A textbook says what it does with a principal. A sum that it merely names may be the end."""
    message = givens.message
    if not givens.formal or len(givens.amounts) != 1 or not givens.lumps:
        return
    lump = givens.lumps[0]
    before = message.next_to(lump, -1)
    named = lump.role is None and before and message.at(before, "<is>") and before.text != ":"
    comes_later = lump.role in (Role.RECEIVED, Role.PAID)
    if ask is Ask.INTEREST:
        cued = lump.role in (*_PUT_TO_WORK, Role.START, *AIMED, Role.EARNED)
        placed = cued or lump in question_of(message)
        doubtful = comes_later or (not placed and (named or message.has("<formerly>")))
    else:
        doubtful = comes_later and (givens.is_due_later(lump) or not message.has("<put>"))
    if doubtful:
        raise givens.unclear(ask, Ask.START)


def _said_of(lump: Piece, givens: Givens) -> set[str]:
    return {piece.text for piece in givens.message.before(lump)}
