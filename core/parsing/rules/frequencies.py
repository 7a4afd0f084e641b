"""Whom a frequency belongs to: the compounding, the rate, an amount, or the payment asked for."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_AT_EDGE = "at|on|the|end|beginning|start|of|first|last|day|in|into|away|aside|out*"
_MOVES = "<transfer>|<put>|<save>|<add>|<take>|<receive>|<pay>"
_NOUN = "<payment>|<payments>|amount|savings|income"
_OPENING = "^|<pause>|and|then|if|but|that|of|at"
_SUBJECT = "<person>|<the>|will|UNKNOWN|CAPITAL|company|wants_to*"
_MOVED = "<put>|<save>|<add>|<take>|paid|received|made|payable|due|expected|taken|deducted"
_RATE_NAME = "<rate_word>|percentage|<raise>|discount|<tax>|<fee>|charge|equivalent"
_FIRST = "<payment>|one|of_which? <is>|made|due|paid|to|comes|occurs|occurring|starts"
_STARTING = "starting|beginning|commencing|starts|start|begins|begin"

COMPOUNDING = [
    rule(
        "a flow's rhythm, before the rate's label",
        None,
        "<add>|<take>|<save>|<stream>|<instalment> <filler>* [AMOUNT] [ADVERB] <rate>|<interest>"
        " <of>* PERCENT",
        "[SIGNED] [ADVERB] <rate>|<interest> <of>* PERCENT",
    ),
    rule(
        "continuous",
        Role.CONTINUOUS,
        "[continuous|continuously|continually|cont|force_of_interest]",
        "[pe] CARET? (? rt )?",
    ),
    rule(
        "simple", Role.SIMPLE, "+ [rt]", "ONE + [rt]", "[<simple>] !question|one|calculation|math"
    ),
    rule(
        "flat",
        Role.SIMPLE,
        "[flat] rate|interest",
        unless="<amortized>|<instalments>|<instalment>|loan",
    ),
    rule(
        "annual, said of a rate",
        Role.SPENT,
        "i [YEARLY] =",
        "compound|compounded [ANNUAL] growth|rate|return|percentage",
        f"compounded|compounding|PERCENT|<effective><! [ANNUAL] {_RATE_NAME}"
        " !compounding|compounded",
        f"PERCENT [ANNUAL] {_RATE_NAME} !compounding|compounded|PERCENT",
        "effective|equivalent [ANNUAL] <rate>|<interest>",
        "<tax> PERCENT? on|the|interest|gains|returns|paid|taken* [YEARLY]",
    ),
    rule(
        "annual, outside a command",
        Role.SPENT,
        "PERCENT [ANNUAL_ONLY] !compounding|compounded|<payment>|<payments>",
        unless="fv|pv|pmt|ear",
    ),
    rule(
        "interest paid, outside a loan",
        Role.COMPOUNDING,
        "PERCENT PER? paid [ADVERB]",
        unless="<loan>|<withdraw>",
    ),
    rule(
        "a field for the rhythm",
        None,
        "AMOUNT ... PERCENT [[ADVERB]] [AMOUNT] !FREQUENCY|<price>",
        when="<start>",
        unless="<bare_command>",
    ),
    rule(
        "compounding",
        Role.COMPOUNDING,
        "[ADVERB] compounding|rests|compounded|capitalisation|capitalization !ADVERB|:",
        "<compounded> <is>|on|a|an|at|the|end|of|interest|(* [ADVERB]",
        "compounded|compounds|compounding|convertible <is>|at|the|end|of|interest* [PER]",
        "<interest> <is>|which|that* <credited> on|a|an|at|the|end|of|to|account* [FREQUENCY]"
        f" !{_NOUN}",
        "PERCENT FREQUENCY? <interest>? COMMA? payable|calculated|credited|reckoned [FREQUENCY]",
        "pays|paying|earns|adds|credits interest [FREQUENCY] !of",
        "[ADVERB] compound !interest|growth",
    ),
    rule(
        "a rate's period",
        None,
        "[PERCENT] of its|their value [YEARLY]",
        "[[YEARLY]] [PERCENT] more",
        "<fall>|appreciates|rises|increases by? [PERCENT] [OFTEN]",
        "^ at? the? end? of? [[PER]] COMMA? ~5 <fall>|<grow> by? [PERCENT]",
        "interest of [PERCENT] is <credited> at|the|end|of* [PER]",
        "[PERCENT] [PER]",
        "[PERCENT] <interest> at the end of [PER]",
        "[PERCENT] <rate_word>|for|in|of|its|their|value|more|<raise>|<tax>* [PER] !AMOUNT",
        "[PERCENT] [ADVERB] <rate>|<interest> !PERCENT|compounded|compounding",
        "[PERCENT] increase|<raise>|<fee>|inflation [YEARLY]",
        "[PERCENT] <rate_word>* [YEARLY] increase|<raise>|<fee>|inflation !PERCENT",
        "QUANTITY<! [[ADVERB]] <rate>|<interest> <rate>? <of>* [PERCENT]",
        "<rate>|<interest> [[PER]] <of>* [PERCENT]",
        "<grow>|<fall> [[YEARLY]] by|at|a|the|rate|of* [PERCENT]",
    ),
    rule(
        "a frequency after a rate",
        Role.COMPOUNDING,
        f"PERCENT PER? <effective>|(? [ADVERB] !{_NOUN}|:",
        f"PERCENT PER? <rate>|<interest> [ADVERB] !{_NOUN}|:|AMOUNT|<add>",
    ),
]

RHYTHMS = [
    rule("a label for years, before a rhythm", Role.TERM, "years|yrs [SMALL] ADVERB AMOUNT"),
    rule(
        "a count of payments",
        Role.COUNT,
        "total deposits|payments : [COUNTABLE]",
        "[COUNTABLE] <quality>|end|beginning|FREQUENCY* <payments> of",
        "in|with|over|by|make|makes|making|of|after [COUNTABLE] <quality>* FREQUENCY? <quality>*"
        " <payments>",
        "[COUNTABLE] <quality> <quality>|end* FREQUENCY? <payments>",
        "number_of <payments> <of>* [COUNTABLE]",
        "after|with the [ORDINAL] deposit|contribution",
    ),
    rule(
        "a count of payments, for want of a term",
        Role.COUNT,
        "[COUNTABLE] FREQUENCY? <payments>",
        unless="DURATION",
    ),
    rule("the last of a count", Role.COUNT, "after the [ORDINAL] payment", unless="<loan>"),
    rule(
        "an amount's rhythm",
        None,
        "[AMOUNT] [PER]",
        f"[AMOUNT] [ADVERB] !{_NOUN}|:|compounding|compounded",
        f"[AMOUNT] more|extra|each|<payment>|<payments>|<income>|interest|(? {_AT_EDGE} [PER]",
        "[AMOUNT] <payment> to|into ~7 [PER]",
        f"[AMOUNT] more|extra|away|aside|out|in|<payment>|<payments>|( [ADVERB] !{_NOUN}|:",
    ),
    rule(
        "a rhythm before its amount",
        None,
        "[[PER]] COMMA? a <payment> of [AMOUNT] is made",
        f"[[FREQUENCY]] <quality>|loan|car|mortgage|cash|net* {_NOUN}|<add>|<cost>|<income>|annuity"
        "|budget|flow|flows|inflow|inflows|invest|save|bonus|withdraw|pay <of>* [AMOUNT]"
        " !PER|<property>|loan|mortgage",
        "%|percent|rate<! [[FREQUENCY]] :|=|-? [AMOUNT] !FREQUENCY",
        "<payment>|<payments> [[FREQUENCY]] <of>* [AMOUNT] !FREQUENCY",
        f"{_OPENING} [[FREQUENCY]] COMMA? !will {_SUBJECT} {_MOVES} <filler>* [AMOUNT] !FREQUENCY",
        f"<what><! [[FREQUENCY]] COMMA? for DURATION COMMA? ~4 {_MOVES} <filler>* [AMOUNT]",
        f"[[PER]] for? DURATION? COMMA? [AMOUNT] is? {_MOVES}",
    ),
    rule(
        "a rhythm far from its amount",
        None,
        "[AMOUNT] is made|deposited|invested on the FIRST_ORDINAL|last day of [PER]",
        f"{_MOVES}|<stream>|deposits_of <filler>* [AMOUNT] ~9 [PER] !{_NOUN}",
        f"{_MOVES}|<stream>|deposits_of <filler>* [AMOUNT] ~7 [ADVERB]"
        " for|at|into|in|over|to|and|$|<pause>",
        "loan_of|debt_of|mortgage_of<! [AMOUNT] <payment>|<payments>|more? <is>|to*"
        f" {_MOVED} !off|out|back ~9 [FREQUENCY] !{_NOUN}",
        "[AMOUNT] in|into|to|from ~4 [PER]",
        "[AMOUNT] [ADVERB] <payment>|<payments>|savings|income",
    ),
    rule(
        "the rhythm of payments",
        Role.RHYTHM,
        f"[FREQUENCY] <quality>|sinking|fund|loan|mortgage|car* {_NOUN}|<income>|annuity|cost",
        "<payment>|<payments>|<pay> <is>|made|due* [FREQUENCY]",
    ),
]

TIMING = [
    rule(
        "paid in advance",
        Role.BEGIN,
        "[beginning|start] of? the? FREQUENCY",
        "[beginning|start] of the? month|year|quarter|week|period|each_period !NUMBER",
        "on|^|<pause> the? [FIRST_ORDINAL] day? of PER|the_month",
        "[annuity_due|annuities_due|in_advance|bgn|paid_at_the_beginning|paid_at_the_start]",
        f"[first] {_FIRST}* today|now|immediately",
        "[starting|beginning|commencing] today|immediately|now|right_now",
    ),
    rule(
        "paid in advance, in short",
        Role.BEGIN,
        "to<! [begin] !with|at|saving|to|by|in",
        when="TERSE",
    ),
    rule(
        "paid in advance, in a word",
        Role.BEGIN,
        "SIGNED FREQUENCY? [start|beginning|due|advance] !AMOUNT|<of>|with|from|in|age|<sum>",
        when="<bare_command>",
    ),
    rule(
        "paid in arrears",
        Role.END,
        "[end] of? the? FREQUENCY",
        "[end] of the? month|year|quarter|week|period|each_period !NUMBER",
        "[last] day of PER|the_month",
        "[ordinary_annuity|in_arrears|arrears]",
    ),
    rule(
        "the date of the first payment",
        Role.FIRST_PAYMENT,
        "first <payment>|one|<is> <is>|made|due|paid|to|comes|occurs|occurring|in|after|at|the"
        "|end|of* [DURATION]",
        "first in|after [DURATION]",
        f"{_STARTING} [DURATION] from|after|later",
        f"{_STARTING} in|after [DURATION]",
    ),
]
