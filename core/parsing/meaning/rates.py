"""What each percent and each loose frequency is for."""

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
_YEARLY_ONLY = (Role.INFLATION, Role.FEE, Role.TAX, Role.RAISE, Role.VOLATILITY)
_PAYING = (Ask.DEPOSIT, Ask.WITHDRAWAL, *LOANS)
_SOLVING = (Ask.RATE, Ask.GROWTH_RATE, Ask.IRR)


def settle_percents(question: Question) -> None:
    message = question.message
    for piece in message.pieces:
        if piece.kind is Kind.NUMBER and piece.role in (Role.RATE, *_YEARLY_ONLY):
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
    endings = () if message.has("<growing>") else ("ing", "ed", "s")
    endings += () if question.formal else ("ing",)
    for rate in message.playing(Role.RATE) if unknown else ():
        for word in message.before(rate)[:2]:
            if word in unknown and word.text.endswith(endings) and not rate.sign:
                options = [[(word.span, "")], [(word.span, "losing")]]
                raise UnclearError(Fault.UNKNOWN_WORD, [word], options)


def _check_down_payment(question: Question) -> None:
    """In "6% down 20%" the word may go with either."""
    for down in question.message.playing(Role.DOWN):
        other = question.message.next_to(down, 2)
        if (
            other
            and other.kind is down.kind is Kind.PERCENT
            and other.number > max(down.number, _LIKELY_RATE)
        ):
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
    story = question.formal or question.debt or question.ask in _SOLVING or question.looks_back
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
    if ask is Ask.REAL and question.only_inflation and not question.follows:
        _price_per_period(question)
    for piece in message.playing(Role.GROWTH):
        piece.role = Role.RAISE
    if (
        question.follows
        or message.playing(Role.RATE)
        or ask in (*_SOLVING, Ask.REAL)
        or len(growths) != 1
    ):
        return
    growth = growths[0]
    inflation = growth.role is Role.INFLATION
    if (inflation or message.has("<cost>")) and ask in (Ask.BALANCE, Ask.PRICE):
        _price_per_period(question)
    unearned = ask is Ask.START and not question.looks_back
    if inflation and (unearned or (ask is Ask.TIME and not message.has("<cost>"))):
        return
    if question.flows or ask in _PAYING:
        grows = message.beside(growth, -1) in ("at", "grow", "grows", "growing")
        growth.role = Role.RATE if grows and not inflation else growth.role
    else:
        growth.role = Role.RATE


def _price_per_period(question: Question) -> None:
    """A rent of 1,400 a month is one price that grows, and no stream of deposits."""
    if len(question.amounts) != 1 or not question.flows or question.message.has("<in_all>"):
        return
    price = question.flows[0]
    if (
        not price.sign
        and price.role not in PAID_IN
        and question.message.playing(Role.HORIZON, Role.END_AGE, Role.YEAR)
    ):
        question.lumps.append(question.flows.pop())
        price.role, price.frequency, price.link = Role.START, None, None


def _check_period(percent: Piece, period: Piece, question: Question) -> None:
    if percent.role is not Role.RATE:
        raise UnclearError(Fault.UNSUPPORTED, [percent, period])
    plainly_per = Form.PER in period.form and period.text not in ("each", "every")
    if period.frequency and not plainly_per and percent.number > LIKELY_PER_PERIOD:
        both, rate = joined(percent, period), f"{percent.signed:f}%"
        compounded = f"{rate} compounded {COMPOUNDING_WORDS[period.frequency]}"
        options = rewritten(both, compounded, rate + PER_PERIOD[period.frequency])
        raise UnclearError(Fault.UNCLEAR_FREQUENCY, [both], options)


def settle_frequencies(question: Question) -> None:
    """A frequency that no rule has placed goes with the payment, or else with the compounding."""
    message = question.message
    simple = message.playing(Role.SIMPLE) and not message.playing(Role.VERSUS)
    for piece in message.playing(None, Role.RHYTHM, Role.COMPOUNDING):
        if piece.kind is not Kind.FREQUENCY:
            continue
        if piece.role is not Role.COMPOUNDING:
            piece.role = _role_of_loose(piece, question)
        before = message.next_to(piece, -1)
        if piece.role is Role.COMPOUNDING and before and before.role in _YEARLY_ONLY:
            if piece.frequency is not Frequency.YEARLY:
                raise UnclearError(
                    Fault.UNCLEAR_FREQUENCY, [before, piece], rewritten(piece, "compounded {}")
                )
            piece.role = Role.SPENT
        # "A loan at 6% annually" only says that the rate is a yearly one.
        of_a_loan = question.debt and piece.frequency is Frequency.YEARLY and not message.terse
        if piece.role is Role.COMPOUNDING and (simple or of_a_loan):
            piece.role = piece.role if message.playing(Role.COMPOUND) else Role.SPENT


def _role_of_loose(piece: Piece, question: Question) -> Role:
    message, ask = question.message, question.ask
    yearly = piece.frequency is Frequency.YEARLY
    about_a_rate = ask in (*_SOLVING, Ask.EFFECTIVE_RATE)
    if yearly and about_a_rate and not (piece.role and question.flows):
        return Role.SPENT
    unsized = any(not flow.frequency for flow in question.flows)
    if question.follows and message.playing(Role.BEGIN, Role.END):
        return Role.RHYTHM
    if question.follows and ask not in _PAYING and Form.PER not in piece.form and not piece.role:
        return Role.COMPOUNDING
    if ask in _PAYING or (unsized and (piece.role or Form.PER in piece.form)):
        return Role.RHYTHM
    if piece in question.rhythms and piece.frequency in {f.frequency for f in question.flows}:
        return Role.SPENT
    if (
        (ask is Ask.PRICE or message.has("<cost>"))
        and piece in question.rhythms
        and message.at(message.next_to(piece, 1) or piece, "<cost>")
        and piece.frequency
        in {
            p.frequency
            for p in message.playing(Role.SPENT)
            if p.kind is Kind.FREQUENCY and message.next_to(p, -1) in question.amounts
        }
        | ({piece.frequency} if piece.span < question.amounts[0].span else set())
    ):
        return Role.SPENT  # "monthly expenses"
    before_a_sum = message.next_to(piece, 1) in question.lumps and not question.flows
    adverb = piece.role is None and Form.PER not in piece.form
    if adverb and not before_a_sum and (about_a_rate or piece not in question.rhythms):
        return Role.COMPOUNDING
    raise UnclearError(Fault.UNCLEAR_FREQUENCY, [piece], rewritten(piece, "compounded {}", ""))
