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
_OTHERS = "pv|fv|pmt|time|rate|<asking>|QUERY"

# In order: "interest rate" is a rate, and "loan payment" a payment.
_FIGURES = {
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
    Ask.PAYMENT: f"{_LENT}|principal_and_interest|starting|first|FREQUENCY* [<instalment>|<instalments>] !GIVEN",
    Ask.INPUT: "starting|first|FREQUENCY* <owner>|the<! [<deposit>] !GIVEN|worth|account|balance",
}


def _by_name(name: str, *shapes: str, fresh: bool = False) -> list[Rule]:
    return [
        rule(name, ask, *(shape.format(noun) for shape in shapes), fresh=fresh)
        for ask, noun in _FIGURES.items()
    ]


def _by_cue(name: str, ask: Ask, *cues: str, unless: str | None = None) -> Rule:
    """A word of the question that no amount or rate has claimed."""
    return rule(name, ask, *(f"{_WHAT} .. {cue}" for cue in cues), unless=unless, fresh=True)


def _named(*asks: Ask) -> list[Rule]:
    return [rule("a figure not given", ask, _FIGURES[ask], fresh=True) for ask in asks]


def _letter(ask: Ask, letters: str) -> Rule:
    return rule(
        "a formula's letter",
        ask,
        f"[[<find>]] [{letters}] !PLAIN|AMOUNT|FREQUENCY|DURATION|PERCENT",
    )


# The same words are labels in "pv=10000 fv=20000", and beside another question.
COMMANDS = [
    rule("fv", Ask.BALANCE, "FIRST [fv|future_value] !=|:|of", unless="present_value"),
    rule("pv", Ask.START, "FIRST [pv|present_value] !=|:|of", unless="fv|future_value"),
    rule("pmt", Ask.PAYMENT, "FIRST [pmt] !=|:|of", unless="fv"),
    *(
        rule(word, ask, f"[{word}] !=|of", unless=_OTHERS.replace(f"{word}|", ""))
        for word, ask in (("fv", Ask.BALANCE), ("pv", Ask.START), ("pmt", Ask.PAYMENT))
    ),
    rule("shown", Ask.INTEREST, "[show] interest"),
    rule("shown", Ask.REPAID, "[show] total"),
    rule("shown", Ask.REAL, "[show] real"),
    rule("shown", Ask.PRICE, "[show] price"),
]

