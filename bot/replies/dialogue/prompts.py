"""The pieces that a bare command asks for, one at a time."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from bot.replies.dialogue.keyboards import rows
from bot.replies.reply import Button, Reply
from bot.replies.style import Style
from core.limits import Refusal
from core.parsing.outcome import Fault, Problem, Reading


@dataclass(frozen=True)
class Piece:
    question: str
    choices: tuple[str, ...]  # to tap, each as it could be typed; the last serves as a sample
    label: str = ""  # the word that gives the answer its role in a phrase
    unit: str = ""  # follows an answer that is a bare number
    optional: bool = False

    def worded(self, answer: str) -> str:
        """The answer as part of a phrase: "200" becomes "deposit 200 a month"."""
        answer = answer.strip().rstrip(".!")
        if self.optional and answer.casefold() in _NOTHING_WORDS:
            return ""
        if self.unit and re.fullmatch(_BARE[self.unit], answer.casefold()):
            answer += self.unit
        return answer if answer.casefold().startswith(self.label) else f"{self.label} {answer}"


NOTHING = "Nothing"
_BARE = {
    # Not 0.07, which may mean 7%.
    " percent": r"[-−]?(?!0?[.,]\d)[\d.,]+|one|two|three|four|five|six|seven|eight|nine|ten",
    " years": r"[\d.,]+|[a-z-]+(?<!decade)",
    " a month": r"(?!.*(/|\b(a|per|each|every)\b|ly\b)).*",
}
_NOTHING_WORDS = frozenset({"nothing", "none", "no", "nope", "zero", "skip", "0", "-"})

_START = Piece("How much do you start with?", ("1000", "5000", "10000"), "start")
_HAVE = Piece("How much do you have now?", ("1000", "5000", "10000"), "have")
_START_IF_ANY = replace(_START, optional=True)
_HAVE_IF_ANY = replace(_HAVE, optional=True)
_GOAL = Piece("How much do you want to end up with?", ("20000", "50000", "100000"), "goal")
_RATE = Piece("At what yearly interest rate or return?", ("3%", "5%", "7%"), unit=" percent")
_TERM = Piece("For how long?", ("5 years", "10 years", "20 years"), unit=" years")
_DEADLINE = replace(_TERM, question="In how many years?")
_DEPOSIT = Piece(
    "How much do you add each month?", ("100", "200", "500"), "deposit", " a month", optional=True
)
_INFLATION = Piece("At what yearly inflation?", ("2%", "4%", "3%"), "inflation", " percent")
_COMPOUNDING = Piece(
    "How often is interest added?", ("yearly", "quarterly", "daily", "monthly"), "compounded"
)
_FLOWS = Piece(
    "List each year's cash flow, today's first, with a minus for money paid out.",
    ("-1000 300 400 500",),
)

GUIDES: dict[str, tuple[Piece, ...]] = {
    "fv": (_START_IF_ANY, _RATE, _TERM, _DEPOSIT),
    "pv": (_GOAL, _RATE, _DEADLINE),
    "pmt": (_GOAL, _HAVE_IF_ANY, _RATE, _DEADLINE),
    "time": (_GOAL, _HAVE_IF_ANY, _RATE, _DEPOSIT),
    "rate": (_HAVE, _GOAL, _DEADLINE),
    "double": (_RATE,),
    "ear": (replace(_RATE, question="What yearly rate is quoted?"), _COMPOUNDING),
    "factor": (_RATE, _COMPOUNDING, _TERM),
    "real": (Piece("What is the future sum?", ("10000", "50000", "100000")), _INFLATION, _DEADLINE),
    "loan": (
        Piece("How much do you borrow?", ("20000", "100000", "300000")),
        replace(_RATE, question="At what yearly interest rate?"),
        replace(_TERM, choices=("5 years", "15 years", "30 years")),
    ),
    "compare": (_START, _RATE, _TERM),
    "vs": (
        _START,
        _TERM,
        _RATE,
        Piece("And the other rate?", ("4%", "6%", "8%"), "vs", " percent"),
    ),
    "risk": (
        _START_IF_ANY,
        replace(_RATE, choices=("stocks", "bonds", "5%", "7%")),
        _TERM,
        _DEPOSIT,
    ),
    "npv": (replace(_RATE, question="At what yearly discount rate?"), _FLOWS),
    "irr": (_FLOWS,),
}

# What a question may leave open.
DETAILS: dict[Fault | Refusal, Piece] = {
    Fault.MISSING_AMOUNT: replace(_START, question="How much money is it?"),
    Fault.MISSING_PAYMENT: Piece("How much is each payment?", ("200", "500", "1000"), "payment"),
    Fault.MISSING_CASH_FLOWS: _FLOWS,
    Refusal.REAL_GOAL_NEEDS_INFLATION: _INFLATION,
    Fault.MISSING_INFLATION: _INFLATION,
    Fault.MISSING_GOAL: _GOAL,
    Fault.MISSING_RATE: _RATE,
    Fault.MISSING_TERM: _TERM,
}


def complaint(outcome: Reading | Problem, piece: Piece, answer: str) -> str:
    """Why an answer did not do for a piece."""
    reason = outcome.reason if isinstance(outcome, Problem) else None
    if isinstance(reason, Refusal):
        return "That is outside what I can work out."
    if piece.unit == " percent" and re.fullmatch(r"[\d.,]+", answer.strip()):
        return "Please write it with a % sign, like 7% or 0.5%."
    if reason is Fault.UNCLEAR_NUMBER:
        return "That can be read as different amounts. Please write it with no separators."
    return "I couldn't use that. Try again, or /cancel."


def ask(piece: Piece, choices: Sequence[Button], lead: str = "", count: str = "") -> Reply:
    """With no choices to tap, the reply box is opened: in a group only a reply reaches the bot."""
    how = "Tap one, or type your own." if choices else "Reply with your answer, like "
    if not choices:
        how += f"<code>{piece.choices[-1]}</code>{', or 0' if piece.optional else ''}."
    return Reply(
        "\n".join(filter(None, [lead, f"<b>{piece.question}</b>{count}", how])),
        buttons=rows(choices),
        asks_reply=not choices,
    )


def labelled(choice: str, style: Style) -> str:
    return style.amount(Decimal(choice)) if choice.isdigit() else choice


def progress(step: int, steps: int) -> str:
    return f" ({step + 1} of {steps})" if steps > 1 else ""
