"""`polysvox voice train`, on the formant speaker of the toy languages."""

import numpy as np
import pytest
import soundfile
import torch
from toy_speech import HERTZ, RATE, write_corpus

from polysvox import Synthesizer
from polysvox.cli.main import main
from polysvox.synthesis.natural import inputs
from polysvox.synthesis.natural.frames import COLUMNS, ENVELOPE, HOP, SAMPLE_RATE
from polysvox.synthesis.natural.network import read_weights
from polysvox.synthesis.natural.vocoder import Vocoder
from polysvox.synthesis.voices import SHIPPED
from polysvox.training.natural import batches, fitting
from polysvox.training.natural.analysis import analyse
from polysvox.training.natural.model import Model
from polysvox.training.voice.pitch import track_pitch


@pytest.fixture
def corpus(toy_site, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda name: tmp_path / "cache")
    monkeypatch.setattr(batches, "STEPS", 384)
    folder = write_corpus(tmp_path / "anna", 10)
    rows = [line.split("|") for line in (folder / "transcriptions.csv").read_text().splitlines()]
    lines = (f"{name}|#{{0}} (T) \\A\\{'- '.join(said.split())} #{{0}}\n" for name, said in rows)
    (folder / "phonology.csv").write_text("".join(lines))
    return folder


def train(corpus, output, steps, *more):
    command = ["voice", "train", str(corpus), "--language", "qaa", "-o", str(output)]
    return main([*command, "--steps", str(steps), *more])


def test_the_vocoder_gives_back_what_was_analysed(corpus, tmp_path):
    first = analyse(corpus / "0.wav", (80.0, 300.0), tmp_path)
    vocoder = Vocoder((len(first.frames) - 1) * HOP)
    vocoder.add(first.frames.astype(np.float32), first.hertz)
    track = track_pitch(vocoder.samples(), SAMPLE_RATE)
    assert np.median(track[track > 0]) == pytest.approx(HERTZ, rel=0.02)
    soundfile.write(tmp_path / "again.wav", vocoder.samples(), SAMPLE_RATE)
    second = analyse(tmp_path / "again.wav", (80.0, 300.0), tmp_path)
    one, other = (np.percentile(each.frames[:, 5:70], 85, axis=0) for each in (first, second))
    assert np.abs(one - other).mean() < 0.25 < one.std() / 2


def test_numpy_and_torch_give_the_same_frames():
    weights, random = read_weights(SHIPPED / "weights.npz"), np.random.default_rng(0)
    model = Model(len(weights.tags)).eval()
    model.adopt(weights.arrays)
    tags = [[*inputs.sound_tags(sound), "speaker woman"] for sound in weights.sounds[:9]]
    durations = random.uniform(0.04, 0.15, len(tags))
    times, numbers = inputs.step_times(durations.sum()), inputs.phone_numbers(durations)
    owners, steps = inputs.step_inputs(durations, times, np.sin(9 * times))
    rows = torch.tensor(np.hstack([numbers, inputs.tag_matrix(tags, weights.tags)]))
    with torch.no_grad():
        encoded = model.phones(rows, torch.ones(len(rows), 1))
        wanted = model.steps(torch.tensor(steps), torch.ones(len(steps), 1), encoded[owners])
    frames = weights.frames("woman", (tags, numbers), (owners, steps))
    frames -= weights.arrays["means"][weights.speakers.index("woman")]
    assert frames[:, ENVELOPE] == pytest.approx(wanted.reshape(-1, COLUMNS)[:, ENVELOPE], abs=2e-3)


def test_an_adapted_voice_learns_resumes_and_speaks(corpus, tmp_path, capsys, monkeypatch):
    output = tmp_path / "voice"
    assert train(corpus, output, 1) == 0
    before = float(capsys.readouterr().out.split(" loss ")[1].split()[0])
    drawn, frames = [], fitting.Batcher.frames
    monkeypatch.setattr(fitting.Batcher, "frames", lambda *a: drawn.append(1) or frames(*a))
    assert train(corpus, output, 30) == 0
    assert float(capsys.readouterr().out.split(" loss ")[1].split()[0]) < 0.8 * before
    assert len(drawn) == 29 + 2 * fitting.MEASURED_BATCHES
    audio = Synthesizer(voice=str(output)).speak("Puma sana.")
    track = track_pitch(audio.samples, audio.sample_rate)
    assert np.median(track[track > 0]) == pytest.approx(HERTZ, rel=0.2)


def test_a_silent_recording_is_named_and_left_out(corpus, tmp_path, capsys):
    soundfile.write(corpus / "3.wav", np.zeros(RATE), RATE)
    assert train(corpus, tmp_path / "voice", 1, "--from-scratch") == 0
    assert "3.wav" in capsys.readouterr().err


def test_bad_input_gets_one_line_and_overwrites_nothing(corpus, tmp_path, capsys):
    other = tmp_path / "other"
    other.mkdir()
    (other / "voice.toml").write_text("format = 1\n")
    assert train(corpus, other, 1) == 1
    assert "holds another voice" in capsys.readouterr().err
    assert [path.name for path in other.iterdir()] == ["voice.toml"]
    assert train(other, tmp_path / "voice", 1) == 1
    assert "metadata.csv" in capsys.readouterr().err
    assert main(["voice", "train", str(corpus), "-o", str(tmp_path / "voice")]) == 1
    assert "--language" in capsys.readouterr().err
