"""What US assets have returned."""

from bot.replies.formulas.algebra import UNIT, Working, percent
from bot.replies.grid import Table
from bot.replies.kinds.base import Details, Wording, fine
from bot.replies.vocabulary import ASSETS, PAST_RETURNS, sentence
from core.history import FIRST_YEAR, INFLATION, LAST_YEAR, RECORDS
from core.results import HistoryResult


class PastReturns(Wording[HistoryResult]):
    def headline(self) -> str:
        return f"What US assets returned, {FIRST_YEAR}–{LAST_YEAR}"

    def question(self) -> list[str]:
        return ["Compound returns a year, before fees and tax"]

    def summary(self) -> Table:
        number = self.style.number
        rows = [
            [sentence(asset.value), f"{number(record.compound)}%", f"{number(record.real)}%"]
            for asset, record in RECORDS.items()
        ]
        rows.append(["Inflation", f"{number(INFLATION)}%", ""])
        return Table("Returns", ("", "Return", "Real"), lambda _: rows, 2, in_money=False)

    def parts(self) -> list[str]:
        return [
            "“Real” is after inflation.",
            *(f"{sentence(asset.value)}: {meaning}" for asset, meaning in ASSETS.items()),
            "",
            "A name works as a rate: fv 10k stocks 30y",
        ]

    def notes(self) -> list[str]:
        return [PAST_RETURNS]

    def table(self) -> Table:
        number = self.style.number
        rows = [
            [sentence(asset.value), number(r.compound), number(r.real), number(r.volatility, 1)]
            for asset, r in RECORDS.items()
        ]
        notes = ["Real is after inflation; Vol. is volatility. The worst years:"] + [
            f"{sentence(asset.value)}: {self.style.percent(r.worst)} in {r.worst_year}"
            for asset, r in RECORDS.items()
        ]
        header = ("", "Return", "Real", "Vol.")
        return Table("In percent a year", header, lambda _: rows, 2, notes, in_money=False)

    def formula(self, working: Working) -> None:
        prices = UNIT + percent(INFLATION, "inflation")
        for asset, record in RECORDS.items():
            real = (UNIT + percent(record.compound, "r")) / prices - 1
            working.let(
                "real", f"{sentence(asset.value)} after inflation, in percent", real * 100, 2
            )
        working.say("These start from rounded returns, so a last digit may differ from the table.")

    def details(self) -> Details:
        return {
            "assets": [asset.value for asset in RECORDS],
            "values": [fine(record.compound) or "" for record in RECORDS.values()],
            "real_values": [fine(record.real) or "" for record in RECORDS.values()],
            "inflation": fine(INFLATION),
        }
