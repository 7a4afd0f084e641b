"""The words towards which a slip is corrected, and the real words that must not be."""

from core.parsing.vocabulary import phrases, table

OFTEN_MISTYPED = phrases("""years, months, month, weeks, monthly, yearly, weekly, daily, quarterly,
    quarter, annually, annual, annum, semiannually, biweekly, fortnightly, continuously, continuous,
    compound, compounded, compounding, simple, interest, percent, million, thousand, hundred,
    inflation, deposit, deposits, depositing, withdraw, withdrawal, withdrawals, withdrawing,
    payment, payments, mortgage, invest, invested, investing, investment, principal, beginning,
    return, returns, contribute, contribution, contributions, depreciates, depreciation, effective,
    present, future, double, triple, dollars, rupees, balance, increase, increasing, calculate,
    amount, maturity, annuity, volatility, formula, compare, target, saving, savings, borrow,
    borrowed, retire, decade, adding, every, until, value, worth, reach, after""")

# Too short, or more than one letter off.
SLIPS = table(
    {
        "year": "yaer, yera, yeer, yar",
        "years": "yers, yrars, yearz, yrz",
        "annually": "anualy, annualy",
        "quarterly": "quaterley, quartely, quartly, quatrly",
        "continuously": "continously, continuosly, continiously, continuesly",
        "interest": "intrst, intreset, intrest",
        "mortgage": "morgatge, morgage",
        "percent": "precent",
        "monthly": "monthy",
        "much": "mcuh, muhc, mutch",
        "what": "waht",
        "whats": "wahts",
        "loan": "laon",
        "rate": "rtae, raet",
        "goal": "gaol",
        "week": "wek, weeek",
        "received": "recieved",
        "receive": "recieve",
        "long": "lnog",
    }
)

# English words one letter away from one of those.
REAL_NEIGHBOURS = frozenset(
    phrases("""addling, aiding, alter, amounts, annam, anneal, annuals, annul, apter, aster, avery,
        balanced, balances, barrow, beach, bears, beginnings, billion, borrower, borrows, breach,
        burrow, burrowed, calculated, calculates, caving, collars, compared, compares, compounds,
        contiguous, contributed, contributes, dafter, dairy, daisy, dally, dding, dearly, dears,
        decades, decide, decode, deprecates, deprecation, depreciate, depreciated, dimple, doable,
        doily, dollar, doubled, doubles, doublet, doubly, drily, each, early, ears, eery, emery,
        ever, evert, fears, formulae, formulas, forth, futures, gadding, gaily, gears, geeks,
        gillion, having, hears, hundreds, incest, increased, increases, infest, infested, infesting,
        ingest, ingested, ingesting, interests, invent, invented, inventing, invert, inverted,
        inverting, investments, invests, leach, leeks, meekly, millions, mont, monte, monty, morrow,
        mortgaged, mortgagee, mortgager, mortgages, moth, moths, mount, mouth, mouths, mullion,
        nearly, nears, north, padding, paving, pavings, peach, pearly, pears, peeks, percents,
        pillion, pimple, preach, presents, preset, prevent, principals, quarters, quartet, rafter,
        raving, ravings, react, rears, reeks, rehire, reich, resent, retch, retired, retiree,
        retires, revery, rewire, roach, rupee, salving, sample, sating, sawing, saying, sayings,
        sears, seeks, shaving, shavings, simile, simpler, simplex, simply, slaving, sorrow,
        sorrowed, staving, suture, targets, teach, tears, thousands, trifle, tripe, tripled,
        triples, triplet, triply, trippe, untie, vague, valance, vale, valued, values, valve, very,
        wadding, waving, weakly, wears, weeds, week, weeps, wees, wimple, withdrawn, withdraws,
        withdrew, worthy, wroth, yeahs, year, yearn, yearns, yeats, zillion""")
)
