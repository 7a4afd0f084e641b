"""Which one figure a message asks for."""

from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Piece, Role, UnclearError

_GOALS = (Role.GOAL, Role.WANTED)
_DRAWN = (Role.TAKEN_OUT, Role.RECEIVED, Role.WANTED)
# The vaguer ask on the left gives way to any on the right.
_REFINED_BY = {
    Ask.MONEY: set(Ask) - {Ask.TIME, Ask.RATE},
    Ask.BALANCE: {Ask.REAL, Ask.RISK, Ask.COMPARISON, Ask.REPAID},
    Ask.TODAY: {Ask.START, Ask.REAL, Ask.NPV},
    Ask.INPUT: {Ask.START, Ask.PAYMENT},
    Ask.PAYMENT: {Ask.WITHDRAWAL},
    Ask.RATE: {Ask.EFFECTIVE_RATE, Ask.IRR},
    Ask.START: {Ask.NPV, Ask.BORROWABLE},
}


def stated_ask(message: Message) -> Ask | None:
    """What the question words ask for or, failing them, the names of figures."""
    heads = [piece for piece in message.pieces if isinstance(piece.role, Ask)]
    if all(piece.role is Ask.MONEY or piece.text in ("show", "fv") for piece in heads):
        message.apply("names")
    elif first := next((piece for piece in message.pieces[:1] if not piece.used), None):
        first.used = first.text in ("fv", "pv", "pmt", "time", "rate", "real")
    asking = [piece for piece in message.pieces if isinstance(piece.role, Ask)]
    if asking and asking[0].text == "fv" and (len(asking) > 1 or _opens_another(message)):
        asking.pop(0)  # in a group, /fv opens any question
    asks = {piece.role for piece in asking if isinstance(piece.role, Ask)}
    if Ask.NPV in asks and Ask.REPAID in asks:
        return Ask.FLOWS_VALUE
    asks = {ask for ask in asks if not (asks - {ask}) & _REFINED_BY.get(ask, set())}
    if len(asks) > 1 or Ask.OTHER in asks:
        options = sorted(asks - {Ask.OTHER}, key=lambda ask: ask.value) or [Ask.MONEY]
        raise UnclearError(Fault.UNCLEAR_QUESTION, asking, options)
    return asks.pop() if asks else None


def _opens_another(message: Message) -> bool:
    return any(p.kind is Kind.MULTIPLE or message.at(p, "<loan>") for p in message.pieces[1:2])


