import os
import subprocess

from tests.service.handlers.figures import PLAN, grown
from tests.standin.process import COMMAND


def chat(folder, *lines):
    """What each line got, after the greeting."""
    done = subprocess.run(
        [COMMAND[0], "chat"],
        input="\n".join(lines),
        capture_output=True,
        encoding="utf-8",
        cwd=folder,
        env=os.environ | {"DATABASE_URL": "sqlite:///chat.db", "PYTHONUTF8": "1"},
        check=True,
    )
    assert not done.stderr
    return done.stdout.split("\n> ")[1:]


def test_the_conversation_works_in_a_terminal_and_lasts(tmp_path):
    replies = chat(tmp_path, PLAN, "#2", "make it 20 years", "#99", "/save pension", "/export csv")
    assert grown() in replies[0]
    assert "[#2 +1%]" in replies[0]
    assert grown(percent=7) in replies[1]
    assert grown(percent=7, years=20) in replies[2]
    assert "no button" in replies[3]
    files = tmp_path / "fvbot-files"
    assert len({path.read_bytes() for path in files.glob("*.jpg")}) == 3
    assert len(list(files.glob("*.csv"))) == 1

    replies = chat(tmp_path, "/plans", "#1", "quit", PLAN)
    assert grown(percent=7, years=20) in replies[1]
    assert len(list(files.glob("*.jpg"))) == 4
