"""Questions with no question word: commands, and figures that are named but not given."""

from core.parsing.pieces import Ask
from core.parsing.rules.asks import FIGURES, by_name
from core.parsing.rules.rule import Rule, rule

_OTHERS = "pv|fv|pmt|time|rate|<asking>|QUERY"


def _named(*asks: Ask) -> list[Rule]:
    return [rule("a figure not given", ask, FIGURES[ask], fresh=True) for ask in asks]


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

RULES = [
    *_named(Ask.NPV, Ask.IRR),
    *by_name(
        "a figure and a question mark",
        "{} amount|value|earned|needed|required|FREQUENCY|pls|please|:|=* QUERY",
        "{} amount|FREQUENCY* needed|required",
        fresh=True,
    ),
    rule(
        "a loan's payment and a question mark",
        Ask.PAYMENT,
        "^|<pause> FREQUENCY [<instalment>|<instalments>|cost] QUERY|LAST",
        "the FREQUENCY [<instalment>|<instalments>] QUERY|LAST",
        when="<loan>",
    ),
    rule("a payment on a sum", Ask.PAYMENT, "[<instalment>|<instalments>] on|for <the>? LUMP"),
    rule("a rate and a question mark", Ask.RATE, "[<rate>] QUERY", unless="PERCENT|<asset>"),
    *by_name(
        "a blank to fill in",
        "^ the|<owner> <dress>* {} ... <is> :|UNDERSCORE|QUERY|.* LAST",
        fresh=True,
    ),
    rule(
        "a blank to fill in",
        Ask.START,
        "^ the|its [sum|purchase_price] ~3 <is> :|UNDERSCORE|QUERY|.* LAST",
    ),
    rule("the profit", Ask.INTEREST, "FIRST [profit|gain] on"),
    rule("the size of a SIP", Ask.INPUT, "[sip] amount|for|needed|required"),
    rule("a sum to discount", Ask.START, "^ [discount] LUMP"),
    rule("the sum that is needed", Ask.INPUT, "[<generic>] needed|required", fresh=True),
    rule("years until", Ask.TIME, "[years|yrs|months|time] <until>|for|before", fresh=True),
    rule("worth today", Ask.TODAY, "[worth|value|price] <now>", fresh=True),
    rule(
        "a present value",
        Ask.START,
        "[pv|present_value|present_worth|todays_value] !GIVEN|of",
        "[pv|present_value|todays_value|discounted_value] of !<owner>",
        "[<present>] equivalent|value|today|now",
    ),
    rule(
        "a future value",
        Ask.BALANCE,
        "[fv|future_value] of",
        "[<balance>] after|in|at|on",
        "^ [value|total|worth|salary] after|in DURATION",
    ),
    rule(
        "interest on",
        Ask.INTEREST,
        "[<interest>|profit|gain] earned|paid|only|on|for|of|after|over|in|cost",
        "total [interest]",
        "FIRST simple|compound? [interest] !rate",
        fresh=True,
    ),
    rule("a command", Ask.REAL, "FIRST [real] !estate", fresh=True),
    rule(
        "a command", Ask.REAL, "[real] QUANTITY|$", when="TERSE", unless="TWO_PERCENTS", fresh=True
    ),
    rule("a command", Ask.COMPARISON, "[<compare>]", fresh=True),
    rule("a command", Ask.HISTORY, "[<history>]", fresh=True),
    rule(
        "a command",
        Ask.TIME,
        "one|first|full|part|long|this|that|same<! [time|nper|lasts] !:|=|-|value|deposit|DURATION",
        fresh=True,
    ),
    rule("a command", Ask.RATE, "FIRST [rate]", fresh=True),
    rule("a yearly rate not given", Ask.RATE, "ANNUAL [<rate>] !GIVEN|:", unless="PERCENT|<asset>"),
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
