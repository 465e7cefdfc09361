"""The melody of a mixed sentence, from monolingual models (left open in 2005, Section 4.3)."""

from collections.abc import Callable
from itertools import groupby

import numpy as np

from polysvox.phonology.representation import Accent
from polysvox.prosody.layout import POINTS, Layout
from polysvox.prosody.rules import ACCENT_SHAPE

_LONG_WORDS, _LONG_SYLLABLES = 3, 5  # an inclusion with as many of both has a melody of its own
_OWN_STRESS = 1.0  # semitones: the base language may not expect an accent at that place
_FADE = np.hanning(2 * POINTS + 1) / POINTS  # from one model to the next, over two syllables


def mixed_melody(layout: Layout, melody_in: Callable[[str], np.ndarray]) -> np.ndarray:
    """`melody_in` gives the whole sentence's melody by the model of a language."""
    languages = [layout.phones[nucleus].language for nucleus in layout.nucleus_starts]
    words = layout.word_of[layout.nucleus_starts]
    owners = np.array([layout.language] * len(languages), object)
    in_short = np.zeros(len(languages), bool)
    for language, members in groupby(range(len(languages)), languages.__getitem__):
        run = list(members)
        if len(run) >= _LONG_SYLLABLES and len(set(words[run])) >= _LONG_WORDS:
            owners[run] = language
        else:
            in_short[run] = language != layout.language
    melody = np.zeros((len(languages), POINTS))
    for language in sorted(set(owners)):
        shares = np.pad(np.repeat(owners == language, POINTS), POINTS, "edge")
        melody += np.convolve(shares, _FADE, "valid").reshape(-1, POINTS) * melody_in(language)
    is_stressed = (layout.accents >= Accent.MAIN) & (layout.accents <= Accent.THIRD)
    melody[in_short & is_stressed] += _OWN_STRESS * ACCENT_SHAPE
    return melody
