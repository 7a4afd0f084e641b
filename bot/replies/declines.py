"""Why there is no answer: the words at fault, one line on what is wrong, a phrase that works."""

from collections.abc import Sequence
from decimal import Decimal
from html import escape

from bot.replies.layout import Block, typeset
from bot.replies.style import Style
from bot.replies.vocabulary import listed
from core import limits
from core.limits import Refusal
from core.parsing.outcome import Fault, Problem, Span

EXAMPLES = {
    "fv": "fv 10000 6% 15y +200/mo",
    "pv": "pv 50000 6% 10y",
    "pmt": "pmt goal 50000 have 10000 3% 5y",
    "time": "time 10000 to 20000 7%",
    "double": "double 7%",
    "rate": "rate 10000 to 20000 10y",
    "ear": "ear 6% monthly",
    "factor": "factor 6% 10y",
    "real": "real 32000 3% 20y",
    "loan": "loan 300000 6.5% 30y",
    "compare": "compare 10000 6% 20y",
    "vs": "fv 10000 6% vs 8% 20y",
    "npv": "npv 8% -1000 300 400 500",
    "irr": "irr -1000 300 400 500",
    "risk": "risk 100000 7% vol 15% 30y",
    "history": "history",
}
_NEEDS = {
    "fv": "an amount, a yearly rate and a term",
    "pv": "the future amount, a yearly rate and a term",
    "pmt": "a goal, a yearly rate and a term",
    "time": "what you have, a goal and a yearly rate",
    "double": "a yearly rate",
    "rate": "what you start with, what you end with and the term",
    "ear": "a yearly rate and how often it is compounded",
    "factor": "a yearly rate and a term",
    "real": "the future amount, the inflation and the term",
    "loan": "the amount borrowed, the yearly rate and the term",
    "compare": "an amount, a yearly rate and a term",
    "vs": "a plan, with “vs” between the things to compare",
    "npv": "a yearly rate and the cash flows, today's first",
    "irr": "the yearly cash flows, today's first, with a minus on what you pay",
    "risk": "an amount, a yearly rate and a term",
}
_PIECES = {
    Fault.MISSING_AMOUNT: "an amount",
    Fault.MISSING_RATE: "a yearly rate",
    Fault.MISSING_TERM: "a length of time",
    Fault.MISSING_GOAL: "the amount to end with",
    Fault.MISSING_PAYMENT: "the payment",
    Fault.MISSING_INFLATION: "the yearly inflation",
    Fault.MISSING_CASH_FLOWS: "the yearly cash flows",
}
_SHORT_ANSWERS: dict[Fault | Refusal, str] = {
    Fault.MISSING_AMOUNT: "10000",
    Fault.MISSING_RATE: "6%",
    Fault.MISSING_TERM: "15 years",
    Fault.MISSING_GOAL: "50000",
    Fault.MISSING_PAYMENT: "400",
    Fault.MISSING_INFLATION: "3%",
    Fault.MISSING_CASH_FLOWS: "-1000 300 400 500",
}
# Where a kind's plain example would not show how to mend the fault.
_MENDED: dict[Fault | Refusal, str] = {
    Fault.MISSING_PAYMENT: "rate loan 20000 payment 400 5y",
    Refusal.SHARE_OUT_OF_RANGE: "fv 10000 7% 30y fee 0.5% tax 15%",
    Refusal.TOO_MANY_PHASES: "fv 10000 6% 5y then 4% 10y",
    Refusal.FLOW_OUTSIDE_TERM: "fv 50000 5% 20y -20000 in year 10",
    Refusal.REAL_GOAL_NEEDS_INFLATION: "pmt goal 50000 in today's money 6% 10y inflation 3%",
}

