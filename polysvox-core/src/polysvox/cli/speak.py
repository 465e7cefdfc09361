"""`polysvox speak`: text to sound."""

from __future__ import annotations

import argparse
import sys
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from polysvox.cli.options import (
    add_cue_options,
    add_delivery_options,
    add_ssml_option,
    add_text_options,
    add_voice_options,
    hurry_of,
    load_synthesizer,
    report_unspoken,
)
from polysvox.cli.sources import read_arriving_text
from polysvox.errors import PolysvoxWarning

if TYPE_CHECKING:
    from polysvox.results.audio import Audio
    from polysvox.results.paragraph import Unspoken

_LONG_TEXT = 3000  # characters from which a terminal gets a progress bar
_EXAMPLES = """examples:
  polysvox speak "Ich date das System up."
  polysvox speak -i story.txt -o story.mp3 --rate 1.2 --timings story.srt
  polysvox speak -i film.srt --fit-cues -o voice-over.wav
  tail -f log.txt | polysvox speak -o - --format pcm --sample-rate 16000 | some-player"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("speak", help="turn text into speech", epilog=_EXAMPLES)
    add_text_options(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="a file, or - for standard output (default: play)"
    )
    parser.add_argument(
        "--format",
        choices=("wav", "flac", "ogg", "opus", "mp3", "pcm"),
        help="default: as the file's name ends, or wav. pcm is raw 16-bit little-endian mono",
    )
    add_delivery_options(parser)
    parser.add_argument(
        "--timings",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="also write timings: .json, .srt, .vtt, .TextGrid or .pho",
    )
    add_cue_options(parser)
    add_voice_options(parser)
    notation = parser.add_mutually_exclusive_group()
    add_ssml_option(notation)
    notation.add_argument(
        "--phonology", action="store_true", help="the text is a phonological representation"
    )
    parser.set_defaults(run=_speak)


def _speak(options: argparse.Namespace) -> None:
    from polysvox._util.files import check_writable, together
    from polysvox.cues import Misfit, speak_cues
    from polysvox.results.timing_files import save_timings, timing_format
    from polysvox.results.timings import Timeline
    from polysvox.text.document import Document

    for path in options.timings:
        timing_format(path)  # a wrong name fails before the work
        check_writable(path)
    tts = load_synthesizer(options, engine=options.engine, voice=options.voice)
    text = read_arriving_text(options)
    delivery = {name: getattr(options, name) for name in ("rate", "pitch", "volume", "sample_rate")}
    misfits: list[Misfit] = []
    if (hurry := hurry_of(options)) is not None:
        speech = speak_cues(tts, cast(Document, text), hurry=hurry, misfits=misfits, **delivery)
    elif options.phonology:
        notation = text.text if isinstance(text, Document) else "".join(text)
        speech = tts.stream_phonology(notation, **delivery)
    else:
        speech = tts.stream(text, ssml=options.ssml, **delivery)
    whole = text.text if isinstance(text, Document) else text
    if isinstance(whole, str) and len(whole) > _LONG_TEXT and sys.stderr.isatty():
        speech = _with_progress(speech, len(whole))
    unspoken: list[Unspoken] = []
    timeline = Timeline()

    def chunks() -> Iterator[Audio]:
        for chunk in speech:
            unspoken.extend(chunk.unspoken)
            if options.timings:
                timeline.add(chunk.timings, chunk.seconds)
            yield chunk

    with together():
        _deliver(chunks(), options.sample_rate or tts.sample_rate, options)
        for path in options.timings:
            save_timings(timeline.timings(), timeline.seconds, path)
    report_unspoken(unspoken)
    for number, cue, over in misfits:
        time = f"{int(cue.begin // 60)}:{cue.begin % 60:04.1f}"
        message = f"cue {number} at {time} does not fit, by {over:.2f} s: {cue.text[:60]!r}"
        warnings.warn(message, PolysvoxWarning, stacklevel=1)


def _deliver(chunks: Iterable[Audio], sample_rate: int, options: argparse.Namespace) -> None:
    from polysvox.cli.player import play
    from polysvox.results.audio_files import save_audio, write_audio

    if options.output is None:
        play(chunks, sample_rate)
    elif options.output == "-":
        write_audio(chunks, sample_rate, sys.stdout.buffer, options.format or "wav")
    else:
        save_audio(chunks, sample_rate, Path(options.output), options.format)


def _with_progress(chunks: Iterable[Audio], length: int) -> Iterator[Audio]:
    from tqdm import tqdm

    with tqdm(total=length, unit=" characters", leave=False) as bar:
        for chunk in chunks:
            for sentence in chunk.timings.sentences:
                bar.update(min(sentence.end, length) - bar.n)
            yield chunk
