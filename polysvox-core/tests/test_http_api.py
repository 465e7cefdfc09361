import base64
import http.client
import io
import json
import socket
import sys
from concurrent.futures import ThreadPoolExecutor

import av
import openai
import pytest
import soundfile
from toy_languages import toy
from toy_server import serving, toy_service, wait_until

from polysvox.cli.main import main

TEXT = "Ta sopun sanin. Ta puma sana!"
SPEECH = "/v1/audio/speech"


@pytest.fixture(scope="module")
def url():
    with serving(toy_service()[0]) as url:
        yield url


def client(url, key="none"):
    direct = openai.DefaultHttpxClient(trust_env=False)
    return openai.OpenAI(base_url=f"{url}/v1", api_key=key, max_retries=0, http_client=direct)


def speak(url, text=TEXT, key="none", **options):
    with client(url, key) as api:
        return api.audio.speech.create(model="tts-1", voice="alloy", input=text, **options)


def send(url, path, body=None):
    connection = http.client.HTTPConnection(url.removeprefix("http://"), timeout=60)
    data = json.dumps(body) if isinstance(body, dict) else body
    connection.request("POST" if data else "GET", path, data, {"Content-Type": "application/json"})
    return connection


def ask(url, path, body=None):
    with send(url, path, body).getresponse() as response:
        return response.status, json.load(response)


@pytest.mark.parametrize(
    ("kind", "subtype"),
    [(openai.omit, "MPEG_LAYER_III"), ("opus", "OPUS"), ("flac", "PCM_16"), ("wav", "PCM_16")],
)
def test_each_format_decodes_to_the_whole_speech(url, kind, subtype):
    with soundfile.SoundFile(io.BytesIO(speak(url, response_format=kind).content)) as sound:
        assert (sound.subtype, sound.samplerate, sound.channels) == (subtype, 24000, 1)
        samples = sound.read()
    assert len(samples) / 24000 == pytest.approx(toy().speak(TEXT).seconds, abs=0.1)
    assert samples.max() > 0.2


@pytest.mark.parametrize("speed", [0.5, 2])
def test_pcm_has_24_khz_and_16_bits_at_any_speed(url, speed):
    pcm = speak(url, response_format="pcm", speed=speed).content
    assert len(pcm) / 48000 == pytest.approx(toy().speak(TEXT, rate=speed).seconds, abs=0.03)


def test_a_text_with_nothing_to_say_gives_silence_and_is_logged(url, caplog):
    samples, _ = soundfile.read(io.BytesIO(speak(url, "東京", response_format="flac").content))
    assert len(samples) > 0
    assert not samples.any()
    assert "can say 2 characters" in caplog.text


def test_an_unsupported_format_names_those_there_are(url):
    with pytest.raises(openai.BadRequestError, match=r"response_format.*mp3.*wav"):
        speak(url, response_format="wma")


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ({"input": ""}, 400, "input"),
        ({"input": "ta", "speed": 9}, 400, "speed"),
        ({"input": "ta", "stream_format": "xml"}, 400, "stream_format"),
        ({"input": "ta \ud800"}, 400, ""),
        ({"input": "<speak>", "ssml": True, "response_format": "wav"}, 400, "bad XML"),
        ("{", 400, "JSON"),
        ({"input": "ta " * 200}, 413, "limit is 500"),
        ({"input": "ta", "instructions": "x" * 30_000}, 413, "too large"),
        ({"input": "<speak>" + '<break time="50s"/>' * 3 + "</speak>", "ssml": True}, 413, "break"),
    ],
)
def test_bad_requests_are_told_why(url, body, status, cause):
    found, answer = ask(url, SPEECH, body)
    assert found == status
    assert cause in answer["error"]["message"]


def test_analysis_languages_and_description(url):
    expected = [paragraph.to_dict() for paragraph in toy().analyze(TEXT)]
    assert ask(url, "/v1/analysis", {"input": TEXT}) == (200, {"paragraphs": expected})
    assert [each["code"] for each in ask(url, "/v1/languages")[1]] == ["qaa", "qab"]
    assert set(ask(url, "/openapi.json")[1]["paths"]) >= {SPEECH, "/v1/analysis", "/v1/languages"}


def test_a_voice_fixes_the_base_language_of_its_own_request_only(url):
    def language(voice):
        _, answer = ask(url, "/v1/analysis", {"input": "Ta puma sana.", "voice": voice})
        return answer["paragraphs"][0]["sentences"][0]["language"]

    assert {language(voice) for voice in ("qab", "QAB_ch", {"id": "qab"})} == {"qab"}
    assert {language(voice) for voice in ("alloy", "qab-CH-AvaNeural", "../qab", None)} == {"qaa"}


def test_the_key_guards_the_api():
    with serving(toy_service()[0], "sesame") as url:
        with pytest.raises(openai.AuthenticationError):
            speak(url, key="barley")
        assert ask(url, "/v1/languages")[0] == 401
        assert ask(url, "/health")[1]["status"] == "ok"
        assert speak(url, key="sesame").content


