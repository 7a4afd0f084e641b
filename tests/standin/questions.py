"""As many different questions as a test needs, each with a figure that marks its answer."""

from decimal import ROUND_HALF_UP, Decimal
from itertools import count

_starts = count(10_000, 7)


class Question:
    def __init__(self, start=None, rate=6, years=15, deposit=200):
        self.start = start or next(_starts)
        monthly = Decimal(str(rate)) / 1200
        growth = (1 + monthly) ** (12 * years)
        value = self.start * growth + deposit * (growth - 1) / monthly
        self.text = f"fv {self.start} {rate}% monthly {years}y +{deposit}"
        self.figure = f"{value.quantize(Decimal('0.01'), ROUND_HALF_UP):,}"

    def put(self, person):
        """Asks without waiting."""
        self.person = person
        person.say(self.text if person.chat.type == "private" else f"/{self.text}", wait=False)
        return self

    @property
    def answers(self):
        return [message for message in self.person.chat.from_bot if self.figure in message.text]


def ask(person):
    return Question().put(person)


def burst(telegram, size):
    """One question each from so many people."""
    return [ask(telegram.person()) for _ in range(size)]
