"""Terms from durations, ages and calendar years."""

from decimal import Decimal
from fractions import Fraction

from core.parsing.lexing.quantities import exact
from core.parsing.meaning.question import Question
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import PARTS, Ask, Kind, Piece, Role, UnclearError
from core.parsing.vocabulary.units import MONTHS

_THROUGH = frozenset(["until", "till", "til", "to", "next", "-", "paid", "repaid", "total"])


def settle_times(question: Question) -> bool:
    """Returns whether the term was counted from the current year."""
    message = question.message
    for piece in message.pieces:
        if piece.kind is Kind.DURATION:
            piece.role = piece.role or Role.TERM
        elif piece.role is Role.MONTHS:
            piece.role, piece.years = Role.TERM, exact(piece.number) / 12
        elif piece.role is Role.ONE_YEAR:
            piece.role = Role.FIRST_PART if piece.number == 1 else Role.NEXT_PART
            piece.years = Fraction(1)
        elif piece.role in (Role.TERM, Role.HORIZON, Role.AGE, Role.END_AGE, *PARTS):
            piece.years = exact(piece.number)
    _settle_ages(question)
    _date_singles(message)
    _settle_past(message)
    _check_deferral(question)
    return _settle_years(question)


def _settle_ages(question: Question) -> None:
    """The youngest age is the start's, and the others end something."""
    message = question.message
    ages = message.playing(Role.AGE, Role.END_AGE)
    for birth in message.playing(Role.BIRTH):
        counts = len({age.years for age in ages}) == 1 and question.ask is not Ask.TIME
        birth.role = Role.AGE if counts else Role.SPENT
        ages += [birth] if counts else []
    distinct = sorted({age.years for age in ages})
    starts = distinct[:1]
    if message.playing(Role.VERSUS):
        ends = len({age.years for age in ages if age.role is Role.END_AGE})
        starts = distinct[:-1] if ends == 1 else starts if ends else distinct
    # "I'm 40 and started at 25" looks back; "I'm 40, until 25" is a slip.
    if len(distinct) > 1 and not (ages[0].role is Role.AGE and ages[0].years == distinct[-1]):
        for age in ages:
            age.role = Role.AGE if age.years in starts else Role.END_AGE


def _date_singles(message: Message) -> None:
    for single in message.playing(Role.SINGLE):
        assert single.link
        date = single.link
        single.years = date.years if date.kind is Kind.DURATION else exact(date.number)


def _settle_past(message: Message) -> None:
    past = message.playing(Role.AGO)
    others = message.playing(Role.TERM, Role.HORIZON, Role.END_AGE, Role.YEAR, Role.SINGLE, *PARTS)
    if past and others:
        raise UnclearError(Fault.UNSUPPORTED, past + others)
    for piece in past:
        piece.role = Role.TERM


def _check_deferral(question: Question) -> None:
    """Payments that start only years from now are more than a request can hold."""
    message = question.message
    rhythms = [p.frequency for p in message.playing(Role.FLOW, Role.RHYTHM) if p.frequency]
    for piece in message.playing(Role.FIRST_PAYMENT):
        if not rhythms or piece.years * rhythms[0] != 1:
            raise UnclearError(Fault.UNSUPPORTED, [piece])
        piece.role = Role.END
    stream = question.ask is Ask.START and question.flows and not question.lumps
    if message.playing(Role.THEN, Role.GOAL) or not (stream or question.ask is Ask.WITHDRAWAL):
        return
    for piece in message.playing(Role.HORIZON, Role.END_AGE):
        before = {message.beside(piece, -back) for back in (1, 2, 3)}
        retires = any(word.startswith(("retire", "start")) for word in before)
        ends = before & _THROUGH or message.has("<run_out>")
        if retires or ((stream or piece.role is Role.END_AGE) and not ends):
            raise UnclearError(Fault.UNSUPPORTED, [piece])


def _settle_years(question: Question) -> bool:
    message = question.message
    years = message.playing(Role.YEAR)
    if not years:
        return False
    dates = _dates(years, message)
    first, this_year = min(dates.values()), Fraction(message.hints.this_year)
    through = any(message.beside(year, -1) in ("through", "thru") for year in years)
    if through and question.flows:
        raise UnclearError(Fault.UNSUPPORTED, years)
    alone = len(set(dates.values())) == 1
    timed = message.playing(Role.TERM, Role.HORIZON, Role.COUNT, *PARTS) or question.ask is Ask.TIME
    to_today = message.has("<now>") or message.beside(years[0], -1) == "since"
    if alone and timed and first < this_year + 1 and not to_today:
        for year in years:
            year.role = Role.SPENT  # only when the story begins
        return False
    gone = first < this_year and message.beside(years[0], -1) in ("until", "till", "til", "by")
    if alone and (gone or first.denominator != 1):
        raise UnclearError(Fault.UNSUPPORTED, years)
    for year, date in dates.items():
        year.years = abs(date - this_year) if alone else date - first
        year.role = Role.HORIZON if alone or year.years else Role.SPENT
    return alone


def _dates(years: list[Piece], message: Message) -> dict[Piece, Fraction]:
    """Months count where every date has one, and days where they are all the same."""
    details = message.playing(Role.DATE)
    months = [Fraction(MONTHS[piece.text] - 1, 12) for piece in details if piece.text in MONTHS]
    days: list[Decimal] = [piece.number for piece in details if piece.is_quantity]
    at_end = {message.beside(year, -2) == "end" for year in years}
    alike = len(set(days)) <= 1 and len(days) in (0, len(years)) and len(at_end) == 1
    if not alike or len(months) not in (0, len(years)):
        raise UnclearError(Fault.UNSUPPORTED, details + years)
    for piece in details:
        piece.role = Role.SPENT
    months = months or [Fraction(0)] * len(years)
    return {year: int(year.number) + month for year, month in zip(years, months, strict=True)}
