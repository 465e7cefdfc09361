"""What front ends build on: options for one call, and text taken a piece at a time."""

import importlib
import re
from dataclasses import replace
from pathlib import Path

import pytest
from toy_languages import RecordingEngine, installed, toy

import polysvox
from polysvox import Passage, PolysvoxError, Synthesizer

TEXT = "Puma sana. Ta 東 kosu sana.\n\nTa puma 京 sana."


def test_a_base_holds_for_its_call_alone():
    tts = toy()
    assert [s.language for s in tts.sentences("Puma sana.", base="qab")] == ["qab"]
    assert tts.speak("Puma sana.", base="qab").timings.sentences[0].language == "qab"
    assert tts.analyze("Puma sana.", base="qab") == toy(base="qab").analyze("Puma sana.")
    assert tts.analyze_paragraph("Puma sana.").sentences[0].language == "qaa"
    with pytest.raises(PolysvoxError, match="'qab' is not among those loaded"):
        toy("qaa").stream("Puma sana.", base="qab")


def test_each_voice_loads_once_and_keeps_its_sample_rate():
    loaded = []

    def load(languages, voice):
        loaded.append(voice)
        engine = RecordingEngine()
        engine.sample_rate = {"high": 2000, "low": 1000}[voice]
        return engine

    plugins = replace(installed(), engines={"own": load})
    tts = Synthesizer(engine="own", voice="low", _installed=plugins)
    rates = [tts.speak("Puma.", voice=voice).sample_rate for voice in ("high", None, "high", "low")]
    assert rates == [2000, 1000, 2000, 1000]
    assert loaded == ["high", "low"]


def test_sentences_come_one_by_one_with_their_place():
    unspoken = []
    sentences = list(toy().sentences(TEXT, unspoken=unspoken))
    assert sentences == [each for p in toy().analyze(TEXT) for each in p.sentences]
    assert [TEXT[s.offset + s.start : s.offset + s.end] for s in sentences] == [
        s.text for s in sentences
    ]
    assert [each.text for each in unspoken] == ["東", "京"]


def test_sentences_do_not_wait_for_the_rest_of_the_text():
    def fragments():
        yield "Puma sana.\n\n"
        raise AssertionError("read too far")

    assert next(toy().sentences(fragments())).text == "Puma sana."


def test_passages_stand_for_their_text():
    tts = toy()
    assert tts.analyze(tts.passages(TEXT)) == tts.analyze(TEXT)
    (chunk,) = tts.stream(Passage("Puma sana.", offset=7), base="qab")
    assert (chunk.timings.words[0].start, chunk.timings.sentences[0].language) == (7, "qab")


@pytest.mark.parametrize("front_end", ["cli", "server", "batch"])
def test_front_ends_use_nothing_private_of_the_synthesizer(front_end):
    private = "|".join(name for name in dir(toy()) if re.match("_[a-z]", name))
    for path in (Path(polysvox.__file__).parent / front_end).glob("*.py"):
        assert not re.findall(rf"(?<!self)\.(?:{private})\b", path.read_text("utf-8")), path


def test_the_names_that_the_docs_offer_to_recipes_exist():
    page = (Path(__file__).parents[2] / "docs" / "usage.md").read_text("utf-8")
    rows = re.findall(r"^\| `((?:lexicon|stems)\.\w+)` \| ([^:]+):", page, re.MULTILINE)
    assert len(rows) > 5
    for module, names in rows:
        found = dir(importlib.import_module(f"polysvox.training.{module}"))
        assert set(re.findall(r"\w+", names)) <= set(found), module
