"""Which words of a dictionary are loans: the evidence, under the facts of its `loans.toml`."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from polysvox.training.lexicon.frequency import frequencies
from polysvox.training.lexicon.loans import LoanFinder, Vocabulary, mixed_words
from polysvox.training.lexicon.loans_evidence import RegularSpelling
from polysvox.training.lexicon.sources import DROPPED, Loan

WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
# Borrowers replace the sounds that they lack, so near sounds count as the same.
SEQUENCES = {
    "ɑ̃": "A", "ã": "A", "ɛ̃": "E", "œ̃": "E", "ɔ̃": "O", "õ": "O", "ɐ̯": "r", "ɐ": "ər",
    "n̩": "ən", "l̩": "əl", "m̩": "ən", "ŋ̩": "ən", "ç": "x", "ɛɪ": "e", "eɪ": "e", "ɔʊ": "o",
    "oʊ": "o", "ɔʏ": "oi",
}  # fmt: skip
NEAR_SOUNDS = str.maketrans("ɪjʊwʏɛæɔɒʌɑɜœzθðɡʁʀɹχ", "iiuuyeeooaaøøsssgrrrx")
DOUBLING = re.compile("[^aeiou]*[aeiou][bdglmnpt]|.*(?:sit|nap|bug)")
Facts = Mapping[str, Any]


@dataclass
class WordList:
    """A dictionary, reduced to what the surveys compare."""

    lemmas: set[str] = field(default_factory=set)
    forms: set[str] = field(default_factory=set)  # of all words but names
    verbs: set[str] = field(default_factory=set)
    uninflected: set[str] = field(default_factory=set)
    sounds: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    def of_plain_words(self) -> "WordList":
        return replace(self, lemmas=set(filter(WORD.fullmatch, self.lemmas)))


def coarse(ipa: str) -> str:
    """One character for each phone, with A, E and O for the nasal vowels."""
    for sequence, symbol in SEQUENCES.items():
        ipa = ipa.replace(sequence, symbol)
    phones = "".join(s for s in ipa if unicodedata.category(s) in ("Ll", "Lu"))
    return re.sub(r"(.)\1", r"\1", phones.translate(NEAR_SOUNDS))


def vocabulary(code: str, dictionary: WordList, facts: Facts) -> Vocabulary:
    return Vocabulary(
        code=code,
        lemmas=dictionary.lemmas,
        sounds={word: sounds for word, sounds in dictionary.sounds.items() if sounds},
        frequencies=frequencies(code),
        spelling=RegularSpelling(facts["spelling"]),
        uninflected=dictionary.uninflected,
    )


def borrowed_words(finder: LoanFinder, code: str, facts: Facts) -> dict[str, Loan]:
    """What the evidence finds, with the corrections of the review."""
    loans = {
        word: found.loan
        for word, found in finder.candidates(code, facts["sources"]).items()
        if found.odds > facts["threshold"][found.loan.source]
        and not re.fullmatch(facts["shared"].get(found.loan.source, ""), word)
    }
    for source, words in facts["review"].items():
        for word in words.split():
            if source == "native":
                loans.pop(word, None)
            else:
                model = finder.vocabularies[source].spelled_like(word) or word
                loans[word] = Loan(source, "" if model == word else model)
    return loans


def borrowed_verbs(dictionary: WordList, facts: Facts) -> Iterator[tuple[str, Loan]]:
    """A stem loses its silent e before the ending, or may double its last consonant."""
    particles = tuple(facts.get("particles", "").split())
    for stem in facts["stems"].split():
        doubled = stem + stem[-1] + facts["ending"]
        plain = stem.removesuffix("e") + facts["ending"]
        infinitive = doubled if DOUBLING.fullmatch(stem) else plain
        separable = stem.startswith(particles) and stem not in particles
        yield infinitive, Loan(DROPPED) if separable else Loan(facts["source"], stem)
        for pattern in facts.get("participles", "").split():
            participle = pattern.replace("_", infinitive.removesuffix(facts["ending"]))
            if participle in dictionary.lemmas:
                yield participle, Loan(DROPPED)


def all_loans(finder: LoanFinder, code: str, dictionary: WordList, facts: Facts) -> dict[str, Loan]:
    loans = borrowed_words(finder, code, facts)
    if "verbs" in facts:
        loans = {word: loan for word, loan in loans.items() if word not in dictionary.verbs}
        loans = dict(borrowed_verbs(dictionary, facts["verbs"])) | loans
    if "mixing" in facts:
        prefixes, suffixes, links = (
            facts["mixing"][kind].split() for kind in ("prefixes", "suffixes", "links")
        )
        own = finder.vocabularies[code]
        mixed = set(mixed_words(own, loans.keys(), set(prefixes), set(suffixes), links))
        borrowed = tuple(word for word, _ in borrowed_verbs(dictionary, facts["verbs"]))
        mixed -= {verb for verb in dictionary.verbs if not verb.endswith(borrowed)}
        loans.update(dict.fromkeys(mixed - set(facts["review"]["native"].split()), Loan(DROPPED)))
    return loans
