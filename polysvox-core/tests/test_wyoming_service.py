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

from polysvox.server.offers import list_offers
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
        assert not sound(await read_until(client, "audio-stop"))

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
        await asyncio.to_thread(wait_until, lambda: len(engine.utterances) == 2)
        await service.analyze(TEXT * 5, "auto", False)
        assert len(engine.utterances) == 2

    converse(service, talk)


def test_home_assistant_defaults_to_the_voice_of_its_pipelines_language():
    """It sorts each language's voices by their descriptions, and takes the first."""
    service = toy_service()[0]
    service.offers = list_offers({"qaa": "Zulu", "qab": "Čeština"}, ["Ada", "zoe"])

    async def talk(client):
        await client.write_event(Describe().event())
        voices = Info.from_event(await client.read_event()).tts[0].voices
        for code in ("qaa", "qab"):
            own = (voice for voice in voices if code in voice.languages)
            assert min(own, key=lambda voice: voice.description).name == code

    converse(service, talk)


def test_a_language_beside_auto_is_a_hint():
    service, engine = toy_service()

    async def talk(client):
        for code in ("qaa", "qab"):
            voice = {"name": "auto", "language": f"{code}-CH"}
            await client.write_event(Event("synthesize", {"text": "mono", "voice": voice}))
            await read_until(client, "audio-stop")
            assert engine.utterances[-1].phones[2].language == code

    converse(service, talk)


async def stream(client, chunks):
    """As Home Assistant does it: writing and reading at once, and the whole text at the end."""

    async def write():
        await client.write_event(SynthesizeStart().event())
        for chunk in chunks:
            await client.write_event(SynthesizeChunk(chunk).event())
        await client.write_event(Synthesize("".join(chunks)).event())
        await client.write_event(SynthesizeStop().event())

    _, events = await asyncio.gather(write(), read_until(client, "synthesize-stopped"))
    return [event.type for event in events if event.type != "audio-chunk"]


@pytest.mark.parametrize(
    "chunks",
    [["Ta puma sana. "] * 30, ["Ta puma sana. " * 30], ["puma "] * 90, ["puma" + " " * 300] * 90],
    ids=["sentences", "one chunk", "no end", "more than an event holds"],
)
def test_a_stream_may_be_longer_than_a_request(chunks):
    service, engine = toy_service(max_characters=100)

    async def talk(client):
        assert await stream(client, chunks) == ["audio-start", "audio-stop", "synthesize-stopped"]
        assert sum(phone.starts_word for each in engine.utterances for phone in each.phones) == 90

    converse(service, talk)


def test_a_stream_that_fails_still_ends():
    async def talk(client):
        kinds = await stream(client, ["Ta puma. ", "ta " * 9000, "sana."])
        assert kinds == ["audio-start", "error", "audio-stop", "synthesize-stopped"]
        assert "error" not in await stream(client, [TEXT])

    converse(toy_service()[0], talk)
