"""Text-to-speech over Wyoming, the protocol of Home Assistant's voice services."""

import asyncio
import contextlib
import re
import socket
from typing import cast

from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.error import Error
from wyoming.event import Event, async_read_event, async_write_event
from wyoming.info import Attribution, Info, TtsProgram, TtsVoice
from wyoming.ping import Ping, Pong
from wyoming.tts import SynthesizeStopped

from polysvox.errors import PolysvoxError
from polysvox.server.service import PATIENCE, Service, TooLarge
from polysvox.version import __version__

_WIDTH, _CHANNELS = 2, 1
_CHUNK_BYTES = 4096
_STOP = "synthesize-stop"
_WHOLE_PARAGRAPHS = re.compile(r".*\n\s*\n", re.DOTALL)
_MAY_HOLD_AN_END = re.compile(r"(?:[^\w\s]\s|\n)\s*\S")


async def serve_wyoming(service: Service, listener: socket.socket) -> None:
    async def connect(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        # Python 3.11 logs a traceback for a connection that is cancelled when the server stops.
        with contextlib.closing(writer), contextlib.suppress(asyncio.CancelledError):
            await _Connection(service, reader, writer).run()

    # From Python 3.12, `serve_forever` would not stop until every client has left.
    with contextlib.closing(await asyncio.start_server(connect, sock=listener)):
        await asyncio.Event().wait()


def _describe(service: Service) -> Info:
    credit = Attribution("polySVOX", "")
    voices = [
        TtsVoice(code, credit, True, f"{language.name} with foreign words", __version__, [code])
        for code, language in service.languages.items()
    ]
    voices.append(TtsVoice("auto", credit, True, "Any language", __version__, [*service.languages]))
    return Info(tts=[TtsProgram("polySVOX", credit, True, "polySVOX", __version__, voices, True)])


class _BoundedReader:
    """Wyoming's own reader would take in whatever length an event declares."""

    def __init__(self, reader: asyncio.StreamReader, limit: int) -> None:
        self.readline, self._reader, self._limit = reader.readline, reader, limit

    async def readexactly(self, length: int) -> bytes:
        if length > self._limit:
            raise TooLarge(f"an event has {length:,} bytes, and the limit is {self._limit:,}")
        return await self._reader.readexactly(length)


class _Connection:
    def __init__(
        self, service: Service, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._service, self._writer = service, writer
        self._reader = cast(asyncio.StreamReader, _BoundedReader(reader, service.max_bytes))
        self._events: asyncio.Queue[Event] = asyncio.Queue(service.max_characters)

    async def run(self) -> None:
        """Reading goes on during speech, so that the work stops when the client has gone."""
        tasks = [asyncio.create_task(each) for each in (self._listen(), self._answer())]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in tasks:
                task.cancel()
        with contextlib.suppress(ConnectionError, TimeoutError, asyncio.IncompleteReadError):
            try:
                await asyncio.gather(*done)
            except PolysvoxError as error:
                await self._send(Error(str(error), type(error).__name__).event())

    async def _listen(self) -> None:
        try:
            while event := await async_read_event(self._reader):
                await self._events.put(Event(event.type, dict(event.data or {})))
        except (AttributeError, KeyError, TypeError, ValueError):
            raise PolysvoxError("that is not a Wyoming event") from None

    async def _answer(self) -> None:
        while True:
            event = await self._events.get()
            if event.type == "describe":
                await self._send(_describe(self._service).event())
            elif event.type == "ping":
                await self._send(Pong(Ping.from_event(event).text).event())
            elif event.type in ("synthesize", "synthesize-start"):
                with self._service.place():
                    await self._synthesize(event)

    async def _synthesize(self, request: Event) -> None:
        voice, ssml = _voice(request), request.data.get("text_format") == "ssml"
        start = AudioStart(self._service.sample_rate, _WIDTH, _CHANNELS).event()
        if request.type == "synthesize":
            await self._say(_text(request), voice, ssml, start)
            await self._send(AudioStop().event())
        else:
            await self._send(start)
            await self._say_arriving(voice, ssml)
            await self._send(AudioStop().event())
            await self._send(SynthesizeStopped().event())

    async def _say_arriving(self, voice: str, ssml: bool) -> None:
        text, said = "", 0
        while (event := await asyncio.wait_for(self._events.get(), PATIENCE)).type != _STOP:
            # The `synthesize` in a stream repeats its text, for servers that cannot stream.
            if event.type == "synthesize-chunk":
                text += _text(event)
                self._service.check(text)
                if not ssml and (ready := await self._ready(text[said:])):
                    await self._say(text[said : said + ready], voice, ssml)
                    said += ready
        await self._say(text[said:], voice, ssml)

    async def _ready(self, pending: str) -> int:
        whole = _WHOLE_PARAGRAPHS.match(pending)
        ready = whole.end() if whole else 0
        if _MAY_HOLD_AN_END.search(pending, ready):
            ready += await self._service.settled(pending[ready:])
        return ready

    async def _say(self, text: str, voice: str, ssml: bool, start: Event | None = None) -> None:
        sentences = await self._service.speak(text, voice, ssml)
        if start:
            await self._send(start)
        async for sentence in sentences:
            pcm = sentence.pcm()
            for at in range(0, len(pcm), _CHUNK_BYTES):
                part = pcm[at : at + _CHUNK_BYTES]
                await self._send(AudioChunk(sentence.sample_rate, _WIDTH, _CHANNELS, part).event())

    async def _send(self, event: Event) -> None:
        async with asyncio.timeout(PATIENCE):
            await async_write_event(event, self._writer)


def _text(event: Event) -> str:
    text = event.data.get("text")
    if not isinstance(text, str):
        raise PolysvoxError(f"the event '{event.type}' needs a text")
    return text


def _voice(event: Event) -> str:
    given = event.data.get("voice")
    voice = given if isinstance(given, dict) else {}
    return str(voice.get("name") or voice.get("language") or "auto")
