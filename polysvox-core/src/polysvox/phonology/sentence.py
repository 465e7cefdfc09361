"""A syntax tree, indexed for patterns, with the changing sounds of its spoken words.

Positions count the morphs that have sounds, so silent constituents have no width.
"""

from collections import defaultdict
from collections.abc import Collection, Set
from functools import cache

from polysvox.analysis.tree import Node
from polysvox.phonology.representation import Accent
from polysvox.phonology.words import Morph, WordBuilder, WordForm, width

WORD, MORPH, ROOT, ANY_CONSTITUENT, ANY_LANGUAGE = "WORD", "MORPH", "ROOT", "?", "any"
ACCENT_NAMES = {
    accent: "e" if accent is Accent.EMPHATIC else str(accent.value) for accent in Accent
}


class Constituent:
    """It dominates those within its span whose `order` lies between its own and `last`."""

    __slots__ = ("end", "last", "node", "order", "start")

    def __init__(self, node: Node, start: int, order: int) -> None:
        self.node = node
        self.start = self.end = start
        self.order = self.last = order


class SpokenWord(Constituent):
    __slots__ = (
        "accent", "closes_phrase", "index", "keys", "language", "languages", "opens_phrase",
        "phrase", "sounds", "syllables", "text",
    )  # fmt: skip

    def __init__(self, word: Constituent, index: int, start: int, form: WordForm) -> None:
        self.node, self.order, self.last = word.node, word.order + 1, word.last
        self.text, self.sounds, self.languages, self.syllables = form
        self.start, self.end = start, start + len(self.languages)
        self.index = index  # among the words of the tree
        own = frozenset(self.languages)
        self.keys = _word_keys(word.node.pos, own)
        self.language = self.languages[0] if len(own) == 1 else word.node.language
        self.accent = Accent.NONE
        self.phrase = range(0)  # the positions in its phrase
        self.opens_phrase = self.closes_phrase = False


@cache
def _word_keys(tag: str, languages: frozenset[str]) -> frozenset[str]:
    codes = (*languages, ANY_LANGUAGE)
    return frozenset(f"{name}@{code}" for name in (WORD, tag) for code in codes)


class Sentence:
    def __init__(self, root: Node, builder: WordBuilder, stems: Set[str], style: str) -> None:
        self.language, self.style = root.language, style
        self.words: list[SpokenWord] = []
        self.word_at: list[SpokenWord] = []  # by position
        self.word_count = 0
        self.barriers: set[int] = set()  # positions that part neighbours
        self._all: list[Constituent] = []
        self._silent_words: list[Constituent] = []
        self._named: defaultdict[str, list[Constituent]] = defaultdict(list)
        self._index(root, builder, stems)
        self._named[ROOT] = self._all[:1]
        self.languages = {item.node.language for item in self._all}
        # Every key of `named` that has a constituent, and the text of every word.
        self.contents = {*self._named, *map(self.text, (*self.words, *self._silent_words))}

    def _index(self, root: Node, builder: WordBuilder, stems: Set[str]) -> None:
        stack: list[Node | Constituent] = [root]
        morphs: list[Morph] | None = None
        position, order, starts_stem = 0, 0, False
        while stack:
            top = stack.pop()
            if isinstance(top, Constituent):
                top.end, top.last = position, order
                if top.node.pos is not None:
                    self._add_word(top, builder.forms(top.node.language, tuple(morphs or ())))
                    morphs = None
                continue
            item = Constituent(top, position, order)
            order += 2  # leaves room for a word's spoken words, between it and its morphs
            self._all.append(item)
            self._named[top.category].append(item)
            if top.pos is not None:
                morphs, starts_stem = [], False
            starts_stem = starts_stem or top.category in stems
            if top.terminal and morphs is not None:
                morphs.append((top.language, top.terminal.sounds, top.terminal.spoken, starts_stem))
                position += width(top.terminal.sounds)
                starts_stem = False
            stack.append(item)
            stack += top.children[::-1]

    def _add_word(self, item: Constituent, forms: Collection[WordForm]) -> None:
        for form in forms:
            word = SpokenWord(item, self.word_count, len(self.word_at), form)
            self.words.append(word)
            self.word_at += [word] * len(form.languages)
            for key in word.keys:
                self._named[key].append(word)
        if not forms:
            self._silent_words.append(item)
            for code in (item.node.language, ANY_LANGUAGE):
                self._named[f"{item.node.pos}@{code}"].append(item)
        self.word_count += 1

    def named(self, key: str) -> list[Constituent]:
        """The constituents of a category, or those that `?` or a name like `NOUN@fr` stands for."""
        if key not in self._named:
            name, _, code = key.partition("@")
            if name not in (ANY_CONSTITUENT, MORPH):
                return []
            found = [item for item in (*self._all, *self.words) if item.start < item.end]
            if name == MORPH:
                leaves = (item for item in found if item.node.terminal)
                found = [item for item in leaves if code in (item.node.language, ANY_LANGUAGE)]
            self._named[key] = found
        return self._named[key]

    def words_in(self, start: int, end: int) -> list[SpokenWord]:
        return list(dict.fromkeys(self.word_at[start:end]))

    def text(self, item: Constituent) -> str:
        """What is said for a constituent, in small letters; or the spelling of a silent one."""
        if isinstance(item, SpokenWord):
            return item.text
        words = self.words_in(item.start, item.end)
        if words and (words[0].start, words[-1].end) == (item.start, item.end):
            return " ".join(word.text for word in words)
        terminals = (leaf.terminal for leaf in item.node.leaves() if leaf.terminal)
        return (
            "".join(each.spoken if words else each.spelling for each in terminals).strip().lower()
        )

    def values(self, item: Constituent, feature: str) -> Collection[str]:
        match feature:
            case "TEXT":
                return (self.text(item),)
            case "ACCENT":
                return (ACCENT_NAMES[item.accent],) if isinstance(item, SpokenWord) else ()
            case "STYLE":
                return (self.style,)
            case "SENTENCE":
                return (self.language,)
        return item.node.features.get(feature, ())
