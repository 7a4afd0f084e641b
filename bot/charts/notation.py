"""Short numbers, such as 80k, 1.2M and 5L."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LEAST_PLAIN_POWER = -5


@dataclass(frozen=True)
class Notation:
    scales: tuple[tuple[int, str], ...]  # powers of ten, ascending from 0, with their suffixes
    prefix: str = ""
    decimal_mark: str = "."

    def short(self, value: float | Decimal, digits: int = 3) -> str:
        size = Context(prec=digits, rounding=ROUND_HALF_UP).abs(Decimal(value))
        if not size:
            return "0"
        power = size.adjusted()
        if _LEAST_PLAIN_POWER <= power < self.scales[-1][0] + 3:
            power, suffix = max(scale for scale in self.scales if scale[0] <= max(power, 0))
        else:
            suffix = "×10" + str(power).translate(_RAISED)
        number = f"{size.scaleb(-power).normalize():f}".replace(".", self.decimal_mark)
        return f"{'−' if value < 0 else ''}{self.prefix}{number}{suffix}"
