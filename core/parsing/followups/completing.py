"""A short answer to the bot's own question."""

from core.parsing.followups.openings import opens_afresh
from core.parsing.message import Message
from core.parsing.outcome import Fault, Hints, Problem, Reading
from core.parsing.pieces import Kind, Piece, Role, UnclearError
from core.parsing.reader import parse

_EARLIEST_YEAR = 1900
# How a lone quantity is put in, by what was missing and the sort that was typed.
_PUT_IN = {
    (Fault.MISSING_AMOUNT, Kind.NUMBER): "start {}",
    (Fault.MISSING_AMOUNT, Kind.AMOUNT): "start {}",
    (Fault.MISSING_GOAL, Kind.NUMBER): "goal {}",
    (Fault.MISSING_GOAL, Kind.AMOUNT): "goal {}",
    (Fault.MISSING_PAYMENT, Kind.NUMBER): "payment {}",
    (Fault.MISSING_PAYMENT, Kind.AMOUNT): "payment {}",
    (Fault.MISSING_RATE, Kind.NUMBER): "{}%",
    (Fault.MISSING_INFLATION, Kind.NUMBER): "inflation {}%",
    (Fault.MISSING_INFLATION, Kind.PERCENT): "inflation {}",
    (Fault.MISSING_TERM, Kind.NUMBER): "{} years",
}


def complete(question: str, answer: str, hints: Hints | None = None) -> str:
    """The open question with its answer put in, or the answer alone if it is none."""
    hints = hints or Hints()
    problem = parse(question, hints)
    if not (isinstance(problem, Problem) and problem.missing):
        return answer
    if isinstance(parse(answer, hints), Reading):
        return answer
    if len(problem.missing) == 1 and opens_afresh(answer, hints):
        return answer
    try:
        message = Message(answer, hints)
    except UnclearError:
        return _joined(question, answer)
    given = [piece for piece in message.pieces if piece.is_quantity or piece.role is Role.ASSET]
    if not given or (message.at(message.pieces[0], "<command>") and not message.pieces[0].used):
        return answer
    if len(given) == 1 and len(message.pieces) <= 2 and not (given[0].role or given[0].sign):
        typed = answer[given[0].span.start : given[0].span.end]
        answer = _template(problem.missing[0], given[0]).format(typed)
    return _joined(question, answer)


def _template(missing: Fault, given: Piece) -> str:
    template = _PUT_IN.get((missing, given.kind), "{}")
    if template.endswith("%") and 0 < given.number < 1:
        return "{}"  # 0.06 is asked about
    return "until {}" if template.endswith("years") and given.number > _EARLIEST_YEAR else template


def _joined(question: str, answer: str) -> str:
    question = question.rstrip()
    return f"{question}{'' if question[-1] in '.?!' else ','} {answer}"
