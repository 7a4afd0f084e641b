"""Plans to ask about, and their figures by numpy-financial."""

from urllib.parse import urlsplit

import numpy_financial as npf

PLAN = "fv 10000 6% monthly 15y +200"
LONG_PLAN = "fv 123456.78 6.25% monthly 15y +234.56/mo inflation 2.75% goal 987654.32 begin"


def grown(start=10000, percent=6, years=15, deposit=200, per_year=12, when="end"):
    value = npf.fv(percent / 100 / per_year, years * per_year, -deposit, -start, when)
    return f"{value:,.2f}"


def lump(start, percent, years):
    return grown(start, percent, years, 0, per_year=1)


def long_grown(percent=6.25):
    return grown(123456.78, percent, 15, 234.56, when="begin")


def headline(message):
    return message.text.splitlines()[0]


def start_command(link):
    """What Telegram sends when a link to the bot is opened."""
    return "/start " + urlsplit(link).query.removeprefix("start=")


def share_link(person, answer):
    person.tap(answer, "More…")
    person.tap(answer, "Share")
    return answer.text.split()[-1]
