"""Corpus preparation (2005, Section 4.1): recordings with text in, aligned sentences out."""

import json
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language
from polysvox.phonology.notation import format_utterance, parse_utterances
from polysvox.phonology.representation import Utterance
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.voice.acoustics import FRAME_SECONDS, cepstra, read_audio
from polysvox.training.voice.corpus import TEXTS, TRANSCRIPTIONS, read_corpus
from polysvox.training.voice.pitch import pitch_range, track_pitch
from polysvox.training.voice.sentences import Spoken, align_sentences

_FORMAT = 1
_SAMPLE_RATE = 16_000


class Aligned(NamedTuple):
    """One sentence as it was spoken. Times are seconds from its first phone."""

    recording: str
    utterance: Utterance
    starts: np.ndarray  # of each phone; one that was left out ends where it starts
    ends: np.ndarray
    misfit: float  # about 1, and more where the text is not what was said
    hertz: np.ndarray  # by frame; 0 where there is no voice


def prepare(folder: Path, language: Language, transcribe: Callable[[str], str]) -> list[Aligned]:
    """`transcribe` gives the phonological representation of a text, in its notation."""
    if (folder / TRANSCRIPTIONS).exists() or not (folder / TEXTS).exists():
        raise PolysvoxError(f"{folder} must list its texts in {TEXTS}, without {TRANSCRIPTIONS}")
    recordings = read_corpus(folder, transcribe)
    languages = {language.code: language}
    texts = [parse_utterances(r.transcription, languages) for r in recordings]
    lowest, highest = pitch_range([recording.audio for recording in recordings])
    corpus, tracks = [], []
    for recording, sentences in zip(
        tqdm(recordings, "Analysing", disable=None), texts, strict=True
    ):
        samples, rate = read_audio(recording.audio, _SAMPLE_RATE)
        tracks.append(track_pitch(samples, rate, lowest, highest))
        corpus.append((cepstra(samples, rate), sentences if tracks[-1].any() else [], languages))
    alignments = align_sentences(corpus)
    aligned: list[Aligned] = []
    for recording, spoken, hertz in zip(recordings, alignments, tracks, strict=True):
        if spoken:
            aligned += [_cut(recording.audio.stem, each, hertz) for each in spoken]
        else:
            message = f"{recording.audio} is left out: it is silent, or does not fit its text"
            warnings.warn(message, PolysvoxWarning, stacklevel=2)
    return aligned


def _cut(recording: str, spoken: Spoken, hertz: np.ndarray) -> Aligned:
    utterance, starts, ends, misfit = spoken
    track = hertz[round(starts[0] / FRAME_SECONDS) : round(ends[-1] / FRAME_SECONDS)]
    times = (starts - starts[0]).round(3), (ends - starts[0]).round(3)
    return Aligned(recording, utterance, *times, misfit, track.round(1))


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
