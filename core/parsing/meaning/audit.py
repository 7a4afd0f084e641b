"""Every number, and every word that could change the meaning, is used or pointed at."""

from itertools import pairwise

from core.parsing.meaning.asked import question_of
from core.parsing.meaning.givens import is_amount
from core.parsing.meaning.percents import PAYING
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Option, Piece, Role, UnclearError, joined
from core.parsing.vocabulary.currencies import CURRENCIES, DOLLARS
from core.parsing.vocabulary.everyday import WORDS

_FEW = 2  # unknown words, in a message that asks nothing outright
_PLANNING = (Role.START, Role.PUT_IN, Role.SAVED, Role.GOAL, Role.WANTED, Role.RHYTHM)
_OF_THE_MONEY = (
    "<asking>|<payment>|<payments>|<growing>|<add>|<pay>|<withdraw>|<fee>|<tax>|<inflation>|<fall>"
)
_FINDING_A_RATE = (Ask.RATE, Ask.GROWTH_RATE)


def check_spelling(message: Message) -> None:
    """Digits that run into letters, as in 1e400, are no number."""
    unknown = message.unknown_words()
    for before, piece in pairwise(message.pieces):
        strange = before.is_quantity and (piece in unknown or piece.text in ("e", "_"))
        doubled = before.is_money and piece.is_money and not (piece.sign or piece.currency)
        prefixed = before in unknown and piece.is_money
        if Form.GLUED in piece.form and (strange or doubled or prefixed):
            raise UnclearError(Fault.BAD_NUMBER, [joined(before, piece)])


def check_is_question(message: Message, stated: Ask | None) -> None:
    """With no question word, only a list of figures or a supposition is a question."""
    pieces, unknown = message.pieces, message.unknown_words()
    commanded = message.commanded
    figures = any(piece.is_quantity or piece.role is Role.ASSET for piece in pieces)
    if not figures and not commanded and (stated is None or unknown):
        raise UnclearError(Fault.NOT_A_QUESTION)
    asks = message.has("<asking>") or message.says("?", "if")
    if commanded and message.terse and not asks and unknown:
        raise UnclearError(Fault.UNKNOWN_WORD, unknown, [[(word.span, "") for word in unknown]])
    if stated or commanded or asks:
        return
    plans = any(p.role in _PLANNING or (is_amount(p) and p.frequency) for p in pieces)
    # "Battery at 15%" tells of something that is no account.
    tells = pieces[0] in unknown and any(p.kind is Kind.PERCENT for p in pieces[2:3]) and not plans
    # So does "5% cashback".
    names = any(a.kind is Kind.PERCENT and not a.role and b in unknown for a, b in pairwise(pieces))
    news = message.has("<news>") and not message.playing(Role.GOAL)
    reports = tells or news or (names and not plans)
    if reports or len(unknown) > (_FEW if plans or message.terse else 0):
        raise UnclearError(Fault.NOT_A_QUESTION)


def check_twists(message: Message) -> None:
    message.apply("twists")
    for twist in message.playing(Role.TWIST):
        twist.role = Role.SPENT if _is_small_talk(twist, message) else Role.TWIST
    if twists := message.playing(Role.TWIST):
        options: list[Option] = [[(twist.span, "vs") for twist in twists if twist.text == "or"]]
        raise UnclearError(Fault.UNSUPPORTED, twists, filter(None, options))


def _is_small_talk(twist: Piece, message: Message) -> bool:
    """As in "I never thought about this.", a whole sentence that says nothing of the money."""
    sentence = message.sentence_of(twist)
    opens = sentence[0] is message.pieces[0] and not message.at(twist, "<irregular>|<loan_twist>")
    if not (message.has("<me>") and (opens or message.at(twist, "<negation>"))):
        return False
    return not any(p.is_quantity or message.at(p, _OF_THE_MONEY) for p in sentence)


