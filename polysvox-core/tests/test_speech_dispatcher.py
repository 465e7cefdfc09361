"""Speech Dispatcher's generic module, with a script that records what polySVOX would be given."""

import json
import sys

import pytest
from toy_dispatcher import dispatcher

from polysvox.cli.main import build_parser, main
from polysvox.cli.speech_dispatcher import configuration
from polysvox.text.decoding import decode

_RECORDER = """
import json, sys
with open(sys.argv[1], "a") as log:
    print(json.dumps([sys.argv[2:], sys.stdin.buffer.read().hex()]), file=log)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("spd")


@pytest.fixture(scope="module")
def say(folder):
    recorder, log = folder / "it's a recorder.py", folder / "calls"
    recorder.write_text(_RECORDER)
    module = folder / ".config/speech-dispatcher/modules/polysvox-generic.conf"
    module.parent.mkdir(parents=True)
    module.write_text(configuration([sys.executable, str(recorder), str(log)], ["qaa", "qab"]))

    def say(text, *flags):
        log.write_text("")
        run("-o", "polysvox-generic", "--wait", *flags, "--", text)
        (call,) = log.read_text().splitlines()
        arguments, given = json.loads(call)
        return build_parser().parse_args(arguments), decode(bytes.fromhex(given), "text").strip()

    with dispatcher(folder) as run:
        yield say


@pytest.mark.parametrize(
    "text",
    [
        "Am 3. Mai kam Dr. Dvořák. Œuvre für 5 €. Così!",
        "it's '; touch made; ' $(touch made) `touch made` \"$HOME\" \\ %s $DATA $RATE",
        "--output made",
        "<speak>a & b</speak>",
        "%PDF-1.7 is a format",
    ],
)
def test_text_arrives_whole_and_stays_text(say, folder, text):
    options, given = say(text, "-l", "qaa")
    assert (given, options.ssml, options.output) == (text, False, None)
    assert not (folder / "made").exists()


def test_the_language_picks_the_base_and_never_reaches_the_shell(say, folder):
    assert say("ta", "-l", "qab-CH")[0].base == "qab"
    assert say("ta", "-l", "qab", "-y", "auto")[0].base is None
    options, given = say("für\x01dich", "-l", "x'$(>made)'")
    assert (options.base, given) == (None, "für dich")
    assert not (folder / "made").exists()


@pytest.mark.parametrize(
    ("setting", "expected"), [("-100", (0.25, -12, 0)), ("0", (1, 0, 0.5)), ("100", (4, 12, 1))]
)
def test_rate_pitch_and_volume_stay_in_range(say, setting, expected):
    options, _ = say("ta", "-r", setting, "-p", setting, "-i", setting)
    assert (options.rate, options.pitch, options.volume) == expected


def test_the_command_lists_the_installed_languages(toy_site, capsys):
    assert main(["speech-dispatcher"]) == 0
    assert 'GenericLanguage "qab" "qab" "utf-8"' in capsys.readouterr().out
