"""`polysvox phonemize`: text to phones, for other synthesizers."""

import argparse
from typing import Any

from polysvox.cli.options import add_ssml_option, add_text_options, load_synthesizer
from polysvox.cli.sources import read_text

_EXAMPLES = """examples:
  polysvox phonemize --base en-US "Hello, world! Is it 5 o'clock?"
  polysvox phonemize --symbols espeak --lines -i transcripts.txt
  polysvox phonemize --language-marks --syllable-separator . "Er hat es upgedatet.\""""
_SEPARATORS = {"phone": "nothing", "syllable": "that of phones", "word": "a blank"}


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "phonemize", help="write a text's phones, a line for each sentence", epilog=_EXAMPLES
    )
    add_text_options(parser)
    parser.add_argument(
        "--symbols", default="ipa", help="ipa (default), espeak, kokoro, sampa or your own .toml"
    )
    parser.add_argument(
        "--stress",
        choices=("sentence", "dictionary", "none"),
        default="sentence",
        help="as spoken in the sentence (default), as in the dictionary, or none",
    )
    parser.add_argument("--drop-punctuation", action="store_true", help="write only phones")
    parser.add_argument("--language-marks", action="store_true", help="write (xx) at each switch")
    for unit, usual in _SEPARATORS.items():
        default = " " if unit == "word" else ""
        parser.add_argument(
            f"--{unit}-separator", default=default, metavar="TEXT", help=f"default: {usual}"
        )
    layout = parser.add_mutually_exclusive_group()
    add_ssml_option(layout)
    layout.add_argument("--lines", action="store_true", help="one line out for each line in")
    parser.set_defaults(run=_phonemize)


def _phonemize(options: argparse.Namespace) -> None:
    text = read_text(options)
    tts = load_synthesizer(options)
    lines = (each.text for each in tts.passages(text, lines=True)) if options.lines else None
    for part in lines or [text]:
        phones = tts.transcribe(
            part,
            ssml=options.ssml,
            symbols=options.symbols,
            stress=options.stress,
            keep_punctuation=not options.drop_punctuation,
            language_marks=options.language_marks,
            phone_separator=options.phone_separator,
            syllable_separator=options.syllable_separator,
            word_separator=options.word_separator,
            sentence_separator=options.word_separator if options.lines else "\n",
        )
        print(phones)
