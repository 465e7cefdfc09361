"""The engine's side of the work, with a tiny network that has Kokoro's inputs and outputs."""

import json
from dataclasses import replace

import numpy as np
import onnx.parser
import pytest
from toy_languages import TOY

from polysvox.cli.main import main
from polysvox.errors import PolysvoxError
from polysvox.lingware.language import read_language
from polysvox.phonology.representation import Accent
from polysvox.prosody.timing import PitchPoint, TimedPhone, TimedUtterance
from polysvox.synthesis.kokoro.engine import NeuralEngine
from polysvox.synthesis.kokoro.network import Kokoro

TOKENS = " ,.?ˈˌːaiuklmnpstT"  # no o
NETWORK = """<ir_version: 8, opset_import: ["" : 17]>
tiny (int64[1, n] input_ids, float[1, 256] style, float[1] speed) => (float[1, m] waveform)
<int64[2] repeats = {1, 100}> {
    numbers = Cast <to = 1> (input_ids)
    levels = Cos (numbers)
    waveform = Tile (levels, repeats)
}"""
SPEED_ECHO = """<ir_version: 8, opset_import: ["" : 17]>
echo (int64[1, n] input_ids, float[1, 256] style, float[1] speed) => (float[m] waveform) {
    waveform = Identity (speed)
}"""


@pytest.fixture
def model(tmp_path):
    onnx.save(onnx.parser.parse_model(NETWORK), tmp_path / "model.onnx")
    vocabulary = {token: number for number, token in enumerate(TOKENS, 1)}
    (tmp_path / "tokenizer.json").write_text(json.dumps({"model": {"vocab": vocabulary}}))
    return tmp_path


@pytest.fixture
def said(monkeypatch):
    calls, say = [], Kokoro.say
    monkeypatch.setattr(Kokoro, "say", lambda self, *call: calls.append(call) or say(self, *call))
    return calls


@pytest.fixture
def engine(model):
    (model / "voice").mkdir()
    (model / "voice" / "tokens.toml").write_text('format = 1\n[tokens]\nt = "T"\n"t t" = "tː"\n')
    qaa = replace(read_language(TOY / "qaa"), folder=model)
    return NeuralEngine({"qaa": qaa, "qab": read_language(TOY / "qab")}, str(model))


def words(text, language="qaa", seconds=0.08):
    """A capital is accented, and a number is a pause of so many seconds."""
    phones = []
    for word in text.split():
        if word[0].isdigit():
            phones.append(TimedPhone("_", language, float(word)))
            continue
        for number, letter in enumerate(word):
            accent = Accent.MAIN if letter.isupper() else Accent.NONE
            phones.append(TimedPhone(letter.lower(), language, seconds, accent, 0, number == 0))
    return tuple(phones)


def test_each_language_spells_its_own_phones(engine, said):
    phones = words("0.1 tAtta 0.2 mi") + words("tOp 0.3", "qab")
    samples = engine.render(TimedUtterance(phones, (PitchPoint(1, 6),)))
    assert [tokens for tokens, _ in said] == ["Tˈatːa, mi tˈup?"]
    assert samples.dtype == np.float32
    assert 0.05 < np.abs(samples).max() < 1


def test_a_long_pause_is_kept_and_the_pace_follows_the_durations(engine, said):
    samples = engine.render(TimedUtterance(words("mi 2 su"), ()))
    assert [tokens for tokens, _ in said] == ["mi,", "su."]
    assert (samples == 0).sum() == 2 * engine.sample_rate
    engine.render(TimedUtterance(words("mi", seconds=0.04), ()))
    assert said[2][1] == pytest.approx(2 * said[0][1])


def test_the_start_keeps_its_speed_at_any_pace(model):
    onnx.save(onnx.parser.parse_model(SPEED_ECHO), model / "model.onnx")
    slow, fast = (Kokoro(model).say("mi.", speed) for speed in (0.5, 2.0))
    assert slow[0] == fast[0]
    assert (slow[1:].tolist(), fast[1:].tolist()) == ([0.5] * 4, [2.0] * 4)


@pytest.mark.parametrize(
    "text", ["mana " * 400, "ma" * 700, "mana " * 30 + "0.2 " + "mana " * 20], ids=len
)
def test_a_long_sentence_is_split_and_loses_nothing(engine, said, text):
    engine.render(TimedUtterance(words(text), ()))
    assert len(said) > 1
    assert sum(tokens.count("a") for tokens, _ in said) == text.count("a")
    if "0.2" in text:
        assert [tokens.count("mana") for tokens, _ in said] == [30, 20]


def test_a_missing_model_is_named(model, monkeypatch):
    def offline(*_, **__):
        raise ConnectionError

    monkeypatch.setattr("huggingface_hub.try_to_load_from_cache", lambda *_, **__: None)
    monkeypatch.setattr("huggingface_hub.hf_hub_download", offline)
    with pytest.raises(PolysvoxError, match=r"tokenizer\.json .* cannot be fetched"):
        Kokoro()
    (model / "model.onnx").write_text("not a network")
    with pytest.raises(PolysvoxError, match="no usable Kokoro"):
        Kokoro(model)
    (model / "model.onnx").unlink()
    with pytest.raises(PolysvoxError, match=r"lacks onnx/model\.onnx"):
        Kokoro(model)


def test_the_engine_is_chosen_on_the_command_line(toy_site, model, said):
    options = ["--engine", "neural", "--voice", str(model), "-o", str(model / "out.wav")]
    assert main(["speak", "Ta puma sana.", *options]) == 0
    assert "pˈuma" in said[0][0]


def test_rendering_a_corpus_resumes(toy_site, model, said):
    prompts, corpus = model / "prompts.txt", model / "corpus"
    options = ["--language", "qaa", "--model", str(model), "-o", str(corpus)]
    for text in ("ˈpu.ma | ta\n", "ˈpu.ma | ta\nmi\n"):
        prompts.write_text(text, encoding="utf-8")
        assert main(["voice", "render", str(prompts), *options]) == 0
    assert [tokens for tokens, _ in said] == ["pˈuma, ta.", "mi."]
    assert len(list(corpus.glob("*.flac"))) == 2
