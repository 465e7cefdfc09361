"""Verbs that the dictionary has only with an unstressed prefix, though they more often part.

How often "umzuziehen" is written, against "umziehen", tells how common the verb that parts is.
"""

import re
from collections.abc import Iterator

from wordfreq import word_frequency

from de_recipes import PACKAGE
from polysvox.training.lexicon.frequency import penalty
from polysvox.training.lexicon.recipe import Corpora, Generated

HEADER = "German infinitives whose prefix is more often a stressed particle, by wordfreq."
PARTICLES = {"um": "ˈʊm", "durch": "dˈʊrç", "über": "ˈyːbər", "unter": "ˈʊntər"}
STEM = re.compile(
    r'^VS_G \((?:weak|present),no_ge\) +"(um|durch|über|unter)(\w+)" +"[^"#]*#([^"]*)"',
    re.MULTILINE,
)
USUAL = 0.03  # the least share of "zu" inside the word
ADVANTAGE = 10  # over the reading that the dictionary gives


def particle_verbs(_: Corpora) -> Iterator[Generated]:
    entries = {}
    for particle, stem, sounds in STEM.findall(
        (PACKAGE.lexicon / "imported-verbs.lex").read_text("utf-8")
    ):
        ending = "n" if stem.endswith(("el", "er")) else "en"
        whole = word_frequency(particle + stem + ending, "de")
        share = word_frequency(f"{particle}zu{stem}{ending}", "de") / whole if whole else 0
        if share > USUAL:
            word = particle + stem + ending
            said = f"{PARTICLES[particle]}#{sounds}{ending.replace('e', 'ə')}"
            entries[word] = f'"{word}" "{said}" {penalty(whole) - ADVANTAGE}'
    lines = (f"INFINITIVE_G () {entries[word]}" for word in sorted(entries))
    yield PACKAGE.imported("particle-verbs", HEADER, lines)