@pytest.mark.parametrize("kind", ["pcm", "mp3", "aac"])
def test_the_first_sentence_arrives_before_the_second_is_made(kind):
    service, engine = toy_service()
    engine.free = 1
    with serving(service) as url, client(url) as api:
        create = api.audio.speech.with_streaming_response.create
        with create(model="x", voice="x", input=TEXT, response_format=kind) as response:
            blocks = response.iter_bytes()
            first = next(blocks)
            assert len(engine.utterances) == 1
            engine.go.set()
            assert first + b"".join(blocks) == speak(url, response_format=kind).content


def test_requests_over_the_limit_get_429_and_the_accepted_finish():
    service, engine = toy_service(max_requests=2)
    engine.free = 0
    with serving(service) as url, ThreadPoolExecutor() as pool:
        accepted = [pool.submit(speak, url, response_format="pcm") for _ in range(2)]
        wait_until(lambda: service.active == 2)
        with pytest.raises(openai.RateLimitError, match="2 requests"):
            speak(url)
        engine.go.set()
        heard = {each.result().content for each in accepted}
        wait_until(lambda: service.active == 0)
        assert heard == {speak(url, response_format="pcm").content}


@pytest.mark.parametrize("kind", ["pcm", "mp3"])
def test_work_stops_when_the_client_has_gone(kind):
    service, engine = toy_service()
    engine.free = 1
    with serving(service) as url:
        connection = send(url, SPEECH, {"input": "Ta puma sana. " * 30, "response_format": kind})
        assert engine.waiting.wait(60)
        connection.close()
        wait_until(lambda: service.active == 0)
        engine.go.set()
        wait_until(lambda: len(engine.utterances) == 2)
        assert ask(url, "/v1/analysis", {"input": TEXT * 5})[0] == 200
    assert len(engine.utterances) == 2


def decoded_seconds(content):
    with av.open(io.BytesIO(content)) as container:
        return sum(frame.samples / frame.sample_rate for frame in container.decode(audio=0))


def test_aac_decodes_to_the_whole_speech(url):
    seconds = decoded_seconds(speak(url, response_format="aac").content)
    assert seconds == pytest.approx(toy().speak(TEXT).seconds, abs=0.15)


def test_mp3_answers_that_a_client_joins_declare_their_whole_length(url):
    joined = b"".join(speak(url, text).content for text in ("Puma.", TEXT * 2, TEXT))
    assert decoded_seconds(joined) > 2 * toy().speak(TEXT).seconds
    assert soundfile.info(io.BytesIO(joined)).duration == pytest.approx(
        decoded_seconds(joined), abs=0.1
    )


def test_server_sent_events_carry_the_same_audio(url):
    answer = speak(url, response_format="wav", stream_format="sse")
    assert answer.response.headers["content-type"].startswith("text/event-stream")
    *deltas, done = (json.loads(e.removeprefix("data: ")) for e in answer.text.split("\n\n")[:-1])
    assert ({delta["type"] for delta in deltas}, done["type"]) == (
        {"speech.audio.delta"},
        "speech.audio.done",
    )
    audio = b"".join(base64.b64decode(delta["audio"]) for delta in deltas)
    assert audio == speak(url, response_format="wav").content


def test_null_is_the_default(url):
    fields = ("model", "voice", "speed", "response_format", "stream_format", "instructions")
    with send(url, SPEECH, {"input": TEXT} | dict.fromkeys(fields)).getresponse() as response:
        assert response.read() == speak(url).content


def test_voices_and_models_are_listed_as_open_webui_and_openai_read_them(url):
    voices = {each["id"]: each["name"] for each in ask(url, "/v1/audio/voices")[1]["voices"]}
    assert voices == {"auto": "Any language", "qaa": "Alpha", "qab": "Beta"}
    assert [each["id"] for each in ask(url, "/v1/audio/models")[1]["models"]] == ["polysvox"]
    with client(url) as api:
        assert [model.id for model in api.models.list()] == ["polysvox"]


def test_only_a_named_origin_is_allowed_and_its_preflight_needs_no_key():
    def allowed(method, origin):
        connection = http.client.HTTPConnection(url.removeprefix("http://"), timeout=60)
        wanted = {"Method": "POST", "Headers": "authorization,content-type"}
        headers = {f"Access-Control-Request-{name}": value for name, value in wanted.items()}
        connection.request(method, SPEECH, headers=headers | {"Origin": origin})
        with connection.getresponse() as response:
            return response.status, response.headers["Access-Control-Allow-Origin"]

    with serving(toy_service()[0], "sesame", ["https://chat.example"]) as url:
        assert allowed("OPTIONS", "https://chat.example") == (200, "https://chat.example")
        assert allowed("POST", "https://chat.example") == (401, "https://chat.example")
        assert allowed("OPTIONS", "https://other.example") == (400, None)


def test_a_slow_sentence_holds_up_nobody_else():
    service, engine = toy_service()
    engine.free = 0
    with serving(service) as url, ThreadPoolExecutor() as pool:
        slow = pool.submit(speak, url)
        assert engine.waiting.wait(60)
        engine.free = 9
        assert speak(url).content
        assert not slow.done()
        engine.go.set()


def test_the_command_says_what_is_wrong(monkeypatch, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--port", str(taken.getsockname()[1])]) == 1
    assert "cannot listen on 127.0.0.1" in capsys.readouterr().err
    monkeypatch.setitem(sys.modules, "fastapi", None)
    assert main(["serve"]) == 1
    assert "polysvox-core[server]" in capsys.readouterr().err
