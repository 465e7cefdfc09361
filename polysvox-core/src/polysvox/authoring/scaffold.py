"""Writes a new package for a language or a variety, from the files of a template."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import INTERFACE, Language
from polysvox.lingware.settings import FORMAT
from polysvox.plugins.assembly import find_language
from polysvox.plugins.discovery import Installed
from polysvox.text.language_tags import split_tag
from polysvox.version import __version__

_TEMPLATE = Path(__file__).parent / "template"
_FIGURE_WORDS = """# 2, 14:35, 12,50 €, XIV; Ctrl+C, >=
NUM_X () ==> FIGURE_X (number|ordinal|roman|code|quantity|date|time) TRM_X (std) * 0
NPR_X () ==> FIGURE_X (name|sign|noise) TRM_X (std) * 0
"""


def write_language_package(
    parent: Path, code: str, name: str | None, suffix: str | None, installed: Sequence[Language]
) -> Path:
    """Makes the folder `polysvox-lang-CODE` in `parent`, and returns it."""
    name, suffix = name or code, suffix or code.upper()
    _check_names(code, name, suffix, installed)
    folder, package = parent / f"polysvox-lang-{code}", f"polysvox_lang_{code}"
    values = {
        "code": code,
        "name": name,
        "suffix": suffix,
        "package": package,
        "core": __version__,
        "format": str(FORMAT),
    }
    return _fill(_TEMPLATE, folder, values)


def write_variety_package(parent: Path, tag: str, name: str | None, installed: Installed) -> Path:
    """Makes the folder `polysvox-lang-xx-yy` in `parent`, and returns it."""
    code, region = split_tag(tag)
    if f"{code}-{region}".lower() != tag.lower():
        raise PolysvoxError(f"a variety's tag is a language's code and a region, not '{tag}'")
    language, slug = find_language(installed, code), tag.lower()
    _check_name(name or "")
    values = {
        "code": code,
        "tag": f"{code}-{region}",
        "slug": slug,
        "name": name or f"{language.name} ({region})",
        "package": f"polysvox_lang_{slug.replace('-', '_')}",
        "parent": installed.packages[language.folder].name,
        "core": __version__,
        "format": str(FORMAT),
        "interface": str(INTERFACE),
    }
    return _fill(_TEMPLATE.with_name("variety_template"), parent / f"polysvox-lang-{slug}", values)


def _fill(template: Path, folder: Path, values: Mapping[str, str]) -> Path:
    if folder.exists():
        raise PolysvoxError(f"{folder} exists already")
    renamed = {"package": values["package"], "_code.": f"_{values['code']}."}
    renamed["slug"] = values.get("slug", "")
    for source in sorted(template.rglob("*.in")):
        relative = source.relative_to(template).with_suffix("").as_posix()
        target = folder / re.sub(r"package|_code\.|slug", lambda key: renamed[key[0]], relative)
        text = re.sub(r"\{\{(\w+)\}\}", lambda key: values[key[1]], source.read_text("utf-8"))
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(text, encoding="utf-8")
    return folder


def _check_name(name: str) -> None:
    if not name.isprintable() or set(name) & set('"\\'):
        raise PolysvoxError("the name must be one line without quotation marks or backslashes")


def _check_names(code: str, name: str, suffix: str, installed: Sequence[Language]) -> None:
    if not re.fullmatch("[a-z]{2,3}", code):
        raise PolysvoxError(f"the code must be two or three small letters (ISO 639), not '{code}'")
    _check_name(name)
    if not re.fullmatch("[A-Z]+", suffix) or suffix in ("X", "Y"):
        raise PolysvoxError(f"the suffix must be capital letters, and not X or Y: '{suffix}'")
    for language in installed:
        if language.suffix == suffix and language.code != code:
            raise PolysvoxError(f"{language.name} has the suffix {suffix}: choose another --suffix")


def adopt_figures(lingware: Path) -> None:
    """Makes a new package use the shared figures in place of the starter's made-up digits."""

    def change(path: Path, pattern: str, replacement: str) -> None:
        path.write_text(re.sub(pattern, replacement, path.read_text("utf-8")), encoding="utf-8")

    change(
        lingware / "language.toml",
        r'"spelled"\]',
        f'"spelled", "figures"]\ninterface = {INTERFACE}',
    )
    change(lingware / "lexicon" / "characters.lex", r"(DIGIT_X .*\n)+\n|, digits(?= and)", "")
    change(lingware / "word" / "words.gram", r"# 2, 1984.*\n(NUM_X .*\n)+", _FIGURE_WORDS)
    change(lingware.parent.parent / "tests" / "starter.tsv", r"spoken\t2 patos.*\n", "")
