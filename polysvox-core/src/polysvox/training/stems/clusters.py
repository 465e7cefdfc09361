"""Cuts aligned words into onsets, nuclei, codas and suffixes: the submorphemic lexicon."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from polysvox.analysis.unknown.network import Unit
from polysvox.training.lexicon.frequency import penalty
from polysvox.training.lexicon.sources import quoted

LEAST_COUNT = 4
SUFFIXES = 120
ONSET, CODA = "ONSET_X ()", "CODA_X ()"

Units = tuple[Unit, ...]


def cluster_entries(words: Sequence[Units]) -> list[str]:
    """Lexicon entries, each priced by its share among the clusters of its constituent."""
    parts = [_margins_and_nuclei(word) for word in words]
    onsets = {run for run, n in Counter(p[0] for p in parts).items() if n >= LEAST_COUNT}
    counts: Counter[tuple[str, str, str]] = Counter()
    for (kind, run), count in Counter(c for p in parts for c in _clusters(p, onsets)).items():
        counts[kind, *_written(run)] += count
    counts = Counter({key: n for key, n in counts.items() if key[1] and n >= LEAST_COUNT})
    # With each letter's sounds as clusters of their own, no reading lacks a cluster.
    for unit in {unit for word in words for unit in word}:
        for kind in [_stressed("NUCLEUS", (unit,))] if unit.vowel else [ONSET, CODA]:
            counts[kind, unit.letter, unit.sounds] += 1
    totals: Counter[str] = Counter()
    for (kind, _, _), count in counts.items():
        totals[kind] += count

    endings = Counter(sum(p[-4:], ()) for p in parts if len(p) > 5)
    for run, count in endings.most_common(SUFFIXES):
        kind = _stressed("SUFFIX", run)
        counts[kind, *_written(run)] += count
        totals[kind] = len(words)
    return [
        f"{kind:17}{quoted(spelling):10} {quoted(sounds):12} {penalty(n / totals[kind])}"
        for (kind, spelling, sounds), n in sorted(counts.items())
    ]


def _margins_and_nuclei(word: Units) -> list[Units]:
    """Consonants and vowels by turns. The first and the last part are consonants, maybe none."""
    cuts = [0]
    for place, unit in enumerate(word):
        if unit.vowel:
            cuts += [place, place + 1]
        elif not unit.sounds and len(cuts) > 1 and cuts[-1] == place:
            cuts[-1] += 1
    return [word[start:end] for start, end in pairwise([*cuts, len(word)])]


def _clusters(parts: list[Units], onsets: set[Units]) -> Iterator[tuple[str, Units]]:
    """Between two vowels, the onset is the longest that words can start with."""
    yield ONSET, parts[0]
    for nucleus in parts[1::2]:
        yield _stressed("NUCLEUS", nucleus), nucleus
    for margin in parts[2:-1:2]:
        starts = (n for n, unit in enumerate(margin) if unit.sounds and margin[n:] in onsets)
        cut = next(starts, len(margin))
        yield CODA, margin[:cut]
        yield ONSET, margin[cut:]
    yield CODA, parts[-1]


def _stressed(category: str, run: Units) -> str:
    return f"{category}_X ({'main' if any(unit.stressed for unit in run) else 'weak'})"


def _written(run: Units) -> tuple[str, str]:
    return "".join(unit.letter for unit in run), "".join(unit.sounds for unit in run)
