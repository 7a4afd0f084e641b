import re

import pytest

from bot.replies.answer import answer
from bot.replies.dialogue import help, remarks
from bot.replies.dialogue.actions import Keypad
from bot.replies.dialogue.prompts import GUIDES
from core.requests import Request

EXAMPLES = [phrase for topic in help.TOPICS.values() for _, phrase in topic.examples]
QUOTED = re.findall(
    r"<code>(?:/fv)?(?:@bot )?(\d+k .*?)</code>",
    " ".join([remarks.NO_PLAN, *(help.page(Keypad(1), t).html for t in help.TOPICS.values())]),
)


def kinds(base=Request):
    for subclass in base.__subclasses__():
        yield from [subclass] * ("kind" in vars(subclass))
        yield from kinds(subclass)


@pytest.mark.parametrize("phrase", [*EXAMPLES, *dict(help.FIRST_EXAMPLES).values(), *QUOTED])
def test_every_example_is_answered(phrase):
    assert answer(phrase).result is not None


def test_every_kind_of_question_has_an_example_and_a_command():
    assert {type(answer(phrase).result.request) for phrase in EXAMPLES} == set(kinds())
    assert {kind.kind for kind in kinds()} <= help.MENU.keys() & {*GUIDES, "history"}
