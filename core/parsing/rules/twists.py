"""What changes a question in a way that no request can hold."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_KEEP = "keep|keeping|preserve|preserving|touch|touching|intact|leave|leaving|untouched"

# Before other rules read their words as cues.
FIRST_RULES = [
    rule(
        "a loan that is not level",
        Role.TWIST,
        "[interest_only|only_interest|bullet|reverse|equal_principal|last_payment|final_payment|insurance|income|salary]",
        "[fixed] for",
        when="loan|mortgage|heloc",
    ),
    rule(
        "interest that is paid out",
        Role.TWIST,
        "interest <is>? [paid_out|payout|withdrawn|taken_out]",
        "<take> the? [interest]",
        f"[{_KEEP}] <the>? principal|capital",
        "fd ... [payout]",
    ),
    rule(
        "a part of the interest",
        Role.TWIST,
        "[interest] on interest",
        "<interest>|gain ~2 [final|last] year",
        "average|<what>|the ANNUAL [gain|profit]",
        "the ANNUAL [interest] on",
    ),
    rule(
        "a gain over the whole term, asked for",
        Role.TWIST,
        "[total_return|absolute_return|total_growth] !GIVEN|$",
    ),
    rule("a charge on a sum", Role.TWIST, "bank [charges] ... on my"),
    rule(
        "a rate that is net already", Role.TWIST, "PERCENT [after|net_of] <fee>|<tax> <of>* PERCENT"
    ),
    rule(
        "a bond below its face value", Role.TWIST, "[sells|trades|priced] for|at LUMP ... matures"
    ),
    rule(
        "a sum that is spread out",
        Role.TWIST,
        "[spread|spaced|halfway|midway|overdrawn]",
        "LUMP [paid] over DURATION",
    ),
    rule("a period not known", Role.TWIST, "PERCENT [per|a|every|each] decade|century"),
    rule(
        "the nominal rate, asked for",
        Role.TWIST,
        "FIRST [nominal] rate ... <effective>",
        "<effective> to|into|as [apr|nominal]",
    ),
    rule(
        "a percent that is no rate",
        Role.TWIST,
        "PERCENT [rule|chance|probability|odds|<asset>|allocation|withdrawal]",
        "<take>|save|saving [PERCENT] !<rate>|<interest>",
    ),
]

RULES = [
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
        "NUMBER COMMA? [respectively]",
        "<then> ~2 [reinvested]",
        "[reinvested] at PERCENT",
        "[but] ~3 <withdraw>|<add>|<tax>|<fee>|inflation",
        "[annuity] factor",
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
    rule("time to come", Role.SPENT, "in [another] DURATION", unless="TWO_DURATIONS"),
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
        "DURATION [after] !PERCENT|<tax>|<fee>|inflation|which|LUMP",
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
