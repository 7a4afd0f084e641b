"""Currencies by sign, code and name. An empty code is money of no one country."""

from core.money import COINS
from core.parsing.vocabulary import phrases, table

_CODES = """usd, eur, gbp, jpy, inr, rub, brl, chf, cad, aud, nzd, sgd, hkd, cny, krw, zar, ngn,
    mxn, sek, nok, dkk, pln, czk, huf, ron, bgn, uah, try, ils, aed, sar, qar, kwd, bhd, omr, jod,
    egp, kes, ghs, ugx, tzs, etb, mad, pkr, bdt, lkr, npr, idr, myr, php, thb, vnd, twd, ars, clp,
    cop, pen, kzt, uzs, gel, isk, rsd, byn, azn, tnd, dzd, xof, xaf"""

COIN_WORDS = {coin.lower(): coin for coin in COINS} | table(
    {"BTC": "₿, bitcoin/s", "ETH": "ether, ethereum"}
)
CURRENCIES = (
    {code: code.upper() for code in phrases(_CODES)}
    | COIN_WORDS
    | table(
        {
            "USD": "$, us $, dollar/s, us dollar/s, buck/s, usdt, usdc",
            "EUR": "€, euro/s",
            "GBP": "£, pound/s, quid, sterling, pounds sterling",
            "JPY": "¥, yen, 円",
            "INR": "₹, ₨, rs, re, rupee/s",
            "RUB": "₽, ruble/s, rouble/s",
            "BRL": "r $, reais",
            "CHF": "franc/s, swiss franc/s",
            "CAD": "c $, ca $, cad $, canadian dollar/s",
            "AUD": "a $, au $, aud $, australian dollar/s",
            "NZD": "nz $",
            "SGD": "s $",
            "HKD": "hk $",
            "CNY": "yuan, rmb",
            "KRW": "₩",
            "ZAR": "r, rand/s",
            "NGN": "₦, naira",
            "PLN": "zł, zl, zloty/s",
            "UAH": "₴, hryvnia/s",
            "TRY": "₺, lira",
            "ILS": "₪, shekel/s",
            "AED": "dirham/s",
            "KES": "ksh",
            "BDT": "৳, taka",
            "IDR": "rp, rupiah",
            "MYR": "rm, ringgit",
            "PHP": "₱",
            "THB": "฿, baht",
            "VND": "₫",
            "": "peso/s, kr, kronor, kroner, shilling/s",
        }
    )
)
# Also everyday words or letters: currencies only with a capital, or when touching the number.
CAPITALS_ONLY = frozenset(phrases("try, mad, pen, cop, gel, ton, sol, ada, ron, r, re"))
DOLLARS = frozenset(["USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN", "ARS", "CLP", "COP"])
