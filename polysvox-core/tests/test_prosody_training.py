import numpy as np
import pytest
import soundfile
from G722 import G722
from toy_languages import TOY
from toy_speech import RATE, say

from polysvox.cli.main import main
from polysvox.lingware.language import read_language
from polysvox.phonology.notation import parse_utterances
from polysvox.prosody.weights import read_model
from polysvox.training.prosody.committee import Plan, Sequences, fit_network
from polysvox.training.prosody.examples import make_examples, split
from polysvox.training.prosody.mars import fit_mars
from polysvox.training.prosody.preparation import Aligned, prepare, read_alignment

PLAN = Plan(members=2, hidden=(8, 4), epochs=60, batch=8, decay=0.0, dropout=0.0)


def test_the_feedback_learns_what_came_a_step_before():
    random = np.random.default_rng(0)
    bits = random.choice([-1.0, 1.0], (41, 8, 1))
    delayed = np.pad(bits, ((0, 0), (1, 0), (0, 0)))[:, :-1]
    network = fit_network(Sequences.padded(bits[1:], delayed[1:]), PLAN, random)
    assert network.run(bits[0])[1:] == pytest.approx(delayed[0, 1:], abs=0.4)


def test_mars_finds_an_interaction_and_prunes_noise():
    random = np.random.default_rng(0)
    rows = random.integers(0, 5, (500, 6)).astype(np.float32)
    truth = np.maximum(0, rows[:, 0] - 1) * rows[:, 1]
    mars = fit_mars(rows[100:], truth[100:] + random.normal(0, 0.1, 400))
    assert np.abs(mars.apply(rows[:100]) - truth[:100]).mean() < 0.1
    assert len(mars.terms) < 40


def test_a_steep_fall_is_kept_and_a_jump_of_an_octave_is_not():
    language = read_language(TOY / "qaa")
    (utterance,) = parse_utterances(r"\A\[1]ma-ma-ma-ma", {"qaa": language})
    edges = np.linspace(0, 0.8, 9)
    hertz = np.append(np.full(145, 200.0), np.geomspace(200, 100, 15))
    hertz[65:75] = 100
    sentence = Aligned("fall", utterance, edges[:-1], edges[1:], 1.0, hertz)
    semitones = make_examples([sentence] * 10, language)[0].semitones
    assert semitones[1] == pytest.approx(0)
    assert semitones[-1, -1] == pytest.approx(-12)


def test_a_lively_speakers_lowest_notes_are_tracked(tmp_path):
    random = np.random.default_rng(0)
    notes = [say("ma", [0.08, 0.16], random, hertz) for hertz in (210, 200, 200, 150, 90)]
    silence = say("_", [0.2], random)
    soundfile.write(tmp_path / "fall.wav", np.concatenate([silence, *notes, silence]), RATE)
    (tmp_path / "metadata.csv").write_text("fall|ma\n")
    (sentence,) = prepare(tmp_path, read_language(TOY / "qaa"), lambda _: r"\A\[1]ma-ma-ma-ma-ma")
    assert np.median(sentence.hertz[-25:-5]) == pytest.approx(90, rel=0.03)


def write_recordings(folder):
    """The speaker says the first syllable of each word twice as long and 4 semitones higher."""
    random = np.random.default_rng(0)
    sounds = {"mono": "mana", "kita": "kita", "puma": "puma"}
    folder.mkdir()
    lines = []
    for number in range(20):
        words = random.choice(list(sounds), 4)
        parts = [say("_", [0.2], random)]
        for word in words:
            phones = sounds[word].translate(str.maketrans("nkp", "mst"))
            parts.append(say(phones[:2], [0.08, 0.16], random, 189))
            parts.append(say(phones[2:], [0.08, 0.08], random, 150))
        soundfile.write(folder / f"{number}.wav", np.concatenate([*parts, parts[0]]), RATE)
        lines.append(f"{number}|{' '.join(words)}.\n")
    (folder / "metadata.csv").write_text("".join(lines))


def test_training_learns_a_speakers_habits_and_is_repeatable(toy_site, tmp_path, capsys):
    write_recordings(tmp_path / "corpus")
    alignment = tmp_path / "alignment.json"
    command = f"prosody train {tmp_path}/corpus --language qaa --alignment {alignment} -o".split()
    assert main([*command, str(tmp_path / "one")]) == 0
    scores = {
        (line[:16].split()[0], line[16:34].strip()): float(line.split()[-1])
        for line in capsys.readouterr().out.splitlines()[2:]
    }
    assert scores["durations", "network"] < scores["durations", "phone means"] / 2
    assert scores["F0", "network"] < scores["F0", "declining line"] / 2
    assert (tmp_path / "one/held-out.png").read_bytes().startswith(b"\x89PNG")

    language = read_language(TOY / "qaa")
    training, held_out = split(make_examples(read_alignment(alignment, language), language), 0.2, 0)
    assert not {e.layout.phrases for e in training} & {e.layout.phrases for e in held_out}
    model, example = read_model(tmp_path / "one"), held_out[0]
    assert example.semitones[0, 2] - example.semitones[1, 2] == pytest.approx(4, abs=0.5)
    melody, durations = model.melody(example.layout), model.durations(example.layout)
    assert melody[2, 2] > melody[3, 2] + 3
    assert durations[5] > 1.3 * durations[7]

    assert main([*command, str(tmp_path / "two")]) == 0
    assert len({(tmp_path / name / "weights.npz").read_bytes() for name in ("one", "two")}) == 1


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (["--language", "qaa"], "must list its texts"),
        (["--language", "xx"], "xx"),
        (["--language", "qaa", "--alignment", __file__], "is no alignment"),
    ],
)
def test_what_cannot_be_trained_on_gets_one_line(toy_site, tmp_path, capsys, more, message):
    assert main(["prosody", "train", str(tmp_path), "-o", str(tmp_path / "out"), *more]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


def test_only_telephone_prompts_that_are_plain_speech_are_imported(tmp_path):
    tone = (8000 * np.sin(np.arange(RATE) * 2 * np.pi * 440 / RATE)).astype(np.int16)
    prompts = {
        "asks": "Ta puma sana?",
        "open": '... ta puma sana..."',
        "short": "ta puma",
        "noise": "[ta puma sana]",
        "garbled": "Ta pum? sana.",
    }
    for name in prompts:
        (tmp_path / f"{name}.g722").write_bytes(G722(RATE, 64000).encode(tone))
    listing = tmp_path / "texts.txt"
    lines = (f"{name}: {text}\n" for name, text in {**prompts, "absent": "a b c"}.items())
    listing.write_text("".join(lines))
    corpus = tmp_path / "corpus"
    assert main(["prosody", "import-asterisk", str(tmp_path), str(listing), "-o", str(corpus)]) == 0
    assert (corpus / "metadata.csv").read_text() == "asks|Ta puma sana?\nopen|ta puma sana,\n"
    assert np.abs(np.fft.rfft(soundfile.read(corpus / "asks.wav")[0])).argmax() == 440
