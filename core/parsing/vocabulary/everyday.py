"""Words that change nothing, even in a short command."""

from core.parsing.vocabulary import phrases

# Two of these make a message a sentence, in which unknown words only tell a story.
SENTENCE_WORDS = frozenset(
    phrases("""i, im, ive, id, ill, we, you, he, she, they, it, me, my, our, your, his, her, their,
    its, the, a, an, is, are, was, were, be, will, would, if, and, that, this, into, in, on, with, for,
    do, does, can, how, what, whats, of, so, to""")
)
# A gap in a pattern does not reach across these.
CLAUSE_WORDS = frozenset(
    phrases("""how, what, whats, when, if, and, but, then, by, while, or, vs, versus, so, plus, find,
    calculate, determine, because, although""")
)
# A question ends where one of these starts its conditions.
CONDITIONS = frozenset(
    phrases("if, when, given, assuming, assume, provided, suppose, since, because, which, whose, ;")
)
EVERYDAY = frozenset(
    phrases("""hi, hey, hello, yo, hiya, ok, okay, pls, plz, please, thanks, thx, ty, cheers, bro, bruh,
    mate, dude, sir, bhai, ji, yaar, lol, lmao, haha, hmm, um, uh, erm, well, right, quick, q, question,
    bot, help, kindly, tell, show, know, wondering, curious, check, see, suppose, assume/s/d/ing, let/s,
    imagine, guess, reckon, think/ing, expect/s/ed/ing, plan/s/ned/ning, go/es/ing, gonna, do/ing, keep/s/ing,
    leave/s/ing, left, sit/s/ting, stay/s/ing, forget, ride, run/s/ning, there, here, thats, theres, itll,
    at, as, by, on, out, over, within, during, from, after, since, all, any, so, but, because, very,
    really, basically, actually, straight, long, away, back, where, who, which, yes, yeah, @, &, kid/s,
    son, daughter, baby, child, children, grandma, granddad, grandpa, mum, mom, dad, parents,
    account/s, acct, savings, saver, bank, fund/s, index, mutual, mf, etf/s, portfolio, brokerage,
    market, stock, bond, equity, isa, lisa, sipp, ira, roth, hsa, hysa, cd/s, gic, tfsa, rrsp, resp, fd,
    ppf, nps, epf, nsc, elss, super, superannuation, retirement, retire/s/d/ing, college, uni, university,
    school, education, wedding, vacation, trip, emergency, rainy, bike, phone, laptop, truck, boat, van,
    land, business, crypto, staking, vanguard, fidelity, nifty, sensex, ftse, nasdaq, msci, world, cdb,
    high, yield, term, fixed, deposit, plan, scheme, policy, trust, piggy, jar, mattress, inheritance,
    windfall, gift, earn/s/ed/ing, pays, paying, offer/s/ed/ing, making, giving, returning, yielding,
    grow/s/ing, projection, project, forecast, result, answer, calculator, calculation, horizon, period,
    frequency, personal, auto, student, gold, untouched, invested, current, future, end, tenor, length,
    frequencies, refund, cf, share, unit, ounce, gram, throughout, fresh, rollover, post, final, kitchen, coffee, land, old, age, time, years, yrs, months, free, safe, good, nice, long term, type, mode""")
)
