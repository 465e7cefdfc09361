"""Corpus preparation (2005, Section 4.1): recordings with text in, aligned sentences out."""

import json
import warnings
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import is_geminate, is_stop
from polysvox.phonology.notation import format_utterance, parse_utterances
from polysvox.phonology.representation import Phone, Utterance
from polysvox.prosody.timing import PAUSE
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.voice import aligner
from polysvox.training.voice.acoustics import FRAME_SECONDS, cepstra, read_audio
from polysvox.training.voice.aligner import Segment, Slot
from polysvox.training.voice.corpus import TEXTS, TRANSCRIPTIONS, read_corpus
from polysvox.training.voice.pitch import track_pitch

_FORMAT = 1
_SAMPLE_RATE = 16_000
_RANGE_PROBES = 30  # recordings from which the speaker's range of F0 is judged
_LOWEST, _HIGHEST = 0.58, 2.1  # times the speaker's median F0
# A lively speaker falls further: this many times as far as from the median to the lower quartile.
_FALL, _FLOOR_HERTZ = 4, 60.0


class Aligned(NamedTuple):
    """One sentence as it was spoken. Times are seconds from its first phone."""

    recording: str
    utterance: Utterance
    starts: np.ndarray  # of each phone; one that was left out ends where it starts
    ends: np.ndarray
    misfit: float  # about 1, and more where the text is not what was said
    hertz: np.ndarray  # by frame; 0 where there is no voice


class _Place(NamedTuple):
    slot: Slot
    phones: int  # how many it stands for: none for a pause, two for a geminate


def prepare(folder: Path, language: Language, transcribe: Callable[[str], str]) -> list[Aligned]:
    """`transcribe` gives the phonological representation of a text, in its notation."""
    if (folder / TRANSCRIPTIONS).exists() or not (folder / TEXTS).exists():
        raise PolysvoxError(f"{folder} must list its texts in {TEXTS}, without {TRANSCRIPTIONS}")
    recordings = read_corpus(folder, transcribe)
    texts = [parse_utterances(r.transcription, {language.code: language}) for r in recordings]
    scripts = [_script(sentences, language) for sentences in texts]
    lowest, highest = _pitch_range([recording.audio for recording in recordings])
    corpus, tracks = [], []
    for recording, script in zip(tqdm(recordings, "Analysing", disable=None), scripts, strict=True):
        samples, rate = read_audio(recording.audio, _SAMPLE_RATE)
        tracks.append(track_pitch(samples, rate, lowest, highest))
        slots = [place.slot for place in script] if tracks[-1].any() else []
        corpus.append((cepstra(samples, rate), slots))
    alignments = aligner.align(corpus, tqdm(range(aligner.ROUNDS), "Aligning", disable=None))
    aligned: list[Aligned] = []
    for recording, sentences, script, segments, hertz in zip(
        recordings, texts, scripts, alignments, tracks, strict=True
    ):
        if sentences and segments:
            aligned += _cut(recording.audio.stem, sentences, script, segments, hertz)
        else:
            message = f"{recording.audio} is left out: it is silent, or does not fit its text"
            warnings.warn(message, PolysvoxWarning, stacklevel=2)
    return aligned


def _pitch_range(files: Sequence[Path]) -> tuple[float, float]:
    probes = files[:: max(1, len(files) // _RANGE_PROBES)]
    hertz = np.concatenate([[], *(track_pitch(*read_audio(path)) for path in probes)])
    if not hertz.any():
        raise PolysvoxError("the recordings hold no voiced speech")
    quartile, median = np.percentile(hertz[hertz > 0], [25, 50]).tolist()
    deepest = max(median * (quartile / median) ** _FALL, _FLOOR_HERTZ)
    return min(_LOWEST * median, deepest), _HIGHEST * median


def _phones(utterance: Utterance) -> list[Phone]:
    syllables = (syllable for phrase in utterance.phrases for syllable in phrase.syllables)
    return [phone for syllable in syllables for phone in syllable.phones]


def _script(sentences: Sequence[Utterance], language: Language) -> list[_Place]:
    """The recognition network: a pause may stand before any word, and weak sounds may be absent."""
    pause = _Place(Slot(PAUSE, optional=True), 0)
    script: list[_Place] = []
    for sentence in sentences:
        phones = _phones(sentence)
        sounds = [frozenset(), *(language.phones.features[p.symbol] for p in phones), frozenset()]
        for phone, before, sound, after in zip(
            phones, sounds, sounds[1:], sounds[2:], strict=False
        ):
            if phone.starts_word:
                script.append(pause)
            elif is_geminate(before, sound):
                long = Slot(phone.symbol + "ː", sound | {"long"})
                script[-1] = _Place(long, script[-1].phones + 1)
                continue
            optional = phone.optional or _is_weak(before, sound, after)
            script.append(_Place(Slot(phone.symbol, sound, optional), 1))
    return [*script, pause]


def _is_weak(before: frozenset[str], sound: frozenset[str], after: frozenset[str]) -> bool:
    """Glottal stops, schwa before a syllabic consonant, and a plosive amid consonants."""
    if "reduced" in sound:
        return "vowel" not in before and bool(after & {"nasal", "lateral"})
    amid_consonants = bool(before) and "vowel" not in before and is_stop(after)
    return "plosive" in sound and ("glottal" in sound or amid_consonants)


def _cut(
    recording: str,
    sentences: Sequence[Utterance],
    script: Sequence[_Place],
    segments: Sequence[Segment],
    hertz: np.ndarray,
) -> Iterator[Aligned]:
    found = {segment.slot: segment for segment in segments}
    rows, now = [], 0.0
    for number, place in enumerate(script):
        _, start, now, misfit = found.get(number, Segment(number, now, now, 1.0))
        rows += [(*span, misfit) for span in pairwise(np.linspace(start, now, place.phones + 1))]
    borders = np.cumsum([len(_phones(sentence)) for sentence in sentences])[:-1]
    for sentence, part in zip(sentences, np.split(np.array(rows), borders), strict=True):
        starts, ends, misfits = part.T
        track = hertz[round(starts[0] / FRAME_SECONDS) : round(ends[-1] / FRAME_SECONDS)]
        times = (starts - starts[0]).round(3), (ends - starts[0]).round(3)
        yield Aligned(recording, sentence, *times, float(misfits.mean()), track.round(1))


def write_alignment(path: Path, sentences: Sequence[Aligned], language: Language) -> None:
    rows = [
        each._replace(utterance=format_utterance(each.utterance, {language.code: language}))  # type: ignore[arg-type]
        for each in sentences
    ]
    content = {"format": _FORMAT, "language": language.code, "sentences": rows}
    text = json.dumps(content, ensure_ascii=False, default=np.ndarray.tolist)
    write_atomically(path, text.encode())


def read_alignment(path: Path, language: Language) -> list[Aligned]:
    try:
        content = json.loads(path.read_bytes())
        if (content["format"], content["language"]) != (_FORMAT, language.code):
            raise ValueError
        return [
            Aligned(
                recording,
                parse_utterances(notation, {language.code: language})[0],
                np.array(starts),
                np.array(ends),
                misfit,
                np.array(hertz),
            )
            for recording, notation, starts, ends, misfit, hertz in content["sentences"]
        ]
    except (ValueError, LookupError, TypeError, PolysvoxError) as error:
        raise PolysvoxError(
            f"{path} is no alignment for today's '{language.code}'; name a new file"
        ) from error
