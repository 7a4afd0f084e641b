import numpy_financial as npf
import pytest

from tests.service.handlers.figures import PLAN, grown, headline, lump
from tests.standin.chats import BOT
from tests.standin.process import wait_for


@pytest.mark.parametrize("text", [PLAN, f"/{PLAN}", f"/fv@{BOT['username']} {PLAN[3:]}"])
def test_a_phrase_gets_one_chart_with_its_answer(telegram, text):
    answer = telegram.person().ask(text)
    assert answer.photo
    assert "82,704.68" in headline(answer)
    assert list(answer.buttons) == ["−1%", "+1%", "−5y", "+5y", "Table", "Formula", "More…"]


def test_start_is_short_and_its_examples_can_be_tapped(telegram):
    ann = telegram.person()
    welcome = ann.ask("/start")
    assert len(welcome.text.split("\n\n")[0].splitlines()) == 3
    assert welcome.text.count("not advice") == 1
    ann.tap(welcome, "Grow my savings")
    assert ann.chat.from_bot[0] is welcome
    assert grown(percent=7, years=20) in headline(ann.chat.from_bot[1])
    assert grown(percent=8, years=20) in headline(ann.ask("what about 8%?"))


def test_help_turns_to_each_topic_and_back(telegram):
    ann = telegram.person()
    page = ann.ask("/help")
    assert page.text.count("not advice") == 1
    for title in list(page.buttons):
        ann.tap(page, title)
        assert headline(page) == title
        ann.tap(page, "‹ All topics")
    assert ann.chat.from_bot == [page]
    assert headline(ann.ask("/help loan")) == "Loans"


def test_every_command_of_the_menu_gets_a_proper_reply(telegram):
    menu = wait_for(lambda: telegram.menus.get("default"))
    assert {"fv", "loan", "help", "forget"} <= {entry["command"] for entry in menu}
    for entry in menu:
        text = telegram.person().ask(f"/{entry['command']}").text
        assert "don't know" not in text
        assert "went wrong" not in text


def test_a_bare_command_asks_for_one_piece_at_a_time(telegram):
    ann = telegram.person()
    assert "start with" in ann.ask("/fv").text
    assert "rate" in ann.ask("10,000").text
    assert "% sign" in ann.ask("0.06").text
    assert "how long" in ann.ask("six").text
    assert "couldn't use that" in ann.ask("hmm let me think").text
    assert "outside" in ann.ask("500").text
    assert "each month" in ann.ask("15").text
    assert grown() in headline(ann.ask("200"))


def test_the_pieces_can_be_tapped(telegram):
    ann = telegram.person()
    message = ann.ask("/fv")
    for label in ("5,000", "7%", "10 years", "Nothing"):
        ann.tap(message, label)
    assert message.photo
    assert lump(5000, 7, 10) in headline(message)


def test_tapped_and_typed_pieces_go_together(telegram):
    ann = telegram.person()
    ann.tap(ann.ask("/loan"), "300,000")
    ann.ask("6.5")
    assert f"{npf.pmt(0.065 / 12, 300, -300000):,.2f}" in headline(ann.ask("25 years"))


@pytest.mark.parametrize("way_out", ["/cancel", "never mind", "/start"])
def test_the_pieces_can_be_left(telegram, way_out):
    ann = telegram.person()
    ann.ask("/fv")
    ann.ask(way_out)
    assert "of 4" not in ann.ask("5000").text


def test_a_whole_question_ends_the_pieces(telegram):
    ann = telegram.person()
    ann.ask("/loan")
    assert grown() in headline(ann.ask(PLAN))


def test_what_is_no_question_gets_a_pointer(telegram):
    ann = telegram.person()
    assert "Or tap an example" in ann.ask("Hi!").text
    assert "/help" in ann.ask("/frobnicate").text
    voice = {"file_id": "v", "file_unique_id": "v", "duration": 2}
    assert "only read text" in ann.ask("", voice=voice).text
