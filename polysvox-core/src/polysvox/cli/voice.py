"""`polysvox voice`: lists voices, trains natural ones, and builds diphones."""

from __future__ import annotations

import argparse
import functools
import importlib.util
import itertools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.errors import PolysvoxError

if TYPE_CHECKING:
    from polysvox.lingware.language import Language
    from polysvox.results.paragraph import Word

_EXAMPLES = """examples:
  polysvox voice train recordings/ --language de -o anna
  polysvox speak --voice anna "Guten Tag." -o anna.wav"""


def add_commands(commands: argparse._SubParsersAction[Any]) -> None:
    parser = commands.add_parser("voice", help="list, train and build voices", epilog=_EXAMPLES)
    steps = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    steps.add_parser("list", help="the voices that --voice takes").set_defaults(run=_list)

    train = steps.add_parser("train", help="make or adapt a natural voice")
    train.add_argument(
        "corpora", type=Path, nargs="+", metavar="CORPUS", help="one for each speaker"
    )
    train.add_argument("--language", metavar="TAG", help="default: the names of its subfolders")
    start = train.add_mutually_exclusive_group()
    start.add_argument(
        "--from", dest="start", metavar="VOICE", help="the voice to adapt (default: woman)"
    )
    start.add_argument(
        "--from-scratch", action="store_true", help="needs an hour of speech or more"
    )
    train.add_argument("--steps", type=_positive, help="default: 600, or 5000 from scratch")
    train.set_defaults(run=_train)

    prompts = steps.add_parser("prompts", help="add prompts that cover more diphones to a file")
    prompts.add_argument("prompts", type=Path, metavar="FILE")
    prompts.add_argument("--count", type=_positive, default=100, help="prompts to add")
    prompts.add_argument("--words", type=_positive, default=8000, help="frequent words to try")
    prompts.set_defaults(run=_prompts)

    render = steps.add_parser("render", help="have Kokoro speak prompts, as a corpus")
    render.add_argument("prompts", type=Path, metavar="FILE")
    render.add_argument("--model", type=Path, metavar="FOLDER", help="default: fetch Kokoro")
    render.set_defaults(run=_render)

    build = steps.add_parser("build", help="cut diphones from a corpus")
    build.add_argument("corpus", type=Path, metavar="CORPUS", help="audio with a metadata.csv")
    build.set_defaults(run=_build)

    for step in (prompts, render, build):
        step.add_argument("--language", required=True, metavar="CODE")
    for step in (train, render, build):
        step.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")


def _positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)


def _installed_languages() -> dict[str, Language]:
    from polysvox.plugins.discovery import Plugins

    return {language.code: language for language in Plugins().installed().languages}


def _language_to_train(code: str) -> Language:
    from polysvox.plugins.assembly import missing_language

    if not all(map(importlib.util.find_spec, ("scipy", "tqdm", "wordfreq"))):
        raise PolysvoxError("building voices needs more: pip install 'polysvox-core[train]'")
    if language := _installed_languages().get(code):
        return language
    raise missing_language(code)


def _reader(code: str) -> Callable[[str], list[Word]]:
    """Only the one language is loaded, so that every phone is in its phone set."""
    from polysvox.synthesizer import Synthesizer

    load = functools.cache(lambda: Synthesizer([code]))

    def read(text: str) -> list[Word]:
        sentences = load().analyze_paragraph(text).sentences
        return [word for sentence in sentences for word in sentence.words if word.ipa]

    return read


def _list(options: argparse.Namespace) -> None:
    from polysvox.plugins.discovery import Plugins
    from polysvox.synthesis.diphone.voices import installed_voices
    from polysvox.synthesis.engine import DEFAULT_VOICE, DIPHONE, engine_of, user_voices_folder
    from polysvox.synthesis.voices import FIRST_VOICE, stored_voices

    installed = Plugins().installed()
    diphones = installed_voices({language.code: language for language in installed.languages})
    for name, folder in stored_voices(installed.voices).items():
        if name not in diphones:
            note = " (default)" * (name == FIRST_VOICE)
            print(f"{name:11} {engine_of(folder):9} any language{note}")
    for name, inventories in diphones.items():
        codes = ", ".join(code or "any language" for code in inventories)
        note = f" (with --engine {DIPHONE})" * (name == DEFAULT_VOICE)
        print(f"{name:11} {DIPHONE:9} {codes}{note}")
    print(f"\nTo install a voice, move its folder into {user_voices_folder()}")


def _train(options: argparse.Namespace) -> None:
    if not all(map(importlib.util.find_spec, ("pyworld", "scipy", "torch"))):
        raise PolysvoxError("training voices needs more: pip install 'polysvox-core[train]'")

    from polysvox.training.natural.training import train_voices, weights_to_adapt

    start = None if options.from_scratch else weights_to_adapt(options.start)
    losses = train_voices(options.corpora, options.language, options.output, start, options.steps)
    print(
        "{}: loss {:.3f} on the recordings trained on, {:.3f} held out".format(
            options.output, *losses
        )
    )


def _prompts(options: argparse.Namespace) -> None:
    language = _language_to_train(options.language)

    import wordfreq
    from tqdm import tqdm

    from polysvox.training.lexicon.frequency import frequencies
    from polysvox.training.lexicon.sources import write_atomically
    from polysvox.training.voice.corpus import read_prompts
    from polysvox.training.voice.prompts import choose_prompts, prompt_words

    if language.code not in wordfreq.available_languages():
        raise PolysvoxError(f"wordfreq has no words of '{language.code}'; write the prompts")
    earlier = read_prompts(options.prompts, language) if options.prompts.exists() else []
    listed = list(itertools.islice(frequencies(language.code).items(), options.words))
    read = _reader(language.code)
    words = prompt_words((read(word), share) for word, share in tqdm(listed, "Words", disable=None))
    added = itertools.islice(choose_prompts(words, language.phones, earlier), options.count)
    write_atomically(options.prompts, "".join(f"{p}\n" for p in (*earlier, *added)).encode())


def _render(options: argparse.Namespace) -> None:
    language = _language_to_train(options.language)

    from polysvox.training.voice.corpus import read_prompts, render_corpus

    render_corpus(read_prompts(options.prompts, language), language, options.output, options.model)


def _build(options: argparse.Namespace) -> None:
    language = _language_to_train(options.language)

    import platformdirs

    from polysvox.training.voice.builder import build_voice
    from polysvox.training.voice.corpus import read_corpus

    options.output.mkdir(parents=True, exist_ok=True)
    read = _reader(language.code)
    recordings = read_corpus(options.corpus, lambda text: " ".join(w.ipa for w in read(text)))
    cache = platformdirs.user_cache_path("polysvox") / "recordings"
    inventory = build_voice(recordings, language.phones, cache)
    inventory.save(options.output)
    pairs = {tuple(sounds[1:3]) for sounds in inventory.diphones["sounds"].tolist()}
    print(f"{options.output}: {len(inventory.diphones):,} diphones of {len(pairs):,} kinds")
