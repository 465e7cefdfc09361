"""`polysvox speech-dispatcher`: lets screen readers use polySVOX."""

import argparse
import os
import shlex
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from polysvox.cli.options import add_reading_options, add_voice_options, load_synthesizer

_EXAMPLES = """examples:
  polysvox speech-dispatcher --install --languages de,en
  polysvox speech-dispatcher > ~/.config/speech-dispatcher/modules/polysvox-generic.conf"""
_POLYSVOX = (sys.executable, "-P", "-m", "polysvox")
_SWITCH_INTERVAL = 0.0005  # seconds; a stop or a key must not wait for the sentence before it
# The generic module runs this in a shell, and escapes $DATA for single quotes only. $VOICE is one
# of our own names, whereas $LANGUAGE can be whatever a web page declares, and so is never used.
# The leading blank and `tr` keep a text from being taken for a binary file.
_COMMAND = (
    r"printf ' %s' '$DATA' | tr '\001-\010\016-\037' ' ' | {polysvox} speak"
    " $([ '$VOICE' = auto ] || echo --base '$VOICE') --pitch=$PITCH"
    ' $(LC_ALL=C awk \'BEGIN {{ print "--rate", 4 ^ ($RATE), "--volume", ($VOLUME + 1) / 2 }}\')'
)
_SETTINGS = """
# polySVOX finds the ends of sentences itself. An empty list here would mean full stops.
GenericDelimiters "|"
GenericMaxChunkLength 30000
GenericDefaultCharset "utf-8"

# In hundredths. Rate and volume arrive from -1 to 1, and pitch from -12 to 12 semitones.
GenericRateMultiply 1
GenericVolumeMultiply 1
GenericPitchMultiply 12
"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "speech-dispatcher",
        help="set polySVOX up for screen readers",
        description="Without a flag, prints a configuration for the slower generic module.",
        epilog=_EXAMPLES,
    )
    task = parser.add_mutually_exclusive_group()
    task.add_argument("--install", action="store_true", help="install the module for this user")
    task.add_argument("--module", action="store_true", help="be the module, on standard streams")
    add_reading_options(parser)
    add_voice_options(parser)
    parser.set_defaults(run=lambda options: _run(options, parser))


def _run(options: argparse.Namespace, parser: argparse.ArgumentParser) -> None:
    flags = list(_chosen_flags(options, parser))
    if options.install:
        _install(options, flags)
    elif options.module:
        _serve(options)
    elif flags:
        parser.error("these options need --install")
    else:
        from polysvox.plugins.discovery import Plugins

        print(configuration(_POLYSVOX, [each.code for each in Plugins().installed().languages]))


def _chosen_flags(options: argparse.Namespace, parser: argparse.ArgumentParser) -> Iterator[str]:
    """As they would be written from any folder."""
    for name, value in vars(options).items():
        if name in ("install", "module", "run") or value == parser.get_default(name):
            continue
        flag = f"--{name.replace('_', '-')}"
        if name == "lexicon":
            yield from (f"{flag}={Path(path).resolve()}" for path in value)
        elif name == "voice" and Path(value).is_dir():
            yield f"{flag}={Path(value).resolve()}"
        else:
            yield f"{flag}={','.join(value) if isinstance(value, list) else value}"


def _install(options: argparse.Namespace, flags: Sequence[str]) -> None:
    from polysvox._util.files import atomic_file

    # Bad options fail now, and the lingware is compiled before anyone waits for it.
    load_synthesizer(options, engine=options.engine, voice=options.voice).speak("")
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    folder = data / ".." / "libexec" / "speech-dispatcher-modules"  # as it is sought
    data.mkdir(parents=True, exist_ok=True)
    folder.mkdir(parents=True, exist_ok=True)
    script = folder.resolve() / "sd_polysvox"
    command = shlex.join([*_POLYSVOX, "speech-dispatcher", "--module", *flags])
    with atomic_file(script) as file:
        file.write(os.fsencode(f"#!/bin/sh\nexec {command}\n"))
    script.chmod(0o755)
    print(f"Wrote {script}. Restart Speech Dispatcher, and choose the module polysvox.")


def _serve(options: argparse.Namespace) -> None:
    from polysvox.plugins.discovery import Plugins
    from polysvox.server.offers import list_offers
    from polysvox.server.speechd_module import Module
    from polysvox.server.speechd_speech import ScreenReaderSpeech
    from polysvox.synthesis.voices import named_voices
    from polysvox.text.language_tags import split_tag

    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a plugin's print would break the protocol
    sys.setswitchinterval(_SWITCH_INTERVAL)
    installed = Plugins().installed()
    names = {each.code: each.name for each in installed.languages}
    codes = [split_tag(tag)[0] for tag in options.languages or names]
    offered = {code: names.get(code, code) for code in codes}
    offered |= {each.tag: each.name for each in installed.varieties if each.code in codes}
    offers = list_offers(offered, named_voices(options.engine, installed.voices))
    speech = ScreenReaderSpeech(
        lambda: load_synthesizer(options, engine=options.engine, voice=options.voice), offers
    )
    Module(speech, offers, sys.stdin.buffer, answers).run()


def configuration(polysvox: Sequence[str], codes: Sequence[str]) -> str:
    command = _COMMAND.format(polysvox=shlex.join(polysvox))
    quoted = command.replace("\\", "\\\\").replace('"', '\\"')
    return "\n".join(
        [
            "# polySVOX for Speech Dispatcher's generic module, from `polysvox speech-dispatcher`.",
            f'GenericExecuteSynth "{quoted}"',
            f'GenericCmdDependency "{polysvox[0]}"',
            _SETTINGS,
            "# Older releases give other languages Latin-1. `c` is that of the C locale.",
            *(f'GenericLanguage "{code}" "{code}" "utf-8"' for code in (*codes, "mul", "c")),
            *(f'AddVoice "{code}" "MALE1" "{code}"' for code in codes),
            'AddVoice "mul" "MALE1" "auto"',
            'DefaultVoice "auto"',
        ]
    )
