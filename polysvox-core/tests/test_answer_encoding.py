"""Compressed answers leave nothing behind that grows with their number."""

import gc

import pytest

from polysvox.results.audio import silence
from polysvox.server import encoding

av = pytest.importorskip("av")


def test_the_filter_graphs_of_past_answers_are_freed(monkeypatch):
    monkeypatch.setattr(encoding, "_ENCODERS_PER_COLLECTION", 5)
    gc.disable()  # as good as the command's rare collections
    try:
        for _ in range(20):
            encoder = encoding.encoder_for("mp3")
            encoder.encode(silence(0.1, encoding.SAMPLE_RATE))
            assert b"".join(encoder.finish())
        assert sum(type(each) is av.filter.Graph for each in gc.get_objects()) <= 6
    finally:
        gc.enable()
