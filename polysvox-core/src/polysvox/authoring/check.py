"""Finds the faults of a language's lingware, each with its file and line."""

import itertools
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from polysvox.analysis.unknown.stems import StemReader
from polysvox.authoring import grammar_check
from polysvox.authoring.grammar_check import Problem
from polysvox.authoring.pattern_check import unknown_names
from polysvox.authoring.variety_check import check_variety
from polysvox.authoring.voice_check import missing_diphones
from polysvox.errors import LingwareError, Location, PolysvoxError
from polysvox.lingware.classes import read_classes
from polysvox.lingware.language import (
    SHARED_FOLDER,
    Language,
    Pair,
    read_language,
    read_pair,
    read_variety,
)
from polysvox.lingware.language_set import LEVELS, Grammars, compile_language, compile_pair
from polysvox.lingware.lexicon import lookalikes
from polysvox.lingware.reader import parse_lingware, read_lingware
from polysvox.lingware.settings import read_source
from polysvox.lingware.signature import ROLES, Signature
from polysvox.lingware.statements import CategoryDeclaration, Entry, Rule, Statements
from polysvox.lingware.twolevel import read_spelling_rules
from polysvox.phonology.loading import read_phonology
from polysvox.plugins.discovery import Plugins

_MANIFESTS = ("language.toml", "pair.toml", "variety.toml")
_NOT_SOURCE = ("tests", "build", "site-packages")


def check_plugin(target: str | os.PathLike[str]) -> list[Problem]:
    """Checks the lingware below a folder, or the installed language or variety with that tag."""
    installed, root = Plugins().installed(), Path(target)
    if not root.is_dir():
        folders = [each.folder for each in installed.languages if each.code == str(target)]
        folders += [each.folder for each in installed.varieties if each.tag == str(target)]
        if not folders:
            raise PolysvoxError(f"'{target}' is neither a folder nor an installed language's code")
        root = folders[0]
    checker = _Checker()
    manifests = [
        path
        for path in sorted(path for name in _MANIFESTS for path in root.rglob(name))
        if not any(p.startswith(".") or p in _NOT_SOURCE for p in path.relative_to(root).parts)
    ]
    if not manifests:
        raise PolysvoxError(f"{root} holds no language.toml and no pair.toml")
    languages = {language.code: language for language in installed.languages}
    pairs = []
    for path in (path for path in manifests if path.name == "pair.toml"):
        with checker.collecting():
            pairs.append(read_pair(path.parent))
    for path in (path for path in manifests if path.name == "language.toml"):
        with checker.collecting():
            language = read_language(path.parent)
            languages[language.code] = language
            checker.check_language(language, [*pairs, *installed.pairs])
    for path in (path for path in manifests if path.name == "variety.toml"):
        with checker.collecting():
            variety = read_variety(path.parent)
            if variety.code not in languages:
                raise LingwareError(path, f"its language '{variety.code}' is not installed")
            checker.problems += check_variety(variety, languages[variety.code])
    for pair in pairs:
        with checker.collecting():
            checker.check_pair(pair, languages)
    return sorted(set(checker.problems))


def _inclusion_rules(language: Language, pairs: Sequence[Pair]) -> Iterator[Rule]:
    """The rules of the pairs that the language is in. Their faults are not the language's."""
    for pair in (pair for pair in pairs if language.code in (pair.base, pair.foreign)):
        suffixes = (language.suffix, "Y") if pair.base == language.code else ("Y", language.suffix)
        for path in (path for level in LEVELS for path in pair.files(f"{level}/*.gram")):
            with suppress(LingwareError):
                yield from read_lingware(path, *suffixes).rules


def _phonology_files(owner: Language | Pair) -> list[Path]:
    files = [*owner.files("phonology/*.rules"), *owner.files("phonology/*.patterns")]
    return [path for path in files if not path.is_relative_to(SHARED_FOLDER)]


def _compile(language: Language, signature: Signature) -> set[str]:
    """Enters the language in the signature, and returns what its trees can hold."""
    compiled = compile_language(language, signature)
    lexemes = [each for lexicon in compiled.lexica for each in lexicon.constituents]
    lexemes += signature.role(language.code, "unknown_stem")
    return {each.category for each in lexemes} | _shown(compiled.grammars)


def _shown(grammars: Grammars) -> set[str]:
    rules = itertools.chain(*grammars.values())
    return {rule.head.category.name for rule in rules if not rule.invisible}


