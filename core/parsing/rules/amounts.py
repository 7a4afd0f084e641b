"""What the words beside an amount say of it. The question settles the rest."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import Label, rule

_PASSIVE = "FREQUENCY? <is>|to|that|which|must|should|will|gets|initially|originally|now|today*"
_LINKING = "<filler>|<of>|FREQUENCY*"

LABELS = [
    Label("<goal>", "LUMP", Role.GOAL),
    Label("<start>", "LUMP", Role.START),
    Label("<down>", "LUMP", Role.DOWN, larger=False),
    Label("<extra>", "AMOUNT", Role.EXTRA, larger=False),
    Label("<instalment>", "LUMP", Role.PAID, larger=False),
    Label("<stream>", "AMOUNT", Role.FLOW),
]

RULES = [
    rule("the first of two", Role.START, "[LUMP] ~3 to|into|→ LUMP", "from [LUMP] ... to LUMP"),
    rule("deposits", Role.FLOW, "[AMOUNT] deposits|ki_sip|ka_sip"),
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
        "[LUMP] credit !card|union",
        "<borrow> <filler>|for|<is>* [LUMP]",
        "[LUMP] COMMA? DURATION? ~2 loan|mortgage|note|debt",
        f"[LUMP] {_PASSIVE} borrowed|financed",
        "[LUMP] on|in|of ~2 credit_card|card|debt",
    ),
    rule(
        "added",
        Role.ADDED,
        "[AMOUNT] FREQUENCY top_up|topup",
        "contribution <of>* [REGULAR]",
        "<add>|contribution_:|contribution_= <filler>|with|by* [AMOUNT]",
        f"[AMOUNT] {_PASSIVE} added|more|on_top",
    ),
    rule(
        "taken out",
        Role.TAKEN_OUT,
        f"<take> out? {_LINKING} [AMOUNT]",
        "use|using|sell|sells|selling|cashing|retire_on|retires_on [REGULAR]",
        "<receive> [REGULAR] from|out_of it|that",
        f"[AMOUNT] {_PASSIVE} withdrawn|taken_out|drawn|comes_out|coming_out|going_out|goes_out",
        f"[AMOUNT] {_PASSIVE} withdrawal|withdrawals|out|spending|swp|drawdown !of|at|AMOUNT",
    ),
    rule(
        "held",
        Role.START,
        "<have>|retire_on|retires_on <filler>|already|saved|got|currently|savings* [LUMP]",
        "balance <of>* [LUMP]",
        "[LUMP] <at_hand> now?",
        "open|opens|opened|start|starts|started ~5 with <filler>* [LUMP]",
    ),
    rule(
        "saved",
        Role.SAVED,
        "<save> <filler>|up|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] {_PASSIVE} saved|contributed",
        "[AMOUNT] deducted ~3 FREQUENCY",
    ),
    rule(
        "put in",
        Role.PUT_IN,
        "[REGULAR] FREQUENCY into ~3 savings|fund|funds|account|isa|etf",
        f"<put>|investment|can_do {_LINKING} [AMOUNT]",
        f"[AMOUNT] {_PASSIVE} <put>|investment|left !REGULAR",
        "<pay> [AMOUNT] ~5 FREQUENCY? into",
        "<transfer> [AMOUNT] FREQUENCY? to|into ~2 savings|fund|account|isa",
    ),
    rule(
        "wanted",
        Role.WANTED,
        "when am|will <person> be? at [LUMP]",
        "<want> <filler>|for|to|<receive>|fund|corpus* [AMOUNT]",
        "to|→|for <the>? [LUMP] ~1 in|by|after|within",
        "FREQUENCY for [LUMP] at ADULT",
        "years|time|months <until> <owner>? first? [LUMP]",
    ),
    rule("waited for", Role.WANTED, "<until> first? [LUMP]", when="<how_long>|how_many"),
    rule("paid out", Role.TAKEN_OUT, "pay|pays|paying out [REGULAR]", when="<how_long>"),
    rule(
        "paid",
        Role.PAID,
        f"<pay>|<instalment> {_LINKING} [AMOUNT]",
        "[AMOUNT] FREQUENCY? ~1 payment|repayment !LUMP",
    ),
    rule(
        "received",
        Role.RECEIVED,
        f"<receive> {_LINKING} [AMOUNT]",
        f"[AMOUNT] {_PASSIVE} received|paid_out|income|pension|payout|back",
    ),
    rule(
        "today's",
        Role.NOW,
        "[LUMP] spent|paid|received|does|has|buys|in_there? <now>",
        "<now> <pause>|<person>|<is>|its|worth|valued|at|costs|sells|for|has|have* [LUMP]",
        "current ~1 <of>* [LUMP]",
    ),
    rule(
        "a price",
        Role.PRICE,
        "<price>|fees|appraised <filler>|<of>|for|now* [AMOUNT]",
        "[LUMP] <price>",
    ),
]
