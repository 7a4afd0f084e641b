"""Questions that name their figure. Each question word must be understood, and all must agree.

The question word is the linked piece, so the first rule that explains it uses it up.
"""

from core.parsing.pieces import Ask, Role
from core.parsing.rules.rule import Rule, rule

WHAT = "[[<what>]]"
IS = "<is>|s|did|does?"
_UNITS = "year|years|yrs|months|weeks|days|quarters|decades|periods|<payments>"
_LENT = "loan|mortgage|car|house"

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
    Ask.INTEREST: "and<! simple|compound? [interest|interests|int|profit|gain|gains|earnings"
    "|finance_charge] !formula",
    Ask.REPAID: "[<total_paid>]",
    Ask.BALANCE: "[<balance>]",
    Ask.START: "[<present>] !FREQUENCY|and_interest|&",
    Ask.WITHDRAWAL: "[<income>] !GIVEN|worth|fund|pot",
    Ask.PAYMENT: f"{_LENT}|principal_and_interest|starting|first|FREQUENCY* down<!"
    " [<instalment>|<instalments>] !GIVEN|price",
    Ask.INPUT: "starting|first|FREQUENCY* <owner>|the<! [<deposit>] !GIVEN|worth|account|balance",
}


def by_name(name: str, *shapes: str, fresh: bool = False) -> list[Rule]:
    return [
        rule(name, ask, *(shape.format(noun) for shape in shapes), fresh=fresh)
        for ask, noun in FIGURES.items()
    ]


def _letter(ask: Ask, letters: str) -> Rule:
    return rule(
        "a formula's letter",
        ask,
        f"[[<what>]] is? [{letters}] !PLAIN|AMOUNT|FREQUENCY|DURATION|PERCENT",
        f"[[solve]] ... for [{letters}] $",
        f"[[<find>]] [{letters}] in years",
        f"[{letters}] = QUERY|UNDERSCORE",
    )


# Before amounts look for their cues, so that "the final value of 500" makes 500 no goal.
RULES = [
    rule(
        "a second figure",
        Ask.OTHER,
        "<asking> .. <figure> and the ~1 [<figure>] for|on|of|after|in|at",
        "QUERY <asking> .. [total|altogether]",
        "also [<find>]",
        "<asking> .. and [<what>] <dress>|<effective>* <figure>",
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
    rule("how many percent", Ask.RATE, "[how_many] percent|%"),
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
    _letter(Ask.RATE, "r"),
    rule(
        "a rate to convert",
        Ask.EFFECTIVE_RATE,
        "convert|express|change ... to|as|into <the>? ANNUAL? [<effective>]",
        unless="AMOUNT",
    ),
    rule("an unknown rate", Ask.RATE, f"{WHAT} the|value|of* [x|r]"),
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
        "[<how_much>|what] up_front|upfront|now|today|amount?"
        " becomes|grows_to|grows_into|gives|yields LUMP",
    ),
    rule(
        "the amount of an annuity",
        Ask.BALANCE,
        f"{WHAT} {IS} the [amount|sum] of <the>? ordinary|DURATION? annuity",
    ),
    rule(
        "a difference",
        Ask.OTHER,
        "and by [<how_much>]",
        "<what> ~2 nominal [and] effective",
    ),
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
        f"{WHAT} <dress>* [<present>] will|would ~2 owe|have|receive|get|repay|pay_back|be_due"
        "|be_owed|pay_off !to|a",
    ),
    rule(
        "the cost of a loan",
        Ask.INTEREST,
        f"{WHAT} <is>|the|total* cost of [interest]",
        f"{WHAT} <is>|does|it|the* [cost] of|to borrow|borrowing|credit|financing",
    ),
    rule(
        "the sum that earns",
        Ask.START,
        "on [what] sum|principal|amount",
        "[what] sum|amount of_money? COMMA? if? invested|lent|deposited !FREQUENCY|at_the",
    ),
    rule(
        "an equivalent yearly rate",
        Ask.EFFECTIVE_RATE,
        f"{WHAT} {IS} <dress>* YEARLY compounded|equivalent|simple? [rate|yield]",
        when="PERCENT",
        unless="AMOUNT|DURATION",
    ),
    rule(
        "the rate paid in effect",
        Ask.EFFECTIVE_RATE,
        f"{WHAT} rate ~3 [effectively|really|actually]",
        unless="AMOUNT",
    ),
    *by_name("a figure by name", f"{WHAT} {IS} <dress>* {{}}"),
    *by_name("what a figure will be", f"{WHAT} <will> <dress>* {{}} ~4 be !worth"),
    rule("a loan's payment", Ask.PAYMENT, f"{WHAT} {IS} the FREQUENCY [on|for]"),
    rule(
        "an effective rate, in passing",
        Ask.EFFECTIVE_RATE,
        f"{WHAT} ~3 COMMA? the? [<effective>] !AMOUNT|PERCENT",
        unless="AMOUNT",
    ),
    rule("the length of a loan", Ask.TIME, f"{WHAT} {IS} <dress>* [length] of"),
    rule(
        "the size of a loan",
        Ask.BORROWABLE,
        f"{WHAT} {IS} <dress>|car|home* [loan|mortgage|bond] amount|size|can|<person>|NAME|$",
        unless="LUMP",
    ),
    rule(
        "a SIP's size",
        Ask.INPUT,
        f"{WHAT} <will>|be|<the>* [sip] !GIVEN|worth|be_worth|grow|become",
    ),
    rule(
        "the size of a past loan", Ask.BORROWABLE, "[how_large|how_big|how_much] was the loan|debt"
    ),
    rule("a deposit's size", Ask.INPUT, f"{WHAT} {IS} <dress>* [deposit] !GIVEN|worth|<will>"),
    rule("only the interest", Ask.INTEREST, "just|only the? [interest]"),
]
