"""Short things that the bot says between answers. Notices are plain text, the rest is HTML."""

from dataclasses import replace
from html import escape

from bot.replies.dialogue.keyboards import shortened
from bot.replies.dialogue.prompts import DETAILS
from bot.replies.reply import Reply
from core.parsing.outcome import Fault, Problem

_EXAMPLE = "<code>10k at 7% for 20 years</code>"

# Messages that stand for a command, in lower case and without punctuation.
SYNONYMS = {
    words: command
    for command, phrases in {
        "start": ("", "hi", "hello", "hey", "hiya", "hi there", "hello there", "good morning"),
        "help": ("help me", "menu", "what can you do", "how does this work", "how do i use this"),
        "thanks": (
            "thank you",
            "thx",
            "ty",
            "cheers",
            "thanks a lot",
            "ok thanks",
            "great thanks",
            "ok",
            "okay",
            "great",
            "cool",
            "nice",
            "perfect",
            "got it",
            "👍",
            "🙏",
        ),
        "cancel": ("stop", "never mind", "nevermind", "start over", "reset"),
        "save": ("save it", "save this", "save that"),
        "plans": ("my plans", "saved plans"),
        "export": ("excel", "spreadsheet"),
    }.items()
    for words in phrases
}

WELCOME = "Glad to help. Ask me again any time."
NO_CHANGE = (
    "I found no question in that. To change the last plan, say something like "
    "<i>what about 8%?</i> or <i>make it 20 years</i>. /help has more."
)
CANCELLED = f"Fine, I've dropped that. Ask me something like {_EXAMPLE}."
NO_PLAN = f"There is no plan yet. Ask me something first, like {_EXAMPLE}."
PLAN_FORGOTTEN = f"I have no plan for that message. Please ask the whole question, like {_EXAMPLE}."
EARLIER_PLAN = "This changes the last plan that I answered:"
UNKNOWN_COMMAND = "I don't know that command. /help shows what I can do."
TEXT_ONLY = f"I can only read text. Type your question, like {_EXAMPLE}."
EXPORT_USAGE = "/export sends the last plan as a workbook, and <code>/export csv</code> as CSV."
NO_FILES_HERE = "I may not send files in this chat. Ask me in private, or ask an admin."
APOLOGY = "Sorry, something went wrong on my side and I couldn't do that. Please try again."
SLOW_DOWN = "That's more than I can take from one person. Please wait a minute, then ask again."

STALE_BUTTON = "Sorry, that button no longer works. Please ask your question again."
BROKEN_LINK = "That link is incomplete, so I can't open its plan. Ask for the link again."
PAST_LIMIT = "That goes past what I can work out, so the answer stays as it is."
NO_SUCH_BUTTON = "There is no button with that number."

INLINE_HINT = "Type an amount, a rate and a time"
INLINE_TOO_LONG = "Too long for here. Ask me in our chat"
INLINE_PAST_LIMIT = "That is past my limits. Tap for help"
DID_YOU_MEAN = "If you meant this"
OTHER_READING = "With the rate per period"
HELP_PAYLOAD = "help"


def expired(days: int) -> str:
    return (
        f"That plan is no longer stored: it was erased, or went unused for {days} days. "
        "Please ask the question again."
    )


def inline_hint(problem: Problem) -> str:
    if len(problem.missing) == 1 and (piece := DETAILS.get(problem.missing[0])):
        return piece.question
    unclear = not problem.is_open and problem.reason is not Fault.NOT_A_QUESTION
    return "I can't read that yet. Tap for help" if unclear else INLINE_HINT


def ask_whole(problem: Problem) -> str:
    """To a guest, whose next message cannot complete this one."""
    return (
        f"<b>{inline_hint(problem)}</b>\nMention me again with the whole question, like {_EXAMPLE}."
    )


def titled(name: str, headline: str) -> str:
    return f"{name}: {headline}" if name else headline


def led_by(line: str, reply: Reply) -> Reply:
    return replace(reply, html=f"<i>{escape(line)}</i>\n{reply.html}")


def for_tapper(name: str, reply: Reply) -> Reply:
    return led_by(f"For {shortened(name, 24)}", reply)


def share(link: str) -> str:
    return f"<b>Share this plan</b>\nWhoever opens this link gets their own copy:\n{link}"


def exported(phrase: str) -> str:
    return f"<code>{escape(shortened(phrase, 500))}</code>"


def terminal_greeting(folder: str) -> str:
    return f"Type #1, #2… to press a button, and quit to leave. Charts and files go to {folder}."


def cannot_write(folder: str, reason: str | None) -> str:
    return f"I cannot write to {folder}: {reason}."
