"""Settles a vague ask by what the message gives and leaves out.

The question's words and the amounts' cues are two witnesses. Where they disagree, or both are
silent, the answer is a question back.
"""

from core.parsing.meaning import debts, inflation, payments, tenses
from core.parsing.meaning.asked import asking
from core.parsing.meaning.givens import AIMED, DRAWN, HELD, PAID_IN, Givens
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Kind, Role, UnclearError
from core.rates import Frequency


class Question(Givens):
    def __init__(self, message: Message, stated: Ask | None, debt: bool | None = None) -> None:
        """Where `debt` is given, the message follows a plan and its question is settled."""
        super().__init__(message, stated)
        self.follows = debt is not None
        self.debt = debts.is_amortized(self) if debt is None else debt
        self.ask = stated if stated and self.follows else self._settled(stated or Ask.MONEY)

    def _settled(self, ask: Ask) -> Ask:
        if self.only_inflation and ask in inflation.ASKS:
            return inflation.price_or_worth(self, ask)
        settle = {
            Ask.MONEY: self._by_what_is_missing,
            Ask.TODAY: self._worth_today,
            Ask.BALANCE: self._balance,
            Ask.INPUT: self._input,
            Ask.PAYMENT: self._payment,
            Ask.WITHDRAWAL: self._withdrawal,
            Ask.START: self._start,
            Ask.BORROWABLE: self._start,
            Ask.REPAID: self._repaid,
            Ask.INTEREST: self._interest,
            Ask.RATE: self._rate,
            Ask.EFFECTIVE_RATE: self._effective_rate,
        }.get(ask)
        return settle() if settle else ask

    def _by_what_is_missing(self) -> Ask:
        message = self.message
        aims = self.has_lump(*AIMED, Role.EARNED)
        if message.playing(Role.EFFECTIVE) and not (self.amounts or self.timed):
            if message.playing(Role.MULTIPLE):
                return Ask.TIME
            if self.stated or (message.terse and not message.unknown_words()):
                return Ask.EFFECTIVE_RATE
        if self.stated is None and not (self.timed and self.percents):
            moves = message.playing(Role.MULTIPLE) or (aims and len(self.amounts) > 1)
            repays = self.debt and len(self.amounts) > 1 and not message.playing(Role.DOWN)
            if moves or (repays and self.flows) or message.has("<run_out>"):
                return Ask.RATE if self.timed else Ask.TIME
        if self.debt:
            if self.formal and not (self.flows or self.rhythm_is_asked):
                raise self.unclear(Ask.LOAN, Ask.REPAID)
            return debts.payment_or_principal(self)
        if self.payment_is_unknown and self.asked_with("value", "worth"):
            raise self.unclear(Ask.BALANCE, Ask.DEPOSIT, Ask.WITHDRAWAL)
        if self.payment_is_unknown or (aims and message.says("sip") and not self.flows):
            return self._payment()
        if self.lumps and not self.flows:
            return self._forwards_or_back()
        return self._stream() if self.flows and not self.lumps else self._balance()

    def _forwards_or_back(self) -> Ask:
        """Is the sum at hand, or still to come?"""
        message, lump = self.message, self.lumps[0]
        if len(self.amounts) > 1 or not (self.timed and self.percents):
            return self._balance()
        if self.formal and self.asked_with("sum") and lump.role not in (*AIMED, Role.EARNED):
            raise self.unclear(Ask.START, Ask.BALANCE)  # to many books, "the sum" is the principal
        if message.has("<discounting>") and lump.role not in (*HELD, Role.PRICE):
            return self._start()
        if lump.role in (*AIMED, Role.EARNED):
            told = self.formal and (self.stated or lump.role is not Role.EARNED)
            if told or message.has("<now>|<present>") or message.says("fv", "face"):
                return self._start()
            raise self.unclear(Ask.START, Ask.DEPOSIT)
        # "Retire with 1m in 25 years", "1m by 65"
        vague = lump.role in (None, Role.SAVED, Role.PRICE) or message.has("<retiring>")
        if vague and self.is_due_later(lump) and not message.commanded and not self.formal:
            by_then = message.beside(lump, 1) == "by"
            if by_then or lump.role or message.loose_words(lump) or message.has("<retiring>"):
                raise self.unclear(Ask.BALANCE, Ask.START, Ask.DEPOSIT)
        moves = message.has("<grow>|<fall>|<grew>|<shrunk>")
        if self.stated is None and lump.role in (Role.PRICE, Role.PAID) and not moves:
            raise self.unclear(Ask.LOAN, Ask.BALANCE)
        return self._balance()

    def _stream(self) -> Ask:
        """Regular sums alone are saved up, or else valued."""
        message = self.message
        if self.has_flow(*PAID_IN) or message.playing(Role.GROWTH) or message.commanded:
            return self._balance()
        if self.has_flow(*DRAWN):
            if self.stated is None and not message.has("<now>|<generic>"):
                raise self.unclear(Ask.START, Ask.BALANCE)
            return Ask.START
        doubted = self.formal or self.has_flow(Role.PAID) or message.has("<at_once>|<discounting>")
        if doubted and not message.has("<saving>"):
            raise self.unclear(Ask.BALANCE, Ask.START)
        return self._balance()

    def _worth_today(self) -> Ask:
        if self.has_lump(Role.EARNED):
            raise self.unclear(Ask.START)
        grown = any(amount.role in (Role.PUT_IN, Role.SAVED) for amount in self.amounts)
        return Ask.BALANCE if grown or self.looks_back else self._start()

    def _balance(self) -> Ask:
        if self.payment_is_unknown:
            if self.rhythms and asking(self.message) and not (self.rhythm_is_asked or self.debt):
                raise UnclearError(Fault.UNCLEAR_FREQUENCY, self.rhythms)
            if self.message.has("<pay>") and not self.has_lump(*AIMED, Role.PUT_IN):
                return self._repaid()
            if not (self.debt or self.has_lump(*AIMED, *HELD) or not self.lumps):
                raise self.unclear(Ask.DEPOSIT, Ask.LOAN, Ask.WITHDRAWAL)
            return self._payment()
        if self.debt:
            raise self.unclear(Ask.LOAN, Ask.REPAID)
        paid_out = self.flows and not self.lumps and not self.has_flow(*PAID_IN)
        if paid_out and self.formal and self.message.has("<providing>"):
            raise self.unclear(Ask.START, Ask.BALANCE)
        if tenses.looks_back_from_the_sum(self):
            return Ask.START
        tenses.check_is_a_start(self, Ask.BALANCE)
        if (
            self.has_lump(*AIMED)
            and self.formal
            and not (self.message.has("<enough>") or self.message.pieces[0].text == "will")
        ):
            raise self.unclear(Ask.BALANCE, Ask.START)
        real = self.message.playing(Role.REAL) and not self.has_lump(Role.GOAL)
        return Ask.REAL if real else Ask.BALANCE

    def _input(self) -> Ask:
        message = self.message
        if self.flows and self.asked_with("sip"):
            return self._balance()
        if self.payment_is_unknown or (message.has("<stream>") and not self.flows):
            elsewhere = self.formal and self.rhythms and not self.rhythm_is_asked
            if (elsewhere or message.has("<drawing>")) and not (
                self.has_lump(*AIMED) or message.has("<sinking>")
            ):
                raise self.unclear(Ask.DEPOSIT, Ask.WITHDRAWAL)
            if not (self.debt and self.has_lump(Role.BORROWED)):
                return Ask.DEPOSIT
            if self.asked_with("need", "needed", "required"):
                return Ask.LOAN
            raise self.unclear(Ask.DEPOSIT, Ask.LOAN)
        paid_out = self.has_flow(*DRAWN, Role.FLOW, Role.PAID)
        funds = paid_out or message.has("<present>|<drawing>|<now>|<receive>")
        if self.flows and not self.has_lump(*AIMED) and not funds:
            raise self.unclear(Ask.BALANCE, Ask.START)
        saves = self.asked_with("save", "contribute", "add")
        if saves and not self.flows and not message.has("<now>|<present>"):
            raise self.unclear(Ask.DEPOSIT, Ask.START)
        return self._start()

    def _start(self) -> Ask:
        if tenses.is_dated_in_the_past(self):
            if self.has_lump(*AIMED) or not self.asked_with("present", "today", "now"):
                raise self.unclear(Ask.BALANCE, Ask.START)
            return Ask.BALANCE
        saved = self.has_flow(*PAID_IN) or self.message.says("sip")
        if saved and not self.lumps and not self.message.has("<discounting>|<now>|<command>"):
            raise self.unclear(Ask.BALANCE, Ask.START)  # it may ask for all that was put in
        if len(self.dated) > 1 and not self.flows and not any(each.sign for each in self.dated):
            return Ask.NPV
        borrowed = self.debt or self.stated is Ask.BORROWABLE
        paying = self.flows or self.has_lump(Role.PAID)
        return Ask.BORROWABLE if borrowed and paying and (self.debt or self.flows) else Ask.START

    def _payment(self) -> Ask:
        ask = payments.in_or_out(self, self.debt)
        return self._start() if ask is Ask.START else ask

    def _withdrawal(self) -> Ask:
        doubted = self.formal or self.asked_with("payout")
        if doubted and not self.payment_is_unknown and not self.flows:
            raise self.unclear(Ask.BALANCE, Ask.WITHDRAWAL)  # at once, or regularly?
        return Ask.WITHDRAWAL

    def _repaid(self) -> Ask:
        message = self.message
        if self.payment_is_unknown and not message.has("<in_all>"):
            if self.debt or self.has_lump(*AIMED, Role.SAVED):
                return self._payment()
            if message.has("<saving>"):
                raise self.unclear(Ask.DEPOSIT, Ask.LOAN, Ask.WITHDRAWAL)
            return Ask.LOAN if message.has("<person>") else Ask.WITHDRAWAL
        if self.debt:
            # With a down payment, "the total cost" may or may not include it.
            priced = message.playing(Role.DOWN) and not self.asked_with("show")
            each_time = self.asked_with("pay") and not (
                message.has("<in_all>") or message.says("back")
            )
            if priced or each_time or self.asked_with("owe", "owes", "owed"):
                raise self.unclear(Ask.LOAN, Ask.REPAID)
            return Ask.REPAID
        if self.has_lump(*AIMED) and len(self.lumps) == 1:
            return Ask.START
        if self.flows or not (message.has("<loan>|<put>") or message.playing(Role.SIMPLE)):
            raise self.unclear(Ask.BALANCE, Ask.LOAN)
        return Ask.BALANCE

    def _interest(self) -> Ask:
        if self.debt:
            return Ask.LOAN_INTEREST
        tenses.check_is_a_start(self, Ask.INTEREST)
        if self.has_lump(*AIMED) and not self.message.terse:
            raise self.unclear(Ask.INTEREST, Ask.START)
        return Ask.INTEREST

    def _rate(self) -> Ask:
        """A bare percentage or return may be that of the whole term."""
        message = self.message
        yearly = any(piece.frequency is Frequency.YEARLY for piece in message.pieces)
        bare = ("percent", "percentage", "%", "roi", *(("return", "growth") if self.formal else ()))
        implied = (
            self.flows
            or message.has("<want>")
            or message.has("<compounded>|<interest>")
            or message.says("rate")
        )
        if self.asked_with(*bare) and not (yearly or implied):
            raise self.unclear(Ask.GROWTH_RATE)
        return Ask.RATE

    def _effective_rate(self) -> Ask:
        grows = len(self.amounts) > 1 or self.message.playing(Role.MULTIPLE)
        rated = any(p.kind is Kind.PERCENT and p.role is not Role.GAIN for p in self.percents)
        return Ask.GROWTH_RATE if grows and not rated else Ask.EFFECTIVE_RATE
