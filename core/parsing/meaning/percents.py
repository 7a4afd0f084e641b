"""What each percent is for."""

from decimal import Decimal

from core.history import RECORDS, Asset
from core.money import HUNDRED, ONE
from core.parsing.meaning.debts import LOANS
from core.parsing.meaning.givens import PAID_IN
from core.parsing.meaning.question import Question
from core.parsing.outcome import Fault
from core.parsing.phrasing import COMPOUNDING_WORDS, PER_PERIOD
from core.parsing.pieces import Ask, Form, Kind, Piece, Role, UnclearError, joined, rewritten
from core.rates import Frequency

LIKELY_PER_PERIOD = 3  # percent: up to this, "2% monthly" may well mean 2% a month

_LIKELY_RATE = Decimal(9)  # percent: above this, a figure beside "down" may be the down payment
YEARLY_ONLY = (Role.INFLATION, Role.FEE, Role.TAX, Role.RAISE, Role.VOLATILITY)
PAYING = (Ask.DEPOSIT, Ask.WITHDRAWAL, *LOANS)
SOLVING = (Ask.RATE, Ask.GROWTH_RATE, Ask.IRR)


def settle_percents(question: Question) -> None:
    message = question.message
    for piece in message.pieces:
        if piece.kind is Kind.NUMBER and piece.role in (Role.RATE, *YEARLY_ONLY):
            if 0 < piece.number < 1:
                options = rewritten(piece, f"{piece.number * HUNDRED:f}%", "{}%")
                raise UnclearError(Fault.UNCLEAR_RATE, [piece], options)
            piece.kind = Kind.PERCENT
        if piece.role is Role.GAIN:
            gain = piece.signed / HUNDRED if piece.kind is Kind.PERCENT else piece.number or ONE
            piece.role, piece.number, piece.sign = Role.MULTIPLE, ONE + gain, 0
        elif piece.kind is Kind.PERCENT and piece.role in (None, Role.LOSS):
            piece.sign = -1 if piece.role else piece.sign
            piece.role = Role.RATE
    _check_verbs(question)
    _check_down_payment(question)
    _carry_losses(question)
    _settle_assets(question)
    _settle_growth(question)
    for piece in message.pieces:
        if piece.kind is Kind.PERCENT and piece.link and piece.frequency is not Frequency.YEARLY:
            _check_period(piece, piece.link, question)


def _check_verbs(question: Question) -> None:
    """An unknown verb, as in "melting at 3%", may tell of a loss."""
    message = question.message
    unknown = message.unknown_words()
    endings: tuple[str, ...] = () if message.has("<growing>") else ("ing", "ed", "s")
    endings += () if question.formal else ("ing",)
    for rate in message.playing(Role.RATE) if unknown else ():
        for word in message.before(rate)[:2]:
            verb = word.text.endswith(endings) and not word.text.endswith("ss")
            if verb and word in unknown and not rate.sign:
                options = [[(word.span, "")], [(word.span, "losing")]]
                raise UnclearError(Fault.UNKNOWN_WORD, [word], options)


def _check_down_payment(question: Question) -> None:
    """In "6% down 20%" the word may go with either."""
    for down in question.message.playing(Role.DOWN):
        other = question.message.next_to(down, 2)
        if other is None or not other.kind is down.kind is Kind.PERCENT:
            continue
        if other.number > max(down.number, _LIKELY_RATE):
            both, sizes = joined(down, other), (down.number, other.number)
            options = rewritten(both, *(f"{a}% down, {b}%" for a, b in (sizes, sizes[::-1])))
            raise UnclearError(Fault.UNCLEAR_SCOPE, [both], options)


def _carry_losses(question: Question) -> None:
    """In "loses 25% in the first year and 12% after that", both are losses."""
    message = question.message
    rates = message.playing(Role.RATE)
    if rates and rates[0].sign < 0 and message.has("<fall>"):
        gains = [rate for rate in rates if not rate.sign]
        if gains and message.has("<grow>|<grew>|<interest>"):
            raise UnclearError(Fault.UNSUPPORTED, gains)
        for rate in gains:
            rate.sign = -1


def _settle_assets(question: Question) -> None:
    """An asset's record serves as a rate only where no rate is given, and none is left out."""
    message = question.message
    story = question.formal or question.debt or question.ask in SOLVING or question.looks_back
    commanded = message.terse and message.commanded
    part = 0
    parts: dict[Piece, int] = {}
    for piece in message.pieces:
        part += piece.role in (Role.VERSUS, Role.THEN)
        parts[piece] = part
    rated = {parts[rate] for rate in message.playing(Role.RATE)}
    for piece in message.playing(Role.ASSET):
        doubled = commanded and message.beside(piece, -1) != "in"
        if story or (parts[piece] in rated and not doubled):
            piece.role = Role.SPENT
        else:
            piece.asset = next(a for a in Asset if message.at(piece, f"<{a.name.lower()}>"))
            piece.role, piece.number = Role.RATE, RECORDS[piece.asset].compound


def _settle_growth(question: Question) -> None:
    """Beside a rate, growth is a raise. Alone, it or inflation is the rate of a price."""
    message, ask = question.message, question.ask
    growths = message.playing(Role.GROWTH, Role.INFLATION)
    for piece in message.playing(Role.GROWTH):
        piece.role = Role.RAISE
    if len(growths) != 1 or message.playing(Role.RATE) or question.follows or ask in SOLVING:
        return
    growth = growths[0]
    inflation = growth.role is Role.INFLATION
    if (inflation or message.has("<cost>")) and ask in (Ask.BALANCE, Ask.PRICE, Ask.REAL):
        _price_per_period(question)
    unearned = ask is Ask.REAL or (ask is Ask.START and not question.looks_back)
    if inflation and (unearned or (ask is Ask.TIME and not message.has("<cost>"))):
        return
    if question.flows or ask in PAYING:
        grows = message.beside(growth, -1) in ("at", "grow", "grows", "growing")
        growth.role = Role.RATE if grows and not inflation else growth.role
    else:
        growth.role = Role.RATE


def _price_per_period(question: Question) -> None:
    """A rent of 1,400 a month is one price that grows, and no stream of deposits."""
    if len(question.amounts) != 1 or not question.flows or question.message.has("<in_all>"):
        return
    price = question.flows[0]
    at_a_date = question.message.playing(Role.HORIZON, Role.END_AGE, Role.YEAR)
    if at_a_date and not price.sign and price.role not in PAID_IN:
        question.lumps.append(question.flows.pop())
        price.role = Role.START
        price.unlink()


def _check_period(percent: Piece, period: Piece, question: Question) -> None:
    if percent.role is not Role.RATE:
        raise UnclearError(Fault.UNSUPPORTED, [percent, period])
    plainly_per = Form.PER in period.form and period.text not in ("each", "every")
    if period.frequency and not plainly_per and percent.number > LIKELY_PER_PERIOD:
        both, rate = joined(percent, period), f"{percent.signed:f}%"
        compounded = f"{rate} compounded {COMPOUNDING_WORDS[period.frequency]}"
        options = rewritten(both, compounded, rate + PER_PERIOD[period.frequency])
        raise UnclearError(Fault.UNCLEAR_FREQUENCY, [both], options)
