"""Names in phonology patterns that no tree can hold. Such a pattern would silently never match."""

import difflib
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from polysvox.authoring.grammar_check import Problem
from polysvox.errors import Location
from polysvox.lingware.settings import read_source
from polysvox.lingware.signature import Signature

_BUILT_IN_FEATURES = ("TEXT", "ACCENT", "STYLE", "SENTENCE")
_TOKEN = re.compile(
    r"""'(?:\\.|[^'\\])+' | "(?:\\.|[^"\\])*" | \#.* | %\w+
    | \b(?P<feature>[A-Z]\w*) \s*!?=\s* (?P<values>\w+(?:\s*\|\s*\w+)*)?
    | \b(?P<constituent>[A-Z]\w*_[A-Za-z0-9]+)\b""",
    re.VERBOSE,
)


def unknown_names(
    files: Sequence[Path], suffixes: Sequence[str], signature: Signature, shown: Collection[str]
) -> Iterator[Problem]:
    """`shown` are the constituents that can be nodes of a tree. The owner's suffix comes first."""
    features: dict[str, set[str]] = {}
    for category in signature.categories.values():
        for name, values in signature.name_features(category, category.domains).items():
            features.setdefault(name, set()).update(values)
    for path in files:
        for number, line in enumerate(read_source(path).splitlines(), 1):
            for token in _TOKEN.finditer(line):
                where = Location(str(path), number, token.start() + 1)
                if name := token["constituent"]:
                    name = re.sub("_X$", f"_{suffixes[0]}", name)
                    if name not in shown:
                        yield _absent_constituent(where, name, suffixes, signature, shown)
                elif (feature := token["feature"]) and feature not in _BUILT_IN_FEATURES:
                    yield from _absent_values(where, feature, token["values"] or "", features)


def _absent_constituent(
    where: Location,
    name: str,
    suffixes: Sequence[str],
    signature: Signature,
    shown: Collection[str],
) -> Problem:
    if name.rpartition("_")[2] not in suffixes:
        return Problem(where, f"{name} does not end in _{' or _'.join(suffixes)}", False)
    if name in signature.categories:
        return Problem(where, f"{name} is in no tree: nothing makes it without :INV", False)
    return Problem(where, f"there is no constituent {name}{_hint(name, shown)}")


def _absent_values(
    where: Location, feature: str, values: str, features: dict[str, set[str]]
) -> Iterator[Problem]:
    if feature not in features:
        known = [*features, *_BUILT_IN_FEATURES]
        yield Problem(where, f"there is no feature {feature}{_hint(feature, known)}")
        return
    for value in re.findall(r"\w+", values):
        if features[feature].isdisjoint((value, value.lower())):
            hint = _hint(value, features[feature])
            yield Problem(where, f"'{value}' is no value of {feature}{hint}")


def _hint(name: str, known: Collection[str]) -> str:
    nearest = difflib.get_close_matches(name, sorted(known), 1)
    return f"; did you mean {nearest[0]}?" if nearest else ""
