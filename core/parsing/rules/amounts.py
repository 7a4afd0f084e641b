"""What the words beside an amount say of it. The question settles the rest."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import Label, rule

_PASSIVE = "<is>|to|that|which|must|should|will|gets|initially|originally|now|today*"
_FUTURE = "<future>|to|should|must|can|for"
_COMES_TO = "is|was|be|amounts_to|amounted_to|comes_to|came_to"

# These outrank a label: in "grows to a 5000 lump sum" the amount is no start.
FIRST_RULES = [
    rule(
        "what is to grow",
        Role.START,
        "it take|takes for|<the>? [LUMP] to",
        "[LUMP] will|to|would? <reach>|be|be_worth|earn <filler>* LUMP",
        "<what> <will>? be|become|becomes [LUMP]",
        "FIRST|<want> the? <balance> of <filler>* [LUMP] at|PERCENT|invested|for",
        "^ accumulate [LUMP] for",
    ),
    rule("invested", Role.PUT_IN, "[LUMP] <is>? invested|deposited|lent|placed"),
    rule("bought", Role.PRICE, "bought|buy|buys|purchased|purchases YEAR? ~5 for|at [LUMP]"),
    rule(
        "what is asked about",
        Role.WANTED,
        "FIRST present_value|present_worth|pv of <filler>* [LUMP]",
    ),
    rule(
        "interest, as an amount",
        Role.EARNED,
        "[AMOUNT] FREQUENCY? in|as|of simple|compound? <interest>|profit|gains",
        "earn|earns|earned|earning|<pay>|<receive>|charged|charges|owes|make|made|accrue|accrued"
        "|with <filler>* [AMOUNT] <interest> !PERCENT|rate",
        "[AMOUNT] <interest> <is>? charge|earned|paid|charged|received|due",
        f"PERCENT|FREQUENCY|at|simple|compound<! <interest>|profit earned|paid|charged|received|due|owed|amount|will* {_COMES_TO}|of|:|="
        "|earned [AMOUNT]",
        "earn|earns|earned|earning|gain|gains|gained <filler>* [LUMP] !<now>|FREQUENCY",
        f"^|if|and|will|that|when|COMMA the|total? <interest> !<is> .. {_COMES_TO} [LUMP]",
        "i = [LUMP]",
    ),
    rule(
        "a goal to reach",
        Role.GOAL,
        "to raise [LUMP]",
        f"<total_paid> .. {_COMES_TO} [LUMP]",
        "have|keep|with [LUMP] left|remaining|left_over",
        "[LUMP] ... not be? paid|received|available|payable until",
        "after DURATION COMMA? ~4 worth|has|holds|had|contains|balance_is|valued_at [LUMP]",
        "worth|has|holds|had|contains [LUMP] after DURATION",
        "DURATION later COMMA? ~3 worth|has|holds|had|for [LUMP]",
        f"^|if|and the amount .. {_COMES_TO} [LUMP]",
        "AMOUNT ... sold ~2 for|at [LUMP]",
        "<reach> <filler>|least|over|more_than|fund|corpus|goal|target|be* [LUMP]",
        f"{_FUTURE} <person>? have|having|get|receive|be_worth|be|cost|need|make_it|be_paid|be_at"
        " <filler>* [LUMP]",
        "want|wants|wanna|like|need|needs <person>|to* have|be <filler>* [LUMP]",
        "until|till|til|before <person>|ive|im|there|its? have|has|got|at|is? [LUMP]",
        "[LUMP] <payment>|loan|note|debt|bill|obligation? <is>|that|which|to|must|will*"
        " due|payable|receivable|needed|required",
        "[LUMP] <is>|that|which|to|must|will* be received|paid|needed|available !off|out|back",
        "<receive>|pays|promised|owed|owes_me <filler>* [LUMP] in|after|at_the_end_of DURATION",
        "LUMP ... sold|sell|sells|selling|redeemed ~2 for|at [LUMP]",
        "LUMP ~3 to|into|→ [LUMP]",
        "<fall>|<grow>|<grew>|went|gone ~2 to [LUMP]",
        "leave|leaving|keep|keeping [LUMP] at_the_end|left|behind",
        "[LUMP] left at_the_end",
        "a = [LUMP]",
    ),
    rule("a textbook's payment", Role.FLOW, "r|d = [PRICED]", "deposits of|are|:|= [AMOUNT]"),
]

LABELS = [
    Label("<goal>", "LUMP", Role.GOAL),
    Label("<start>", "LUMP", Role.START),
    Label("<down>", "LUMP", Role.DOWN, larger=False),
    Label("<extra>", "AMOUNT", Role.EXTRA),
    Label("<instalment>", "LUMP", Role.PAID),
    Label("<stream>", "AMOUNT", Role.FLOW),
]

RULES = [
    rule("the first of two", Role.START, "[LUMP] ~3 to|into|→ LUMP", "from [LUMP] ... to LUMP"),
    rule("deposits", Role.FLOW, "[AMOUNT] deposits"),
    rule(
        "a down payment",
        Role.DOWN,
        "down_payment|downpayment of|is|will|be|needs|must|to|:* [LUMP]",
        "[LUMP] as|for <the>? <down>",
    ),
    rule(
        "a wage",
        Role.INCOME,
        "<wage> <of>|<filler>* [REGULAR]",
        "salary|earns <of>|<filler>* [AMOUNT]",
        "[AMOUNT] FREQUENCY? salary",
    ),
    rule(
        "borrowed",
        Role.BORROWED,
        "<borrow> <filler>|for|<is>* [LUMP]",
        "[LUMP] COMMA? DURATION? ~2 loan|mortgage|note|debt",
        f"[LUMP] {_PASSIVE} borrowed|financed",
        "[LUMP] on|in|of ~2 credit_card|card|debt",
    ),
    rule(
        "added",
        Role.ADDED,
        "contribution :|= [AMOUNT]",
        "<add> <filler>|with|by* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} added|more",
    ),
    rule(
        "taken out",
        Role.TAKEN_OUT,
        f"[AMOUNT] FREQUENCY? {_PASSIVE} withdrawn|taken_out|drawn|comes_out|coming_out|going_out|goes_out",
        "<take> <filler>|out|<of>|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} withdrawn|taken_out|drawn|withdrawal|withdrawals|out"
        "|spending|swp|drawdown !of|at",
    ),
    rule(
        "held",
        Role.START,
        "balance <of>* [LUMP]",
        "[LUMP] to_kick_off",
        "<have> <filler>|already|saved|got|currently|savings* [LUMP]",
        "[LUMP] saved|already|in_savings|in_the_bank|to_start|to_begin|once|to_invest|in_there now?",
        "open|opens|opened|start|starts|started ~5 with <filler>* [LUMP]",
        "[LUMP] one_off|one_time|once_off",
    ),
    rule(
        "saved",
        Role.SAVED,
        "<save> <filler>|up|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} saved|contributed",
    ),
    rule(
        "put in",
        Role.PUT_IN,
        "<pay> [AMOUNT] ~5 FREQUENCY? into",
        "<put>|investment <filler>|<of>|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} <put>|investment|going_in|left",
    ),
    rule(
        "wanted",
        Role.WANTED,
        "<want> <filler>|to|<receive>|fund|corpus* [AMOUNT]",
        "to|→|for <the>? [LUMP] ~1 in|by|after|within",
        "years|time|months <until> first? [LUMP]",
    ),
    rule("waited for", Role.WANTED, "<until> first? [LUMP]", when="<how_long>|how_many"),
    rule("paid out", Role.TAKEN_OUT, "pay|pays|paying out [REGULAR]", when="<how_long>"),
    rule(
        "paid",
        Role.PAID,
        "<pay>|<instalment> <filler>|<of>|FREQUENCY* [AMOUNT]",
        "[AMOUNT] FREQUENCY? ~1 payment|repayment !LUMP",
    ),
    rule(
        "received",
        Role.RECEIVED,
        "<receive> <filler>|<of>|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} received|paid_out|income|pension|payout",
    ),
    rule(
        "today's",
        Role.NOW,
        "[LUMP] spent|paid|received|does|has|buys|in_there? <now>",
        "<now> <pause>|<person>|<is>|its|worth|valued|at|costs|sells|for|has|have* [LUMP]",
        "current ~1 <of>* [LUMP]",
    ),
    rule("a price", Role.PRICE, "<price>|fees <filler>|<of>|for|now* [AMOUNT]", "[LUMP] <price>"),
]
