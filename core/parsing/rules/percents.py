"""What each percent is: the rate, inflation, a fee, a tax, a raise or a down payment."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import Label, rule

_FLOW = "<payment>|<payments>|it|them|that|this|amount|savings|payouts"
_BY = "by|at|of|a|an|the|rate|FREQUENCY|in|value|its|average|constant|:|="

LABELS = [
    Label("<inflation>", "PERCENT|SMALL", Role.INFLATION),
    Label("<fee>", "PERCENT", Role.FEE),
    Label("<tax>", "PERCENT|SMALL", Role.TAX),
    Label("<raise>|increase", "PERCENT", Role.GROWTH),
    Label("<volatility>", "PERCENT|SMALL", Role.VOLATILITY),
    Label("depreciation|loss|decline|depreciation_rate|rate_of_depreciation", "PERCENT", Role.LOSS),
    Label("<rate>|interest|int|apy|aer", "PERCENT", Role.RATE),
]

RULES = [
    rule(
        "a label for the rate",
        Role.RATE,
        "<rate>|interest|apy|aer (|%|)* <of>* [SMALL] !FREQUENCY|to",
    ),
    rule(
        "a down payment in percent",
        Role.DOWN,
        "[PERCENT] of|the|price|purchase|as|a|cash* <down>|deposit|upfront|up_front",
        "<down>|deposit <of>* [PERCENT]",
        when="<loan>|<price>|payment",
    ),
    rule(
        "inflation",
        Role.INFLATION,
        "<inflation> ~6 [PERCENT]",
        "prices ~3 <grow> ~3 [PERCENT]",
    ),
    rule("a fee", Role.FEE, "[PERCENT] FREQUENCY? in? charge|charges|expenses", "charges|expenses of [PERCENT]", "<fee> ~2 [PERCENT]", "[PERCENT] FREQUENCY? in|for <fee>"),
    rule("a tax", Role.TAX, "<tax> ~4 [PERCENT]", "[PERCENT] in|for|as|flat <tax>"),
    rule(
        "a raise",
        Role.GROWTH,
        f"FREQUENCY <pause>|and|which|that|with|but* <grow> {_FLOW}|<the>* {_BY}* [PERCENT]",
        f"<rise> <the>? FREQUENCY? {_FLOW} {_BY}* [PERCENT]",
        f"<payment>|<payments> will|that|which? <grow> {_BY}* [PERCENT]",
        f"increasing|rising|<raise> {_BY}* [PERCENT]",
        "[PERCENT] more FREQUENCY",
    ),
    rule(
        "a loss",
        Role.LOSS,
        f"<fall> {_BY}* [PERCENT]",
        "<fall> ~7 [PERCENT]",
    ),
    rule("a rate, then its name", Role.RATE, "[PERCENT] FREQUENCY? <rate_word>* <rate>|<interest>"),
    rule(
        "an effective rate",
        Role.EFFECTIVE,
        "PERCENT FREQUENCY|(? [<effective>] !QUERY|rate|of|ANNUAL",
        "[<effective>] ANNUAL|<rate>|<interest>|<of>* PERCENT",
    ),
    rule(
        "an effective rate, in a plan",
        Role.EFFECTIVE,
        "PERCENT FREQUENCY|(? [<effective>]",
        when="AMOUNT|MULTIPLE|DURATION",
    ),
    rule(
        "tax at the end",
        Role.TAX_AT_END,
        "<tax> PERCENT? on|the|gain|gains|profit|profits|paid|once|only|due|growth* at the? [end|maturity|withdrawal|exit|sale] !of",
        "<tax> PERCENT? on|the|gain|gains|profit|profits* on|upon|when|after <person>? [withdrawal|withdraw|sell|sale|exit|cash_out|selling|maturity]",
        "at the [end] <pause>? ~3 PERCENT? <tax>",
        "[<end_tax>]",
    ),
    rule("an asset", Role.ASSET, "[<asset>] INDEX_NUMBER?"),
]
