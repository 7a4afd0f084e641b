"""What each percent and each loose frequency is for."""

from core.history import RECORDS, Asset
from core.parsing.meaning.question import Question, is_formal
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Piece, Role, UnclearError, rewritten, span_of
from core.rates import Frequency

LIKELY_PER_PERIOD = 3  # percent: up to this, "2% monthly" may well mean 2% a month

_YEARLY_ONLY = (Role.INFLATION, Role.FEE, Role.TAX, Role.RAISE, Role.VOLATILITY, Role.DOWN)
_PAYING = (Ask.DEPOSIT, Ask.WITHDRAWAL, Ask.LOAN, Ask.LOAN_INTEREST, Ask.REPAID)
_SOLVING = (Ask.RATE, Ask.GROWTH_RATE, Ask.IRR)


def asset_named(message: Message, piece: Piece) -> Asset:
    return next(asset for asset in Asset if message.at(piece, f"<{asset.name.lower()}>"))


def settle_percents(question: Question) -> None:
    message = question.message
    for piece in message.pieces:
        if piece.kind is Kind.NUMBER and piece.role in (Role.RATE, *_YEARLY_ONLY[:-1]):
            if 0 < piece.number < 1:
                raise UnclearError(
                    Fault.UNCLEAR_RATE, [piece], rewritten(piece, f"{piece.number * 100:f}%", "{}%")
                )
            piece.kind = Kind.PERCENT
        if piece.kind is Kind.PERCENT and piece.role in (None, Role.LOSS):
            piece.sign = -1 if piece.role else piece.sign
            piece.role = Role.RATE
    _settle_assets(question)
    _settle_growth(question)
    for piece in message.pieces:
        if piece.kind is Kind.PERCENT and piece.link and piece.frequency is not Frequency.YEARLY:
            _check_period(piece, piece.link, question)


def _settle_assets(question: Question) -> None:
    """An asset's record serves as a rate only where no rate is given, and none is missing."""
    message = question.message
    assets = message.playing(Role.ASSET)
    sides = message.playing(Role.VERSUS, Role.THEN)
    for piece in assets:
        start = max((m.span.end for m in sides if m.span.end <= piece.span.start), default=0)
        end = min(
            (m.span.start for m in sides if m.span.start >= piece.span.end),
            default=len(message.text),
        )
        rated = any(
            start <= rate.span.start < end
            for rate in message.playing(Role.RATE)
            if rate.kind is Kind.PERCENT
        )
        commanded = (
            message.pieces[0].text == "fv" and message.terse and message.beside(piece, -1) != "in"
        )
        story = (
            is_formal(message) or question.debt or question.ask in _SOLVING or question.looks_back()
        )
        if story or (rated and not commanded):
            piece.role = Role.SPENT
        else:
            piece.asset = asset_named(message, piece)
            piece.role, piece.number = Role.RATE, RECORDS[piece.asset].compound


def _settle_growth(question: Question) -> None:
    """Growth is a raise beside a rate. Alone, it or inflation is the rate at which a price grows."""
    message = question.message
    rated = message.playing(Role.RATE) or question.ask in _SOLVING
    growths = message.playing(Role.GROWTH)
    for piece in growths:
        piece.role = Role.RAISE
    inflations = message.playing(Role.INFLATION)
    if rated or len(growths + inflations) != 1:
        return
    growth = (growths + inflations)[0]
    if question.ask is Ask.REAL and inflations:
        return
    priced = [
        flow
        for flow in question.flows
        if flow.role in (None, Role.PRICE, Role.INCOME, Role.PAID, Role.TAKEN_OUT, Role.WANTED)
        and not flow.sign
    ]
    costs = inflations or any(flow.role in (Role.PRICE, Role.INCOME) for flow in priced)
    words = {piece.text for piece in message.pieces}
    if (
        len(priced) == 1
        and costs
        and not question.lumps
        and question.ask in (Ask.BALANCE, Ask.PRICE)
        and not words & {"total", "altogether", "save", "saving", "have", "over", "for"}
    ):
        question.flows.remove(priced[0])
        question.lumps.append(priced[0])
        priced[0].role, priced[0].frequency, priced[0].link = Role.START, None, None
    if question.ask is Ask.TIME and inflations and not words & {"prices", "price", "cost", "costs"}:
        return
    if (
        not question.flows
        and question.ask not in _PAYING
        or (growths and message.beside(growth, -1) in ("at", "grows", "growing", "grow"))
    ):
        growth.role = Role.RATE


