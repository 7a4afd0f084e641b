from hypothesis import given

from bot.conversation import changes
from bot.replies.dialogue.actions import Verb
from core.parsing import canonical, parse
from core.requests import Headline
from tests.strategies import any_request


def request_of(phrase):
    return parse(phrase).request


@given(any_request())
def test_every_offered_change_can_be_stored_and_keeps_the_currency(request):
    offered = changes.nudges(request) + changes.angles(request)
    for choice in offered + changes.variants(request, Verb.COMPARE):
        changed = changes.changed(request, choice)
        assert changed.currency == request.currency
        assert request_of(canonical(changed)) == changed


def test_nudges_are_offered_only_where_they_apply():
    expected = {
        "fv 1000 5% 10y": "r-1 r1 y-5 y5",
        "fv 1000 5% 3y": "r-1 r1 y-1 y5",
        "fv 1000 5% 6mo": "r-1 r1 y5",
        "fv 1000 1% 200y": "r-1 r1 y-5",
        "fv 1000 5% 10y +500 in year 10": "r-1 r1 y5",
        "time 1000 to 2000 5%": "r-1 r1",
        "rate 1000 to 2000 10y": "y-5 y5",
        "rate loan 20k payment 400 6y": "y-5 y5",
        "fv 1000 stocks vs bonds 10y": "y-5 y5",
        "irr -1000 600 600": "",
    }
    for phrase, nudges in expected.items():
        offered = changes.nudges(request_of(phrase))
        assert " ".join(verb.value + step for verb, step in offered) == nudges, phrase


def test_a_rate_moves_in_every_phase_and_the_term_in_the_last():
    request = request_of("fv 10k 6% 5y then 4% 10y")
    assert changes.changed(request, (Verb.RATE, "1")) == request_of("fv 10k 7% 5y then 5% 10y")
    assert changes.changed(request, (Verb.TERM, "-5")) == request_of("fv 10k 6% 5y then 4% 5y")


def test_a_nudged_asset_is_no_longer_called_by_its_name():
    nudged = changes.changed(request_of("fv 10k stocks 5y"), (Verb.RATE, "-1"))
    assert nudged == request_of("fv 10k 9.02% apy 5y")


def test_a_rising_price_is_not_looked_at_as_an_investment():
    request = request_of("fv 10k 3% 5y")
    assert len(changes.angles(request)) == 3
    assert not changes.angles(request.but(headline=Headline.PRICE))
