"""When each sentence, word and phone is heard. Times are seconds from the start of the audio."""

from dataclasses import dataclass, fields
from typing import Any, NamedTuple


class TextTiming(NamedTuple):
    """`start` and `end` count the code points of the whole text that was spoken."""

    begin: float
    finish: float
    start: int
    end: int
    text: str  # as written: $3
    spoken: str  # three dollars
    language: str


class PhoneTiming(NamedTuple):
    begin: float
    finish: float
    symbol: str
    language: str


class Pitch(NamedTuple):
    begin: float
    hertz: float


@dataclass(frozen=True)
class Timings:
    sentences: tuple[TextTiming, ...] = ()
    words: tuple[TextTiming, ...] = ()
    phones: tuple[PhoneTiming, ...] = ()
    pitch: tuple[Pitch, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        def plain(item: Any) -> dict[str, Any]:
            return {
                k: round(v, 4) if isinstance(v, float) else v for k, v in item._asdict().items()
            }

        return {name: list(map(plain, items)) for name, items in vars(self).items()}


class Timeline:
    """Collects the timings of chunks that are played one after the other."""

    def __init__(self) -> None:
        self.seconds = 0.0
        self._items: dict[str, list[Any]] = {field.name: [] for field in fields(Timings)}

    def add(self, timings: Timings, seconds: float) -> None:
        for name, items in vars(timings).items():
            for item in items:
                times = (key for key in ("begin", "finish") if key in item._fields)
                later = {key: getattr(item, key) + self.seconds for key in times}
                self._items[name].append(item._replace(**later))
        self.seconds += seconds

    def timings(self) -> Timings:
        return Timings(**{name: tuple(items) for name, items in self._items.items()})
