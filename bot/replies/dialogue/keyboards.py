"""The buttons under an answer. Each carries the plan that the way back leads to."""

from collections.abc import Iterable, Sequence
from itertools import takewhile
from urllib.parse import quote

from bot.replies.dialogue.actions import Keypad, Verb
from bot.replies.reply import Button
from core.money import plain
from core.rates import Compounding, Frequency, Rate

Rows = tuple[tuple[Button, ...], ...]
Choice = tuple[Verb, str]  # a verb with its argument

BACK = "‹ Back"
MAX_INLINE_QUERY = 256
_LABEL_WIDTH = 40
_NAMES = {
    Verb.TABLE: "Table",
    Verb.FORMULA: "Formula",
    Verb.COMPARE: "Compare",
    Verb.RISK: "Risk",
    Verb.REAL: "Today's money",
}
_UNITS = {Verb.RATE: "%", Verb.TERM: "y"}
_PERIODS: dict[Compounding, str] = {
    Frequency.QUARTERLY: "a quarter",
    Frequency.MONTHLY: "a month",
    Frequency.WEEKLY: "a week",
    Frequency.DAILY: "a day",
}
_VARIANTS = {
    (Verb.COMPARE, "c"): "Compounding",
    (Verb.COMPARE, "r"): "Rates",
    (Verb.COMPARE, "a"): "Assets",
}


def rows(*lines: Iterable[Button]) -> Rows:
    return tuple(row for line in lines if (row := tuple(line)))


def grid(buttons: Sequence[Button], width: int) -> Rows:
    return tuple(tuple(buttons[i : i + width]) for i in range(0, len(buttons), width))


def ticked(label: str, chosen: bool) -> str:
    return f"✓ {label}" if chosen else label


def shortened(text: str, width: int = _LABEL_WIDTH) -> str:
    return text if len(text) <= width else text[: width - 1].rstrip() + "…"


def under_answer(
    keypad: Keypad, phrase: str, nudges: Sequence[Choice], views: Sequence[Verb]
) -> Rows:
    last = (
        Button("Open in bot", url=keypad.link(phrase))
        if keypad.inline
        else keypad.button("More…", Verb.MORE, phrase=phrase)
    )
    return rows(
        (
            keypad.button(f"{int(step):+}{_UNITS[verb]}".replace("-", "−"), verb, step, phrase)
            for verb, step in nudges
        ),
        [*(keypad.button(_NAMES[view], view, 0, phrase) for view in views), last],
    )


def more(keypad: Keypad, phrase: str, angles: Sequence[Choice]) -> Rows:
    keeping = [
        keypad.button("Save", Verb.SAVE, phrase=phrase),
        keypad.button("Export", Verb.EXPORT, "xlsx", phrase),
    ]
    if keypad.bot_name:
        keeping.append(keypad.button("Share", Verb.SHARE, phrase=phrase))
    return rows(
        (keypad.button(_NAMES[verb], verb, argument, phrase) for verb, argument in angles),
        keeping,
        _back(keypad, phrase),
    )


def variants(keypad: Keypad, phrase: str, choices: Sequence[Choice], chosen: Choice) -> Rows:
    """Under a comparison or today's money: the other ways to look at it."""
    buttons = [
        keypad.button(
            ticked(_VARIANTS.get(choice) or f"{choice[1]}% inflation", choice == chosen),
            *choice,
            phrase,
        )
        for choice in choices
        if len(choices) > 1
    ]
    return rows(buttons, _back(keypad, phrase))


def pager(keypad: Keypad, verb: Verb, page: int, pages: int, phrase: str | None) -> list[Button]:
    targets = (
        ("« 1", 0, page > 1),
        (f"‹ {page}", page - 1, page > 0),
        (f"{page + 2} ›", page + 1, page < pages - 1),
        (f"{pages} »", pages - 1, page < pages - 2),
    )
    return [keypad.button(label, verb, to, phrase) for label, to, exists in targets if exists]


def under_view(keypad: Keypad, phrase: str, view: Verb, page: int, pages: int) -> Rows:
    return rows(pager(keypad, view, page, pages, phrase), _back(keypad, phrase))


def sharing(keypad: Keypad, phrase: str, shared: str) -> Rows:
    ways = [Button("Send the link", url=f"https://t.me/share/url?url={quote(keypad.link(shared))}")]
    if len(shared) < MAX_INLINE_QUERY:
        ways.append(Button("Send the answer", inline_query=shared))
    return rows(ways, _back(keypad, phrase))


def as_csv(keypad: Keypad, phrase: str) -> Rows:
    return rows([keypad.button("As CSV", Verb.EXPORT, "csv", phrase)])


def add_chart(keypad: Keypad, phrase: str) -> Rows:
    return rows([keypad.button("Show the chart", Verb.SHOW, phrase=phrase)])


def per_period(keypad: Keypad, phrase: str, rate: Rate | None) -> Rows:
    period = _PERIODS.get(rate.compounding) if rate else None
    label = f"I meant {plain(rate.percent)}% {period}" if rate and period else "I meant per period"
    return rows([keypad.button(label, Verb.SHOW, phrase=phrase)])


def suggested(keypad: Keypad, readings: Sequence[tuple[str, str]]) -> Rows:
    """A button for each phrase as it is worded, which carries its canonical form."""
    labels = _told_apart([worded for worded, _ in readings])
    return rows(
        *(
            [keypad.button(label, Verb.SHOW, phrase=phrase)]
            for label, (_, phrase) in zip(labels, readings, strict=True)
        )
    )


def _told_apart(phrases: Sequence[str]) -> list[str]:
    """Long phrases lose the start that they share, so that the difference fits a button."""
    if len(phrases) < 2 or max(map(len, phrases)) <= _LABEL_WIDTH:
        return [shortened(phrase) for phrase in phrases]
    words = [phrase.split() for phrase in phrases]
    shared = sum(1 for _ in takewhile(lambda same: len(set(same)) == 1, zip(*words, strict=False)))
    skipped = max(shared - 1, 0)
    return [shortened("… " * bool(skipped) + " ".join(each[skipped:])) for each in words]


def _back(keypad: Keypad, phrase: str) -> list[Button]:
    return [keypad.button(BACK, Verb.SHOW, phrase=phrase)]
