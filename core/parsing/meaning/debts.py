"""Loans: whether one is paid off in instalments, and what its amounts are."""

from core.parsing.meaning.givens import AIMED, Givens
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Piece, Role, UnclearError

LOANS = (Ask.LOAN, Ask.LOAN_INTEREST, Ask.REPAID)

_LARGEST_PAYMENT = 50_000  # above this, "emi 2000000" names the loan


def is_amortized(givens: Givens) -> bool:
    """As against a loan that grows until it is due."""
    message = givens.message
    if not (message.has("<loan>") or _is_a_purchase(givens)) or message.has("<sinking>"):
        return False
    if givens.has_lump(Role.GOAL) and not message.has("<borrow>"):
        return False  # instalments towards a goal
    if givens.has_flow(Role.PUT_IN, Role.SAVED) and not givens.lumps:
        return False
    repaid = not givens.formal or message.has("<pay>|<payment>|<payments>|<amortized>")
    regular = givens.flows or (givens.rhythms and repaid)
    if regular or message.playing(Role.COUNT, Role.EXTRA, Role.DOWN):
        return True
    if givens.has_lump(Role.PUT_IN) and not message.playing(Role.BORROWED):
        return False
    sizes = [lump.number for lump in givens.lumps]
    at_once = len(sizes) > 1 and any(
        p.role is Role.PAID and p.number == max(sizes) for p in givens.lumps
    )
    grows = message.playing(Role.CONTINUOUS) and message.pieces[0].text != "loan"
    if at_once or grows or message.has("<at_once>") or message.playing(Role.SIMPLE):
        return False
    in_parts = message.has("<instalments>") or message.says("emi")
    falls_due = givens.formal or givens.stated is Ask.REPAID
    if falls_due and message.playing(Role.HORIZON) and not in_parts:
        return False
    if givens.stated is Ask.PAYMENT or message.has("<amortized>|<instalments>"):
        return True
    if givens.stated is None and givens.has_lump(Role.BORROWED) and not givens.formal:
        return message.says("loan") or not message.has("<compounded>|<grow>")
    listed = givens.stated is None or message.commanded
    return (
        message.says("loan") and not givens.formal and (listed or not message.has("<compounded>"))
    )


def _is_a_purchase(givens: Givens) -> bool:
    """On credit, though no word says so."""
    message = givens.message
    priced = givens.has_lump(Role.PRICE) or (len(givens.lumps) > 1 and message.has("<instalment>"))
    if message.playing(Role.DOWN) and priced and not givens.flows:
        return not message.has("<want>")
    saved = givens.has_lump(*AIMED) or message.has("<saving>|<rewarded>") or message.terse
    if givens.stated is not Ask.RATE or saved or not givens.has_flow(Role.FLOW, Role.PAID):
        return False
    # A sum that is told after the payments may be what they came to.
    return priced or all(lump.span < givens.flows[0].span for lump in givens.lumps)


def payment_or_principal(givens: Givens) -> Ask:
    """Where the question does not say. The word "payment" may label the sum, or ask."""
    if len(givens.amounts) != 1 or givens.amounts[0].role not in (Role.PAID, Role.FLOW):
        return Ask.BORROWABLE if givens.flows and not givens.lumps else Ask.LOAN
    amount = givens.amounts[0]
    if amount.link and Form.PER in amount.link.form:
        return Ask.BORROWABLE
    if amount.number < _LARGEST_PAYMENT:
        raise givens.unclear(Ask.LOAN, Ask.BORROWABLE)
    return Ask.LOAN


def settle_loan(givens: Givens, ask: Ask) -> None:
    message, lumps, flows = givens.message, givens.lumps, givens.flows
    borrowed = givens.has_lump(Role.BORROWED)
    if (
        ask is Ask.LOAN
        and len(givens.amounts) == 1
        and flows
        and not flows[0].sign
        and givens.amounts[0].role in (Role.PAID, Role.FLOW)
    ):
        principal = flows.pop()
        lumps.append(principal)
        if principal.link:
            principal.link.role = Role.RHYTHM
            principal.unlink()
    for lump in [lump for lump in lumps if lump.role not in (Role.EXTRA, Role.DOWN)]:
        if lump.role is Role.PAID and ask not in LOANS and not flows:
            flows.append(lump)
        else:
            lump.role = _role_of(lump, givens)
    down = message.playing(Role.DOWN)
    if down and borrowed and givens.formal:
        # "Borrows 200,000 after 20% down" names the loan, not the price.
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [*lumps, *down])
    for flow in flows:
        extra = flow.role in (Role.EXTRA, Role.ADDED) or (flow.sign > 0 and ask in LOANS)
        flow.role, flow.sign = (Role.EXTRA, 1) if extra else (Role.FLOW, -1)
    for extra_payment in message.playing(Role.EXTRA):
        once = any(message.at(word, "<once>") for word in message.after(extra_payment))
        if once or message.loose_words(extra_payment):
            raise UnclearError(Fault.UNSUPPORTED, [extra_payment])


def _role_of(lump: Piece, givens: Givens) -> Role:
    several = len(givens.lumps) > 1
    if several and "deposit" in {givens.message.beside(lump, offset) for offset in (-2, -1, 1)}:
        return Role.DOWN
    if lump.role in (Role.EARNED, Role.INCOME) or (
        several and lump.role in (Role.ADDED, Role.PAID)
    ):
        raise UnclearError(Fault.UNCLEAR_AMOUNT, [lump])
    return Role.START
