"""The real server on loopback, with the toy languages and an engine that can be held up."""

import contextlib
import socket
import threading
import time
from dataclasses import replace

import uvicorn
from toy_languages import RecordingEngine, installed

from polysvox import Synthesizer
from polysvox.server.api import create_app
from polysvox.server.service import Service


class HeldEngine(RecordingEngine):
    """After `free` sentences, it waits for `go`."""

    sample_rate = 8000

    def __init__(self):
        super().__init__()
        self.free, self.go, self.waiting = float("inf"), threading.Event(), threading.Event()

    def render(self, utterance):
        if len(self.utterances) >= self.free:
            self.waiting.set()
            assert self.go.wait(60)
        return super().render(utterance)


def toy_service(max_characters=500, max_requests=4):
    engine = HeldEngine()
    plugins = replace(installed(), engines={"natural": lambda *_: engine})
    return Service(Synthesizer(_installed=plugins), max_characters, max_requests), engine


@contextlib.contextmanager
def serving(service, *options):
    config = uvicorn.Config(create_app(service, *options), log_config=None)
    server = uvicorn.Server(config)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join(60)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)
