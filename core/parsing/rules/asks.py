"""Which figure is asked for. Each question word must be understood, and all must agree.

The question word is the linked piece, so the first rule that explains it uses it up.
"""

from core.parsing.pieces import Ask, Role
from core.parsing.rules.rule import Rule, rule

_WHAT = "[[<what>]]"
_IS = "<is>|s|did|does?"
_UNITS = "years|yrs|months|weeks|days|quarters|decades|periods|<payments>"
_LENT = "loan|mortgage|car|house"
_NO_NOUN = "<the>|each|last|first|final|on|term|fixed<!"

# In order: "interest rate" is a rate, and "loan payment" a payment.
FIGURES = {
    Ask.NPV: "[<npv>]",
    Ask.IRR: "[<irr>]",
    Ask.FACTOR: "[<factor>]",
    Ask.REAL: "[<real>]",
    Ask.RISK: "[<risk>] !free",
    Ask.EFFECTIVE_RATE: "[<effective>]",
    Ask.TIME: "MULTIPLE? [<time>] !deposit|value",
    Ask.RATE: "simple|compound|<inflation>|<interest>|depreciation* [<rate>] !GIVEN",
    Ask.INTEREST: "simple|compound? [interest|interests|int|profit|gain|gains|earnings|finance_charge]",
    Ask.REPAID: "[<total_paid>]",
    Ask.BALANCE: "[<balance>]",
    Ask.START: "[<present>] !FREQUENCY|and_interest|&",
    Ask.WITHDRAWAL: "[<income>] !GIVEN|worth|fund|pot",
    Ask.PAYMENT: f"{_LENT}|principal_and_interest|starting|first|FREQUENCY* down<! [<instalment>|<instalments>] !GIVEN|price",
    Ask.INPUT: "starting|first|FREQUENCY* <owner>|the<! [<deposit>] !GIVEN|worth|account|balance",
}


def by_name(name: str, *shapes: str, fresh: bool = False) -> list[Rule]:
    return [
        rule(name, ask, *(shape.format(noun) for shape in shapes), fresh=fresh)
        for ask, noun in FIGURES.items()
    ]


def _by_cue(name: str, ask: Ask, *cues: str, unless: str | None = None) -> Rule:
    """A word of the question that no amount or rate has claimed."""
    return rule(name, ask, *(f"{_WHAT} .. {cue}" for cue in cues), unless=unless, fresh=True)


def _letter(ask: Ask, letters: str) -> Rule:
    return rule(
        "a formula's letter",
        ask,
        f"[[<find>]] [{letters}] !PLAIN|AMOUNT|FREQUENCY|DURATION|PERCENT",
    )


