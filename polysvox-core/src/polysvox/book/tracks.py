"""Joins the rendered parts of a chapter into one compressed track, at the book's loudness."""

import math
import threading
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import soundfile

from polysvox.batch.manifest import Record
from polysvox.batch.worker import digest
from polysvox.book.codecs import CODECS, Tool
from polysvox.book.parts import Chapter
from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio, silence
from polysvox.synthesis.loudness import limit

_CLOSING = 2.0  # seconds after a chapter's last sentence
_BLOCK = 1 << 16  # samples


class Track(NamedTuple):
    chapter: Chapter
    records: tuple[Record, ...]  # of its parts
    path: Path

    @property
    def seconds(self) -> float:
        return sum(float(record["seconds"]) for record in self.records) + _CLOSING


class Press(NamedTuple):
    """Tracks are kept beside the parts, under a name that follows from what they hold."""

    folder: Path
    records: Mapping[str, Record]
    tool: Tool
    codec: str
    volume: float
    stopped: threading.Event

    def track(self, chapter: Chapter) -> Track:
        records = tuple(self.records[part.id] for part in chapter.parts)
        content = [record["sound"] for record in records], self.volume, CODECS[self.codec]
        name = f"track-{digest(repr(content))[:20]}.{self.codec}"
        track = Track(chapter, records, self.folder / name)
        if not track.path.exists():
            unfinished = self.folder / f"unfinished-{chapter.number}"
            try:
                sample_rate = soundfile.info(self.folder / records[0]["file"]).samplerate
                pcm = self._samples(records, sample_rate)
                self.tool.encode(pcm, sample_rate, CODECS[self.codec], unfinished)
                unfinished.replace(track.path)
            except soundfile.LibsndfileError as error:
                raise PolysvoxError(
                    f"a part in {self.folder} is damaged: delete it: {error}"
                ) from None
            finally:
                unfinished.unlink(missing_ok=True)
        return track

    def _samples(self, records: tuple[Record, ...], sample_rate: int) -> Iterator[bytes]:
        spoken, energy = (sum(record[fact] for record in records) for fact in ("spoken", "energy"))
        gain = self.volume * math.sqrt(spoken / energy) if energy else 1.0
        for record in records:
            if self.stopped.is_set():
                raise InterruptedError
            for block in soundfile.blocks(self.folder / record["file"], _BLOCK, dtype="float32"):
                yield Audio(limit(block * gain), sample_rate).pcm()
        yield silence(_CLOSING, sample_rate).pcm()
