import asyncio
import socket

import pytest
from toy_server import toy_service, wait_until
from wyoming.client import AsyncTcpClient
from wyoming.event import Event
from wyoming.info import Describe, Info
from wyoming.tts import (
    Synthesize,
    SynthesizeChunk,
    SynthesizeStart,
    SynthesizeStop,
    SynthesizeVoice,
)

from polysvox.server.wyoming_service import serve_wyoming

TEXT = "Ta sopun sanin. Ta puma sana!"


def converse(service, talk):
    async def run():
        with socket.create_server(("127.0.0.1", 0)) as listener:
            server = asyncio.create_task(serve_wyoming(service, listener))
            async with asyncio.timeout(60), AsyncTcpClient(*listener.getsockname()) as client:
                await talk(client)
            server.cancel()
            await asyncio.wait([server])

    asyncio.run(run())


async def read_until(client, kind):
    events = [await client.read_event()]
    while events[-1].type != kind:
        events.append(await client.read_event())
    return events


def sound(events):
    return b"".join(event.payload or b"" for event in events)


def test_the_description_offers_streaming_and_a_voice_for_each_language():
    async def talk(client):
        await client.write_event(Describe().event())
        (program,) = Info.from_event(await client.read_event()).tts
        assert program.supports_synthesize_streaming
        voices = {voice.name: voice.languages for voice in program.voices}
        assert voices == {"qaa": ["qaa"], "qab": ["qab"], "auto": ["qaa", "qab"]}

    converse(toy_service()[0], talk)


def test_a_stream_is_spoken_early_and_once():
    service, engine = toy_service()

    async def talk(client):
        await client.write_event(SynthesizeStart().event())
        for start in range(0, len(TEXT), 4):
            await client.write_event(SynthesizeChunk(TEXT[start : start + 4]).event())
        streamed = await read_until(client, "audio-chunk")
        await client.write_event(Synthesize(TEXT).event())
        await client.write_event(SynthesizeStop().event())
        streamed += await read_until(client, "synthesize-stopped")
        assert len(engine.utterances) == 2
        kinds = [event.type for event in streamed if event.type != "audio-chunk"]
        assert kinds == ["audio-start", "audio-stop", "synthesize-stopped"]

        await client.write_event(Synthesize(TEXT).event())
        whole = await read_until(client, "audio-stop")
        assert [whole[0].data[key] for key in ("rate", "width", "channels")] == [8000, 2, 1]
        assert sound(whole) == sound(streamed)

    converse(service, talk)


def test_the_voice_picks_the_language():
    service, engine = toy_service()

    async def talk(client):
        for name in ("qaa", "qab"):
            await client.write_event(Synthesize("mono", SynthesizeVoice(name)).event())
            await read_until(client, "audio-stop")
            assert engine.utterances[-1].phones[2].language == name

    converse(service, talk)


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        (Synthesize("ta " * 200).event(), "limit is 500"),
        (Synthesize("ta " * 8000).event(), "bytes"),
        (Event("synthesize", {"text": 5}), "needs a text"),
        (Event("synthesize", {"text": "<speak>", "text_format": "ssml"}), "bad XML"),
    ],
)
def test_bad_requests_get_an_error(event, cause):
    async def talk(client):
        await client.write_event(event)
        answer = await client.read_event()
        assert answer.type == "error"
        assert cause in answer.data["text"]

    converse(toy_service()[0], talk)


def test_work_stops_when_the_client_has_gone():
    service, engine = toy_service()
    engine.free = 1

    async def talk(client):
        await client.write_event(Synthesize("Ta puma sana. " * 30).event())
        assert await asyncio.to_thread(engine.waiting.wait, 60)
        await client.disconnect()
        await asyncio.to_thread(wait_until, lambda: service.active == 0)
        engine.go.set()
        await service.analyze(TEXT * 5, "auto", False)
        assert len(engine.utterances) == 2

    converse(service, talk)
