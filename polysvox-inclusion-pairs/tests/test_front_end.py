"""The phones of the shipped languages, as other synthesizers and `phonemizer` take them."""

import runpy
import sys
import wave
from importlib.resources import files
from io import StringIO
from pathlib import Path

import numpy as np
import pytest
import soundfile
from huggingface_hub import hf_hub_download
from phonemizer import phonemize
from phonemizer.backend import BACKENDS
from phonemizer.separator import Separator

from polysvox.phonemizer import PolysvoxBackend, replace_espeak
from polysvox.testing import synthesizer

EXAMPLES = Path(__file__).parents[2] / "examples"
PIPER = "rhasspy/piper-voices", "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"


@pytest.mark.parametrize(
    ("base", "symbols", "text", "expected"),
    [
        ("en", "ipa", "Hello, world! Is it 5 o'clock?", "həˈləʊ, ˈwɜːld!\nɪz ɪt ˈfaɪv əˈklɒk?"),
        ("en", "espeak", "A cat and a chair.", "ɐ kˈat and ɐ tʃˈeə."),
        ("en", "kokoro", "We can't go (today).", "wiː kˈɑːnt ɡˈQ (tədˈA)."),
        ("en-US", "espeak", "The first water", "ðə fˈɜːst wˈɔːɾɚ"),
        ("en-US", "kokoro", "Go to the water.", "ɡˈO tə ðə wˈɔTəɹ."),
        ("de", "ipa", "Der Tag ist schön.", "deːɐ̯ ˈtʰaːk ʔɪst ˈʃøːn."),
        ("de", "sampa", "Der Tag ist schön.", 'de:6 "ta:k ?Ist "S2:n.'),
        ("fr", "ipa", "L'homme qu'il a vu : « Oui ! »", "ˈlɔm kil a ˈvy: «ˈwi!»"),
        ("it", "espeak", "L'acqua è fredda.", "lˈakːwa ɛ ffrˈedːa."),
        ("es", "ipa", "¿Dónde está?", "¿ˈdonde esˈta?"),
    ],
)
def test_symbols(base, symbols, text, expected):
    assert synthesizer().transcribe(text, base=base, symbols=symbols) == expected


def test_the_dictionary_stresses_function_words_too():
    assert synthesizer().transcribe("Er ist da.", base="de", stress="dictionary").count("ˈ") == 3


def test_english_inclusions_follow_the_variety():
    text = "Sie hat die Software gekauft."
    assert "wɛɹ " in synthesizer("de", "en-US").phonemize(text)
    assert "ˈsɒft" in synthesizer("de", "en").phonemize(text)


@pytest.fixture
def replaced(monkeypatch):
    monkeypatch.setitem(BACKENDS, "espeak", BACKENDS["espeak"])  # to put it back afterwards
    replace_espeak()


# Each is laid out as phonemizer 3.6 lays out eSpeak NG's phones.
@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, "haɪ dʒɑːn ɡoʊ "),
        ({"strip": True, "preserve_punctuation": True, "with_stress": True}, "hˈaɪ, dʒˈɑːn! ɡˈoʊ."),
        ({"preserve_punctuation": True, "punctuation_marks": "!"}, "haɪ dʒɑːn! ɡoʊ "),
        ({"separator": Separator(phone="-", word=" ")}, "h-aɪ- dʒ-ɑː-n- ɡ-oʊ- "),
        ({"separator": Separator(phone=" ", word="|"), "strip": True}, "h aɪ|dʒ ɑː n|ɡ oʊ"),
        ({"tie": "^"}, "ha^ɪ d^ʒɑːn ɡo^ʊ "),
    ],
)
def test_phonemizer_calls_the_backend(replaced, options, expected):
    assert phonemize("Hi, John! Go.", **options) == expected


def test_the_backend_sees_the_punctuation_inside_numbers():
    backend = PolysvoxBackend("en-gb", preserve_punctuation=True, languages=[])
    assert backend.phonemize(["3.5, now"], strip=True) == ["θɹiː pɔɪnt faɪv, naʊ"]


@pytest.mark.parametrize(
    ("switch", "expected"),
    [
        ("keep-flags", "das (en)miːtɪŋ (de)ɪst ɡuːt"),
        ("remove-flags", "das miːtɪŋ ɪst ɡuːt"),
        ("remove-utterance", ""),
    ],
)
def test_language_switches(replaced, switch, expected):
    found = phonemize(["Das Meeting ist gut."], "de", strip=True, language_switch=switch)
    assert found == [expected]


def run_example(monkeypatch, name, text, *arguments):
    monkeypatch.setattr(sys, "stdin", StringIO(text))
    monkeypatch.setattr(sys, "argv", [name, *map(str, arguments)])
    return runpy.run_path(str(EXAMPLES / name))


def test_a_stock_piper_voice_speaks_our_phones(monkeypatch, tmp_path):
    hf_hub_download(PIPER[0], PIPER[1] + ".json")
    text, output = "We live near 2 live wires.", tmp_path / "out.wav"
    model = hf_hub_download(*PIPER)
    voice = run_example(monkeypatch, "piper_from_phones.py", text, model, output)["voice"]
    (phones,) = voice.phonemize(text)
    assert "lˈɪv niə tˈuː lˈaɪv" in "".join(phones)
    assert set(phones) <= voice.config.phoneme_id_map.keys()
    with wave.open(str(output)) as speech:
        assert 1 < speech.getnframes() / speech.getframerate() < 4


def test_stock_kokoro_speaks_our_phones(monkeypatch, tmp_path):
    model = hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", "onnx/model.onnx")
    # Any style will do, and the hub's mirrors do not all serve Kokoro's own.
    style = np.load(str(files("polysvox.synthesis.kokoro") / "speaker.npy"))
    np.savez(tmp_path / "voices.npz", af_heart=style.astype(np.float32).reshape(-1, 1, 256))
    arguments = model, tmp_path / "voices.npz", tmp_path / "out.wav"
    found = run_example(monkeypatch, "kokoro_from_phones.py", "Get 2 tomatoes.", *arguments)
    assert found["phones"] == "ɡˈɛt tˈu təmˈATOz."
    samples, rate = soundfile.read(tmp_path / "out.wav")
    assert 0.7 < len(samples) / rate < 3
    assert np.abs(samples).max() > 0.1
