"""A reading script for a voice's corpus: varied lines, made from plain lists of sentences."""

import random
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from xml.sax.saxutils import escape

_WORD = re.compile(r"[^\W\d_]{4,}")
_PLAIN = re.compile(r"[\w¿¡][\w ,;:'’-]{14,150}[\w ][.?!]?")
_CANDIDATES = 6  # of which the one with the rarest letter groups is taken
# One turn of the script. Plain sentences are the most, since they are what is mostly read.
_KINDS = (
    "plain", "long", "plain", "question", "mixed", "plain", "word", "long", "plain", "mixed",
    "question", "plain", "figures", "plain", "letter", "long", "mixed", "plain", "list", "word",
)  # fmt: skip


class _Lines:
    def __init__(self, code: str, sentences: Mapping[str, Sequence[str]], seed: str) -> None:
        self._random = random.Random(f"{seed} {code}")
        self._others = {other: each for other, each in sentences.items() if other != code}
        own = [_as_sentence(each) for each in sentences[code] if _PLAIN.fullmatch(each)]
        self._statements = [each for each in own if not each.endswith("?")] or own
        self._questions = [each for each in own if each.endswith("?")] or own
        self._seen: Counter[str] = Counter()

    def plain(self) -> str:
        return escape(self._novel(self._statements))

    def question(self) -> str:
        return escape(self._novel(self._questions))

    def long(self) -> str:
        first, second = self._novel(self._statements), self._novel(self._statements)
        return escape(f"{first[:-1]}, {second[0].lower()}{second[1:]}")

    def word(self) -> str:
        return self._word(self._statements).capitalize() + self._random.choice("...?")

    def letter(self) -> str:
        letters = self._random.sample(self._word(self._statements), self._random.choice((1, 1, 3)))
        return f'<say-as interpret-as="characters">{"".join(letters).upper()}</say-as>.'

    def list(self) -> str:
        return ", ".join(self._word(self._statements) for _ in range(4)).capitalize() + "."

    def figures(self) -> str:
        return ", ".join(str(self._random.randrange(top)) for top in (20, 100, 3000)) + "."

    def mixed(self) -> str:
        words = self.plain().split(" ")
        places = [number for number, word in enumerate(words) if _WORD.fullmatch(word)]
        if self._others:
            for place in self._random.sample(places, min(2, len(places))):
                code = self._random.choice(sorted(self._others))
                words[place] = f'<lang xml:lang="{code}">{self._word(self._others[code])}</lang>'
        return " ".join(words)

    def _word(self, sentences: Sequence[str]) -> str:
        drawn = " ".join(self._random.choices(sentences, k=_CANDIDATES))
        return str(self._random.choice(_WORD.findall(drawn) or drawn.split()))

    def _novel(self, sentences: Sequence[str]) -> str:
        def novelty(sentence: str) -> float:
            groups = _letter_groups(sentence)
            return sum(1 / (1 + self._seen[group]) for group in groups) / (len(groups) + 20)

        best = max(self._random.choices(sentences, k=_CANDIDATES), key=novelty)
        self._seen.update(_letter_groups(best))
        return best


def reading_script(code: str, sentences: Mapping[str, Sequence[str]], seed: str) -> Iterator[str]:
    """Endless lines of SSML in one language. The other languages lend words to the mixed ones."""
    lines = _Lines(code, sentences, seed)
    while True:
        for kind in _KINDS:
            yield f'<speak><p xml:lang="{code}">{getattr(lines, kind)()}</p></speak>'


def _as_sentence(text: str) -> str:
    return text[0].upper() + text[1:] + "." * (text[-1] not in ".?!")


def _letter_groups(text: str) -> list[str]:
    return [text[start : start + 3].lower() for start in range(len(text) - 2)]
