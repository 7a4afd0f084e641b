import numpy_financial as npf
import pytest

from tests.service.handlers.figures import (
    LONG_PLAN,
    PLAN,
    grown,
    headline,
    long_grown,
    lump,
    share_link,
    start_command,
)


def real(inflation):
    return f"{npf.fv(0.005, 180, -200, -10000) / (1 + inflation / 100) ** 15:,.2f}"


def test_nudges_edit_the_answer_and_its_chart(telegram):
    ann = telegram.person()
    answer = ann.ask(PLAN)
    steps = [("+1%", 7, 15), ("+5y", 7, 20), ("−1%", 6, 20), ("−5y", 6, 15)]
    for label, percent, years in steps:
        chart = answer.photo
        assert ann.tap(answer, label).answer is not None
        assert grown(percent=percent, years=years) in headline(answer)
        assert answer.photo != chart
    assert ann.chat.from_bot == [answer]


def test_a_follow_up_builds_on_what_was_tapped(telegram):
    ann = telegram.person()
    older = ann.ask(PLAN)
    ann.ask("fv 500 3% 2y")
    ann.tap(older, "+1%")
    assert grown(percent=7, years=20) in headline(ann.ask("make it 20 years"))


def test_buttons_keep_compounding_and_currency(telegram):
    ann = telegram.person()
    answer = ann.ask("fv £5000 4% quarterly 10y")
    ann.tap(answer, "+1%")
    assert "£" + grown(5000, 5, 10, 0, per_year=4) in headline(answer)


@pytest.mark.parametrize(
    ("path", "shows"),
    [
        (["Table"], grown(years=3)[:6]),
        (["Formula"], "180"),
        (["More…"], grown()),
        (["More…", "Compare"], grown(percent=1200 * (1.06 ** (1 / 12) - 1))),
        (["More…", "Compare", "Rates"], grown(percent=8)),
        (["More…", "Compare", "Assets"], grown(percent=1200 * (1.1002 ** (1 / 12) - 1))),
        (["More…", "Risk"], "15%"),
        (["More…", "Today's money"], real(3)),
        (["More…", "Today's money", "4% inflation"], real(4)),
        (["More…", "Share"], "t.me"),
    ],
)
def test_every_screen_has_a_way_back(telegram, path, shows):
    ann = telegram.person()
    answer = ann.ask(PLAN)
    first = headline(answer), answer.photo, answer.markup
    for label in path:
        ann.tap(answer, label)
        assert len(answer.buttons) <= 7
    assert shows in answer.text
    ann.tap(answer, "‹ Back")
    assert (headline(answer), answer.photo, answer.markup) == first
    assert ann.chat.from_bot == [answer]


def test_a_long_table_turns_its_pages(telegram):
    ann = telegram.person()
    table = ann.ask("fv 1000 1% 100y table")
    first = table.text
    ann.tap(table, "2 ›")
    assert table.text != first
    ann.tap(table, next(label for label in table.buttons if label.endswith("»")))
    assert lump(1000, 1, 99) in table.text
    ann.tap(table, "« 1")
    assert table.text == first


def test_a_suggested_reading_becomes_the_answer(telegram):
    ann = telegram.person()
    message = ann.ask("fv 10.000 6% 15y")
    assert not message.photo
    ann.tap(message, next(label for label in message.buttons if "10000" in label))
    assert message.photo
    assert lump(10000, 6, 15) in headline(message)


def test_the_rate_per_period_is_a_tap_away(telegram):
    ann = telegram.person()
    answer = ann.ask("fv 1000 1% monthly 2y")
    assert grown(1000, 1, 2, 0) in headline(answer)
    ann.tap(answer, "I meant 1% a month")
    assert grown(1000, 12, 2, 0) in headline(answer)


def test_a_change_past_a_limit_leaves_the_answer(telegram):
    ann = telegram.person()
    answer = ann.ask("fv 1000000 100% 77y")
    text = answer.text
    assert "stays as it is" in ann.tap(answer, "+5y").answer["text"]
    assert answer.text == text


def test_no_chart_stays_above_an_answer_that_has_none(telegram):
    ann = telegram.person()
    answer = ann.ask("rate 1 to 1000000 6y")
    assert answer.photo
    ann.tap(answer, "−5y")
    (never,) = ann.chat.from_bot
    assert not never.photo
    assert "900%" in ann.ask("make it 6 years", reply_to=never).text


def test_data_that_no_button_carries_gets_a_notice(telegram):
    ann = telegram.person()
    answer = ann.ask(PLAN)
    real, text = answer.buttons["+1%"]["callback_data"], answer.text
    for data in (
        "",
        "x",
        "\0",
        "💥" * 16,
        real[:-4],
        real.replace("10000", "90000"),
        "2" + real[1:],
    ):
        assert "no longer works" in ann.tap(answer, data=data).answer["text"]
    assert answer.text == text


def test_a_share_link_opens_the_same_plan_for_a_friend(telegram):
    ann, ben = telegram.person(), telegram.person()
    ann.ask("/settings EUR")
    ben.ask("/settings USD")
    for plan, figure in (("fv 10000 6% 15y", lump(10000, 6, 15)), (LONG_PLAN, long_grown())):
        command = start_command(share_link(ann, ann.ask(plan)))
        assert len(command) <= len("/start ") + 64
        assert f"€{figure}" in ben.ask(command).text
        assert "incomplete" in ben.ask(command[:-3]).text
    assert "Or tap an example" in ben.ask("/start from_a_directory").text
