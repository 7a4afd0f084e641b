"""Words that join or qualify the parts of a plan, and the twists that are left over."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_DEPOSITS = (
    "<payments>|<payment>|contributing|saving|depositing|adding|paying|paying_in|investing|money"
)
_MORE = "further|more|other|additional|extra|any|making|new|FREQUENCY"

RULES = [
    rule("a table", Role.TABLE, "[table|schedule|breakdown]"),
    rule("a formula", Role.FORMULA, "[formula|steps|step_by_step|workings]", unless="use|using"),
    rule("a side", Role.VERSUS, "QUANTITY|<asset> ... [<versus>]"),
    rule(
        "a side, in a comparison", Role.VERSUS, "QUANTITY|<asset> ... [or]", when="<compare>|which"
    ),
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
        "no more deposits",
        Role.STOP,
        f"[stop|stops|stopped|stopping|quit|quits] <the>|{_MORE}* {_DEPOSITS}?",
        f"[no|without] {_MORE}* {_DEPOSITS}",
        "[dont|do_not|never|doesnt|does_not|not|without] add|adding|adds|touch|touches|touching|touched|deposit|contribute anything|any|more|another|else|again|it|a|penny|cent*",
        "add|adds|adding [nothing] more|else?",
        "[nothing] more|else? is? added|deposited",
        "[leave|leaves|left|let|lets|leaving] it|the|money|balance|that|fund|account|amount* sit|grow|ride|alone|untouched|there|for|invested|to|compound|in",
        "[coast|coasting|untouched]",
    ),
    rule(
        "a goal in today's money",
        Role.REAL_GOAL,
        "AMOUNT FREQUENCY? (? in|of? [<real>]",
        "AMOUNT in [todays|real] ~1",
    ),
    rule("today's money", Role.REAL, "[<real>]"),
    rule("a multiple", Role.MULTIPLE, "[MULTIPLE]", "factor_of [SMALL]"),
    rule(
        "harmless here",
        Role.SPENT, "x|r|i|p [%]", "[<fall>] ~3 to|from LUMP", "rate of [<fall>]", "[<fall>] rate",
        "[each] <quality>? <payment>|award|period|one|scholarship",
        "AMOUNT [each] FREQUENCY|$|<pause>|for|at|into|in|to",
        "<pay>|kick|start|starts|starting|better|well|live|living ~2 [off]",
        "<pay> ~3 [off]",
        "[discount] rate",
        "[take|takes|taking] <person>? to|for|until|QUERY|$|LUMP|NAME|<the>|out|DURATION",
        "[take_out|takes_out|took_out|taken_out|taking_out] ~1 DURATION|LUMP? ~2 <loan>|DURATION|LUMP",
        "the|his|her<! [last] !year|month|week|<payment>",
        "how_long|years|months ~3 [before]",
        "[net] cash|inflow|inflows|savings|income|present",
        "<borrow>|mortgages|amortizes ~2 the [rest|remainder|remaining]",
        "the [rest|remainder] <is>* financed|borrowed|paid|repaid|amortized",
        "[next] DURATION",
        "[also|too] <add>|<put>|<save>",
        "<compounded> [continuously]",
        "PERCENT FREQUENCY? of its|the|their value",
        "<tax> PERCENT? on the? interest|gains|gain|returns|earnings|profit|growth",
        "<interest>|gains|returns|earnings <is>? <tax>",
        "after <tax>|<fee>|inflation",
        fresh=True,
    ),
]

TWISTS = [
    rule("several parts", Role.TWIST, "(? [b|ii] )"),
    rule("a twist", Role.TWIST, "[<twist>]", fresh=True),
    rule(
        "a share of something",
        Role.TWIST,
        "PERCENT [of] !its|their|the_value|value|interest|return|compound|simple|inflation",
    ),
    rule(
        "a range",
        Role.TWIST,
        "QUANTITY [-|to|/] PERCENT|DURATION",
        "NUMBER [-] AMOUNT",
        unless="<compare>",
        fresh=True,
    ),
    rule("a date", Role.TWIST, "[<month>]", fresh=True),
    rule(
        "a flat-rate loan",
        Role.TWIST,
        "[flat] rate|interest",
        "PERCENT FREQUENCY? [flat]",
        unless="<simple>",
    ),
    rule("on birthdays", Role.TWIST, "every|each ~2 [birthday|birthdays|christmas]"),
    rule("a period not known", Role.TWIST, "per|every|compounded|/ [UNKNOWN]"),
    rule(
        "a fee paid once",
        Role.TWIST,
        "[upfront|up_front|entry|exit|one_time|one_off|initial|front|origination|processing|performance] <fee>|load",
    ),
]
