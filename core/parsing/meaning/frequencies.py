"""A frequency that no rule has placed goes with the payment, or else with the compounding."""

from core.parsing.meaning.percents import PAYING, SOLVING, YEARLY_ONLY
from core.parsing.meaning.question import Question
from core.parsing.outcome import Fault
from core.parsing.pieces import Ask, Form, Kind, Piece, Role, UnclearError, rewritten
from core.rates import Frequency


def settle_frequencies(question: Question) -> None:
    for piece in question.message.playing(None, Role.RHYTHM, Role.COMPOUNDING):
        if piece.kind is Kind.FREQUENCY:
            if piece.role is not Role.COMPOUNDING:
                piece.role = _role_of_loose(piece, question)
            if piece.role is Role.COMPOUNDING and _only_describes(piece, question):
                piece.role = Role.SPENT


def _unclear(piece: Piece) -> UnclearError:
    return UnclearError(Fault.UNCLEAR_FREQUENCY, [piece], rewritten(piece, "compounded {}", ""))


def _only_describes(piece: Piece, question: Question) -> bool:
    """As in "a raise of 3% annually", and "a loan at 6% annually"."""
    message = question.message
    yearly = piece.frequency is Frequency.YEARLY
    before = message.next_to(piece, -1)
    if before and before.role in YEARLY_ONLY:
        if not yearly:
            raise _unclear(piece)
        return True
    simple = message.playing(Role.SIMPLE) and not message.playing(Role.VERSUS)
    of_a_loan = question.debt and yearly and not message.terse
    return bool(simple or of_a_loan) and not message.playing(Role.COMPOUND)


def _role_of_loose(piece: Piece, question: Question) -> Role:
    message, ask, flows = question.message, question.ask, question.flows
    about_a_rate = ask in (*SOLVING, Ask.EFFECTIVE_RATE)
    if about_a_rate and piece.frequency is Frequency.YEARLY and not (piece.role and flows):
        return Role.SPENT
    adverb = piece.role is None and Form.PER not in piece.form
    lacking = any(not flow.frequency for flow in flows)
    retimed = question.follows and message.playing(Role.BEGIN, Role.END)
    if ask in PAYING or retimed or (lacking and not adverb):
        return Role.RHYTHM
    spoken = piece in question.rhythms
    if spoken and _restates(piece, question):
        return Role.SPENT
    before_a_sum = message.next_to(piece, 1) in question.lumps and not flows
    if adverb and not before_a_sum and (about_a_rate or question.follows or not spoken):
        return Role.COMPOUNDING
    raise _unclear(piece)


def _restates(piece: Piece, question: Question) -> bool:
    """The second "monthly" of "rent is 900 a month: what will the monthly rent be?"."""
    message = question.message
    typed = [message.next_to(amount, 1) for amount in question.amounts]
    if piece.frequency in {each.frequency for each in (*typed, *question.flows) if each}:
        return True
    noun = message.next_to(piece, 1)
    return bool(noun and message.at(noun, "<cost>") and not question.rhythm_is_asked)
