"""How often: "monthly", "a month", "/mo", "every six months", "twice a year"."""

from fractions import Fraction

from core.parsing.lexing.cursor import Cursor
from core.parsing.outcome import Fault
from core.parsing.pieces import Form, Kind, Piece, UnclearError, rewritten, span_of
from core.parsing.vocabulary.units import (
    FREQUENCIES,
    PER_ABBREVIATIONS,
    PER_WORDS,
    PERIODS,
    TIMES,
    UNITS,
)
from core.rates import Frequency

_BY_COUNT = {Fraction(frequency.value): frequency for frequency in Frequency}
_BY_COUNT[Fraction(365, 7)] = Frequency.WEEKLY
_BY_COUNT[Fraction(365, 14)] = Frequency.BIWEEKLY
_PAYMENTS = ("pay", "deposit", "withdraw", "instal", "contribut", "cash", "amount", "saving")
_OPENERS = {phrase.split()[0] for phrase in (*FREQUENCIES, *PER_ABBREVIATIONS, *TIMES)}
_OPENERS |= PER_WORDS | PERIODS.keys() | {"of", "by", "bimonthly"}


def read_frequency(cursor: Cursor) -> Piece | None:
    first = cursor.peek()
    if first.text not in _OPENERS and cursor.peek(1).text not in ("times", "x"):
        return None
    if cursor.behind().kind is Kind.MULTIPLE and cursor.peek(1).kind is Kind.NUMBER:
        return None  # "doubles every 7 years" gives a term
    if first.text == "bimonthly" or (first.text, cursor.peek(1).text) == ("bi", "monthly"):
        last = first if first.text == "bimonthly" else cursor.peek(1)
        whole = Piece(Kind.WORD, "", span_of(first, last))
        raise UnclearError(
            Fault.UNCLEAR_FREQUENCY, [whole], rewritten(whole, "twice a month", "monthly")
        )
    if frequency := cursor.lookup(FREQUENCIES):
        return Piece(Kind.FREQUENCY, first.text, first.span, frequency=frequency)
    if frequency := cursor.lookup(PER_ABBREVIATIONS):
        return Piece(Kind.FREQUENCY, "", first.span, Form.PER, frequency=frequency)
    if period := _edge_of_period(cursor):
        return Piece(Kind.FREQUENCY, "", first.span, frequency=_BY_COUNT[1 / period])
    if period := _each_of(cursor):
        return Piece(
            Kind.FREQUENCY, "each", first.span, Form.PER, frequency=_BY_COUNT.get(1 / period)
        )
    times = _times(cursor)
    period = _period(cursor)
    if not period:
        return None
    frequency = _BY_COUNT.get((times or 1) / period)
    if frequency is None:
        whole = Piece(Kind.WORD, "", span_of(first, cursor.pieces[cursor.at - 1]))
        raise UnclearError(Fault.UNSUPPORTED, [whole])
    form = Form.PLAIN if times else Form.PER
    return Piece(Kind.FREQUENCY, first.text, first.span, form, frequency=frequency)


def _edge_of_period(cursor: Cursor) -> Fraction | None:
    """As in "year-end deposits" and "end-of-month payments"."""
    start = cursor.at
    hyphened = cursor.behind().text in ("end", "beginning", "start") and cursor.skip("of")
    period = cursor.lookup(PERIODS) if len(cursor.peek().text) > 3 else None
    if period and (cursor.peek().text.startswith(_PAYMENTS) if hyphened else cursor.skip("end")):
        return period
    cursor.at = start
    return None


def _each_of(cursor: Cursor) -> Fraction | None:
    """The "each of" in "each of the next 20 years", which leaves the term standing."""
    units = (
        UNITS.get(cursor.peek(at + 1).text)
        for at in (2, 3, 4)
        if cursor.peek(at).kind is Kind.NUMBER
    )
    unit = next(units, None)
    return unit if unit and 1 / unit in _BY_COUNT and cursor.skip("each", "of") else None


def _times(cursor: Cursor) -> Fraction | None:
    if cursor.peek().kind is Kind.NUMBER and cursor.peek(1).text in ("times", "x"):
        times = Fraction(cursor.take().number)
        cursor.take()
    elif count := cursor.lookup(TIMES):
        times = Fraction(count)
    else:
        return None
    cursor.skip("in")
    return times


def _period(cursor: Cursor) -> Fraction | None:
    opener = cursor.peek().text
    if opener == "by" and cursor.peek(2).kind is not Kind.NUMBER and cursor.peek(2).text != "end":
        cursor.take()
        return cursor.lookup(PERIODS)
    if opener not in PER_WORDS:
        # "$200 month" has dropped its "a"; "month" after a bare number would be a term.
        dropped = cursor.behind().kind is Kind.AMOUNT and cursor.peek(1).kind is not Kind.NUMBER
        return cursor.lookup(PERIODS) if dropped and len(opener) > 1 else None
    cursor.take()
    _ = cursor.skip("and", "every") or cursor.skip("single")
    parts = Form.GLUED not in cursor.peek().form or cursor.behind().kind is Kind.PERCENT
    spaced = opener == "/" and parts
    if opener in ("every", "each", "per", "/") and not spaced and cursor.peek().kind is Kind.NUMBER:
        count = Fraction(cursor.take().number)
        unit = cursor.lookup(UNITS)
        return count * unit if unit else None
    count = Fraction(2 if cursor.skip("other") or cursor.skip("second") else 1)
    if opener == "a" and len(cursor.peek().text) == 1:
        return None
    period = cursor.lookup(PERIODS)
    return count * period if period else None
