"""What can be taken out of a message without changing its question."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_EXERCISE = "q|question|no|task|hw|practice|ch|chapter|review_exercise|lesson|homework"
_ROUND = "round|rounded|rounding|give|giving|express|state|write|enter|answer|correct"
_ANSWER = "your|the|final|answer|answers|result|off|up|it|all|correct|rounded"
_PLACE = (
    "cent|cents|dollar|dollars|penny|pound|rupee|rand|euro|whole|number|integer|year|month|day|"
    "tenth|hundredth|thousandth|percent|%|hundred|thousand|of|a|ORDINAL|AMOUNT|PERCENT|ONE_YEAR"
)
_SYMBOL = "a|p|r|n|t|i|d|k|nt|nk|pv|fv|pmt|ONE|(|)|LEFT|RIGHT|+|-|/|CARET|SIGNED"
_ASSUME = "assume|assuming|use|using|take|taking"
_NONE = "no|ZERO|without|without_any|ignore|ignoring|before|excluding"
_COSTS = "<fee>|<tax>|inflation|insurance|dividends"

RULES = [
    rule(
        "exercise number",
        Role.NOISE,
        f"FIRST {_EXERCISE} SMALL {_EXERCISE}|SMALL|-|COMMA|a|b* .|:|)?",
        "FIRST (? SMALL ) !DURATION|PERCENT",
        "FIRST ONE|COUNTABLE . >CAPITAL|PRICED",
        "FIRST ONE|SMALL . >QUANTITY|PLAIN|<asking>|if",
        "FIRST SMALL - SMALL .? >CAPITAL",
        "FIRST SMALL .? ( a|b|c|d )",
        "FIRST DOTTED >CAPITAL",
        "FIRST (? a|b|c|d|i|ii|iii )",
        "(|LEFT total|for|question|is|=|:|SMALL* SMALL mark|marks|point|points|pts )|RIGHT",
        ".|QUERY (|LEFT SMALL )|RIGHT $",
    ),
    rule(
        "a greeting",
        Role.NOISE,
        "FIRST <greeting> <greeting>|bot|there|COMMA|:|!|.|BREAK*",
        "COMMA? <thanks> .|!* LAST",
    ),
    rule(
        "rounding",
        Role.NOISE,
        "^ give NUMBER decimal places .?",
        f"COMMA? {_ROUND}? {_ANSWER}* to the? nearest {_PLACE}* COMMA?",
        f"COMMA? {_ROUND}? {_ANSWER}* to|with NUMBER|one decimal|decimals|dp|significant|sf|places"
        " place|places|figures? COMMA?",
        f"{_ROUND} {_ANSWER}* as|in a? percent|percentage|years",
        "do_not|dont round any|your? intermediate calculations|computations|steps|values",
        "no further|new|more|other purchases|charges",
        "COMMA|(? eg COMMA? NUMBER )?",
        "COMMA? if necessary|needed",
        "COMMA in years COMMA",
    ),
    rule(
        "days in a year",
        Role.NOISE,
        "( exact interest )",
        f"{_ASSUME}? a? ONE_YEAR year",
        f"( {_ASSUME} ONE_YEAR )",
        f"{_ASSUME} there_are? ONE_YEAR YEARLY",
        f"{_ASSUME}? there_are? ONE_YEAR =|in ONE_YEAR",
        "ignore|ignoring leap years|days",
    ),
    rule(
        "a formula",
        Role.NOISE,
        f"a|p|s|fv|pv|pmt = p|d|r|pv|fv|pmt (|LEFT {_SYMBOL}* {_SYMBOL}* {_SYMBOL}* {_SYMBOL}*",
        unless="rt",
    ),
    rule(
        "answers to choose from",
        Role.NOISE,
        "(? a ) QUANTITY COMMA? (? b ) QUANTITY COMMA? (? c ) QUANTITY COMMA? (? d|e? )?"
        " QUANTITY? <thanks>? LAST",
    ),
    rule(
        "the day that the story begins",
        Role.NOISE,
        "^ on <month> SMALL|ORDINAL COMMA !YEAR",
        when="DURATION",
        unless="TWO_DATES",
    ),
    rule("the formula for simple interest", Role.NOISE, "[ONE] + rt"),
    rule(
        "a retirement plan",
        Role.NOISE,
        "<command>|<have>|<start>|<goal>|with|to|of|:|=<! [PLAN_NAME] !FREQUENCY|PERCENT|to",
        when="TWO_AMOUNTS",
        unless="<npv>|<irr>",
    ),
    rule("the number of compoundings", Role.NOISE, "( n|m = NUMBER )", when="ADVERB"),
    rule(
        "a name with a number in it",
        Role.NOISE,
        "p|a UNDERSCORE? [ZERO] =",
        "<the>|roth [PLAN_NUMBER] !at|PERCENT|FREQUENCY|DURATION",
        "<owner>|roth|in_a|into_a|to_a|sons|daughters|kids|childs [PLAN_NUMBER]",
        "[PLAN_NUMBER] plan|account|balance|contribution|contributions|has|with|is_at|is|:",
        "PLAN_NUMBER (? k|b )?",
        "nifty|ftse|nasdaq|russell|asx|dax|stoxx|s&p|sp|snp [INDEX_NUMBER]",
        "ZERO coupon",
        "target date? YEAR fund",
        "SMALL bed|bedroom|door|seater|bhk",
    ),
    rule("a name for the money", Role.NOISE, "my|our UNKNOWN", when="TERSE"),
    rule(
        "a hedge",
        Role.NOISE,
        "what|how|would|id|interest<! [<hedge>] QUANTITY",
        "QUANTITY [or_so|ish|or_more]",
    ),
    rule(
        "nothing of the kind",
        Role.NOISE,
        "no money down",
        "simple|general >annuity",
        "stop|stops|stopped using the|it|my card?",
        "interest free",
        "at|with|using its|the? historical|historic|past average? return|returns|rate|rates",
        f"{_NONE} {_COSTS}|<down>|money_down COMMA|or|and|nor? no? {_COSTS}? !QUANTITY",
        "no salvage|residual|scrap value",
        "no further|other|additional? deposits|withdrawals|contributions or|and"
        " deposits|withdrawals",
        "tax free|deferred|sheltered|exempt|advantaged",
        "pre tax",
        "no|without making|taking? further|more|other|additional|any? withdrawals|withdrawing",
        "never|dont|do_not|doesnt|does_not|not withdraw|withdrawing|withdraws anything|any?",
        "nothing|no_money is? withdrawn|taken_out",
        "with? all? the? interest|dividends|returns is|are? reinvested",
        "reinvest|reinvesting|reinvests all? the? interest|dividends|returns|everything|it",
        "from scratch|nothing",
        "not the total|balance",
    ),
    rule(
        "small talk",
        Role.NOISE,
        "<find> the missing value|quantity .|:",
        "im|am? not sure|good_at_math|good_at_maths|great_at_math",
        "no idea|clue",
        "dont|do_not|cant know|understand|figure_out|work_out",
        "what if",
        "what|how about",
        "on a|the? unpaid|outstanding balance",
        "at the same rate",
    ),
]
