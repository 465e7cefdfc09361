"""A form that two lemmas share goes to the one whose other forms are seen."""

import pytest

from polysvox.training.lexicon.shares import lemma_frequencies


def test_other_forms_decide_and_nothing_is_counted_twice():
    seen = {"kita": 8.0, "kitan": 8.0, "kitin": 0.01}
    noun, verb = lemma_frequencies(
        [{"kita": 0.5, "kitan": 0.5}, {"kita": 0.5, "kitin": 0.5}], seen.__getitem__
    )
    assert noun > 100 * verb > 0
    assert noun + verb == pytest.approx(sum(seen.values()))


def test_a_lemma_without_forms_gets_nothing():
    assert lemma_frequencies([{}], float) == [0.0]
