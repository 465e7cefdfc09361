"""A sentence as flat arrays of phones and syllables, which the models and the rules share."""

from collections.abc import Mapping

import numpy as np

from polysvox.lingware.language import Language
from polysvox.phonology.representation import Accent, PhraseType, Utterance
from polysvox.prosody.timing import PAUSE, TimedPhone

POINTS = 5  # F0 values in a syllable: its start, the start, middle and end of its nucleus, its end
NUCLEUS_START, NUCLEUS_MIDDLE, NUCLEUS_END = 1, 2, 3
PUNCTUATION = 1  # the weakest boundary that always has a pause
FALLING = frozenset(
    {
        PhraseType.TERMINAL,
        PhraseType.SEMI_TERMINAL,
        PhraseType.FALLING_QUESTION,
        PhraseType.LIST_FINAL,
    }
)


class Layout:
    """The utterance needs at least one phrase. A span's end is one past its last member."""

    def __init__(self, utterance: Utterance, languages: Mapping[str, Language]) -> None:
        self.language, self.phrases = utterance.language, utterance.phrases
        syllables = [syllable for phrase in self.phrases for syllable in phrase.syllables]
        self.phones = [phone for syllable in syllables for phone in syllable.phones]
        self.sounds = [languages[p.language].phones.features[p.symbol] for p in self.phones]
        self.accents = np.array([syllable.accent.value for syllable in syllables])
        self.boundaries = np.array([phrase.boundary for phrase in self.phrases])
        # In phones, for each syllable; then in syllables, for each phrase.
        self.syllable_starts, self.syllable_ends, self.syllable_of = _spans(
            [len(syllable.phones) for syllable in syllables]
        )
        self.phrase_starts, self.phrase_ends, self.phrase_of = _spans(
            [len(phrase.syllables) for phrase in self.phrases]
        )
        nuclei = list(map(self._nucleus, self.syllable_starts, self.syllable_ends))
        self.nucleus_starts, self.nucleus_ends = np.array(nuclei).T
        self.main_accents = np.array(
            list(map(self._main_accent, self.phrase_starts, self.phrase_ends))
        )
        self.starts_word = np.array([True] + [phone.starts_word for phone in self.phones[1:]])
        self.word_of = np.cumsum(self.starts_word) - 1
        self.last_phones = self.syllable_ends[self.phrase_ends - 1] - 1  # of each phrase

    def point_times(self, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """When the five F0 values of each syllable fall, given the times of the phones."""
        first, last = starts[self.nucleus_starts], ends[self.nucleus_ends - 1]
        start, end = starts[self.syllable_starts], ends[self.syllable_ends - 1]
        return np.column_stack([start, first, (first + last) / 2, last, end])

    def timed(self, durations: np.ndarray, pauses: np.ndarray) -> list[TimedPhone]:
        """Takes each phone's seconds, and those of the silence after it. 0 leaves either out."""
        phones = []
        for number, (phone, syllable) in enumerate(zip(self.phones, self.syllable_of, strict=True)):
            if seconds := float(durations[number]):
                place = Accent(self.accents[syllable]), phone.word, phone.starts_word
                opens = bool(number == self.syllable_starts[syllable])
                kind = self.phrases[self.phrase_of[syllable]].type
                phones.append(
                    TimedPhone(phone.symbol, phone.language, seconds, *place, opens, kind)
                )
            if pauses[number]:
                phones.append(TimedPhone(PAUSE, self.language, float(pauses[number])))
        return phones

    def _nucleus(self, start: int, end: int) -> tuple[int, int]:
        vowels = [n for n in range(start, end) if "vowel" in self.sounds[n]] or [start, end - 1]
        return vowels[0], vowels[-1] + 1

    def _main_accent(self, start: int, end: int) -> int:
        """The last of the phrase's strongest syllables."""
        accents = self.accents[start:end]
        ranks = np.where(accents == Accent.NONE, len(Accent), accents)
        ranks[accents == Accent.EMPHATIC] = Accent.MAIN
        return end - 1 - int(ranks[::-1].argmin())


def _spans(sizes: list[int]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Their starts, their ends, and the span that each member is in."""
    ends = np.cumsum(sizes)
    return ends - sizes, ends, np.repeat(np.arange(len(sizes)), sizes)
