"""Arithmetic that remembers how it was done, to be shown in letters and then in numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from operator import add

from bot.replies.style import Style
from core.money import EXACT, ONE, decimal_of, rounded

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RANKS = {" + ": _SUM, " − ": _SUM, " × ": _PRODUCT, " / ": _PRODUCT, "^": _POWER}
_TERMS_IN_A_SUM = 6
_LEAST_DIGITS = 10  # as on a pocket calculator
_GUARD_DIGITS = 3
_LETTERS = {
    "PV": "the start",
    "FV": "the future amount",
    "L": "the loan",
    "I": "the interest",
    "PMT": "each payment",
    "C": "a one-off amount",
    "C0": "today's flow",
    "r": "yearly rate",
    "t": "years",
    "m": "compoundings a year",
    "p": "payments a year",
    "N": "number of payments",
    "g": "yearly raise",
    "y": "whole years of payments",
    "u": "years it stays in, on average",
}


@dataclass(frozen=True)
class Term:
    """A number, which may have a name, or an operation on other terms."""

    value: Decimal
    name: str = ""
    operator: str = ""
    operands: tuple["Term", ...] = ()

    def __add__(self, other: "Operand") -> "Term":
        return self._with(" + ", other, EXACT.add)

    def __sub__(self, other: "Operand") -> "Term":
        return self._with(" − ", other, EXACT.subtract)

    def __mul__(self, other: "Operand") -> "Term":
        return self._with(" × ", other, EXACT.multiply)

    def __truediv__(self, other: "Operand") -> "Term":
        return self._with(" / ", other, EXACT.divide)

    def __pow__(self, other: "Operand") -> "Term":
        return self._with("^", other, EXACT.power)

    def __neg__(self) -> "Term":
        return Term(self.value.copy_negate(), f"−{self.name}" if self.name else "")

    def _with(
        self, operator: str, other: "Operand", apply: Callable[[Decimal, Decimal], Decimal]
    ) -> "Term":
        right = other if isinstance(other, Term) else number(other)
        if _RANKS[operator] > _SUM and right == UNIT:
            return self
        if operator == " × " and self == UNIT:
            return right
        return Term(apply(self.value, right.value), "", operator, (self, right))

    def pieces(self) -> Iterator["Term"]:
        yield self
        for operand in self.operands:
            yield from operand.pieces()

    def written(self, leaf: Callable[["Term"], str], least_rank: int = _SUM) -> str:
        if not self.operands:
            text = leaf(self)
            return f"({text})" if text.startswith("−") and least_rank > _SUM else text
        if self.operator not in _RANKS:
            return f"{self.operator}({self.operands[0].written(leaf)})"
        rank = _RANKS[self.operator]
        left, right = self.operands
        text = left.written(leaf, _ATOM if rank == _POWER else rank)
        text += self.operator + right.written(leaf, rank + 1)
        return f"({text})" if rank < least_rank else text


Operand = Term | Decimal | Fraction | int
UNIT = Term(ONE)


def number(value: Decimal | Fraction | int, name: str = "") -> Term:
    return Term(decimal_of(value) if isinstance(value, Fraction) else Decimal(value), name)


def percent(value: Decimal, name: str) -> Term:
    return Term(value.scaleb(-2, EXACT), name)


def ln(term: Term) -> Term:
    return Term(EXACT.ln(term.value), "", "ln", (term,))


def exp(term: Term) -> Term:
    return Term(EXACT.exp(term.value), "", "exp", (term,))


@dataclass(frozen=True)
class Step:
    label: str
    name: str = ""
    term: Term | None = None  # None: the label is a remark
    tag: str = ""  # the label's markup
    places: int | None = None  # of a final figure; others keep the digits that later steps need


@dataclass
class Working:
    """The steps of a calculation, in order."""

    style: Style
    steps: list[Step] = field(default_factory=list)

    def say(self, remark: str, tag: str = "") -> None:
        self.steps.append(Step(remark, tag=tag))

    def let(self, name: str, label: str, term: Term, places: int | None = None) -> Term:
        if not term.operands and places is None:
            return term
        self.steps.append(Step(label, name, term, places=places))
        return Term(term.value, name)

    def money(self, name: str, label: str, term: Term) -> Term:
        return self.let(name, label, term, self.style.places)

    def in_percent(self, name: str, label: str, term: Term) -> Term:
        return self.let(name, f"{label}, in percent", term * 100, 6)

    def summed(self, terms: Sequence[Term], less: Sequence[Term] = ()) -> Term:
        """A long sum goes by subtotals, so that no step outgrows a message."""
        if less:
            return self.summed(terms) - self.summed(less)
        total = reduce(add, terms[:_TERMS_IN_A_SUM]) if terms else number(0)
        if len(terms) <= _TERMS_IN_A_SUM:
            return total
        subtotals = sum(step.name.startswith("S") for step in self.steps)
        return self.summed(
            [self.let(f"S{subtotals + 1}", "Subtotal", total), *terms[_TERMS_IN_A_SUM:]]
        )

    def paragraphs(self) -> list[tuple[Step, list[str]]]:
        """Each step and its lines: the formula, the numbers put in, the result."""
        terms = [step.term for step in self.steps if step.term]
        sizes = [t.value.adjusted() + 1 for term in terms for t in term.pieces() if t.value]
        digits = max(_LEAST_DIGITS, max(sizes, default=0) + self.style.places + _GUARD_DIGITS)

        def figure(term: Term) -> str:
            places = min(max(digits - term.value.adjusted() - 1, 0), 50)
            return self.style.number(term.value, places, trim=True)

        def lines(step: Step) -> list[str]:
            if step.term is None:
                return []
            forms = [step.term.written(lambda t: t.name or figure(t)), step.term.written(figure)]
            result = figure(step.term)
            if step.places is not None:
                value = rounded(step.term.value, step.places)
                result = self.style.number(value, step.places, trim=step.places > 3)
            first, *others = dict.fromkeys([*forms, result])
            return [f"{step.name} = {first}", *(f"= {form}" for form in others)]

        return [(step, lines(step)) for step in self.steps]

    def legend(self) -> str:
        """What the letters stand for, where no step says."""
        terms = (step.term for step in self.steps if step.term)
        used = {piece.name.lstrip("−") for term in terms for piece in term.pieces()}
        used -= {step.name for step in self.steps}
        return " · ".join(f"{name}: {words}" for name, words in _LETTERS.items() if name in used)
