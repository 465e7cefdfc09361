"""Writes a new language package from the files in `template/`."""

import re
from collections.abc import Sequence
from pathlib import Path

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.settings import FORMAT
from polysvox.version import __version__

_TEMPLATE = Path(__file__).parent / "template"


def write_language_package(
    parent: Path, code: str, name: str | None, suffix: str | None, installed: Sequence[Language]
) -> Path:
    """Makes the folder `polysvox-lang-CODE` in `parent`, and returns it."""
    name, suffix = name or code, suffix or code.upper()
    _check_names(code, name, suffix, installed)
    folder, package = parent / f"polysvox-lang-{code}", f"polysvox_lang_{code}"
    if folder.exists():
        raise PolysvoxError(f"{folder} exists already")
    values = {
        "code": code,
        "name": name,
        "suffix": suffix,
        "package": package,
        "core": __version__,
        "format": str(FORMAT),
    }
    for source in sorted(_TEMPLATE.rglob("*.in")):
        relative = source.relative_to(_TEMPLATE).with_suffix("").as_posix()
        target = folder / relative.replace("package", package).replace("_code.", f"_{code}.")
        text = re.sub(r"\{\{(\w+)\}\}", lambda key: values[key[1]], source.read_text("utf-8"))
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(text, encoding="utf-8")
    return folder


def _check_names(code: str, name: str, suffix: str, installed: Sequence[Language]) -> None:
    if not re.fullmatch("[a-z]{2,3}", code):
        raise PolysvoxError(f"the code must be two or three small letters (ISO 639), not '{code}'")
    if not name.isprintable() or set(name) & set('"\\'):
        raise PolysvoxError("the name must be one line without quotation marks or backslashes")
    if not re.fullmatch("[A-Z]+", suffix) or suffix in ("X", "Y"):
        raise PolysvoxError(f"the suffix must be capital letters, and not X or Y: '{suffix}'")
    for language in installed:
        if language.suffix == suffix and language.code != code:
            raise PolysvoxError(f"{language.name} has the suffix {suffix}: choose another --suffix")
