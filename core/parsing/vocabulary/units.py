"""Numbers in words, and the units that numbers take."""

from decimal import Decimal
from fractions import Fraction

from core.parsing.vocabulary import phrases, table
from core.rates import Frequency

_SMALL = """zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve,
    thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen"""
_TENS = "twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety"
_ORDINALS = """first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh,
    twelfth, thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth"""

NUMBER_WORDS = {word: n for n, word in enumerate(phrases(_SMALL))}
NUMBER_WORDS |= {word: 10 * n for n, word in enumerate(phrases(_TENS), start=2)} | {"fourty": 40}
ORDINALS = {word: n for n, word in enumerate(phrases(_ORDINALS), start=1)}
ORDINALS |= {word[:-1] + "ieth": 10 * n for n, word in enumerate(phrases(_TENS), start=2)}
ORDINAL_ENDINGS = frozenset(["st", "nd", "rd", "th"])

FRACTIONS = table(
    {
        Fraction(1, 2): "half, a half, one half",
        Fraction(1, 4): "quarter, a quarter, one quarter, one fourth",
        Fraction(3, 4): "three quarter/s, three fourth/s",
        Fraction(1, 3): "a third, one third",
        Fraction(2, 3): "two third/s",
    }
)
SCALES = table(
    {
        12: "dozen",
        100: "hundred",
        10**3: "k, thousand/s, grand, thou, large",
        10**5: "lakh/s, lac/s, l",
        10**6: "m, mm, mn, mln, mio, mil, mill, million/s",
        10**7: "cr, crore/s",
        10**9: "b, bn, bil, billion/s",
        10**12: "tn, trillion/s",
    }
)
MULTIPLES = table(
    {
        "2": "double/s/d/ing, twice, twofold",
        "3": "triple/s/d/ing, treble/s/d, thrice, threefold",
        "4": "quadruple/s/d/ing, fourfold",
        "5": "quintuple/s/d, fivefold",
        "10": "tenfold",
        "0.5": "halve/s/d/ing, half",
    }
)
NAMED_SUMS = table({5: "fiver", 10: "tenner", 10**6: "millionaire", 10**7: "crorepati"})
_MONTHS = """january, february, march, april, may, june, july, august, september, october, november,
    december"""
MONTHS = {name[:cut]: n for n, name in enumerate(phrases(_MONTHS), start=1) for cut in (3, 4, 9)}
TIMES = table({1: "once", 2: "twice", 3: "thrice"})

PERCENT_SIZES = table(
    {
        Decimal(1): "%, percent/s, per cent, pc, pct, perc, pcpa, % percent, percentage",
        Decimal("0.01"): "bp/s, basis point/s",
    }
)
PERCENT_WORDS = frozenset(phrase for phrase in PERCENT_SIZES if " " not in phrase)

UNITS = table(
    {
        Fraction(100): "century, centuries",
        Fraction(10): "decade/s",
        Fraction(1): "y, ys, yr/s, year/s",
        Fraction(1, 2): "half year/s",
        Fraction(1, 4): "quarter/s, qtr/s",
        Fraction(1, 12): "mo/s, mon/s, mth/s, mnth/s, month/s",
        Fraction(1, 26): "fortnight/s",
        Fraction(1, 52): "w, wk/s, week/s",
        Fraction(1, 365): "d, day/s",
    }
)
PER_WORDS = frozenset(["a", "per", "each", "every", "/", "p"])
PERIODS = table(
    {
        Fraction(1): "y, yr, year, annum, anum, years end",
        Fraction(1, 2): "half year, semester, semiannual period",
        Fraction(1, 4): "q, qtr, quarter",
        Fraction(1, 12): "m, mo, mon, mth, mnth, month, mensem, months end",
        Fraction(1, 24): "half month",
        Fraction(1, 26): "fortnight",
        Fraction(1, 52): "w, wk, week",
        Fraction(1, 365): "d, day",
    }
)
PER_ABBREVIATIONS = table(
    {
        Frequency.YEARLY: "pa, p / a, p a, peryear, perannum, year on year, year over year, yoy",
        Frequency.MONTHLY: "pm, pcm, p / m, p / mo, permonth, everymonth, amonth",
        Frequency.WEEKLY: "pw, p / w",
        Frequency.DAILY: "everyday",
    }
)
FREQUENCIES = table(
    {
        Frequency.YEARLY: "yearly, annual/ly, yrly",
        Frequency.HALF_YEARLY: """semiannual/ly, semi annual/ly, half yearly, halfyearly,
            biannual/ly, bi annual/ly, semi yearly, twice yearly, twice annually, six monthly,
            6 monthly""",
        Frequency.QUARTERLY: "quarterly, qtrly, qtly",
        Frequency.MONTHLY: "monthly, mthly, mnthly",
        Frequency.TWICE_MONTHLY: "semimonthly, semi monthly, twice monthly",
        Frequency.BIWEEKLY: "biweekly, bi weekly, fortnightly",
        Frequency.WEEKLY: "weekly, wkly",
        Frequency.DAILY: "daily",
    }
)

WORDS = frozenset(
    (
        *NUMBER_WORDS,
        *ORDINALS,
        *ORDINAL_ENDINGS,
        *FRACTIONS,
        *SCALES,
        *MULTIPLES,
        *NAMED_SUMS,
        *MONTHS,
        *TIMES,
        *PERCENT_SIZES,
        *UNITS,
        *PER_WORDS,
        *PERIODS,
        *PER_ABBREVIATIONS,
        *FREQUENCIES,
    )
)
