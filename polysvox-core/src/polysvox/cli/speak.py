"""`polysvox speak`: text to sound."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.cli.options import (
    add_ssml_option,
    add_text_options,
    add_voice_options,
    load_synthesizer,
    read_arriving_text,
    report_unspoken,
)

if TYPE_CHECKING:
    from polysvox.audio import Audio
    from polysvox.results import Unspoken


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("speak", help="turn text into speech")
    add_text_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="FILE",
        help="a .wav, .flac, .ogg or .mp3 file, or - for WAV on standard output",
    )
    add_voice_options(parser)
    notation = parser.add_mutually_exclusive_group()
    add_ssml_option(notation)
    notation.add_argument(
        "--phonology", action="store_true", help="the text is a phonological representation"
    )
    parser.set_defaults(run=_speak)


def _speak(options: argparse.Namespace) -> None:
    from polysvox.audio import save_audio, write_wav

    text = read_arriving_text(options)
    tts = load_synthesizer(options, engine=options.engine, voice=options.voice)
    if options.phonology:
        speech = tts.stream_phonology("".join(text))
    else:
        speech = tts.stream(text, ssml=options.ssml)
    unspoken: list[Unspoken] = []

    def chunks() -> Iterator[Audio]:
        for chunk in speech:
            unspoken.extend(chunk.unspoken)
            yield chunk

    if options.output == "-":
        write_wav(chunks(), tts.sample_rate, sys.stdout.buffer)
    else:
        save_audio(chunks(), tts.sample_rate, Path(options.output))
    report_unspoken(unspoken)
