"""`polysvox speech-dispatcher`: the configuration that lets screen readers use polySVOX."""

import argparse
import shlex
import sys
from collections.abc import Sequence
from typing import Any

_EXAMPLE = """example:
  polysvox speech-dispatcher > ~/.config/speech-dispatcher/modules/polysvox.conf"""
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

# In hundredths. Rate and volume arrive from -1 to 1, and pitch from -12 to 12 semitones.
GenericRateMultiply 1
GenericVolumeMultiply 1
GenericPitchMultiply 12
"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "speech-dispatcher", help="print a module configuration for screen readers", epilog=_EXAMPLE
    )
    parser.set_defaults(run=_print_configuration)


def _print_configuration(_: argparse.Namespace) -> None:
    from polysvox.plugins.discovery import Plugins

    codes = [language.code for language in Plugins().installed().languages]
    print(configuration([sys.executable, "-P", "-m", "polysvox"], codes))


def configuration(polysvox: Sequence[str], codes: Sequence[str]) -> str:
    command = _COMMAND.format(polysvox=shlex.join(polysvox))
    quoted = command.replace("\\", "\\\\").replace('"', '\\"')
    return "\n".join(
        [
            "# polySVOX for Speech Dispatcher's generic module, from `polysvox speech-dispatcher`.",
            f'GenericExecuteSynth "{quoted}"',
            _SETTINGS,
            "# A language that is not listed gets Latin-1. `c` is the language of the C locale.",
            *(f'GenericLanguage "{code}" "{code}" "utf-8"' for code in (*codes, "mul", "c")),
            *(f'AddVoice "{code}" "MALE1" "{code}"' for code in codes),
            'AddVoice "mul" "MALE1" "auto"',
            'DefaultVoice "auto"',
        ]
    )
