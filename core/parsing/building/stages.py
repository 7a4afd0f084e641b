"""The phases of a plan as they were typed, before anything is carried forward."""

from dataclasses import dataclass

from core.limits import MAX_PHASES, Refusal
from core.parsing.building.rates import TypedRate, take_rate
from core.parsing.building.sheet import Sheet
from core.parsing.outcome import Fault
from core.parsing.phrasing import PER_PERIOD
from core.parsing.pieces import Form, Piece, Role, UnclearError
from core.rates import Frequency


@dataclass(eq=False)
class Stage:
    rate: TypedRate
    flow: Piece | None
    rhythm: Frequency | None
    raised: Piece | None
    stops: bool
    term: Piece | None
    count: Piece | None
    ends: list[Piece]  # an age or a time since the start, at which it ends

    @property
    def flows(self) -> bool:
        return bool(self.flow) and not self.stops

    @property
    def timed(self) -> bool:
        return bool(self.term or self.count or self.ends)


def take_stages(sheet: Sheet, *, terse: bool) -> list[Stage]:
    """Takes all the facts that are left."""
    parts = sheet.split(Role.THEN)
    if len(parts) > MAX_PHASES:
        raise UnclearError(Refusal.TOO_MANY_PHASES)
    stages = [_stage(part) for part in parts]
    *earlier, last = stages
    for stage in earlier:
        if stage.term:  # so an end that was typed with it is that of the whole plan
            last.ends, stage.ends = last.ends + stage.ends, []
    if earlier:
        _share_the_only_rate(earlier, last, terse)
        _check_trailing_flow(earlier, last)
    return stages


def _stage(sheet: Sheet) -> Stage:
    flow, rhythm = sheet.take(Role.FLOW), sheet.take(Role.RHYTHM)
    if flow and rhythm and flow.frequency not in (None, rhythm.frequency):
        raise UnclearError(Fault.UNCLEAR_FREQUENCY, [flow, rhythm])
    told_to_stop = bool(sheet.take_all(Role.STOP))
    stage = Stage(
        rate=take_rate(sheet),
        flow=flow,
        rhythm=(flow and flow.frequency) or (rhythm and rhythm.frequency) or None,
        raised=sheet.take(Role.RAISE),
        stops=not (flow.number or Form.BLANK in flow.form) if flow else told_to_stop,
        term=sheet.take(Role.TERM),
        count=sheet.take(Role.COUNT),
        ends=sheet.take_all(Role.HORIZON, Role.END_AGE),
    )
    sheet.check_empty()
    return stage


def _share_the_only_rate(earlier: list[Stage], last: Stage, terse: bool) -> None:
    """In "500 for 10 years, then 900 for 10, at 7%" the phases differ in their deposits."""
    differs_otherwise = last.flow or last.stops or not terse
    if last.rate.piece and differs_otherwise and not any(stage.rate.piece for stage in earlier):
        earlier[0].rate, last.rate = last.rate, TypedRate(None, None, effective=False)


def _check_trailing_flow(earlier: list[Stage], last: Stage) -> None:
    """A deposit typed only at the very end may have been meant for every phase."""
    flow, rate, term = last.flow, last.rate.piece, last.term
    if not (flow and rate and term) or any(stage.flow for stage in earlier):
        return
    if flow.span > max(rate.span, term.span):
        typed = f"{flow.signed:+f}{PER_PERIOD[last.rhythm] if last.rhythm else ''}"
        removed = [(piece.span, "") for piece in (flow, flow.link) if piece]
        places = ((earlier[0].term or rate).span, min(rate.span, term.span))
        options = [[*removed, (place, typed + " {}")] for place in places]
        raise UnclearError(Fault.UNCLEAR_SCOPE, [flow], options)
