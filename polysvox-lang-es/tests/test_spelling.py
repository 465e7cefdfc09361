"""The lexica and the rules for unknown stems are two statements of one spelling."""

import random
import re
from pathlib import Path

import polysvox_lang_es
from polysvox.analysis.unknown.stems import StemReader
from polysvox.lingware.language import read_language
from polysvox.testing import synthesizer

FOLDER = Path(polysvox_lang_es.__file__).parent


def test_unknown_stems_are_read_as_the_lexicon_reads_nouns() -> None:
    lexicon = (FOLDER / "lexicon" / "imported-nouns.lex").read_text(encoding="utf-8")
    nouns = re.findall(r'\((?:s|es|one),.\) "(\w+)" "(\w+)"', lexicon)
    reader = StemReader(read_language(FOLDER))
    sample = random.Random(0).sample([noun for noun in nouns if not noun[0].endswith("ion")], 300)
    assert [(word, reader.read(word)) for word, _ in sample] == sample


def test_every_digit_string_is_read() -> None:
    choose = random.Random(0)
    for _ in range(40):
        digits = "".join(choose.choices("0001123456789", k=choose.randint(1, 14)))
        paragraph = synthesizer("es").analyze_paragraph(digits)
        assert not paragraph.unspoken
        assert all(word.ipa for word in paragraph.sentences[0].words), digits
