"""Which figure is asked for. Each question word must be understood, and all must agree."""

from core.parsing.pieces import Ask, Role
from core.parsing.rules.rule import Rule, rule

_UNITS = "years|yrs|months|weeks|days|quarters|decades|periods|<payments>"
_PAYMENT = (
    "payment|payments|repayment|repayments|instalment|instalments|installment|installments|emi|pmt"
)
_DEPOSIT = "deposit|deposits|contribution|contributions|sip|saving|savings|investment|sinking_fund"
_WITHDRAWAL = "withdrawal|withdrawals|income|payout|payouts|drawdown|swp|award|pension|scholarship"
_MONEY = "money|amount|sum|cash|total|exactly|roughly|approx|in_total|deposit|investment"
_EFFECTIVE = "effective|apy|aer|ear|percentage_yield|equivalent_rate|eff"

# What a question may name: "what is the monthly payment", "monthly payment?", "payment on".
_FIGURES = {
    Ask.NPV: "<npv>",
    Ask.IRR: "<irr>",
    Ask.FACTOR: "<factor>",
    Ask.REAL: "<real>",
    Ask.RISK: "<risk>",
    Ask.EFFECTIVE_RATE: _EFFECTIVE,
    Ask.TIME: "<time>",
    Ask.RATE: "rate|return|returns|yield|growth|roi|apr|ror|interest_rate|rate_of_interest|cagr|xirr"
    "|percent|%|annualized|annualised|discount_rate|appreciation|simple_interest_rate|inflation_rate"
    "|compound_interest_rate|simple_rate|depreciation_rate",
    Ask.INTEREST: "<interest>|profit|gain|gains|earnings|finance_charge|cost_of_borrowing",
    Ask.REPAID: "total_paid|total_repaid|total_cost|total_repayment|total_payment|total_amount_paid"
    "|amount_paid|amount_repaid|amount_due|amount_owed|total_payable|amount_payable|total_to_repay"
    "|total_of_payments|total_of_all_payments|amount_repayable|total_repayable|amount_to_be_repaid",
    Ask.BALANCE: "<balance>",
    Ask.START: "<present>",
    Ask.WITHDRAWAL: _WITHDRAWAL,
    Ask.PAYMENT: f"{_PAYMENT}|loan_payment|mortgage_payment|car_payment|house_payment|loan_repayment"
    "|mortgage_payments|loan_payments|mortgage_repayments",
    Ask.INPUT: _DEPOSIT,
    Ask.BORROWABLE: "loan|mortgage|loan_amount",
}


def _for_each_figure(name: str, *shapes: str, fresh: bool = False) -> list[Rule]:
    return [
        rule(name, ask, *(shape.format(nouns) for shape in shapes), fresh=fresh)
        for ask, nouns in _FIGURES.items()
    ]


# The same words are labels in "pv=10000 fv=20000" and beside another question.
COMMANDS = [
    rule("fv", Ask.BALANCE, "FIRST [fv] !=|:|of"),
    rule("fv", Ask.BALANCE, "[fv] !=|of", unless="pv|pmt|time|rate|<what>|how_long|QUERY"),
    rule("pv", Ask.START, "FIRST [pv] !=|:|of", unless="fv"),
    rule("pv", Ask.START, "[pv] !=|of", unless="fv|pmt|time|rate|<what>|how_long|QUERY"),
    rule("pmt", Ask.PAYMENT, "FIRST [pmt] !=|:|of", unless="fv"),
    rule("pmt", Ask.PAYMENT, "[pmt] !=|of", unless="fv|pv|time|rate|<what>|how_long|QUERY"),
]

