"""How often each form is used in each of its word classes."""

from collections import Counter, defaultdict
from collections.abc import Container
from pathlib import Path

from fr_recipes import PACKAGE
from fr_recipes.sources import Form, forms
from polysvox.training.lexicon.frequency import native_frequency
from polysvox.training.lexicon.shares import with_tagged_text
from polysvox.training.lexicon.treebank import tag_counts

CLASS_OF_TAG = {"NOUN": "NOM", "ADJ": "ADJ", "VERB": "VER", "ADV": "ADV", "INTJ": "ONO"}
# The web's counts hold names (Paris, Pierre), so they may exceed Lexique's only so far.
MOST_GROWTH, UNSEEN = 20, 5e-8
LEXIQUE_WEIGHT = 0.15  # against the web's counts
PRIOR_TOKENS = 2  # the weight of Lexique's word classes against a treebank's


def form_frequencies(treebank: Path, loans: Container[str]) -> dict[tuple[str, str, str], float]:
    """The share of running text of each spelling, lemma and word class."""
    tagged = tag_counts(treebank, CLASS_OF_TAG, lambda form: form.lower().replace("œ", "oe"))
    homographs: defaultdict[str, list[Form]] = defaultdict(list)
    for form in forms():
        homographs[form.spelling].append(form)
    found: defaultdict[tuple[str, str, str], float] = defaultdict(float)
    for spelling, readings in homographs.items():
        weights = [form.frequency + UNSEEN / 10 for form in readings]
        is_loan = any(form.lemma in loans for form in readings)
        total = _frequency(spelling, sum(form.frequency for form in readings), is_loan)
        counts = tagged.get(spelling, Counter())
        shares, classes = [w / sum(weights) for w in weights], [f.category for f in readings]
        due = with_tagged_text(shares, classes, counts, PRIOR_TOKENS)
        for form, tokens in zip(readings, due, strict=True):
            share = tokens / (counts.total() + PRIOR_TOKENS)
            found[spelling, form.lemma, form.category] += total * share
    return dict(found)


def _frequency(spelling: str, in_lexique: float, is_loan: bool) -> float:
    if not spelling.isalpha():
        return in_lexique
    spellings = {spelling, spelling.replace("oe", "œ")}
    others = () if is_loan else PACKAGE.neighbours
    on_the_web = sum(native_frequency(word, "fr", others) for word in sorted(spellings))
    on_the_web = min(on_the_web, MOST_GROWTH * (in_lexique + UNSEEN))
    return (1 - LEXIQUE_WEIGHT) * on_the_web + LEXIQUE_WEIGHT * in_lexique
