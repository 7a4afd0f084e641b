"""Words that join or qualify the parts of a plan."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_DEPOSITS = "<payments>|<payment>|contributing|saving|depositing|adding|paying_in|investing|money"
_MORE = "further|more|other|additional|extra|any|making|new|FREQUENCY"
_SIDE = "QUANTITY|<asset>|simple|compound"

RULES = [
    rule("a table", Role.TABLE, "[table|schedule|breakdown]"),
    rule("a formula", Role.FORMULA, "[formula|steps|step_by_step|workings]", unless="use|using"),
    rule("the command", Role.SPENT, "FIRST [vs]", when="TWO_PERCENTS|TWO_AMOUNTS|TWO_DURATIONS"),
    rule("a side", Role.VERSUS, f"{_SIDE} ... [<versus>]"),
    rule("a side, in a comparison", Role.VERSUS, f"{_SIDE} ... [or]", when="<compare>|which"),
    rule(
        "a side, in a list to compare",
        Role.VERSUS,
        "PERCENT [and|COMMA|with|to] and? PERCENT",
        "<asset> [and|COMMA|with|to] and? <asset>",
        "DURATION [and|COMMA] and? DURATION",
        when="compare",
    ),
    rule("a phase", Role.THEN, "[<then>]"),
    rule(
        "a new rate",
        Role.THEN,
        "^ after DURATION COMMA? the interest? rate <is>? [<moves>] to PERCENT",
    ),
    rule(
        "no more deposits",
        Role.STOP,
        "[not] paying_in|contributing|adding any? more|anymore?",
        "<then> [nothing] for",
        f"[stop|stops|stopped|stopping|quit|quits] <the>|{_MORE}* {_DEPOSITS}?",
        f"[no|without] {_MORE}* {_DEPOSITS} anything|more*",
        "[dont|do_not|never|doesnt|does_not|not|without] add|adding|adds|touch|touches|touching"
        "|touched|deposit|contribute anything|any|more|another|else|again|it|a|penny|cent*",
        "add|adds|adding [nothing] more|else?",
        "[nothing] more|else? is? added|deposited",
        "[leave|leaves|left|let|lets|leaving] it|the|money|balance|that|fund|account|amount*"
        " sit|grow|ride|alone|untouched|there|for|invested|to|compound|in",
        "[coast|coasting|untouched]",
    ),
    rule("a goal in today's money", Role.REAL_GOAL, "AMOUNT FREQUENCY? (? in|of [<real>]"),
    rule("a multiple", Role.MULTIPLE, "[MULTIPLE]", "factor_of [SMALL]"),
]
