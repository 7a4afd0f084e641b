"""A question asked for piece by piece. Its phrase grows with each answer."""

from dataclasses import replace

from bot.conversation.answers import present
from bot.conversation.turn import Awaiting, Move, Turn, one_line
from bot.replies.dialogue import prompts, remarks
from bot.replies.dialogue.actions import Action, Verb
from bot.replies.dialogue.prompts import GUIDES, Piece
from bot.store.memory import Context
from core.parsing import parse
from core.parsing.outcome import Reading


def begin(turn: Turn, command: str) -> Move:
    return _ask(turn, command, 0)


async def take(turn: Turn, answer: str) -> Move:
    question, step = turn.context.question, turn.context.step
    if isinstance(whole := parse(answer, turn.style.hints), Reading):
        return await present(turn, whole, answer)
    pieces = _pieces(question)
    longer = _joined(question, pieces[step], answer)
    # The pieces still to come are filled with samples, so that a slip shows at once.
    samples = [piece.worded(piece.choices[-1]) for piece in pieces[step + 1 :]]
    trial = parse(" ".join([longer, *samples]), turn.style.hints)
    if isinstance(trial, Reading) and _is_used(turn, trial, samples, longer):
        move = await _go_on(turn, longer, step + 1)
        return move if move.context else replace(move, context=turn.context)
    several = f"{question} {answer}"
    if isinstance(rest := parse(several, turn.style.hints), Reading):
        return await present(turn, rest, several)
    return _ask(turn, question, step, prompts.complaint(trial, pieces[step], answer))


def _is_used(turn: Turn, trial: Reading, samples: list[str], longer: str) -> bool:
    """The parser passes over small talk, which must not count as an answer."""
    question = turn.context.question
    if longer == question or any(map(str.isdigit, longer.removeprefix(question))):
        return True
    without = parse(" ".join([question, *samples]), turn.style.hints)
    return not isinstance(without, Reading) or _gist(without) != _gist(trial)


def _gist(reading: Reading) -> object:
    return reading.request, reading.assumed


async def on_begin(turn: Turn, action: Action) -> Move:
    if action.argument not in GUIDES:
        return Move(notice=remarks.STALE_BUTTON)
    return replace(begin(turn, action.argument), anew=True)


async def on_piece(turn: Turn, action: Action) -> Move:
    if not action.phrase or action.phrase.partition(" ")[0] not in GUIDES:
        return Move(notice=remarks.STALE_BUTTON)
    return await _go_on(turn, action.phrase, action.number)


async def _go_on(turn: Turn, question: str, step: int) -> Move:
    if step < len(_pieces(question)):
        return _ask(turn, question, step)
    return await present(turn, parse(question, turn.style.hints), question)


def _ask(turn: Turn, question: str, step: int, complaint: str = "") -> Move:
    pieces = _pieces(question)
    piece = pieces[step]
    # A plan needs some money in it, so only one of its pieces can be nothing.
    skipped = any(each.optional and each.label not in question for each in pieces[:step])
    labels = [prompts.NOTHING] * (piece.optional and not skipped) + list(piece.choices)
    choices = [
        turn.keypad.button(
            prompts.labelled(label, turn.style),
            Verb.PIECE,
            step + 1,
            _joined(question, piece, label),
        )
        for label in labels
        if not turn.in_group
    ]
    reply = prompts.ask(piece, choices, complaint, prompts.progress(step, len(pieces)))
    return Move(reply, Context(turn.context.plan, Awaiting.PIECE, question, step))


def _joined(question: str, piece: Piece, answer: str) -> str:
    return one_line(f"{question} {piece.worded(answer)}")


def _pieces(question: str) -> tuple[Piece, ...]:
    return GUIDES[question.partition(" ")[0]]
