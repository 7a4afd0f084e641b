"""One sum over time: what 1 grows to, and what inflation leaves of an amount."""

from bot.charts.spec import Area, Ink, Label, Plot
from bot.replies.figures.markings import price_levels
from bot.replies.figures.numbers import Named, floats, labelled, notation
from bot.replies.figures.track import Clock, evenly
from bot.replies.style import Style
from core.money import ONE, ZERO
from core.results import FactorResult, RealValueResult

_FACTOR_DIGITS = 6


def factor(result: FactorResult, style: Style) -> Plot:
    request = result.request
    clock, dates = Clock.of(request.years), evenly(request.years)
    growth = [request.rate.growth(date) for date in dates]
    xs, ys, ones = clock.all(dates), floats(growth), (1.0,) * len(dates)
    short = notation(Style(number_format=style.format))
    zeros, change = (0.0,) * len(xs), short.short(abs(growth[-1] - ONE), _FACTOR_DIGITS)
    areas = (
        Area(Ink.START, xs, zeros, ones, Label("Start", "1")),
        Area(Ink.GAIN, xs, ones, ys, Label("Interest", change)),
    )
    if growth[-1] < ONE:
        areas = (
            Area(Ink.MAIN, xs, zeros, ys, Label("Left", short.short(growth[-1], _FACTOR_DIGITS))),
            Area(Ink.RIVAL, xs, ys, ones, Label("Lost", change)),
        )
    return Plot(areas, clock.unit, short)


def real_value(result: RealValueResult, style: Style) -> Plot:
    request = result.request
    clock, dates = Clock.of(request.years), evenly(request.years)
    xs, whole = clock.all(dates), (float(request.amount),) * len(dates)
    real = tuple(whole[0] / price for price in price_levels(request.inflation, dates))
    zeros, worth = (0.0,) * len(xs), result.value or ZERO
    if worth > request.amount:
        entries: list[Named] = [
            (Area(Ink.MAIN, xs, zeros, whole), "Amount", request.amount),
            (Area(Ink.GAIN, xs, whole, real), "Lower prices", worth - request.amount),
        ]
    else:
        entries = [
            (Area(Ink.MAIN, xs, zeros, real), "Today's money", worth),
            (Area(Ink.RIVAL, xs, real, whole), "Lost to inflation", request.amount - worth),
        ]
    return Plot(labelled(entries, style), clock.unit, notation(style))
