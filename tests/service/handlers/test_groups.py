import pytest

from tests.service.handlers.figures import PLAN, grown, headline, lump, start_command
from tests.standin.chats import BOT

NAME = BOT["username"]


@pytest.fixture
def group(telegram):
    return telegram.chat(topics=frozenset({7, 8}))


def test_the_bot_speaks_only_when_addressed(telegram, group):
    ann = telegram.person(group)
    for text in (PLAN, "hello", "/fv@other_bot 10k 6% 5y", "/weather", f"@{NAME}_two {PLAN}"):
        ann.say(text)
    ann.say(f"/{PLAN}", via_bot=BOT)
    ann.say("what about 8%?", reply_to=ann.write("lunch?"))
    assert not group.from_bot
    for text in (f"/{PLAN}", f"/fv@{NAME.upper()} {PLAN[3:]}", f"@{NAME}, {PLAN}"):
        answer = ann.ask(text)
        assert answer.photo
        assert grown() in headline(answer)
        assert answer.reply_to.text == text


def test_one_hello_when_it_is_added(telegram, group):
    ann = telegram.person(group)
    ann.change_bot_status("left", "member")
    ann.say("", new_chat_members=[BOT])
    ann.change_bot_status("member", "kicked")
    telegram.person().change_bot_status("kicked", "member")
    (hello,) = group.from_bot
    assert f"/fv@{NAME}" in hello.text


def test_people_and_topics_are_kept_apart(telegram, group):
    ann, ben = telegram.person(group, topic=7), telegram.person(group, topic=7)
    assert ann.ask(f"/{PLAN}").topic == 7
    ben.ask("/fv 500 3% 2y")
    ann.at(group, topic=8).ask("/fv 900 2% 4y")
    assert grown(percent=8) in headline(ann.ask(f"@{NAME} what about 8%?"))
    assert lump(500, 8, 2) in headline(ben.ask(f"@{NAME} what about 8%?"))


def test_talk_in_a_topic_that_the_bot_opened_is_no_reply_to_it(telegram, group):
    opening = group.post(BOT, extra={"forum_topic_created": {"name": "Money", "icon_color": 1}})
    telegram.person(group, topic=7).say(PLAN, reply_to=opening)
    assert group.from_bot == [opening]


def test_anyone_can_build_on_an_answer_by_replying(telegram, group):
    ann, ben = telegram.person(group), telegram.person(group)
    answer = ann.ask(f"/{PLAN}")
    assert grown(percent=8) in headline(ben.ask("what about 8%?", reply_to=answer))
    assert grown(years=20) in headline(ann.ask(f"@{NAME} make it 20 years"))


def test_someone_elses_tap_gets_its_own_copy(telegram, group):
    ann, ben = telegram.person(group, topic=7), telegram.person(group, topic=7)
    ben.user["first_name"] = "<b>Ben"
    answer = ann.ask(f"/{PLAN}")
    ben.tap(answer, "+1%")
    copy = group.from_bot[-1]
    assert grown() in headline(answer)
    assert (headline(copy), copy.topic) == ("For <b>Ben", 7)
    assert grown(percent=7) in copy.text
    ben.tap(copy, "+1%")
    ann.tap(answer, "+5y")
    assert group.from_bot == [answer, copy]
    assert grown(percent=8) in copy.text
    assert grown(years=20) in answer.text


def test_questions_back_open_the_reply_box(telegram, group):
    ann = telegram.person(group)
    prompt = ann.ask(f"/fv@{NAME}")
    for piece in ("10000", "6%", "15 years", "200"):
        assert prompt.forces_reply
        prompt = ann.ask(piece, reply_to=prompt)
    assert grown() in headline(prompt)
    asked = ann.ask("/fv 700 3%")
    assert asked.forces_reply
    assert lump(700, 3, 9) in headline(ann.ask("9", reply_to=asked))


def test_only_admins_change_the_settings(telegram, group):
    ann, ben = telegram.person(group), telegram.person(group)
    group.admins.add(ann.id)
    menu = ben.ask("/settings")
    assert "admins" in ben.tap(menu, "Dark charts").answer["text"]
    assert "admins" in ben.ask("/settings USD").text
    ann.tap(menu, "Currency")
    ann.tap(menu, "EUR")
    assert "€" + grown() in headline(ben.ask(f"/{PLAN}"))
    assert "€" not in ann.at(telegram.chats[ann.id]).ask(PLAN).text


def test_anonymous_admins_ask_tap_and_change_settings(telegram, group):
    ann, ben = telegram.person(group), telegram.person(group)
    group.admins.add(ann.id)
    unnamed = ann.at(group, anonymous=True)
    unnamed.ask("/settings GBP")
    answer = unnamed.ask(f"/{PLAN}")
    ann.tap(answer, "+1%")
    ben.tap(answer, "+1%")
    assert "£" + grown(percent=7) in headline(answer)
    assert grown(percent=7, years=20) in headline(unnamed.ask(f"@{NAME} make it 20 years"))
    unnamed.ask("/save ours")
    elsewhere = telegram.person(telegram.chat(), anonymous=True)
    assert "no saved plans" in elsewhere.ask("/plans").text


def test_a_list_of_plans_shows_no_figures_and_obeys_only_its_owner(telegram, group):
    ann, ben = telegram.person(), telegram.person(group)
    ann.ask("fv 98765 3% 2y")
    ann.ask("/save house")
    listing = ann.at(group).ask("/plans")
    assert "98765" not in listing.text
    for label in ("house", "Delete…"):
        assert "person who asked" in ben.tap(listing, label).answer["text"]
    assert group.from_bot == [listing]


def test_in_a_channel_readers_get_the_plan_in_private(telegram):
    reader, admin = telegram.person(), telegram.person()
    channel = telegram.chat("channel", admins={admin.id})
    for text in ("Markets rose 2% today", f"/{PLAN}"):
        post = channel.post({}, text=text, extra={"sender_chat": channel.json})
        telegram.push({"channel_post": post.json()})
    telegram.settle()
    (answer,) = channel.from_bot
    link = reader.tap(answer, "+1%").answer["url"]
    assert grown(percent=7) in headline(reader.ask(start_command(link)))
    admin.tap(answer, "+5y")
    assert channel.from_bot == [answer]
    assert grown(years=20) in headline(answer)


@pytest.mark.parametrize("announced", [True, False])
def test_a_supergroup_keeps_the_settings_and_the_last_plan(telegram, announced):
    ann = telegram.person(group := telegram.chat("group"))
    group.admins.add(ann.id)
    ann.ask("/settings EUR")
    ann.ask(f"/{PLAN}")
    supergroup = telegram.migrate(group)
    if announced:
        ann.say("", migrate_to_chat_id=supergroup.id)
        ann.at(supergroup).say("", migrate_from_chat_id=group.id)
    else:
        ann.say(f"/{PLAN}")
    answer = ann.at(supergroup).ask(f"@{NAME} what about 8%?")
    assert "€" + grown(percent=8) in headline(answer)


def test_where_files_are_forbidden_it_says_so(telegram):
    ann = telegram.person(telegram.chat(forbids={"documents"}))
    ann.ask(f"/{PLAN}")
    assert "may not send files" in ann.ask("/export").text
