"""The words that an editor should check, as a user lexicon to correct and feed back."""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.mixing.readings import FIGURE, MARK, Verdict
from polysvox.analysis.sentences.lattice import Arc
from polysvox.phonology.transcription import Phonology
from polysvox.results.paragraph import Word, describe_sentence
from polysvox.text.passage import Passage

_HEADER = """\
# format: 1
# Correct the lines that are wrong, delete the others, and pass the file to --lexicon.
# A mixed word has no one language, so its line is a comment.
word\tpronunciation\tlanguage\tclass\twhy\tcount
"""
_CLASSES = {"PROPN": "name", "NOUN": "noun"}
_DOUBT = 15  # a reading in another language costs at most this much more
_ENTRANCE = 35  # what a lone foreign word is taken to pay for its switch


class Finding(NamedTuple):
    text: str
    ipa: str
    language: str
    word_class: str
    why: str


def findings(passage: Passage, analyser: Analyser, phonology: Phonology) -> Iterator[Finding]:
    stream = analyser.scan(passage)
    builder = analyser.tree_builder(stream)
    for candidate in analyser.choose(stream, passage):
        if tree := builder.sentence(candidate):
            base = analyser.costs.codes.index(candidate.language)
            arcs = (placed.arc for placed in candidate.words() if placed.word)
            doubts = {
                node.start: analyser.costs.codes[rival]
                for node, arc in zip(tree.root.words(), arcs, strict=True)
                if (rival := _rival(arc, base)) is not None
            }
            sounds = phonology.transcribe(tree).word_ipa
            words = describe_sentence(passage.text, tree, sounds, "").words
            for _, row in itertools.groupby(words, lambda word: (word.language, bool(word.ipa))):
                yield from _in_row(list(row), passage.text, candidate.language, doubts)


def review_table(found: Iterable[Finding]) -> str:
    """Each word once, as it was most often read, and the commonest words first."""
    readings: dict[str, Counter[Finding]] = {}
    for finding in found:
        readings.setdefault(finding.text.casefold(), Counter())[finding] += 1
    rows = []
    for counts in sorted(readings.values(), key=Counter.total, reverse=True):
        text, ipa, language, word_class, why = counts.most_common(1)[0][0]
        row = f"{text}\t/{ipa}/\t{language}\t{word_class}\t{why}\t{counts.total()}\n"
        rows.append(f"# {row}" if why == "mixed" else row)
    return _HEADER + "".join(rows)


def _in_row(
    words: Sequence[Word], text: str, base: str, doubts: dict[int, str]
) -> Iterator[Finding]:
    """Words of one language. A foreign phrase stays whole: its small words are no loans."""
    language = words[0].language
    if not words[0].ipa:
        return
    if language != base and len(words) > 1 and any(word.pos not in _CLASSES for word in words):
        written = " ".join(text[words[0].start : words[-1].end].split())
        yield Finding(written, " ".join(word.ipa for word in words), language, "", "switched")
        return
    for word in words:
        if len({morph.language for morph in word.morphs if morph.text.isalpha()}) > 1:
            why = "mixed"
        else:
            reasons = {
                "switched": language != base,
                "unknown": not word.known,
                f"or {doubts.get(word.start)}": word.start in doubts,
            }
            why = ", ".join(reason for reason, holds in reasons.items() if holds)
        if why and word.text[:1].isalnum():
            written = " ".join(word.text.split())
            yield Finding(written, word.ipa, language, _CLASSES.get(word.pos, ""), why)


def _rival(arc: Arc, base: int) -> int | None:
    """The language of a reading that nearly won."""

    def cost(verdict: Verdict) -> int:
        reading = verdict.reading
        return reading.choice.cost + verdict.cost + _ENTRANCE * (reading.language != base)

    won = arc.verdict(base)
    if won is None or won.reading.kind in (FIGURE, MARK):
        return None
    rivals = [
        each
        for each in arc.chunk.verdicts[base]
        if each.reading.word == won.reading.word and each.reading.heard != won.reading.heard
    ]
    nearest = min(rivals, key=cost, default=None)
    return nearest.reading.heard if nearest and cost(nearest) <= cost(won) + _DOUBT else None
