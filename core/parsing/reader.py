"""The stages in order: pieces, cues, the question, facts, a request."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from core.limits import MAX_TEXT, Refusal, RefusedError
from core.parsing.building.requests import build, builder_for
from core.parsing.meaning import audit
from core.parsing.meaning.asked import stated_ask
from core.parsing.meaning.facts import Facts, facts_of
from core.parsing.meaning.rates import LIKELY_PER_PERIOD
from core.parsing.message import Message
from core.parsing.outcome import Hints, Problem, Reading, Span
from core.parsing.phrasing import PER_PERIOD, canonical
from core.parsing.pieces import Ask, Edit, Option, Piece, Role, UnclearError, span_of
from core.rates import Frequency

MAX_SUGGESTIONS = 3

# From a message to its facts, optionally as a given question.
Understand = Callable[[Message, Ask | None], Facts]


def parse(text: str, hints: Hints | None = None) -> Reading | Problem:
    """Never raises: what cannot be read comes back as a problem."""
    return read(text, hints or Hints(), understand)


def understand(message: Message, ask: Ask | None) -> Facts:
    audit.check_spelling(message)
    stated = ask or stated_ask(message)
    audit.check_is_question(message, stated)
    return facts_of(message, stated)


def read(text: str, hints: Hints, understand: Understand) -> Reading | Problem:
    def phrase_for(option: Option) -> str | None:
        ask = option if isinstance(option, Ask) else None
        edited = text if isinstance(option, Ask) else _edited(text, option)
        outcome, _ = _attempt(edited, hints, understand, ask)
        return canonical(outcome.request) if isinstance(outcome, Reading) else None

    if len(text) > MAX_TEXT:
        return Problem(Refusal.TEXT_TOO_LONG)
    outcome, options = _attempt(text, hints, understand, None)
    phrases = tuple(dict.fromkeys(filter(None, map(phrase_for, options[:MAX_SUGGESTIONS]))))
    if isinstance(outcome, Problem):
        return replace(outcome, suggestions=phrases)
    return replace(outcome, per_period_reading=phrases[0] if phrases else None)


def _attempt(
    text: str, hints: Hints, understand: Understand, ask: Ask | None
) -> tuple[Reading | Problem, Sequence[Option]]:
    """The outcome, and other ways to read the text."""
    kind = None
    facts = None
    try:
        message = Message(text, hints)
        facts = understand(message, ask)
        kind, _ = builder_for(facts)
        reading = Reading(build(facts), frozenset(facts.assumed), tuple(message.corrections))
    except UnclearError as error:
        spans = tuple(span for span in error.spans if span.start < span.end <= len(text))
        return Problem(error.reason, spans, kind=kind, missing=error.missing), error.options
    except RefusedError as error:
        return Problem(error.refusal, _past_limit(error.refusal, facts), kind=kind), ()
    return reading, _per_period(message)


def _past_limit(refusal: Refusal, facts: Facts | None) -> tuple[Span, ...]:
    blamed = _BLAMED.get(refusal)
    return (
        tuple(p.span for p in facts.pieces if blamed(p) and p.span.end <= MAX_TEXT)
        if facts and blamed
        else ()
    )


_TERMS = (Role.TERM, Role.HORIZON, Role.END_AGE, Role.COUNT)
_BLAMED: dict[Refusal, Callable[[Piece], bool]] = {
    Refusal.AMOUNT_TOO_LARGE: lambda piece: piece.number > 10**15,
    Refusal.TERM_TOO_LONG: lambda piece: piece.role in _TERMS,
    Refusal.TERM_NOT_POSITIVE: lambda piece: piece.role in _TERMS,
    Refusal.LOAN_PARTIAL_PERIOD: lambda piece: piece.role in _TERMS,
    Refusal.RATE_OUT_OF_RANGE: lambda piece: (
        piece.role in (Role.RATE, Role.INFLATION, Role.RAISE)
        and not -100 < piece.signed * (piece.frequency or 1) <= 10_000
    ),
    Refusal.SHARE_OUT_OF_RANGE: lambda piece: (
        piece.role in (Role.FEE, Role.TAX) and not 0 <= piece.signed < 100
    ),
    Refusal.VOLATILITY_OUT_OF_RANGE: lambda piece: piece.role is Role.VOLATILITY,
    Refusal.FLOW_OUTSIDE_TERM: lambda piece: piece.role is Role.SINGLE,
}


def _per_period(message: Message) -> list[Option]:
    """Where "1% monthly" may have meant 1% a month."""
    for rate, word in zip(message.pieces, message.pieces[1:], strict=False):
        often = word.role is Role.COMPOUNDING and word.frequency not in (None, Frequency.YEARLY)
        if (
            rate.role is Role.RATE
            and often
            and word.frequency
            and not rate.link
            and 0 < rate.number < LIKELY_PER_PERIOD
        ):
            return [[(span_of(rate, word), f"{rate.signed:f}%{PER_PERIOD[word.frequency]}")]]
    return []


def _edited(text: str, edits: Sequence[Edit]) -> str:
    for span, replacement in sorted(edits, reverse=True):
        typed = text[span.start : span.end]
        text = f"{text[: span.start]} {replacement.replace('{}', typed)} {text[span.end :]}"
    return text
