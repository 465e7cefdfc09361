"""The compiled lingware of the languages and pairs that are loaded together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from polysvox.errors import LingwareError
from polysvox.lingware.cache import cached
from polysvox.lingware.classes import ClassStatistics, read_classes
from polysvox.lingware.grammar import Production
from polysvox.lingware.language import Language, Pair
from polysvox.lingware.lexicon import Lexicon, read_lexica
from polysvox.lingware.penalties import Penalties, read_penalties, read_weights
from polysvox.lingware.reader import read_lingware
from polysvox.lingware.signature import Signature
from polysvox.lingware.statements import Part, Rule, Statements
from polysvox.lingware.twolevel import Transducer, read_spelling_rules

LEVELS = ("word", "sentence", "paragraph")
_SOURCES = ("*.def", *(f"{level}/*.gram" for level in LEVELS))
Grammars = Mapping[str, Sequence[Production]]  # by level


@dataclass(frozen=True)
class CompiledLanguage:
    language: Language
    lexica: Sequence[Lexicon]
    spelling: Transducer
    grammars: Grammars
    classes: ClassStatistics
    penalties: Penalties
    weights: Mapping[str, float]


@dataclass(frozen=True)
class LanguageSet:
    signature: Signature
    languages: Mapping[str, CompiledLanguage]
    pairs: Mapping[Pair, Grammars]
    has_user_words: bool = False
    origins: Sequence[Path] = ()  # the spelling rules for names of other languages

    def productions(self, level: str) -> list[Production]:
        """All rules of a level, with default inclusion rules for the pairs that have none."""
        grammars = [
            *(compiled.grammars for compiled in self.languages.values()),
            *self.pairs.values(),
        ]
        productions = [rule for grammar in grammars for rule in grammar[level]]
        tuned = {
            (pair.base, pair.foreign) for pair, grammar in self.pairs.items() if grammar[level]
        }
        for base in self.languages:
            for foreign in self.languages:
                if base != foreign and (base, foreign) not in tuned:
                    productions += self._default_inclusions(level, base, foreign)
        return productions

    def _default_inclusions(self, level: str, base: str, foreign: str) -> list[Production]:
        return [
            Production(Rule(head, (Part(body),), penalty), self.signature)
            for role, penalty in self.languages[base].penalties["inclusion"].items()
            if level == ("paragraph" if role == "sentence" else "sentence")
            for head in self.signature.role(base, role)
            for body in self.signature.role(foreign, role)
        ]


def compile_set(languages: Mapping[str, Language], pairs: Sequence[Pair]) -> LanguageSet:
    """The grammars are cached as a whole, since they share their categories."""
    lexica = {code: read_lexica(language) for code, language in languages.items()}

    def build() -> tuple[Signature, list[Grammars], list[Grammars]]:
        signature = Signature({language.suffix: code for code, language in languages.items()})
        own = [_own_grammars(each, lexica[code], signature) for code, each in languages.items()]
        return signature, own, [compile_pair(pair, languages, signature) for pair in pairs]

    owners: list[Language | Pair] = [*languages.values(), *pairs]
    sources = [path for owner in owners for pattern in _SOURCES for path in owner.files(pattern)]
    signature, own, mixing = cached(
        sources,
        build,
        repr(
            [
                *((each.code, each.suffix, each.folder, each.tag) for each in languages.values()),
                *pairs,
            ]
        ),
        b"".join(lexicon.grammar_key for group in lexica.values() for lexicon in group),
    )
    compiled = {
        code: _complete(language, lexica[code], grammars)
        for (code, language), grammars in zip(languages.items(), own, strict=True)
    }
    return LanguageSet(signature, compiled, dict(zip(pairs, mixing, strict=True)))


def compile_language(language: Language, signature: Signature) -> CompiledLanguage:
    lexica = read_lexica(language)
    return _complete(language, lexica, _own_grammars(language, lexica, signature))


def _complete(language: Language, lexica: Sequence[Lexicon], rules: Grammars) -> CompiledLanguage:
    spelling = read_spelling_rules(language.files("spelling/*.twol"))
    classes = read_classes(language.path("classes.toml"))
    return CompiledLanguage(
        language,
        lexica,
        spelling,
        rules,
        classes,
        read_penalties(language.folder),
        read_weights(language.folder),
    )


def _own_grammars(language: Language, lexica: Sequence[Lexicon], signature: Signature) -> Grammars:
    grammars = _compile_grammars(language, language.code, [language.suffix], signature, lexica)
    for lexicon in lexica:
        for constituent in lexicon.constituents:
            signature.resolve(constituent)
    if not signature.role(language.code, "sentence"):
        problem = (
            f"no constituent has the role 'sentence'; add: role sentence S_{language.suffix} ;"
        )
        raise LingwareError(language.folder, problem)
    return grammars


def compile_pair(pair: Pair, languages: Mapping[str, Language], signature: Signature) -> Grammars:
    suffixes = [languages[pair.base].suffix, languages[pair.foreign].suffix]
    return _compile_grammars(pair, pair.base, suffixes, signature, ())


def _compile_grammars(
    owner: Language | Pair,
    code: str,
    suffixes: Sequence[str],
    signature: Signature,
    lexica: Sequence[Lexicon],
) -> Grammars:
    def read(pattern: str) -> list[Statements]:
        files = [read_lingware(path, *suffixes) for path in owner.files(pattern)]
        for statements in files:
            if statements.entries:
                where = statements.entries[0].constituent.where
                raise LingwareError(where, "lexicon entries belong in lexicon/*.lex")
        return files

    definitions = read("*.def")
    for statements in definitions:
        if statements.rules:
            raise LingwareError(statements.rules[0].head.where, "rules belong in a .gram file")
    levels = {level: read(f"{level}/*.gram") for level in LEVELS}
    sources: list[Statements | Lexicon] = [*definitions, *lexica]
    sources += [statements for files in levels.values() for statements in files]
    signature.declare(code, (found for source in sources for found in source.declarations))
    return {
        level: [Production(rule, signature) for statements in files for rule in statements.rules]
        for level, files in levels.items()
    }