class Question:
    """Settles a vague ask by what the message gives, and what it leaves out."""

    def __init__(self, message: Message, stated: Ask | None, debt: bool | None = None) -> None:
        """Where `debt` is given, the question is settled already."""
        self.message = message
        self.stated = stated
        money = [piece for piece in message.pieces if is_amount(piece)]
        self.flows = [
            p for p in money if p.frequency or p.role is Role.FLOW or (p.sign and not p.link)
        ]
        self.lumps = [piece for piece in money if piece not in self.flows and not piece.link]
        self.rhythms = [
            piece
            for piece in message.playing(None, Role.RHYTHM)
            if piece.kind is Kind.FREQUENCY
            and (piece.role or not message.terse or Form.PER in piece.form or stated)
        ]
        self.debt = self._is_amortized() if debt is None else debt
        self.ask = stated if stated and debt is not None else self._settled(stated or Ask.MONEY)

    def _is_amortized(self) -> bool:
        message = self.message
        if not message.has("<loan>") or message.has("<at_once>"):
            return False
        paying = self.flows or message.playing(Role.RHYTHM, Role.COUNT, Role.EXTRA, Role.DOWN)
        if paying or self.rhythms or self.stated in (Ask.PAYMENT, Ask.BORROWABLE):
            return True
        if message.playing(Role.SIMPLE, Role.CONTINUOUS):
            return False
        named = any(piece.text == "loan" for piece in message.pieces)
        compounded = message.has("<compounded>") and self.stated is not None
        return message.has("<amortized>") or (named and not compounded and not is_formal(message))

    def _settled(self, ask: Ask) -> Ask:
        settle = {
            Ask.MONEY: self._by_what_is_missing,
            Ask.TODAY: self._worth_today,
            Ask.BALANCE: self._balance,
            Ask.INPUT: self._input,
            Ask.PAYMENT: self._payment,
            Ask.START: self._start,
            Ask.REPAID: self._repaid,
            Ask.INTEREST: self._interest,
            Ask.REAL: self._real,
            Ask.EFFECTIVE_RATE: self._effective_rate,
        }.get(ask)
        return settle() if settle else ask

    def _has(self, *roles: Role) -> bool:
        return any(piece.role in roles for piece in self.lumps)

    def _percents(self) -> list[Piece]:
        return [
            p
            for p in self.message.pieces
            if p.kind is Kind.PERCENT or p.role in (Role.ASSET, Role.RATE, Role.INFLATION)
        ]

    def _only_inflation(self) -> bool:
        return {piece.role for piece in self._percents()} == {Role.INFLATION}

    def looks_back(self) -> bool:
        years = self.message.playing(Role.YEAR)
        past = any(year.number < self.message.hints.this_year for year in years)
        return past or bool(self.message.playing(Role.AGO))

    def _by_what_is_missing(self) -> Ask:
        message = self.message
        timed = any(p.kind is Kind.DURATION or p.role in TIME_ROLES for p in message.pieces)
        aims = message.playing(Role.MULTIPLE) or self._has(*_GOALS, Role.EARNED)
        if message.playing(Role.EFFECTIVE) and not (self.lumps or self.flows or timed or aims):
            return Ask.EFFECTIVE_RATE
        if self.stated is None and not (timed and self._percents()):
            moves = message.playing(Role.MULTIPLE) or (aims and len(self.lumps + self.flows) > 1)
            ends = message.has("<run_out>") or (self.debt and self.flows)
            if (moves or ends) and not timed:
                return Ask.TIME if self._percents() or not self.debt else Ask.RATE
            if moves or (self.debt and self.flows and self.lumps):
                return Ask.RATE
        if self.debt:
            return (
                Ask.BORROWABLE
                if self.flows and not self.lumps and not self._mispaid()
                else Ask.LOAN
            )
        named = message.playing(Role.RHYTHM) and not self._has(Role.PAID, Role.TAKEN_OUT, Role.ADDED)
        if self.rhythms and not self.flows and (self.stated or aims or named):
            return self._payment()
        if aims and not self.flows and not message.playing(Role.MULTIPLE):
            if len(self.lumps) == 1 and (self.stated or self._only_inflation()):
                return self._real() if self._only_inflation() else self._input()
            if len(self.lumps) == 1 and timed and self._percents():
                raise UnclearError(Fault.UNCLEAR_QUESTION, self.lumps, [Ask.START, Ask.DEPOSIT])
        if self.flows and not self.lumps and any(flow.role in _DRAWN for flow in self.flows):
            return Ask.START
        return self._balance()

    def _mispaid(self) -> bool:
        return any(flow.role is Role.EXTRA for flow in self.flows)

    def _worth_today(self) -> Ask:
        if self.looks_back():
            return Ask.BALANCE
        if self._only_inflation():
            return Ask.REAL
        return (
            Ask.BALANCE
            if any(p.role in (Role.PUT_IN, Role.SAVED) for p in self.lumps + self.flows)
            else Ask.START
        )

    def _balance(self) -> Ask:
        message = self.message
        if self.rhythms and not self.flows and (self.debt or self._has(*_GOALS)):
            return self._payment()
        if self.debt:
            raise UnclearError(
                Fault.UNCLEAR_QUESTION, message.playing(self.stated), [Ask.LOAN, Ask.REPAID]
            )
        if self.looks_back() and len(self.lumps) == 1 and self._asks_about_the_past():
            return Ask.START
        if self._only_inflation():
            return self._under_inflation()
        return Ask.REAL if message.playing(Role.REAL) and not self._has(Role.GOAL) else Ask.BALANCE

    def _asks_about_the_past(self) -> bool:
        """As in "It is worth 500 now. What was it worth 3 years ago?"."""
        pieces = self.message.pieces
        head = next((at for at, p in enumerate(pieces) if isinstance(p.role, Ask)), len(pieces))
        words = {piece.text for piece in pieces[head:]}
        dated_after = any(piece.role is Role.AGO for piece in pieces[head:])
        if self.message.playing(Role.AGO) and self._has(Role.NOW):
            return True
        return dated_after and self.lumps[0] in pieces[:head] and not words & {"now", "today", "if"}

    def _under_inflation(self) -> Ask:
        """A price grows with it, and money shrinks."""
        message = self.message
        words = {piece.text for piece in message.pieces}
        if self.looks_back():
            return Ask.BALANCE
        if message.playing(Role.REAL_GOAL):
            raise UnclearError(
                Fault.UNCLEAR_QUESTION, message.playing(Role.REAL_GOAL), [Ask.REAL, Ask.PRICE]
            )
        if words & {"need", "needed", "equivalent", "match", "maintain", "keep"}:
            return Ask.BALANCE
        if message.playing(Role.REAL) or words & {"buy", "feel", "cash", "mattress"}:
            return Ask.REAL
        priced = words & {
            "cost",
            "costs",
            "price",
            "rent",
            "tuition",
            "fees",
            "expenses",
            "salary",
            "bill",
        }
        if priced or self.flows:
            return Ask.BALANCE
        if "worth" in words and not words & {"house", "home", "property", "car", "flat", "land"}:
            return Ask.REAL
        raise UnclearError(
            Fault.UNCLEAR_QUESTION, message.playing(Role.INFLATION), [Ask.REAL, Ask.PRICE]
        )

    def _real(self) -> Ask:
        words = {piece.text for piece in self.message.pieces}
        return (
            Ask.BALANCE
            if self._only_inflation()
            and words & {"need", "cost"}
            and not self.message.playing(Role.REAL)
            else Ask.REAL
        )

    def _input(self) -> Ask:
        message = self.message
        if self._only_inflation() and not self.rhythms:
            return self._under_inflation()
        regular = self.rhythms or message.playing(Role.COUNT) or message.has("<stream>")
        if regular and not self.flows:
            return Ask.LOAN if self.debt else Ask.DEPOSIT
        words = {piece.text for piece in message.pieces}
        saving = words & {"save", "contribute", "add"}
        if saving and not self.flows and not (message.has("<now>") or words & {"lump", "once"}):
            raise UnclearError(
                Fault.UNCLEAR_QUESTION, message.playing(self.stated), [Ask.DEPOSIT, Ask.START]
            )
        return self._start()

    def _start(self) -> Ask:
        if self._only_inflation() and not self.flows:
            return Ask.START if self.looks_back() else Ask.REAL
        return Ask.BORROWABLE if self.debt and self.flows else Ask.START

    def _payment(self) -> Ask:
        message = self.message
        blank = next((flow for flow in self.flows if Form.BLANK in flow.form), None)
        if blank:
            return Ask.WITHDRAWAL if blank.sign < 0 else Ask.DEPOSIT
        words = {piece.text for piece in message.pieces}
        goal = next((p for p in self.lumps if p.role in _GOALS), None)
        start = next((p for p in self.lumps if p.role is not Role.DOWN and p is not goal), None)
        if "sinking" in words:
            return Ask.DEPOSIT
        if self.debt or (self._has(Role.PRICE) and message.playing(Role.DOWN)):
            return Ask.LOAN
        if goal:
            return Ask.WITHDRAWAL if start and goal.number < start.number else Ask.DEPOSIT
        if message.has("<run_out>") or words & {
            "withdraw",
            "withdrawn",
            "withdrawals",
            "out",
            "retires",
        }:
            return Ask.WITHDRAWAL
        if self._has(Role.SAVED, Role.DOWN) or not start:
            return Ask.DEPOSIT
        if start.role in (Role.START, Role.PUT_IN) and self.stated is Ask.PAYMENT:
            return Ask.WITHDRAWAL
        if (
            self.stated is Ask.PAYMENT
            and "pmt" not in words
            and not words & {"fund", "annuity", "save", "account"}
        ):
            return Ask.LOAN
        raise UnclearError(Fault.UNCLEAR_QUESTION, [start], [Ask.DEPOSIT, Ask.LOAN, Ask.WITHDRAWAL])

    def _repaid(self) -> Ask:
        words = {piece.text for piece in self.message.pieces}
        if (
            self.rhythms
            and not self.flows
            and not words & {"total", "altogether", "overall", "life", "all"}
        ):
            return self._payment() if self._has(*_GOALS) else Ask.LOAN
        if self.debt:
            return Ask.REPAID
        if self._has(*_GOALS) and len(self.lumps) == 1:
            return Ask.START
        if self.flows or not (
            self.message.has("<loan>")
            or self.message.has("<put>")
            or self.message.playing(Role.SIMPLE)
            or self._only_inflation()
        ):
            raise UnclearError(
                Fault.UNCLEAR_QUESTION, self.message.playing(Ask.REPAID), [Ask.BALANCE, Ask.LOAN]
            )
        return Ask.BALANCE

    def _interest(self) -> Ask:
        return Ask.LOAN_INTEREST if self.debt else Ask.INTEREST

    def _effective_rate(self) -> Ask:
        grows = len(self.lumps + self.flows) > 1 or self.message.playing(Role.MULTIPLE)
        return Ask.GROWTH_RATE if grows and not self._percents() else Ask.EFFECTIVE_RATE


TIME_ROLES = frozenset(
    [Role.TERM, Role.MONTHS, Role.COUNT, Role.END_AGE, Role.YEAR, Role.FIRST_PART, Role.NEXT_PART]
)
_MONEY_ROLES = frozenset(
    [
        None,
        Role.START,
        Role.GOAL,
        Role.EARNED,
        Role.EXTRA,
        Role.DOWN,
        Role.FLOW,
        Role.PUT_IN,
        Role.ADDED,
        Role.SAVED,
        Role.TAKEN_OUT,
        Role.RECEIVED,
        Role.PAID,
        Role.WANTED,
        Role.NOW,
        Role.PRICE,
        Role.BORROWED,
        Role.INCOME,
    ]
)


def is_amount(piece: Piece) -> bool:
    return piece.is_money and piece.role in _MONEY_ROLES


def is_formal(message: Message) -> bool:
    """In the voice of a textbook, which leaves less to convention than a chat does."""
    capitals = sum(Form.CAPITAL in piece.form for piece in message.pieces)
    closed = message.text.rstrip().endswith((".", "?", ")", ":"))
    return (
        not message.terse
        and closed
        and capitals > 0
        and not message.has("<me>")
        and (capitals > 1 or message.has("<find>"))
    )
