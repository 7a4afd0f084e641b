from tests.service.handlers.figures import PLAN, grown, headline, lump


def test_follow_ups_add_up(telegram):
    ann = telegram.person()
    ann.ask("fv €10000 6% monthly 15y")
    assert "€" + grown(percent=8, deposit=0) in headline(ann.ask("what about 8%?"))
    assert grown(percent=8, years=20, deposit=0) in headline(ann.ask("make it 20 years"))
    assert grown(percent=8, years=20, deposit=100) in headline(ann.ask("add 100 a month"))
    real = float(grown(percent=8, years=20, deposit=100).replace(",", "")) / 1.03**20
    assert f"€{int(real):,}" in ann.ask("with 3% inflation").text


def test_a_deposit_does_not_change_the_compounding(telegram):
    ann = telegram.person()
    ann.ask("fv 10000 6% 15y")
    monthly_equivalent = 1200 * (1.06 ** (1 / 12) - 1)
    assert grown(percent=monthly_equivalent, deposit=100) in headline(ann.ask("add 100 a month"))


def test_a_whole_question_starts_afresh(telegram):
    ann = telegram.person()
    ann.ask(f"{PLAN} fee 1%")
    assert lump(5000, 4, 3) in headline(ann.ask("5000 at 4% for 3 years"))
    assert "rate" in headline(ann.ask("/loan 300k"))


def test_starting_over_drops_the_plan(telegram):
    ann = telegram.person()
    ann.ask(PLAN)
    ann.ask("start over")
    assert not ann.ask("what about 8%?").photo


def test_a_reply_changes_the_answer_that_it_quotes(telegram):
    ann = telegram.person()
    question = ann.say(PLAN)
    (older,) = ann.chat.from_bot
    ann.ask("fv 500 3% 2y")
    assert grown(percent=8) in headline(ann.ask("what about 8%?", reply_to=older))
    assert grown(years=5) in headline(ann.ask("make it 5 years", reply_to=question))


def test_asides_and_views_leave_the_plan_alone(telegram):
    ann = telegram.person()
    ann.ask(PLAN)
    for text in ("thanks!", "/help", "nice weather today", "table", "/formula"):
        ann.ask(text)
    answer = ann.ask("what about 8%?")
    assert grown(percent=8) in headline(answer)
    assert "+1%" in answer.buttons


def test_a_missing_part_can_be_typed_or_tapped(telegram):
    ann, ben = telegram.person(), telegram.person()
    assert "how long" in ann.ask("fv 10000 6%").text
    assert lump(10000, 6, 15) in headline(ann.ask("15 years"))
    message = ben.ask("fv 10000")
    ben.tap(message, "5%")
    ben.tap(message, "10 years")
    assert lump(10000, 5, 10) in headline(message)


def test_an_open_question_wins_over_the_last_plan_and_survives_a_slip(telegram):
    ann = telegram.person()
    ann.ask(PLAN)
    ann.ask("fv 700 3%")
    assert "how long" in ann.ask("banana").text
    assert not ann.ask("900 years").photo
    assert lump(700, 3, 9) in headline(ann.ask("9 years"))


def test_the_detail_of_a_follow_up_is_not_taken_for_a_new_rate(telegram):
    ann = telegram.person()
    ann.ask("fv 10000 6% 15y")
    assert "inflation" in ann.ask("in today's money").text
    assert f"{10000 * (1.06 / 1.025) ** 15:,.2f}" in ann.ask("2.5%").text


def test_a_follow_up_after_a_declined_question_says_which_plan_it_changes(telegram):
    ann = telegram.person()
    ann.ask(PLAN)
    ann.ask("fv 10.000 4% 3y")
    answer = ann.ask("make it 20 years")
    assert "last plan that I answered" in headline(answer)
    assert grown(years=20) in answer.text


def test_editing_a_question_edits_its_answer_and_chart(telegram):
    ann = telegram.person()
    question = ann.say("fv 10000 6% 15 yearz or so hmm 7")
    (answer,) = ann.chat.from_bot
    ann.edit(question, "fv 10000 6% 15y")
    chart = answer.photo
    assert lump(10000, 6, 15) in headline(answer)
    ann.edit(question, "fv 10000 7% 15y")
    assert lump(10000, 7, 15) in headline(answer)
    assert answer.photo not in (None, chart)
    ann.edit(question, "fv 10000 7%")
    (asked,) = ann.chat.from_bot
    assert not asked.photo
    ann.edit(question, "fv 10000 7% 2y")
    assert ann.chat.from_bot == [asked]
    assert lump(10000, 7, 2) in headline(asked)


def test_an_edited_follow_up_is_read_against_the_plan_before_it(telegram):
    ann = telegram.person()
    ann.ask(PLAN)
    follow_up = ann.say("what about 8%?")
    answer = ann.chat.from_bot[-1]
    ann.ask("fv 500 3% 2y")
    ann.edit(follow_up, "make it 20 years")
    assert grown(years=20) in headline(answer)


def test_an_edit_that_changes_no_text_undoes_no_tap(telegram):
    ann = telegram.person()
    question = ann.say(PLAN)
    (answer,) = ann.chat.from_bot
    ann.tap(answer, "+1%")
    ann.edit(question, PLAN)
    assert grown(percent=7) in headline(answer)
