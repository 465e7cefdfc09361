"""Whose trained prosody a language uses."""

from collections.abc import Iterable

from polysvox.lingware.language import Language
from polysvox.prosody.weights import WEIGHTS_FILE

FOLDER = "prosody"


def prosody_lender(language: Language, loaded: Iterable[Language]) -> Language | None:
    """The language itself if it has weights, else the most similar that has, else None."""
    trained = [
        each for each in (language, *loaded) if (each.folder / FOLDER / WEIGHTS_FILE).exists()
    ]
    if language in trained:
        return language
    return min(trained, key=lambda each: (_difference(language, each), each.code), default=None)


def _difference(one: Language, other: Language) -> float:
    """How far each sound of either is from its nearest in the other, in features, on average."""
    ours, theirs = one.phones.features.values(), other.phones.features.values()
    return sum(
        sum(min(len(sound ^ candidate) for candidate in candidates) for sound in sounds)
        / len(sounds)
        for sounds, candidates in ((ours, theirs), (theirs, ours))
    )
