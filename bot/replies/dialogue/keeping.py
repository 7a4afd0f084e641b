"""Saved plans, privacy and erasure."""

from collections.abc import Sequence
from html import escape
from typing import Protocol

from bot.replies.dialogue.actions import Keypad, Verb
from bot.replies.dialogue.keyboards import grid, pager, rows, shortened
from bot.replies.reply import Reply
from bot.replies.style import counted

_PER_PAGE = 8
_PHRASE_WIDTH = 120

SAVED_NOTICE = "Saved. Find it in /plans, or name it with /save NAME."
DELETED = "Deleted."
PLAN_GONE = "That plan is no longer among your saved plans."
NOT_YOURS = "These buttons are for the person who asked. Send the command yourself."
KEPT = "Nothing was erased."

_CHARTS_STAY = (
    "Charts for answers that you send into other chats are also posted, without your name, to a "
    "private channel of this bot's operator. They show the plan's figures. /forget does not "
    "remove them; the operator can."
)


class Listed(Protocol):
    @property
    def key(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def phrase(self) -> str: ...


def saved(name: str, phrase: str, replaced: str | None) -> Reply:
    if not name:
        return Reply(f"{SAVED_NOTICE}\n{_quoted(phrase)}")
    html = f"Saved as <b>{escape(name)}</b>. Find it in /plans.\n{_quoted(phrase)}"
    if replaced:
        html += f"\nIt replaces <code>{escape(shortened(replaced, 3000))}</code>"
    return Reply(html)


def full(limit: int) -> str:
    return f"Not saved: I keep {limit} plans for each person. Delete one in /plans first."


def name_too_long(limit: int) -> Reply:
    return Reply(f"Not saved: a name can have {limit} characters at most.")


def listing(
    keypad: Keypad, plans: Sequence[Listed], page: int, *, deleting: bool, names_only: bool
) -> Reply:
    if not plans:
        return Reply("You have no saved plans. After an answer, send /save NAME to keep it.")
    pages = -(-len(plans) // _PER_PAGE)
    page = min(page, pages - 1)
    shown = plans[page * _PER_PAGE :][:_PER_PAGE]
    lines = [f"<b>Your saved plans</b>\nTap one to {'delete' if deleting else 'open'} it."]
    if not names_only:
        lines += [f"{escape(plan.name)}\n{_quoted(plan.phrase)}".strip() for plan in shown]
    labels = {plan.key: plan.name or shortened(plan.phrase) for plan in shown}
    if deleting:
        buttons = [
            keypad.button(f"✕ {label}", Verb.DELETE_PLAN, f"{page}={key}")
            for key, label in labels.items()
        ]
        switch = keypad.button("Done", Verb.PLANS, page)
    else:
        buttons = [keypad.button(label, Verb.OPEN_PLAN, key) for key, label in labels.items()]
        switch = keypad.button("Delete…", Verb.PRUNE_PLANS, page)
    turning = pager(keypad, Verb.PRUNE_PLANS if deleting else Verb.PLANS, page, pages, None)
    width = 2 if max(map(len, labels.values())) <= 16 else 1
    return Reply("\n\n".join(lines), buttons=grid(buttons, width) + rows(turning, [switch]))


def _quoted(phrase: str) -> str:
    return f"<code>{escape(shortened(phrase, _PHRASE_WIDTH))}</code>"


def privacy(days: int, posts_charts: bool) -> Reply:
    paragraphs = [
        "<b>What I store</b>, under your Telegram ID",
        "<b>Until you delete them:</b> your saved plans and each chat's settings.",
        f"<b>For {days} days after their last use:</b> the plan behind each answer, button and "
        "share link, a question that I asked you to complete, and the IDs of our messages.",
        "<b>Until I have answered:</b> the update in which Telegram brings your message, with "
        "its text and your name. After that only its number is kept, so that I don't answer twice.",
        "Group talk that is not addressed to me is never stored, and my logs hold no message text.",
        _CHARTS_STAY if posts_charts else "I post your charts nowhere but where you asked.",
        "/forget erases your data.",
    ]
    return Reply("\n\n".join(paragraphs))


def confirm_forget(keypad: Keypad, plans: int) -> Reply:
    return Reply(
        f"Erase everything, with your {counted(plans, 'saved plan')}? This cannot be undone.",
        buttons=rows(
            [
                keypad.button("Erase everything", Verb.FORGET, "yes"),
                keypad.button("Keep it", Verb.FORGET, "no"),
            ]
        ),
    )


def forgotten(posts_charts: bool) -> Reply:
    html = (
        "Erased: your saved plans, your own settings, and what I remembered of our conversations "
        "in every chat. No stored update holds a message of yours that I have answered.\n\n"
        "Messages in Telegram stay until you delete them there, and a group keeps its settings."
    )
    return Reply(f"{html}\n\n{_CHARTS_STAY}" if posts_charts else html)
