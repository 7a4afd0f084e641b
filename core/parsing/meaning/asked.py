"""Which one figure the words of a message ask for."""

from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Kind, Piece, UnclearError

_LONG = 20  # pieces
# The vaguer ask on the left gives way to any on the right.
_REFINED_BY = {
    Ask.MONEY: set(Ask),
    Ask.BALANCE: {Ask.PRICE, Ask.REAL, Ask.RISK, Ask.COMPARISON, Ask.REPAID, Ask.FACTOR},
    Ask.TODAY: {Ask.START, Ask.REAL, Ask.NPV},
    Ask.INPUT: {Ask.START, Ask.PAYMENT},
    Ask.PAYMENT: {Ask.WITHDRAWAL},
    Ask.RATE: {Ask.EFFECTIVE_RATE, Ask.IRR},
    Ask.START: {Ask.NPV, Ask.BORROWABLE},
}


def asking(message: Message) -> list[Piece]:
    return [piece for piece in message.pieces if isinstance(piece.role, Ask)]


def question_of(message: Message) -> list[Piece]:
    """From the first question word to the end of its sentence."""
    pieces = message.pieces
    heads = [pieces.index(head.link or head) for head in asking(message)]
    rest = pieces[min(heads, default=len(pieces)) :]
    end = next((at for at, piece in enumerate(rest) if piece.text in (".", "?")), len(rest))
    return rest[:end]


def stated_ask(message: Message) -> Ask | None:
    """By its question words or, failing them, by the figures that it names."""
    vague = (
        piece.role is Ask.MONEY or piece.text in ("show", "fv", "future", "value")
        for piece in asking(message)
    )
    # A textbook asks outright, and its story may name any figure.
    bookish = message.has("<find>") or (message.has("<asking>") and len(message.pieces) > _LONG)
    if all(vague) and not (asking(message) and bookish):
        message.apply("names")
    pieces = asking(message)
    if pieces and pieces[0].text == "fv" and (len(pieces) > 1 or _opens_another(message)):
        pieces.pop(0)  # in a group, /fv opens any question
    asks = {Ask(piece.role) for piece in pieces}
    flows = any(piece.text in ("flows", "cashflows") for piece in message.pieces)
    listed = flows and sum(piece.is_money for piece in message.pieces) > 2
    if asks == {Ask.NPV, Ask.REPAID} or (listed and asks == {Ask.BALANCE}):
        return Ask.FLOWS_VALUE
    if listed and asks == {Ask.START}:
        return Ask.NPV
    asks = {ask for ask in asks if not (asks - {ask}) & _REFINED_BY.get(ask, set())}
    if len(asks) > 1 or Ask.OTHER in asks:
        options = [ask for ask in Ask if ask in asks - {Ask.OTHER}] or [Ask.MONEY]
        raise UnclearError(Fault.UNCLEAR_QUESTION, pieces, options)
    return asks.pop() if asks else None


def _opens_another(message: Message) -> bool:
    return any(p.kind is Kind.MULTIPLE or message.at(p, "<loan>") for p in message.pieces[1:2])
