"""Finds the phones of phonological representations in recordings (2005, Section 4.1)."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import Sound, is_geminate, is_stop
from polysvox.phonology.representation import Phone, Utterance
from polysvox.prosody.timing import PAUSE
from polysvox.training.voice import aligner
from polysvox.training.voice.aligner import Segment, Slot


class Spoken(NamedTuple):
    """One sentence. Times are seconds from the start of its recording."""

    utterance: Utterance
    starts: np.ndarray  # of each phone; one that was left out ends where it starts
    ends: np.ndarray
    misfit: float  # about 1, and more where the text is not what was said


class _Place(NamedTuple):
    slot: Slot
    phones: int  # how many it stands for: none for a pause, two for a geminate


def align_sentences(
    corpus: Sequence[tuple[np.ndarray, Sequence[Utterance], Mapping[str, Language]]],
) -> list[list[Spoken]]:
    """Takes each recording's cepstra, sentences and languages. One that misfits gets none."""
    scripts = [_script(said, languages) if said else [] for _, said, languages in corpus]
    slots = [[place.slot for place in script] for script in scripts]
    alignments = aligner.align(
        [(cepstra, each) for (cepstra, _, _), each in zip(corpus, slots, strict=True)],
        tqdm(range(aligner.ROUNDS), "Aligning", disable=None),
    )
    return [
        list(_cut(sentences, script, segments)) if segments else []
        for (_, sentences, _), script, segments in zip(corpus, scripts, alignments, strict=True)
    ]


def _phones(utterance: Utterance) -> list[Phone]:
    syllables = (syllable for phrase in utterance.phrases for syllable in phrase.syllables)
    return [phone for syllable in syllables for phone in syllable.phones]


def _script(sentences: Sequence[Utterance], languages: Mapping[str, Language]) -> list[_Place]:
    """The recognition network: a pause may stand before any word, and weak sounds may be absent."""
    pause = _Place(Slot(PAUSE, optional=True), 0)
    script: list[_Place] = []
    for sentence in sentences:
        phones = _phones(sentence)
        own = (languages[phone.language].phones.features[phone.symbol] for phone in phones)
        sounds = [frozenset(), *own, frozenset()]
        for phone, before, sound, after in zip(
            phones, sounds, sounds[1:], sounds[2:], strict=False
        ):
            if phone.starts_word:
                script.append(pause)
            elif is_geminate(before, sound):
                script[-1] = _Place(_slot(sound | {"long"}), script[-1].phones + 1)
                continue
            script.append(_Place(_slot(sound, phone.optional or _is_weak(before, sound, after)), 1))
    return [*script, pause]


def _slot(sound: Sound, optional: bool = False) -> Slot:
    """Named by its features, so that languages share the model of a sound."""
    return Slot(" ".join(sorted(sound)), sound, optional)


def _is_weak(before: Sound, sound: Sound, after: Sound) -> bool:
    """Glottal stops, schwa before a syllabic consonant, and a plosive amid consonants."""
    if "reduced" in sound:
        return "vowel" not in before and bool(after & {"nasal", "lateral"})
    amid_consonants = bool(before) and "vowel" not in before and is_stop(after)
    return "plosive" in sound and ("glottal" in sound or amid_consonants)


def _cut(
    sentences: Sequence[Utterance], script: Sequence[_Place], segments: Sequence[Segment]
) -> Iterator[Spoken]:
    found = {segment.slot: segment for segment in segments}
    rows, now = [], 0.0
    for number, place in enumerate(script):
        _, start, now, misfit = found.get(number, Segment(number, now, now, 1.0))
        rows += [(*span, misfit) for span in pairwise(np.linspace(start, now, place.phones + 1))]
    borders = np.cumsum([len(_phones(sentence)) for sentence in sentences])[:-1]
    for sentence, part in zip(sentences, np.split(np.array(rows), borders), strict=True):
        starts, ends, misfits = part.T
        yield Spoken(sentence, starts, ends, float(misfits.mean()))
