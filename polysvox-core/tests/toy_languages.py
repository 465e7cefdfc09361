"""Two tiny invented languages, qaa and qab, for the tests of core."""

import functools
import shutil
from pathlib import Path

import numpy as np

from polysvox import Synthesizer
from polysvox.lingware.language import read_language, read_pair
from polysvox.plugins.discovery import Installed
from polysvox.prosody.timing import PAUSE

TOY = Path(__file__).parent / "toy"
ENGINES = ("natural", "diphone")


class RecordingEngine:
    """Gives a steady sample for each phone and silence for each pause, and keeps what it got."""

    sample_rate = 1000

    def __init__(self, languages=None, voice=None):
        self.utterances = []

    def render(self, utterance):
        self.utterances.append(utterance)
        levels = [0.0 if phone.symbol == PAUSE else 0.25 for phone in utterance.phones]
        lengths = [round(phone.duration * self.sample_rate) for phone in utterance.phones]
        return np.repeat(levels, lengths).astype(np.float32)


def installed(root=TOY, pairs=True):
    languages = [read_language(path.parent) for path in sorted(root.glob("*/language.toml"))]
    mixing = [read_pair(root / "qaa-qab")] if pairs else []
    return Installed(languages, mixing, engines=dict.fromkeys(ENGINES, RecordingEngine))


@functools.cache
def toy(*codes, pairs=True, **options):
    return Synthesizer(codes or None, **options, _installed=installed(pairs=pairs))


def copy_of_toy(folder):
    return Path(shutil.copytree(TOY, folder / "toy"))


def install_plugin(site, name, source):
    """A distribution as pip would leave it, in a folder for `sys.path`."""
    module = name.replace("-", "_")
    info = site / f"{module}-1.2.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.2\n")
    (info / "entry_points.txt").write_text(f"[polysvox]\n{module} = {module}\n")
    (site / f"{module}.py").write_text(source, encoding="utf-8")


def language_plugin(folder):
    return (
        "from polysvox import hookimpl\n"
        f"@hookimpl\ndef register_languages(): return [{str(folder)!r}]\n"
    )
