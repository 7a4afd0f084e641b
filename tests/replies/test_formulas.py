"""A formula view is true: what it prints, typed into a calculator, gives what it says."""

import ast
import operator
import re
from decimal import Decimal, localcontext
from html import unescape

import pytest
from hypothesis import assume, given, settings

from bot.replies.answer import answer, respond
from core.parsing.outcome import Reading
from core.requests import FutureValue, Headline, View
from tests.strategies import any_request, plans

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}


def evaluate(printed):
    source = printed.translate(str.maketrans({",": "", "×": "*", "−": "-", "^": "**"}))

    def value(node):
        match node:
            case ast.Constant():
                return Decimal(ast.get_source_segment(source, node))
            case ast.UnaryOp(op=ast.USub()):
                return -value(node.operand)
            case ast.Call(func=ast.Name(id="ln" | "exp" as name)):
                return getattr(value(node.args[0]), name)()
        return OPERATORS[type(node.op)](value(node.left), value(node.right))

    with localcontext(prec=80):
        return value(ast.parse(source, mode="eval").body)


def steps_of(request):
    """The name and the printed forms of each step, over all pages."""
    reading = Reading(request.but(view=View.FORMULA))
    first = respond(reading, "")
    assume(first.result is not None)
    html = "".join(respond(reading, "", page=page).reply.html for page in range(first.pages))
    blocks = [unescape(block) for block in re.findall(r"<code>(.*?)</code>", html, re.DOTALL)]
    return first.result, [re.split(r"\s= ", block) for block in blocks]


def assert_each_step_holds(steps):
    for name, *forms in steps:
        if len(forms) > 1 and not re.search("[A-Za-z]", re.sub("ln|exp", "", forms[-2])):
            shown = evaluate(forms[-1])
            assert abs(evaluate(forms[-2]) - shown) <= Decimal("0.0051") + abs(shown) / 10**7, name


@given(any_request())
@settings(max_examples=150)
def test_each_printed_step_gives_its_printed_result(request):
    assert_each_step_holds(steps_of(request.but(currency=None))[1])


@given(plans())
@settings(max_examples=200)
def test_the_last_balance_of_any_plan_is_the_engines(plan):
    result, steps = steps_of(FutureValue(plan=plan, headline=Headline.USUAL))
    assert_each_step_holds(steps)
    [final] = [forms[-1] for name, *forms in steps if name == "FV"]
    assert abs(evaluate(final) - result.value) <= Decimal("0.005")


@pytest.mark.parametrize(
    ("phrase", "formula", "figure"),
    [
        ("fv 10000 6% 20y", "FV = PV × (1 + r)^t", "32,071.35"),
        ("fv 500 12% monthly 1y", "FV = PV × (1 + i)^n\n= 500 × (1 + 0.01)^12", "563.41"),
        ("fv 10000 6% continuously 20y", "FV = PV × exp(r × t)", "33,201.17"),
        ("fv 10000 6% simple 20y", "FV = PV × (1 + r × t)", "22,000.00"),
        ("fv 10000 6% monthly 15y +200", "PMT × ((1 + i)^n − 1) / i", "82,704.68"),
        ("fv 10000 6% monthly 15y +200 begin", "− 1) / i × (1 + i)", "82,995.50"),
        ("fv 10000 6% monthly 15y +200 raise 3%", "(G^y − (1 + g)^y)", "94,332.50"),
        ("pv 50k 6% 10y", "PV = FV / (1 + r)^t", "27,919.74"),
        ("pv 1000/mo 5% 20y", "PV = PMT × (1 − (1 + i)^(−n)) / i", "151,525.31"),
        ("pmt goal 50k have 10k 3% 5y", "PMT = (FV − PV × (1 + i)^n) / s", "593.75"),
        ("pmt have 500k 4% 25y goal 0", "PMT = PV × (1 + i)^n / s", "2,639.18"),
        ("time 10k to 20k 7%", "t = ln(FV / PV) / ln(1 + r)", "10.244768"),
        ("time 10k to 50k 3% +500/mo", "ln((K + FV) / (K + PV))", "5.833333"),
        ("time 500k 4% -3000/mo", "ln(K / (K − PV))", "20.333333"),
        ("rate 10k to 20k 10y", "(FV / PV)^(1 / t) − 1", "7.177346"),
        ("rate 40000 to 4477839 +7200/yr 37y", "put it back in", "4,477,839.00"),
        ("loan 300k 6.5% 30y", "PMT = L × i / (1 − (1 + i)^(−n))", "1,896.20"),
        ("npv 8% -1000 300 400 500", "C0 + C1 / (1 + r) + C2 / (1 + r)^2", "17.63"),
        ("ear 6% monthly", "(1 + i)^", "6.167781"),
    ],
)
def test_classic_questions_get_the_textbook_formula(phrase, formula, figure):
    text = answer(f"{phrase} formula").reply.text
    assert formula in text
    assert f"= {figure}\n" in text


def test_an_answer_with_no_figure_keeps_its_reason():
    text = answer("time 1000 to 2000 0% formula").reply.text
    assert "stays as it is" in text
    assert "There is no formula" in text
