"""Shares the frequency of each written form among the stems that can give it."""

import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from paradigms import Lemma, Stem
from vocabulary import NEIGHBOURS

from polysvox.training.lexicon.frequency import frequencies, native_frequency

ROUNDS = 12
# What each reading of a form keeps, however well the others explain it.
LEAST_SHARE = 0.02
# How much of a stem's frequency is that of its whole lemma: evens out chance among verb stems.
LEMMA_WEIGHT = 0.15
# The weight of a lemma that is only inferred, and of a noun that is also an adjective.
DOUBT, ADJECTIVE_AS_NOUN = 0.3, 0.85
_ELIDED = re.compile(r"(?:\w*ll|un|quest)'(.+)")
_SAME_TAG = {"AUX": "VERB"}

TagCounts = Mapping[str, Counter[str]]


def read_tags(folder: Path) -> TagCounts:
    """How often each form has each tag in a folder of CoNLL-U files."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for path in sorted(folder.glob("*.conllu*")):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        for line in content.decode().splitlines():
            if len(fields := line.split("\t")) > 3 and fields[0].isdigit():
                counts[fields[1].lower()][_SAME_TAG.get(fields[3], fields[3])] += 1
    return counts


def stem_frequencies(
    lemmas: Sequence[Lemma], closed: Mapping[str, float], tags: TagCounts
) -> dict[tuple[Lemma, Stem], float]:
    """Expectation maximisation, with the endings' probabilities fixed.

    `closed` is the frequency that the hand-written lexica already claim for a form.
    """
    stems = [(lemma, stem) for lemma in lemmas for stem in lemma.stems]
    adjectives = {lemma.word for lemma in lemmas if lemma.tag == "ADJ" and lemma.is_listed}
    numbers: dict[str, int] = {}
    links, served = [], np.zeros(len(stems))
    for index, (lemma, stem) in enumerate(stems):
        for form, probability in stem.forms():
            served[index] += probability
            if form in frequencies("it"):
                seen = tags[form][lemma.tag] if form in tags else 0
                evidence = (seen + 0.3) * (1 if lemma.is_listed else DOUBT)
                if lemma.tag == "NOUN" and lemma.word in adjectives and not seen:
                    evidence *= ADJECTIVE_AS_NOUN
                links.append(
                    (index, numbers.setdefault(form, len(numbers)), probability * evidence)
                )
    stem_of, form_of, weight = (np.array(column) for column in zip(*links, strict=True))
    count = _form_frequencies(list(numbers), closed)[form_of]
    owners = {lemma: number for number, lemma in enumerate(lemmas)}
    lemma_of = np.array([owners[lemma] for lemma, _ in stems])
    estimate = np.ones(len(lemmas))
    found: np.ndarray = np.zeros(len(stems))
    for _ in range(ROUNDS):
        claim = estimate[lemma_of][stem_of] * weight + 1e-30
        share = claim / np.bincount(form_of, claim)[form_of]
        found = np.bincount(stem_of, share * count, len(stems))
        estimate = np.bincount(lemma_of, found) / np.bincount(lemma_of, served)
    # Only a form that the lemma is listed under vouches for it.
    heads = np.array([numbers.get(lemma.word, -1) for lemma, _ in stems])
    least = np.bincount(stem_of, (heads[stem_of] == form_of) * count * LEAST_SHARE, len(stems))
    mixed = (1 - LEMMA_WEIGHT) * found / served + LEMMA_WEIGHT * estimate[lemma_of]
    return dict(zip(stems, np.maximum(mixed, least).tolist(), strict=True))


def _form_frequencies(forms: Sequence[str], closed: Mapping[str, float]) -> np.ndarray:
    after_elision: dict[str, float] = defaultdict(float)
    for word, frequency in frequencies("it").items():
        if "'" in word and (match := _ELIDED.fullmatch(word)):
            after_elision[match[1]] += frequency
    counts = []
    for form in forms:
        native = native_frequency(form, "it", NEIGHBOURS) + after_elision.get(form, 0)
        counts.append(max(native - closed.get(form, 0), native * 0.005))
    return np.array(counts)
