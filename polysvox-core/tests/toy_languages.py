"""Two tiny invented languages, qaa and qab, for the tests of core."""

import functools
import shutil
from pathlib import Path

from polysvox import Synthesizer
from polysvox.lingware.language import read_language, read_pair
from polysvox.plugins.discovery import Installed

TOY = Path(__file__).parent / "toy"


def installed(root=TOY, pairs=True):
    languages = [read_language(path.parent) for path in sorted(root.glob("*/language.toml"))]
    return Installed(languages, [read_pair(root / "qaa-qab")] if pairs else [])


@functools.cache
def toy(*codes, pairs=True, base=None):
    return Synthesizer(codes or None, base=base, _installed=installed(pairs=pairs))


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
