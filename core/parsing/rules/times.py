"""Terms, ages, calendar years and the dates of single flows."""

from core.parsing.pieces import Role
from core.parsing.rules.rule import rule

_I_AM = "im|i_am|am|is|hes|shes|were|are|youre|i_m|was|turned|just_turned"
_TERM = "years|yrs|year|y|t|n|time|term|tenure|tenor|duration|period|horizon|number_of_years"
_NEXT = "next|following|subsequent|remaining|last|final|further|additional|another|other"
_SINGLE = "<add>|<take>|<extra>|<windfall>"
_WHEN = "after|in|at_the_end_of|at_end_of"
_MONTH = "<month>|may|mar|apr|jun|jul|sep"
_ENDS = "bought|sold|purchased|starting|ending|started|start|end"
_DAY = "SMALL|ORDINAL"

RULES = [
    rule(
        "a label for years",
        Role.TERM,
        f"{_TERM} (|in|years|)* =|: [NUMBER] !FREQUENCY",
        "years|yrs|n|t|term|tenure|duration|time -? [SMALL] !FREQUENCY|:|to|COMMA|through|and",
    ),
    rule("a label for months", Role.MONTHS, "months|mos )? =|:|-? [COUNTABLE] !FREQUENCY|:"),
    rule(
        "a day", Role.DATE, f"[{_DAY}] of? {_MONTH} COMMA? YEAR", f"{_MONTH} [{_DAY}] COMMA? YEAR"
    ),
    rule("a month", Role.DATE, f"[{_MONTH}] {_DAY}? COMMA? YEAR"),
    rule("the age of a thing", Role.HORIZON, "when it is [DURATION] old"),
    rule(
        "an age at the end",
        Role.END_AGE,
        "stop|stopping|finish|end|ending at [ADULT] !FREQUENCY",
        "<until>|by|at|reach|reaches|turn|turns|turning the? age of? [SMALL|DURATION]",
        f"<until>|by|when|by_the_time|once ~3 {_I_AM}|turn|turns [SMALL] !FREQUENCY",
        "when|until|till|once <person> reach|reaches|hit|hits [ADULT] !FREQUENCY",
        f"<until>|when|by_the_time ~3 {_I_AM}|turn|turns [DURATION] old",
        "retire|retires|retiring|retirement at|by|age|:|=* [ADULT] !FREQUENCY",
        "[ORDINAL] birthday|bday",
        "at<! end|target|final age :|=? [SMALL]",
    ),
    rule(
        "an age",
        Role.AGE,
        "start|starting|started at [WORKING] !FREQUENCY|UNKNOWN",
        "turning|turned [ADULT] today|tomorrow|soon|this",
        "just|^ turned [ADULT]",
        "[DURATION] old|of_age|/_o",
        "age|aged <of>* [SMALL|DURATION]",
        "[SMALL] yo",
        "im|i_am|hes|shes|youre currently|now|only? [SMALL] !FREQUENCY",
        f"<person>|NAME|who|son|daughter|kid|child|baby {_I_AM} currently|now|only? [SMALL]"
        " !FREQUENCY",
        "NAME COMMA|( [ADULT] COMMA|)",
        "^ [WORKING] m|f|male|female",
        "^ [WORKING] now !+|plus|and|SIGNED",
        "from|between|starting_at|start_at|at [ADULT] <until>|and|-|→|<versus> age|at? ADULT"
        " !FREQUENCY|PERCENT",
    ),
    rule(
        "an age that opens the message",
        Role.AGE,
        "FIRST [ADULT] and|with|now ... .|QUERY? ... at|<until>|by ADULT",
    ),
    rule(
        "an age to go on to",
        Role.END_AGE,
        "until|till|til [ADULT] !FREQUENCY",
        unless="<how_long>|how_many",
    ),
    rule("birth", Role.BIRTH, "[birth|born|newborn|new_baby]", when="ORDINAL|age|SMALL|old"),
    rule(
        "an age, by its preposition",
        Role.END_AGE,
        "<until>|by|at|and|-|→ [ADULT] !FREQUENCY|UNKNOWN|<interest>",
        beside=(Role.AGE, Role.END_AGE, Role.BIRTH),
    ),
    rule(
        "another age to start at",
        Role.AGE,
        "<versus> at? [ADULT] !FREQUENCY|PERCENT|<asset>",
        beside=(Role.AGE,),
    ),
    rule(
        "a calendar year",
        Role.YEAR,
        "in [ODD_YEAR] ANNUAL",
        "its|it_is|now [ODD_YEAR] and|COMMA|now|worth",
        f"{_ENDS} [ODD_YEAR] for|at|ending|$|<pause>",
        f"{_ENDS} [YEAR] for|at AMOUNT",
        f"{_ENDS} ODD_YEAR ... {_ENDS} [YEAR] $|<pause>",
        "put|puts|putting|pay|paid|throw|chuck<! in|since|during the_year? [YEAR] !FREQUENCY",
        "<grow>|<grew>|<fall><! until|till|til|by|through|thru the_year? [YEAR] !FREQUENCY|<reach>",
        f"{_MONTH} {_DAY}? COMMA? [YEAR]",
        "a<! end|start|beginning of [YEAR]",
        "AMOUNT ( [YEAR] )",
        "^ [YEAR] : AMOUNT",
    ),
    rule(
        "calendar years from one to another",
        Role.YEAR,
        "AMOUNT ... [YEAR] <until>|-|→|and YEAR",
        "[YEAR] <until>|-|→|and YEAR ... AMOUNT",
        "YEAR <until>|-|→|and [YEAR] ... AMOUNT",
        "AMOUNT ... YEAR <until>|-|→|and [YEAR]",
        "from [YEAR] <until> now|today",
        "in YEAR ... <until> [YEAR] $|<pause>|at",
        unless="DURATION|<how_long>|time",
    ),
    rule(
        "a year with a rate of its own",
        Role.ONE_YEAR,
        "PERCENT FREQUENCY|<interest>|of_its_value* for|in|during? year [SMALL]",
        "for|in|during|PERCENT|COMMA|and the? [ORDINAL] year|years|$|<pause>|and|ORDINAL",
        "the [next|following|last|final] year",
        when="TWO_PERCENTS",
    ),
    rule("the first year", Role.ONE_YEAR, "for|in|during the? [FIRST_ORDINAL] year"),
    rule("year after year", Role.SUCCESSIVE, "[successive|respectively]", when="TWO_PERCENTS"),
    rule(
        "a single flow in a numbered year",
        None,
        "[AMOUNT] ~5 in|at|on|after|end_of the? year|yr|y [SMALL]",
        "[AMOUNT] ~5 end_of the [ORDINAL] year",
        "in|at|end_of year|yr [[SMALL]] COMMA|:? ~4 [AMOUNT]",
        f"{_SINGLE} <filler>* [AMOUNT] ~2 in the [ORDINAL] year",
        when="DURATION|ORDINAL|SIGNED|<add>|<take>|<npv>|<irr>|<present>|age",
    ),
    rule("a single flow at a time", None, "[SIGNED] at [DURATION]"),
    rule(
        "a single flow after a time",
        None,
        f"{_SINGLE} <filler>* [AMOUNT] ~4 {_WHEN} [DURATION]",
        f"[AMOUNT] more|extra|is_added|is_withdrawn ~3 {_WHEN} [DURATION]",
        f"{_WHEN} [[DURATION]] COMMA? ~3 {_SINGLE} <filler>* [AMOUNT] !FREQUENCY",
        f"AMOUNT now|today ... and|COMMA ~2 [AMOUNT] {_WHEN} [DURATION]",
        "AMOUNT now|today ... and|COMMA [AMOUNT] [DURATION] from now|today",
        when="TWO_DURATIONS",
    ),
    rule(
        "one of several dated flows",
        None,
        f"[AMOUNT] ~3 {_WHEN} [DURATION] ... AMOUNT ~3 {_WHEN} DURATION",
        f"AMOUNT ~3 {_WHEN} DURATION ... [AMOUNT] ~3 {_WHEN} [DURATION]",
        when="<npv>|<irr>|<present>|<now>",
    ),
    rule(
        "a first part",
        Role.FIRST_PART,
        "^ after [DURATION] COMMA? the interest? rate <is>? <moves> to PERCENT",
        "first|initial [DURATION]",
        "first [SMALL] $|<pause>|and",
    ),
    rule(
        "a later part",
        Role.NEXT_PART,
        f"{_NEXT} [DURATION|SMALL]",
        "[DURATION] more|after_that",
        "[MORE]",
        "[SMALL] more $|<pause>|at",
        "<then> ... for [SMALL] $|<pause>",
        when="TWO_DURATIONS|<then>|first|TWO_PERCENTS",
    ),
    rule(
        "a later start",
        Role.DELAY,
        "[DURATION] later|late",
        "wait|waiting|delay|delayed [DURATION]",
        when="<versus>",
    ),
    rule("time past", Role.AGO, "[DURATION] ago|back|earlier"),
    rule(
        "time from the start",
        Role.HORIZON,
        "[ORDINAL] anniversary",
        "[DURATION] total|in_total|in_all|overall",
        "total of [DURATION]",
        "<until> year [SMALL]",
        "[DURATION] after the? initial|first|original? deposit|investment",
        "after|in|within|by|at|end_of the? next? [DURATION] time?",
        "[DURATION] from now|today",
        "[DURATION] hence|away|out|time",
        "at|end_of|in|by year [SMALL]",
        "end_of the [ORDINAL] year",
    ),
    rule(
        "the time asked about",
        Role.HORIZON,
        "<asking> .. for|over<! [DURATION]",
        when="<then>|first",
    ),
    rule("the coming years", Role.TERM, "next|last|past [DURATION]"),
    rule("time gone by", Role.TERM, "[DURATION] later|on", unless="TWO_DURATIONS"),
]
