"""The phonological representation (2005, Section 3.3): all that prosody sees of the text."""

from dataclasses import dataclass
from enum import Enum, IntEnum


class Accent(IntEnum):
    """The stress level of a syllable in its sentence."""

    NONE = 0
    MAIN = 1
    SECOND = 2
    THIRD = 3
    FOURTH = 4
    EMPHATIC = 5


class PhraseType(Enum):
    PROGREDIENT = "P"
    TERMINAL = "T"
    SEMI_TERMINAL = "S"
    RISING_QUESTION = "Y"
    FALLING_QUESTION = "W"
    LIST_INITIAL = "LI"
    LIST_MIDDLE = "LM"
    LIST_FINAL = "LF"


@dataclass(frozen=True, slots=True)
class Phone:
    symbol: str  # in the phone set of `language`
    language: str
    word: int = 0  # index among the words of the sentence's tree, to map timings to the text
    starts_word: bool = False
    optional: bool = False  # written in brackets; the speaking style decides


@dataclass(frozen=True, slots=True)
class Syllable:
    """It may span words."""

    phones: tuple[Phone, ...]
    accent: Accent = Accent.NONE
    optional: bool = False  # its vowel is; without that, the other phones join a neighbour


@dataclass(frozen=True, slots=True)
class Phrase:
    type: PhraseType
    syllables: tuple[Syllable, ...]
    boundary: int = 0  # after the phrase: 0 ends the sentence, then 1, 2 ... ever weaker


@dataclass(frozen=True, slots=True)
class Utterance:
    """One sentence. A sentence of punctuation alone has no phrase."""

    language: str
    phrases: tuple[Phrase, ...]
