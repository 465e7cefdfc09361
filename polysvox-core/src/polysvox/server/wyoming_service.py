"""Text-to-speech over Wyoming, the protocol of Home Assistant's voice services."""

import asyncio
import contextlib
import functools
import json
import logging
import re
import socket
import time
from typing import cast

from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.error import Error
from wyoming.event import Event, async_read_event, async_write_event
from wyoming.info import Attribution, Info, TtsProgram, TtsVoice
from wyoming.ping import Ping, Pong
from wyoming.tts import SynthesizeStopped

from polysvox.errors import PolysvoxError
from polysvox.server.service import GRACE, PATIENCE, Service, TooLarge
from polysvox.version import __version__

_WIDTH, _CHANNELS = 2, 1
_CHUNK_BYTES = 4096
_STOP = "synthesize-stop"
_SKIPPED = "skipped"
_log = logging.getLogger("polysvox")
_WHOLE_PARAGRAPHS = re.compile(r".*\n\s*\n", re.DOTALL)
_MAY_HOLD_AN_END = re.compile(r"(?:[^\w\s]\s|\n)\s*\S")


async def serve_wyoming(
    service: Service, listener: socket.socket, stop: asyncio.Event | None = None
) -> None:
    async def connect(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        # Python 3.11 logs a traceback for a connection that is cancelled when the server stops.
        with contextlib.closing(writer), contextlib.suppress(asyncio.CancelledError):
            await _Connection(service, reader, writer).run()

    # From Python 3.12, `serve_forever` would not stop until every client has left.
    with contextlib.closing(await asyncio.start_server(connect, sock=listener)):
        await (stop or asyncio.Event()).wait()
    with contextlib.suppress(TimeoutError):
        async with asyncio.timeout(GRACE):
            while service.active:
                await asyncio.sleep(0.05)


def _describe(service: Service) -> Info:
    """Home Assistant sorts a language's voices by description, and takes the first by default."""
    credit = Attribution("polySVOX", "")
    voices = []
    for offer in sorted(service.offers, key=lambda offer: (offer.base is None, bool(offer.voice))):
        # A blank sorts before a comma, and that before a colon.
        separator = ": " if offer.base is None else ", " if offer.voice else " "
        languages = [offer.base] if offer.base else [*service.languages]
        description = f"polySVOX{separator}{offer.name}"
        voices.append(TtsVoice(offer.id, credit, True, description, __version__, languages))
    return Info(tts=[TtsProgram("polySVOX", credit, True, "polySVOX", __version__, voices, True)])


class _BoundedReader:
    """Wyoming's own reader would take in whatever length an event declares. This one skips it."""

    def __init__(self, reader: asyncio.StreamReader, limit: int) -> None:
        self.readline, self._reader, self._limit = reader.readline, reader, limit

    async def readexactly(self, length: int) -> bytes:
        if length <= self._limit:
            return await self._reader.readexactly(length)
        for done in range(0, length, self._limit):
            await self._reader.readexactly(min(self._limit, length - done))
        problem = f"an event has {length:,} bytes, and the limit is {self._limit:,}"
        return json.dumps({_SKIPPED: problem}).encode()


class _Connection:
    def __init__(
        self, service: Service, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._service, self._writer = service, writer
        self._reader = cast(asyncio.StreamReader, _BoundedReader(reader, service.max_bytes))
        self._events: asyncio.Queue[Event] = asyncio.Queue(service.max_characters)
        self._expects_stop, self._is_sounding, self._sent = False, False, 0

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
                await self._serve(event)

    async def _serve(self, request: Event) -> None:
        """Whatever fails, the answer ends as its client expects, and the connection goes on."""
        started, outcome = time.monotonic(), "unfinished"
        is_stream = self._expects_stop = request.type == "synthesize-start"
        self._is_sounding, self._sent = False, 0
        try:
            try:
                with self._service.place():
                    await self._synthesize(request)
                    await self._end(is_stream)
                outcome = "ok"
            except PolysvoxError as error:
                outcome = type(error).__name__
                await self._send(Error(str(error), outcome).event())
                while self._expects_stop:
                    await self._next_in_stream()
                # Home Assistant passes over an error, and reads on until the audio stops.
                await self._start()
                await self._end(is_stream)
        finally:
            client = (self._writer.get_extra_info("peername") or "-")[0]
            seconds = time.monotonic() - started
            _log.info(
                "%s %s %s %d bytes %.2f s", client, request.type, outcome, self._sent, seconds
            )

    async def _synthesize(self, request: Event) -> None:
        given = request.data.get("voice")
        wish = given if isinstance(given, dict) else {}
        hint = str(wish.get("language") or "")
        voice, ssml = str(wish.get("name") or hint), request.data.get("text_format") == "ssml"
        say = functools.partial(self._say, voice=voice, ssml=ssml, hint=hint)
        if request.type == "synthesize":
            await say(_text(request))
            return
        await self._start()
        pending = ""
        while (event := await self._next_in_stream()).type != _STOP:
            # The `synthesize` in a stream repeats its text, for servers that cannot stream.
            if event.type == "synthesize-chunk":
                pending += _text(event)
                while not ssml and (ready := await self._ready(pending)):
                    await say(pending[:ready])
                    pending = pending[ready:]
                self._service.check(pending)
        await say(pending)

    async def _next_in_stream(self) -> Event:
        event = await asyncio.wait_for(self._events.get(), PATIENCE)
        self._expects_stop = event.type != _STOP
        return event

    async def _ready(self, pending: str) -> int:
        """How much can be spoken now. That is never more than one request may hold."""
        window = pending[: self._service.max_characters]
        whole = _WHOLE_PARAGRAPHS.match(window)
        ready = whole.end() if whole else 0
        if _MAY_HOLD_AN_END.search(window, ready):
            ready += await self._service.settled(window[ready:])
        if not ready and len(window) < len(pending):
            return window.rfind(" ") + 1 or len(window)
        return ready

    async def _say(self, text: str, voice: str, ssml: bool, hint: str) -> None:
        rate = self._service.sample_rate
        sentences = await self._service.speak(text, voice, ssml, hint, sample_rate=rate)
        await self._start()
        async for sentence in sentences:
            pcm = sentence.pcm()
            for at in range(0, len(pcm), _CHUNK_BYTES):
                part = pcm[at : at + _CHUNK_BYTES]
                await self._send(AudioChunk(rate, _WIDTH, _CHANNELS, part).event())
                self._sent += len(part)

    async def _start(self) -> None:
        if not self._is_sounding:
            self._is_sounding = True
            await self._send(AudioStart(self._service.sample_rate, _WIDTH, _CHANNELS).event())

    async def _end(self, is_stream: bool) -> None:
        await self._send(AudioStop().event())
        if is_stream:
            await self._send(SynthesizeStopped().event())

    async def _send(self, event: Event) -> None:
        async with asyncio.timeout(PATIENCE):
            await async_write_event(event, self._writer)


def _text(event: Event) -> str:
    if _SKIPPED in event.data:
        raise TooLarge(str(event.data[_SKIPPED]))
    text = event.data.get("text")
    if not isinstance(text, str):
        raise PolysvoxError(f"the event '{event.type}' needs a text")
    return text
