"""Finds the listed words that the grammar should build from their parts."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import islice
from typing import NamedTuple

from de_recipes.paradigms import Morpheme, splits
from de_recipes.sounds import NUCLEUS, plain, spoken_alone, stressed_syllable
from de_recipes.spelling import sounds_german
from polysvox.training.lexicon.sources import Loan

LINKS = {"s": "s", "es": "əs", "n": "n", "en": "ən", "e": "ə", "er": "ər"}
COMPOUND_PENALTY = 10
ONCE_SEEN_MODIFIER = 170
# A compound that is rarer than this loses nothing by costing the sum of its parts.
RARE = 178
# A loan is transcribed a little differently from word to word.
SIMILAR = 0.7
# The affixes that the word grammar joins to any stem, by the category that they give.
SUFFIXES = {
    "NS_G": ("in", "er", "erin", "ung", "chen", "schaft", "heit", "tum", "ler", "erei"),
    "AS_G": ("ig", "isch", "bar", "haft", "lich", "los", "mäßig", "artig"),
}
# Words of their own, but suffixes at the end of another.
SUFFIX_HOMOGRAPHS = ("isch", "ismus", "ismen")
PREFIXES = ("be", "ent", "er", "ver", "zer", "un")


class Split(NamedTuple):
    penalty: int
    modifier: Morpheme
    modifier_sounds: str
    head: Morpheme


class Compounds:
    def __init__(self, morphemes: Sequence[Morpheme], loans: Mapping[str, Loan]) -> None:
        self._loans = loans
        self._by_spelling: dict[str, list[Morpheme]] = defaultdict(list)
        for morpheme in morphemes:
            self._by_spelling[morpheme.spelling].append(morpheme)
        self._mixed: set[str] = set()
        for morpheme in sorted(morphemes, key=lambda m: len(m.spelling)):
            if morpheme.loan is None and self._holds_loan(morpheme):
                self._mixed.add(morpheme.lemma)

    def is_mixed(self, morpheme: Morpheme) -> bool:
        """Whether a part of the word is a loan, which its own language should read."""
        return morpheme.lemma in self._mixed

    def is_redundant(self, morpheme: Morpheme) -> bool:
        """Whether the word is rare, and its cheapest parts sound just like it."""
        if morpheme.penalty < RARE or morpheme.category not in SUFFIXES:
            return False
        best = min(self._splits(morpheme), key=lambda split: split.penalty, default=None)
        return (
            best is not None
            and _sounds_alike(morpheme, best)
            and best.head.features[-1:] == morpheme.features[-1:]
            and stressed_syllable(morpheme.sounds) == stressed_syllable(best.modifier.sounds)
        )

    def penalty_as_whole(self, morpheme: Morpheme) -> int:
        """A listed word must cost less than any parts that it can be cut into."""
        parts = (split.penalty + COMPOUND_PENALTY - 3 for split in self._splits(morpheme))
        return min([morpheme.penalty, *parts])

    def bound_modifiers(self, nouns: Iterable[Morpheme]) -> Iterator[Morpheme]:
        """First parts that recur but are no stem with a link: Schul-, Bundes-, Elektro-."""
        heard: dict[str, Counter[str]] = defaultdict(Counter)
        for noun in nouns:
            if noun.spelling == noun.lemma and not self._is_borrowed(noun):
                for spelling, sounds in islice(self._first_parts(noun), 1):
                    heard[spelling][sounds] += 1
        for spelling, counts in heard.items():
            sounds, count = counts.most_common(1)[0][0], counts.total()
            cost = round(ONCE_SEEN_MODIFIER - 10 * math.log(count))
            built = min((stem.penalty for stem, _ in self._modifiers(spelling)), default=999)
            recurs = count >= (2 if len(spelling) > 4 else 6)
            native = spelling not in self._loans and sounds_german(spelling, sounds)
            if recurs and native and cost < built:
                yield Morpheme("MODIFIER_G", (), spelling, sounds, spelling, penalty=cost)

    def _first_parts(self, noun: Morpheme) -> Iterator[tuple[str, str]]:
        for spelling, end in splits(noun.spelling, 3, 4):
            for head in self._by_spelling.get(end, []):
                if head.category == "NS_G" and plain(noun.sounds).endswith(plain(head.sounds)):
                    for start, rest in splits(noun.sounds, 2, 2):
                        whole_phones = start[-1] not in "ˈˌ" and rest[0] != "ː"
                        if "ˈ" in start and whole_phones and plain(rest) == plain(head.sounds):
                            yield spelling, start

    def with_seam(self, morpheme: Morpheme) -> str:
        """The sounds with `#` between the parts, so that no syllable spans them."""
        sounds = morpheme.sounds
        for split in self._splits(morpheme):
            head = split.head.spelling
            if _sounds_alike(morpheme, split) and len(head) > 3 and head not in SUFFIX_HOMOGRAPHS:
                for start, end in splits(sounds, 2, 2):
                    whole_phones = end[0] not in "ː\u032f\u0303"
                    if whole_phones and plain(start) == split.modifier_sounds:
                        if _may_be_seam(start, end, linked=split.modifier_sounds.endswith("s")):
                            return f"{start}#{end.lstrip('.')}"
                        break
        return sounds

    def _splits(self, word: Morpheme) -> Iterator[Split]:
        head_category = "NS_G" if word.category == "NPRS_G" else word.category
        for start, end in splits(word.spelling, 2, 3):
            for head in self._by_spelling.get(end, []):
                if head.category == head_category:
                    for modifier, sounds in self._modifiers(start.removesuffix("-")):
                        yield Split(modifier.penalty + head.penalty, modifier, sounds, head)

    def _modifiers(self, spelling: str) -> Iterator[tuple[Morpheme, str]]:
        for stem in self._by_spelling.get(spelling, []):
            yield stem, spoken_alone(stem.sounds)
        for link, sounds in LINKS.items():
            if spelling.endswith(link):
                for stem in self._by_spelling.get(spelling.removesuffix(link), []):
                    if stem.category == "NS_G" and (link == "s" or spelling in stem.forms):
                        start = spoken_alone(stem.sounds) if link == "s" else plain(stem.sounds)
                        yield stem, start + sounds

    def _is_borrowed(self, part: Morpheme) -> bool:
        return part.loan is not None or part.lemma in self._mixed

    def _holds_loan(self, word: Morpheme) -> bool:
        if word.category == "NPRS_G":
            return False
        sounds, options = plain(word.sounds), list(self._splits(word))
        for split in options:  # "Armband" holds the German "Band"
            borrowed = self._is_borrowed(split.modifier) or self._is_borrowed(split.head)
            if not borrowed and _sounds_alike(word, split):
                return False
        for split in options:
            start, end = split.modifier_sounds, plain(split.head.sounds)
            if self._is_borrowed(split.head) and _similar(end, sounds[-len(end) :]):
                if _similar(start, sounds[: -len(end)]) and len(split.modifier.spelling) > 2:
                    return True
            elif self._is_borrowed(split.modifier) and _similar(start, sounds[: len(start)]):
                # "Technologie" is stressed on its end, and has nothing to do with "Techno".
                in_modifier = stressed_syllable(word.sounds) < len(NUCLEUS.findall(start))
                if in_modifier and _similar(end, sounds[len(start) :]):
                    return True
        return any(self._derived_from_loan(word, sounds))

    def _derived_from_loan(self, word: Morpheme, sounds: str) -> Iterator[bool]:
        for suffix in SUFFIXES.get(word.category, ()):
            if word.spelling.endswith(suffix):
                for base in self._by_spelling.get(word.spelling.removesuffix(suffix), []):
                    same_stress = stressed_syllable(base.sounds) == stressed_syllable(word.sounds)
                    same_start = sounds.startswith(plain(base.sounds)[:-1])
                    yield self._is_borrowed(base) and same_stress and same_start
        for prefix in PREFIXES:
            if word.spelling.startswith(prefix):
                for base in self._by_spelling.get(word.spelling.removeprefix(prefix), []):
                    same_end = base.category == word.category and sounds.endswith(
                        plain(base.sounds)
                    )
                    yield self._is_borrowed(base) and same_end


def _may_be_seam(start: str, end: str, linked: bool) -> bool:
    """Whether the source's syllables allow a cut between these sounds."""
    # A syllable starts at the m of "Semester": there is no "Ester" in it.
    if not (NUCLEUS.search(start.rpartition(".")[2] or start) and NUCLEUS.search(end)):
        return False
    # A seam gives a vowel a glottal stop, which "Innovation" and "Rausch" must not get.
    return not NUCLEUS.match(end) or (linked and "ˈ" in start)


def _sounds_alike(word: Morpheme, split: Split) -> bool:
    return plain(word.sounds) == split.modifier_sounds + plain(split.head.sounds)


def _similar(one: str, other: str) -> bool:
    return one == other or SequenceMatcher(None, one, other).ratio() >= SIMILAR
