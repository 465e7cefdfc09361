"""The HTTP routes. The speech route is the one that OpenAI's clients call."""

import asyncio
import io
from collections.abc import AsyncIterator
from typing import Any, Literal

import numpy as np
from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response, StreamingResponse
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio, join_audio
from polysvox.results.audio_files import write_audio
from polysvox.server.gate import Gate, error_response, refusal
from polysvox.server.page import STATIC_FOLDER, describe_reading, page_response
from polysvox.server.service import Service
from polysvox.text.manner import FASTEST, SLOWEST
from polysvox.version import __version__

SAMPLE_RATE = 24_000  # what clients assume of raw PCM
_MEDIA_TYPES = {
    "mp3": "audio/mpeg",
    "opus": "audio/ogg",
    "flac": "audio/flac",
    "wav": "audio/wav",
    "pcm": "audio/pcm",
}
_ERRORS: dict[int | str, dict[str, Any]] = {
    "4XX": {
        "description": "`error.message` tells the cause. 400: bad input. 401: no valid key. "
        "413: too large. 429: too many requests at once."
    }
}


class VoiceId(BaseModel):
    id: str


class TextRequest(BaseModel):
    input: str = Field(min_length=1, description="The text.")
    voice: str | VoiceId = Field(
        "auto", description="A language's code fixes the base language. Otherwise it is detected."
    )
    ssml: bool = Field(False, description="Whether the text is SSML 1.1.")

    @property
    def voice_name(self) -> str:
        return self.voice if isinstance(self.voice, str) else self.voice.id


class SpeechRequest(TextRequest):
    model: str = Field("polysvox", description="Any name will do.")
    response_format: Literal["mp3", "opus", "flac", "wav", "pcm"] = "mp3"
    speed: float = Field(1.0, ge=SLOWEST, le=FASTEST)
    stream_format: Literal["audio"] = "audio"


class LoadedLanguage(BaseModel):
    code: str
    name: str


def create_app(service: Service, api_key: str | None = None) -> FastAPI:
    app = FastAPI(
        title="polySVOX",
        version=__version__,
        # FastAPI's own pages load their scripts from another host.
        docs_url=None,
        redoc_url=None,
        responses=_ERRORS,
        # This only puts the key into the description. The gate checks it, before any body is read.
        dependencies=[Depends(HTTPBearer(auto_error=False))] if api_key else [],
    )
    app.add_middleware(Gate, service=service, api_key=api_key)
    for kind in (PolysvoxError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _explain)

    @app.post(
        "/v1/audio/speech",
        response_class=Response,
        responses={200: {"content": {media: {} for media in _MEDIA_TYPES.values()}}},
    )
    async def speech(request: SpeechRequest) -> Response:
        """Mono speech at 24 kHz. `wav` and `pcm` have 16 bits, and come sentence by sentence."""
        kind = request.response_format
        chunks = await service.speak(
            request.input,
            request.voice_name,
            request.ssml,
            rate=request.speed,
            sample_rate=SAMPLE_RATE,
        )
        if kind in ("wav", "pcm"):
            # A failure in the first sentence can still be told in the status.
            first = await anext(chunks, _silence())
            return StreamingResponse(_stream(first, chunks, kind), media_type=_MEDIA_TYPES[kind])
        whole = [chunk async for chunk in chunks if chunk.seconds] or [_silence()]
        return Response(await _encode(whole, kind), media_type=_MEDIA_TYPES[kind])

    @app.post("/v1/analysis")
    async def analysis(request: TextRequest) -> Response:
        """`paragraphs`, each as `polysvox analyze --format json` prints it."""
        placed = await service.analyze(request.input, request.voice_name, request.ssml)
        return JSONResponse({"paragraphs": [paragraph.to_dict() for _, paragraph in placed]})

    @app.get("/v1/languages")
    async def languages() -> list[LoadedLanguage]:
        """The languages that are loaded."""
        return [LoadedLanguage(code=x.code, name=x.name) for x in service.languages.values()]

    @app.post("/v1/page", include_in_schema=False)
    async def reading(request: TextRequest) -> Response:
        asked = request.input, request.voice_name, request.ssml
        placed = await service.analyze(*asked)
        chunks = [chunk async for chunk in await service.speak(*asked)]

        def describe() -> Response:
            audio = join_audio(chunks, service.sample_rate)
            return JSONResponse(describe_reading(placed, audio, service.languages))

        return await service.run(describe)

    app.get("/", include_in_schema=False)(page_response)
    app.mount("/static", StaticFiles(directory=STATIC_FOLDER))
    return app


async def _explain(_: Request, error: Exception) -> Response:
    if isinstance(error, PolysvoxError):
        return refusal(error)
    if isinstance(error, HTTPException):
        return error_response(error.status_code, error.detail)
    assert isinstance(error, RequestValidationError)
    first = error.errors()[0]
    name = next((part for part in first["loc"][1:] if isinstance(part, str)), None)
    if name is None:
        return error_response(400, "the body must be a JSON object, sent as application/json")
    return error_response(400, f"{name}: {first['msg']}", name)


def _silence() -> Audio:
    """For a text with nothing to say, since players refuse a file without samples."""
    return Audio(np.zeros(SAMPLE_RATE // 10, np.float32), SAMPLE_RATE)


class _Pipe(io.BytesIO):
    """A WAV header written here declares an open length."""

    def seekable(self) -> bool:
        return False


async def _stream(first: Audio, rest: AsyncIterator[Audio], kind: str) -> AsyncIterator[bytes]:
    start = _Pipe()
    write_audio([first], SAMPLE_RATE, start, kind)
    yield start.getvalue()
    async for chunk in rest:
        yield chunk.pcm()


async def _encode(chunks: list[Audio], kind: str) -> bytes:
    file = io.BytesIO()
    try:
        await asyncio.to_thread(write_audio, iter(chunks), SAMPLE_RATE, file, kind)
    finally:
        chunks.clear()  # if the client has gone, the encoder finds no more to do
    return file.getvalue()
