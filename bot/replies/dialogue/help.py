"""/start, /help and the command menu."""

from dataclasses import dataclass
from html import escape

from bot.replies.dialogue.actions import Keypad, Verb
from bot.replies.dialogue.keyboards import grid, rows
from bot.replies.reply import Button, Reply
from core.history import FIRST_YEAR, INFLATION, LAST_YEAR, RECORDS, Asset

MENU = {
    "fv": "What will my savings grow to?",
    "pmt": "How much must I save each month?",
    "time": "How long until I reach my goal?",
    "loan": "What will a loan cost?",
    "pv": "What must I start with?",
    "rate": "What rate do I need?",
    "risk": "Good and bad outcomes of a plan",
    "vs": "Two rates side by side",
    "compare": "Yearly, monthly or daily compounding",
    "real": "A future sum in today's money",
    "double": "How long until money doubles?",
    "ear": "Effective annual rate (APY)",
    "factor": "Future value factor",
    "npv": "Net present value of cash flows",
    "irr": "Internal rate of return",
    "history": "What stocks, bonds and gold have returned",
    "table": "The last plan, year by year",
    "formula": "How the last answer was worked out",
    "save": "Keep the last plan: /save NAME",
    "plans": "My saved plans",
    "export": "The last plan as a spreadsheet",
    "settings": "Currency, number format, dark charts",
    "help": "Examples and explanations",
    "privacy": "What is stored, and for how long",
    "forget": "Erase my data",
}

_CAVEAT = "<i>Answers are estimates from your own assumptions, not advice or a guarantee.</i>"

Example = tuple[str, str]  # a label and a phrase

FIRST_EXAMPLES: tuple[Example, ...] = (
    ("Grow my savings", "10k at 7% for 20 years, add 200 a month"),
    ("Reach a goal", "pmt goal 50k 4% 5y"),
    ("Cost of a loan", "loan 300k 6.5% 30y"),
)


@dataclass(frozen=True)
class Topic:
    title: str
    text: str
    examples: tuple[Example, ...] = ()


def _record(asset: Asset) -> str:
    return f"{RECORDS[asset].compound}% a year ({RECORDS[asset].real}% after inflation)"


# Keys stand in buttons that were already sent.
TOPICS = {
    "savings": Topic(
        "Savings",
        "Give an amount, a yearly rate and a time, in any order. "
        "A + marks a regular deposit, and k means thousand.",
        (
            ("One sum", "fv 10000 6% 15y"),
            ("With deposits", "fv 10000 6% monthly 15y +200"),
            ("By age", "fv 25k 7% +300/mo age 30 to 65"),
            ("Simple interest", "fv 5000 4% simple 3y"),
        ),
    ),
    "life": Topic(
        "Real life",
        "Add any of these to a plan, or all of them together.",
        (
            ("Inflation, fees, tax", "fv 10k 7% 30y inflation 2.5% fee 0.4% tax 15%"),
            ("Rising deposits", "fv 7% 30y +500/mo raise 3%"),
            ("Save, then retire", "fv 10k 7% +500/mo 30y then -4000/mo 25y"),
            ("A one-off expense", "fv 50k 5% 20y -20k in year 10"),
            ("Is it enough?", "fv 10k 3% 5y +500/mo goal 50k"),
            ("Today's money", "real 32000 3% 20y"),
        ),
    ),
    "goals": Topic(
        "Goals",
        "Say where you want to end up, and I find the missing piece.",
        (
            ("How much a month?", "pmt goal 50k have 10k 3% 5y"),
            ("How much now?", "pv 50k 6% 10y"),
            ("How long?", "time 10k to 20k 7%"),
            ("At what rate?", "rate 10k to 20k 10y"),
            ("Time to double", "double 7%"),
            ("Will it last?", "time 500k 4% -3000/mo"),
        ),
    ),
    "loans": Topic(
        "Loans",
        "Payments are monthly unless you say otherwise.",
        (
            ("The payment", "loan 300k 6.5% 30y"),
            ("Paying extra", "loan 300k 6.5% 30y extra 200"),
            ("With a down payment", "loan 400k 20% down 6% 25y"),
            ("The rate I pay", "rate loan 20k payment 400 5y"),
        ),
    ),
    "compare": Topic(
        "Compare and risk",
        "Put up to four plans side by side, or see how good and bad years could turn out.",
        (
            ("Two rates", "fv 10k 6% vs 8% 20y"),
            ("Two assets", "fv 10k stocks vs bonds 30y"),
            ("Compounding", "compare 10k 6% 20y"),
            ("Chance of a goal", "risk 100k 7% vol 15% 30y goal 1m"),
        ),
    ),
    "study": Topic(
        "Coursework",
        "Paste the problem as it is. Add <code>formula</code> to any question for the steps, "
        "or <code>table</code> for the schedule.",
        (
            ("Step by step", "fv 500 12% monthly 1y formula"),
            ("Schedule", "fv 1000 8% quarterly 2y table"),
            ("Effective rate", "ear 6% monthly"),
            ("Factor", "factor 12% monthly 1y"),
            ("NPV", "npv 8% -1000 300 400 500"),
            ("IRR", "irr -1000 300 400 500"),
        ),
    ),
    "words": Topic(
        "The words",
        "<b>Future value</b> is what money grows to. 100 at 10% is 110 in a year.\n\n"
        "<b>Present value</b> goes the other way: at 10%, next year's 110 is worth 100 now.\n\n"
        "<b>Compounding</b> is interest earning interest: the second year adds 11, not 10. "
        "The more often interest is added, the more it comes to.\n\n"
        "<b>Start or end.</b> A deposit at the start of a month earns for one month longer "
        "than one at its end. I take the end, unless you add <code>begin</code>.\n\n"
        "<b>Nominal and real.</b> Nominal is the number on your statement. Real is what it "
        "buys at today's prices. Add <code>inflation 3%</code> to see both.",
    ),
    "rate": Topic(
        "Which rate?",
        "For a savings account or a loan, take the rate that the bank quotes. If it is called "
        "APY or AER, say so: <code>4% apy</code>.\n\n"
        "For investments nobody knows. In the US, stocks grew by "
        f"{_record(Asset.STOCKS)} and bonds by {_record(Asset.BONDS)}, while prices rose "
        f"by {INFLATION}% ({FIRST_YEAR}–{LAST_YEAR}, from Aswath Damodaran's data). "
        "The future may be worse, so try a lower rate too.",
        (("Past returns", "history"), ("An asset as the rate", "fv 10k stocks 30y")),
    ),
    "changes": Topic(
        "Change and keep",
        "After an answer, say what to change: <i>what about 8%?</i>, <i>make it 20 years</i>, "
        "<i>add 100 a month</i>, <i>with 3% inflation</i>. Reply to an older answer to change "
        "that one. If you edit your question, I edit my answer.\n\n"
        "/save NAME keeps the last plan, and /plans brings it back.\n"
        "/export sends it as a spreadsheet.\n"
        "/settings has the currency, number format and dark charts.\n"
        "/privacy tells what is stored, and /forget erases it.",
    ),
    "groups": Topic(
        "Other chats",
        "In any chat, type <code>@{bot} 10k 7% 20y</code> and tap the answer to send it.\n\n"
        "In a group that I am in, write <code>/fv@{bot} 10k 7% 20y</code>, and reply to my "
        "answer to change it. Each person has their own plan.\n\n"
        "Under an answer, More… and then Share gives a link that opens the same plan.",
    ),
}