# Before amounts look for their cues, so that "the final value of 500" makes 500 no goal.
BY_NAME = [
    rule(
        "a second figure",
        Ask.OTHER,
        "<asking> !<future>|<person> .. <figure> ~2 and|& also? <dress>* [<figure>] !payment|=|is",
        "<asking> .. and|& also? <dress>* [<figure>] earned|paid|charged|due? $|on|after|if|when",
    ),
    rule(
        "two question words for one question",
        Role.SPENT,
        "[<find>] COMMA? in|at|after|for|by|to? <asking>",
        "of|than|with|on|from [what] <person>",
        "[where] !<will>|<person>",
        "[estimate|predict|determine] that",
    ),
    rule(
        "how long",
        Ask.TIME,
        "[how_fast] ... MULTIPLE",
        "[<how_long>]",
        f"[how_many] more|full|whole|complete|FREQUENCY? {_UNITS}",
        "[when] <will>|QUERY|$",
        "[what|which] age|year",
    ),
    rule(
        "a comparison",
        Ask.COMPARISON,
        "[which|whats|what] ~3 better|best|more|wins|higher",
        when="<versus>|or",
    ),
    _letter(Ask.BALANCE, "a|s|f"),
    _letter(Ask.START, "p"),
    _letter(Ask.TIME, "t|n"),
    _letter(Ask.INTEREST, "i"),
    rule("an unknown rate", Ask.RATE, f"{_WHAT} the|value|of* [x|r]"),
    rule(
        "the share that is interest",
        Ask.INTEREST,
        "[[<how_much>]] of ~8 is|be|was|from|as|in|represents [<interest>|growth|profit]",
    ),
    rule(
        "what a fee or tax costs",
        Ask.OTHER,
        "[<what>] .. <fee>|<tax> ~2 cost|costs|costing|eat|take|reduce",
        "[cost|impact|effect] of .. <fee>|<tax>",
    ),
    rule(
        "what will grow to a sum",
        Ask.START,
        "[<how_much>|what] up_front|upfront|now|today|amount? becomes|grows_to|grows_into|gives|yields LUMP",
    ),
    rule(
        "the amount of an annuity",
        Ask.BALANCE,
        f"{_WHAT} {_IS} the [amount] of <the>? ordinary|DURATION? annuity",
    ),
    rule("a difference", Ask.OTHER, "and by [<how_much>]", "<what> ~2 nominal [and] effective"),
    rule("a share of something else", Ask.OTHER, "[<how_much>] of <the>|each|it !loan|mortgage"),
    rule(
        "interest, for the rate",
        Ask.RATE,
        "[[what]] [interest] would|will|do|does|is_needed",
        unless="PERCENT",
    ),
    rule(
        "a sum to come",
        Ask.BALANCE,
        f"{_WHAT} <dress>* [<present>] will|would ~2 owe|have|receive|get|repay|pay_back|be_due|be_owed !to",
    ),
    rule(
        "the cost of a loan",
        Ask.INTEREST,
        f"{_WHAT} <is>|does|it|the* [cost] of|to borrow|borrowing|credit|financing",
    ),
    rule("the sum that earns", Ask.START, "on [what] sum|principal|amount"),
    rule(
        "an equivalent yearly rate",
        Ask.EFFECTIVE_RATE,
        f"{_WHAT} {_IS} <dress>* YEARLY compounded|equivalent|simple? [rate|yield]",
        when="PERCENT",
        unless="AMOUNT|DURATION",
    ),
    rule(
        "the rate paid in effect",
        Ask.EFFECTIVE_RATE,
        f"{_WHAT} rate ~3 [effectively|really|actually]",
        unless="AMOUNT",
    ),
    *by_name("a figure by name", f"{_WHAT} {_IS} <dress>* {{}}"),
    *by_name("what a figure will be", f"{_WHAT} <will> <dress>* {{}} ~4 be !worth"),
    rule("a loan's payment", Ask.PAYMENT, f"{_WHAT} {_IS} the FREQUENCY [on|for]"),
    rule(
        "an effective rate, in passing",
        Ask.EFFECTIVE_RATE,
        f"{_WHAT} ~3 COMMA? the? [<effective>] !AMOUNT|PERCENT",
        unless="AMOUNT",
    ),
    rule("the length of a loan", Ask.TIME, f"{_WHAT} {_IS} <dress>* [length] of"),
    rule(
        "the size of a loan",
        Ask.BORROWABLE,
        f"{_WHAT} {_IS} <dress>* [loan|mortgage|bond] amount|size|can|<person>|$",
        unless="LUMP",
    ),
    rule(
        "a SIP's size",
        Ask.INPUT,
        f"{_WHAT} <will>|be|<the>* [sip] !GIVEN|worth|be_worth|grow|become",
    ),
    rule(
        "the size of a past loan", Ask.BORROWABLE, "[how_large|how_big|how_much] was the loan|debt"
    ),
    rule("a deposit's size", Ask.INPUT, f"{_WHAT} {_IS} <dress>* [deposit] !GIVEN|worth|<will>"),
    rule("only the interest", Ask.INTEREST, "just|only the? [interest]"),
]

