"""The `fvbot` command. Each subcommand imports only what it needs, to start quickly."""

import argparse
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bot.phrase_files import UnreadableError, read_phrases

if TYPE_CHECKING:
    from bot.replies.answer import Answer

USAGE_ERROR = 2


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    arguments, strays = parser.parse_known_args(argv)
    if strays:
        parser.error(f'unrecognized arguments: {" ".join(strays)} (put the phrase in "quotes")')
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")
    try:
        return int(arguments.action(arguments))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="fvbot", description="Answers about money over time.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    commands.add_parser("run", help="run the Telegram bot").set_defaults(action=_run)
    commands.add_parser("chat", help="talk to the bot in this terminal").set_defaults(action=_chat)
    ask = commands.add_parser("ask", help="answer one phrase; exit 1 if it gets no answer")
    ask.add_argument("phrase", nargs="+", help='such as "fv 10000 6%% 15y"; - reads one a line')
    ask.add_argument("--json", action="store_true", help="print a JSON object for each phrase")
    ask.add_argument("--chart", type=Path, metavar="FILE", help="save the chart (.jpg or .png)")
    ask.add_argument("--xlsx", type=Path, metavar="FILE", help="save a workbook")
    ask.add_argument("--csv", type=Path, metavar="FILE", help="save the schedule as CSV")
    ask.set_defaults(action=_ask)
    return parser


def _run(_: argparse.Namespace) -> int:
    from bot.service.app import run
    from bot.settings import SetupError, load_settings

    try:
        return run(load_settings())
    except SetupError as error:
        return _complain(str(error))


def _chat(_: argparse.Namespace) -> int:
    from bot.conversation.terminal import chat
    from bot.settings import SetupError, load_settings

    try:
        chat(load_settings().database_url)
    except SetupError as error:
        return _complain(str(error))
    return 0


def _ask(arguments: argparse.Namespace) -> int:
    from bot.replies.answer import answer

    saves = arguments.chart or arguments.xlsx or arguments.csv
    batch = arguments.phrase == ["-"]
    if batch and saves:
        return _complain("--chart, --xlsx and --csv take one phrase, not standard input.")
    answered = True
    try:
        for phrase in read_phrases(sys.stdin.buffer) if batch else [" ".join(arguments.phrase)]:
            reply = answer(phrase)
            if saves:
                _save(reply, arguments)
            print(json.dumps(reply.as_json()) if arguments.json else _pages(reply), flush=True)
            answered &= reply.result is not None
    except UnreadableError as error:
        return _complain(str(error))
    except BrokenPipeError:
        raise
    except OSError as error:
        return _complain(f"cannot write {error.filename}: {error.strerror}.")
    return 0 if answered else 1


def _pages(reply: "Answer") -> str:
    from bot.replies.answer import respond

    later = (respond(reply.outcome, "", page=page) for page in range(1, reply.pages))
    return "\n\n".join(each.reply.text for each in (reply, *later))


def _save(reply: "Answer", arguments: argparse.Namespace) -> None:
    from bot.replies import export
    from bot.replies.figures import chart_for
    from bot.replies.style import Style

    if reply.result is None:
        return
    style = Style().typed_in(reply.result.request.currency)
    for path, make in ((arguments.xlsx, export.workbook), (arguments.csv, export.csv_file)):
        if path:
            path.write_bytes(make(reply.result, style).content)
    if arguments.chart:
        from bot.charts.files import save_chart

        if chart := chart_for(reply.result, style):
            save_chart(chart, arguments.chart)
        else:
            _complain("this answer has no chart.")


def _complain(message: str) -> int:
    print(f"fvbot: {message}", file=sys.stderr)
    return USAGE_ERROR
