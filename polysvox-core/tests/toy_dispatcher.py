"""A Speech Dispatcher of our own: the system's configuration, with its sound going to a file."""

import contextlib
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from toy_server import wait_until

SYSTEM = Path("/etc/speech-dispatcher")


@contextlib.contextmanager
def dispatcher(home):
    """Gives a function that runs spd-say."""
    if not (shutil.which("speech-dispatcher") and shutil.which("spd-say") and SYSTEM.is_dir()):
        pytest.skip("Speech Dispatcher is not installed")
    settings, address = home / ".config" / "speech-dispatcher", home / "socket"
    shutil.copytree(SYSTEM / "clients", settings / "clients")
    audio = f'AudioOutputMethod "alsa"\nAudioALSADevice "file:FILE={home}/sound,FORMAT=raw"\n'
    (settings / "speechd.conf").write_text((SYSTEM / "speechd.conf").read_text() + audio)
    environment = {
        "PATH": os.environ["PATH"],
        "HOME": str(home),
        "LC_ALL": "C.UTF-8",
        "SPEECHD_ADDRESS": f"unix_socket:{address}",
        "SPEECHD_CMD": "false",  # the client must not start a server of its own
    }

    def run(*arguments):
        command = ["spd-say", *arguments]
        return subprocess.check_output(command, env=environment, timeout=60, encoding="utf-8")

    command = ["speech-dispatcher", "-s", "-t", "0", "-S", address, "-L", home, "-P", home / "pid"]
    with subprocess.Popen(command, env=environment, cwd=home) as server:
        try:
            wait_until(address.exists)
            yield run
        finally:
            server.terminate()