def _check_period(percent: Piece, period: Piece, question: Question) -> None:
    if percent.role in _YEARLY_ONLY:
        raise UnclearError(Fault.UNSUPPORTED, [percent, period])
    word = question.message.text[period.span.start : period.span.end].lower()
    plain_per = Form.PER in period.form and not word.startswith(("each", "every"))
    if not plain_per and percent.number > LIKELY_PER_PERIOD:
        both = Piece(Kind.WORD, "", span_of(*sorted((percent, period), key=lambda p: p.span)))
        rate = f"{percent.signed:f}%"
        assert percent.frequency
        readings = (
            f"{rate} compounded {percent.frequency.value} times a year",
            f"{rate} {PER[percent.frequency]}",
        )
        raise UnclearError(Fault.UNCLEAR_FREQUENCY, [both], rewritten(both, *readings))


PER = {
    Frequency.YEARLY: "a year",
    Frequency.HALF_YEARLY: "per half year",
    Frequency.QUARTERLY: "a quarter",
    Frequency.MONTHLY: "a month",
    Frequency.TWICE_MONTHLY: "per half month",
    Frequency.BIWEEKLY: "a fortnight",
    Frequency.WEEKLY: "a week",
    Frequency.DAILY: "a day",
}


def settle_frequencies(question: Question) -> None:
    """A frequency that no rule has placed goes with the payment, or else with the compounding."""
    message, ask = question.message, question.ask
    paying = ask in _PAYING or any(not flow.frequency for flow in question.flows)
    rhythms = {flow.frequency for flow in question.flows}
    for piece in message.playing(None, Role.RHYTHM, Role.COMPOUNDING):
        if piece.kind is not Kind.FREQUENCY:
            continue
        yearly = piece.frequency is Frequency.YEARLY
        if piece.role is Role.COMPOUNDING:
            descriptive = (
                question.debt and yearly and not message.terse and not message.has("<compounded>")
            )
            piece.role = Role.SPENT if descriptive or message.playing(Role.SIMPLE) else piece.role
        elif piece.role is None and yearly and ask in (*_SOLVING, Ask.EFFECTIVE_RATE):
            piece.role = Role.SPENT
        elif paying and (piece.role or ask in _PAYING or Form.PER in piece.form):
            piece.role = Role.RHYTHM
        elif piece.frequency in rhythms and (piece.role or not message.terse):
            piece.role = Role.SPENT
        elif (
            piece.role is None
            and Form.PER not in piece.form
            and not _may_be_a_rhythm(piece, question)
        ):
            piece.role = Role.COMPOUNDING
        else:
            options = rewritten(piece, "compounded {}", "")
            raise UnclearError(Fault.UNCLEAR_FREQUENCY, [piece], options)


def _may_be_a_rhythm(piece: Piece, question: Question) -> bool:
    message = question.message
    following = message.pieces[message.pieces.index(piece) + 1 :][:1]
    if following and following[0] in question.lumps and not question.flows:
        return True
    asked = question.ask is Ask.INTEREST and message.beside(piece, 1) in ("interest", "?")
    closing = message.beside(piece, -1) in (",", "(", "\n", "fv") or message.has("<compounded>")
    return asked or not (
        message.terse or closing or question.ask in (*_SOLVING, Ask.EFFECTIVE_RATE)
    )
