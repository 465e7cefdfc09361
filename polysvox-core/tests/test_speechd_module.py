"""The resident module: under a real Speech Dispatcher, and on pipes of our own."""

import os
import socket
import threading

import numpy as np
import pytest
from toy_command import COMMAND
from toy_dispatcher import dispatcher
from toy_server import toy_service, wait_until

from polysvox.cli import speech_dispatcher
from polysvox.cli.main import main
from polysvox.server.speechd_module import Module
from polysvox.server.speechd_speech import ScreenReaderSpeech


def test_the_installed_module_is_found_and_heard(toy_site, tmp_path_factory, monkeypatch):
    home = tmp_path_factory.mktemp("spd")
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.delenv("XDG_DATA_HOME", raising=False)
    monkeypatch.setattr(speech_dispatcher, "_POLYSVOX", COMMAND)
    monkeypatch.setattr(
        speech_dispatcher, "load_synthesizer", lambda *_, **__: toy_service()[0].tts
    )
    assert main(["speech-dispatcher", "--install", "--engine", "diphone", "--base", "qab"]) == 0
    assert (
        "--base=qab" in (home / ".local/libexec/speech-dispatcher-modules/sd_polysvox").read_text()
    )
    with dispatcher(home) as run:
        assert "polysvox" in run("--list-output-modules").split()
        assert {"auto", "qaa", "qab"} <= set(run("-o", "polysvox", "-L").split())
        for message in (["Ta puma & <sana>.\n.\nTa kosu."], ["-c", "a"], ["-k", "shift_a"]):
            run("-o", "polysvox", "-l", "qaa", "--wait", *message)
        with socket.socket(socket.AF_UNIX) as client, client.makefile("rb") as events:
            client.settimeout(60)
            client.connect(str(home / "socket"))
            settings = ("OUTPUT_MODULE polysvox", "SSML_MODE on", "NOTIFICATION all on")
            text = '<speak>Ta <mark name="here"/>puma sana.</speak>'
            for line in (*(f"SET self {each}" for each in settings), "SPEAK", f"{text}\r\n."):
                client.sendall(f"{line}\r\n".encode())
                while not (answer := events.readline()).startswith(b"2") or answer[3:4] == b"-":
                    assert answer
            assert b"700-here\r\n" in list(iter(events.readline, b"702 END\r\n"))
    sound = np.concatenate([np.fromfile(path, "<i2") for path in home.glob("sound*")])
    assert np.count_nonzero(sound > 4000) > 4000


class Dispatcher:
    def __init__(self, commands, answers, engine):
        self._commands, self._answers, self.engine = commands, answers, engine

    def send(self, *lines):
        self._commands.write("".join(f"{line}\n" for line in lines).encode())

    def until(self, *ends):
        """The lines that are no audio, and the number of samples before each."""
        lines, samples = {}, 0
        while not lines.keys() & ends:
            line = self._answers.readline()
            assert line
            if line.startswith(b"705-num_samples="):
                samples += int(line.partition(b"=")[2])
            elif not line.startswith(b"705"):
                lines[line.decode().strip()] = samples
        return lines

    def say(self, kind, text, **settings):
        self.send("SET", *(f"{name}={value}" for name, value in settings.items()), ".")
        self.send(kind, text, ".")
        return self.until("702 END")


@pytest.fixture
def server():
    service, engine = toy_service()
    (read_commands, write_commands), (read_answers, write_answers) = os.pipe(), os.pipe()
    with (
        os.fdopen(read_commands, "rb") as commands,
        os.fdopen(write_answers, "wb") as answers,
        os.fdopen(write_commands, "wb", 0) as to_module,
        os.fdopen(read_answers, "rb") as from_module,
    ):
        speech = ScreenReaderSpeech(lambda: service.tts, service.offers)
        thread = threading.Thread(target=Module(speech, service.offers, commands, answers).run)
        thread.start()
        server = Dispatcher(to_module, from_module, engine)
        try:
            server.say("SPEAK", "<speak>ta</speak>")
            yield server
        finally:
            server.send("QUIT")
            thread.join(60)


def test_a_stop_and_the_next_key_wait_for_no_synthesis(server):
    engine = server.engine
    engine.free = done = len(engine.utterances)
    server.send("SPEAK", f"<speak>{'Ta puma sana. ' * 9}</speak>", ".")
    assert engine.waiting.wait(60)
    server.send("STOP")
    assert list(server.until("703 STOP"))[-2:] == ["701 BEGIN", "703 STOP"]
    engine.free = float("inf")
    key = server.say("KEY", "ta_puma")
    assert key["702 END"] > 0
    engine.go.set()
    wait_until(lambda: len(engine.utterances) == done + 2)
    assert server.say("KEY", "ta_puma") == key
    assert len(engine.utterances) == done + 2


def test_a_pause_comes_at_the_next_of_the_dispatchers_marks(server):
    server.engine.free = len(server.engine.utterances)
    server.send("SPEAK", '<speak>Ta <mark name="a"/>puma. <mark name="__spd_0"/>Ta sana.</speak>')
    server.send(".", "PAUSE", "LIST VOICES")
    server.until("200 OK VOICE LIST SENT")
    server.engine.go.set()
    lines = server.until("702 END", "704 PAUSE")
    assert 0 < lines["700-a"] < lines["700-__spd_0"] == lines["704 PAUSE"]


def test_settings_reach_the_speech_and_bad_markup_is_still_read(server):
    usual = server.say("SPEAK", "<speak>puma & <b>sana</speak>")["702 END"]
    assert server.say("SPEAK", "<speak>puma sana</speak>", rate=50)["702 END"] == pytest.approx(
        usual / 2, rel=0.2
    )
    for settings, expected in (
        ({"language": "qab-CH", "synthesis_voice": "NULL"}, "qab"),
        ({"language": "qab", "synthesis_voice": "qaa"}, "qaa"),
    ):
        server.say("SPEAK", "<speak>mono</speak>", **settings)
        assert server.engine.utterances[-1].phones[2].language == expected
