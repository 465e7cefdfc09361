"""A sentence of any length, with any pauses, is spoken in parts of bounded length."""

import numpy as np
import pytest
from toy_languages import toy

from polysvox.prosody import parts

BREAK = '<break time="50s"/>'
TEXTS = {
    "breaks": f'<speak>Ta<mark name="a"/>{BREAK * 4}puma{BREAK} sana<mark name="b"/>.</speak>',
    "only breaks": f'<speak>{BREAK * 4}<mark name="a"/></speak>',
    "slow words": f'<speak><prosody rate="25%">{"ta puma sana, " * 30}</prosody></speak>',
    "no pause": f'<speak><prosody rate="25%">{"puma " * 90}</prosody></speak>',
}


@pytest.mark.parametrize("text", TEXTS.values(), ids=TEXTS)
def test_the_parts_are_short_and_add_up_to_the_sentence(text, monkeypatch):
    chunks = list(toy().stream(text, ssml=True))
    assert len(chunks) > 2
    assert max(chunk.seconds for chunk in chunks) < 35
    parted = toy().speak(text, ssml=True)
    monkeypatch.setattr(parts, "_AT_WORD", float("inf"))
    whole = toy().speak(text, ssml=True)
    assert parted.seconds == pytest.approx(whole.seconds, abs=0.2)
    assert [mark.name for mark in parted.marks] == [mark.name for mark in whole.marks]
    for own, other in zip(parted.marks, whole.marks, strict=True):
        assert own.seconds == pytest.approx(other.seconds, abs=0.2)
    for own, other in zip(parted.timings.words, whole.timings.words, strict=True):
        assert own[2:] == other[2:]
        assert own.begin == pytest.approx(other.begin, abs=0.2)
    written = ["".join(s.text for s in each.timings.sentences) for each in (parted, whole)]
    assert written[0].replace(" ", "") == written[1].replace(" ", "")


def test_the_melody_runs_on_across_the_cuts():
    list(toy().stream("Ta puma sana, " * 12))
    sentence = toy()._speaker(None)._engine.utterances[-1]
    slow = type(sentence)(
        tuple(type(p)(p.symbol, p.language, 9 * p.duration) for p in sentence.phones),
        tuple(type(p)(9 * p.time, p.semitones) for p in sentence.pitch),
    )
    start, cut = 0.0, list(parts.in_parts(slow))
    assert len(cut) > 2
    for part in cut:
        times = [start + point.time for point in part.pitch]
        expected = np.interp(times, *zip(*((p.time, p.semitones) for p in slow.pitch), strict=True))
        assert [point.semitones for point in part.pitch] == pytest.approx(expected)
        start += sum(phone.duration for phone in part.phones)
