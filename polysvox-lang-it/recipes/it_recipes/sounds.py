"""Stress, vowel quality, voicing and hiatus for any Italian word.

A word is looked up in the model-written lists, then in gruut. The rest is decided by analogy:
perceptrons fitted on both, which look at the letters around each open choice.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from it_recipes.perceptron import Example, Perceptron
from it_recipes.respelling import plain, sounds, stress_of, tidy
from it_recipes.sources import list_words, listed_respellings, spelling_of
from polysvox.training.lexicon.frequency import frequency

_GRAVE = dict(zip("aeiouy", "àèìòùì", strict=True))
_ACUTE = {"è": "é", "ò": "ó"}
_MARKED = {"i": "ï", "u": "ü", "z": "ż", "g": "ĝ"}
_OPEN_CHOICE = re.compile("(?<!z)z|(?<=[^aeiouq])[iu](?=[aeiou])|g(?=li)")
# An s stays voiceless where it starts a word after one of these.
_FIRST_PART = re.compile(
    "(ri|pre|pro|sta|anti|semi|auto|contro|sotto|sopra|sovra|ultra|extra|infra|intra|micro|macro|mono|bi"
    "|tri|multi|pluri|poli|tele|radio|foto|video|euro|eco|bio|geo|neo|para|pseudo"
    "|psico|socio|vice|capo|centro|porta|lava|gira|copri|salva|termo|idro|elettro|aero|agro|cardio|neuro|ipo"
    "|etero|omo|filo|mega|mini|maxi|moto|nano|retro|stra|uni|endo|meta|cromo|dopo|fuori|oltre"
    "|mezzo|venti|trenta|quaranta|cinquanta|sessanta|settanta|ottanta|novanta|cento|mila)(?=s[aeiou])"
)
_LEAST_WORD = 4
_LEAST_FREQUENCY = 2e-7
_FUSED = 1.5e-5  # televisione is too common to be heard as two words


class Pronouncer:
    def __init__(self, known: Mapping[str, str]) -> None:
        """`known` gives the respelling of each word to learn from."""
        self.known = known
        self._endings = {plain(ending): ending for ending in list_words("endings.txt")}
        self._voiced = tuple(list_words("voiced-s.txt"))
        self._first_parts = list_words("first-parts.txt")
        stress: list[Example] = []
        quality: list[Example] = []
        marks: list[Example] = []
        for respelled in known.values():
            word, at = plain(respelled), stress_of(respelled)
            places = _stress_places(word)
            if at in places and len(places) > 1:
                stress.append(([_stress_features(word, i) for i in places], places.index(at)))
            if word[at] in "eo":
                quality.append(([(), _quality_features(word, at)], int(respelled[at] in "éó")))
            for i in _open_choices(word, at):
                marks.append(([(), _mark_features(word, i, at)], int(respelled[i] != word[i])))
        self._stress, self._quality, self._marks = map(Perceptron, (stress, quality, marks))

    def respell(self, word: str) -> str:
        """The respelling of a word in small letters."""
        return self._with_voiceless_s(self.known.get(word) or self.guess(word))

    def sounds(self, word: str) -> str:
        return self.stem_sounds(word.lower(), len(word))

    def stem_sounds(self, word: str, letters: int) -> str:
        """The phones of a word's first letters. A clear compound keeps a weaker first stress."""
        respelled = self.respell(word)
        for first in self._first_parts:
            rest = word.removeprefix(plain(first))
            is_clear = rest != word and len(rest) > _LEAST_WORD and self._is_word(rest)
            if is_clear and stress_of(respelled) >= len(first) and frequency(word, "it") < _FUSED:
                phones = sounds(first + respelled[len(first) :], letters)
                return phones.replace("ˈ", "ˌ", 1)
        return sounds(respelled, letters)

    def _is_word(self, word: str) -> bool:
        return word in self.known or frequency(word, "it") > _LEAST_FREQUENCY

    def guess(self, word: str) -> str:
        """The respelling by analogy alone."""
        letters = plain(word)
        if accent := re.search("[àèéìòóù]", word):
            at = accent.start()
            marked = self.stressed_at(letters, at)
            return marked[:at] + accent[0] + marked[at + 1 :]
        for start in range(1, len(word) - 2):
            if ending := self._endings.get(word[start:]):
                return self.stressed_at(word, start + stress_of(ending))[:start] + ending
        places = _stress_places(word)
        if not places:
            return word
        if len(places) > 2 and re.search("i[aeo]$", word):
            places.pop()  # The suffixes that stress this i are all among the endings.
        best = self._stress.choose([_stress_features(word, i) for i in places])
        return self.stressed_at(word, places[best])

    def stressed_at(self, word: str, at: int) -> str:
        """The respelling of a word whose stress is known."""
        letters = list(word)
        letters[at] = _GRAVE[word[at]]
        if word[at] in "eo" and self._quality.choose([(), _quality_features(word, at)]):
            letters[at] = _ACUTE[letters[at]]
        for i in _open_choices(word, at):
            if self._marks.choose([(), _mark_features(word, i, at)]):
                letters[i] = _MARKED[word[i]]
        return tidy("".join(letters))

    def _with_voiceless_s(self, respelled: str) -> str:
        word = plain(respelled)
        if (first := _FIRST_PART.match(word)) and not word.startswith(self._voiced):
            rest = spelling_of(respelled[first.end() :])
            if len(rest) >= _LEAST_WORD and self._is_word(rest):
                return respelled[: first.end()] + "ş" + respelled[first.end() + 1 :]
        return respelled


