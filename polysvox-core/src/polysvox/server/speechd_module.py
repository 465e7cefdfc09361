"""Speech Dispatcher's protocol for output modules, from its 0.11 on. It plays the sound for us."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import BinaryIO

from polysvox.results.audio import Audio
from polysvox.server.offers import Offer

# From a kind of message, its text and the settings to the speech.
Speak = Callable[[str, str, Mapping[str, str]], Iterator[Audio]]

_MESSAGES = ("SPEAK", "CHAR", "KEY", "SOUND_ICON")
_OWN_MARK = "__spd_"  # where Speech Dispatcher can resume after a pause
_BLOCK = 4800  # samples
_BEGIN, _END, _STOPPED, _PAUSED = b"701 BEGIN\n", b"702 END\n", b"703 STOP\n", b"704 PAUSE\n"


@dataclass(eq=False)
class _Message:
    has_begun: bool = False
    is_over: bool = False
    is_to_pause: bool = False


class Module:
    """Each message is spoken in a thread of its own, so that a stop waits for no synthesis."""

    def __init__(
        self, speak: Speak, offers: Sequence[Offer], commands: BinaryIO, answers: BinaryIO
    ) -> None:
        self._speak, self._offers, self._commands, self._answers = speak, offers, commands, answers
        self._settings: dict[str, str] = {}
        self._message = _Message(is_over=True)
        self._writing = threading.RLock()

    def run(self) -> None:
        for line in self._commands:
            command = line.decode("utf-8", "replace").strip()
            if command == "QUIT":
                self._message.is_over = True
                self._reply("210 OK QUIT")
                return
            self._obey(command)

    def _obey(self, command: str) -> None:
        if command in _MESSAGES:
            text = "\n".join(self._receive("202 OK RECEIVING MESSAGE"))
            self._reply("200 OK SPEAKING")
            self._message = _Message()
            speech = self._speak(command, text, dict(self._settings))
            threading.Thread(target=self._say, args=(self._message, speech), daemon=True).start()
        elif command == "STOP":
            self._send(self._message, _STOPPED)
        elif command == "PAUSE":
            self._message.is_to_pause = True
        elif command == "SET":
            lines = self._receive("203 OK RECEIVING SETTINGS")
            self._settings.update(line.partition("=")[::2] for line in lines)
            self._reply("203 OK SETTINGS RECEIVED")
        elif command == "INIT":
            self._reply("299-polySVOX", "299 OK LOADED SUCCESSFULLY")
        elif command == "AUDIO":
            can_play = "audio_output_method=server" in self._receive("207 OK RECEIVING SETTINGS")
            self._reply("203 OK AUDIO INITIALIZED" if can_play else "300 NEEDS SERVER AUDIO")
        elif command == "LOGLEVEL":
            self._receive("207 OK RECEIVING LOGLEVEL SETTINGS")
            self._reply("203 OK LOGLEVEL SET")
        elif command.startswith("LIST VOICES"):
            voices = (f"200-{each.id}\t{each.base or 'mul'}\tnone" for each in self._offers)
            self._reply(*voices, "200 OK VOICE LIST SENT")
        else:
            self._reply("200 OK" if command.startswith("DEBUG") else "300 ERR UNKNOWN COMMAND")

    def _receive(self, invitation: str) -> list[str]:
        self._reply(invitation)
        lines = []
        while (line := self._commands.readline()) not in (b".\n", b""):
            lines.append(line.decode("utf-8", "replace").removeprefix(".").removesuffix("\n"))
        return lines

    def _reply(self, *lines: str) -> None:
        self._write("".join(f"{line}\n" for line in lines).encode())

    def _write(self, data: bytes) -> None:
        with self._writing:
            self._answers.write(data)
            self._answers.flush()

    def _send(self, message: _Message, event: bytes) -> None:
        """A message begins once and ends once, and nothing of it follows its end."""
        with self._writing:
            if not message.is_over:
                self._write(event if message.has_begun else _BEGIN + event)
                message.has_begun, message.is_over = True, event in (_END, _STOPPED, _PAUSED)

    def _say(self, message: _Message, speech: Iterator[Audio]) -> None:
        try:
            for chunk in speech:
                self._play(message, chunk)
                if message.is_over:
                    break
        finally:
            self._send(message, _END)

    def _play(self, message: _Message, chunk: Audio) -> None:
        pcm, done = chunk.pcm(), 0
        for name, seconds in (*chunk.marks, ("", chunk.seconds)):
            until = max(done, min(2 * round(seconds * chunk.sample_rate), len(pcm)))
            for start in range(done, until, 2 * _BLOCK):
                block = pcm[start : min(start + 2 * _BLOCK, until)]
                self._send(message, _audio_event(block, chunk.sample_rate))
            done = until
            if name:
                self._send(message, f"700-{' '.join(name.split())}\n700 INDEX MARK\n".encode())
            if message.is_to_pause and name.startswith(_OWN_MARK):
                self._send(message, _PAUSED)


def _audio_event(pcm: bytes, sample_rate: int) -> bytes:
    fields = {"bits": 16, "num_channels": 1, "sample_rate": sample_rate}
    fields |= {"num_samples": len(pcm) // 2, "big_endian": 0}
    header = "".join(f"705-{name}={value}\n" for name, value in fields.items()).encode()
    # The samples fill one line, so a line feed is escaped, as in HDLC.
    escaped = pcm.replace(b"\x7d", b"\x7d\x5d").replace(b"\x0a", b"\x7d\x2a")
    return header + b"705-AUDIO\0" + escaped + b"\n705 AUDIO\n"