# Before amounts look for their cues, so that "the final value of 500" makes 500 no goal.
BY_NAME = [
    rule(
        "a second figure",
        Ask.OTHER,
        "<asking> !<will>|<person> .. <figure> ~2 and|& also? <dress>* [<figure>] !payment",
        "<asking> .. and|& also? <dress>* [<figure>] earned|paid|charged|due? $|on|after|if|when",
    ),
    rule(
        "two question words for one question",
        Role.SPENT,
        "[<find>] COMMA? in|at|after|for|by|to? <asking>",
        "of|than|with|on|from [what] <person>",
        "[where] !<will>|<person>",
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
    *_by_name("a figure by name", f"{_WHAT} {_IS} <dress>* {{}}"),
    *_by_name("what a figure will be", f"{_WHAT} <will> <dress>* {{}} ~4 be !worth"),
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
    _by_cue("what was put in, in all", Ask.OTHER, "have [<put>|contributed]", "[<fall>]"),
    _by_cue("the rate", Ask.RATE, "[<rate>]", unless="PERCENT"),
    rule("a yearly return", Ask.RATE, f"{_WHAT} .. ANNUAL [<rate>]", unless="PERCENT"),
    _by_cue("the effective rate", Ask.EFFECTIVE_RATE, "[<effective>]"),
    _by_cue("an amount, or its interest", Ask.OTHER, "<the> <generic> .. in|as|of<! [interest]"),
    _by_cue("the interest", Ask.INTEREST, "[<interest>|earn|earned|gain|profit]"),
    rule("the growth", Ask.INTEREST, "by [[<how_much>]] .. [increase|grow|appreciate|rise]"),
    _by_cue("in today's money", Ask.REAL, "[<real>]"),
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
        "[up_front|upfront|purchase_price]",
    ),
    _by_cue("what can be borrowed", Ask.BORROWABLE, "[borrow|borrowed|finance]", "[afford] !to"),
    _by_cue("what can be taken at the end", Ask.BALANCE, "[<take>] ~3 at_the_end|after"),
    _by_cue("what can be taken", Ask.WITHDRAWAL, "[<take>]"),
    _by_cue(
        "what goes in", Ask.INPUT, f"{_NO_NOUN} [<put>|<save>|add|adding|need|needed|required]"
    ),
    rule("what is required", Ask.INPUT, f"{_WHAT} <generic> is? [required|needed|necessary]"),
    _by_cue(
        "what is paid",
        Ask.REPAID,
        "that|which<! [<pay>|owe|owes|owed|due|settle]",
        "[cost] in total|all",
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
        when="annuity|bond",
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
        f"[<what>] .. worth|FREQUENCY|make|on|at|DURATION",
    ),
    rule(
        "a figure not known",
        Ask.OTHER,
        f"[<what>] is|was|are|s? <the>|total* UNKNOWN !<generic>",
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

# With no question word, a figure that is named and not given is the one asked for.
NAMES = [
    *_named(Ask.NPV, Ask.IRR),
    *_by_name(
        "a figure and a question mark",
        "{} amount|value|earned|needed|required|FREQUENCY|pls|please|:|=* QUERY",
        "{} amount|FREQUENCY* needed|required",
        fresh=True,
    ),
    rule("a payment on a sum", Ask.PAYMENT, "[<instalment>|<instalments>] on|for <the>? LUMP"),
    rule("a rate and a question mark", Ask.RATE, "[<rate>] QUERY", unless="PERCENT|<asset>"),
    *_by_name(
        "a blank to fill in", "^ the <dress>* {} ... <is> :|UNDERSCORE|QUERY|.* LAST", fresh=True
    ),
    rule("a blank to fill in", Ask.START, "^ the [sum] ~3 <is> :|UNDERSCORE|QUERY|.* LAST"),
    rule("a sum to discount", Ask.START, "^ [discount] LUMP"),
    rule("the sum that is needed", Ask.INPUT, "[<generic>] needed|required", fresh=True),
    rule("years until", Ask.TIME, "[years|yrs|months|time] <until>|for|before", fresh=True),
    rule("worth today", Ask.TODAY, "[worth|value|price] <now>", fresh=True),
    rule(
        "a present value",
        Ask.START,
        "[pv|present_value|present_worth|todays_value] !GIVEN",
        "[pv|present_value|todays_value] of",
        "[<present>] equivalent|value|today|now",
    ),
    rule("a future value", Ask.BALANCE, "[fv|future_value] of", "[<balance>] after|in|at|on"),
    rule(
        "interest on",
        Ask.INTEREST,
        "[<interest>] earned|paid|only|on|for|of|after|over|in|cost",
        "total [interest]",
        "FIRST simple|compound? [interest]",
        fresh=True,
    ),
    rule("a command", Ask.REAL, "FIRST [real] !estate", fresh=True),
    rule(
        "a command", Ask.REAL, "[real] QUANTITY|$", when="TERSE", unless="TWO_PERCENTS", fresh=True
    ),
    rule("a command", Ask.COMPARISON, "[<compare>]", fresh=True),
    rule("a command", Ask.HISTORY, "[<history>]", fresh=True),
    rule("a command", Ask.TIME, "one<! [time|nper|lasts] !:|=|value|DURATION", fresh=True),
    rule("a command", Ask.RATE, "FIRST [rate]", fresh=True),
    rule("a rate not given", Ask.RATE, "[<rate>]", fresh=True, unless="PERCENT|<asset>"),
    rule(
        "a yearly rate",
        Ask.EFFECTIVE_RATE,
        "YEARLY [rate|yield]",
        unless="AMOUNT|DURATION|MULTIPLE",
    ),
    *_named(Ask.FACTOR, Ask.RISK, Ask.EFFECTIVE_RATE, Ask.REPAID),
    rule("a final figure", Ask.BALANCE, "<the><! [<balance>] !account|GIVEN", fresh=True),
    rule(
        "a last question not understood",
        Ask.OTHER,
        "<pause>|^ PLAIN* [UNKNOWN] QUERY LAST",
        when="COMMA|.|BREAK",
    ),
]