def _stress_places(word: str) -> list[int]:
    vowels = [match.start() for match in re.finditer("[aeioy]|(?<!q)u", word)]
    return [i for i in vowels if i < len(word) - 1][-4:] or vowels


def _open_choices(word: str, stress: int) -> Iterator[int]:
    return (match.start() for match in _OPEN_CHOICE.finditer(word) if match.start() != stress)


def _shape(letters: str) -> str:
    return re.sub("[^Viulr^$]", "C", re.sub("[aeo]", "V", letters))


def _stress_features(word: str, at: int) -> list[str]:
    left, right = "^" + word[:at], word[at:]
    open_ended = re.sub("h?[aeio]$", "*", right)
    features = [f"shape {_shape(right)}", f"shape {_shape(left[-2:])}|{_shape(right)}"]
    features += [f"after {right[1:]}", f"after {open_ended[1:]}", f"first {left[-6:]}|{right[:2]}"]
    features += [f"whole {left[max(0, len(left) - n) :]}|{right}" for n in range(5)]
    return features + [f"stem {left[max(0, len(left) - n) :]}|{open_ended}" for n in range(7)]


def _windows(word: str, at: int, lefts: range, rights: range) -> list[str]:
    left, right = "^" + word[:at], word[at:] + "$"
    windows = (f"{left[max(0, len(left) - m) :]}|{right[:n]}" for m in lefts for n in rights)
    return list(dict.fromkeys(windows))


def _quality_features(word: str, at: int) -> list[str]:
    open_ended = re.sub("h?[aeio]$", "*", word)
    features = [f"shape {word[at]}{_shape(word[at + 1 :])}", f"end {word[at:]}"]
    features += [f"end {word[max(0, at - n) : at]}|{open_ended[at:]}" for n in range(6)]
    return features + _windows(word, at, range(4), range(1, 5))


def _mark_features(word: str, at: int, stress: int) -> list[str]:
    place = f"{word[at]} {max(-2, min(2, stress - at))}"
    features = [place, f"{place} {_shape(word[max(0, at - 2) : at])}"]
    return features + _windows(word, at, range(5), range(1, 5))


def known_respellings() -> dict[str, str]:
    """gruut's words in the modern standard, and the model-written ones over them."""
    endings = {plain(ending): ending for ending in list_words("endings.txt")}
    known = {}
    for word, respelled in listed_respellings().items():
        # The Tuscan voiceless s of casa is given up, as most speakers of the standard have.
        known[word] = respelled = respelled.replace("ş", "s")
        for start in range(1, len(word) - 2):
            if ending := endings.get(word[start:]):
                if stress_of(respelled) >= start:
                    known[word] = respelled[:start] + ending
                break
    written = [form for word in list_words("words.txt") for form in word.split("/")]
    written += list_words("pronunciations.txt")
    return known | {spelling_of(word): word for word in written if stress_of(word) >= 0}


@cache
def pronouncer() -> Pronouncer:
    """The pronouncer fitted on everything that is listed."""
    return Pronouncer(known_respellings())


def pronunciations() -> dict[str, str]:
    """The phones of every listed word."""
    return {word: pronouncer().sounds(word) for word in pronouncer().known}
