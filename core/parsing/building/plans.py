"""A plan from its facts. What a phase does not restate carries forward, never backward."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from core.limits import MAX_PHASES, MAX_YEARS, Refusal
from core.money import ZERO
from core.parsing.building.rates import TypedRate, take_rate
from core.parsing.building.sheet import Sheet, given_twice, require_given
from core.parsing.meaning.facts import Facts
from core.parsing.outcome import Assumption, Fault
from core.parsing.pieces import Form, Piece, Role, UnclearError
from core.plans import Flow, Phase, Plan, Single
from core.rates import Compounding, Frequency


@dataclass
class Stage:
    """A phase as it was typed."""

    rate: TypedRate
    flow: Piece | None
    rhythm: Frequency | None
    raised: Piece | None
    stops: bool
    term: Piece | None
    count: Piece | None

    @classmethod
    def taken_from(cls, sheet: Sheet) -> "Stage":
        flow, rhythm = sheet.take(Role.FLOW), sheet.take(Role.RHYTHM)
        if flow and rhythm and flow.frequency not in (None, rhythm.frequency):
            raise UnclearError(Fault.UNCLEAR_FREQUENCY, [flow, rhythm])
        stops = bool(sheet.take_all(Role.STOP)) and not flow
        stage = cls(
            take_rate(sheet),
            flow,
            (flow and flow.frequency) or (rhythm and rhythm.frequency) or None,
            sheet.take(Role.RAISE),
            stops or bool(flow and not flow.number and Form.BLANK not in flow.form),
            sheet.take(Role.TERM),
            sheet.take(Role.COUNT),
        )
        sheet.check_empty()
        return stage


class Draft:
    """A plan's facts, sorted, with the unknown still to be put in."""

    def __init__(self, sheet: Sheet, facts: Facts) -> None:
        self.facts = facts
        self.start = sheet.take(Role.START)
        self.goal = sheet.number(Role.GOAL)
        self.singles = sheet.take_all(Role.SINGLE)
        self.age = sheet.take(Role.AGE)
        self.inflation = sheet.number(Role.INFLATION)
        self.fee = sheet.number(Role.FEE)
        self.tax = sheet.number(Role.TAX)
        self.tax_at_end = bool(sheet.take_all(Role.TAX_AT_END) and self.tax)
        self.goal_is_real = self.goal is not None and bool(
            sheet.take_all(Role.REAL_GOAL, Role.REAL)
        )
        self.timing = take_timing(sheet)
        self.default_compounding: Compounding | None = None
        parts = sheet.split(Role.THEN)
        if len(parts) > MAX_PHASES:
            raise UnclearError(Refusal.TOO_MANY_PHASES)
        self.ends = [part.take_all(Role.HORIZON, Role.END_AGE) for part in parts]
        self.stages = [Stage.taken_from(part) for part in parts]
        self._check_scope()

    @property
    def has_money(self) -> bool:
        flowing = any(stage.flow and not stage.stops for stage in self.stages)
        return bool(self.start or self.singles or flowing)

    @property
    def has_rate(self) -> bool:
        return self.stages[0].rate.known

    @property
    def has_term(self) -> bool:
        *earlier, last = self.stages
        timed = [
            bool(s.term or s.count or ends) for s, ends in zip(self.stages, self.ends, strict=True)
        ]
        aged = self.age or not any(end.role is Role.END_AGE for ends in self.ends for end in ends)
        return (
            bool(aged or last.term)
            and all(timed[:-1])
            and (timed[-1] or bool(earlier and any(self.ends)))
        )

    @property
    def first_rhythm(self) -> Frequency | None:
        flowing = next((s for s in self.stages if s.flow and not s.stops), None)
        return (flowing.rhythm or self._default_rhythm(flowing)) if flowing else None

    def _check_scope(self) -> None:
        """A rate or a deposit typed only at the very end may have been meant for every phase."""
        *earlier, last = self.stages
        if not earlier:
            return
        rates = [stage.rate for stage in self.stages if stage.rate.piece]
        if (
            len(rates) == 1
            and rates[0] is last.rate
            and (last.flow or last.stops or not self.facts.terse)
        ):
            earlier[0].rate, last.rate = last.rate, TypedRate(None, None, False)
        flow, rate = last.flow, last.rate.piece
        trails = flow and rate and last.term and flow.span > max(rate.span, last.term.span)
        if flow and last.term and rate and trails and not any(s.flow for s in earlier):
            typed = f"{flow.signed:+f} {RHYTHM_WORDS[last.rhythm] if last.rhythm else ''}"
            gone = [(piece.span, "") for piece in (flow, flow.link) if piece]
            places = (earlier[0].term or rate, min(rate, last.term, key=lambda piece: piece.span))
            options = [[*gone, (piece.span, f"{typed} {{}}")] for piece in places]
            raise UnclearError(Fault.UNCLEAR_SCOPE, [flow], options)

    def _default_rhythm(self, stage: Stage) -> Frequency:
        earlier = self.stages[: self.stages.index(stage) + 1]
        stated = next((s.rate.compounding for s in reversed(earlier) if s.rate.compounding), None)
        carried = next((s.rhythm for s in reversed(earlier) if s.flow and s.rhythm), None)
        usable = (
            isinstance(stated, Frequency) and stated is not Frequency.DAILY and not self.facts.debt
        )
        return carried or (
            stated if usable and isinstance(stated, Frequency) else Frequency.MONTHLY
        )

    def plan(self, *, open_ended: bool = False) -> Plan:
        phases = self._phases(open_ended)
        assumed = self.facts.assumed
        flowing = any(phase.flow for phase in phases)
        if flowing and self.timing is None:
            assumed.add(Assumption.TIMING)
        if self.timing and self.timing.role is Role.BEGIN and not flowing:
            if self.facts.terse:
                Sheet([self.timing]).check_empty()
            self.timing = None
        begin = (
            self.timing.role is Role.BEGIN if self.timing else "sip" in self.facts.words and flowing
        )
        whole_age = self.age and self.age.years.denominator == 1
        return Plan(
            start=self.start.signed if self.start else ZERO,
            phases=phases,
            singles=tuple(
                Single(year=s.years, amount=s.signed)
                for s in sorted(self.singles, key=lambda s: s.years)
            ),
            begin=begin,
            inflation=self.inflation,
            fee=self.fee or ZERO,
            tax=self.tax or ZERO,
            tax_at_end=self.tax_at_end,
            goal=self.goal,
            goal_is_real=self.goal_is_real,
            age=int(self.age.years) if self.age and whole_age else None,
        )

    def _phases(self, open_ended: bool) -> tuple[Phase, ...]:
        first = self.stages[0].rate
        if not (first.compounding or first.effective or (first.piece and first.piece.asset)):
            self.facts.assumed.add(Assumption.COMPOUNDING)
        compounding = self.default_compounding or self.first_rhythm or Frequency.YEARLY
        phases: list[Phase] = []
        for stage, ends in zip(self.stages, self.ends, strict=True):
            before = phases[-1] if phases else None
            compounding = stage.rate.compounding or compounding
            carries = before and not stage.rate.piece
            rate = (
                before.rate.but(compounding=compounding)
                if before and carries
                else stage.rate.rate(compounding)
            )
            flow = self._flow(stage, before.flow if before else None)
            elapsed = sum((phase.years for phase in phases), Fraction(0))
            last = stage is self.stages[-1]
            years = self._years(
                stage,
                flow,
                elapsed,
                [e for each in self.ends for e in each if self._spans_all(e)]
                if last
                else [e for e in ends if not self._spans_all(e)],
                open_ended and last,
            )
            continues = flow is not None and stage.flow is None and stage.raised is None
            if continues and before and rate == before.rate and not self.facts.terse:
                raise UnclearError(Fault.UNCLEAR_SCOPE, [stage.term] if stage.term else [])
            phases.append(Phase(years=years, rate=rate, flow=flow, flow_continues=continues))
        return tuple(phases)

    def _spans_all(self, end: Piece) -> bool:
        """An end typed in a phase with a term of its own is the whole plan's."""
        at = next(at for at, ends in enumerate(self.ends) if end in ends)
        return at == len(self.stages) - 1 or bool(self.stages[at].term)

    def _flow(self, stage: Stage, before: Flow | None) -> Flow | None:
        raised = stage.raised.signed if stage.raised else None
        if stage.stops or not (stage.flow or before):
            Sheet([stage.raised] if stage.raised else []).check_empty()
            return None
        if stage.flow is None:
            if stage.raised:
                raise UnclearError(Fault.UNCLEAR_SCOPE, [stage.raised])
            return before
        if stage.rhythm is None:
            self.facts.assumed.add(Assumption.RHYTHM)
        if raised is None:
            raised = before.raise_percent if before else ZERO
        rhythm = stage.rhythm or self._default_rhythm(stage)
        return Flow(amount=stage.flow.signed, rhythm=rhythm, raise_percent=raised)

    def _years(
        self,
        stage: Stage,
        flow: Flow | None,
        elapsed: Fraction,
        ends: list[Piece],
        open_ended: bool,
    ) -> Fraction:
        lengths = {stage.term: stage.term.years} if stage.term else {}
        if stage.count:
            if flow is None:
                raise UnclearError(Fault.UNUSED_NUMBER, [stage.count])
            lengths[stage.count] = Fraction(stage.count.number) / flow.rhythm.value
        for end in ends:
            if end.role is Role.END_AGE and self.age is None:
                raise UnclearError(Fault.UNUSED_NUMBER, [end], [[(end.span, "")]])
            lengths[end] = (
                end.years
                - elapsed
                - (self.age.years if self.age and end.role is Role.END_AGE else 0)
            )
        if open_ended:
            Sheet(lengths).check_empty()
            return MAX_YEARS - elapsed
        if len(set(lengths.values())) > 1:
            raise given_twice(list(lengths))
        require_given(term=lengths)
        return next(iter(lengths.values()))


RHYTHM_WORDS = {
    Frequency.YEARLY: "yearly",
    Frequency.HALF_YEARLY: "half-yearly",
    Frequency.QUARTERLY: "quarterly",
    Frequency.MONTHLY: "monthly",
    Frequency.TWICE_MONTHLY: "semimonthly",
    Frequency.BIWEEKLY: "biweekly",
    Frequency.WEEKLY: "weekly",
    Frequency.DAILY: "daily",
}


def take_timing(sheet: Sheet) -> Piece | None:
    timings = sheet.take_all(Role.BEGIN, Role.END)
    if len({timing.role for timing in timings}) > 1:
        raise given_twice(timings)
    return timings[0] if timings else None


def blank_flow(sign: int) -> Piece:
    from core.parsing.outcome import Span
    from core.parsing.pieces import Kind

    return Piece(Kind.AMOUNT, "?", Span(0, 0), Form.BLANK, Decimal(0), sign, role=Role.FLOW)
