"""What can be taken out of a message without changing its question."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_EXERCISE = "q|question|problem|exercise|ex|example|no|task|hw"
_ROUND = "round|rounded|rounding|give|giving|express|state|write|enter|answer|correct"
_ANSWER = "your|the|final|answer|answers|result|off|up|it|all|correct|rounded"
_PLACE = "cent|cents|dollar|dollars|penny|pound|rupee|rand|euro|whole|number|integer|year|month|day"
_NOTHING = "no|zero|without|without_any|ignore|ignoring|before|excluding|0"
_MORE = "further|more|other|additional|extra|any"

RULES = [
    rule(
        "exercise number",
        Role.NOISE,
        f"FIRST {_EXERCISE} SMALL .|:|)|-?",
        "FIRST (? SMALL ) !DURATION|PERCENT",
        "FIRST SMALL . CAPITAL|AMOUNT",
        "FIRST DOTTED CAPITAL",
        "FIRST (? a|b|c|d|i|ii|iii )",
        "(|LEFT SMALL mark|marks|point|points|pts )|RIGHT",
        ".|QUERY (|LEFT SMALL )|RIGHT $",
    ),
    rule(
        "rounding",
        Role.NOISE,
        f"{_ROUND}? {_ANSWER}* to the? nearest {_PLACE}|tenth|hundredth|thousandth|percent|%"
        f"|ORDINAL|AMOUNT|PERCENT|ONE_YEAR|hundred|thousand|of|a*",
        f"{_ROUND}? {_ANSWER}* to|with NUMBER|one decimal|decimals|dp|significant|sf"
        " place|places|figures?",
        f"{_ROUND} {_ANSWER}* as|in a? percent|percentage|years",
        "do_not|dont round intermediate calculations|steps",
        "COMMA|(? eg COMMA? NUMBER )?",
        "COMMA? if necessary|needed",
    ),
    rule(
        "days in a year",
        Role.NOISE,
        "assume|assuming|use|using|take|taking? a|there_are? ONE_YEAR year",
        "assume|assuming|use|using there_are? ONE_YEAR YEARLY",
        "assume|assuming|use|using|take|taking? there_are? ONE_YEAR =|in ONE_YEAR",
        "ignore|ignoring leap years|days",
    ),
    rule(
        "compound interest formula",
        Role.NOISE,
        "a|fv = p|pv ( ONE + r|i / n ) CARET? (? nt )?",
        "a|fv = p|pv ( ONE + r|i ) CARET? (? t|n )?",
    ),
    rule(
        "account named by a number",
        Role.NOISE, "s&p|sp|snp [INDEX_NUMBER]", "ZERO coupon",
        "<the>|roth PLAN_NUMBER !at|PERCENT|FREQUENCY|DURATION",
        "<owner>|roth PLAN_NUMBER",
        "PLAN_NUMBER plan|account|balance|contribution|contributions|has|with|:",
        "PLAN_NUMBER ( k|b )",
        "PLAN_NUMBER k|b",
        "nifty|ftse|nasdaq|russell|asx|dax|stoxx INDEX_NUMBER",
    ),
    rule("counted things", Role.NOISE, "its|their|his|her FEW UNKNOWN"),
    rule(
        "hedge",
        Role.NOISE,
        "what|how|would|id<! [<hedge>] QUANTITY",
        "QUANTITY [or_so|ish|or_more]",
    ),
    rule(
        "nothing of the kind",
        Role.NOISE,
        f"{_NOTHING} <fee>|<tax>|inflation|<down>|money_down COMMA|or|and|nor? no?"
        " <fee>|<tax>|inflation? !QUANTITY",
        "tax free|deferred|sheltered|exempt|advantaged",
        "pre tax",
        f"no|without making|taking? {_MORE}? withdrawals|withdrawal|withdrawing",
        "never|dont|do_not|doesnt|does_not|not|without withdraw|withdrawing|withdraws anything|any?",
        "nothing|no_money is? withdrawn|taken_out",
        "with? all? the? interest|dividends|returns is|are? reinvested",
        "reinvest|reinvesting|reinvests all? the? interest|dividends|returns|everything|it",
        "from scratch|nothing",
        "with? nothing|no_savings saved|yet|so_far|to_start|down*  !left|at",
    ),
    rule(
        "small talk",
        Role.NOISE,
        "im|am? not sure|good_at_math|good_at_maths|great_at_math",
        "no idea|clue",
        "dont|do_not|cant know|understand|figure_out|work_out",
        "my? first home|house|car|flat|apartment|job|child",
        "a|an|the|our|my holiday",
        "what if",
        "<what> about",
        "on the? reducing|diminishing|declining balance method|basis?",
        "reducing|diminishing|declining balance method|basis?",
        "at the same rate",
    ),
]
