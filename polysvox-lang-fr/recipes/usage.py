"""How often each form is used in each of its word classes."""

import gzip
from collections import Counter, defaultdict
from collections.abc import Container
from pathlib import Path

from lexique import Form, forms

from polysvox.training.lexicon.frequency import native_frequency

OTHER_LANGUAGES = ("en", "de", "it")
CLASS_OF_TAG = {"NOUN": "NOM", "ADJ": "ADJ", "VERB": "VER", "ADV": "ADV", "INTJ": "ONO"}
# The web's counts hold names (Paris, Pierre), so they may exceed Lexique's only so far.
MOST_GROWTH, UNSEEN = 20, 5e-8
LEXIQUE_WEIGHT = 0.15  # against the web's counts
PRIOR_TOKENS = 2  # the weight of Lexique's word classes against a treebank's


def form_frequencies(
    treebank: Path | None, loans: Container[str]
) -> dict[tuple[str, str, str], float]:
    """The share of running text of each spelling, lemma and word class."""
    tagged = _tag_counts(treebank) if treebank else {}
    homographs: defaultdict[str, list[Form]] = defaultdict(list)
    for form in forms():
        homographs[form.spelling].append(form)
    found: defaultdict[tuple[str, str, str], float] = defaultdict(float)
    for spelling, readings in homographs.items():
        weights = [form.frequency + UNSEEN / 10 for form in readings]
        is_loan = any(form.lemma in loans for form in readings)
        total = _frequency(spelling, sum(form.frequency for form in readings), is_loan)
        counts = tagged.get(spelling, Counter())
        for form, weight in zip(readings, weights, strict=True):
            in_class = sum(
                w for f, w in zip(readings, weights, strict=True) if f.category == form.category
            )
            tokens = counts[form.category] + PRIOR_TOKENS * in_class / sum(weights)
            share = tokens / (counts.total() + PRIOR_TOKENS) * weight / in_class
            found[spelling, form.lemma, form.category] += total * share
    return dict(found)


def _frequency(spelling: str, in_lexique: float, is_loan: bool) -> float:
    if not spelling.isalpha():
        return in_lexique
    spellings = {spelling, spelling.replace("oe", "œ")}
    others = () if is_loan else OTHER_LANGUAGES
    on_the_web = sum(native_frequency(word, "fr", others) for word in sorted(spellings))
    on_the_web = min(on_the_web, MOST_GROWTH * (in_lexique + UNSEEN))
    return (1 - LEXIQUE_WEIGHT) * on_the_web + LEXIQUE_WEIGHT * in_lexique


def _tag_counts(treebank: Path) -> dict[str, Counter[str]]:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for path in sorted(treebank.glob("*.conllu*")):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        for line in content.decode().splitlines():
            columns = line.split("\t")
            if columns[0].isdigit():
                spelling = columns[1].lower().replace("œ", "oe")
                counts[spelling][CLASS_OF_TAG.get(columns[3], "other")] += 1
    return counts