HEADS = [
    rule("shown", Ask.INTEREST, "[show] interest"),
    rule("shown", Ask.REPAID, "[show] total"),
    rule("shown", Ask.REAL, "[show] real"),
    rule(
        "a question word that asks nothing",
        Role.SPENT,
        "<find>|know|me|see [what|whats|how_much] !<dress>|<figure>|<person>|LUMP",
        "[<find>] out? <what>|how_long|how_many|when",
    ),
    rule(
        "how long",
        Ask.TIME,
        "[how_long|how_soon|how_quickly|how_fast|how_old|howlong]",
        f"[how_many] more|full|whole|complete|FREQUENCY? {_UNITS}",
        "[how_much] time|longer",
        "[when] <will>",
        "[whens]",
        "[what|which] age|year",
        "[when] QUERY|$",
    ),
    rule(
        "a comparison",
        Ask.COMPARISON,
        "[which|whats|what] ~3 better|best|more|wins|higher",
        when="<versus>|or",
    ),
    rule("the value of x", Ask.RATE, "[<what>] <dress>* x|r", when="%"),
    rule("what a named sum comes to", Ask.BALANCE, "[<what>] will|would|is|are|was|does|do <owner>|the|this|that <payment>|<payments>|savings|loan|<present> be_worth|worth|grow|amount_to|have|become|come_to|accumulate|be_after|be_in", f"[<what>] will|would <owner> savings|investment|investments be"),
    *_for_each_figure("a figure by name", "[<what>] <dress>* {}"),
    rule("the value of a payment", Ask.PAYMENT, f"[<what>] <dress>* value of each|the|FREQUENCY|<quality>* {_PAYMENT}|deposit"),
    rule("only the interest", Ask.INTEREST, "just|only the? [interest]"),
    rule(
        "how much is interest",
        Ask.INTEREST,
        "[<how_much>] of ~6 is|be|was|from|as|in <interest>|growth|profit",
        "[<what>] <will> ... earn|earned|gain|make|pay|paid|get|receive|owe|be|accrue in|as|from <interest>",
        "[<how_much>|what] <will> ... earn|earned|gain",
    ),
    rule(
        "how much can be borrowed",
        Ask.BORROWABLE,
        "[<what>] ~7 borrow|borrowed|finance",
        "[<what>] ~6 afford !to",
    ),
    rule(
        "how much can be taken",
        Ask.WITHDRAWAL,
        f"[<what>] {_MONEY}|FREQUENCY* <will> ~5 withdraw|withdrawn|take_out|taken_out|draw|spend|pull|take|pay_myself|live_on",
        f"[<what>] {_MONEY}* <will> ~5 receive|get|pay_out|provide|give_me|pay_me ~5 FREQUENCY",
    ),
    rule(
        "how much goes in",
        Ask.INPUT,
        f"[<what>] {_MONEY}|FREQUENCY* <must> ~5 <put>|<save>|<add>|start_with|donate|donated",
        f"[<what>] {_MONEY}|FREQUENCY* <will>|<person> ~4 <must> ~3 <put>|<save>|<add>|start_with",
        f"[<what>] {_MONEY}|FREQUENCY* to|do_i|do_we|did|was|shall_i ~3 <put>|<save>|<add>|start_with",
        f"[<what>] {_MONEY}|FREQUENCY* COMMA|if? invested|deposited|placed|saved|set_aside|lent",
        f"[<what>] {_MONEY}|FREQUENCY* <will>|<person>? ~3 need|needed|required|necessary",
        f"[<what>] {_MONEY}* must|should ~2 be in|have",
    ),
    rule(
        "how much to pay today",
        Ask.START,
        "[<what>] ~8 pay|paid|sell ~4 <now>",
        "[<what>] price|<dress>* should|would|willing ~5 pay|paid|sell for",
        "[what] sum|amount will|would|amounts|yields|becomes|grows|gives ~2 <reach>|LUMP|earn|yield|produce",
    ),
    rule(
        "how much is paid",
        Ask.REPAID,
        f"[<what>] {_MONEY}* <will> ~5 <pay>|owe|owed|due|return",
        "[<what>] <dress>* amount|total ~4 <pay>|owe|owes|owed|due",
    ),
    rule(
        "worth today",
        Ask.TODAY,
        "[<what>] ... worth|value|be|is|that|equal|equivalent ~2 from<! <now> !LUMP",
        "[<what>] <now>",
        "[<what>] <dress>* current value|worth|price",
    ),
    rule(
        "what it comes to",
        Ask.BALANCE,
        f"[<what>] {_MONEY}|value* will|would|gonna|shall|ill|id|could|might",
        "[whatll|whatd]",
        "[<what>] ... gonna|going_to|will|grow|grows|become|becomes|end_up|come_to|accumulated|left|amount_to|turn_into",
        f"[<what>] {_MONEY}* do|does|did|can|am|<person> ~3 have|get|got|end|keep|receive|cost|expect|looking|walk|make",
        "[<what>] <dress>* amount ~1 on|of|in|after|at",
        "[<how_much>] <is>? in|there",
        "[where] do|will|would|am|does",
    ),
    rule(
        "how much",
        Ask.MONEY,
        "[<what>] <dress>|<person>* amount|value|worth|total|sum|price|cost|result|LUMP|REGULAR|FREQUENCY",
        "[<what>] <is>? <person>|that|this? QUERY|$|<pause>|after|in|at|by|if|for|when|with|over",
        "[<what>] <dress>* ~3 worth",
    ),
    rule(
        "a question not understood",
        Ask.OTHER,
        "[<what>|how_many|who|why|which_is|which_one|should_i|prepare|construct]",
        fresh=True,
    ),
    
    rule(
        "a second figure",
        Ask.OTHER,
        "<what> ... and|& also? <dress>* [<figure>] earned|paid|charged|due? $|QUERY|on|for|after|if|when|she|he|they",
        fresh=True,
    ),
]

