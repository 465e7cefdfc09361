"""A run's declared language decides a doubtful word, and yields to plain evidence."""

import pytest

from polysvox import Synthesizer
from polysvox.documents import Block, Document, Run, Section


@pytest.mark.parametrize(
    ("text", "run", "declared", "heard"),
    [
        ("Das Brot heisst dort pain, sagt sie.", "pain", "fr", "fr"),
        ("Das Brot heisst dort pain, sagt sie.", "pain", "en", "en"),
        ("Die Kinder gehen heute mit dem Hund in den Wald.", "mit dem Hund", "fr", "de"),
    ],
)
def test_a_run_is_evidence(text, run, declared, heard):
    start, end = text.index(run), text.index(run) + len(run)
    document = Document((Section("", (Block(text, runs=(Run(start, end, declared),)),)),))
    [sentence] = Synthesizer().sentences(document)
    assert {word.language for word in sentence.words if start <= word.start < end} == {heard}