# Braces hold the limits, which are written in the chat's number format.
_REASONS: dict[Fault | Refusal, str] = {
    Fault.NOT_A_QUESTION: "I work out how money grows, and found no such question here.",
    Fault.MISSING_ALL: "For that I need {needs}.",
    Fault.MISSING_AMOUNT: "How much money is it?",
    Fault.MISSING_RATE: "At what yearly rate?",
    Fault.MISSING_TERM: "For how long?",
    Fault.MISSING_GOAL: "What amount do you want to end with?",
    Fault.MISSING_PAYMENT: "How much is each payment?",
    Fault.MISSING_INFLATION: "At what yearly inflation?",
    Fault.MISSING_CASH_FLOWS: "What are the yearly cash flows? Today's comes first, and what "
    "you pay has a minus.",
    Fault.UNKNOWN_WORD: "I don't know {this_word}, and it might change the answer.",
    Fault.BAD_NUMBER: "I can't read that as a number. Plain digits work best.",
    Fault.UNUSED_NUMBER: "I can't tell what {this_number} is for.",
    Fault.GIVEN_TWICE: "That gives two values for one thing. Which one do you mean?",
    Fault.UNCLEAR_NUMBER: "That can be read as different amounts. Which do you mean?",
    Fault.UNCLEAR_M: "Does “m” mean million or months here?",
    Fault.UNCLEAR_RATE: "I'm not sure of the rate. Please write it with a % sign.",
    Fault.UNCLEAR_FREQUENCY: "I'm not sure what happens how often. Which do you mean?",
    Fault.UNCLEAR_SCOPE: "Does that hold for just one part of the plan, or for all of it?",
    Fault.UNCLEAR_QUESTION: "Which figure do you want? I work out one at a time.",
    Fault.UNCLEAR_INTEREST: "Is the interest simple, or compound (earning interest itself)?",
    Fault.UNCLEAR_AMOUNT: "I'm not sure what the marked amount is for. Which do you mean?",
    Fault.TWO_CURRENCIES: "I don't convert currencies. Please use just one.",
    Fault.UNSUPPORTED: "I can't take that into account, and would rather not give a wrong figure.",
    Fault.DOES_NOT_APPLY: "That part has no meaning in this kind of question.",
    Refusal.TEXT_TOO_LONG: "That is too long: I read up to {text} characters.",
    Refusal.AMOUNT_TOO_LARGE: "That amount is too large: the limit is {amount} (10^15).",
    Refusal.AMOUNT_NEGATIVE: "A starting amount, goal, price or loan can't be below zero.",
    Refusal.TERM_TOO_LONG: "That term is too long: the limit is {years} years.",
    Refusal.TERM_NOT_POSITIVE: "The term must be longer than zero.",
    Refusal.RATE_OUT_OF_RANGE: "A rate must be above {least_rate} and at most {rate} a year.",
    Refusal.SHARE_OUT_OF_RANGE: "A fee or tax must be at least 0% and below 100%.",
    Refusal.VOLATILITY_OUT_OF_RANGE: "Volatility must be from 0% to {volatility}.",
    Refusal.RESULT_TOO_LARGE: "The result would pass my limit of 10^{result_digits}. "
    "Try a smaller amount, rate or term.",
    Refusal.TOO_MANY_PHASES: "That is too many phases: the limit is {phases}.",
    Refusal.TOO_MANY_PLANS: "That is too many plans: I compare up to {plans}.",
    Refusal.TOO_MANY_CASH_FLOWS: "That is too many cash flows: the limit is {flows}.",
    Refusal.FLOW_OUTSIDE_TERM: "A one-off deposit or withdrawal falls after the plan has ended.",
    Refusal.NO_PAYMENT_IN_TERM: "The term ends before the first payment is due.",
    Refusal.REAL_GOAL_NEEDS_INFLATION: "A goal in today's money needs an inflation rate.",
    Refusal.SIMPLE_WITH_WITHDRAWALS: "Simple interest doesn't go with withdrawals. Drop one.",
    Refusal.SIMPLE_WITH_FEE: "Simple interest doesn't go with a yearly fee. Drop one.",
    Refusal.SIMPLE_WITH_COMPOUND: "One plan can't mix simple and compound interest.",
    Refusal.SIMPLE_BELOW_ZERO: "At that negative simple rate, you would lose more than everything.",
    Refusal.SIMPLE_NOT_HERE: "Loans, risk and cash flows always compound. Drop “simple”.",
    Refusal.LOAN_PARTIAL_PERIOD: "A loan's term must be a whole number of payments.",
    Refusal.LOAN_NOTHING_BORROWED: "Nothing is left to borrow, after any down payment.",
    Refusal.LOAN_PAYMENT_TOO_SMALL: "That loan is so small that its payment rounds to nothing.",
}

