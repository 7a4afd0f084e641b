"""The words for each kind of result."""

from typing import Any

from bot.replies.kinds import growth
from bot.replies.kinds.base import Wording
from bot.replies.style import Style
from core import results

_WORDINGS: dict[type[results.Result], type[Wording[Any]]] = {
    results.GrowthResult: growth.Growth,
}


def wording_of(result: results.Result, style: Style) -> Wording[Any]:
    return _WORDINGS[type(result)](result, style)
