"""Sounds, accents and phrases where two languages meet, with the papers' examples."""

import re

import pytest

from polysvox.testing import synthesizer

CASES = [
    # 2005, Section 3.3: switches, both liaisons, glottal stops, aspiration and the two phrases
    ("Anciens Amis sind keine Amis anciens.",
     r"#{0} \G\ (P) \F\ʔɑ̃-[2]sjɛ̃-z a-[1]mi #{2} (T) \G\zɪnt- [2]kʰaɪ-nə- "
     r"\F\ʔa-[3]mi-(z) ɑ̃-[1]sjɛ̃ #{0}"),
    # 2004, Section 2.2
    ("Er wohnt an der Dufourstrasse.", r"...\F\dy-[1]fu\G\r-[4]ʃtraː-sə #{0}"),
    # 2007: an inclusion keeps its own accents and phrasing
    ("Ce sont de nouvelles annonces pour ces world game companies.",
     r"... se- \E\[2]wɜːld- [1]ɡeɪm- [3]kʌm-pə-niz #{0}"),
    ("Geniessen Sie eine feine Spezialität im Salon Rouge des Landesmuseums.",
     r"...\F\sa-[3]lɔ̃- [...]ʁuʒ..."),
    # A mixed word is German in its glottal stop and its accent.
    ("Er hat den Rechner upgedatet.", r"...[1]rɛç-nɐ- \E\[3]ʔʌp-\G\ɡə-..."),
    ("Sie hat lange gejobbt.", r"...dʒɒp\G\t..."),
    ("Das ist ein Update.", r"...\E\[1]ʔʌp-..."),
    # French links into an inclusion's vowel, but not into its glide.
    ("Il a acheté un Alphorn.", r"...œ̃-[1]n \G\alp..."),
    ("Il travaille les weekends.", r"... le- \E\..."),
]  # fmt: skip


@pytest.mark.parametrize(("text", "expected"), CASES, ids=[text for text, _ in CASES])
def test_phonology(text, expected):
    (sentence,) = synthesizer().analyze_paragraph(text).sentences
    assert re.fullmatch(".*".join(map(re.escape, expected.split("..."))), sentence.phonology)
