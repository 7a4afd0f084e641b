"""The yearly flows of a project, from a list or from a description."""

from dataclasses import replace

from core.limits import MAX_CASH_FLOWS, Refusal
from core.parsing.meaning.givens import Givens
from core.parsing.meaning.question import Question
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Kind, Piece, Role, UnclearError, rewritten
from core.rates import Frequency

_COSTS = (Role.PRICE, Role.PUT_IN, Role.PAID, Role.TAKEN_OUT, Role.ADDED)
_YEAR_WORDS = frozenset(["year", "years", "yr", "y", "cf", "c", "t"])


def settle_cash_flows(question: Question) -> list[Piece]:
    """The flows in order, one a year from today, with their signs."""
    message = question.message
    listed_years = _spend_year_numbers(message)
    amounts = Givens(message).amounts
    spans = [p for p in message.pieces if p.kind is Kind.DURATION and p.role is not Role.SPENT]
    for amount in amounts:
        _read_punctuation(amount, amounts, message)
    flows: list[Piece] = []
    if amounts and question.stated is not Ask.START:
        _sign_outlay(amounts, message)
    for amount in amounts:
        flows += _flows_of(amount, len(flows), spans)
    lengths = {span.years for span in spans} | ({listed_years} if listed_years else set())
    if flows and lengths == {len(flows)} and flows[0].sign >= 0:
        flows.insert(0, Piece(Kind.AMOUNT, "", flows[0].span))
    elif lengths - {len(flows) - 1}:
        raise UnclearError(Fault.UNUSED_NUMBER, spans or amounts)
    elif flows and flows[0].number and not flows[0].sign and not message.terse:
        raise UnclearError(Fault.UNCLEAR_AMOUNT, flows[:1])  # in or out, today or in a year?
    for piece in message.pieces:
        yearly = piece.frequency is Frequency.YEARLY and piece.role in (None, Role.RHYTHM)
        if yearly or piece in (*amounts, *spans) or piece.role in (Role.THEN, Role.END):
            piece.role = Role.SPENT
    return [replace(flow, role=Role.FLOW) for flow in flows]


def _spend_year_numbers(message: Message) -> int:
    """Dates "Year 0: 500", and returns the last year of "in years 1, 2 and 3" or "1 to 3"."""
    last = 0
    for word in [p for p in message.pieces if p.kind is Kind.WORD and p.text in _YEAR_WORDS]:
        run: list[Piece] = []
        for piece in message.pieces[message.pieces.index(word) + 1 :]:
            ranged = run and message.beside(piece, -1) in ("to", "through", "-")
            in_turn = not run or ranged or piece.number == run[-1].number + 1
            if piece.kind is Kind.NUMBER and piece.number < MAX_CASH_FLOWS and in_turn:
                run.append(piece)
            elif not run or piece.text not in (",", "and", "to", "through", "-"):
                break
        if len(run) > 1 and run[0].number <= 1:
            last = int(run[-1].number)
            for amount in (piece for piece in message.pieces if piece.link is run[0]):
                amount.link = None
        elif run and word.text == "years":
            raise UnclearError(Fault.UNSUPPORTED, run)  # "in years 3 and 4"
        elif len(run) != 1 or not _date_next_amount(run[0], message):
            continue
        for number in run:
            number.role = Role.SPENT
    return last


def _date_next_amount(year: Piece, message: Message) -> bool:
    near = (message.next_to(year, offset) for offset in (1, 2))
    amount = next((piece for piece in near if piece and piece.is_money and not piece.link), None)
    if amount and year.role is not Role.SPENT:
        amount.link = year
    return amount is not None


def _sign_outlay(amounts: list[Piece], message: Message) -> None:
    """Unsigned flows are receipts, but for a first one that is said to be spent."""
    first, *later = amounts
    near = message.pieces[: message.pieces.index(first) + 3]
    spent = first.role in (*_COSTS, Role.START) or any(message.at(p, "<outlay>") for p in near)
    signed = any(amount.sign < 0 for amount in amounts)
    if (spent or _stands_apart(first, later, message)) and not (first.frequency or signed):
        first.sign = -1
    for amount in later:
        costs = amount.role in _COSTS and message.beside(amount, -1) != "pays"
        if costs and not amount.sign:
            raise UnclearError(Fault.UNCLEAR_AMOUNT, [amount])


def _stands_apart(first: Piece, later: list[Piece], message: Message) -> bool:
    """As in "a 150,000 expansion with cash flows of…" and "30,000 today, brings 8,000 a year"."""
    if not later or first.link or first.role is Role.RECEIVED:
        return False
    between = (piece.text for piece in message.pieces if first.span < piece.span < later[0].span)
    return "flows" in between or later[0].role is Role.RECEIVED


def _read_punctuation(amount: Piece, amounts: list[Piece], message: Message) -> None:
    before, after = message.beside(amount, -1), message.beside(amount, 1)
    listed = after in (",", "and") and message.next_to(amount, 2) in amounts
    if listed and amount.frequency is Frequency.YEARLY:
        amount.unlink()  # "yearly flows of 300, 400 and 500" are one each
    if after in ("=", ":") and amount.kind is Kind.NUMBER:
        raise UnclearError(Fault.UNUSED_NUMBER, [amount])  # it numbers the next
    if (before, after) == ("(", ")"):
        amount.sign = -1  # as accountants write it
    elif before == "-" and not (amount.sign or amount.link):
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [amount], rewritten(amount, "-{}"))


def _flows_of(amount: Piece, year: int, spans: list[Piece]) -> list[Piece]:
    """From `year` on, with zeros up to the amount's own date."""
    link = amount.link
    if link is None:
        return [amount]
    zero = Piece(Kind.AMOUNT, "", amount.span)
    if amount.frequency:
        if amount.frequency is not Frequency.YEARLY:
            raise UnclearError(Fault.DOES_NOT_APPLY, [link])
        return [zero] * (year == 0) + [amount] * _years_of(amount, spans)
    date = link.years if link.kind is Kind.DURATION else link.number
    if date not in range(year, MAX_CASH_FLOWS):
        raise UnclearError(Fault.UNSUPPORTED, [amount, link])
    return [zero] * (int(date) - year) + [amount]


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
