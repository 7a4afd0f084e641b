"""Numbers that have two readings, settled by the rest of the message or asked about."""

from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from core.parsing.lexing.quantities import MILLION
from core.parsing.meaning.givens import Givens
from core.parsing.meaning.neighbours import settle_neighbours
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Edit, Form, Kind, Piece, Role, UnclearError, rewritten
from core.rates import Frequency

_LEAST_BARE = 100  # a bare number below this is more likely a rate, a term or a count
_LONGEST_BARE_TERM = 40
_UNITLESS = frozenset(["term", "tenure", "duration", "period", "n"])


def settle_doubts(message: Message, stated: Ask | None) -> None:
    if any(piece.currency == "BRL" for piece in message.pieces):
        for piece in message.pieces:
            piece.number /= 1000 if Form.MIL in piece.form else 1
    settle_neighbours(message)
    for term in message.playing(Role.TERM):
        if term.kind is Kind.NUMBER:
            _settle_unit(term, message)
    _drop_what_is_paid_back(Givens(message))
    _date_the_only_sum(Givens(message))
    _settle_millions(Givens(message), stated)
    _check_bare_numbers(Givens(message), stated)


def _settle_unit(term: Piece, message: Message) -> None:
    """Only the label "years" says what a number counts: "term 60" and "n = 12" may not be years."""
    labels = {message.beside(term, -1), message.beside(term, -2)}
    others = [p for p in message.pieces if p.role is Role.TERM or p.kind is Kind.DURATION]
    a_frequency = labels & {"n", "j"} and term.number in set(Frequency)
    if a_frequency and (others != [term] or "j" in labels):
        term.kind, term.role = Kind.FREQUENCY, Role.COMPOUNDING
        term.frequency = Frequency(int(term.number))
        return
    often = any(piece.frequency not in (None, Frequency.YEARLY) for piece in message.pieces)
    long = labels & _UNITLESS and term.number > _LONGEST_BARE_TERM
    if long or "j" in labels or ("n" in labels and often) or (a_frequency and term.number > 1):
        raise UnclearError(Fault.UNUSED_NUMBER, [term], rewritten(term, "{} months", "{} years"))


def _drop_what_is_paid_back(givens: Givens) -> None:
    """As in "lent 900, and got back the 900 plus 60 in interest"."""
    for first, again in pairwise(givens.lumps):
        sides = (givens.message.beside(again, -1), givens.message.beside(again, 1))
        if first.number == again.number and sides in (("the", "plus"), ("the", "and")):
            again.role = Role.SPENT


def _date_the_only_sum(givens: Givens) -> None:
    """In "85,000 in year 6" and nothing else, the year is the term."""
    if len(givens.amounts) == 1 and givens.percents and not givens.timed:
        for amount in givens.dated:
            assert amount.link
            amount.link.role, amount.link = Role.HORIZON, None


def _settle_millions(givens: Givens, stated: Ask | None) -> None:
    """18m is a million with a cue or where the term is given, and months where the start is."""
    unsure = [piece for piece in givens.amounts if Form.MILLION_OR_MONTHS in piece.form]
    others = [piece for piece in givens.amounts if piece not in unsure]
    started = any(piece in givens.lumps for piece in others)
    for piece in unsure:
        months = piece.number / MILLION
        before = givens.message.next_to(piece, -1)
        as_term = bool(before and before.text in ("for", "over", "in", "after"))
        cued = piece in givens.flows or (piece.role and not as_term)
        options = rewritten(piece, f"{months:f} months", f"{months:f} million 10y")
        if before and before.kind is Kind.DURATION and months in range(12) and others and not cued:
            if not started:
                raise UnclearError(Fault.UNCLEAR_M, [piece], rewritten(piece, "{} months", "{}n"))
            before.years += Fraction(months) / 12
            piece.role = Role.SPENT
        elif givens.timed or stated is Ask.TIME or cued or givens.message.has("<run_out>"):
            continue
        elif len(unsure) == 1 and (started or (as_term and others) or stated is Ask.FACTOR):
            piece.kind, piece.role, piece.years = Kind.DURATION, Role.TERM, Fraction(months) / 12
        else:
            raise UnclearError(Fault.UNCLEAR_M, [piece], options)


def _check_bare_numbers(givens: Givens, stated: Ask | None) -> None:
    strays = [piece for piece in givens.lumps if _is_stray(piece, givens)]
    if not strays:
        return
    units = ["%"] * (not givens.percents and stated is not Ask.RATE)
    units += ["y"] * (not givens.timed and stated is not Ask.TIME)
    if len(strays) > len(units):
        raise UnclearError(Fault.UNUSED_NUMBER, strays, [[(piece.span, "") for piece in strays]])
    options = [_with_units(strays, order) for order in (units, units[::-1])]
    if strays[0].number < 1:
        options[1] = [(strays[0].span, "{}%"), *options[0][1:]]
    raise UnclearError(Fault.UNCLEAR_RATE if "%" in units else Fault.UNUSED_NUMBER, strays, options)


def _is_stray(piece: Piece, givens: Givens) -> bool:
    """A bare number with no cue is an amount only where it cannot well be anything else."""
    message = givens.message
    if piece.kind is not Kind.NUMBER or not piece.number:
        return False
    following = message.next_to(piece, 1)
    small = piece.number < _LEAST_BARE
    if following in message.unknown_words() and following and (small or following.text[-1] == "s"):
        return True
    spoken = not message.terse
    if small and spoken and any(other.number >= 50 * piece.number for other in givens.amounts):
        return True
    if piece.role not in (None, Role.NOW, Role.PRICE):
        return False
    dwarfed = piece.number < 10 and any(o.number >= 50 * piece.number for o in givens.amounts)
    if dwarfed and not message.commanded:
        return True
    if spoken and any(other.currency for other in givens.amounts):
        return True
    if message.playing(Role.VERSUS):
        return False
    return small and any(other.number > piece.number and not other.role for other in givens.lumps)


def _with_units(strays: list[Piece], units: list[str]) -> list[Edit]:
    def written(number: Decimal, unit: str) -> str:
        return f"{number * 100 if unit == '%' and number < 1 else number:f}{unit}"

    return [(p.span, written(p.number, unit)) for p, unit in zip(strays, units, strict=False)]
