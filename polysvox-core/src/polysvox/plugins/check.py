"""Finds the faults of a language's lingware, each with its file and line."""

import itertools
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from polysvox.analysis.stems import StemReader
from polysvox.errors import LingwareError, Location, PolysvoxError
from polysvox.lingware.classes import read_classes
from polysvox.lingware.language import SHARED_FOLDER, Language, Pair, read_language, read_pair
from polysvox.lingware.language_set import LEVELS, compile_language, compile_pair
from polysvox.lingware.lexicon import lookalikes
from polysvox.lingware.reader import parse_lingware
from polysvox.lingware.settings import read_source
from polysvox.lingware.signature import ROLES, Signature
from polysvox.lingware.statements import CategoryDeclaration, Entry, Statements
from polysvox.lingware.twolevel import read_spelling_rules
from polysvox.phonology.lingware import read_phonology
from polysvox.plugins import grammar_check
from polysvox.plugins.discovery import Plugins
from polysvox.plugins.grammar_check import Problem
from polysvox.synthesis.inventory import read_inventory
from polysvox.synthesis.phonetics import is_geminate

_LISTED_DIPHONES = 10
_NOT_SOURCE = ("tests", "build", "site-packages")


def check_plugin(target: str | os.PathLike[str]) -> list[Problem]:
    """Checks the languages and pairs below a folder, or the installed language with that code."""
    installed, root = Plugins().installed(), Path(target)
    if not root.is_dir():
        folders = [each.folder for each in installed.languages if each.code == str(target)]
        if not folders:
            raise PolysvoxError(f"'{target}' is neither a folder nor an installed language's code")
        root = folders[0]
    checker = _Checker()
    manifests = [
        path
        for path in sorted([*root.rglob("language.toml"), *root.rglob("pair.toml")])
        if not any(p.startswith(".") or p in _NOT_SOURCE for p in path.relative_to(root).parts)
    ]
    if not manifests:
        raise PolysvoxError(f"{root} holds no language.toml and no pair.toml")
    languages = {language.code: language for language in installed.languages}
    for path in (path for path in manifests if path.name == "language.toml"):
        with checker.collecting():
            language = read_language(path.parent)
            languages[language.code] = language
            checker.check_language(language)
    for path in (path for path in manifests if path.name == "pair.toml"):
        with checker.collecting():
            checker.check_pair(read_pair(path.parent), languages)
    return sorted(set(checker.problems))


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

    def check_language(self, language: Language) -> None:
        before = len(self.problems)
        patterns = ("*.def", "lexicon/*.lex", *(f"{level}/*.gram" for level in LEVELS))
        definitions, lexicon, *grammars = (self._read(language, each) for each in patterns)
        is_readable = len(self.problems) == before
        self._check_sounds(language, lexicon.entries)
        with self.collecting():
            read_spelling_rules(language.files("spelling/*.twol"))
        with self.collecting():
            read_phonology(language, [language])
        with self.collecting():
            read_classes(language.folder / "classes.toml")
        if language.files("stems/*"):
            with self.collecting():
                StemReader(language).read(
                    next((e.spelling for e in lexicon.entries if e.spelling.isalpha()), "")
                )
        if is_readable:  # else each name from an unread file would be reported too
            self._check_grammars(language, definitions, lexicon, grammars)

    def check_pair(self, pair: Pair, languages: dict[str, Language]) -> None:
        manifest = Location(str(pair.folder / "pair.toml"))
        if absent := [code for code in (pair.base, pair.foreign) if code not in languages]:
            self.problems.append(
                Problem(manifest, f"not checked: '{absent[0]}' is not installed", False)
            )
            return
        both = [languages[pair.base], languages[pair.foreign]]
        signature = Signature({language.suffix: language.code for language in both})
        for language in both:
            compile_language(language, signature)
        known = set(signature.categories)
        rules = [
            rule for level in compile_pair(pair, languages, signature).values() for rule in level
        ]
        known.update(rule.head.category.name for rule in rules)
        for rule in rules:
            for name in {slot.category.name for slot in rule.body} - known:
                self.problems.append(Problem(rule.where, f"no rule or entry makes {name}"))
        read_phonology(pair, both)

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
            if not (e.spelling or e.after or e.before)
        }
        word, sentence, paragraph = (grammar.rules for grammar in grammars)
        found = itertools.chain(
            grammar_check.undefined(word, {*lexemes, *roles["unknown_stem"]}, declared),
            grammar_check.undefined(sentence, words, declared),
            grammar_check.undefined(paragraph, words | roles["sentence"], declared),
            grammar_check.unreachable(word, lexemes, words | in_roles),
            grammar_check.unreachable(sentence, {}, words | in_roles),
            grammar_check.cycles(word, empty),
            grammar_check.cycles(sentence, ()),
            grammar_check.cycles(paragraph, ()),
        )
        # A language need not use all that the shared lingware offers.
        self.problems += [
            p for p in found if p.is_error or not p.where.file.startswith(str(SHARED_FOLDER))
        ]
        if not any(problem.is_error for problem in self.problems):
            compile_language(language, Signature({language.suffix: language.code}))

    def _check_sounds(self, language: Language, entries: Sequence[Entry]) -> None:
        features, plain = language.phones.features, lookalikes(language.phones)
        counts: Counter[tuple[str, str]] = Counter()
        first: dict[tuple[str, str], Location] = {}
        for entry in entries:
            try:
                symbols = language.phones.split((entry.sounds or "").translate(plain))
            except ValueError as error:
                self.problems.append(Problem(entry.constituent.where, str(error)))
                continue
            for diphone in itertools.pairwise(each for each in symbols if each in features):
                counts[diphone] += 1
                first.setdefault(diphone, entry.constituent.where)
        manifest = Location(str(language.folder / "language.toml"))
        for part in ("voice", "prosody"):
            if not language.has(part):
                self.problems.append(
                    Problem(manifest, f"no {part}: another language's is borrowed", False)
                )
        if not language.has("voice"):
            return
        with self.collecting():
            voice = read_inventory(language.folder / "voice")
            recorded = {
                (voice.sounds[a], voice.sounds[b])
                for a, b in voice.diphones["sounds"][:, 1:3].tolist()
            }
            missing = [
                (diphone, count)
                for diphone, count in counts.most_common()
                if (sounds := (features[diphone[0]], features[diphone[1]])) not in recorded
                and not is_geminate(*sounds)
            ]
            for diphone, count in missing[:_LISTED_DIPHONES]:
                message = (
                    f"the voice lacks the diphone {'-'.join(diphone)} ({count} times in the lexica)"
                )
                self.problems.append(Problem(first[diphone], f"{message} and joins halves", False))
            if len(missing) > _LISTED_DIPHONES:
                message = f"the voice lacks {len(missing) - _LISTED_DIPHONES} rarer diphones too"
                self.problems.append(Problem(manifest, message, False))
