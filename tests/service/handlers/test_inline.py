from tests.service.handlers.figures import (
    LONG_PLAN,
    PLAN,
    grown,
    headline,
    long_grown,
    lump,
    start_command,
)
from tests.standin.chats import BOT


def test_a_query_is_answered_with_text_and_draws_nothing(telegram):
    posted = len(telegram.chart_chat.from_bot)
    answer = telegram.person().inline("10k 7% 20y").answer
    (result,) = answer["results"]
    assert lump(10000, 7, 20) in result["title"]
    assert answer["is_personal"] in (True, "true")
    assert len(telegram.chart_chat.from_bot) == posted


def test_half_a_query_gets_a_hint_and_no_figure(telegram):
    ann = telegram.person()
    answer = ann.inline("10k 7%").answer
    assert not answer["results"]
    assert "how long" in answer["button"]["text"]
    assert "topic" in ann.ask(f"/start {answer['button']['start_parameter']}").text
    assert not ann.inline("10k 7% 20y".ljust(256) + "fee 1%").answer["results"]


def test_an_unclear_query_offers_its_readings(telegram):
    results = telegram.person().inline("fv 10.000 6% 15y").answer["results"]
    assert len(results) == 2
    assert any(lump(10000, 6, 15) in result["title"] for result in results)


def test_an_empty_query_offers_examples_and_then_ones_own_plans(telegram):
    ann = telegram.person()
    assert len(ann.inline("").answer["results"]) == 3
    ann.ask(PLAN)
    ann.ask("/save pension")
    (result,) = ann.inline("").answer["results"]
    assert result["title"].startswith(f"pension: {grown()}")


def test_the_chart_follows_the_choice_and_the_taps(telegram):
    ann = telegram.person()
    message = ann.send_inline(LONG_PLAN)
    chart = message.photo
    assert chart
    assert long_grown() in message.text
    ann.tap(message, "+1%")
    assert long_grown(7.25) in message.text
    assert message.photo != chart


def test_without_inline_feedback_the_chart_is_a_tap_away(telegram):
    ann = telegram.person()
    message = ann.send_inline(PLAN, feedback=False)
    assert not message.photo
    ann.tap(message, "Show the chart")
    assert message.photo


def test_others_get_the_plan_in_their_own_chat(telegram):
    ann, ben = telegram.person(), telegram.person()
    message = ann.send_inline(PLAN)
    link = ben.tap(message, "+1%").answer["url"]
    assert grown() in headline(message)
    assert grown(percent=7) in headline(ben.ask(start_command(link)))
    assert grown() in headline(ben.ask(start_command(message.buttons["Open in bot"]["url"])))


def test_a_chart_is_never_left_above_other_figures(telegram):
    ann = telegram.person()
    message = ann.send_inline("rate 1 to 1000000 6y")
    text = message.text
    assert "url" in ann.tap(message, "−5y").answer
    assert message.text == text


def test_a_guest_is_answered_the_same_way(telegram):
    ann = telegram.person(telegram.chat())
    message = ann.summon(f"@{BOT['username']} {PLAN}").message
    assert grown() in headline(message)
    assert message.photo
    quoted = ann.write(message.text, via_bot=BOT, reply_markup=message.markup)
    changed = ann.summon(f"@{BOT['username']} what about 8%?", reply_to=quoted).message
    assert grown(percent=8) in headline(changed)
    assert "how long" in ann.summon(f"@{BOT['username']} 10k 7%").message.text
    assert not ann.chat.from_bot
