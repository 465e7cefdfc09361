"""Labelled lines made from treebanks and prompts: plain ones, short ones, and mixed ones."""

import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from polysvox.authoring.evaluation import UNSCORED
from polysvox.training.lexicon.treebank import Token
from polysvox.training.mixing.material import Material, lead, share

# Before a code: the word is that language's, though it may be one of its listed loans.
OR_LOAN = "~"
# Lines of each kind, for each base language.
_PLAIN, _PROMPTS, _SHORT, _OWN_NAMES = 250, 150, 700, 550
_FOREIGN_NAMES, _WORDS, _TITLES, _CLAUSES = 200, 330, 140, 120
_AROUND, _LONGEST = 4, 14  # words
_QUOTED_HERE = 10  # a word that is this much commoner elsewhere may well be foreign
_SHARED_NAME, _DISTINCT_NAME = 1 / 4, 2.5
_CONTENT = ("NOUN", "ADJ", "VERB", "ADV")
_QUOTES = (("«", "»"), ("“", "”"), ('"', '"'))
_PER_TEXT = 3  # mixed lines in a row that draw on the same language


class Line(NamedTuple):
    base: str
    text: str
    labels: Sequence[str]  # for each character
    before: frozenset[str] = frozenset()  # the foreign languages of the lines before it
    weight: float = 1


Words = list[tuple[Token, str]]  # with their labels