_QUOTED_WHOLE = 160
_CONTEXT = 24
_LONGEST_MARK = 60
_MOST_MARKS = 6
_MOST_SUGGESTIONS = 4


def suggestions_for(problem: Problem) -> tuple[str, ...]:
    example = _MENDED.get(problem.reason) or EXAMPLES.get(problem.kind or "", EXAMPLES["fv"])
    return problem.suggestions[:_MOST_SUGGESTIONS] or (example,)


def decline(problem: Problem, text: str, style: Style) -> str:
    """The reply, as HTML."""
    quote = _marked(text, problem.spans)
    blocks = [Block([_reason(problem, style)], "b"), Block([_lead(problem)])]
    blocks += [Block([s], "code", gives_way=True, joined=True) for s in suggestions_for(problem)]
    return "\n\n".join(filter(None, (quote, typeset(blocks, room=3000))))


def _lead(problem: Problem) -> str:
    if short := _SHORT_ANSWERS.get(problem.reason):
        return f"Send just that, such as “{short}”, or a whole question:"
    if problem.is_open or not problem.suggestions:
        return "A question that works:"
    return "Perhaps you meant:" if len(problem.suggestions) == 1 else "Perhaps one of these:"


def _reason(problem: Problem, style: Style) -> str:
    pieces = [_PIECES[fault] for fault in problem.missing if fault in _PIECES]
    several = len(problem.spans) > 1
    return _REASONS[problem.reason].format(
        needs=listed(pieces) if pieces else _NEEDS.get(problem.kind or "", _NEEDS["fv"]),
        this_word="the marked words" if several else "the marked word",
        this_number="each marked number" if several else "the marked number",
        text=style.number(Decimal(limits.MAX_TEXT), 0),
        amount=style.number(limits.MAX_AMOUNT, 0),
        years=limits.MAX_YEARS,
        least_rate=style.percent(limits.MIN_RATE),
        rate=style.percent(limits.MAX_RATE),
        volatility=style.percent(limits.MAX_VOLATILITY),
        result_digits=limits.MAX_RESULT.adjusted(),
        phases=limits.MAX_PHASES,
        plans=limits.MAX_PLANS,
        flows=limits.MAX_CASH_FLOWS,
    )


def _marked(text: str, spans: Sequence[Span]) -> str:
    """The message with the words at fault underlined; of a long one, only what is near them."""
    marks = _merged(spans, len(text))[:_MOST_MARKS]
    if not marks:
        return ""
    context = len(text) if len(text) <= _QUOTED_WHOLE else _CONTEXT
    pieces, position = [], 0
    for start, end in marks:
        pieces.append(_excerpt(text[position:start], context if position else 0, context))
        pieces.append(f"<u>{_excerpt(text[start:end], _LONGEST_MARK, context)}</u>")
        position = end
    return "".join([*pieces, _excerpt(text[position:], context, 0)]).strip()


def _merged(spans: Sequence[Span], length: int) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        start, end = max(start, 0), min(end, length)
        if merged and start <= merged[-1].end:
            merged[-1] = Span(merged[-1].start, max(end, merged[-1].end))
        elif start < end:
            merged.append(Span(start, end))
    return merged


def _excerpt(text: str, head: int, tail: int) -> str:
    if len(text) > head + tail + 1:
        text = f"{text[:head]}…{text[len(text) - tail :]}"
    # Control characters and halves of surrogate pairs cannot be sent, and could drive a terminal.
    return escape("".join(c if c.isprintable() else " " for c in text), quote=False)
