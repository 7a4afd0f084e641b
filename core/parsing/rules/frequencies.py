"""Whom a frequency belongs to: the compounding, the rate, an amount, or the payment asked for."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_AT_EDGE = "at|on|the|end|beginning|start|of|first|last|day|in|into|FIRST_ORDINAL*"
_MOVES = "<put>|<save>|<add>|<take>|<receive>|<pay>"

RULES = [
    rule(
        "continuous",
        Role.CONTINUOUS,
        "[continuous|continuously|continually|cont|force_of_interest]",
        "[pe] CARET? (? rt )?",
    ),
    rule("simple", Role.SIMPLE, "[<simple>] !question|one|calculation|math"),
    rule(
        "annual, said of a rate",
        Role.SPENT,
        "compound|compounded [ANNUAL] growth|rate|return",
        "compounded|compounding<! [ANNUAL] <rate_word>|percentage|<raise>|discount|<tax>|<fee>"
        " !compounding|compounded",
    ),
    rule(
        "compounding",
        Role.COMPOUNDING,
        "[ADVERB] compounding|rests|compounded|capitalisation|capitalization !ADVERB|:",
        "<compounded> <is>|on|a|an|at|the|end|of|interest|(* [ADVERB]",
        "compounded|compounds|compounding|convertible <is>|at|the|end|of|interest* [PER]",
        "<interest> <is>|which|that* <credited> on|a|an|at|the|end|of|to|account* [FREQUENCY]",
        "PERCENT FREQUENCY? <interest>? COMMA? payable|calculated|credited|reckoned [FREQUENCY]",
        "pays|paying|earns|adds|credits interest [FREQUENCY] !of",
        "[ADVERB] compound !interest|growth",
    ),
    rule(
        "a rate's period",
        None,
        "[PERCENT] [PER]",
        "[PERCENT] <rate_word>|in|of|its|value|<raise>|<tax>* [PER] !AMOUNT",
        "[PERCENT] [ADVERB] <rate>|<interest> !PERCENT|compounded|compounding",
        "[PERCENT] <rate_word>* [YEARLY] increase|<raise>|<fee>|inflation",
    ),
    rule(
        "a rate's period, before it",
        None,
        "QUANTITY<! [[ADVERB]] <rate>|<interest> <rate>? <of>* [PERCENT]",
        "<rate>|<interest> [[PER]] <of>* [PERCENT]",
    ),
    rule(
        "a frequency after a rate",
        Role.COMPOUNDING,
        "PERCENT PER? (? [ADVERB] !<payment>|<payments>|amount|savings|income|:",
        "PERCENT PER? <rate>|<interest> [ADVERB] !<payment>|<payments>|amount|savings|income|:"
        "|AMOUNT|<add>",
    ),
    rule(
        "a count of payments",
        Role.COUNT,
        "[COUNTABLE] <quality>* FREQUENCY? <quality>* <payments> of",
        "in|with|over|by|make|makes|making|of|after [COUNTABLE] <quality>* FREQUENCY? <quality>*"
        " <payments>",
        "[COUNTABLE] <quality> <quality>* FREQUENCY? <payments>",
        "number_of <payments> <of>* [COUNTABLE]",
    ),
    rule(
        "a count of payments, for want of a term",
        Role.COUNT,
        "[COUNTABLE] FREQUENCY? <payments>",
        unless="DURATION",
    ),
    rule(
        "an amount's rhythm",
        None,
        "[AMOUNT] [PER]",
        "[AMOUNT] [ADVERB] !<payment>|<payments>|amount|savings|income|:",
        f"[AMOUNT] more|extra|each|<payment>|<payments>|interest|(? {_AT_EDGE} [PER]",
        "[AMOUNT] more|extra|<payment>|<payments>|( [ADVERB] !<payment>|<payments>|amount|:",
    ),
    rule(
        "a rhythm before its amount",
        None,
        "[[FREQUENCY]] <quality>? <payment>|<payments>|<add>|<receive>|amount|savings|annuity|<take>"
        "|rent|budget|loan|car|mortgage|cash|flow|flows|net|invest|save* <of>* [AMOUNT] !FREQUENCY",
        "<payment>|<payments> [[FREQUENCY]] <of>* [AMOUNT] !FREQUENCY",
        f"[[FREQUENCY]] COMMA? <person>|NAME|<the>|will|UNKNOWN|<price>|want_to|wants_to* {_MOVES}"
        " <filler>* [AMOUNT] !FREQUENCY",
        "[[FREQUENCY]] COMMA? for DURATION COMMA? ~4 <put>|<save>|<add>|<take>|<receive>|<pay> <filler>*"
        " [AMOUNT]",
        "[[PER]] for? DURATION? COMMA? [AMOUNT] is <put>|<save>|<add>|<take>|<pay>",
    ),
    rule(
        "a rhythm before its amount, in a list",
        None,
        "^|<pause> [[FREQUENCY]] <payment>|<payments>|amount|savings? <of>* [AMOUNT] !FREQUENCY",
    ),
    rule(
        "a rhythm far from its amount",
        None,
        f"{_MOVES}|<stream> <filler>* [AMOUNT] ~9 [PER]",
        f"{_MOVES}|<stream> <filler>* [AMOUNT] ~7 [ADVERB] for|at|into|in|over|to|and|$|<pause>",
        f"[AMOUNT] <payment>|<payments>? <is>|to* {_MOVES}|made|payable|due ~9 [FREQUENCY]",
        "[AMOUNT] <payments>? <payments>|in|into|to|from ~4 [PER]",
        "[AMOUNT] [ADVERB] <payment>|<payments>|savings|income",
    ),
    rule(
        "the rhythm of payments",
        Role.RHYTHM,
        "[FREQUENCY] <quality>|sinking|fund|loan|mortgage|car* <payment>|<payments>|amount|savings"
        "|income|drawdown|annuity",
        "<payment>|<payments>|<pay> <is>|made|due* [FREQUENCY]",
    ),
    rule(
        "paid in advance",
        Role.BEGIN,
        "[beginning|start|begining] of the? PER",
        "[beginning|start] of the? month|year|quarter|week|period|each_period !NUMBER",
        "[beginning|start] FREQUENCY",
        "on the [FIRST_ORDINAL] day? of PER|the_month",
        "[annuity_due|annuities_due|in_advance|bgn]",
        "[first] <payment>|one|of_which? <is>|made|due|paid|starts|to|comes* today|now|immediately",
        "[starting|beginning|commencing] today|immediately|now|right_now",
    ),
    rule(
        "paid in advance, in a command",
        Role.BEGIN,
        "[begin] !with|at|saving|to|by|in",
        when="TERSE",
    ),
    rule(
        "paid in arrears",
        Role.END,
        "[end] of the? PER",
        "[end] of the? month|year|quarter|week|period|each_period !NUMBER",
        "[end] FREQUENCY",
        "[last] day of PER|the_month",
        "[ordinary_annuity|in_arrears|arrears]",
    ),
    rule(
        "the date of the first payment",
        Role.FIRST_PAYMENT,
        "first <payment>|one? <is>|made|due|paid|to|comes|occurs|occurring|in|after|at|the"
        "|end|of* [DURATION]",
        "starting|beginning|commencing|starts|start|begins|begin in|after? [DURATION] from|after|later",
        "starting|beginning|commencing|starts|start|begins|begin in|after [DURATION]",
    ),
]
