"""What a message means, given what came before: a new question, a change, or a missing part."""

from dataclasses import replace

from bot.conversation import guide
from bot.conversation.answers import present, read_plan
from bot.conversation.turn import Awaiting, Move, Turn
from bot.replies.dialogue import prompts, remarks
from bot.replies.dialogue.actions import Action, Verb
from bot.replies.reply import Outcome, Reply
from bot.store.memory import Context
from core.parsing import amend, canonical, complete, parse
from core.parsing.outcome import Fault, Problem, Reading


async def on_question(turn: Turn, text: str) -> Move:
    context, hints = turn.context, turn.style.hints
    if context.awaiting == Awaiting.PIECE:
        return await guide.take(turn, text)
    if context.awaiting == Awaiting.MISSING_PART:
        return await _complete(turn, text)
    alone = parse(text, hints)
    plan = read_plan(context.plan)
    if plan is None:
        if context.awaiting == Awaiting.LOST_PLAN and isinstance(alone, Problem):
            return Move(Reply(remarks.PLAN_FORGOTTEN, Outcome.DECLINE))
        return await _new(turn, alone, text)
    if context.awaiting == Awaiting.DETAIL and isinstance(alone, Problem):
        text = _with_detail(turn, plan, text)
    outcome = amend(plan.request, text, hints)
    if _is_chatter(outcome):
        return Move(Reply(remarks.NO_CHANGE, Outcome.DECLINE))
    return await (_new if outcome == alone else _follow_up)(turn, outcome, text)


async def on_complete(turn: Turn, action: Action) -> Move:
    return await afresh(turn, action.phrase or "")


async def afresh(turn: Turn, text: str) -> Move:
    return await _new(turn, parse(text, turn.style.hints), text)


async def _new(turn: Turn, outcome: Reading | Problem, text: str) -> Move:
    move = await present(turn, outcome, text)
    if move.context or _is_chatter(outcome):
        return move
    if isinstance(outcome, Problem) and outcome.is_open:
        context = Context(turn.context.plan, Awaiting.MISSING_PART, text)
        return Move(_ask_for_part(turn, outcome, text) or move.reply, context)
    return replace(move, context=Context(turn.context.plan, Awaiting.REWORDING))


async def _complete(turn: Turn, answer: str) -> Move:
    text = complete(turn.context.question, answer, turn.style.hints)
    outcome = parse(text, turn.style.hints)
    if _is_chatter(outcome):
        return await afresh(turn, turn.context.question)
    move = await _new(turn, outcome, text)
    if move.context and move.context.awaiting == Awaiting.REWORDING and text != answer:
        return replace(move, context=turn.context)  # after a slip, the question is still open
    return move


async def _follow_up(turn: Turn, outcome: Reading | Problem, text: str) -> Move:
    move = await present(turn, outcome, text)
    if isinstance(outcome, Problem) and (piece := prompts.DETAILS.get(outcome.reason)):
        plan = read_plan(turn.context.plan)
        choices = [
            turn.keypad.button(
                prompts.labelled(choice, turn.style), Verb.SHOW, phrase=canonical(changed.request)
            )
            for choice in piece.choices
            if plan and not turn.in_group
            if isinstance(changed := amend(plan.request, f"{text} {piece.worded(choice)}"), Reading)
        ]
        reply = replace(prompts.ask(piece, choices), outcome=Outcome.DECLINE)
        return Move(reply, Context(turn.context.plan, Awaiting.DETAIL, text))
    if move.context is None:
        return replace(move, context=Context(turn.context.plan, Awaiting.REWORDING))
    if move.context and move.reply and turn.context.awaiting == Awaiting.REWORDING:
        # They may have meant the question that was declined in between.
        return replace(move, reply=remarks.led_by(remarks.EARLIER_PLAN, move.reply))
    return move


def _with_detail(turn: Turn, plan: Reading, answer: str) -> str:
    """After "in today's money", a bare "3%" is the inflation, not a new rate."""
    question, hints = turn.context.question, turn.style.hints
    asked = amend(plan.request, question, hints)
    piece = prompts.DETAILS.get(asked.reason) if isinstance(asked, Problem) else None
    joined = f"{question} {piece.worded(answer)}" if piece else answer
    return joined if isinstance(amend(plan.request, joined, hints), Reading) else answer


def _ask_for_part(turn: Turn, problem: Problem, question: str) -> Reply | None:
    """One missing thing at a time, with common answers to tap."""
    piece = prompts.DETAILS.get(problem.missing[0] if problem.missing else problem.reason)
    if piece is None:
        return None
    choices = []
    for choice in () if turn.in_group else piece.choices:
        text = complete(question, choice, turn.style.hints)
        label = prompts.labelled(choice, turn.style)
        if isinstance(whole := parse(text, turn.style.hints), Reading):
            choices.append(turn.keypad.button(label, Verb.SHOW, phrase=canonical(whole.request)))
        elif whole.is_open and text.isprintable():
            choices.append(turn.keypad.button(label, Verb.COMPLETE, phrase=text))
    return replace(prompts.ask(piece, choices), outcome=Outcome.DECLINE)


def _is_chatter(outcome: Reading | Problem) -> bool:
    return isinstance(outcome, Problem) and outcome.reason is Fault.NOT_A_QUESTION