BY_CUE = [
    rule(
        "some other figure",
        Ask.OTHER,
        "[<how_much>] more|less|extra|<tax>|<fee>|<fall> !must|should|do|FREQUENCY",
        f"{_WHAT} {_IS} <dress>* [<fall>|<tax>|<fee>|difference|increase|change|saving|savings]",
    ),
    _by_cue(
        "what was put in, in all",
        Ask.OTHER,
        "[<put>|<save>] in_total|altogether|in_all",
        "have [<put>|contributed]",
        "[<fall>]",
    ),
    _by_cue("the rate", Ask.RATE, "[<rate>]", unless="PERCENT"),
    rule("a yearly return", Ask.RATE, f"{_WHAT} .. ANNUAL [<rate>]", unless="PERCENT"),
    _by_cue("the effective rate", Ask.EFFECTIVE_RATE, "[<effective>]"),
    _by_cue("an amount, or its interest", Ask.OTHER, "<the> <generic> .. in|as|of<! [interest]"),
    _by_cue("the interest", Ask.INTEREST, "[<interest>|earn|earned|gain|profit]"),
    rule("the growth", Ask.INTEREST, "by [[<how_much>]] .. [increase|grow|appreciate|rise]"),
    _by_cue("in today's money", Ask.REAL, "[<real>]"),
    rule(
        "what must go in", Ask.INPUT, f"{_WHAT} money? must|should|do ~3 [deposit|saved] FREQUENCY"
    ),
    _by_cue("what will have been saved", Ask.BALANCE, "have|be|has [saved]", "[adds_up|add_up]"),
    _by_cue(
        "what to pay today",
        Ask.START,
        "[<pay>|spend|accept|sell|offer] ~4 <now>",
        "should|willing ~3 [<pay>|sell] for",
        "[originally|initially|at_the_start|at_the_beginning|to_begin_with|start_with|on_hand] !of",
        "[cost|value|worth|price] when? new|bought|purchased",
        "[<pay>] for <the> annuity|bond",
        "should <the> annuity|bond [cost]",
        "did ~2 [pay] for",
        "[fair_price|old_price|face_value]",
        "[up_front|upfront|purchase_price]",
    ),
    _by_cue("what can be borrowed", Ask.BORROWABLE, "[borrow|borrowed|finance]", "[afford] !to"),
    _by_cue("what can be taken at the end", Ask.BALANCE, "[<take>] ~3 at_the_end|after"),
    _by_cue("what can be taken", Ask.WITHDRAWAL, "[<take>]"),
    _by_cue(
        "what goes in",
        Ask.INPUT,
        f"{_NO_NOUN} [<put>|<save>|donated|add|adding|need|needed|required]",
    ),
    rule("what is required", Ask.INPUT, f"{_WHAT} <generic> is? [required|needed|necessary]"),
    _by_cue(
        "what is paid",
        Ask.REPAID,
        "that|which<! [<pay>|owe|owes|owed|due|settle]",
        "[cost] in total|all",
        "loan|mortgage [cost]",
    ),
    rule(
        "the sum that will grow",
        Ask.START,
        "[what_sum|what_amount|which_sum|which_amount] of_money? will|would? <reach>|have|be_worth|yield|produce|earn|give"
        " <filler>|<goal>* LUMP",
    ),
    _by_cue("what can be borrowed", Ask.BORROWABLE, "[loan|mortgage]", unless="LUMP"),
    rule("worth at a later time", Ask.BALANCE, f"{_WHAT} .. [worth|value] in|after? DURATION"),
    rule(
        "the price of a stream",
        Ask.START,
        f"{_WHAT} {_IS} <dress>|purchase* [price]",
        when="annuity|bond|bill|note|strip",
    ),
    rule(
        "worth today",
        Ask.TODAY,
        f"{_WHAT} .. from|AMOUNT|spent|paid<! [<now>|current] !LUMP",
        fresh=True,
    ),
    rule("the size of each", Ask.PAYMENT, f"{_WHAT} .. [each] one|UNKNOWN|$", unless="REGULAR"),
    rule(
        "what it comes to",
        Ask.BALANCE,
        f"{_WHAT} .. [<future>|<reach>|grow|grows|end_up|<remaining>|have|has|get|receive|keep]",
        f"{_WHAT} .. [after|at_the_end|by_then|then|at_retirement|at_maturity|in_the_account]",
        "[whatll|whatd|how_rich|where|wheres]",
        "<reach> [what]",
    ),
    rule(
        "how much",
        Ask.MONEY,
        f"{_WHAT} {_IS} <dress>|<person>* [<generic>|debt]",
        f"[<what>] {_IS} <dress>|<person>* QUANTITY",
        f"[<what>] {_IS} <person>|that|this|there? QUERY|$|<pause>|in|at|by|if|for|when|with|over",
        "[<what>] .. worth|FREQUENCY|make|on|at|DURATION",
    ),
    rule(
        "a figure not known",
        Ask.OTHER,
        "[<what>] is|was|are|s? <the>|total* UNKNOWN !<generic>",
        unless="each",
    ),
    rule("how much, in other words", Ask.MONEY, "[<what>] <will>|<person>|comes|goes"),
    rule(
        "a question not understood",
        Ask.OTHER,
        "[<what>|how|who|why|which_is|which_one|prepare|construct]",
        "^|<pause> [should] i",
        fresh=True,
    ),
]
