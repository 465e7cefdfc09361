"""Prompts for a voice corpus: strings of words that cover a language's diphones.

A prompt is a transcription with a blank between words and `|` for a pause. The words are picked
one by one, each for what it adds to the sound sequences covered so far, so any first part of the
list is a balanced corpus too.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix

from polysvox.errors import PolysvoxError
from polysvox.lingware.phones import MAIN_STRESS, WORD_BREAK, PhoneSet
from polysvox.prosody.timing import PAUSE
from polysvox.results.paragraph import Word

PAUSE_MARK = "|"
PHRASE_PHONES = 32
PHRASES = 2
# Rare sequences must be present, frequent ones plentiful: a root of the frequency serves both.
_FLATTENING = 0.45
_WORD_OVERHEAD = 2.0  # in phones: strings of short words are read slowly
_FUNCTION_WORDS = ("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ")
_WORTH = {"diphone": 1.0, "in context": 0.6, "triphone": 0.25, "word": 0.7}

Pattern = tuple[str, ...]


def prompt_words(readings: Iterable[tuple[Sequence[Word], float]]) -> dict[str, float]:
    """Transcriptions with their frequencies, from the analyses of a frequency list's entries.

    Abbreviations, stray letters and unknown words are left out. A function word was read alone, so
    it has a stress that it loses here.
    """
    words: dict[str, float] = {}
    for reading, share in readings:
        if len(reading) != 1:
            continue
        word = reading[0]
        is_function_word = word.pos in _FUNCTION_WORDS
        is_plain = word.known and word.spoken.casefold() == word.text.casefold()
        if is_plain and word.text.isalpha() and (is_function_word or len(word.text) > 2):
            sounds = word.ipa.replace(MAIN_STRESS, "") if is_function_word else word.ipa
            words[sounds] = words.get(sounds, 0) + share
    return words


def choose_prompts(
    words: Mapping[str, float], phones: PhoneSet, earlier: Iterable[str] = ()
) -> Iterator[str]:
    """Endless prompts from transcribed words with their frequencies, adding to `earlier` ones."""
    coverage = _Coverage(words, phones)
    for prompt in earlier:
        for phrase in prompt.split(PAUSE_MARK):
            coverage.add_phrase(phrase.split())
    while True:
        yield f" {PAUSE_MARK} ".join(" ".join(coverage.next_phrase()) for _ in range(PHRASES))


def _sounds(word: str, phones: PhoneSet) -> list[str]:
    """The phones of a word, a vowel with its main stress mark."""
    sounds, stress = [], ""
    for symbol in phones.split(word):
        if symbol == MAIN_STRESS:
            stress = symbol
        elif symbol in phones.vowels:
            sounds.append(stress + symbol)
            stress = ""
        elif symbol in phones.features:
            sounds.append(symbol)
    return sounds


def _pair(left: str, right: str, between: str = "") -> list[Pattern]:
    plain = ("diphone", left.lstrip(MAIN_STRESS), right.lstrip(MAIN_STRESS))
    return [plain, ("in context", left, between, right)]


def _inside(sounds: Sequence[str]) -> list[Pattern]:
    pairs = [sequence for pair in pairwise(sounds) for sequence in _pair(*pair)]
    triples = [("triphone", *sounds[start : start + 3]) for start in range(len(sounds) - 2)]
    return [*pairs, *triples, ("word", *sounds)]


class _Coverage:
    def __init__(self, words: Mapping[str, float], phones: PhoneSet) -> None:
        self._phones = phones
        self._words = [word for word in words if phones.vowels & set(phones.split(word))]
        if not self._words:
            raise PolysvoxError("there is no word with a vowel to make prompts from")
        self._sounds = [_sounds(word, phones) for word in self._words]
        shares = np.array([words[word] for word in self._words])
        shares /= shares.sum()
        frequency: Counter[Pattern] = Counter()
        firsts: dict[str, float] = {PAUSE: 0.1}
        lasts: dict[str, float] = {PAUSE: 0.1}
        for sounds, share in zip(self._sounds, shares, strict=True):
            frequency.update(dict.fromkeys(_inside(sounds), share))
            firsts[sounds[0]] = firsts.get(sounds[0], 0) + share
            lasts[sounds[-1]] = lasts.get(sounds[-1], 0) + share
        for last, last_share in lasts.items():
            for first, first_share in firsts.items():
                across = _pair(last, first, WORD_BREAK)
                frequency.update(dict.fromkeys(across, last_share * first_share))
        self._index = {sequence: number for number, sequence in enumerate(frequency)}
        self._worth = np.array([_WORTH[s[0]] * f**_FLATTENING for s, f in frequency.items()])
        self._counts = np.zeros(len(frequency))
        cells = [
            (row, self._index[sequence])
            for row, sounds in enumerate(self._sounds)
            for sequence in dict.fromkeys(_inside(sounds))
        ]
        shape = (len(self._words), len(frequency))
        self._contains = csr_matrix((np.ones(len(cells)), tuple(np.array(cells).T)), shape=shape)
        self._lengths = np.array([len(sounds) for sounds in self._sounds])
        # Both lists start with the pause.
        self._first_of = np.array([list(firsts).index(sounds[0]) for sounds in self._sounds])
        self._last_of = np.array([list(lasts).index(sounds[-1]) for sounds in self._sounds])
        self._across = np.array(
            [
                [[self._index[p] for p in _pair(last, first, WORD_BREAK)] for first in firsts]
                for last in lasts
            ]
        )

    def add_phrase(self, words: Sequence[str]) -> None:
        last = PAUSE
        for sounds in filter(None, (_sounds(word, self._phones) for word in words)):
            self._count([*_pair(last, sounds[0], WORD_BREAK), *_inside(sounds)])
            last = sounds[-1]
        self._count(_pair(last, PAUSE, WORD_BREAK))

    def next_phrase(self) -> list[str]:
        phrase: list[str] = []
        last, row, length = PAUSE, 0, 0
        while length < PHRASE_PHONES:
            gains = self._worth / (1 + self._counts) ** 1.5
            across = gains[self._across].sum(axis=2)
            entering = across[row, self._first_of]
            ending, going_on = across[self._last_of, 0], across.max(axis=1)[self._last_of] / 2
            leaving = np.where(length + self._lengths >= PHRASE_PHONES, ending, going_on)
            total = self._contains @ gains + entering + leaving
            best = int(np.argmax(total / (self._lengths + _WORD_OVERHEAD)))
            sounds = self._sounds[best]
            self._count([*_pair(last, sounds[0], WORD_BREAK), *_inside(sounds)])
            phrase.append(self._words[best])
            last, row, length = sounds[-1], self._last_of[best], length + len(sounds)
        self._count(_pair(last, PAUSE, WORD_BREAK))
        return phrase

    def _count(self, sequences: Iterable[Pattern]) -> None:
        for sequence in sequences:
            if sequence in self._index:
                self._counts[self._index[sequence]] += 1