# With no question word, a figure that is named and not given is the one asked for.
NAMES = [
    *_for_each_figure("a figure and a question mark", "[{0}] amount|value|earned|needed|required|FREQUENCY|pls|please|:|=* QUERY", "[{0}] amount|needed|required|FREQUENCY* needed|required|is_:", fresh=True),
    rule("present value of", Ask.START, "[present_value|present_worth|pv] of"),
    rule("future value of", Ask.BALANCE, "[future_value|fv] of"),
    rule(
        "years until",
        Ask.TIME,
        "[years|yrs|months|time] to|till|until|til|for|needed|before",
        fresh=True,
    ),
    rule("worth today", Ask.TODAY, "[worth|value] <now>", fresh=True),
    rule(
        "interest on",
        Ask.INTEREST,
        "[<interest>] earned|paid? on|for|of",
        "total|just_the|only_the [interest]",
        "simple [interest]", "FIRST compound [interest]", "[interest_earned|interest_paid]",
        "FIRST [interest]",
        fresh=True,
    ),
    rule("a command", Ask.PAYMENT, "[pmt]", fresh=True),
    rule("a command", Ask.REAL, "FIRST [real] !estate", "[real] LUMP|$", fresh=True),
    rule("a command", Ask.COMPARISON, "[<compare>]", fresh=True),
    rule("a command", Ask.HISTORY, "[<history>]", fresh=True),
    rule("a command", Ask.TIME, "[time|doubling_time|nper|lasts]", fresh=True),
    rule("a command", Ask.START, "[pv|present_value|present_worth|discount]", fresh=True),
    rule(
        "a command",
        Ask.BALANCE,
        "[fv|future_value|maturity|maturity_value|maturity_amount|final_value|final_amount|final_balance|balance_after|value_after|value_in|worth_in]",
        fresh=True,
    ),
    rule("a named figure", Ask.NPV, "[<npv>]", fresh=True),
    rule("a named figure", Ask.IRR, "[<irr>]", fresh=True),
    rule("a named figure", Ask.FACTOR, "by_a<! [<factor>]", fresh=True),
    rule("a named figure", Ask.RISK, "[<risk>] !free", fresh=True),
    rule("a named figure", Ask.EFFECTIVE_RATE, f"[{_EFFECTIVE}]", fresh=True),
    rule("a named figure", Ask.REPAID, f"[{_FIGURES[Ask.REPAID]}]", fresh=True),
    rule(
        "a named figure", Ask.RATE, f"[{_FIGURES[Ask.RATE]}]", fresh=True, unless="PERCENT|<asset>"
    ),
    rule("a command", Ask.RATE, "FIRST [rate]", fresh=True),
]
