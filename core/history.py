"""What US assets compounded at, computed from Aswath Damodaran's annual series (NYU Stern)."""

from decimal import Decimal
from enum import Enum
from typing import NamedTuple

FIRST_YEAR = 1928
LAST_YEAR = 2025
INFLATION = Decimal("3.04")


class Asset(Enum):
    STOCKS = "stocks"  # S&P 500 with dividends
    BONDS = "bonds"  # 10-year Treasury
    BILLS = "bills"  # 3-month Treasury
    GOLD = "gold"
    REAL_ESTATE = "real estate"  # house prices, no rent


class Record(NamedTuple):
    """Percents a year. Returns are geometric means; volatility is that of log returns."""

    compound: Decimal
    real: Decimal
    volatility: Decimal
    worst: Decimal
    worst_year: int


def _record(compound: str, real: str, volatility: str, worst: str, year: int) -> Record:
    return Record(Decimal(compound), Decimal(real), Decimal(volatility), Decimal(worst), year)


RECORDS = {
    Asset.STOCKS: _record("10.02", "6.78", "18.9", "-43.8", 1931),
    Asset.BONDS: _record("4.53", "1.45", "7.4", "-17.8", 2022),
    Asset.BILLS: _record("3.37", "0.33", "2.9", "0.0", 2014),
    Asset.GOLD: _record("5.61", "2.50", "17.6", "-32.6", 1981),
    Asset.REAL_ESTATE: _record("4.20", "1.13", "5.9", "-12.0", 2008),
}
