"""The stages in order: pieces, cues, the question, facts, a request."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from core.limits import MAX_TEXT, Refusal, RefusedError
from core.parsing.blame import blamed
from core.parsing.building.requests import build, builder_for
from core.parsing.meaning import audit
from core.parsing.meaning.asked import stated_ask
from core.parsing.meaning.facts import Facts, facts_of
from core.parsing.meaning.percents import LIKELY_PER_PERIOD
from core.parsing.message import Message
from core.parsing.outcome import Hints, Problem, Reading
from core.parsing.phrasing import PER_PERIOD, canonical
from core.parsing.pieces import Ask, Edit, Option, Role, UnclearError, span_of
from core.rates import Frequency
from core.requests import Request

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
    try:
        message = Message(text, hints)
        facts = understand(message, ask)
        kind, _ = builder_for(facts)
        request = _built(facts)
    except UnclearError as error:
        spans = tuple(span for span in error.spans if span.start < span.end <= len(text))
        return Problem(error.reason, spans, kind=kind, missing=error.missing), error.options
    reading = Reading(request, frozenset(facts.assumed), tuple(message.corrections))
    return reading, _per_period(message)


def _built(facts: Facts) -> Request:
    try:
        return build(facts)
    except RefusedError as error:
        raise UnclearError(error.refusal, blamed(error.refusal, facts.pieces)) from None


def _per_period(message: Message) -> list[Option]:
    """Where "1% monthly" may have meant 1% a month."""
    for rate, word in pairwise(message.pieces):
        small = rate.role is Role.RATE and not rate.link and 0 < rate.number < LIKELY_PER_PERIOD
        often = word.role is Role.COMPOUNDING and word.frequency is not Frequency.YEARLY
        if small and often and word.frequency:
            return [[(span_of(rate, word), f"{rate.signed:f}%{PER_PERIOD[word.frequency]}")]]
    return []


def _edited(text: str, edits: Sequence[Edit]) -> str:
    for span, replacement in sorted(edits, reverse=True):
        typed = text[span.start : span.end]
        text = f"{text[: span.start]} {replacement.replace('{}', typed)} {text[span.end :]}"
    return text
