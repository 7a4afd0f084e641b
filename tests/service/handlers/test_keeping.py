import csv
import io

import openpyxl

from bot.store.shelf import MAX_SAVED_PLANS
from tests.service.handlers.figures import (
    LONG_PLAN,
    PLAN,
    grown,
    headline,
    lump,
    share_link,
    start_command,
)


def test_settings_change_the_currency_the_numbers_and_the_chart(telegram):
    ann = telegram.person()
    light = ann.ask(PLAN).photo
    menu = ann.ask("/settings")
    ann.tap(menu, "Dark charts")
    assert ann.ask(PLAN).photo != light
    for label in ("Currency", "EUR", "Number format", "1.234.567,89"):
        ann.tap(menu, label)
    assert "€82.704,68" in headline(ann.ask("fv 10.000 6% monthly 15y +200"))
    assert "$82.704,68" in headline(ann.ask("fv $10000 6% monthly 15y +200"))
    assert "don't know that currency" in ann.ask("/settings doubloons").text


def test_plans_are_saved_reopened_and_deleted(telegram):
    ann = telegram.person()
    assert "no plan yet" in ann.ask("/save early").text
    ann.ask(PLAN)
    name = "<b>R&D'; DROP TABLE x;--"
    assert name in ann.ask(f"/save {name}").text
    ann.ask("fv 500 3% 2y")
    listing = ann.ask("/plans")
    ann.tap(listing, name)
    assert grown() in headline(ann.chat.from_bot[-1])
    assert grown(percent=8) in headline(ann.ask("what about 8%?"))
    stale = ann.ask("/plans")
    ann.tap(listing, "Delete…")
    ann.tap(listing, f"✕ {name}")
    assert "no saved plans" in listing.text
    assert "no longer" in ann.tap(stale, name).answer["text"]


def test_a_plan_saved_by_a_tap_can_be_named_afterwards(telegram):
    ann = telegram.person()
    answer = ann.ask(PLAN)
    ann.tap(answer, "More…")
    assert "Saved" in ann.tap(answer, "Save").answer["text"]
    assert len(ann.ask("/plans").buttons) == 2
    ann.ask("/save Pension")
    assert list(ann.ask("/plans").buttons) == ["Pension", "Delete…"]


def test_a_name_used_again_shows_what_it_replaces(telegram):
    ann = telegram.person()
    ann.ask("fv 777 3% 2y")
    ann.ask("/save car")
    ann.ask(PLAN)
    assert "replaces fv 777" in ann.ask("/save CAR").text
    assert "Not saved" in ann.ask("/save " + "x" * 41).text


def test_saved_plans_are_bounded_and_paged(bot, telegram):
    ann = telegram.person()
    rows = (f"({ann.id}, 'k{n}', 'p{n}', 'fv {n + 1} 5% 1y', {n})" for n in range(MAX_SAVED_PLANS))
    bot.sql(f"INSERT INTO saved_plans VALUES {', '.join(rows)}")
    ann.ask(PLAN)
    assert "Not saved" in ann.ask("/save one more").text
    listing = ann.ask("/plans")
    ann.tap(listing, "7 »")
    ann.tap(listing, "p1")
    assert lump(2, 5, 1) in headline(ann.chat.from_bot[-1])


def test_export_sends_a_workbook_and_a_csv(telegram):
    ann = telegram.person()
    assert "no plan yet" in ann.ask("/export").text
    answer = ann.ask(PLAN)
    sent = ann.ask("/export")
    assert sent.file_name.endswith(".xlsx")
    book = openpyxl.load_workbook(io.BytesIO(sent.document), data_only=True)
    cells = [cell for sheet in book for row in sheet.values for cell in row]
    assert grown() in {f"{cell:,.2f}" for cell in cells if isinstance(cell, float)}
    ann.tap(sent, "As CSV")
    table = ann.chat.from_bot[-1].document
    assert "82704.68" in list(csv.reader(io.StringIO(table.decode("utf-8-sig"))))[-1]
    assert ann.ask("/export csv").document == table
    ann.tap(answer, "More…")
    ann.tap(answer, "Export")
    assert ann.chat.from_bot[-1].file_name == sent.file_name


def test_privacy_tells_what_is_kept(telegram):
    text = telegram.person().ask("/privacy").text
    for fact in ("90 days", "saved plans", "update", "private channel", "/forget"):
        assert fact in text


def test_forget_leaves_no_trace_in_the_database_files(bot, telegram):
    ann, ben = telegram.person(), telegram.person()
    ben.ask(PLAN)
    ann.ask("/settings EUR")
    ann.at(telegram.chat()).ask("/fv 8675309 4%")
    answer = ann.ask(LONG_PLAN.replace("123456.78", "8675309"))
    link = share_link(ann, answer)
    ann.ask("/save Zanzibar")
    ann.tap(ann.ask("/forget"), "Keep it")
    assert "Zanzibar" in ann.ask("/plans").buttons

    question = ann.ask("/forget")
    ann.tap(question, "Erase everything")

    assert "Erased" in question.text
    assert "private channel" in question.text
    stored = b"".join(path.read_bytes() for path in bot.folder.glob("fvbot.db*"))
    assert b"8675309" not in stored
    assert b"Zanzibar" not in stored
    for table in ("exchanges", "long_phrases", "saved_plans"):
        assert not bot.sql(f"SELECT * FROM {table} WHERE person_id = {ann.id}")
    assert not bot.sql(f"SELECT * FROM chat_settings WHERE chat_id = {ann.id}")
    assert "no longer stored" in ben.ask(start_command(link)).text
    assert "no longer stored" in ann.tap(answer, "‹ Back").answer["text"]
    assert grown(percent=8) in headline(ben.ask("what about 8%?"))


def test_with_no_saved_plans_forget_does_not_ask(telegram):
    ann = telegram.person()
    answer = ann.ask(PLAN)
    assert "Erased" in ann.ask("/forget").text
    assert not ann.ask("/table").photo
    ann.ask("fv 500 3% 2y")
    assert grown(percent=8) in headline(ann.ask("what about 8%?", reply_to=answer))
