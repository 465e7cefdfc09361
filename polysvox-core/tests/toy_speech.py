"""A formant speaker of the toy languages, whose phone boundaries and pitch are known exactly."""

import numpy as np
import soundfile
from scipy.signal import lfilter

RATE = 16000
HERTZ = 150
FORMANTS = {"a": (800, 1300), "i": (280, 2500), "u": (320, 750), "m": (250, 1100)}
_LEVELS = {"m": 0.04, "s": 0.03, "t": 0.02}


def _resonate(source, hertz, bandwidth=90):
    radius = np.exp(-np.pi * bandwidth / RATE)
    return lfilter([1], [1, -2 * radius * np.cos(2 * np.pi * hertz / RATE), radius**2], source)


def say(phones, durations, random, hertz=HERTZ):
    ends = np.cumsum(np.round(np.array(durations) * RATE).astype(int))
    pulses = np.diff(np.floor(np.arange(ends[-1] + 1) * hertz / RATE))
    samples = random.normal(0, 1e-4, ends[-1])
    for phone, start, end in zip(phones, [0, *ends], ends, strict=False):
        if phone in FORMANTS:
            sound = _resonate(_resonate(pulses, FORMANTS[phone][0]), FORMANTS[phone][1])[start:end]
            sound -= sound.mean()
        elif phone in "st":
            sound = _resonate(random.normal(size=end - start), 6000 if phone == "s" else 3500, 1500)
            sound[: -RATE // 40] *= phone == "s"
        else:
            continue
        samples[start:end] += _LEVELS.get(phone, 0.12) * sound / sound.std()
    return samples


def random_utterance(random):
    """Its words, its phones with pauses, and their durations. No word has `s` before `u`."""
    syllables = ["ma", "mi", "mu", "sa", "si", "ta", "ti", "tu"]
    words = ["".join(random.choice(syllables, 2)) for _ in range(3)]
    phones = "_" + words[0] + random.choice(["", "_"]) + words[1] + words[2] + "_"
    return words, phones, [0.25 if p == "_" else random.uniform(0.07, 0.15) for p in phones]


def write_corpus(folder, count=14):
    random = np.random.default_rng(0)
    folder.mkdir(parents=True)
    lines = []
    for number in range(count):
        words, phones, durations = random_utterance(random)
        soundfile.write(folder / f"{number}.wav", say(phones, durations, random), RATE)
        lines.append(f"{number}|{' '.join(words)}\n")
    (folder / "transcriptions.csv").write_text("".join(lines))
    return folder
