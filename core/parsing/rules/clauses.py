"""Questions that name no figure, told by the other words of their clause."""

from core.parsing.pieces import Ask
from core.parsing.rules.asks import IS, WHAT
from core.parsing.rules.rule import Rule, rule

_NO_NOUN = "<the>|each|last|first|final|on|term|fixed|AMOUNT<!"


def _by_cue(name: str, ask: Ask, *cues: str, unless: str | None = None) -> Rule:
    """A word of the question that no amount or rate has claimed."""
    return rule(name, ask, *(f"{WHAT} .. {cue}" for cue in cues), unless=unless, fresh=True)


RULES = [
    rule(
        "some other figure",
        Ask.OTHER,
        "[<how_much>] more|less|extra|<tax>|<fee>|<fall> !must|should|do|FREQUENCY",
        f"{WHAT} {IS} <dress>* [<fall>|<tax>|<fee>|difference|increase|change|saving|savings]"
        " !plan|account|worth|<balance>",
    ),
    _by_cue(
        "what was put in, in all",
        Ask.OTHER,
        "[<put>|<save>] in_total|altogether|in_all",
        "have [<put>|contributed]",
        "[<fall>]",
    ),
    _by_cue("the rate", Ask.RATE, "[<rate>]", unless="PERCENT"),
    rule("a yearly return", Ask.RATE, f"{WHAT} .. ANNUAL [<rate>]", unless="PERCENT"),
    _by_cue("the effective rate", Ask.EFFECTIVE_RATE, "[<effective>]"),
    _by_cue("an amount, or its interest", Ask.OTHER, "<the> <generic> .. in|as|of<! [interest]"),
    _by_cue(
        "the interest",
        Ask.INTEREST,
        "[<interest>|earn|earned|gain|gains|profit] !formula",
        "is|from|as just|only|pure? [growth|returns|return|compounding]",
    ),
    rule("the growth", Ask.INTEREST, "by [[<how_much>]] .. [<grow>|<grew>]"),
    rule("some other change", Ask.OTHER, "by [<how_much>]"),
    _by_cue("in today's money", Ask.REAL, "[<real>]"),
    rule(
        "what must go in", Ask.INPUT, f"{WHAT} money? must|should|do ~3 [deposit|saved] FREQUENCY"
    ),
    rule("what there must be", Ask.INPUT, f"{WHAT} money? [must|should] ~2 have|be_in|hold !to"),
    _by_cue(
        "what will have been saved",
        Ask.BALANCE,
        "have|be|has <person>? [saved]",
        "[adds_up|add_up]",
    ),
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
        "[fair_price|fair_market_value|fair_value|old_price|face_value]",
        "[up_front|upfront|purchase_price]",
    ),
    _by_cue("what can be borrowed", Ask.BORROWABLE, "[borrow|borrowed|finance]", "[afford] !to"),
    _by_cue("what can be taken at the end", Ask.BALANCE, "[<take>] ~3 at_the_end|after !of"),
    _by_cue("what can be taken", Ask.WITHDRAWAL, "[<take>] !on", unless="<borrow>"),
    _by_cue(
        "what goes in",
        Ask.INPUT,
        f"{_NO_NOUN} [<put>|<save>|donated|add|adding|need|needed|required] !total|all|interest",
    ),
    rule("what is required", Ask.INPUT, f"{WHAT} <generic> is? [required|needed|necessary]"),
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
        "[what_sum|what_amount|which_sum] of_money? will|would <providing>|fund|finance|buy|pay",
        "[what_sum|what_amount|which_sum|which_amount] of_money? will|would?"
        " <reach>|have|be_worth|yield|produce|earn|give"
        " <filler>|<goal>* LUMP",
    ),
    _by_cue("what can be borrowed", Ask.BORROWABLE, "[loan|mortgage]", unless="LUMP"),
    rule("worth at a later time", Ask.BALANCE, f"{WHAT} .. [worth|value] in|after? DURATION"),
    rule(
        "the price of a stream",
        Ask.START,
        f"{WHAT} {IS} <dress>|purchase* [price]",
        when="annuity|bond|bill|note|strip",
    ),
    rule(
        "worth today",
        Ask.TODAY,
        f"{WHAT} .. from|AMOUNT|spent|paid<! [<now>|current] !LUMP",
        fresh=True,
    ),
    rule("the size of each", Ask.PAYMENT, f"{WHAT} .. [each] one|UNKNOWN|$", unless="REGULAR"),
    rule(
        "what it comes to",
        Ask.BALANCE,
        f"{WHAT} .. [<future>|<reach>|grow|grows|end_up|<remaining>|have|has|get|receive|keep]",
        f"{WHAT} .. [after|at_the_end|by_then|then|at_retirement|at_maturity|in_the_account]",
        "[whatll|whatd|how_rich|where|wheres]",
        "<reach> [what]",
    ),
    rule(
        "how much",
        Ask.MONEY,
        f"{WHAT} {IS} <dress>|<person>* [<generic>|debt]",
        f"[<what>] {IS} <dress>|<person>* QUANTITY",
        f"[<what>] {IS} <person>|that|this|there? QUERY|$|<pause>|in|at|by|if|for|when|with|over",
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
        "^ [which] PLAIN <will>",
        "[<what>|how|why|which_one|prepare|construct]",
        "^|so|and [which_is]",
        "^ [who|write|explain|describe|sketch|graph|plot|prove|derive|verify] <the>|<will>|why",
        "^|<pause> [should] i",
        fresh=True,
    ),
]