def topic_on(subject: str) -> Topic | None:
    """By its key, its title, or a command among its examples: /help loan."""
    subject = subject.casefold().lstrip("/")
    for key, topic in TOPICS.items():
        if subject in (key, topic.title.casefold()):
            return topic
    explained = (t for t in TOPICS.values() for _, p in t.examples if p.split()[0] == subject)
    return next(explained, None)


def welcome(keypad: Keypad, in_group: bool) -> Reply:
    return Reply(
        "I work out what money becomes over time: savings, goals and loans.\n"
        f"{_how_to_ask(keypad, in_group)}\n"
        f"Then change it (<i>what about 8%?</i>). Or tap an example.\n\n{_CAVEAT}",
        buttons=grid(
            [
                *_example_buttons(keypad, FIRST_EXAMPLES),
                keypad.button("Ask me step by step", Verb.GUIDE, "fv"),
            ],
            2,
        )
        + rows([keypad.button("More examples and help", Verb.HELP)]),
    )


def group_hello(bot_name: str) -> Reply:
    return Reply(
        f"Hello! Ask me about savings or loans: <code>/fv@{bot_name} 10k 7% 20y</code>\n"
        f"I speak only when spoken to. More in /help@{bot_name}"
    )


def contents(keypad: Keypad, in_group: bool) -> Reply:
    return Reply(
        f"{_how_to_ask(keypad, in_group)}\nPick a topic for examples to tap.\n\n{_CAVEAT}",
        buttons=grid([keypad.button(t.title, Verb.HELP, key) for key, t in TOPICS.items()], 2),
    )


def page(keypad: Keypad, topic: Topic) -> Reply:
    text = topic.text.format(bot=keypad.bot_name or "bot")
    examples = [f"{label}\n<code>{escape(phrase)}</code>" for label, phrase in topic.examples]
    return Reply(
        "\n\n".join([f"<b>{topic.title}</b>\n{text}", *examples]),
        buttons=grid(_example_buttons(keypad, topic.examples), 2)
        + rows([keypad.button("‹ All topics", Verb.HELP)]),
    )


def _how_to_ask(keypad: Keypad, in_group: bool) -> str:
    command = f"/fv@{keypad.bot_name} " if in_group else ""
    return f"Type an amount, a rate and a time: <code>{command}{FIRST_EXAMPLES[0][1]}</code>"


def _example_buttons(keypad: Keypad, examples: tuple[Example, ...]) -> list[Button]:
    return [keypad.button(label, Verb.SHOW_ANEW, phrase=phrase) for label, phrase in examples]