class _Checker:
    def __init__(self) -> None:
        self.problems: list[Problem] = []

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except LingwareError as error:
            where = error.where if isinstance(error.where, Location) else Location(str(error.where))
            self.problems.append(Problem(where, error.problem))

    def check_language(self, language: Language, pairs: Sequence[Pair]) -> None:
        before = len(self.problems)
        patterns = ("*.def", "lexicon/*.lex", *(f"{level}/*.gram" for level in LEVELS))
        definitions, lexicon, *grammars = (self._read(language, each) for each in patterns)
        is_readable = len(self.problems) == before
        self._check_sounds(language, lexicon.entries)
        with self.collecting():
            read_spelling_rules(language.files("spelling/*.twol"))
        with self.collecting():
            read_classes(language.folder / "classes.toml")
        if language.files("stems/*"):
            with self.collecting():
                StemReader(language).read(
                    next((e.spelling for e in lexicon.entries if e.spelling.isalpha()), "")
                )
        if is_readable:  # else each name from an unread file would be reported too
            self._check_grammars(language, definitions, lexicon, grammars, pairs)

    def check_pair(self, pair: Pair, languages: dict[str, Language]) -> None:
        manifest = Location(str(pair.folder / "pair.toml"))
        if absent := [code for code in (pair.base, pair.foreign) if code not in languages]:
            self.problems.append(
                Problem(manifest, f"not checked: '{absent[0]}' is not installed", False)
            )
            return
        both = [languages[pair.base], languages[pair.foreign]]
        signature = Signature({language.suffix: language.code for language in both})
        shown = set().union(*(_compile(language, signature) for language in both))
        known = set(signature.categories)
        grammars = compile_pair(pair, languages, signature)
        rules = [rule for level in grammars.values() for rule in level]
        known.update(rule.head.category.name for rule in rules)
        for rule in rules:
            for name in {slot.category.name for slot in rule.body} - known:
                self.problems.append(Problem(rule.where, f"no rule or entry makes {name}"))
        read_phonology(pair, both)
        suffixes, shown = [language.suffix for language in both], shown | _shown(grammars)
        self.problems += unknown_names(_phonology_files(pair), suffixes, signature, shown)

    def _read(self, language: Language, pattern: str) -> Statements:
        merged = Statements()
        for path in language.files(pattern):
            with self.collecting():
                statements = parse_lingware(read_source(path), str(path), language.suffix)
                merged.declarations += statements.declarations
                merged.rules += statements.rules
                merged.entries += statements.entries
        return merged

    def _check_grammars(
        self,
        language: Language,
        definitions: Statements,
        lexicon: Statements,
        grammars: Sequence[Statements],
        pairs: Sequence[Pair],
    ) -> None:
        signature = Signature({language.suffix: language.code})
        declarations = [
            each for file in (definitions, lexicon, *grammars) for each in file.declarations
        ]
        signature.declare(language.code, declarations)
        written = {entry.constituent[:2]: entry.constituent for entry in reversed(lexicon.entries)}
        rules = [rule for grammar in grammars for rule in grammar.rules]
        parts = [part.constituent for rule in rules for part in rule.body]
        for constituent in (*written.values(), *(rule.head for rule in rules), *parts):
            with self.collecting():
                signature.resolve(constituent)
        roles = {role: {c.category for c in signature.role(language.code, role)} for role in ROLES}
        declared = {d.category: d.pos for d in declarations if isinstance(d, CategoryDeclaration)}
        words = {name for name, pos in declared.items() if pos}
        in_roles = set().union(*roles.values())
        lexemes = {constituent.category: constituent.where for constituent in written.values()}
        empty = {
            e.constituent.category
            for e in lexicon.entries
            if not (e.spelling or e.form or e.after or e.before)
        }
        word, sentence, paragraph = (grammar.rules for grammar in grammars)
        inclusions = list(_inclusion_rules(language, pairs))
        # Only a declared constituent can do without the pair that makes it.
        lent = declared.keys() & {rule.head.category for rule in inclusions}
        goals = words | in_roles | {p.constituent.category for r in inclusions for p in r.body}
        found = itertools.chain(
            grammar_check.undefined(word, {*lexemes, *roles["unknown_stem"], *lent}, declared),
            grammar_check.undefined(sentence, words | lent, declared),
            grammar_check.undefined(paragraph, words | roles["sentence"], declared),
            grammar_check.unreachable(word, lexemes, goals),
            grammar_check.unreachable(sentence, {}, goals),
            grammar_check.cycles(word, empty),
            grammar_check.cycles(sentence, ()),
            grammar_check.cycles(paragraph, ()),
        )
        # A language need not use all that the shared lingware offers.
        self.problems += [
            p for p in found if p.is_error or not p.where.file.startswith(str(SHARED_FOLDER))
        ]
        if not any(problem.is_error for problem in self.problems):
            signature = Signature({language.suffix: language.code})
            shown = _compile(language, signature)
            files = _phonology_files(language)
            self.problems += unknown_names(files, [language.suffix], signature, shown)

    def _check_sounds(self, language: Language, entries: Sequence[Entry]) -> None:
        plain, transcribed = lookalikes(language.phones), []
        for entry in entries:
            where, sounds = entry.constituent.where, (entry.sounds or "").translate(plain)
            try:
                transcribed.append((where, language.phones.split(sounds)))
            except ValueError as error:
                self.problems.append(Problem(where, str(error)))
        manifest = Location(str(language.folder / "language.toml"))
        for part in ("voice", "prosody"):
            if not language.has(part):
                self.problems.append(
                    Problem(manifest, f"no {part}: another language's is borrowed", False)
                )
        with self.collecting():
            rules = read_phonology(language, [language]).rules
            if language.has("voice"):
                self.problems += missing_diphones(language, transcribed, rules)
