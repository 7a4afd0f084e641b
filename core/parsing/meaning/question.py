"""Settles a vague ask by what the message gives and leaves out.

The question's words and the amounts' cues are two witnesses. Where they disagree, or both are
silent, the answer is a question back.
"""

from core.parsing.meaning.asked import asking
from core.parsing.meaning.givens import AIMED, DRAWN, HELD, PAID_IN, Givens
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Role, UnclearError


class Question(Givens):
    def __init__(self, message: Message, stated: Ask | None, debt: bool | None = None) -> None:
        """Where `debt` is given, the question is settled already."""
        super().__init__(message)
        self.stated = stated
        self.follows = debt is not None
        self.debt = self._is_amortized() if debt is None else debt
        self.ask = stated if stated and self.follows else self._settled(stated or Ask.MONEY)

    def _unclear(self, *options: Ask) -> UnclearError:
        return UnclearError(Fault.UNCLEAR_QUESTION, asking(self.message) or self.lumps, options)

    def _is_amortized(self) -> bool:
        """A loan that is paid off in instalments, as against one that grows until it is due."""
        message = self.message
        bought = bool(message.playing(Role.DOWN)) and self.has_lump(Role.PRICE) and not self.flows
        hired = (
            self.stated is Ask.RATE
            and self.has_flow(Role.FLOW, Role.PAID)
            and not (self.has_lump(*AIMED) or message.has("<saving>") or message.terse)
        )
        if not (message.has("<loan>") or bought or hired) or message.has("<sinking>"):
            return False
        if self.has_lump(Role.GOAL) and not message.has("<borrow>"):
            return False  # instalments towards a goal
        if self.flows or self.rhythms or message.playing(Role.COUNT, Role.EXTRA, Role.DOWN):
            return True
        if message.has("<at_once>") or message.playing(Role.SIMPLE, Role.CONTINUOUS):
            return False
        if self.stated is Ask.PAYMENT or message.has("<amortized>|<instalments>"):
            return True
        named = any(piece.text == "loan" for piece in message.pieces)
        commanded = self.stated is None or message.commanded
        return named and not self.formal and (commanded or not message.has("<compounded>"))

    def _settled(self, ask: Ask) -> Ask:
        settle = {
            Ask.MONEY: self._by_what_is_missing,
            Ask.TODAY: self._worth_today,
            Ask.BALANCE: self._balance,
            Ask.INPUT: self._input,
            Ask.PAYMENT: self._payment,
            Ask.START: self._start,
            Ask.BORROWABLE: self._start,
            Ask.REPAID: self._repaid,
            Ask.INTEREST: self._interest,
            Ask.REAL: self._real,
            Ask.EFFECTIVE_RATE: self._effective_rate,
        }.get(ask)
        return settle() if settle else ask

    @property
    def _payment_is_unknown(self) -> bool:
        """Payments are spoken of, and none has a size."""
        spoken = self.rhythms or self.message.playing(Role.COUNT)
        sized = self.has_lump(Role.PAID, Role.TAKEN_OUT, Role.ADDED)
        return bool(spoken) and not self.flows and (not sized or self.message.has("<sinking>"))

    def _by_what_is_missing(self) -> Ask:
        message = self.message
        aims = self.has_lump(*AIMED, Role.EARNED)
        if message.playing(Role.EFFECTIVE) and not (self.amounts or self.timed):
            return Ask.TIME if message.playing(Role.MULTIPLE) else Ask.EFFECTIVE_RATE
        if not (self.timed and self.percents):
            moves = message.playing(Role.MULTIPLE) or (aims and len(self.amounts) > 1)
            repays = self.debt and self.flows and self.lumps
            if self.stated is None and (moves or repays or message.has("<run_out>")):
                return Ask.RATE if self.timed else Ask.TIME
        if self.debt:
            return Ask.BORROWABLE if self.flows and not self.lumps else Ask.LOAN
        if self._payment_is_unknown and not self.only_inflation:
            return self._payment()
        if aims and len(self.amounts) == 1 and not self.only_inflation:
            if self.formal or message.has("<now>|<present>"):
                return self._start()
            raise self._unclear(Ask.START, Ask.DEPOSIT)
        if self.flows and not self.lumps and self.has_flow(*DRAWN):
            return Ask.START
        doubted = self.formal or self.has_flow(Role.PAID) or message.has("<present>")
        stream = doubted and self.flows and not self.lumps and not self.has_flow(*PAID_IN)
        if (
            stream
            and not message.has("<saving>")
            and not message.playing(Role.GROWTH, Role.INFLATION)
        ):
            raise self._unclear(Ask.BALANCE, Ask.START)
        return self._balance()

    def _worth_today(self) -> Ask:
        if self.looks_back:
            return Ask.BALANCE
        if self.only_inflation:
            return Ask.REAL
        grown = any(amount.role in (Role.PUT_IN, Role.SAVED) for amount in self.amounts)
        return Ask.BALANCE if grown else self._start()

    def _balance(self) -> Ask:
        message = self.message
        if self.only_inflation:
            return self._under_inflation()
        if self._payment_is_unknown:
            return self._payment()
        if self.debt:
            raise self._unclear(Ask.LOAN, Ask.REPAID)
        if self._asks_about_the_past():
            return Ask.START
        real = message.playing(Role.REAL) and not self.has_lump(Role.GOAL)
        return Ask.REAL if real else Ask.BALANCE

    def _asks_about_the_past(self) -> bool:
        """As in "It is worth 500 now. What was it worth 3 years ago?"."""
        past, heads = self.message.playing(Role.AGO), asking(self.message)
        if not past or len(self.lumps) != 1 or self.lumps[0].role is Role.PUT_IN:
            return False
        in_question = heads and self.lumps[0].span < heads[0].span < past[0].span
        return self.has_lump(Role.NOW) or bool(in_question)

    def _under_inflation(self) -> Ask:
        """A price grows with it, and money shrinks."""
        message = self.message
        if self._asks_about_the_past():
            return Ask.START
        if self.looks_back:
            return Ask.PRICE
        if message.has("<keeping_up>"):
            return self._real() if message.has("<real>") else Ask.PRICE
        if not message.playing(Role.REAL_GOAL):
            if message.playing(Role.REAL) or message.has("<buying>") and not message.has("<cost>"):
                return Ask.REAL
            if message.has("<cost>|<property>") or self.flows:
                return Ask.PRICE
            if any(piece.text == "worth" for piece in message.pieces):
                return Ask.REAL
        raise self._unclear(Ask.REAL, Ask.PRICE)

    def _real(self) -> Ask:
        """ "The same buying power as 500 today" grows the 500."""
        if not (self.only_inflation and self.lumps and self.message.has("<keeping_up>")):
            return Ask.REAL
        if self._is_due_later():
            return Ask.REAL
        if self.has_lump(Role.NOW) or self.message.playing(Role.REAL_GOAL):
            return Ask.PRICE
        raise self._unclear(Ask.REAL, Ask.PRICE)

    def _input(self) -> Ask:
        message = self.message
        if self.only_inflation:
            return self._under_inflation()
        if self._payment_is_unknown or (message.has("<stream>") and not self.flows):
            return Ask.LOAN if self.debt and not message.has("<saving>") else Ask.DEPOSIT
        saves = any(piece.text in ("save", "contribute", "add") for piece in asking(message))
        if (
            self.flows
            and not self.has_lump(*AIMED)
            and not (
                self.has_flow(*DRAWN, Role.FLOW, Role.PAID)
                or message.has("<present>|<drawing>|<now>|<receive>|<generic>")
            )
        ):
            raise self._unclear(Ask.BALANCE)
        if saves and not self.flows and not message.has("<now>|<present>"):
            raise self._unclear(Ask.DEPOSIT, Ask.START)
        return self._start()

    def _start(self) -> Ask:
        if self.only_inflation and not self.flows:
            return Ask.START if self.looks_back else Ask.REAL
        if len(self.dated) > 1 and not self.flows and not any(each.sign for each in self.dated):
            return Ask.NPV
        borrowed = self.debt or self.stated is Ask.BORROWABLE
        return Ask.BORROWABLE if borrowed and self.flows else Ask.START

    def _payment(self) -> Ask:
        """A deposit towards a sum to come, or a payment out of a sum at hand."""
        message = self.message
        if blank := next((flow for flow in self.flows if Form.BLANK in flow.form), None):
            return Ask.WITHDRAWAL if blank.sign < 0 else Ask.DEPOSIT
        goal = next((p for p in self.lumps if p.role in (*AIMED, Role.DOWN)), None)
        start = next((p for p in self.lumps if p is not goal), None)
        saves = message.has("<saving>") and not self.has_lump(Role.PUT_IN)
        if message.has("<sinking>"):
            return Ask.DEPOSIT
        if self.debt:
            return Ask.LOAN
        if message.has("<at_once>") and not self._payment_is_unknown and self.has_lump(*HELD):
            return Ask.BALANCE
        if self.formal and not self._payment_is_unknown and not message.has("<payments>"):
            raise self._unclear(Ask.BALANCE, Ask.DEPOSIT, Ask.LOAN)  # it may be a single one
        if goal and start:
            return Ask.WITHDRAWAL if goal.number < start.number else Ask.DEPOSIT
        if not start:
            return Ask.WITHDRAWAL if message.has("<withdraw>") and not goal else Ask.DEPOSIT
        if message.has("<drawing>") and start.role is not Role.SAVED:
            return Ask.WITHDRAWAL
        if start.role in HELD:
            if self.stated is Ask.PAYMENT or message.playing(Role.TERM):
                return Ask.WITHDRAWAL if not saves else Ask.DEPOSIT
        elif saves or start.role is Role.SAVED or self._is_due_later():
            return Ask.DEPOSIT
        elif not self._is_commanded() and (
            self.stated is Ask.PAYMENT or message.has("<instalment>|<instalments>")
        ):
            return Ask.LOAN
        raise self._unclear(Ask.DEPOSIT, Ask.LOAN, Ask.WITHDRAWAL)

    def _is_due_later(self) -> bool:
        """As in "6,500 in 20 months"."""
        following = self.message.clause_of(self.lumps[0])
        return any(
            piece.role is Role.HORIZON and piece.span > self.lumps[0].span for piece in following
        )

    def _is_commanded(self) -> bool:
        return any(piece.text == "pmt" for piece in asking(self.message))

    def _repaid(self) -> Ask:
        message = self.message
        if self._payment_is_unknown and not message.has("<in_all>"):
            return Ask.DEPOSIT if self.has_lump(*AIMED) else Ask.LOAN
        if self.debt:
            if any(piece.text.startswith("owe") for piece in asking(message)):
                raise self._unclear(Ask.LOAN, Ask.REPAID)
            return Ask.REPAID
        if self.has_lump(*AIMED) and len(self.lumps) == 1:
            return Ask.START
        if self.only_inflation:
            return Ask.PRICE
        if self.flows or not (message.has("<loan>|<put>") or message.playing(Role.SIMPLE)):
            raise self._unclear(Ask.BALANCE, Ask.LOAN)
        return Ask.BALANCE

    def _interest(self) -> Ask:
        return Ask.LOAN_INTEREST if self.debt else Ask.INTEREST

    def _effective_rate(self) -> Ask:
        grows = len(self.amounts) > 1 or self.message.playing(Role.MULTIPLE)
        rated = any(
            percent.role is not Role.MULTIPLE and percent.kind is Kind.PERCENT
            for percent in self.percents
        )
        return Ask.GROWTH_RATE if grows and not rated else Ask.EFFECTIVE_RATE
