"""What holds for every reply, whatever the request."""

import json
import pickle
import re
import subprocess
import sys
from html import unescape
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.replies.answer import answer, respond
from bot.replies.reply import Outcome
from bot.replies.style import NumberFormat, Style
from core.parsing.outcome import Assumption, Correction, Reading
from tests.strategies import any_request

styles = st.builds(Style, number_format=st.none() | st.sampled_from(NumberFormat))
SLIPS = tuple(Correction("<montly>" * n, "monthly") for n in range(1, 9))


def assert_fits(reply):
    ElementTree.fromstring(f"<p>{reply.html}</p>")
    assert len(reply.text) <= (1024 if reply.chart else 4096)
    for table in re.findall(r"<pre>(.*?)</pre>", reply.html, re.DOTALL):
        assert max(map(len, unescape(table).splitlines())) <= 32


@given(any_request(extreme=True, views=True), styles, st.booleans())
@settings(max_examples=200)
def test_any_request_fits_telegram_and_a_phone(request, style, as_caption):
    reading = Reading(request, frozenset(Assumption), SLIPS, "fv 1000 1% a month 2y")
    first = respond(reading, "", style, as_caption=as_caption)
    assert_fits(first.reply)
    if first.pages > 1:
        assert_fits(respond(reading, "", style, first.pages - 1, as_caption=as_caption).reply)
    assert json.loads(json.dumps(first.as_json()))["ok"] is (first.result is not None)


def test_json_of_an_answer():
    found = answer("fv 10000 6% monthly 15y +200").as_json()
    assert (found["ok"], found["kind"], found["value"]) == (True, "fv", "82704.68")
    assert found["canonical"] == "fv 10000 6% monthly 15y +200/mo"
    assert found["text"].startswith("82,704.68 after 15 years\n")
    assert found["details"] == {
        "total": "82704.68",
        "fv_start": "24540.94",
        "fv_deposits": "58163.74",
        "deposited": "36000.00",
        "interest": "36704.68",
        "effective_rate": "6.167781",
    }


@pytest.mark.parametrize(
    ("phrase", "value", "details"),
    [
        ("fv 1 BTC 5% 3y", "1.15762500", {}),
        ("fv ¥1000 5% 3y", "1157.63", {}),
        ("fv 10000 7% 30y tax 25%", "46415.51", {"tax": "29707.04"}),
        ("fv 1000 0% 1y goal 400", "1000.00", {"shortfall": "0.00", "surplus": "600.00"}),
        ("time 1000 to 2000 0%", None, {"verdict": "never"}),
        ("factor 10% 2y", "1.210000", {"annuity_factor": "2.100000"}),
        ("irr -100 230 -132", "10.000000", {"rates": ["10.000000", "20.000000"]}),
    ],
)
def test_json_figures(phrase, value, details):
    found = answer(phrase).as_json()
    assert found["value"] == value
    assert found["details"].items() >= details.items()


def test_a_result_past_the_limit_is_declined():
    declined = answer("fv 1000000 9000% 200y")
    assert declined.reply.outcome is Outcome.DECLINE
    assert declined.as_json().keys() == {"ok", "text", "suggestions"}
    assert "10^30" in declined.reply.text


def test_a_table_has_a_chart_only_as_a_caption():
    outcome = answer("fv 10000 6% 15y table").outcome
    assert respond(outcome, "").reply.chart is None
    assert (
        respond(outcome, "", as_caption=True).reply.chart == answer("fv 10000 6% 15y").reply.chart
    )


def test_an_answer_survives_a_trip_to_another_process():
    sent = answer("loan 300k 6.5% 30y")
    assert pickle.loads(pickle.dumps(sent)) == sent


def test_answering_loads_nothing_heavy():
    script = (
        "import sys; from bot.replies.answer import answer; answer('fv 1000 6% 5y').as_json();"
        "print({'matplotlib', 'numpy', 'sqlalchemy', 'telegram', 'xlsxwriter'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "set()"
