"""The routes that OpenAI's clients, and those of servers like it, call."""

import base64
import json
from collections.abc import AsyncIterator
from functools import partial
from typing import Any

from fastapi import APIRouter
from fastapi.responses import Response, StreamingResponse

from polysvox.results.audio import Audio, silence
from polysvox.server.encoding import MEDIA_TYPES, SAMPLE_RATE, Format, encoder_for
from polysvox.server.requests import SpeechRequest
from polysvox.server.service import Service

_MODEL = {"id": "polysvox", "name": "polySVOX", "object": "model", "created": 0, "owned_by": ""}
_EVENTS = "text/event-stream"


def speech_routes(service: Service) -> APIRouter:
    routes = APIRouter(prefix="/v1")

    @routes.post(
        "/audio/speech",
        response_class=Response,
        responses={200: {"content": {media: {} for media in (*MEDIA_TYPES.values(), _EVENTS)}}},
    )
    async def speech(request: SpeechRequest) -> Response:
        """Mono speech at 24 kHz, sentence by sentence. `wav` and `pcm` have 16 bits."""
        chunks = await service.speak(
            request.input,
            request.voice_name,
            request.ssml,
            rate=request.speed,
            sample_rate=SAMPLE_RATE,
        )
        sounding = (chunk async for chunk in chunks if chunk.seconds)
        # A failure in the first sentence can still be told in the status.
        # Players refuse a file without samples.
        first = await anext(sounding, silence(0.1, SAMPLE_RATE))
        blocks = _encoded(service, first, sounding, request.response_format)
        if request.stream_format == "sse":
            return StreamingResponse(_as_events(blocks), media_type=_EVENTS)
        return StreamingResponse(blocks, media_type=MEDIA_TYPES[request.response_format])

    @routes.get("/audio/voices")
    async def voices() -> dict[str, list[dict[str, str]]]:
        """The `id` and `name` of each voice."""
        return {"voices": [{"id": each.id, "name": each.name} for each in service.offers]}

    @routes.get("/models")
    @routes.get("/audio/models")
    async def models() -> dict[str, Any]:
        """The one model, under `data` as OpenAI lists it and under `models` for Open WebUI."""
        return {"object": "list", "data": [_MODEL], "models": [_MODEL]}

    return routes


async def _encoded(
    service: Service, first: Audio, rest: AsyncIterator[Audio], kind: Format
) -> AsyncIterator[bytes]:
    encoder = await service.run(partial(encoder_for, kind))
    chunk: Audio | None = first
    while chunk is not None:
        if block := await service.run(partial(encoder.encode, chunk)):
            yield block
        chunk = await anext(rest, None)
    async for block in service.in_turns(encoder.finish()):
        yield block


async def _as_events(blocks: AsyncIterator[bytes]) -> AsyncIterator[str]:
    async for block in blocks:
        yield _event(type="speech.audio.delta", audio=base64.b64encode(block).decode())
    usage = dict.fromkeys(("input_tokens", "output_tokens", "total_tokens"), 0)
    yield _event(type="speech.audio.done", usage=usage)


def _event(**fields: object) -> str:
    return f"data: {json.dumps(fields)}\n\n"
