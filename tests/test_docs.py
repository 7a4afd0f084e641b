"""The manual's examples work, and the figures that it quotes are the bot's."""

import re
from pathlib import Path

import pytest

from bot.replies.answer import answer

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
COMMANDS = "fv|pv|pmt|time|double|rate|ear|factor|real|loan|compare|npv|irr|risk"


def test_every_command_and_sentence_is_answered():
    commands = re.findall(rf"`/?((?:{COMMANDS}) [^`]*\d[^`]*)`", MANUAL)
    sentences = re.findall(r"^- `([^`]{40,})`$", MANUAL, re.MULTILINE)
    assert commands
    assert sentences
    assert not [text for text in commands + sentences if not answer(text).as_json()["ok"]]


@pytest.mark.parametrize(("phrase", "figure"), re.findall(r"`(fv [^`]+)` is ([\d,.]+\d)", MANUAL))
def test_a_quoted_figure(phrase, figure):
    assert answer(phrase).as_json()["value"] == figure.replace(",", "")


def test_the_first_screen_shows_the_real_reply():
    phrase, reply = re.search(r"^`(fv .*?)`$.*?```text\n(.*?)\n```", MANUAL, re.M | re.S).groups()
    assert answer(phrase).as_json()["text"] == reply


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert all((page.parent / target).exists() for target in targets), targets
