"""Sentence accents and phrases, from each language's patterns (2005, Section 3).

Patterns give each word an accent level and each gap a readiness to break. The boundaries are then
the cheapest choice among the gaps, given what overlong and stunted phrases cost.
"""

from collections.abc import Collection, Iterable, Sequence, Set
from itertools import pairwise
from typing import NamedTuple

from polysvox.phonology.patterns import Pattern, find_matches
from polysvox.phonology.representation import Accent, PhraseType
from polysvox.phonology.sentence import Sentence, SpokenWord

ALWAYS, UNMARKED, WEAKEST_BOUNDARY = 1, 5, 4
# A break pays when the syllables on its two sides, multiplied, exceed half of its cost.
BREAK_COSTS = {ALWAYS: 0, 2: 50, 3: 110, 4: 190, UNMARKED: 400, 6: 800}
LONGEST_PHRASE, SHORTEST_PHRASE = 30, 4  # in syllables
STUNTED_COST, UNACCENTED_COST = 200, 500

_LISTING = (PhraseType.LIST_INITIAL, PhraseType.LIST_MIDDLE)
_ITEMS = (*_LISTING, PhraseType.LIST_FINAL)
_CONTINUING = (PhraseType.PROGREDIENT, *_ITEMS)
_ASKING = (PhraseType.RISING_QUESTION, PhraseType.FALLING_QUESTION)


class ProsodicPattern(NamedTuple):
    pattern: Pattern
    accent: Accent | None = None
    level: int | None = None  # of a break
    type: PhraseType | None = None
    language: str = ""


class WordGroup(NamedTuple):
    """The words of a phrase."""

    words: Sequence[SpokenWord]
    type: PhraseType
    boundary: int


def make_phrases(
    sentence: Sentence,
    patterns: Iterable[ProsodicPattern],
    nucleus_last: Set[str],
    emphasised: Collection[int],
) -> list[WordGroup]:
    """Group the spoken words into phrases, and note accent and phrase in each of them."""
    levels, types = _apply_patterns(sentence, patterns)
    for word in sentence.words:
        if word.index in emphasised:
            word.accent = Accent.EMPHATIC
    listed = {position: ALWAYS for position, kind in types.items() if kind in _ITEMS}
    groups: list[WordGroup] = []
    for start, end in pairwise(_choose_breaks(sentence.words, levels | listed)):
        words = sentence.words[start:end]
        phrase = range(words[0].start, words[-1].end)
        for word in words:
            word.phrase = phrase
        words[0].opens_phrase = words[-1].closes_phrase = True
        sentence.barriers.add(phrase.stop)
        _choose_nucleus(words, nucleus_last)
        is_last = end == len(sentence.words)
        boundary = 0 if is_last else min(levels.get(phrase.stop, UNMARKED), WEAKEST_BOUNDARY)
        kind = types.get(phrase.stop, PhraseType.PROGREDIENT)
        if is_last and kind in _CONTINUING:
            kind = PhraseType.TERMINAL
        groups.append(WordGroup(words, kind, boundary))
    return _with_list_ends(groups)


def _with_list_ends(groups: list[WordGroup]) -> list[WordGroup]:
    """Name the first and the last item of each enumeration. A long item has several phrases."""
    in_list = False
    for number, group in enumerate(groups):
        if group.type in _LISTING:
            kind = PhraseType.LIST_MIDDLE if in_list else PhraseType.LIST_INITIAL
            groups[number], in_list = group._replace(type=kind), True
        elif in_list and (group.boundary <= ALWAYS or group.type is PhraseType.LIST_FINAL):
            if group.type is PhraseType.PROGREDIENT or not group.boundary:
                kind = group.type if group.type in _ASKING else PhraseType.LIST_FINAL
                groups[number] = group._replace(type=kind)
            in_list = False
        elif group.type is PhraseType.LIST_FINAL:
            groups[number] = group._replace(type=PhraseType.PROGREDIENT)
    return groups


def _apply_patterns(
    sentence: Sentence, patterns: Iterable[ProsodicPattern]
) -> tuple[dict[int, int], dict[int, PhraseType]]:
    """Later patterns override earlier ones, except that a certain break stays."""
    levels: dict[int, int] = {}
    types: dict[int, PhraseType] = {}
    for pattern, accent, level, kind, language in patterns:
        for match in find_matches(pattern, sentence):
            for element, item in match:
                if accent is not None and element.sounds:
                    for word in sentence.word_at[item.start : item.end]:
                        if not _is_mixed_by_another(word, language):
                            word.accent = accent
                if not element.place:
                    continue
                position = item.start if element.place == "before" else item.end
                if kind:
                    types[position] = kind
                if level and position not in sentence.barriers:
                    levels[position] = level
                if level == ALWAYS:
                    sentence.barriers.add(position)
    return levels, types


def _is_mixed_by_another(word: SpokenWord, language: str) -> bool:
    """A mixed word is accented as a word of the language whose grammar built it."""
    own = word.node.language
    return own != language and own in word.languages and language in word.languages


def _choose_breaks(words: Sequence[SpokenWord], levels: dict[int, int]) -> list[int]:
    """The indexes of the words that start a phrase, and the number of words."""
    gaps = [ALWAYS, *(levels.get(word.start, UNMARKED) for word in words[1:])]
    best = [(0, 0)]  # for each number of words: their cheapest cost, and their last phrase's start
    for end in range(1, len(words) + 1):
        options: list[tuple[int, int]] = []
        length, accented = 0, False
        for start in range(end - 1, max(end - LONGEST_PHRASE, 0) - 1, -1):
            length += words[start].syllables
            if length > LONGEST_PHRASE and options:
                break
            accented = accented or bool(words[start].accent)
            cost = best[start][0] + BREAK_COSTS[gaps[start]] + length * length
            cost += STUNTED_COST * (length < SHORTEST_PHRASE) + UNACCENTED_COST * (not accented)
            options.append((cost, start))
            if gaps[start] == ALWAYS:
                break
        best.append(min(options))
    breaks = [len(words)]
    while breaks[-1]:
        breaks.append(best[breaks[-1]][1])
    return breaks[::-1]


def _choose_nucleus(words: Sequence[SpokenWord], nucleus_last: Set[str]) -> None:
    """Give the phrase one main accent, unless an emphatic one takes its place."""
    voiced = [word for word in words if word.syllables]
    accented = [word for word in voiced if word.accent] or voiced[-1:]
    if not accented:
        return
    nucleus = accented[-1]
    if nucleus.language not in nucleus_last:
        nucleus = min(reversed(accented), key=lambda word: word.accent)
    emphatic = [word for word in accented if word.accent is Accent.EMPHATIC]
    for word in accented:
        if word.accent is Accent.MAIN:
            word.accent = Accent.SECOND
        if emphatic and word.start > emphatic[-1].start and word.accent is Accent.SECOND:
            word.accent = Accent.THIRD
    if not emphatic:
        nucleus.accent = Accent.MAIN