def check_command(message: Message) -> None:
    """A command has no story, so every word in it counts."""
    if not (message.commanded and message.terse) or message.has("<asking>"):
        return
    words = [p for p in message.pieces if p.kind is Kind.WORD and not (p.used or p.role)]
    labels = "<command>|<loan>|<once>|<start>|<label>"
    idle = [word for word in words if word.text not in WORDS and not message.at(word, labels)]
    if idle:
        raise UnclearError(Fault.UNKNOWN_WORD, idle, [[(word.span, "") for word in idle]])


def check_reflected(message: Message, facts: list[Piece], ask: Ask) -> None:
    """A cue such as "withdraw" or "tax" must show in the facts."""
    roles = {fact.role for fact in facts}
    falls = any(fact.sign < 0 for fact in facts)
    reflected = {
        "<withdraw>": falls or ask in (Ask.WITHDRAWAL, Ask.START),
        "<fall>": falls or ask in _FINDING_A_RATE,
        "<fee>": Role.FEE in roles,
        "<tax>": Role.TAX in roles,
        "<inflation>": Role.INFLATION in roles or ask in (Ask.PRICE, *_FINDING_A_RATE),
        "<raise>": Role.RAISE in roles or Role.THEN in roles,
        "<volatility>": Role.VOLATILITY in roles,
        "<sequence>": Role.THEN in roles or Role.RAISE in roles,
        "<instalments>": Role.FLOW in roles or ask in PAYING or message.has("<at_once>"),
        "<instalment>": Role.FLOW in roles or ask is not Ask.BALANCE or message.has("<at_once>"),
        "<shrunk>": falls or ask in (*PAYING, *_FINDING_A_RATE, Ask.START, Ask.BORROWABLE),
        "<discounting>": ask not in (Ask.BALANCE, Ask.INTEREST) or message.has("<balance>"),
        "<regular>": Role.FLOW in roles or ask in PAYING,
    }
    if ask in (Ask.BALANCE, Ask.LOAN, Ask.REPAID):
        unasked = [
            p for p in question_of(message) if p.text == "interest" and not (p.used or p.role)
        ]
        if unasked and not message.has("<instalment>"):
            raise UnclearError(Fault.UNCLEAR_QUESTION, unasked, [ask, Ask.INTEREST])
    absent = "|".join(cue for cue, shown in reflected.items() if not shown)
    used = {piece.text for piece in message.pieces if piece.used}
    if not message.has("<put_it>|<loan>"):
        used -= {"withdrawal", "withdrawals"}
    if absent and message.has(absent):
        loose = [p for p in message.pieces if p.text not in used and message.at(p, absent)]
        loose = [piece for piece in loose if piece.role is not Role.TAX_AT_END]
        if loose:
            raise UnclearError(Fault.UNSUPPORTED, loose)


def check_all_placed(message: Message) -> None:
    loose = [p for p in message.playing(None) if p.is_quantity and not _is_a_word(p)]
    if loose:
        raise UnclearError(Fault.UNUSED_NUMBER, loose, [[(piece.span, "") for piece in loose]])


def _is_a_word(piece: Piece) -> bool:
    """Rules look after "first"; "third" and "15th" are numbers."""
    return piece.kind is Kind.ORDINAL and (piece.used or piece.text == "first")


def currency_of(message: Message) -> str | None:
    priced = [piece for piece in message.pieces if piece.currency]
    codes = {piece.currency for piece in priced}
    # A bare $ beside a named dollar is that dollar.
    named_usd = any(p.currency == "USD" and Form.BARE_SIGN not in p.form for p in priced)
    if len(codes) == 2 and codes <= DOLLARS and not named_usd:
        codes.discard("USD")
    if len(codes) > 1:
        options = [
            [(p.span, f"{p.signed:{'+' if p.sign else ''}f} {code}") for p in priced]
            for code in sorted(map(str, codes))
        ]
        raise UnclearError(Fault.TWO_CURRENCIES, priced, options)
    code = codes.pop() if codes else None
    # "In euros", said of dollars, asks for a conversion.
    for piece in message.pieces if code else ():
        other = CURRENCIES.get(piece.text, code) != code and len(piece.text) > 2
        if other and not piece.used and message.beside(piece, -1) in ("in", "to", "into"):
            raise UnclearError(Fault.TWO_CURRENCIES, [priced[0], piece])
    return code
