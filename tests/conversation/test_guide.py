from itertools import product

import pytest

from bot.replies.dialogue.prompts import GUIDES
from core.parsing import parse


def asked(command, answers):
    pieces = zip(GUIDES[command], answers, strict=True)
    return parse(" ".join([command, *(piece.worded(answer) for piece, answer in pieces)]))


@pytest.mark.parametrize("command", GUIDES)
def test_any_way_through_the_buttons_ends_in_that_kind_of_question(command):
    for answers in product(*(piece.choices for piece in GUIDES[command])):
        assert asked(command, answers).request.kind == command.replace("double", "time")


@pytest.mark.parametrize(
    ("command", "answers", "phrase"),
    [
        ("fv", ["$10,000", "6", "15", "200"], "fv $10000 6% 15y +200/mo"),
        ("fv", ["10k.", "6.5% daily", "18 months", "none"], "fv 10000 6.5% daily 18mo"),
        ("fv", ["0", "stocks", "ten", "50 a week"], "fv stocks 10y +50/wk"),
        ("fv", ["2m", "6", "a decade", "1k yearly"], "fv 2000000 6% 10y +1000/yr"),
        ("pmt", ["1m", "nothing", "7", "30"], "pmt goal 1000000 7% 30y"),
        ("time", ["goal 50k", "10k", "5", "0"], "time 10k to 50k 5%"),
        ("real", ["32000", "3", "20"], "real 32000 3% 20y"),
        ("vs", ["10k", "20", "6", "8"], "fv 10k 6% vs 8% 20y"),
    ],
)
def test_typed_pieces_mean_what_the_whole_phrase_does(command, answers, phrase):
    assert asked(command, answers).request == parse(phrase).request
