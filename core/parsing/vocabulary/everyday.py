"""Words that no rule needs, but that are no strangers either."""

from core.parsing.vocabulary import phrases

# Three of these make a message a sentence, in which unknown words may only tell a story.
SENTENCE_WORDS = frozenset(
    phrases("""i, im, ive, id, ill, we, you, he, she, they, it, me, my, our, your, his, her, their,
        its, the, a, an, is, are, was, were, be, will, would, if, and, that, this, into, in, on,
        with, for, do, does, can, how, what, whats, of, so, to""")
)
# A gap in a pattern does not reach across these.
CLAUSE_WORDS = frozenset(
    phrases("""how, what, whats, when, if, and, but, then, by, while, or, vs, versus, so, plus,
        find, calculate, determine, because, although""")
)
# A question ends where one of these starts its conditions.
CONDITIONS = frozenset(
    phrases("if, when, given, assuming, assume, provided, suppose, since, because, which, whose, ;")
)
_CHAT = """hi, hey, hello, yo, hiya, ok, okay, pls, plz, please, thanks, thx, ty, cheers, bro, bruh,
    mate, dude, sir, bhai, ji, yaar, lol, lmao, haha, hmm, um, uh, erm, well, right, quick, q,
    question, bot, help, kindly, tell, show, know, wondering, curious, check, see, suppose,
    assume/s/d/ing, let/s, imagine, guess, reckon, think/ing, expect/s/ed/ing, plan/s/ned/ning,
    go/es/ing, gonna, do/ing, keep/s/ing, leave/s/ing, left, sit/s/ting, stay/s/ing, forget, ride,
    run/s/ning, there, here, thats, theres, itll, at, as, by, over, within, during, after, since,
    all, any, because, very, really, basically, actually, straight, long, where, who, which, yes,
    yeah, w, now, today, currently, also, too, just, then, has, have, got, throughout, fresh, post,
    final, instead, till, until, plus, more, paying, put, adding, principal"""
_ACCOUNTS = """account/s, acct, savings, saver, bank, fund/s, index, mutual, mf, etf/s, portfolio,
    brokerage, market, stock, bond, equity, isa, junior, lisa, sipp, ira, roth, hsa, hysa, cd/s,
    gic, tfsa, rrsp, resp, fd, ppf, nps, epf, nsc, elss, super, superannuation, crypto, staking,
    vanguard, fidelity, nifty, sensex, ftse, nasdaq, msci, world, cdb, high, yield, term, fixed,
    deposit, plan, scheme, policy, trust, piggy, jar, mattress, rollover, pot, corpus, money, cash,
    amount, sum, balance, value, pension, investment, refund, inheritance, settlement, windfall,
    gift, share, unit, ounce, gram"""
_CALCULATING = """earn/s/ed/ing, grow/s/ing, returning, yielding, rendering, racking, accruing,
    appreciating, gaining, generating, fetching, negative, making, projection, project/ed, forecast,
    result, answer, calculator, calculation, horizon, period, frequency, frequencies, untouched,
    invested, current, future, end, tenor, length, old, age, time, years, yrs, months, safe, good,
    nice, type, mode, loan, start, cf, flow/s, year, from, cost/s, received, duration, quote/s/d,
    staked, compound/ed/ing, interest, rate, total"""
# Money may go to these, or come from them.
_PURPOSES = """kid/s, son, daughter, baby, child, children, grandma, granddad, grandpa, mum, mom,
    dad, parents, retirement, retire/s/d/ing, college, uni, university, school, education, wedding,
    vacation, trip, emergency, rainy, bike, phone, laptop, boat, van, business, kitchen, machine,
    coffee, personal, auto, student, free, giving, offer/s/ed/ing"""

# Beside a figure, these say nothing of what it is for.
NEUTRAL = SENTENCE_WORDS | frozenset(phrases(",".join((_CHAT, _ACCOUNTS, _CALCULATING))))
WORDS = NEUTRAL | frozenset(phrases(_PURPOSES))
