"""Words that join or qualify the parts of a plan, and the twists that are left over."""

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
        "no more deposits",
        Role.STOP,
        f"[stop|stops|stopped|stopping|quit|quits] <the>|{_MORE}* {_DEPOSITS}?",
        f"[no|without] {_MORE}* {_DEPOSITS}",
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

HARMLESS = [
    rule("today's money", Role.REAL, "[<real>]"),
    rule(
        "a twist word that is none here",
        Role.SPENT,
        "[tax] refund|bill|preparer|return|rebate|credit|lawyer|office",
        "^ [discount] LUMP",
        "[each] <quality>? <payment>|award|period|one|scholarship",
        "AMOUNT [each] FREQUENCY|$|<pause>|at|into|in",
        "of|much|is [each] $",
        "[discount] rate",
        "[not] be? paid|received|available|payable until",
        "[less|minus] PERCENT FREQUENCY? <fee>|<tax>|inflation",
        "[each] made|paid|due|payable|further|subsequent|time",
        "[+] <filler>|<windfall>|<add>* AMOUNT",
        "school|college|tuition|university [fees]",
        "<loan> <is> [taken_out]",
        "COMMA [but] <the>|<person> ... not ... until",
        "FREQUENCY [too]",
        "[no] interest",
        "x|r|i|p [%]",
        "[bonus] <of>* AMOUNT",
        "AMOUNT ~1 [bonus]",
        "<how_much> [more|extra] must|should|do|FREQUENCY",
        "[more] than|AMOUNT",
        "more [than] LUMP",
        "[take_out|takes_out|took_out|taken_out|taking_out] ~1 DURATION|LUMP? ~2 <loan>",
        "<borrow>|mortgages|amortizes|lends ~2 the [rest|remainder]",
        "the [rest|remainder] <is>* financed|borrowed|paid|repaid|amortized",
        "PRICED [or] COUNTABLE",
        "[between] YEAR|ADULT",
        "after|post <tax>|<fee>|inflation",
        fresh=True,
    ),
]

TWISTS = [
    rule("a twist", Role.TWIST, "[<twist>]", fresh=True),
    rule("several parts", Role.TWIST, "(? [b|ii] )"),
    rule(
        "a share of something",
        Role.TWIST,
        "PERCENT [of|off] !its|their|the_value|value|<rate_word>|the_cash",
        unless="<npv>",
    ),
    rule(
        "a range",
        Role.TWIST,
        "NUMBER|PERCENT [-|to] PERCENT",
        "NUMBER|DURATION [-|to] DURATION",
        "NUMBER [-] AMOUNT",
        unless="<compare>|<npv>|<irr>",
        fresh=True,
    ),
    rule("a date", Role.TWIST, "[<month>]", fresh=True),
    rule(
        "a time that is not counted from the start",
        Role.TWIST,
        "DURATION [before|prior]",
        "DURATION [after] !<tax>|<fee>|inflation|which|LUMP",
        "[first|last|next] year|month|quarter|week|half",
        fresh=True,
    ),
    rule(
        "none, for a while",
        Role.TWIST,
        "[no|without] ~1 <interest>|<payment>|<payments>|growth|returns ~1 in|on|during|until|when",
        "no [longer]",
    ),
    rule(
        "an exception",
        Role.TWIST,
        "[but] !<asking>|<then>|if",
        "[only|just] in|on|during|when|if|some",
        "[some|certain|odd|even] months|years|weeks|days",
        fresh=True,
    ),
    rule("the same again", Role.TWIST, "the [same] $|<pause>|for|and", fresh=True),
    rule(
        "a flat rate",
        Role.TWIST,
        "[flat] rate|interest",
        "PERCENT FREQUENCY? [flat]",
        unless="<simple>",
        fresh=True,
    ),
    rule(
        "a period not known",
        Role.TWIST,
        "every|each ~2 [birthday|birthdays|christmas]",
        "per|every|compounded|/ [UNKNOWN]",
    ),
    rule("a lease, which ends with a value", Role.TWIST, "[lease]", unless="<instalments>"),
    rule(
        "a fee paid once",
        Role.TWIST,
        "[upfront|up_front|entry|exit|one_time|one_off|initial|origination|processing|performance]"
        " <fee>|load",
    ),
]
