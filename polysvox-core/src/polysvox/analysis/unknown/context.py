"""The context model: a beam search for the likeliest sounds of each letter of a stem."""

from collections import Counter
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from polysvox.analysis.unknown.network import Floats, History, Network, Unit
from polysvox.analysis.unknown.ngram import EDGE, Arrays, NGram
from polysvox.lingware.phones import MAIN_STRESS

BEAM = 8
BEAM_WIDTH = 45
IMPLAUSIBLE = 80  # by the network alone; saves asking the n-gram
NETWORK_SHARE = 0.5
MISMATCH = 10  # for each symbol by which the known lexemes' sounds differ from the model's
MISSTRESSED = 100


class Proposal(NamedTuple):
    penalty: float
    sounds: tuple[str, ...]  # for each letter of the stem, and of what follows it


class _Path(NamedTuple):
    penalty: float
    sounds: tuple[str, ...]
    history: History
    context: str


def unit_character(number: int) -> str:
    """What stands for a unit in the joint n-gram."""
    return chr(ord(EDGE) + 1 + number)


class ContextModel:
    """A joint n-gram, which remembers pieces of words, and a network, which sees the whole."""

    def __init__(self, arrays: Arrays) -> None:
        self._ngram = NGram(arrays)
        self._network = Network(arrays)
        self._units: dict[str, list[tuple[Unit, str]]] = {}
        columns = (arrays[f"unit_{field}"].tolist() for field in Unit._fields)
        for number, unit in enumerate(map(Unit, *columns)):
            self._units.setdefault(unit.letter, []).append((unit, unit_character(number)))
        self._numbers = {letter: number for number, letter in enumerate(sorted(self._units))}
        self._labels = {
            letter: np.array([unit.label for unit, _ in units])
            for letter, units in self._units.items()
        }
        self.alphabet = frozenset(self._units)
        # A letter's units are stored by falling frequency.
        self.consonant_letters = frozenset(
            letter
            for letter, units in self._units.items()
            if not next((unit.vowel for unit, _ in units if unit.sounds), False)
        )

    def propose(self, stem: str, following: str, following_sounds: str) -> list[Proposal]:
        """Readings of the stem, the best first. All letters must be in the alphabet."""
        word = stem + following
        evidence = self._network.read([self._numbers[letter] for letter in word])
        paths = [_Path(0, (), History(), EDGE)]
        for place in reversed(range(len(word))):
            may_stress = place < len(stem) or MAIN_STRESS in following_sounds
            paths = list(self._extend(paths, word[place], evidence[place], may_stress))
            if place == len(stem):
                paths = [_compared(path, following_sounds) for path in paths]
            if place:
                paths.sort(key=itemgetter(0))
                limit = paths[0].penalty + BEAM_WIDTH
                paths = [path for path in paths[:BEAM] if path.penalty < limit]
        return sorted(Proposal(self._closed(path), path.sounds) for path in paths)[:BEAM]

    def _extend(
        self, paths: list[_Path], letter: str, evidence: Floats, may_stress: bool
    ) -> Iterator[_Path]:
        histories = [path.history for path in paths]
        table = self._network.penalties(evidence, histories, self._labels[letter]).tolist()
        for path, row in zip(paths, table, strict=True):
            for (unit, character), by_network in zip(self._units[letter], row, strict=True):
                if by_network < IMPLAUSIBLE:
                    by_ngram, context = self._ngram.step(path.context, character)
                    penalty = NETWORK_SHARE * by_network + (1 - NETWORK_SHARE) * by_ngram
                    if unit.stressed and (path.history.stressed or not may_stress):
                        penalty += MISSTRESSED
                    sounds = (unit.sounds, *path.sounds)
                    yield _Path(path.penalty + penalty, sounds, path.history.after(unit), context)

    def _closed(self, path: _Path) -> float:
        edge = (1 - NETWORK_SHARE) * self._ngram.step(path.context, EDGE)[0]
        return path.penalty + edge + (0 if path.history.stressed else MISSTRESSED)


def _compared(path: _Path, known_sounds: str) -> _Path:
    """Known sounds are underlying and the model's are a dictionary's, so they need not be equal."""
    difference = Counter(known_sounds)
    difference.subtract("".join(path.sounds))
    return path._replace(penalty=path.penalty + MISMATCH * sum(map(abs, difference.values())))
