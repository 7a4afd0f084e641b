"""Every number, and every word that could change the meaning, is used or pointed at."""

from core.parsing.meaning.question import is_amount
from core.parsing.message import Message
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Piece, Role, UnclearError, span_of
from core.parsing.vocabulary.currencies import DOLLARS

_FEW = 2


def check_spelling(message: Message) -> None:
    """Digits that run into letters, as in 1e400, are no number."""
    unknown = message.unknown_words()
    for before, piece in zip(message.pieces, message.pieces[1:], strict=False):
        strange = (piece in unknown or piece.text in ("e", "_")) and before.is_quantity
        doubled = before.is_money and piece.is_money and not piece.sign and not piece.currency
        if Form.GLUED in piece.form and (
            strange or doubled or (before in unknown and piece.is_money)
        ):
            raise UnclearError(Fault.BAD_NUMBER, [Piece(Kind.WORD, "", span_of(before, piece))])


def check_is_question(message: Message, stated: Ask | None) -> None:
    """With no question word, only a plain list of figures or a supposition is a question."""
    quantities = [
        piece for piece in message.pieces if piece.is_quantity or piece.role is Role.ASSET
    ]
    heads = [piece for piece in message.pieces if isinstance(piece.role, Ask)]
    unknown = message.unknown_words()
    commanded = bool(message.pieces) and (
        message.pieces[0] in heads or message.pieces[0].text in ("loan", "vs")
    )
    asked = any(
        message.at(head, "<what>") or head.text in ("how", "when", "where") for head in heads
    )
    if not quantities and not commanded and (stated is None or unknown):
        raise UnclearError(Fault.NOT_A_QUESTION)
    words = {piece.text for piece in message.pieces}
    if stated is None and not commanded and "?" not in words and "if" not in words:
        reports = (
            any(
                not piece.used and message.at(piece, "<news>")
                for piece in message.pieces
                if piece.kind is Kind.WORD
            )
            or words & {"fell", "rose", "went", "dropped"}
            and not any(p.role is Role.GOAL for p in message.pieces)
        )
        planning = any(
            is_amount(p) and (p.frequency or p.role not in (None, Role.NOW, Role.PRICE))
            for p in message.pieces
        )
        if (
            reports
            or (unknown and not message.terse and (len(unknown) > _FEW or not planning))
            or len(unknown) > _FEW
        ):
            raise UnclearError(Fault.NOT_A_QUESTION)
    strict = message.terse and not asked and "?" not in words
    suspects = [
        word
        for word in unknown
        if strict
        and (commanded and message.pieces[0].text in COMMANDS or _qualifies(word, message))
    ]
    if suspects:
        raise UnclearError(Fault.UNKNOWN_WORD, suspects, [[(word.span, "") for word in suspects]])


COMMANDS = frozenset(
    [
        "fv",
        "pv",
        "pmt",
        "time",
        "rate",
        "ear",
        "factor",
        "real",
        "loan",
        "compare",
        "npv",
        "irr",
        "risk",
        "history",
        "vs",
    ]
)


def _qualifies(word: Piece, message: Message) -> bool:
    """Right after a quantity, a word may be its unit or its frequency in another language."""
    at = message.pieces.index(word)
    return at > 0 and message.pieces[at - 1].is_quantity


def check_twists(message: Message) -> None:
    message.apply("twists")
    if twists := message.playing(Role.TWIST):
        options = (
            [[(twist.span, "vs") for twist in twists]]
            if all(twist.text == "or" for twist in twists)
            else []
        )
        raise UnclearError(Fault.UNSUPPORTED, twists, options)


def check_all_placed(message: Message) -> None:
    loose = [
        piece
        for piece in message.playing(None)
        if piece.is_quantity and not (piece.used and piece.kind is Kind.ORDINAL)
    ]
    if loose:
        raise UnclearError(Fault.UNUSED_NUMBER, loose, [[(piece.span, "") for piece in loose]])


def currency_of(pieces: list[Piece]) -> str | None:
    priced = [piece for piece in pieces if piece.currency]
    codes = {piece.currency for piece in priced}
    # A bare $ beside a named dollar is that dollar.
    if (
        len(codes) == 2
        and codes <= DOLLARS
        and all(p.currency != "USD" or Form.BARE_SIGN in p.form for p in priced)
    ):
        codes.discard("USD")
    if len(codes) > 1:
        options = [
            [
                (p.span, f"{p.signed:+f} {code}" if p.sign else f"{p.number:f} {code}")
                for p in priced
            ]
            for code in sorted(map(str, codes))
        ]
        raise UnclearError(Fault.TWO_CURRENCIES, priced, options)
    return codes.pop() if codes else None
