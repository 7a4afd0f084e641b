"""A plan from its facts. What a phase does not restate carries forward, never backward."""

from fractions import Fraction

from core.limits import MAX_YEARS
from core.money import ZERO
from core.parsing.building.sheet import Sheet, given_twice, require_given
from core.parsing.building.stages import Stage, take_stages
from core.parsing.meaning.facts import Facts
from core.parsing.outcome import Assumption, Fault
from core.parsing.pieces import Piece, Role, UnclearError
from core.plans import Flow, Phase, Plan, Single
from core.rates import Compounding, Frequency


def take_timing(sheet: Sheet) -> Piece | None:
    timings = sheet.take_all(Role.BEGIN, Role.END)
    if len({timing.role for timing in timings}) > 1:
        raise given_twice(timings)
    return timings[0] if timings else None


class Draft:
    """A plan's facts, sorted, with the unknown still to be put in."""

    def __init__(self, sheet: Sheet, facts: Facts) -> None:
        self.facts = facts
        self.start = sheet.take(Role.START)
        self.goal = sheet.number(Role.GOAL)
        self.singles = sorted(sheet.take_all(Role.SINGLE), key=lambda single: single.years)
        self.age = sheet.take(Role.AGE)
        self.inflation = sheet.number(Role.INFLATION)
        self.fee = sheet.number(Role.FEE)
        self.tax = sheet.number(Role.TAX)
        self.tax_at_end = bool(sheet.take_all(Role.TAX_AT_END) and self.tax)
        real = [] if self.goal is None else sheet.take_all(Role.REAL_GOAL, Role.REAL)
        self.goal_is_real = bool(real)
        self.timing = take_timing(sheet)
        self.stages = take_stages(sheet, terse=facts.terse)

    @property
    def has_money(self) -> bool:
        return bool(self.start or self.singles or any(stage.flows for stage in self.stages))

    @property
    def has_rate(self) -> bool:
        return self.stages[0].rate.known

    @property
    def has_term(self) -> bool:
        ages = any(end.role is Role.END_AGE for stage in self.stages for end in stage.ends)
        counts = self.age or self.stages[-1].term or not ages
        return bool(counts) and all(stage.timed for stage in self.stages)

    @property
    def first_rhythm(self) -> Frequency | None:
        return next((self._rhythm(stage) for stage in self.stages if stage.flows), None)

    def plan(self, *, open_ended: bool = False, compounding: Compounding | None = None) -> Plan:
        """`compounding` is for where none is stated."""
        phases = self._phases(open_ended, compounding or self.first_rhythm or Frequency.YEARLY)
        age = self.age.years if self.age else None
        return Plan(
            start=self.start.signed if self.start else ZERO,
            phases=phases,
            singles=tuple(Single(year=each.years, amount=each.signed) for each in self.singles),
            begin=self._pays_in_advance(any(phase.flow for phase in phases)),
            inflation=self.inflation,
            fee=self.fee or ZERO,
            tax=self.tax or ZERO,
            tax_at_end=self.tax_at_end,
            goal=self.goal,
            goal_is_real=self.goal_is_real,
            age=int(age) if age is not None and age.denominator == 1 else None,
        )

    def _pays_in_advance(self, flowing: bool) -> bool:
        if self.timing is None:
            self.facts.assumed |= {Assumption.TIMING} if flowing else set()
            return flowing and "sip" in self.facts.words
        begin = self.timing.role is Role.BEGIN
        # In a sentence, "at the start of the year" may only date the one deposit.
        if begin and not flowing and self.facts.terse:
            raise UnclearError(Fault.DOES_NOT_APPLY, [self.timing], [[(self.timing.span, "")]])
        return begin and flowing

    def _phases(self, open_ended: bool, compounding: Compounding) -> tuple[Phase, ...]:
        first = self.stages[0].rate
        if not (first.compounding or first.effective or (first.piece and first.piece.asset)):
            self.facts.assumed.add(Assumption.COMPOUNDING)
        phases: list[Phase] = []
        for stage in self.stages:
            before = phases[-1] if phases else None
            compounding = stage.rate.compounding or compounding
            rate = stage.rate.rate(compounding)
            if before and not stage.rate.piece:
                rate = before.rate.but(compounding=compounding)
            flow = self._flow(stage, before.flow if before else None)
            continues = bool(flow) and stage.flow is None
            if continues and before and rate == before.rate and not self.facts.terse:
                # Nothing changes, so the sentence may mean that the deposits stop.
                raise UnclearError(Fault.UNCLEAR_SCOPE, filter(None, [stage.term]))
            elapsed = sum((phase.years for phase in phases), Fraction(0))
            lengths = self._lengths(stage, flow, elapsed)
            if open_ended and stage is self.stages[-1]:
                Sheet(lengths).check_empty()
                years = MAX_YEARS - elapsed
            else:
                years = the_one_length(lengths)
            phases.append(Phase(years=years, rate=rate, flow=flow, flow_continues=continues))
        return tuple(phases)

    def _flow(self, stage: Stage, before: Flow | None) -> Flow | None:
        if stage.flow is None or stage.stops:
            if stage.raised:
                reason = Fault.UNCLEAR_SCOPE if before else Fault.DOES_NOT_APPLY
                raise UnclearError(reason, [stage.raised], [[(stage.raised.span, "")]])
            return None if stage.stops else before
        if stage.rhythm is None:
            self.facts.assumed.add(Assumption.RHYTHM)
        carried = before.raise_percent if before else ZERO
        return Flow(
            amount=stage.flow.signed,
            rhythm=self._rhythm(stage),
            raise_percent=stage.raised.signed if stage.raised else carried,
        )

    def _rhythm(self, stage: Stage) -> Frequency:
        """Its own or an earlier flow's; else a stated compounding short of daily; else monthly."""
        so_far = self.stages[self.stages.index(stage) :: -1]
        if rhythm := next((each.rhythm for each in so_far if each.flow and each.rhythm), None):
            return rhythm
        stated = next((each.rate.compounding for each in so_far if each.rate.compounding), None)
        if isinstance(stated, Frequency) and stated is not Frequency.DAILY and not self.facts.debt:
            return stated
        return Frequency.MONTHLY

    def _lengths(self, stage: Stage, flow: Flow | None, elapsed: Fraction) -> dict[Piece, Fraction]:
        """The phase's length, by each piece that gives it."""
        lengths = {stage.term: stage.term.years} if stage.term else {}
        if stage.count:
            if flow is None:
                raise UnclearError(Fault.UNUSED_NUMBER, [stage.count])
            lengths[stage.count] = Fraction(stage.count.number) / flow.rhythm.value
        for end in stage.ends:
            lengths[end] = end.years - elapsed
            if end.role is Role.END_AGE:
                if self.age is None:
                    raise UnclearError(Fault.UNUSED_NUMBER, [end], [[(end.span, "")]])
                lengths[end] -= self.age.years
        return lengths


def the_one_length(lengths: dict[Piece, Fraction]) -> Fraction:
    require_given(term=lengths)
    if len(set(lengths.values())) > 1:
        raise given_twice(list(lengths))
    return next(iter(lengths.values()))