class Generator:
    def __init__(
        self, code: str, materials: Mapping[str, Material], sources: Mapping[str, float]
    ) -> None:
        """`sources` says how often each language is drawn on for inclusions."""
        self._code, self._materials, self._own = code, materials, materials[code]
        self._sources = {other: weight for other, weight in sources.items() if other != code}
        self._random = random.Random(code)

    def lines(self) -> Iterator[Line]:
        pick = self._random.choice
        for sentences, count in ((self._own.sentences, _PLAIN), (self._own.prompts, _PROMPTS)):
            for _ in range(count):
                yield self._line(self._labelled(pick(sentences)[:_LONGEST], self._code))
        yield from (self._short() for _ in range(_SHORT))
        yield from (self._name(self._code) for _ in range(_OWN_NAMES))
        for word, source in self._own.verdicts.items():
            if source in self._materials and self._random.random() < 1 / 2:
                yield self._replaced(("NOUN",), [(Token(word, "", True), source)], 2)
        kinds: Mapping[Callable[[str], Line], int] = {
            self._name: _FOREIGN_NAMES,
            self._word: _WORDS,
            self._title: _TITLES,
            self._clause: _CLAUSES,
        }
        makers = [make for make, count in kinds.items() for _ in range(count)]
        self._random.shuffle(makers)
        for index, make in enumerate(makers):
            if index % _PER_TEXT == 0:
                source, before = self._source(), frozenset[str]()
            line = make(source if self._random.random() < 1 / 2 else self._source())
            yield line._replace(before=before)
            before |= {label.lstrip(OR_LOAN) for label in line.labels} - {self._code, UNSCORED}

    def _source(self) -> str:
        return self._random.choices(list(self._sources), list(self._sources.values()))[0]

    def _line(self, words: Words, base: str = "") -> Line:
        text, labels = "", list[str]()
        for token, label in words:
            written = token.text + " " * token.blank_after
            text, labels = text + written, labels + [label] * len(written)
        before = [self._source()] if self._random.random() < 1 / 3 else []
        return Line(base or self._code, text[:1].upper()[:1] + text[1:], labels, frozenset(before))

    def _labelled(self, tokens: Sequence[Token], code: str) -> Words:
        """Real text holds foreign words too, and those that may be get no label."""

        def label(token: Token) -> str:
            ahead = lead(token.text, code, self._materials)
            if token.pos == "PROPN" or (not token.pos and token.text.istitle()):
                return OR_LOAN + code if ahead > 1 else self._home(token.text)
            is_common = share(token.text, code) > 1e-5 and token.text.islower() and ahead > 0.005
            is_plain = token.pos != "X" and (is_common or ahead > 1 / _QUOTED_HERE)
            return OR_LOAN + code if is_plain else UNSCORED

        return [(token, label(token)) for token in tokens]

    def _home(self, name: str) -> str:
        """Of a name that one other language lists, and has far more often than any."""
        homes = [code for code, each in self._materials.items() if name in each.listed_names]
        is_sure = len(homes) == 1 and lead(name, homes[0], self._materials) >= _DISTINCT_NAME
        return homes[0] if is_sure else UNSCORED

    def _phrase(self, code: str, length: int, first: Sequence[str] = ()) -> list[Token]:
        """Words in a row that end in a content word, without marks or names."""
        while True:
            sentence = self._random.choice(self._materials[code].sentences)
            start = self._random.randrange(len(sentence))
            tokens = sentence[start : start + length]
            if (
                len(tokens) == length
                and all(
                    x.text.strip("'’").isalpha() and x.pos not in ("PROPN", "X") for x in tokens
                )
                and tokens[-1].pos in (_CONTENT if length > 3 or first else _CONTENT[:2])
                and (not first or tokens[0].pos in first)
                and (not start or sentence[start - 1].blank_after)
            ):
                return [*tokens[:-1], tokens[-1]._replace(blank_after=True)]

    def _short(self) -> Line:
        """A heading, or an item of a list."""
        tokens = self._phrase(self._code, self._random.choice((1, 2, 2, 3)))
        if self._random.random() < 1 / 8:
            tokens = [Token(str(self._random.randrange(2, 60)), "NUM", True), *tokens]
        elif self._random.random() < 1 / 5:
            tokens = [x._replace(text=x.text.title()) if x.pos in _CONTENT else x for x in tokens]
        return self._line(self._labelled(tokens, self._code))

    def _replaced(self, classes: Sequence[str], new: Words, around: int = _AROUND) -> Line:
        """A stretch of a sentence, with new words in place of a row of one class."""
        while True:
            sentence = self._random.choice(self._own.sentences)
            start = end = self._random.randrange(len(sentence))
            old = sentence[start]
            if old.pos in classes and not (start and sentence[start - 1].pos == old.pos):
                break
        while end < len(sentence) and sentence[end].pos == old.pos:
            end += 1
        if start and old.pos == "NOUN" and old.text.istitle():
            new = [(token._replace(text=token.text.capitalize()), label) for token, label in new]
        last = new[-1][0]._replace(blank_after=sentence[end - 1].blank_after), new[-1][1]
        left = self._labelled(sentence[max(0, start - around) : start], self._code)
        right = self._labelled(sentence[end : end + around - 1], self._code)
        while left and not left[0][0].text.isalpha():
            del left[0]
        return self._line([*left, *new[:-1], last, *right])

    def _name(self, code: str) -> Line:
        """Lists by country hold the immigrants too, so a name must also be in use there."""
        names = self._materials[code].names
        kinds = self._random.choice(
            ([names.first], [names.last], [names.places], [names.places], names[:2], names[:2])
        )
        if code != self._code and names.famous and self._random.random() < 1 / 2:
            kinds = [names.famous]
        while True:
            words = [word for kind in kinds for word in self._common(kind).split()]
            leads = [lead(word, code, self._materials) for word in words]
            if code == self._code:
                fits = min(leads) >= _SHARED_NAME or kinds[0] is names.places
            else:
                is_distinct = max(leads) >= _DISTINCT_NAME or kinds[0] is names.famous
                fits = is_distinct and (len(words) > 1 or words[0] not in self._own.listed_names)
            if fits:
                name = [(Token(word, "", True), code) for word in words]
                return self._replaced(("PROPN",), name, self._random.choice((2, _AROUND)))

    def _common(self, names: Sequence[str]) -> str:
        drawn = self._random.sample(names, 4)
        return self._random.choices(drawn, [share(name, self._code) ** 0.5 for name in drawn])[0]

    def _word(self, source: str) -> Line:
        """A noun, perhaps with an attribute, an adjective or an adverb."""
        word_class = self._random.choices(("NOUN", "ADJ", "ADV"), (8, 2, 1))[0]
        length = self._random.choice((1, 1, 2)) if word_class == "NOUN" else 1
        while True:
            tokens = self._phrase(source, length, ("ADJ", "NOUN") if length > 1 else (word_class,))
            if max(lead(token.text, source, [self._code]) for token in tokens) > 4:
                return self._replaced((word_class,), [(x, OR_LOAN + source) for x in tokens])

    def _title(self, source: str) -> Line:
        tokens = self._phrase(source, self._random.randrange(2, 5))
        capitals = len(tokens) if self._random.random() < 2 / 3 else 1
        tokens[:capitals] = [x._replace(text=x.text.capitalize()) for x in tokens[:capitals]]
        if capitals == 1 or self._random.random() < 1 / 4:
            opening, closing = self._random.choice(_QUOTES)
            tokens[-1] = tokens[-1]._replace(blank_after=False)
            tokens = [Token(opening, "", False), *tokens, Token(closing, "", True)]
        return self._replaced(("PROPN",), [(token, OR_LOAN + source) for token in tokens])

    def _clause(self, source: str) -> Line:
        """The sentence is of the language that has more of it."""
        length = self._random.randrange(3, 7)
        own = self._phrase(self._code, length + self._random.randrange(2, 5))
        parts = [
            self._labelled(own, self._code),
            self._labelled(self._phrase(source, length), source),
        ]
        self._random.shuffle(parts)
        if self._random.random() < 2 / 3:
            token, label = parts[0].pop()
            parts[0] += [(token._replace(blank_after=False), label), (Token(",", "", True), label)]
        return self._line(parts[0] + parts[1])
