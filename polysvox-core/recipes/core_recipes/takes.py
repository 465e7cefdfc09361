"""Has Kokoro read a script from our own phones, as a corpus for `polysvox voice train`."""

import hashlib
import io
from collections.abc import Callable, Iterable, Mapping
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from polysvox import Synthesizer
from polysvox.lingware.language import Language
from polysvox.lingware.phones import MAIN_STRESS, WORD_BREAK
from polysvox.phonology.notation import format_utterance, parse_utterances
from polysvox.phonology.representation import PhraseType, Utterance
from polysvox.phonology.transcription import resolve_optional
from polysvox.prosody.layout import PUNCTUATION
from polysvox.synthesis.kokoro.network import SAMPLE_RATE
from polysvox.synthesis.kokoro.tokens import STRESS_MARKS, TokenTable, read_token_table, tidy
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.natural.corpus import PHONOLOGY, languages_with

SPEED = 0.9
_MOST_TOKENS = 330  # Kokoro hurries through more
_QUESTIONS = PhraseType.RISING_QUESTION, PhraseType.FALLING_QUESTION

Say = Callable[[str, float], np.ndarray]


class Line(NamedTuple):
    tokens: str
    phonology: str
    text: str


def transcribe(script: Iterable[str], tag: str, tts: Synthesizer) -> list[Line]:
    """A line that is not one sentence is left out."""
    languages, lines = languages_with(tts, tag), []
    tables = {code: read_token_table(language) for code, language in languages.items()}
    for ssml in script:
        (paragraph,) = tts.analyze(ssml, ssml=True, base=tag)
        said = parse_utterances("\n".join(s.phonology for s in paragraph.sentences), languages)
        if len(said) == 1 and said[0].phrases:
            utterance = resolve_optional(said[0], "formal")
            tokens = _spell(utterance, languages, tables)
            lines.append(Line(tokens, format_utterance(utterance, languages), paragraph.text))
    return [line for line in lines if len(line.tokens) <= _MOST_TOKENS]


def render(line: Line, speed: float, say: Say, folder: Path) -> Path:
    """A file is named by what it says, so only what is new or changed is rendered."""
    name = hashlib.sha256(line.tokens.encode()).hexdigest()[:16] + f"-{speed}" * (speed != SPEED)
    path = folder / f"{name}.flac"
    if not path.exists():
        audio = io.BytesIO()
        soundfile.write(audio, np.clip(say(line.tokens, speed), -1, 1), SAMPLE_RATE, format="FLAC")
        write_atomically(path, audio.getvalue())
    return path


def write_listing(takes: Mapping[Line, Path], folder: Path) -> None:
    rows = (f"{path.stem}|{line.phonology}\n" for line, path in takes.items())
    write_atomically(folder / PHONOLOGY, "".join(rows).encode())


def _spell(
    utterance: Utterance, languages: Mapping[str, Language], tables: Mapping[str, TokenTable]
) -> str:
    parts = []
    for phrase in utterance.phrases:
        phones = [(phone, each.accent) for each in phrase.syllables for phone in each.phones]
        for code, run in groupby(phones, lambda pair: pair[0].language):
            symbols = []
            for phone, accent in run:
                is_vowel = phone.symbol in languages[code].phones.vowels
                stress = STRESS_MARKS.get(accent, MAIN_STRESS) * is_vowel
                symbols += [WORD_BREAK * phone.starts_word, stress, phone.symbol]
            parts.append(tables[code].spell(list(filter(None, symbols))))
        parts.append("," * (phrase.boundary == PUNCTUATION))
    return tidy("".join(parts)) + ("?" if utterance.phrases[-1].type in _QUESTIONS else ".")
