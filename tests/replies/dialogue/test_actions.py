import re

from hypothesis import given
from hypothesis import strategies as st

from bot.replies.dialogue.actions import Action, Keypad, Verb, is_link, unpack, unpack_link

phrases = st.text(st.characters(codec="utf-8", exclude_categories=["Cc"]), min_size=1, max_size=90)
people = st.integers(-(2**52), 2**52)


@given(st.sampled_from(Verb), st.integers(-5, 999), phrases, people, st.booleans())
def test_a_button_fits_and_brings_its_phrase_back(verb, number, phrase, person, inline):
    keypad = Keypad(person, inline=inline)
    data = keypad.data(verb, number, phrase)
    action = unpack(data)
    assert len(data.encode()) <= 64
    assert (action.verb, action.argument) == (verb, str(number))
    assert action.owner == (person if inline else None)
    assert (action.phrase or keypad.long_phrases[action.token]) == phrase


@given(phrases, people)
def test_a_link_fits_and_brings_its_phrase_back(phrase, person):
    keypad = Keypad(person, "some_bot")
    payload = re.fullmatch(r"https://t.me/some_bot\?start=([\w-]{1,64})", keypad.link(phrase))[1]
    action = unpack_link(payload)
    assert is_link(payload)
    assert (action.phrase or keypad.long_phrases[action.token]) == phrase


@given(st.text(st.characters()))
def test_other_data_is_no_action(data):
    assert unpack(data) is None
    assert unpack_link(data) is None


def test_buttons_that_were_sent_keep_their_meaning():
    assert unpack("1vGir-1|fv 10000 6% yearly 15y") == Action(
        Verb.RATE, "-1", "fv 10000 6% yearly 15y"
    )
    assert unpack("16Qbt2@ff#abc-_") == Action(Verb.TABLE, "2", token="abc-_", owner=255)
    assert "".join(verb.value for verb in Verb).startswith("anrytfmckixshwpHGSPORDF")
