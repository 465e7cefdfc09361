"""The server as a process: its log, its stop, and the systemd unit of the docs."""

import contextlib
import http.client
import json
import os
import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from toy_command import COMMAND
from wyoming.event import read_event, write_event
from wyoming.tts import SynthesizeChunk, SynthesizeStart, SynthesizeStop

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs SIGTERM")
TEXT = "Ta puma sana 東京. " * 20


@contextlib.contextmanager
def server(*flags):
    command = [*COMMAND, "serve", "--engine", "diphone", "--port", "0", *flags]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            line = next(line for line in process.stderr if "serving on" in line)
            yield process, int(line.rpartition(":")[2])
        finally:
            process.kill()


def clean_log(process):
    log = process.stderr.read()
    assert process.wait(60) == 0
    assert not re.search("puma|東|sesame|Traceback", log)
    return log


def test_http_finishes_its_answers_and_logs_them_without_their_text():
    with server("--api-key", "sesame") as (process, port):
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        headers = {"Content-Type": "application/json", "Authorization": "Bearer sesame"}
        connection.request("POST", "/v1/audio/speech?puma", json.dumps({"input": TEXT}), headers)
        with connection.getresponse() as response:
            process.terminate()
            size = len(response.read())
        assert re.search(rf"POST /v1/audio/speech 200 {size} bytes \S+ s\n", clean_log(process))


def test_wyoming_does_too():
    with (
        server("--wyoming") as (process, port),
        socket.create_connection(("127.0.0.1", port), 60) as connection,
        connection.makefile("rwb") as file,
    ):
        write_event(SynthesizeStart().event(), file)
        assert read_event(file).type == "audio-start"
        process.terminate()
        write_event(SynthesizeChunk(TEXT).event(), file)
        write_event(SynthesizeStop().event(), file)
        while read_event(file).type != "synthesize-stopped":
            pass
        assert re.search(r"synthesize-start ok [1-9]\d+ bytes", clean_log(process))


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_accepts_the_unit_of_the_docs(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "integrations.md").read_text("utf-8")
    (unit,) = re.findall(r"```ini\n(.*?)```", page, re.DOTALL)
    path = tmp_path / "polysvox.service"
    path.write_text(unit.replace("/opt/polysvox/bin", str(Path(sys.executable).parent)))
    result = subprocess.run(["systemd-analyze", "verify", path], capture_output=True, text=True)
    assert result.returncode == 0
    assert "polysvox" not in result.stdout + result.stderr
