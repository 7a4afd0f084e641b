"""The vocabulary and the rules, compiled once."""

from functools import cache
from typing import NamedTuple

from core.parsing.patterns import Grammar, Pattern
from core.parsing.rules import (
    amounts,
    asks,
    clauses,
    ends,
    frequencies,
    links,
    names,
    noise,
    percents,
    times,
)
from core.parsing.rules import twists as twist_rules
from core.parsing.rules.rule import Rule
from core.parsing.vocabulary import (
    currencies,
    everyday,
    money,
    phrases,
    questions,
    rates,
    small_words,
    twists,
    units,
)

STAGES = {
    "noise": [noise.RULES],
    "links": [
        twist_rules.FIRST_RULES,
        names.COMMANDS,
        frequencies.COMPOUNDING,
        frequencies.RHYTHMS,
        frequencies.TIMING,
        times.RULES,
    ],
    "before labels": [asks.RULES, percents.FIRST_RULES, ends.STARTS, ends.GAINS, ends.GOALS],
    "after labels": [percents.RULES, amounts.RULES, links.RULES, clauses.RULES],
    "names": [names.RULES],
    "twists": [twist_rules.RULES],
}
LABELS = (percents.LABELS, amounts.LABELS)


class Step(NamedTuple):
    """One pattern of a rule, with the bits that a message must and must not hold."""

    rule: Rule
    pattern: Pattern
    needs: int
    unless: int


class Compiled(NamedTuple):
    grammar: Grammar
    stages: dict[str, list[Step]]
    known: frozenset[str]


@cache
def compiled() -> Compiled:
    listed = (each.CLASSES for each in (small_words, money, rates, questions, twists))
    grammar = Grammar({name: phrases(words) for each in listed for name, words in each.items()})

    def step(rule: Rule, source: str) -> Step:
        pattern = grammar.pattern(source)
        when, unless = (grammar.bit(each) if each else 0 for each in (rule.when, rule.unless))
        return Step(rule, pattern, pattern.needs | when, unless)

    stages = {
        name: [step(rule, source) for rules in lists for rule in rules for source in rule.patterns]
        for name, lists in STAGES.items()
    }
    for label in (label for labels in LABELS for label in labels):
        grammar.bit(label.words)
        grammar.bit(label.quantity)
    entries = (*grammar.masks, *currencies.CURRENCIES, *units.WORDS, *everyday.WORDS)
    return Compiled(grammar, stages, frozenset(" ".join(entries).split()))
