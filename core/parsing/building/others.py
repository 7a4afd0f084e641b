"""Questions that need no plan: loans, cash flows, and the figures of a rate."""

from fractions import Fraction
from typing import Any

from core import requests
from core.money import EXACT, HUNDRED, ZERO
from core.parsing.building.plans import take_timing, the_one_length
from core.parsing.building.rates import take_rate
from core.parsing.building.sheet import Sheet, given_twice, require_given
from core.parsing.meaning.facts import Facts
from core.parsing.outcome import Assumption, Fault
from core.parsing.pieces import Ask, Kind, Piece, Role, UnclearError
from core.rates import Frequency, Rate
from core.requests import Headline

_HEADLINES = {
    Ask.LOAN_INTEREST: Headline.INTEREST,
    Ask.REPAID: Headline.TOTAL,
    Ask.FLOWS_VALUE: Headline.TOTAL,
}


def loan(sheet: Sheet, facts: Facts) -> requests.Request:
    extra = sheet.take(Role.EXTRA)
    terms = _loan_terms(sheet, facts, None)
    if extra and (extra.link and extra.frequency is not terms["rhythm"]):
        raise UnclearError(Fault.UNSUPPORTED, [extra, extra.link])
    return requests.Loan(
        **terms,
        extra=extra.number if extra else ZERO,
        headline=_HEADLINES.get(facts.ask, Headline.USUAL),
    )


def loan_rate(sheet: Sheet, facts: Facts) -> requests.Request:
    payment = sheet.take(Role.FLOW)
    terms = _loan_terms(sheet, facts, payment)
    assert payment
    return requests.LoanRate(**terms, payment=payment.number)


def _loan_terms(sheet: Sheet, facts: Facts, payment: Piece | None) -> dict[str, Any]:
    solving = facts.ask is Ask.RATE
    price, down = sheet.take(Role.START), sheet.take_all(Role.DOWN)
    typed, timing = take_rate(sheet), take_timing(sheet)
    stated = sheet.take(Role.RHYTHM) or payment
    rhythm = (stated and stated.frequency) or Frequency.MONTHLY
    if payment and payment.frequency not in (None, rhythm):
        raise UnclearError(Fault.UNCLEAR_FREQUENCY, [payment])
    age = sheet.take_all(Role.AGE)
    lengths = {
        piece: Fraction(piece.number) / rhythm.value if piece.role is Role.COUNT else piece.years
        for piece in sheet.take_all(Role.TERM, Role.HORIZON, Role.COUNT)
    }
    sheet.check_empty()
    Sheet(
        [typed.piece] if solving and typed.piece and typed.known else age if facts.terse else []
    ).check_empty()
    require_given(
        amount=price, payment=payment or not solving, rate=typed.known or solving, term=lengths
    )
    assert price
    downs = {
        EXACT.multiply(price.number, p.number) / HUNDRED if p.kind is Kind.PERCENT else p.number
        for p in down
    }
    if len(downs) > 1:
        raise given_twice(down)
    unsaid = {
        Assumption.RHYTHM: not (stated and stated.frequency),
        Assumption.COMPOUNDING: not (typed.compounding or typed.effective),
        Assumption.TIMING: not timing,
    }
    facts.assumed.update(assumption for assumption, made in unsaid.items() if made)
    return {
        "price": price.signed,
        "down": downs.pop() if downs else ZERO,
        "years": the_one_length(lengths),
        "rhythm": rhythm,
        "begin": bool(timing and timing.role is Role.BEGIN),
        "rate": typed.rate(rhythm),
    }


def _plain_rate(sheet: Sheet, facts: Facts, **given: object) -> Rate:
    typed = take_rate(sheet)
    sheet.check_empty()
    require_given(rate=typed.known, **given)
    if not (typed.compounding or typed.effective):
        facts.assumed.add(Assumption.COMPOUNDING)
    return typed.rate(Frequency.YEARLY)


def effective_rate(sheet: Sheet, facts: Facts) -> requests.Request:
    # The word that asks for it is no label of the rate that follows.
    named = next((p for p in sheet.pieces if p.role in (Role.EFFECTIVE, Role.RATE)), None)
    if named and named.role is Role.EFFECTIVE:
        sheet.pieces.remove(named)
    return requests.EffectiveRate(rate=_plain_rate(sheet, facts))


def factor(sheet: Sheet, facts: Facts) -> requests.Request:
    term = sheet.take(Role.TERM, Role.HORIZON)
    rate = _plain_rate(sheet, facts, term=term)
    assert term
    return requests.Factor(rate=rate, years=term.years)


def real_value(sheet: Sheet, _: Facts) -> requests.Request:
    sheet.take_all(Role.REAL, Role.REAL_GOAL, Role.STOP, Role.COMPOUND)
    amount, inflation = sheet.take(Role.START), sheet.take(Role.INFLATION, Role.RATE)
    term = sheet.take(Role.TERM, Role.HORIZON)
    age, end = sheet.take(Role.AGE), None if term else sheet.take(Role.END_AGE)
    sheet.pieces = [
        p
        for p in sheet.pieces
        if not (p.role is Role.COMPOUNDING and p.frequency is Frequency.YEARLY)
    ]
    if inflation and (inflation.asset or inflation.frequency not in (None, Frequency.YEARLY)):
        sheet.pieces.append(inflation)
    sheet.check_empty()
    require_given(amount=amount, inflation=inflation, term=term or (age and end))
    assert amount and inflation
    years = term.years if term else end.years - age.years  # type: ignore[union-attr]
    return requests.RealValue(amount=amount.signed, inflation=inflation.signed, years=years)


def cash_flows(sheet: Sheet, facts: Facts) -> requests.Request:
    flows = tuple(flow.signed for flow in sheet.take_all(Role.FLOW))
    if facts.ask is Ask.IRR:
        sheet.check_empty()
        require_given(cash_flows=len(flows) > 1)
        return requests.InternalRate(flows=flows)
    rate = _plain_rate(sheet, facts, cash_flows=len(flows) > 1)
    return requests.NetPresentValue(
        flows=flows, rate=rate, headline=_HEADLINES.get(facts.ask, Headline.USUAL)
    )


def history(sheet: Sheet, _: Facts) -> requests.Request:
    Sheet(piece for piece in sheet.pieces if not piece.asset).check_empty()
    return requests.History()
