"""The /settings menu. A button's argument is a page, or `page=value` to make a choice."""

from decimal import Decimal

from bot.replies.dialogue.actions import Keypad, Verb
from bot.replies.dialogue.keyboards import BACK, grid, rows, ticked
from bot.replies.reply import Reply
from bot.replies.style import NumberFormat, Style

ADMINS_ONLY = "Only this chat's admins can change its settings."
CHANGED = "Changed."
UNKNOWN_CURRENCY = "I don't know that currency. Give its code, like <code>/settings SEK</code>."

_CURRENCIES = ("USD", "EUR", "GBP", "INR", "CAD", "AUD", "JPY", "CNY", "CHF", "BRL", "RUB")
_SAMPLE = Decimal("1234567.89")


def overview(keypad: Keypad, style: Style) -> Reply:
    other_look = "Light charts" if style.dark else "Dark charts"
    return Reply(
        "<b>Settings for this chat</b>\n"
        f"Currency: {style.currency or 'none'}\n"
        f"Numbers: {style.money(_SAMPLE)}\n"
        f"Charts: {'dark' if style.dark else 'light'}",
        buttons=rows(
            [
                keypad.button("Currency", Verb.SETTINGS, "currency"),
                keypad.button("Number format", Verb.SETTINGS, "number_format"),
            ],
            [keypad.button(other_look, Verb.SETTINGS, f"dark={'' if style.dark else 1}")],
        ),
    )


def currencies(keypad: Keypad, style: Style) -> Reply:
    choices = [
        keypad.button(
            ticked(code or "None", code == style.currency), Verb.SETTINGS, f"currency={code or ''}"
        )
        for code in (None, *_CURRENCIES)
    ]
    return Reply(
        "<b>Currency</b>\nShown when a question names none. Nothing is converted.\n"
        "For another, send its code: <code>/settings SEK</code>",
        buttons=grid(choices, 4) + rows([keypad.button(BACK, Verb.SETTINGS)]),
    )


def number_formats(keypad: Keypad, style: Style) -> Reply:
    choices = [
        keypad.button(
            ticked(
                Style(number_format=form).number(_SAMPLE) if form else "Automatic",
                form is style.number_format,
            ),
            Verb.SETTINGS,
            f"number_format={form.value if form else ''}",
        )
        for form in (None, *NumberFormat)
    ]
    return Reply(
        "<b>Number format</b>\nHow I write numbers, and how I read one like 10.000.",
        buttons=grid(choices, 2) + rows([keypad.button(BACK, Verb.SETTINGS)]),
    )


PAGES = {"": overview, "currency": currencies, "number_format": number_formats}
