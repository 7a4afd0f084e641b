"""What the words beside an amount say of it. The question settles the rest."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import Label, rule

_PASSIVE = "<is>|to|that|which|must|should|will|gets|initially|originally|now|today*"
_FUTURE = "will|would|shall|to|ill|gonna|should|must|can"

LABELS = [
    Label("<goal>", "LUMP", Role.GOAL),
    Label("<start>", "LUMP", Role.START),
    Label("<down>", "LUMP", Role.DOWN),
    Label("<extra>", "AMOUNT", Role.EXTRA),
    Label("loan|mortgage|debt|loan_amount", "LUMP", Role.BORROWED),
    Label("<stream>", "AMOUNT", Role.FLOW),
]

# These outrank a label: in "grows to a 5000 lump sum" the amount is no start.
FIRST_RULES = [
    rule(
        "what is asked about",
        Role.WANTED,
        "present_value|present_worth|pv|discounted_value ( ~2 ) of <filler>* [LUMP]",
        "present_value|present_worth|pv|discounted_value of <filler>* [LUMP]",
        unless="<balance>",
    ),
    rule(
        "what is to grow",
        Role.START,
        "<what> <dress>* <balance> of <filler>* [LUMP]", "FIRST <balance> of <filler>* [LUMP]", "[LUMP] will|to? <reach> <filler>* LUMP"),
    rule(
        "interest, as an amount",
        Role.EARNED,
        "[AMOUNT] in|as|of simple|compound? <interest>|profit|gains",
        "earn|earns|earned|earning|<pay>|<receive>|charged|owes|make|made|accrue|accrued|with"
        " <filler>* [AMOUNT] <interest> !PERCENT|rate",
        "[AMOUNT] <interest> <is>? earned|paid|charged|received|due",
        "<interest>|profit earned|paid|charged|received|due|owed|amount|amounts_to|amounted_to"
        "|comes_to|<of>|will* <is>|of|amounts_to|amounted_to|comes_to|earned [AMOUNT]",
        "earn|earns|earned|earning|gain|gains|gained|profit_of <filler>* [LUMP]",
        "<interest> earned|paid|accrued? on <the>? certain? sum|principal|amount|loan|deposit"
        "|investment ... is|was|be|amounts_to|amounted_to [LUMP]",
        "<interest> earned|paid|accrued? on LUMP ... is|was|be|amounts_to|amounted_to [LUMP]",
        "i = [LUMP]",
    ),
    rule(
        "a goal to reach",
        Role.GOAL,
        "<reach> <filler>|least|over|more_than|fund|corpus|goal|target|be* [LUMP]",
        f"{_FUTURE} <person>? have|get|receive|be_worth|be|cost|need|make_it|be_paid|be_at <filler>* [LUMP]",
        "want|wants|wanna|like|need|needs <person>|to* have|be <filler>* [LUMP]",
        "until|till|til <person>|ive|im|there|its? have|has|got|at|is? [LUMP]",
        "[LUMP] <payment>|loan|note|debt|bill|obligation? <is>|that|which|to|must|will* due|payable|receivable|needed|required",
        "[LUMP] <is>|that|which|to|must|will* be received|paid|repaid|needed|available",
        "sold|sell|sells|selling|redeemed|redeemable ~2 for|at [LUMP] !in",
        "LUMP ~3 to|into|→ [LUMP]",
        "<fall>|<grow>|rose|grew|went|gone ~2 to [LUMP]",
        "leave|leaving|keep|keeping [LUMP] at_the_end|left|behind",
        "[LUMP] left at_the_end",
        "a = [LUMP]",
    ),
]

RULES = [
    rule("the first of two", Role.START, "[LUMP] ~3 to|into|→ LUMP", "from [LUMP] ... to LUMP"),
    rule(
        "a down payment",
        Role.DOWN,
        "<down> ~2 [LUMP]",
        "put|puts|putting|pay|pays|paid down [LUMP]",
        "[LUMP] as|for <the>? <down>",
    ),
    rule(
        "a wage",
        Role.INCOME,
        "<wage> <of>|<filler>* [REGULAR]",
        "salary <of>|<filler>* [AMOUNT]",
        "[AMOUNT] FREQUENCY? salary",
    ),
    rule(
        "borrowed",
        Role.BORROWED,
        "<borrow> <filler>|for|<is>* [LUMP]",
        "[LUMP] DURATION? ~2 loan|mortgage|note|debt",
        f"[LUMP] {_PASSIVE} borrowed|financed",
        "[LUMP] on|in|of ~2 credit_card|card|debt",
    ),
    rule(
        "added",
        Role.ADDED,
        "<add> <filler>|with|by* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} added|more",
    ),
    rule(
        "taken out",
        Role.TAKEN_OUT,
        "<take> <filler>|out|<of>|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} withdrawn|taken_out|drawn|withdrawal|withdrawals|out|spending|swp|drawdown",
    ),
    rule(
        "held",
        Role.START,
        "<have> <filler>|already|saved|got|currently|savings* [LUMP]",
        "[LUMP] saved|already|in_savings|in_the_bank|to_start|to_begin|once|to_invest|invested_already",
        "open|opens|opened|start|starts|started ~5 with <filler>* [LUMP]",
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
        "<put> <filler>|<of>|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} <put>|going_in|left",
    ),
    rule(
        "wanted",
        Role.WANTED,
        "<want> <filler>|to|<receive>|fund|corpus* [AMOUNT]",
        "to|→|for [LUMP] in|by|after|within|$",
        "how_long|years|time|months to|till|until|til [LUMP]",
    ),
    rule(
        "paid",
        Role.PAID,
        "<pay>|payment|repayment|instalment|installment <filler>|<of>|FREQUENCY* [AMOUNT]",
        "[AMOUNT] FREQUENCY? ~1 payment|repayment",
    ),
    rule(
        "received",
        Role.RECEIVED,
        "<receive> <filler>|<of>|FREQUENCY* [AMOUNT]",
        f"[AMOUNT] FREQUENCY? {_PASSIVE} <receive>",
    ),
    rule(
        "today's",
        Role.NOW,
        "[LUMP] <now>",
        "<now> <pause>|<person>|<is>|its|worth|valued|at|costs|sells|for|has|have* [LUMP]",
        "current ~1 <of>* [LUMP]",
    ),
    rule(
        "a price",
        Role.PRICE,
        "<price> <filler>|<of>|for* [AMOUNT]",
        "bought|buy|buys|purchased|purchases ~5 for|at [LUMP]",
        "[LUMP] <price>",
    ),
]
