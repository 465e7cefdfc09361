"""`polysvox languages`: what is loaded."""

from __future__ import annotations

import argparse
import json
import warnings
from typing import TYPE_CHECKING, Any

from polysvox.errors import PolysvoxWarning

if TYPE_CHECKING:
    from polysvox.lingware.language import Language
    from polysvox.plugins.discovery import Installed

_SOURCES = (".toml", ".def", ".lex", ".gram", ".twol")


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("languages", help="list the installed languages")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.set_defaults(run=_list_languages)


def _describe() -> list[dict[str, Any]]:
    """Counting needs all lingware loaded, so the answer is cached like the lingware itself."""
    from polysvox.lingware.cache import cached
    from polysvox.plugins.discovery import Plugins

    installed = Plugins().installed()
    folders = {*installed.packages, *(pair.folder.parent for pair in installed.pairs)}
    files = sorted(
        {path for folder in folders for path in folder.rglob("*") if path.suffix in _SOURCES}
    )

    def build() -> tuple[list[dict[str, Any]], list[str]]:
        with warnings.catch_warnings(record=True) as caught:
            return _count(installed), [str(each.message) for each in caught]

    owned = [(each.has("voice"), each.has("prosody")) for each in installed.languages]
    releases = {folder: (each.name, each.version) for folder, each in installed.packages.items()}
    languages, problems = cached(files, build, repr((releases, owned)))
    for problem in problems:
        warnings.warn(problem, PolysvoxWarning, stacklevel=1)
    return languages


def _count(installed: Installed) -> list[dict[str, Any]]:
    from polysvox.plugins.assembly import assemble
    from polysvox.prosody.lenders import prosody_lender

    def prosody(language: Language) -> str:
        lender = prosody_lender(language, (each.language for each in lingware.languages.values()))
        if lender is None:
            return "rules"
        return "trained" if lender is language else f"borrowed from {lender.name}"

    lingware = assemble(installed)
    return [
        {
            "code": code,
            "name": compiled.language.name,
            "package": installed.packages[compiled.language.folder].name,
            "version": installed.packages[compiled.language.folder].version,
            "lexicon": sum(lexicon.size for lexicon in compiled.lexica),
            "rules": {level: len(rules) for level, rules in compiled.grammars.items()},
            "voice": "diphones" if compiled.language.has("voice") else "borrowed",
            "prosody": prosody(compiled.language),
            "pairs": [f"{code}-{pair.foreign}" for pair in lingware.pairs if pair.base == code],
            "varieties": [each.tag for each in installed.varieties if each.code == code],
        }
        for code, compiled in lingware.languages.items()
    ]


def _list_languages(options: argparse.Namespace) -> None:
    languages = _describe()
    if options.format == "json":
        print(json.dumps(languages, ensure_ascii=False))
        return
    header = ["code", "name", "package", "version", "lexicon", "rules", "voice", "prosody"]
    header += ["varieties", "pairs"]
    rows = [header]
    for language in languages:
        language["rules"] = sum(language["rules"].values())
        for column in ("varieties", "pairs"):
            language[column] = " ".join(language[column]) or "-"
        rows.append([str(language[column]) for column in header])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
