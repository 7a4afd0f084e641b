"""Words that stop an answer, unless a rule or the request accounts for them."""

CLASSES = {
    "twist": """<negation>, <sharing>, <irregular>, <loan_twist>, <comparing>, <foreign>, perpetuity, perpetual/ly, forever, indefinitely, bonus/es, penalty, commission, coupon/s, residual, discount/s, tip, vat, gst, markup, gradient, payback, deflation, cap/ped, tier/s/ed, inclusive, ordinary interest, bankers, reinvest/s/ed/ing, employer match, company match, matches, matched, matching, exchange rate, net of, gross, few, several, so on, etc, ratio, times, squared, fraction, thirds, fifths, <versus>, CARET, *, <, >, ±, ÷, %, +, short, salvage, century, decade, dividends, dividend yield, dividend of, couple of, couple years, couple months, years off, months off, year off, time off""",
    "negation": """not, never, without, except/ing, excluding, unless, dont, doesnt, didnt, wont,
        cant, isnt, neither, nor, rather, otherwise, minus""",
    "sharing": """split/s, divide/s/d, shared, each, both, respectively, combined, too, part,
        partly, portion, twins, between, rest, remainder, jointly, apiece""",
    "irregular": """defer/s/red/ral, delay/s/ed, skip/s/ped/ping, pause/s/d/ing, miss/es/ed/ing,
        stop/s/ped/ping, break, gap, alternate/s, alternating, leap, variable, varies, vary/ing,
        floating, random/ly, sometimes, occasionally, whenever, irregular/ly, so often,
        now and then, biennial/ly, hourly, hour/s, weekday/s, weekend/s, whichever, whatever,
        depending, ago, early, earlier, sooner, extra, additional, another, payment holiday/s,
        seasonal/ly, in summer, in winter, in the summer, in the winter""",
    "loan_twist": """outstanding, trade, tradein, balloon, moratorium, pmi, escrow, points, add on,
        arm, already paid, still owe/s/d/ing, still due, still left, still to, grace period,
        insurance and, and insurance, piti, prime, libor, sofr, euribor, cdi, selic, repo,
        base rate, base plus, refinanced, offset, chit, bid""",
    "comparing": "difference, differ/s, more, less, fewer, than, higher, lower, or, above, below",
    "foreign": """mensal, mensais, mensual/es, mensuel/le, mensile, monatlich, mes, mês, monat,
        mois, mahina, mahine, semanal, diario, trimestral, semestral, bimestral, jährlich,
        simples""",
    # These are accounted for by a plan in phases, or by a regular flow.
    "sequence": """switch/es/ed, later, further, again, step up, changes, changed, changing,
        change to""",
    "regular": "regularly, periodically, annuity, recurring, sip",
    # With one of these and no question, the message reports something.
    "news": """fell, rose, went, jumped, surged, soared, plunged, crashed, dropped, hiked, raised,
        cut/s, announced, says, said, reported, record, highest, lowest, worst, best, biggest,
        wiping, wiped, gained, lost, shares, breaking, yesterday, climbed, grew, increased, join,
        click, dm, channel, promo, congrats, got a, paid off my, paid off our, finally,
        just paid""",
}
