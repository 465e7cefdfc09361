"""How a stretch of text is to be spoken, as the user or the markup asks."""

from typing import NamedTuple

SLOWEST, FASTEST = 0.25, 4.0
WIDEST_SHIFT = 12.0  # semitones


class Manner(NamedTuple):
    rate: float = 1.0
    semitones: float = 0.0
    pitch_range: float = 1.0
    gain: float = 1.0
    emphatic: bool = False

    def within(self, outer: "Manner") -> "Manner":
        return self._replace(
            rate=self.rate * outer.rate,
            semitones=self.semitones + outer.semitones,
            gain=self.gain * outer.gain,
        )
