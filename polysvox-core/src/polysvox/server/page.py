"""The web page's own routes. It finds a text's sentences, then has each spoken alone."""

import base64
import io
import json
import threading
from collections.abc import AsyncIterator, Iterator
from pathlib import Path
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import FileResponse, JSONResponse, Response, StreamingResponse
from pydantic import Field

from polysvox.documents import Readers, Source
from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio
from polysvox.results.audio_files import write_wav
from polysvox.results.tree_picture import draw_trees
from polysvox.server.corrections import Correction, Corrector
from polysvox.server.gate import LARGEST_FILE
from polysvox.server.page_words import describe_sentence, describe_words
from polysvox.server.requests import VoicedRequest
from polysvox.server.service import Service
from polysvox.text.manner import FASTEST, SLOWEST

STATIC_FOLDER = Path(__file__).parent / "static"
_POLICY = "default-src 'self'; media-src blob:; img-src data:; frame-ancestors 'none'"
_MOST_CORRECTIONS = 200  # in one sentence
_reading_a_file = threading.Lock()  # PDFium takes one thread at a time


class PageRequest(VoicedRequest):
    variety: str = ""  # holds for its language, whichever the base is


class SentenceRequest(PageRequest):
    language: str  # as it was found in the whole text
    speed: float = Field(1.0, ge=SLOWEST, le=FASTEST)
    corrections: list[Correction] = Field([], max_length=_MOST_CORRECTIONS)


def page_routes(service: Service) -> APIRouter:
    routes = APIRouter(include_in_schema=False)

    def varieties(request: PageRequest) -> tuple[str, ...]:
        return (request.variety,) if request.variety in service.tts.varieties else ()

    @routes.get("/")
    async def page() -> Response:
        headers = {"Content-Security-Policy": _POLICY}
        return FileResponse(STATIC_FOLDER / "index.html", headers=headers)

    @routes.get("/v1/page/choices")
    async def choices() -> dict[str, Any]:
        return {
            "languages": {code: each.name for code, each in service.languages.items()},
            "varieties": service.tts.varieties,
            "voices": [each.id for each in service.offers if each.voice and not each.base],
            "characters": service.max_characters,
            "bytes": LARGEST_FILE,
        }

    @routes.post("/v1/page/sentences")
    async def sentences(request: PageRequest) -> Response:
        placed = await service.analyze(request.input, request.voice_name, False, varieties(request))
        found = [
            describe_sentence(paragraph.text, each, service.languages)
            for _, paragraph in placed
            for each in paragraph.sentences
        ]
        unspoken = [
            {"start": offset + each.start, "text": each.text}
            for offset, paragraph in placed
            for each in paragraph.unspoken
        ]
        return JSONResponse({"sentences": found, "unspoken": unspoken})

    @routes.post("/v1/page/speech")
    async def speech(request: SentenceRequest) -> Response:
        """JSON Lines: the sentence's words and tree, then each part of its sound."""
        service.check(request.input + "".join(c.pronunciation for c in request.corrections))
        lines = service.in_turns(_speech_lines(service, request, varieties(request)))
        first = await anext(lines)  # a bad correction can still be told in the status

        async def all_lines() -> AsyncIterator[str]:
            yield first
            async for line in lines:
                yield line

        return StreamingResponse(all_lines(), media_type="application/jsonl")

    @routes.post("/v1/page/file")
    async def file(request: Request, name: str = "the file") -> Response:
        # No other site can send this type without the browser asking us first.
        if request.headers.get("content-type") != "application/octet-stream":
            raise PolysvoxError("a file must be sent as application/octet-stream")
        content = await request.body()
        return JSONResponse({"text": await service.run(lambda: _text_of(name, content))})

    return routes


def _text_of(name: str, content: bytes) -> str:
    source, readers = Source(name, content), Readers()
    kind = readers.format_of(source)
    with _reading_a_file:
        return source.text() if kind == "text" else readers.document(source, kind).text


def _speech_lines(
    service: Service, request: SentenceRequest, varieties: tuple[str, ...]
) -> Iterator[str]:
    tts, voice = service.tts, service.offer(request.voice_name).voice
    corrector = Corrector(tts, varieties)
    passage = corrector.passage(request.input, request.language, request.corrections)
    sentences = list(tts.sentences(passage))
    yield _line(
        words=[w for s in sentences for w in describe_words(passage.text, s, service.languages)],
        tree=draw_trees((each.tree for each in sentences), list(service.languages)),
        sounds=[corrector.lexicon_sounds(request.input, each) for each in request.corrections],
    )
    for chunk in tts.stream(passage, voice=voice, rate=request.speed):
        if chunk.seconds:
            yield _line(timings=chunk.timings.to_dict(), seconds=chunk.seconds, wav=_wav(chunk))


def _line(**fields: object) -> str:
    return json.dumps(fields) + "\n"


def _wav(chunk: Audio) -> str:
    file = io.BytesIO()
    write_wav([chunk], chunk.sample_rate, file)
    return base64.b64encode(file.getvalue()).decode()
