"""Timed phones: what prosody gives to synthesis."""

from dataclasses import dataclass

from polysvox.phonology.representation import Accent, PhraseType

PAUSE = "_"


@dataclass(frozen=True, slots=True)
class TimedPhone:
    symbol: str  # a phone of `language`, or PAUSE
    language: str
    duration: float  # seconds
    accent: Accent = Accent.NONE  # of its syllable
    word: int = -1  # as in Phone; -1 for a pause
    starts_word: bool = False
    starts_syllable: bool = False
    phrase_type: PhraseType = PhraseType.TERMINAL


@dataclass(frozen=True, slots=True)
class PitchPoint:
    time: float  # seconds from the start of the sentence
    semitones: float  # above the voice's median F0, so that any voice can take the melody


@dataclass(frozen=True, slots=True)
class TimedUtterance:
    """One sentence, with the pauses around it. F0 runs straight from point to point."""

    phones: tuple[TimedPhone, ...]
    pitch: tuple[PitchPoint, ...]
