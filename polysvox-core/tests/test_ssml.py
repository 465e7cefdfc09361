import itertools
import statistics

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_languages import toy

from polysvox import PolysvoxError, PolysvoxWarning
from polysvox.testing import KINDS
from polysvox.text.manner import Manner


def show(kind, body, root="<speak>"):
    paragraphs = toy().analyze(f"{root}{body}</speak>", ssml=True)
    return " / ".join(KINDS[kind](paragraph) for paragraph in paragraphs)


def speak(body):
    audio = toy().speak(f"<speak>{body}</speak>", ssml=True)
    return audio, toy()._speaker(None)._engine.utterances[-1]


@pytest.mark.parametrize(
    ("kind", "body", "expected"),
    [
        ("sentences", "<p><s>puma</s><s>sana</s></p>kita\n\nsana", "puma / sana / kita  sana"),
        ("languages", '<s xml:lang="qab-CH">Mono mipa.</s>', "qab: Mono mipa."),
        ("languages", 'Ta <lang xml:lang="qab">mono</lang> sana.', "qaa: Ta [qab mono] sana."),
        ("ipa", '<lang xml:lang="qaa">sopu</lang> sopu', "ˈsapa soˈpu"),
        ("spoken", 'Ta <sub alias="kita">puma</sub>.', "Ta kita"),
        ("ipa", 'Puma <phoneme ph="ˈbɔna">x y</phoneme>.', "ˈpuma ˈpona"),
        ("spoken", 'Ta <say-as interpret-as="ordinal">1</say-as> puma.', "Ta liki puma"),
        ("spoken", "Puma<metadata>kita</metadata> &#115;ana", "Puma sana"),
        ("spoken", "<w>puma</w><token>kita</token>, ta", "puma kita ta"),
    ],
)
def test_elements_steer_the_analysis(kind, body, expected):
    assert show(kind, body) == expected


def test_emphasis_is_an_emphatic_accent():
    assert "[E]pu" in show("phonology", "Ta <emphasis>puma</emphasis> sana.")
    assert "[E]" not in show("phonology", "Ta puma sana.")


def test_without_the_flag_markup_is_only_text():
    (paragraph,) = toy().analyze('<sub alias="kita">puma</sub>')
    assert "kita puma" in KINDS["spoken"](paragraph)


@pytest.mark.parametrize("body", ["{}Puma sana.", "Puma{} sana.", "Puma sana.{}", "{}"])
def test_a_break_is_silence_of_its_length(body):
    audio, _ = speak("<s>Kita</s><s>" + body.format('<break time="2500ms"/>') + "</s>")
    silences = [len(list(run)) for level, run in itertools.groupby(audio.samples) if not level]
    assert 2500 <= max(silences) < 3500


def test_prosody_changes_only_the_words_inside():
    plain_audio, plain = speak("Puma sana.")
    audio, changed = speak('Puma <prosody rate="50%" volume="-6dB" pitch="+4st">sana</prosody>.')
    ratios = {
        (a.word, round(b.duration / a.duration, 3))
        for a, b in zip(plain.phones, changed.phones, strict=True)
        if a.word >= 0
    }
    assert ratios == {(0, 1), (1, 2)}
    shifts = [b.semitones - a.semitones for a, b in zip(plain.pitch, changed.pitch, strict=True)]
    assert (shifts[0], shifts[-1]) == (0, pytest.approx(4))
    assert audio.samples.max() == plain_audio.samples.max()
    assert statistics.mode(audio.samples[audio.samples > 0]) == pytest.approx(0.125, abs=0.001)


@pytest.mark.parametrize(
    ("attribute", "changed"),
    [
        ('rate="0%"', {}),
        ('volume="+20%"', {"gain": 1.2}),
        ('volume="50"', {"gain": 0.5}),
        ('range="+2st"', {"pitch_range": 1.25}),
        ('range="45Hz"', {"pitch_range": 0.5}),
    ],
)
def test_prosody_as_other_engines_write_it(attribute, changed):
    (passage,) = toy().passages(f"<speak><prosody {attribute}>puma</prosody></speak>", ssml=True)
    assert passage.manner_at(0) == Manner(**changed)


def test_the_language_of_a_voice_is_the_base():
    with pytest.warns(PolysvoxWarning, match="<voice>"):
        found = show("languages", '<voice xml:lang="qaa">Ta sopu sana.</voice>')
    assert found == "qaa: Ta [qab sopu] sana."


def test_marks_give_their_times():
    audio, last = speak('Kita sana. Puma <mark name="verb"/>sana.<mark name="end"/>')
    rest = sum(phone.duration for phone in itertools.dropwhile(lambda p: p.word < 1, last.phones))
    assert dict(audio.marks) == pytest.approx(
        {"verb": audio.seconds - rest, "end": audio.seconds}, abs=0.01
    )


def test_audio_is_not_fetched_and_its_fallback_is_spoken():
    with pytest.warns(PolysvoxWarning, match="<audio> is not supported"):
        assert show("spoken", '<audio src="sound.wav">puma<desc>kita</desc></audio>') == "puma"


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ("<speak>puma</s>", "SSML:1:14: bad XML: mismatched tag"),
        ("<p>puma</p>", "starts with <speak>"),
        (
            '<speak>\n<break time="soon"/></speak>',
            "SSML:2:1: time='soon' needs a number with s, ms",
        ),
        ('<speak><break time="999s"/></speak>', "0 to 60 seconds"),
        ("<speak><sub>puma</sub></speak>", "needs the attribute 'alias'"),
        ('<!DOCTYPE speak [<!ENTITY a "aa">]><speak>&a;</speak>', "'a' is not expanded"),
        ('<!DOCTYPE speak SYSTEM "x.dtd"><speak>&a;</speak>', "'a' is not expanded"),
        ("<speak>" + "<s>" * 200, "deeper than 100"),
    ],
)
def test_errors_name_the_place(document, message):
    with pytest.raises(PolysvoxError) as caught:
        toy().analyze(document, ssml=True)
    assert message in str(caught.value)


NAMES = "p s lang break emphasis prosody say-as sub phoneme mark voice".split()  # noqa: SIM905
KEYS = "xml:lang time strength level rate pitch range volume interpret-as format alias ph name"
VALUES = [
    "",
    " ",
    "qab",
    "0",
    "0%",
    "-100%",
    "1s",
    "+999999dB",
    "0Hz",
    "none",
    "date",
    "digits",
    "a",
]
ATTRIBUTES = st.dictionaries(st.sampled_from(KEYS.split()), st.sampled_from(VALUES), max_size=4)


def element(name, attributes, content):
    written = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f"<{name}{written}>{''.join(content)}</{name}>"


BODY = st.recursive(
    st.sampled_from(["puma", " sana. ", " ", "猫", "?", "<", "1"]),
    lambda inner: st.builds(
        element, st.sampled_from(NAMES), ATTRIBUTES, st.lists(inner, max_size=3)
    ),
    max_leaves=6,
)


@pytest.mark.filterwarnings("ignore::polysvox.PolysvoxWarning")
@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(BODY, max_size=3))
def test_any_markup_gives_speech_or_a_clear_error(parts):
    try:
        assert abs(toy().speak(element("speak", {}, parts), ssml=True).samples).max(initial=0) <= 1
    except PolysvoxError as error:
        assert str(error).startswith("SSML:1:")
