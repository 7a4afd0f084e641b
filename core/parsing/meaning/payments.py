"""A payment that is asked for: a deposit towards a sum to come, or one out of a sum at hand."""

from core.parsing.meaning.givens import AIMED, HELD, Givens
from core.parsing.pieces import Ask, Form, Piece, Role


def in_or_out(givens: Givens, debt: bool) -> Ask:
    message = givens.message
    if blank := next((flow for flow in givens.flows if Form.BLANK in flow.form), None):
        return Ask.WITHDRAWAL if blank.sign < 0 else Ask.DEPOSIT
    if message.has("<sinking>"):
        return Ask.DEPOSIT
    if debt:
        return Ask.LOAN
    if not givens.payment_is_unknown:
        if message.has("<at_once>") and givens.has_lump(*HELD):
            return Ask.BALANCE
        if message.has("<at_once>") and givens.has_lump(*AIMED):
            return Ask.START
        if givens.formal and not message.has("<payments>"):
            raise givens.unclear(Ask.BALANCE, Ask.DEPOSIT, Ask.LOAN)  # it may be a single one
    goal = next((lump for lump in givens.lumps if lump.role in (*AIMED, Role.DOWN)), None)
    start = next((lump for lump in givens.lumps if lump is not goal), None)
    if goal and start:
        return Ask.WITHDRAWAL if goal.number < start.number else Ask.DEPOSIT
    if start is None:
        return Ask.WITHDRAWAL if message.has("<withdraw>") and not goal else Ask.DEPOSIT
    if ask := _for_one_sum(givens, start):
        return ask
    raise givens.unclear(Ask.DEPOSIT, Ask.LOAN, Ask.WITHDRAWAL)


def _for_one_sum(givens: Givens, lump: Piece) -> Ask | None:
    message = givens.message
    if message.has("<drawing>") and lump.role is not Role.SAVED:
        return Ask.WITHDRAWAL
    saves = message.has("<saving>") and lump.role is not Role.PUT_IN
    if lump.role in HELD:
        lasts = givens.stated is Ask.PAYMENT or message.playing(Role.TERM)
        return (Ask.DEPOSIT if saves else Ask.WITHDRAWAL) if lasts else None
    asked = givens.stated is not None or message.says("?", "needed", "required")
    if lump.role is Role.SAVED or givens.is_due_later(lump) or (saves and asked):
        return Ask.DEPOSIT
    if givens.asked_with("pmt"):
        return Ask.DEPOSIT  # loans have a command of their own
    paid = givens.stated is Ask.PAYMENT or message.has("<instalment>|<instalments>")
    return Ask.LOAN if paid else None
