"""Terms from durations, ages and calendar years, and the phases that they mark out."""

from decimal import Decimal
from fractions import Fraction

from core.parsing.lexing.quantities import exact
from core.parsing.meaning.question import Question
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Kind, Piece, Role, UnclearError

_PARTS = (Role.FIRST_PART, Role.NEXT_PART)
_SLOTS = {
    Role.RATE: "rate",
    Role.FLOW: "flow",
    Role.STOP: "flow",
    Role.TERM: "term",
} | dict.fromkeys(_PARTS, "term")


def settle_times(question: Question) -> bool:
    """Returns whether the term was counted from the current year."""
    message = question.message
    for piece in message.pieces:
        if piece.kind is Kind.DURATION and piece.role is None:
            piece.role = Role.TERM
        elif piece.kind is Kind.NUMBER and piece.role in (Role.TERM, Role.MONTHS, Role.NEXT_PART):
            piece.years = exact(piece.number) / (12 if piece.role is Role.MONTHS else 1)
            piece.role = Role.TERM if piece.role is Role.MONTHS else piece.role
        elif piece.role in _PARTS and piece.kind is not Kind.DURATION:
            piece.years = Fraction(1)
        elif piece.role is Role.SINGLE and piece.link:
            link = piece.link
            piece.years = link.years if link.kind is Kind.DURATION else exact(link.number)
    _settle_ages(question)
    _settle_past(message)
    _check_deferral(question)
    return _settle_years(question)


def _settle_ages(question: Question) -> None:
    message = question.message
    ages = message.playing(Role.AGE, Role.END_AGE)
    for age in ages:
        if age.kind is not Kind.DURATION:
            age.years = exact(age.number)
    for birth in message.playing(Role.BIRTH):
        alone = len({age.years for age in ages}) == 1 and question.ask is not Ask.TIME
        birth.role = Role.AGE if alone else Role.SPENT
        ages += [birth] if alone else []
    if len({age.years for age in ages}) > 1:
        youngest, oldest = min(age.years for age in ages), max(age.years for age in ages)
        backwards = all(age.role is Role.AGE for age in ages if age.years == oldest) and all(
            age.role is Role.END_AGE for age in ages if age.years == youngest
        )
        for age in [] if backwards else ages:
            first = (
                age.years < oldest
                if message.playing(Role.VERSUS)
                and not any(a.role is Role.END_AGE and youngest < a.years < oldest for a in ages)
                else age.years == youngest
            )
            age.role = Role.AGE if first else Role.END_AGE


def _settle_past(message: Message) -> None:
    past = message.playing(Role.AGO)
    others = message.playing(Role.TERM, Role.HORIZON, Role.END_AGE, Role.YEAR, Role.SINGLE, *_PARTS)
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
    drawing = question.ask is Ask.WITHDRAWAL or (
        question.ask is Ask.START and question.flows and not question.lumps
    )
    if not drawing or message.playing(Role.THEN) or message.has("<run_out>"):
        return
    for piece in message.playing(Role.HORIZON, Role.END_AGE):
        through = {message.beside(piece, -back) for back in (1, 2, 3)} & {
            "until",
            "till",
            "til",
            "to",
            "next",
            "-",
            "paid",
            "repaid",
        }
        if not through and not message.playing(Role.GOAL):
            raise UnclearError(Fault.UNSUPPORTED, [piece])


def _settle_years(question: Question) -> bool:
    message = question.message
    years = message.playing(Role.YEAR)
    if not years:
        return False
    dates = sorted({year.number for year in years})
    this_year = Decimal(message.hints.this_year)
    edges = {message.beside(year, -2) == "end" for year in years}
    if len(edges) > 1 or (
        question.flows and any(message.beside(year, -1) in ("through", "thru") for year in years)
    ):
        raise UnclearError(Fault.UNSUPPORTED, years)
    timed = (
        message.playing(Role.TERM, Role.HORIZON, Role.COUNT, *_PARTS) or question.ask is Ask.TIME
    )
    if (
        len(dates) == 1
        and timed
        and dates[0] <= this_year
        and not message.has("<now>")
        and message.beside(years[0], -1) != "since"
    ):
        for year in years:
            year.role = Role.SPENT  # only when the story begins
        return False
    assumed = len(dates) == 1
    origin = min(dates[0], this_year) if assumed else dates[0]
    for year in years:
        last = max(year.number, this_year) if assumed else year.number
        year.role = Role.HORIZON if last > origin or assumed else Role.SPENT
        year.years = Fraction(last - origin)
    return assumed


def mark_phases(facts: list[Piece], message: Message) -> list[Piece]:
    """Leaves a THEN between phases and nowhere else, also where "then" was not said."""
    parted = any(fact.role in _PARTS for fact in facts)
    if sum(fact.role in (*_PARTS, Role.TERM) for fact in facts) > 1 and any(
        fact.role is Role.FIRST_PART for fact in facts
    ):
        _mark_whole_term(facts)
    result: list[Piece] = []
    filled: set[str] = set()
    for at, fact in enumerate(facts):
        slot = _SLOTS.get(fact.role) if isinstance(fact.role, Role) else None
        timed = "term" in filled
        if fact.role is Role.THEN:
            ends = timed or "end" in filled
            if ends and any(
                later.role in _SLOTS or later.role is Role.END_AGE for later in facts[at:]
            ):
                result.append(fact)
                filled = set()
            continue
        stops = (
            fact.role is Role.STOP
            and timed
            and "flow" in filled
            and any(
                later.role in (*_PARTS, Role.TERM, Role.HORIZON, Role.END_AGE)
                for later in facts[at:]
            )
        )
        if stops or (parted and timed and slot in filled and fact.role is not Role.STOP):
            result.append(Piece(Kind.WORD, "then", fact.span, role=Role.THEN))
            filled = set()
        if fact.role is Role.VERSUS:
            filled = set()
        if slot and (fact.role is not Role.STOP):
            filled.add(slot)
        if fact.role is Role.END_AGE or (fact.role is Role.HORIZON and fact.kind is Kind.NUMBER):
            filled.add("end")
        result.append(fact)
    _check_parts(result)
    return result


def _mark_whole_term(facts: list[Piece]) -> None:
    """In "for 5 years, at 4% for the first 2", the 5 years span all phases."""
    for fact in facts:
        if fact.role is Role.FIRST_PART:
            return
        if fact.role is Role.TERM:
            fact.role = Role.HORIZON


def _check_parts(facts: list[Piece]) -> None:
    parts = [fact for fact in facts if fact.role in _PARTS]
    phased = any(fact.role is Role.THEN for fact in facts)
    later = [
        part
        for part in parts
        if part.role is Role.NEXT_PART and (part.kind is not Kind.DURATION or part.text == "more")
    ]
    if later and not phased:
        raise UnclearError(Fault.UNSUPPORTED, later)
    for part in parts:
        part.role = Role.TERM
