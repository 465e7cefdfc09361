"""What the networks see. A phone is a set of tags and some numbers; no tag names a phone."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from polysvox.lingware.language import Language
from polysvox.lingware.phones import BACKNESSES, HEIGHTS, PLACES
from polysvox.lingware.phonetics import Sound
from polysvox.phonology.representation import Accent
from polysvox.prosody.layout import Layout
from polysvox.prosody.timing import TimedPhone
from polysvox.synthesis.natural.frames import FRAME_SECONDS

FRAMES_IN_STEP = 2
STEP_SECONDS = FRAMES_IN_STEP * FRAME_SECONDS
PHONE_NUMBERS, STEP_NUMBERS, PROSODY_NUMBERS = 1, 9, 9
LANGUAGE, SPEAKER = "language ", "speaker "  # how those tags begin
_USUAL_SECONDS, _PITCH_UNIT = 0.08, 4.0
_WEAKEST_BOUNDARY = 3

Tags = list[str]


def sound_tags(sound: Sound) -> Tags:
    """On a scale, a sound is also beyond each earlier step, so that neighbours share tags."""
    tags = sorted(sound) or ["pause"]
    for scale in (HEIGHTS, BACKNESSES, PLACES):
        step = next((step for step, name in enumerate(scale) if name in sound), 0)
        tags += [f"beyond {name}" for name in scale[:step]]
    return tags


def _accent_tag(accent: int) -> str:
    return f"accent {int(Accent.MAIN if accent == Accent.EMPHATIC else accent)}"


def _language_tags(language: Language) -> Tags:
    return [LANGUAGE + language.code, LANGUAGE + language.tag]


def phone_tags(
    phones: Sequence[TimedPhone], sounds: Sequence[Sound], languages: Mapping[str, Language]
) -> list[Tags]:
    rows = []
    for phone, sound in zip(phones, sounds, strict=True):
        tags = sound_tags(sound)
        if sound:
            tags += [*_language_tags(languages[phone.language]), _accent_tag(phone.accent)]
            tags += [f"phrase {phone.phrase_type.value}"]
            tags += ["starts word"] * phone.starts_word + [
                "starts syllable"
            ] * phone.starts_syllable
        rows.append(tags)
    return rows


def phone_numbers(durations: np.ndarray) -> np.ndarray:
    return np.asarray(np.log(durations / _USUAL_SECONDS)[:, None], np.float32)


def step_times(seconds: float) -> np.ndarray:
    """The middle of each step, between its two frames."""
    return np.arange(int(seconds / STEP_SECONDS) + 1) * STEP_SECONDS + FRAME_SECONDS / 2


def step_inputs(
    durations: np.ndarray, times: np.ndarray, semitones: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each step its phone, and its place in that phone and in the melody."""
    ends = np.cumsum(durations)
    owners = np.minimum(np.searchsorted(ends, times), len(ends) - 1)
    left = np.maximum(ends[owners] - times, 0)
    gone = durations[owners] - left
    share = np.pi * gone / durations[owners]
    nearness = [np.exp(-span / reach) for span in (gone, left) for reach in (0.015, 0.06)]
    pitch = semitones / _PITCH_UNIT
    numbers = [np.cos(share), np.sin(share), np.sin(2 * share), *nearness, pitch, np.abs(pitch)]
    return owners, np.column_stack(numbers).astype(np.float32)


def prosody_inputs(
    layout: Layout, sounds: Sequence[Sound], languages: Mapping[str, Language]
) -> tuple[list[Tags], np.ndarray]:
    syllables = layout.syllable_of
    phrases = layout.phrase_of[syllables]
    rows = []
    for number, (phone, sound) in enumerate(zip(layout.phones, sounds, strict=True)):
        syllable, phrase = syllables[number], layout.phrases[phrases[number]]
        tags = [*sound_tags(sound), *_language_tags(languages[phone.language])]
        tags += [f"phrase {phrase.type.value}"]
        tags += [_accent_tag(layout.accents[syllable]), *["starts word"] * phone.starts_word]
        tags += ["starts syllable"] * int(number == layout.syllable_starts[syllable])
        if syllable == layout.phrase_ends[phrases[number]] - 1:
            tags.append(f"boundary {min(phrase.boundary, _WEAKEST_BOUNDARY)}")
        rows.append(tags)
    before, after = (
        syllables - layout.phrase_starts[phrases],
        layout.phrase_ends[phrases] - syllables,
    )
    spans = (before, after - 1, syllables, syllables[-1] - syllables)
    nearness = [np.exp(-span / reach) for span in spans for reach in (1.5, 8)]
    to_accent = np.tanh((syllables - layout.main_accents[phrases]) / 3)
    return rows, np.column_stack([*nearness, to_accent]).astype(np.float32)


def tag_matrix(rows: Sequence[Iterable[str]], columns: dict[str, int]) -> np.ndarray:
    """A tag that the network never met, such as a new language's, is left out."""
    matrix = np.zeros((len(rows), len(columns)), np.float32)
    for row, tags in zip(matrix, rows, strict=True):
        row[[columns[tag] for tag in tags if tag in columns]] = 1
    return matrix
