"""Whether a sum is the start, the end, or the interest between them.

These outrank a label: in "grows to a 5000 lump sum" the amount is no start.
"""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_TO_BE = "<is>|that|which|to|must|will*"

STARTS = [
    rule(
        "an annuity's payment",
        Role.FLOW,
        "r|d = !SMALL [AMOUNT]",
        "deposit amount : [AMOUNT]",
        when="annuity",
    ),
    rule(
        "what changes into another sum",
        Role.START,
        "[LUMP] take|need|needs to <reach>",
        "[LUMP] portfolio|investment|savings? will|to|would? <reach>|be|be_worth|earn"
        " <filler>* LUMP",
        "[LUMP] is|is_worth|<fall> to? LUMP",
        "will [LUMP] be LUMP",
        "LUMP from [LUMP]",
        "return|profit|LUMP on|to_my [LUMP] in|at|over",
    ),
    rule(
        "what the question lets grow",
        Role.START,
        "face_value|par_value ... sells|sold|selling for [LUMP]",
        "just|finally|recently hit|reached|crossed|passed [LUMP]",
        "from a|an [LUMP] annuity",
        "spend|spending|draw|drawing|run down [LUMP]",
        "it take|takes for|<the>? [LUMP] ~1 to",
        "<what> <will>? be|become [LUMP]",
        "FIRST|<want> the? <balance> of <filler>* [LUMP] at|PERCENT|invested|for|fd|cd",
        "^ accumulate [LUMP] for",
    ),
    rule("what is owed", Role.BORROWED, "loans|debts total|are|add_up_to|come_to [LUMP]"),
    rule("a value today", Role.NOW, "its|the present_value|present_worth is [LUMP]", when="ago"),
    rule(
        "invested",
        Role.PUT_IN,
        "left|leaves|keeps|kept [LUMP] in",
        "[LUMP] <is>|<person>? invested|deposited|lent|placed",
    ),
    rule("taken from elsewhere, and saved", Role.SAVED, "<take> [AMOUNT] ... and <put_it>"),
    rule(
        "a thing by its price",
        Role.PRICE,
        "paid [LUMP] for",
        "[LUMP] <property> !loan|payment|payments|fund",
        "bought|buy|buys|purchased|purchases YEAR? ~5 for|at [LUMP]",
    ),
    rule(
        "what is valued",
        Role.WANTED,
        "FIRST present_value|present_worth|pv|todays_value of <filler>* [LUMP]",
    ),
    rule(
        "a textbook's payment",
        Role.FLOW,
        "DURATION COMMA? [AMOUNT] ordinary? annuity",
        "r|d = [PRICED]",
        "deposits of|are|:|= [AMOUNT]",
    ),
]

GAINS = [
    rule(
        "a rise in a sum",
        Role.EARNED,
        "<grow>|<grew> LUMP? by [LUMP]",
        "rose|went_up|gone_up|grew|increased|appreciated|is_up|im_up|its_up [LUMP]",
        "COMMA up [LUMP]",
        "make|add|get [LUMP] return|profit? on|to_my LUMP",
        "[LUMP] profit|gain",
    ),
    rule(
        "a fall in a sum",
        Role.LOST,
        "<fall> by? [LUMP]",
        "COMMA|is|im|its down [LUMP]",
        when="TWO_AMOUNTS",
        unless="<loan>|PERCENT",
    ),
    rule(
        "a sum called interest",
        Role.EARNED,
        "[AMOUNT] <is> the simple|compound|total? interest !rate",
        "[AMOUNT] FREQUENCY? in|as|of simple|compound? <interest>|profit|gains",
        "<earn>|<pay>|<receive>|charges|owes|make|made|with|plus <filler>* [AMOUNT] <interest>"
        " !PERCENT|rate",
        "[AMOUNT] <interest> <is>? charge|<accrued>",
        "of_which [LUMP] is interest",
    ),
    rule(
        "what the interest is",
        Role.EARNED,
        "DURATION of? simple|compound? <interest> .. <comes_to> [LUMP]",
        "PERCENT|FREQUENCY|at|simple|compound<! <interest>|profit <accrued>|amount|will*"
        " <comes_to>|of|:|=|earned [AMOUNT]",
        "^|if|and|will|that|when|COMMA the|total? <interest> !<is> .. <balance>|value|account<!"
        " <comes_to> [LUMP]",
        "at<! simple|compound interest on .. <comes_to> [LUMP]",
        "the <interest> on? LUMP? at? PERCENT? ~3 total|reach|equal|amount_to|<comes_to> [LUMP]",
        "i = [LUMP]",
    ),
    rule("earned", Role.EARNED, "<earn> <filler>* [LUMP] !<now>|FREQUENCY|to"),
]

