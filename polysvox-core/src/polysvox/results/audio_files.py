"""Samples as WAV, FLAC, Ogg, Opus, MP3 or raw files, written chunk by chunk."""

import os
import shutil
import struct
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO, Protocol

import numpy as np
from numpy.typing import NDArray

from polysvox._util.files import atomic_file
from polysvox.errors import PolysvoxError

_ENCODINGS = {
    "flac": ("FLAC", None),
    "ogg": ("OGG", None),
    "opus": ("OGG", "OPUS"),
    "mp3": ("MP3", None),
}
AUDIO_FORMATS = ("wav", *_ENCODINGS, "pcm")
_RATES = {
    "opus": (8000, 12000, 16000, 24000, 48000),
    "mp3": (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000),
}
_LONGEST_WAV = 2**32 - 38  # bytes of samples; also what a stream of unknown length declares


class Chunk(Protocol):
    @property
    def samples(self) -> NDArray[np.float32]: ...

    def pcm(self) -> bytes: ...


def save_audio(
    chunks: Iterable[Chunk], sample_rate: int, path: Path, kind: str | None = None
) -> None:
    kind = kind or path.suffix.lower()[1:].replace("raw", "pcm") or "wav"
    if kind not in AUDIO_FORMATS:
        raise PolysvoxError(f"{path}: the name must end in one of .{', .'.join(AUDIO_FORMATS)}")
    with atomic_file(path) as file:
        write_audio(chunks, sample_rate, file, kind)


def write_audio(chunks: Iterable[Chunk], sample_rate: int, file: BinaryIO, kind: str) -> None:
    if kind == "wav":
        write_wav(chunks, sample_rate, file)
    elif kind == "pcm":
        for chunk in chunks:
            file.write(chunk.pcm())
            file.flush()
    else:
        # The encoders go back to mend their headers, and swallow the errors of Python's files.
        with tempfile.TemporaryFile() as encoded:
            _check_rate(kind, sample_rate)
            _encode(chunks, sample_rate, encoded.fileno(), kind)
            encoded.seek(0)
            shutil.copyfileobj(encoded, file)


def _check_rate(kind: str, sample_rate: int) -> None:
    if kind in _RATES and sample_rate not in _RATES[kind]:
        allowed = ", ".join(map(str, _RATES[kind]))
    elif kind == "flac" and sample_rate > 65535 and sample_rate % 10:
        allowed = "up to 65535, or a multiple of 10"
    else:
        return
    raise PolysvoxError(f"cannot write {kind} at {sample_rate} Hz: its sample rates are {allowed}")


def _encode(chunks: Iterable[Chunk], sample_rate: int, descriptor: int, kind: str) -> None:
    import soundfile

    container, codec = _ENCODINGS[kind]
    try:
        with soundfile.SoundFile(
            descriptor, "w", sample_rate, 1, codec, None, container, False
        ) as sound:
            for chunk in chunks:
                # libsndfile's Vorbis encoder overflows its stack on long writes.
                for start in range(0, len(chunk.samples), sample_rate):
                    sound.write(chunk.samples[start : start + sample_rate])
            if not sound.frames:  # players refuse such a file, and it may have no byte at all
                sound.write(np.zeros(sample_rate // 10, np.float32))
    except soundfile.LibsndfileError as error:
        _check_room(descriptor)
        raise PolysvoxError(
            f"cannot write {kind} at {sample_rate} Hz: {error.error_string}"
        ) from None
    _check_room(descriptor)


def _check_room(descriptor: int) -> None:
    """libsndfile does not tell why a write failed, but one more byte fails for the same cause."""
    end = os.lseek(descriptor, 0, os.SEEK_END)
    os.write(descriptor, b"\0")
    os.ftruncate(descriptor, end)


def write_wav(chunks: Iterable[Chunk], sample_rate: int, file: BinaryIO) -> None:
    """Writes each chunk as it comes. The header gets the true length if the file can seek."""
    can_mend = file.seekable() and "a" not in getattr(file, "mode", "")
    start = file.tell() if can_mend else 0
    file.write(_wav_header(sample_rate, _LONGEST_WAV))
    size = 0
    for chunk in chunks:
        size += file.write(chunk.pcm())
        file.flush()
        if can_mend and size > _LONGEST_WAV:
            raise PolysvoxError("a WAV file holds at most 4 GB: write .flac, or split the text")
    if can_mend:
        file.seek(start)
        file.write(_wav_header(sample_rate, size))
        file.seek(0, os.SEEK_END)


def _wav_header(sample_rate: int, size: int) -> bytes:
    pcm_format = struct.pack("<HHIIHH", 1, 1, sample_rate, 2 * sample_rate, 2, 16)
    riff = struct.pack("<4sI8sI", b"RIFF", 36 + size, b"WAVEfmt ", len(pcm_format))
    return riff + pcm_format + struct.pack("<4sI", b"data", size)
