"""Reading `*.rules` and `*.patterns` files."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from lark import Token, v_args

from polysvox.lingware.automata import ANY, Context, Expression, Series, SymbolSet, named
from polysvox.lingware.contexts import DEEPEST, MOST_PARTS, ContextReader, unquote
from polysvox.lingware.language import Language
from polysvox.lingware.phones import FEATURES
from polysvox.phonology.patterns import Alternative, Condition, Element, Pattern
from polysvox.phonology.phrasing import BREAK_COSTS, ProsodicPattern
from polysvox.phonology.representation import Accent, PhraseType
from polysvox.phonology.rule_set import STRESS_RULES, PhonologicalLingware
from polysvox.phonology.rules import SAME, SAME_OPTIONAL, Change, Rule
from polysvox.phonology.sentence import ANY_CONSTITUENT, MORPH, ROOT, WORD
from polysvox.phonology.symbols import CONSONANT, LETTER, SOUND, VOWEL, feature_name, symbols_of

_WORD_CLASSES = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
)  # fmt: skip
_ACTIONS = {
    "accent": {str(accent.value): accent for accent in Accent if accent is not Accent.EMPHATIC},
    "break": {str(level): level for level in BREAK_COSTS},
    "type": {kind.value: kind for kind in PhraseType},
}


def read_files(
    rules: Sequence[Path], patterns: Sequence[Path], folder: Path, languages: Sequence[Language]
) -> PhonologicalLingware:
    lingware = PhonologicalLingware()
    for paths in (rules, patterns):
        _Reader(lingware, folder, languages).read(paths)
    return lingware


@v_args(inline=True)
class _Reader(ContextReader):
    grammar = Path(__file__).with_name("rules.lark")

    def __init__(
        self, lingware: PhonologicalLingware, folder: Path, languages: Sequence[Language]
    ) -> None:
        super().__init__()
        self._lingware, self._folder, self._language = lingware, folder, languages[0]
        self._sounds = {text for own in languages for text in symbols_of(own.code, own.phones)}
        self._codes = {"": languages[0].code, "foreign": languages[-1].code}
        self._patterns: dict[str, tuple[Alternative, ...]] = {}
        self._depths: dict[Pattern, int] = {}
        self._start: Token | None = None  # of the statement's first name
        self.sets.update({name: named(name) for name in (VOWEL, CONSONANT, SOUND, LETTER)})

    # Contexts and changes

    def atom(self, token: Token) -> Expression:
        if token.type == "SET":
            return self.defined(token)
        return named(ANY if token.type == "ANYTHING" else unquote(token))

    def phonetic(self, *features: Token) -> SymbolSet:
        self._check_count(features[0], len(features), DEEPEST)
        phones = named(VOWEL, CONSONANT)
        for token in features:
            name = token.removeprefix("-")
            if name not in FEATURES:
                raise self.error(token, f"'{name}' is not a phonetic feature")
            having = named(feature_name(name))
            phones = phones & having if name == token else phones - having
        return phones

    def change(self, old: Expression | Token, slash: Token, *new: Token) -> Change:
        parts = () if isinstance(old, Token) else old.parts if isinstance(old, Series) else (old,)
        sets = tuple(self.one_symbol(slash, part) for part in parts)
        texts = tuple(unquote(t) if t.type == "SYMBOL" else str(t) for t in new if t != "@")
        if not sets and (not texts or SAME in texts or SAME_OPTIONAL in texts):
            raise self.error(slash, "an insertion needs a phone or mark in quotes")
        literal = [name for part in sets if len(part.names) == 1 for name in part.names]
        allowed = {*self._sounds, SAME, SAME_OPTIONAL}
        for text in (*texts, *(name for name in literal if name not in {ANY, *self.sets})):
            if text not in allowed:
                raise self.error(slash, f"'{text}' is not one phone or mark of the phone set")
        return Change(sets, texts)

    def changes(self, *changes: Change) -> tuple[Change, ...]:
        return changes

    def rule(
        self,
        pattern: Pattern,
        changes: tuple[Change, ...],
        arrow: Token,
        contexts: tuple[Context, ...],
        exceptions: tuple[Context, ...] | None,
    ) -> None:
        self.check_size(arrow, *(side for each in contexts + (exceptions or ()) for side in each))
        pattern, start = self._whole(pattern)
        if not any(element.sounds for element in pattern.walk()):
            raise self.error(start, "the pattern selects no sounds; put [] after a constituent")
        if any(element.place for element in pattern.walk()):
            raise self.error(start, "_ belongs in the rule's context, not in its pattern")
        rule = Rule(pattern, changes, contexts, exceptions or (), self.place(start))
        is_stress = Path(self.file).name == STRESS_RULES
        (self._lingware.stress_rules if is_stress else self._lingware.rules).append(rule)

    # Subtree patterns

    def values(self, *tokens: Token) -> frozenset[str]:
        return frozenset(unquote(t) if t.type == "LETTERS" else str(t) for t in tokens)

    def condition(self, feature: Token, values: frozenset[str]) -> Condition:
        # The papers write <NR=PL>.
        return Condition(str(feature), values | {value.lower() for value in values})

    def negated(self, feature: Token, values: frozenset[str]) -> Condition:
        return self.condition(feature, values)._replace(wanted=False)

    def alternative(self, name: Token, *conditions: Condition) -> tuple[Alternative, ...]:
        self._start = self._start or name
        if name.type != "SET":
            return (Alternative(self._key(name), conditions),)
        if name not in self._patterns:
            raise self.error(name, f"{name} is not defined; write 'pattern {name} = ... ;' first")
        return tuple(Alternative(key, own + conditions) for key, own in self._patterns[name])

    def _key(self, token: Token) -> str:
        name, _, code = str(token).partition("@")
        if name in (WORD, MORPH, *_WORD_CLASSES):
            return f"{name}@{self._codes.get(code, code)}"
        if code or not ("_" in name or name in (ROOT, ANY_CONSTITUENT)):
            raise self.error(token, f"{token} is no constituent, word class, WORD, MORPH or ROOT")
        return name[:-1] + self._language.suffix if name.endswith("_X") else name

    def alternatives(self, *groups: tuple[Alternative, ...]) -> tuple[Alternative, ...]:
        return tuple(dict.fromkeys(each for group in groups for each in group))

    def pattern_definition(self, name: Token, alternatives: tuple[Alternative, ...]) -> None:
        self._check_count(name, len(alternatives), MOST_PARTS)
        self._patterns[str(name)], self._start = alternatives, None

    def letter_selector(self) -> bool:
        return True

    sound_selector = letter_selector

    def element(
        self,
        alternatives: tuple[Alternative, ...],
        letters: bool | None,
        sounds: bool | None,
        inside: Pattern | None,
    ) -> Element:
        return Element(alternatives, bool(letters), bool(sounds), inside)

    def pattern(self, *parts: Element | Token) -> Pattern:
        elements: list[Element] = []
        gap, place = False, None
        for part in parts:
            if isinstance(part, Element):
                elements.append(replace(part, after_gap=gap, place="before" if place else ""))
                gap, place = False, None
            elif part == "*" and not place:
                gap = True
            elif part == "_" and elements and not gap and not elements[-1].place:
                elements[-1] = replace(elements[-1], place="after")
            else:
                place = place or part
                if part == "*":
                    break
        if place:
            raise self.error(place, "_ needs a constituent of its own beside it")
        if not elements:
            assert isinstance(parts[0], Token)
            raise self.error(parts[0], "a pattern needs at least one constituent")
        pattern = Pattern(tuple(elements), open_end=gap)
        inner = (self._depths[element.inside] for element in elements if element.inside)
        self._depths[pattern] = 1 + max(inner, default=0)
        assert self._start
        self._check_count(self._start, self._depths[pattern], DEEPEST)
        return pattern

    def _whole(self, pattern: Pattern) -> tuple[Pattern, Token]:
        """A statement's pattern, which may match anywhere, and where the statement starts."""
        start, self._start = self._start, None
        assert start
        first, *others = pattern.elements
        return Pattern((replace(first, after_gap=True), *others)), start

    def _check_count(self, token: Token, count: int, most: int) -> None:
        if count > most:
            raise self.error(token, f"this has more than {most} parts")

    # Accents, phrases and syllables

    def action(self, kind: Token, value: Token) -> tuple[Token, object]:
        allowed = _ACTIONS[kind]
        assert isinstance(allowed, dict)
        if value not in allowed:
            raise self.error(value, f"'{kind}' takes one of: {', '.join(allowed)}")
        return kind, allowed[value]

    def prosodic(self, pattern: Pattern, *actions: tuple[Token, Accent | int | PhraseType]) -> None:
        pattern, _ = self._whole(pattern)
        statement = ProsodicPattern(pattern, language=self._language.code)
        for kind, value in actions:
            if isinstance(value, Accent):
                statement = statement._replace(accent=value)
                if not any(element.sounds for element in pattern.walk()):
                    raise self.error(kind, "put [] after the constituent that gets the accent")
                continue
            if not any(element.place for element in pattern.walk()):
                raise self.error(kind, "put _ in the pattern where the phrase ends")
            if isinstance(value, PhraseType):
                statement = statement._replace(type=value)
            else:
                statement = statement._replace(level=value)
        is_own = Path(self.file).is_relative_to(self._folder)
        (self._lingware.patterns if is_own else self._lingware.general_patterns).append(statement)

    def stems(self, *names: Token) -> None:
        self._lingware.stems.update(map(self._key, names))

    def onsets(self, keyword: Token, onsets: Expression) -> None:
        self.check_size(keyword, onsets)
        self._lingware.onsets = onsets

    def setting(self, keyword: Token, *_: Token) -> None:
        if keyword == "syllables":
            self._lingware.syllables_span_words = True
        else:
            self._lingware.nucleus_last = True
