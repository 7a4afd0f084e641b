"""What was assumed, which slips were corrected, and where an asset's figure comes from."""

from collections.abc import Sequence
from typing import Any

from bot.replies.kinds.base import Payment, Wording
from bot.replies.layout import clipped
from bot.replies.vocabulary import HOW_OFTEN, PAST_RETURNS, PERIODS, listed, sentence
from core.parsing.outcome import Assumption, Correction, Reading

_CORRECTIONS_SHOWN = 3
_LONGEST_WORD = 16


def footnotes(wording: Wording[Any], reading: Reading) -> list[str]:
    payments = wording.payments()
    compoundings = {r.compounding for r in wording.rates() if not (r.effective or r.simple)}
    rhythms = {rhythm for _, rhythm, _ in payments}
    timing = _timing(payments)
    assumed = []
    if Assumption.COMPOUNDING in reading.assumed and compoundings:
        one = len(compoundings) == 1
        assumed.append(f"compounding {HOW_OFTEN[compoundings.pop()] if one else 'as shown'}")
    if Assumption.TIMING in reading.assumed and timing:
        assumed.append(timing)
    elif Assumption.RHYTHM in reading.assumed and payments:
        how = HOW_OFTEN[rhythms.pop()] if len(rhythms) == 1 else "as often as shown"
        assumed.append(f"{_nouns(payments)} made {how}")
    if Assumption.CURRENT_YEAR in reading.assumed:
        assumed.append("the term counts from this calendar year")
    notes = [f"Assumed: {'; '.join(assumed)}."] if assumed else []
    if timing and timing not in assumed and not any(begin for _, _, begin in payments):
        notes.append(f"{sentence(timing)}.")
    return notes + _corrections(reading.corrections)


def source_notes(wording: Wording[Any]) -> list[str]:
    if not any(rate.asset for rate in wording.rates()):
        return []
    return [PAST_RETURNS]


def _timing(payments: Sequence[Payment]) -> str:
    edges = {"start" if begin else "end" for _, _, begin in payments}
    periods = {PERIODS[rhythm] for _, rhythm, _ in payments}
    if not payments:
        return ""
    period = periods.pop() if len(periods) == 1 else "period"
    edge, unless = (edges.pop(), "") if len(edges) == 1 else ("end", " unless shown otherwise")
    return f"{_nouns(payments)} at the {edge} of each {period}{unless}"


def _nouns(payments: Sequence[Payment]) -> str:
    return listed(list(dict.fromkeys(noun for noun, _, _ in payments)))


def _corrections(corrections: Sequence[Correction]) -> list[str]:
    slips = [
        f"“{clipped(typed, _LONGEST_WORD)}” as “{clipped(read, _LONGEST_WORD)}”"
        for typed, read in dict.fromkeys(corrections)
    ]
    if len(slips) > _CORRECTIONS_SHOWN:
        slips[_CORRECTIONS_SHOWN:] = [f"corrected {len(slips) - _CORRECTIONS_SHOWN} more"]
    return [f"I read {listed(slips)}."] if slips else []
