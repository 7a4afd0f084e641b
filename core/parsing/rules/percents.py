"""What each percent is: the rate, inflation, a fee, a tax, a raise or a down payment."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import Label, rule

_FLOW = "<payment>|<payments>|it|them|that|this|amount|savings|payouts|it_up"
_BY = "by|at|of|a|an|the|rate|FREQUENCY|in|value|its|average|constant|:|="
_GAINS = "on|the|gain|gains|profit|profits|paid|once|only|due|growth"

FIRST_RULES = [
    rule("a rate with no percent sign", Role.RATE, "[SMALL] apy|apr|aer !GIVEN|SMALL"),
    rule(
        "tax at the end",
        Role.TAX_AT_END,
        f"<tax> PERCENT? {_GAINS}* at the? [end|maturity|withdrawal|exit|sale] !of",
        f"<tax> PERCENT? {_GAINS}* on|upon|when|after <person>?"
        " [withdrawal|withdraw|sell|sale|exit|cash_out|selling|maturity]",
        "at the [end] <pause>? ~3 PERCENT? <tax>",
    ),
    rule(
        "a gain over the whole term",
        Role.GAIN,
        "goes|go|going<! up by? [PERCENT] in|over|after|since",
        "<grew>|im_up|is_up|its_up by|of? [PERCENT] in|over|since|total|overall|in_total",
        "[PERCENT] total|overall|in_total|cumulative|absolute"
        " !<generic>|<interest>|<balance>|QUERY|<person>",
        "total|overall|cumulative|absolute return|gain|growth <of>* [PERCENT]",
        "rise|rises|increases|<grew>|earned [PERCENT] in|over DURATION",
        "<grow> by [PERCENT] in|over DURATION",
        "im_up|is_up|its_up by? [PERCENT] $",
        "[PERCENT] gain|rise|increase in|over DURATION",
        "[PERCENT] over DURATION total_return|in_total",
    ),
    rule(
        "a gain to wait for",
        Role.GAIN,
        "to <grow>|gain in_value? by? [PERCENT] !FREQUENCY",
        when="<how_long>|how_many",
    ),
    rule(
        "a gain as a share of the start",
        Role.GAIN,
        "the <interest> .. is|be|become|becomes|was|equals [MULTIPLE]",
        "the <interest> .. is|be|become|becomes|was|equals [PERCENT] of the principal|sum",
        "the <interest> .. is|be|become|becomes|was [equal] to the principal|sum",
        "earn|earns|gain|gains|gained by? [MULTIPLE] !in_value|in_size",
        "<grow>|<grew> by [MULTIPLE] !in_value|in_size",
        "becomes|become [PERCENT] more",
    ),
    rule(
        "a lower rate from then on",
        Role.RATE,
        "then it|the|rate* <fall> to [PERCENT]",
        unless="<inflation>|<fee>|<tax>|<raise>",
    ),
    rule("a loss over the whole term", Role.TWIST, "<fall> by? [PERCENT] in|over DURATION"),
    rule(
        "a share down, of two percents",
        Role.DOWN,
        "LUMP <down> [PERCENT] PERCENT",
        when="<loan>",
        unless="TWO_AMOUNTS",
    ),
    rule("a charge", Role.FEE, "[PERCENT] ANNUAL|platform|fund|management charge|charges !PERCENT"),
    rule(
        "a share down",
        Role.DOWN,
        "[PERCENT] <down> !of|:|=",
        "PERCENT<! <down> of|:|=|is [PERCENT]",
    ),
    rule(
        "a loss",
        Role.LOSS,
        "<fall> to LUMP at|by [PERCENT]",
        f"<fall> {_BY}* [PERCENT]",
        "LUMP down [PERCENT] PER",
    ),
]

LABELS = [
    Label("<inflation>", "PERCENT|SMALL", Role.INFLATION, larger=False),
    Label("<fee>", "PERCENT", Role.FEE, larger=False),
    Label("<tax>", "PERCENT|SMALL", Role.TAX, larger=True),
    Label("<raise>|increase", "PERCENT", Role.GROWTH, larger=False),
    Label("<volatility>", "PERCENT|SMALL", Role.VOLATILITY),
    Label("depreciation|loss|decline", "PERCENT", Role.LOSS),
    Label("<rate>|interest|int|apy|aer", "PERCENT", Role.RATE),
]

RULES = [
    rule(
        "a label for the rate",
        Role.RATE,
        "<rate>|interest|apy|aer (|%|)* <of>* [SMALL] !FREQUENCY|to",
        "r|i =|: [SMALL]",
    ),
    rule(
        "a down payment in percent",
        Role.DOWN,
        "[PERCENT] of|the|price|purchase|as|a|cash* <down>|deposit|upfront|up_front !of",
        "deposit of|:|= [PERCENT]",
        "PERCENT<! <down> [PERCENT]",
        when="<loan>|<property>|payment",
        once=True,
    ),
    rule(
        "inflation",
        Role.INFLATION,
        "[PERCENT] education|medical|food|rent|price|UNKNOWN inflation",
        "<inflation> ~6 [PERCENT]",
        "prices ~3 <grow> ~3 [PERCENT]",
        once=True,
    ),
    rule(
        "a fee",
        Role.FEE,
        "<fee> ~2 [PERCENT]",
        "[PERCENT] FREQUENCY? in|for? <fee>|charge|charges|expenses !GIVEN",
        "charges|expenses of [PERCENT]",
        "ANNUAL|platform|fund charge of|:? [PERCENT]",
        "advisor|adviser|platform|manager|broker|fund charges|takes [PERCENT]",
        once=True,
    ),
    rule(
        "a tax",
        Role.TAX,
        "<tax> FREQUENCY? ~4 [PERCENT]",
        "[PERCENT] in|for|as|flat <tax>",
        once=True,
    ),
    rule(
        "a raise",
        Role.GROWTH,
        f"FREQUENCY <pause>|and|which|that|with|but|<is>|expected|to* <grow> {_FLOW}|<the>* {_BY}*"
        " [PERCENT]",
        f"<rise> <the>? FREQUENCY? {_FLOW} {_BY}* [PERCENT]",
        f"<payment>|<payments> will|that|which? <grow> {_BY}* [PERCENT]",
        f"increasing|rising|<raise> {_BY}* [PERCENT]",
        "[PERCENT] more FREQUENCY",
        "FREQUENCY [PERCENT] more",
        "top_up [PERCENT]",
        once=True,
    ),
    rule(
        "a value written down",
        Role.LOSS,
        "[PERCENT]",
        when="<shrunk>",
        unless="<loan>|TWO_PERCENTS|<interest>",
    ),
    rule("a loss, further on", Role.LOSS, "<fall> ~7 to<! [PERCENT]", "[PERCENT] ~3 depreciation"),
    rule(
        "a rate, with its words",
        Role.RATE,
        "<bearing>? [PERCENT] FREQUENCY? !<effective> <rate_word>* <rate>|<interest>",
        "<bearing> <rate_word>|<the>|of|at|FREQUENCY* [PERCENT]",
    ),
    rule(
        "interest that is borne, not asked for",
        Role.SPENT,
        "a|an ~1 simple [interest] loan|note|account|investment",
        "<bearing> <rate_word>|<the>|of|at|FREQUENCY* PERCENT",
        "PERCENT FREQUENCY? !<effective> <rate_word>* <rate>|<interest>",
        "<bearing> simple|compound|the? [interest] !on|of",
        "[interest] <is>* <compounded>|<credited>|simple|continuous !on|in|after|over|$",
        "[interest] <is>* <compounded>|simple",
    ),
    rule(
        "the sort of interest, after the question",
        Role.SPENT,
        "<what> .. PERCENT PER? COMMA simple|compound [interest] $",
    ),
    rule("compound", Role.COMPOUND, "not|no|without<! [compound|compounded|compounding|compounds]"),
    rule(
        "an effective rate",
        Role.EFFECTIVE,
        "PERCENT PER|(? [<effective>] !QUERY|rate|of|ANNUAL_ONLY",
        "[<effective>] ANNUAL|<rate>|<interest>|<of>* PERCENT",
    ),
    rule(
        "an effective rate, in a plan",
        Role.EFFECTIVE,
        "PERCENT FREQUENCY|(? [<effective>]",
        when="AMOUNT|MULTIPLE|DURATION",
    ),
    rule("a tax on gains", Role.TAX_AT_END, "[<end_tax>]"),
    rule("an asset", Role.ASSET, "premium|savings|i|UNKNOWN<! [<asset>]"),
]
