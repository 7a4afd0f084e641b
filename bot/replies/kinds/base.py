"""What each kind of result must be able to say."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from decimal import Decimal
from typing import Generic, TypeVar

from bot.replies.formulas.algebra import Working
from bot.replies.grid import Table
from bot.replies.style import Style
from core.money import cent_places, decimal_of, rounded
from core.plans import Plan
from core.rates import Frequency, Rate
from core.results import Projection, Result

R = TypeVar("R", bound=Result)
Details = dict[str, str | list[str] | None]  # None: does not apply
Payment = tuple[str, Frequency, bool]  # a plural noun, its rhythm, and whether it is in advance

_FINE_PLACES = 6


class Wording(ABC, Generic[R]):
    """All text is plain: markup and limits are the layout's business."""

    value_is_money = True

    def __init__(self, result: R, style: Style) -> None:
        self.result = result
        self.style = style

    @abstractmethod
    def headline(self) -> str:
        """The figure that was asked for."""

    @abstractmethod
    def question(self) -> list[str]:
        """The request, in full."""

    @abstractmethod
    def parts(self) -> list[str]:
        """What the figure is made of or, with no figure, the reason."""

    @abstractmethod
    def table(self) -> Table | None:
        """None where there is no figure to lay out."""

    @abstractmethod
    def formula(self, working: Working) -> None:
        """Adds the steps; none where there is no figure to work out."""

    @abstractmethod
    def details(self) -> Details:
        """Further figures, for JSON."""

    def summary(self) -> Table | None:
        """A table small enough for the answer itself."""
        return None

    def notes(self) -> list[str]:
        """Caveats that go with the figure in every view."""
        return []

    def rates(self) -> Sequence[Rate]:
        """The rates whose compounding or source may need a note."""
        return ()

    def payments(self) -> Sequence[Payment]:
        """The regular payments whose rhythm or timing may need a note."""
        return ()

    def json_value(self) -> str | None:
        return (self.cents if self.value_is_money else fine)(self.result.value)

    def cents(self, amount: Decimal | None) -> str | None:
        places = cent_places(self.result.request.currency)
        return None if amount is None else f"{rounded(amount, places):f}"

    def projection_details(self, run: Projection | None) -> Details:
        if run is None:
            return {}
        return {
            "total": self.cents(run.total),
            "fv_start": self.cents(run.fv_start),
            "fv_deposits": self.cents(run.fv_deposits),
            "deposited": self.cents(run.deposited),
            "withdrawn": self.cents(run.withdrawn or None),
            "interest": self.cents(run.interest),
            "effective_rate": fine(run.effective_rate),
            "real": self.cents(run.real),
            "tax": self.cents(run.end_tax or None),
            "runs_out_years": None if run.runs_out is None else fine(decimal_of(run.runs_out)),
        }


def fine(figure: Decimal | None) -> str | None:
    """Years, percents and factors, for JSON."""
    return None if figure is None else f"{rounded(figure, _FINE_PLACES):f}"


def plan_rates(*plans: Plan) -> list[Rate]:
    return [phase.rate for plan in plans for phase in plan.phases]


def plan_payments(*plans: Plan, outflows: str = "withdrawals") -> list[Payment]:
    return [
        ("deposits" if flow.amount > 0 else outflows, flow.rhythm, plan.begin)
        for plan in plans
        for flow in plan.flows
        if flow.amount
    ]
