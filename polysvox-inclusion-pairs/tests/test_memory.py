"""What is remembered of earlier texts has a bound, however many languages are loaded."""

import itertools

from polysvox.phonology import rewriting
from polysvox.testing import synthesizer


def test_the_results_of_sound_rules_share_one_bound(monkeypatch):
    tts = synthesizer()
    words = ["".join(parts) for parts in itertools.product(["ba", "ko"], ["rid", "nest", "lung"])]
    texts = list(itertools.product(words, ["de", "en", "fr"]))
    monkeypatch.setattr(rewriting, "_results", {})
    expected = [tts.phonemize(word, base=base) for word, base in texts]
    assert len(rewriting._results) > 5

    monkeypatch.setattr(rewriting, "_results", {})
    monkeypatch.setattr(rewriting, "_REMEMBERED_RESULTS", 5)
    for (word, base), sounds in zip(texts, expected, strict=True):
        assert tts.phonemize(word, base=base) == sounds
        assert len(rewriting._results) <= 5
