"""Numbers that have two readings, settled by the rest of the message or asked about."""

from decimal import Decimal
from fractions import Fraction

from core.parsing.lexing.quantities import MILLION, exact
from core.parsing.meaning.givens import Givens
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Edit, Form, Kind, Piece, Role, UnclearError, joined, rewritten
from core.rates import Frequency

_LEAST_BARE = 100  # a bare number below this is more likely a rate, a term or a count
_LONGEST_BARE_TERM = 40
_SHARED = (Role.FEE, Role.TAX, Role.INFLATION, Role.GROWTH, Role.GOAL)
_ALIKE = 10  # sums within this factor are of one sort


def settle_doubts(message: Message, stated: Ask | None) -> None:
    if any(piece.currency == "BRL" for piece in message.pieces):
        for piece in message.pieces:
            piece.number /= 1000 if Form.MIL in piece.form else 1
    _share_units(message)
    _check_neighbours(Givens(message))
    _date_the_only_sum(Givens(message))
    _settle_millions(Givens(message), stated)
    _check_bare_numbers(Givens(message), stated)


def _share_units(message: Message) -> None:
    """In "20 vs 30 years" and "200 vs 300 a month", the unit is said once for both."""
    for mark in reversed(message.playing(Role.VERSUS)):
        left, right = message.next_to(mark, -1), message.next_to(mark, 1)
        left = next((piece for piece in message.pieces if left and piece.link is left), left)
        if (
            left
            and right
            and left.kind is right.kind
            and right.role is None
            and left.role in _SHARED
        ):
            right.role = left.role
        if left and right and left.is_money and right.is_money and not (right.link or right.role):
            regular = left.frequency or left.sign or left.role is Role.FLOW
            if regular and right.number < _ALIKE * left.number and not message.commanded:
                right.role, right.sign = left.role, right.sign or left.sign
        if not (left and right and left.is_money and not left.link and not left.sign):
            continue
        if right.kind is Kind.DURATION and left.kind is Kind.NUMBER and right.number:
            left.kind, left.role = right.kind, right.role
            left.years = exact(left.number) * right.years / exact(right.number)
        elif right.kind is Kind.PERCENT and left.kind is Kind.NUMBER and left.number < _LEAST_BARE:
            left.kind, left.role = right.kind, right.role
            left.link, left.frequency = right.link, right.frequency
        elif right.is_money and right.frequency and left.number < _ALIKE * right.number:
            left.link, left.frequency = right.link, right.frequency


def _check_neighbours(givens: Givens) -> None:
    message = givens.message
    for flow in givens.flows:
        before, after = message.next_to(flow, -1), message.next_to(flow, 2)
        dashes = sum(piece.text == "-" for piece in message.pieces)
        if (
            before
            and before.text == "-"
            and dashes == 1
            and message.before(before)[:1]
            and message.before(before)[0].is_quantity
        ):
            options = rewritten(joined(before, flow), f"-{flow.number:f}", f"+{flow.number:f}")
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [before, flow], options)
        if before and before.is_money and Form.SPELLED in before.form & flow.form:
            raise UnclearError(Fault.UNCLEAR_NUMBER, [joined(before, flow)])  # "two fifty"
        # In "initial 5000 monthly 200" the frequency labels the second sum.
        between = (
            flow.link and flow.link is message.next_to(flow, 1) and Form.PER not in flow.link.form
        )
        if (
            between
            and after in givens.lumps
            and after
            and not (flow.sign or after.role)
            and after.number < flow.number
        ):
            after.link, after.frequency, flow.link, flow.frequency = (
                flow.link,
                flow.frequency,
                None,
                None,
            )
    for label in message.playing(Role.TERM):
        if label.kind is Kind.NUMBER:
            _check_unit(label, message)


def _check_unit(term: Piece, message: Message) -> None:
    """Only the label "years" says what a number counts; "term 60" and "n = 12" may not be years."""
    labels = {message.beside(term, -1), message.beside(term, -2)}
    others = [
        p
        for p in message.pieces
        if p is not term and (p.role is Role.TERM or p.kind is Kind.DURATION)
    ]
    if "n" in labels and others and term.number in set(Frequency):
        term.kind, term.role, term.frequency = (
            Kind.FREQUENCY,
            Role.COMPOUNDING,
            Frequency(int(term.number)),
        )
        return
    often = any(piece.frequency not in (None, Frequency.YEARLY) for piece in message.pieces)
    periods = "n" in labels and (often or term.number in (2, 4, 12, 52, 365))
    if periods or (
        labels & {"term", "tenure", "duration", "period", "n"} and term.number > _LONGEST_BARE_TERM
    ):
        raise UnclearError(Fault.UNUSED_NUMBER, [term], rewritten(term, "{} months", "{} years"))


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
    if spoken and any(other.currency for other in givens.amounts):
        return True
    if message.playing(Role.VERSUS):
        return False
    return small and any(other.number > piece.number and not other.role for other in givens.lumps)


def _with_units(strays: list[Piece], units: list[str]) -> list[Edit]:
    def written(number: Decimal, unit: str) -> str:
        return f"{number * 100 if unit == '%' and number < 1 else number:f}{unit}"

    return [(p.span, written(p.number, unit)) for p, unit in zip(strays, units, strict=False)]
