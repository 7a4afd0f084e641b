"""Inflation runs both ways: a price grows with it, and money shrinks."""

from core.parsing.meaning.givens import Givens
from core.parsing.meaning.tenses import looks_back_from_the_sum
from core.parsing.pieces import Ask, Role

ASKS = (Ask.MONEY, Ask.TODAY, Ask.BALANCE, Ask.INPUT, Ask.START, Ask.REAL, Ask.REPAID)


def price_or_worth(givens: Givens, ask: Ask) -> Ask:
    """For a message whose only percent is inflation."""
    message = givens.message
    if givens.looks_back:
        return Ask.START if ask is Ask.START or looks_back_from_the_sum(givens) else Ask.PRICE
    if ask is Ask.INPUT and not givens.asked_with("need", "needed", "required"):
        return Ask.START  # what to invest, for which the rate is missing
    if not givens.amounts:
        return Ask.REAL
    amount = givens.amounts[0]
    real = ask is Ask.REAL or message.has("<real>")
    if ask in (Ask.TODAY, Ask.START) or (real and givens.is_due_later(amount) and ask is Ask.REAL):
        return Ask.REAL
    of_today = amount.role is Role.NOW or message.playing(Role.REAL_GOAL)
    if message.has("<keeping_up>") or ask in (Ask.INPUT, Ask.REPAID):
        if of_today or not real or amount.role is Role.INCOME:
            return Ask.PRICE
    elif ask is Ask.REAL:
        return Ask.REAL
    elif not message.playing(Role.REAL_GOAL):
        if real or (message.has("<buying>") and not message.has("<cost>")):
            return Ask.REAL
        if (
            message.has("<cost>|<property>")
            or givens.flows
            or (of_today and not message.says("worth"))
        ):
            return Ask.PRICE
        if message.says("worth"):
            return Ask.REAL
    raise givens.unclear(Ask.REAL, Ask.PRICE)
