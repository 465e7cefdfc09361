"""`polysvox prosody`: trains a language's duration and F0 models on recordings."""

from __future__ import annotations

import argparse
import importlib.util
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.errors import PolysvoxError

if TYPE_CHECKING:
    from polysvox.lingware.language import Language
    from polysvox.training.prosody.preparation import Aligned

_EXAMPLES = """examples:
  polysvox prosody train recordings/ --language de -o src/polysvox_lang_de/prosody"""


def add_commands(commands: argparse._SubParsersAction[Any]) -> None:
    parser = commands.add_parser("prosody", help="train durations and melody", epilog=_EXAMPLES)
    steps = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    train = steps.add_parser("train", help="fit the models, and test them on held-out sentences")
    train.add_argument("corpus", type=Path, metavar="CORPUS", help="audio with a metadata.csv")
    train.add_argument("--language", required=True, metavar="CODE")
    train.add_argument("--seed", type=_seed, default=0, help="of split and weights (default: 0)")
    train.add_argument(
        "--held-out", type=_share, default=0.15, metavar="SHARE", help="default: 0.15"
    )
    train.add_argument(
        "--plot", type=Path, metavar="FILE", help="a PNG (default: held-out.png in the output)"
    )
    train.add_argument(
        "--alignment", type=Path, metavar="FILE", help="keep the alignment here, or reuse it"
    )
    train.set_defaults(run=_train)

    prompts = steps.add_parser("import-asterisk", help="make a corpus of Asterisk's prompts")
    prompts.add_argument("sounds", type=Path, metavar="SOUNDS", help="a folder of .g722 files")
    prompts.add_argument("texts", type=Path, metavar="TEXTS", help="core-sounds-xx.txt or .txt.gz")
    prompts.set_defaults(run=_import_asterisk)

    for step in (train, prompts):
        step.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")


def _seed(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number")
    return int(text)


def _share(text: str) -> float:
    if not (text.replace(".", "", 1).isdecimal() and 0 < float(text) <= 0.5):
        raise argparse.ArgumentTypeError(f"'{text}' is not a share above 0 and up to 0.5")
    return float(text)


def _require(*modules: str) -> None:
    if not all(map(importlib.util.find_spec, modules)):
        raise PolysvoxError("training prosody needs more: pip install 'polysvox-core[train]'")


def _import_asterisk(options: argparse.Namespace) -> None:
    _require("G722", "tqdm")

    from polysvox.training.prosody.telephone import import_prompts

    count = import_prompts(options.sounds, options.texts, options.output)
    print(f"{options.output}: {count:,} recordings")


def _train(options: argparse.Namespace) -> None:
    _require("matplotlib", "scipy", "torch")

    from polysvox.plugins.assembly import missing_language
    from polysvox.plugins.discovery import Plugins
    from polysvox.prosody.weights import WEIGHTS_FILE
    from polysvox.synthesis.diphone.inventory import read_inventory
    from polysvox.training.lexicon.sources import write_atomically
    from polysvox.training.prosody.evaluation import compare, format_scores
    from polysvox.training.prosody.examples import make_examples, split
    from polysvox.training.prosody.fitting import fit_model
    from polysvox.training.prosody.plot import draw

    installed = {each.code: each for each in Plugins().installed().languages}
    if not (language := installed.get(options.language)):
        raise missing_language(options.language)
    options.output.mkdir(parents=True, exist_ok=True)
    sentences = _align(options.corpus, language, options.alignment)
    examples = make_examples(sentences, language)
    training, held_out = split(examples, options.held_out, options.seed)
    voice = read_inventory(language.folder / "voice") if language.files("voice/*.npy") else None
    fit = fit_model(training, voice, options.seed)
    write_atomically(options.output / WEIGHTS_FILE, fit.model.to_bytes())
    comparisons = compare(fit, training, held_out, options.seed)
    minutes = sum(example.times[-1, -1] for example in examples) / 60
    print(
        f"{minutes:.1f} minutes: {len(training)} sentences to train on, {len(held_out)} held out, "
        f"{len(sentences) - len(examples)} left out as badly aligned\n{format_scores(comparisons)}"
    )
    write_atomically(options.plot or options.output / "held-out.png", draw(comparisons, held_out))


def _align(corpus: Path, language: Language, kept: Path | None) -> list[Aligned]:
    from polysvox.synthesizer import Synthesizer
    from polysvox.training.prosody.preparation import prepare, read_alignment, write_alignment

    if kept and kept.exists():
        return read_alignment(kept, language)
    # Only the one language is loaded, so that every phone is in its phone set.
    synthesizer = Synthesizer([language.code])

    def transcribe(text: str) -> str:
        return "\n".join(each.phonology for each in synthesizer.analyze_paragraph(text).sentences)

    sentences = prepare(corpus, language, transcribe)
    if kept:
        write_alignment(kept, sentences, language)
    return sentences
