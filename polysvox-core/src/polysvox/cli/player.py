"""Plays speech through whatever player the system has."""

import contextlib
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio

# Players that take 16-bit mono samples on standard input, at the rate that replaces {}.
_STREAM_PLAYERS = (
    "paplay --raw --format=s16le --channels=1 --rate={}",
    "aplay -q -t raw -f S16_LE -c 1 -r {}",
    "play -q -t raw -e signed -b 16 -c 1 -r {} -",
)
_ADVICE = "write a file with -o speech.wav"


def play(chunks: Iterable[Audio], sample_rate: int) -> None:
    for player in _STREAM_PLAYERS:
        command = player.format(sample_rate).split()
        if shutil.which(command[0]):
            _pipe(command, chunks)
            return
    if sys.platform != "win32" and not shutil.which("afplay"):
        raise PolysvoxError(f"no player found: install paplay, aplay or SoX, or {_ADVICE}")
    with tempfile.TemporaryDirectory() as folder:
        for chunk in chunks:
            chunk.save(Path(folder, "speech.wav"))
            _play_file(str(Path(folder, "speech.wav")))


def _pipe(command: list[str], chunks: Iterable[Audio]) -> None:
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL)
    assert process.stdin is not None
    try:
        with contextlib.suppress(BrokenPipeError), process.stdin as pipe:
            for chunk in chunks:
                pipe.write(chunk.pcm())
                pipe.flush()
        if process.wait():
            raise PolysvoxError(f"{command[0]} could not play the sound: {_ADVICE}")
    finally:
        process.kill()


def _play_file(path: str) -> None:
    if sys.platform == "win32":
        import winsound

        winsound.PlaySound(path, winsound.SND_FILENAME)
    elif subprocess.run(["afplay", path], check=False).returncode:
        raise PolysvoxError(f"afplay could not play the sound: {_ADVICE}")
