"""The yearly flows of a project, from a list or from a description."""

from dataclasses import replace

from core.limits import MAX_CASH_FLOWS, Refusal
from core.parsing.meaning.question import Question, is_amount
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Kind, Piece, Role, UnclearError
from core.rates import Frequency

_OUTLAYS = (Role.PRICE, Role.PUT_IN, Role.PAID, Role.START, Role.TAKEN_OUT)
_SPENDING = frozenset(
    [
        "cost",
        "costs",
        "costing",
        "invest",
        "investment",
        "outlay",
        "pay",
        "spend",
        "outflow",
        "requires",
        "buy",
        "invests",
        "investing",
    ]
)


def settle_cash_flows(question: Question) -> list[Piece]:
    """The flows in order, one a year from today, with their signs."""
    message = question.message
    _spend_year_numbers(message)
    amounts = [piece for piece in message.pieces if is_amount(piece)]
    spans = [p for p in message.pieces if p.kind is Kind.DURATION and p.role is not Role.SPENT]
    if not amounts:
        return []
    _sign_outlay(amounts, message)
    flows: list[Piece] = []
    for amount in amounts:
        if amount.frequency not in (None, Frequency.YEARLY):
            raise UnclearError(Fault.DOES_NOT_APPLY, [amount.link or amount])
        if amount.frequency:
            flows += [replace(amount) for _ in range(_years_of(amount, spans))]
            continue
        year = _year_of(amount)
        if year is not None and year < len(flows):
            raise UnclearError(Fault.UNSUPPORTED, [amount])
        flows += [Piece(Kind.AMOUNT, "", amount.span) for _ in range((year or 0) - len(flows))]
        flows.append(amount)
    for span in spans:
        if span.years != len(flows) - 1:
            raise UnclearError(Fault.UNUSED_NUMBER, [span])
        span.role = Role.SPENT
    for amount in amounts:
        amount.role = Role.SPENT
    for piece in message.pieces:
        if (
            piece.frequency is Frequency.YEARLY
            and piece.role in (None, Role.RHYTHM)
            or piece.role in (Role.THEN, Role.END)
        ):
            piece.role = Role.SPENT
    return [replace(flow, role=Role.FLOW) for flow in flows]


def _spend_year_numbers(message: Message) -> None:
    """As in "at the end of years 1, 2 and 3" and "Year 0:"."""
    pieces = message.pieces
    for at, piece in enumerate(pieces):
        if piece.text not in ("year", "years", "yr", "y", "cf") or piece.kind is not Kind.WORD:
            continue
        run: list[Piece] = []
        for later in pieces[at + 1 :]:
            counts = (
                later.kind is Kind.NUMBER
                and later.link is None
                and (later.number == run[-1].number + 1 if run else later.role is not Role.SPENT)
            )
            if counts and later.number < MAX_CASH_FLOWS:
                run.append(later)
            elif later.text not in (",", "and") or not run:
                break
        following = pieces[pieces.index(run[-1]) + 1 :][:2] if len(run) == 1 else []
        amount = next((p for p in following if p.is_money), None)
        if amount and amount.link is None:
            amount.link = run[0]
        elif len(run) < 2 or run[0].number != 1:
            continue
        for number in run:
            number.role = Role.SPENT


def _sign_outlay(amounts: list[Piece], message: Message) -> None:
    """Unsigned flows are receipts, but for a first one that is said to be spent."""
    first = amounts[0]
    before = {piece.text for piece in message.pieces[: message.pieces.index(first) + 3]}
    if (
        not any(amount.sign < 0 for amount in amounts)
        and (first.role in _OUTLAYS or before & _SPENDING)
        and not first.frequency
    ):
        first.sign = -1
    elif not first.sign and not first.link and not message.terse and first.number:
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [first])
    for amount in amounts[1:]:
        if not amount.sign and amount.role in (*_OUTLAYS, Role.ADDED):
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [amount])


def _years_of(amount: Piece, spans: list[Piece]) -> int:
    span = next((s for s in spans if s.span > amount.span), spans[0] if spans else None)
    if span is None:
        raise UnclearError(Fault.MISSING_TERM, missing=[Fault.MISSING_TERM])
    if span.years.denominator != 1:
        raise UnclearError(Fault.UNSUPPORTED, [span])
    if span.years > MAX_CASH_FLOWS:
        raise UnclearError(Refusal.TOO_MANY_CASH_FLOWS, [span])
    spans.remove(span)
    span.role = Role.SPENT
    return int(span.years)


def _year_of(amount: Piece) -> int | None:
    if amount.link is None:
        return None
    year = amount.link.years if amount.link.kind is Kind.DURATION else amount.link.number
    if year != int(year) or year > MAX_CASH_FLOWS:
        raise UnclearError(Fault.UNSUPPORTED, [amount.link])
    return int(year)
