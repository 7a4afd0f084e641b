"""Whether a message starts a question of its own, even an incomplete one."""

import re

from core.parsing.meaning.asked import asking
from core.parsing.meaning.givens import AIMED, Givens
from core.parsing.message import Message
from core.parsing.outcome import Hints
from core.parsing.pieces import Role, UnclearError

# "Rate 8%", "time 20y", "compare", "risk" and "vs 8%" change a plan, unless sent with a slash.
_COMMAND = re.compile(r"\s*(/[a-z]|(fv|pv|pmt|ear|factor|loan|npv|irr)(?![a-z]))", re.IGNORECASE)
_CHANGE = re.compile(
    r"\W*((what|how) (if|about)|and|but|now|then|vs|versus|make|change|try|actually)\b|.*\binstead",
    re.IGNORECASE | re.DOTALL,
)


def opens_afresh(text: str, hints: Hints) -> bool:
    if _COMMAND.match(text):
        return True
    if _CHANGE.match(text):
        return False
    try:
        message = Message(text, hints)
    except UnclearError:
        return False
    givens = Givens(message)
    rated = any(percent.role in (None, Role.RATE, Role.ASSET) for percent in givens.percents)
    sums = [lump for lump in givens.lumps if lump.role not in (*AIMED, Role.EXTRA, Role.DOWN)]
    if asking(message) or message.has("<loan>"):
        sums += givens.flows if rated or givens.timed else []
    own_goal = rated and givens.has_lump(*AIMED) and bool(asking(message))
    return own_goal or (bool(sums) and (rated or givens.timed or len(givens.lumps) > 1))
