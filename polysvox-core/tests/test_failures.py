"""What the command leaves behind when it fails, is stopped or has no standard streams."""

import os
import signal
import subprocess
from pathlib import Path

import pytest
import soundfile
from toy_command import COMMAND
from toy_languages import toy
from toy_server import wait_until

from polysvox import PolysvoxError
from polysvox.cli.main import main

SPEAK = ["speak", "--engine", "diphone"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and a shell")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "keep.wav").write_text("old")
    return tmp_path / "out"


def start(folder, arguments, shell='exec "$@"', **options):
    command = ["sh", "-c", shell, "sh", *COMMAND, *arguments]
    return subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, **options)


def is_untouched(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()} == {"keep.wav": b"old"}


@pytest.mark.parametrize("timings", ["no/x.srt", "full.srt"])
def test_a_failure_of_one_output_leaves_the_others(toy_site, folder, timings, capsys):
    if not Path("/dev/full").exists():
        pytest.skip("there is no full device")
    (folder.parent / "full.srt").symlink_to("/dev/full")
    outputs = ["-o", folder / "keep.wav", "--timings", folder / "new.json"]
    outputs += ["--timings", folder.parent / timings]
    assert main(["speak", "Puma sana.", "--engine", "recording", *map(str, outputs)]) == 1
    assert timings in capsys.readouterr().err
    assert is_untouched(folder)


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_leaves_nothing_behind(folder, name):
    def heed():  # under nohup the signal would be ignored
        signal.signal(getattr(signal, name), signal.SIG_DFL)

    arguments = [*SPEAK, "-o", "keep.wav"]
    with start(folder, arguments, stdin=subprocess.PIPE, preexec_fn=heed) as process:
        process.stdin.write(b"Puma sana. Ta puma ")
        process.stdin.flush()
        wait_until(lambda: not is_untouched(folder))
        process.send_signal(getattr(signal, name))
        assert (process.wait(60), process.stderr.read()) == (-getattr(signal, name), b"")
    assert is_untouched(folder)


@posix
def test_closed_streams_matter_only_if_they_are_needed(folder):
    with start(folder, [*SPEAK, "Puma 東.", "-o", "new.wav"], 'exec "$@" <&- >&- 2>&-') as process:
        assert process.wait(60) == 0
    assert soundfile.info(folder / "new.wav").frames > 100
    (folder / "new.wav").unlink()
    for arguments, closed in (([*SPEAK, "-o", "keep.wav"], "<&-"), (["analyze", "Puma"], ">&-")):
        with start(folder, arguments, f'exec "$@" {closed}') as process:
            assert process.wait(60) == 1
            (line,) = process.stderr.read().splitlines()
            assert b"is closed" in line
    assert is_untouched(folder)


@posix
def test_an_encoder_without_room_names_the_file_and_the_cause(folder):
    arguments = [*SPEAK, "Puma sana. " * 40, "-o", "new.flac", "--sample-rate", "48000"]
    with start(folder, arguments, 'ulimit -f 20; exec "$@"') as process:
        assert process.wait(60) == 1
        assert b"cannot write new.flac: File too large" in process.stderr.read()
    assert is_untouched(folder)


@pytest.mark.parametrize("kind", ["wav", "flac", "ogg", "opus", "mp3"])
def test_nothing_to_say_is_still_a_valid_file(tmp_path, kind):
    toy().speak("東京", sample_rate=24000).save(tmp_path / f"a.{kind}")
    samples, rate = soundfile.read(tmp_path / f"a.{kind}")
    assert rate == 24000
    assert not samples.round(3).any()


@pytest.mark.parametrize(("kind", "rate"), [("opus", 44100), ("mp3", 20000), ("flac", 70001)])
def test_a_format_names_its_sample_rates(tmp_path, kind, rate):
    with pytest.raises(PolysvoxError, match="its sample rates are"):
        toy().speak("Puma", sample_rate=rate).save(tmp_path / f"a.{kind}")
