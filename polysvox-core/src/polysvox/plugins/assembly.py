"""Puts the chosen languages, and the pairs among them, together as one language set."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from polysvox.errors import LingwareError, PolysvoxError
from polysvox.lingware.language import Language, Pair, Variety, with_variety
from polysvox.lingware.language_set import (
    CompiledLanguage,
    LanguageSet,
    compile_language,
    compile_pair,
    compile_set,
)
from polysvox.lingware.lexicon import compile_lexicon
from polysvox.lingware.signature import Signature
from polysvox.lingware.statements import Statements
from polysvox.plugins.discovery import Installed, warn_broken
from polysvox.plugins.varieties import Varieties
from polysvox.text.language_tags import split_tag


def assemble(
    installed: Installed,
    codes: Sequence[str] | None = None,
    lexicons: Sequence[Path] = (),
    varieties: Iterable[Variety] = (),
) -> LanguageSet:
    """Faulty lingware is an error in a language asked for by its code, and else a warning."""
    chosen = _choose(installed, codes)
    for variety in varieties:
        if variety.code in chosen:
            chosen[variety.code] = with_variety(chosen[variety.code], variety)
    pairs = [pair for pair in installed.pairs if pair.base in chosen and pair.foreign in chosen]
    try:
        lingware = compile_set(chosen, pairs)
    except LingwareError:
        lingware = compile_set(*_sound_parts(installed, chosen, pairs, codes is not None))
    owners: list[Language | Pair] = [*installed.pairs, *chosen.values()]
    origins = [path for owner in owners for path in owner.files("origins/*.toml")]
    lingware = replace(lingware, origins=origins)
    if not lexicons:
        return lingware
    extended = _with_user_words(lingware.languages, lexicons, lingware.signature)
    return replace(lingware, languages={**lingware.languages, **extended}, has_user_words=True)


def _sound_parts(
    installed: Installed, chosen: Mapping[str, Language], pairs: Sequence[Pair], asked_for: bool
) -> tuple[dict[str, Language], list[Pair]]:
    """Compiles them one by one, and leaves out those that fail."""
    signature = Signature({language.suffix: code for code, language in chosen.items()})
    languages: dict[str, Language] = {}
    for code, language in chosen.items():
        try:
            languages[code] = compile_language(language, signature).language
        except LingwareError as error:
            if asked_for or language.variety or (not languages and code == list(chosen)[-1]):
                raise
            warn_broken(_package(installed, language), error)
    sound_pairs = []
    for pair in pairs:
        if pair.base in languages and pair.foreign in languages:
            try:
                compile_pair(pair, chosen, signature)
                sound_pairs.append(pair)
            except LingwareError as error:
                warn_broken(f"{_package(installed, pair)} ({pair.base}-{pair.foreign})", error)
    return languages, sound_pairs


def _with_user_words(
    compiled: Mapping[str, CompiledLanguage], paths: Sequence[Path], signature: Signature
) -> dict[str, CompiledLanguage]:
    from polysvox.text.user_entries import user_entries
    from polysvox.text.user_lexicon import read_user_lexicon

    languages = {code: each.language for code, each in compiled.items()}
    words = [word for path in paths for word in read_user_lexicon(path)]
    extended = {}
    for code, entries in user_entries(words, languages, signature).items():
        # Respellings stand apart, so that the words of one can be read without the others.
        groups = ([each for each in entries if each.respelt == kind] for kind in (False, True))
        own = [compile_lexicon([Statements(entries=g)], languages[code]) for g in groups if g]
        extended[code] = replace(compiled[code], lexica=[*compiled[code].lexica, *own])
    return extended


def find_language(installed: Installed, tag: str) -> Language:
    """An installed language or variety, not compiled."""
    code = split_tag(tag)[0]
    language = next((each for each in installed.languages if each.code == code), None)
    if language is None:
        raise missing_language(code)
    variety = Varieties(installed).choose([tag]).get(code)
    return with_variety(language, variety) if variety else language


def missing_language(code: str) -> PolysvoxError:
    return PolysvoxError(f"language '{code}' is missing: install the package polysvox-lang-{code}")


def _choose(installed: Installed, codes: Sequence[str] | None) -> dict[str, Language]:
    for code in codes or ():
        if not any(language.code == code for language in installed.languages):
            raise missing_language(code)
    chosen: dict[str, Language] = {}
    for language in sorted(installed.languages, key=lambda language: language.code):
        if codes is None or language.code in codes:
            for other in chosen.values():
                if other.code == language.code or other.suffix == language.suffix:
                    shared = "code" if other.code == language.code else "suffix"
                    names = f"{_package(installed, other)} and {_package(installed, language)}"
                    raise PolysvoxError(
                        f"{names} both use the {shared} '{getattr(language, shared)}': "
                        "uninstall or change one"
                    )
            chosen[language.code] = language
    if not chosen:
        raise PolysvoxError(
            "no language is loaded: install a package polysvox-lang-CODE, such as polysvox-lang-en"
        )
    return chosen


def _package(installed: Installed, lingware: Language | Pair) -> str:
    package = installed.packages.get(lingware.folder)
    return package.name if package else str(lingware.folder)