GOALS = [
    rule(
        "a sum to reach",
        Role.GOAL,
        "start LUMP end [LUMP]",
        "FIRST time|years to [LUMP]",
        "gets|get me|us to [LUMP]",
        "so_that there is|will_be [LUMP]",
        "gets|get|gives me|us <the>? [LUMP] ~2 in|by|after",
        "<reach>|to_raise <filler>|least|over|more_than|fund|corpus|goal|target|be* [LUMP]",
        "to make [LUMP] !on|into|profit|<interest>|in_interest",
        "want|wants|wanna|like|need|needs <person>|to* have|be <filler>* [LUMP]",
        "retire in DURATION with [LUMP]",
    ),
    rule(
        "a sum to wait for",
        Role.GOAL,
        "until|till|til it is worth [LUMP]",
        "until|till|til [LUMP] !<reach>|is|<fall>|MULTIPLE",
        "until|till|til|before <person>|ive|im|there|its have|has|got|at|is? [LUMP]",
    ),
    rule(
        "what another sum changes into",
        Role.GOAL,
        "makes it|that|this [LUMP]",
        "LUMP ~3 to|into|→ [LUMP]",
        "REGULAR FREQUENCY to [LUMP]",
        "<fall>|<grow>|<grew>|went|gone|down|<take> ~2 to [LUMP]",
        "will LUMP be [LUMP]",
        "LUMP is|is_worth [LUMP]",
        "[LUMP] from LUMP",
        "AMOUNT ... sold ~2 for|at? [LUMP]",
        "LUMP ... sell|sells|selling|redeemed ~2 for|at [LUMP]",
    ),
    rule(
        "a sum to come",
        Role.GOAL,
        "<future>|to|should|must|can|for <person>? <come_by> <filler>* [LUMP]",
        "<future> inherit|win|collect [LUMP]",
        "promises|promised to give|pay <person> [LUMP]",
        "<receive>|pays|promised|owed|owes_me|due <filler>* [LUMP] in|after|at_the_end_of DURATION",
        "<future>|pays pay|hold? ~1 [LUMP] DURATION|in from|YEAR",
    ),
    rule(
        "a sum that falls due",
        Role.GOAL,
        "price of <the> DURATION COMMA? [LUMP] ~4 bill|note|par",
        f"[LUMP] <payment>|loan|note|debt|bill|obligation? {_TO_BE} due|payable|needed|required",
        f"[LUMP] {_TO_BE} be received|paid|needed|available !off|out|back",
        "[LUMP] received|promised|receivable|coming in|after DURATION",
        "[LUMP] paid|received|payable DURATION from",
        "[LUMP] ... not be? paid|received|available|payable until",
    ),
    rule(
        "what there is after a time",
        Role.GOAL,
        "after DURATION at? PERCENT? COMMA? ~4 <holds>|balance_is|valued_at [LUMP]",
        "^ after DURATION ... savings|balance <is> [LUMP]",
        "^ after|at_the_end_of DURATION .. has|had|holds|received|returned|repaid [LUMP]",
        "DURATION later COMMA? ~3 <holds>|for [LUMP]",
        "<holds> [LUMP] after DURATION",
        "received|repaid|returned|totals|totalled|pays|pay ~1 [LUMP] after|when DURATION|<person>",
    ),
    rule(
        "what the final amount is",
        Role.GOAL,
        "^|if|and|sum the amount .. <comes_to> [LUMP]",
        "^|if the <goal>|<balance> of|after|on|at .. is|was [LUMP]",
        "<total_paid> .. <comes_to> [LUMP]",
        "a|f = [LUMP]",
    ),
    rule(
        "what is to be left",
        Role.GOAL,
        "die|end|finish with [LUMP]",
        "and leave [LUMP]",
        "have|keep|keeping|with|leave|leaving [LUMP] left|remaining|at_the_end|behind",
        "[LUMP] left at_the_end",
    ),
]
