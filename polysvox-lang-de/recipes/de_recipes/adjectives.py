"""Adjective stems, and the uninflected words that are left over."""

import re
from collections.abc import Collection, Iterator

from de_recipes.paradigms import ADJECTIVE_ENDINGS, Morpheme, attach, cheapest
from de_recipes.sounds import (
    glosses,
    readings,
    spoken_alone,
    transcriptions,
    underlying,
    without_ending,
)
from polysvox.training.lexicon.frequency import frequency

ALL_USES = "alone|inflected|comparative|superlative"
# A participle that is this frequent and has a meaning of its own is listed as an adjective.
LEXICALISED = 1e-6
EXCLAMATION = re.compile(r"Ausruf|Interjektion|Gruß|[Ll]autmal|Geräusch|Zuruf|Ausdruck de[rs]")
NUMERAL = re.compile(
    "(eins?|zwei|drei|vier|fünf|sechs?|sieb(en)?|acht|neun|zehn|elf|zwölf|zwan|[zß]ig|und"
    "|hundert|tausend)+"
)
UMLAUTS = {"a": "ä", "o": "ö", "u": "ü"}


def adjective_stems(verb_forms: Collection[str]) -> Iterator[Morpheme]:
    known = transcriptions()
    built: set[str] = set()
    for word in sorted((w for w in known if w.islower()), key=lambda w: (len(w), w)):
        stem = next((stem for stem in _inflecting_stems(word) if stem + "em" in known), None)
        if stem is None or not readings(word):
            continue
        if word not in glosses() and (word in built or word.endswith(("e", "er", "nd"))):
            continue
        lexicalised = word in glosses() and frequency(word, "de") >= LEXICALISED
        if word + "em" in verb_forms and not lexicalised:
            continue
        for morpheme in _stems(word, stem):
            built.update(morpheme.forms)
            yield morpheme


def _inflecting_stems(word: str) -> list[str]:
    """The stem before an ending may lose an e: leise, dunkel, teuer."""
    return [word, re.sub("e([lr]?)$", r"\1", word)]


def _stems(word: str, stem: str) -> Iterator[Morpheme]:
    inflected = without_ending(stem + "es", "əs") or without_ending(stem + "e", "ə")
    alone = underlying(word, readings(word)[0])
    if stem == word:
        # The inflected form shows a voiced final, and tells "modérn" from "módern".
        heard = {spoken_alone(reading) for reading in readings(word)}
        sounds = next((s for s in inflected if spoken_alone(s) in heard), alone)
        yield _adjective(ALL_USES, word, sounds, word)
    elif inflected:
        short = word.endswith("e")
        # "erste" is listed like "leise", but neither compares nor stands alone.
        if not short or (stem + "ere" in transcriptions() and stem not in glosses()):
            yield _adjective("alone" if short else "alone|superlative", word, alone, word)
        uses = "inflected|comparative" + ("|superlative" if short else "")
        yield _adjective(uses, stem, inflected[0], word)
    raised = re.sub("[aou](?=[^aeiouäöü]+$)", lambda vowel: UMLAUTS[vowel[0]], word)
    if raised != word and raised not in glosses():
        for sounds in without_ending(raised + "erem", "ərəm")[:1]:
            yield _adjective("comparative|superlative", raised, sounds, word)


def _adjective(uses: str, stem: str, sounds: str, lemma: str) -> Morpheme:
    superlative = stem + ("est" if re.search("([dtsßzx]|[^i]sch)$", stem) else "st")
    forms = {
        "alone": {stem: 9},
        "inflected": attach(stem, ADJECTIVE_ENDINGS),
        "comparative": attach(stem + "er", {"": 9, **ADJECTIVE_ENDINGS}, 28),
        "superlative": attach(superlative, ADJECTIVE_ENDINGS, 32),
    }
    all_forms = cheapest(*(forms[use] for use in uses.split("|")))
    features = () if uses == ALL_USES else (uses,)
    return Morpheme("AS_G", features, stem, underlying(stem, sounds), lemma, all_forms)


def uninflected_words(explained: Collection[str]) -> Iterator[Morpheme]:
    """Small-letter headwords that nothing else explains are adverbs or interjections."""
    for word, gloss in glosses().items():
        unexplained = word.islower() and word not in explained and not NUMERAL.fullmatch(word)
        if unexplained and len(word) > 2 and readings(word):
            category = "INTJ_FORM_G" if EXCLAMATION.search(gloss[:80]) else "ADV_FORM_G"
            yield Morpheme(category, (), word, readings(word)[0], word, {word: 0})
