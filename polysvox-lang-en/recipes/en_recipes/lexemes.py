"""Which lexemes English has: every dictionary word with its classes, less what is inflected."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from en_recipes import PACKAGE
from en_recipes.classes import (
    ADJ,
    ADV,
    NAME,
    NOUN,
    SENSE_WEIGHT,
    VERB,
    guessed_class,
    inflections,
    usual_classes,
    wordnet,
)
from en_recipes.paradigms import Lexeme
from en_recipes.sounds import DEFAULT, DICTIONARIES, Readings, cmudict, misaki
from polysvox.training.lexicon.frequency import frequency

NEIGHBOURS = PACKAGE.neighbours
# What the word grammar puts before and after a stem.
AFFIXES = re.compile(
    "^(?:un|non|anti|re|pre|over|under|out|mis|sub|super|semi|inter|pseudo|quasi|hyper|counter)(.+)"
    "|(.+?)(?:ness|ly|less|like|ship|ish|able|er|ism|ist|ful)$"
)
BRITISH_SPELLINGS = [("iz(?=e|a[bt])", "is"), ("yze", "yse"), ("(?<=..)or(?=$|[aeflis])", "our")]


def read_corrections(path: Path) -> dict[str, list[Lexeme]]:
    """The hand-written lexemes by lemma. They replace all that the sources say of it."""
    lexemes: dict[str, list[Lexeme]] = defaultdict(list)
    for line in path.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            lemma, *readings = line.split("\t")
            for reading in readings:
                kinds, sounds = reading.split(" ")
                for kind in kinds.split("|"):
                    weight = wordnet().get(lemma, {}).get(kind, SENSE_WEIGHT)
                    # A class's later readings are the rarer ones.
                    rank = sum(other.kind == kind for other in lexemes[lemma])
                    lexemes[lemma].append(Lexeme(lemma, kind, sounds, weight / 10**rank))
    return dict(lexemes)


def _ordinary_words() -> dict[str, Readings]:
    words: dict[str, Readings] = {}
    usual, gold = usual_classes(), misaki("gb_gold")
    for name in DICTIONARIES:
        for word, readings in misaki(name).items():
            # The machine-made dictionary has names in lower case.
            unchecked = name == "gb_silver" and not _listed_classes(word)
            is_name = unchecked and (word.title() in gold or word in cmudict())
            is_acronym = word.upper() in gold and not _listed_classes(word)
            if word.islower() and not is_name and not is_acronym:
                words.setdefault(word, readings)
    for word, sounds in cmudict().items():
        if _listed_classes(word) or (word in usual and word.title() not in usual):
            words.setdefault(word, misaki("gb_silver").get(word, {DEFAULT: sounds}))
    # English, Victorian: adjectives and nouns with a capital
    for word, readings in gold.items():
        if word.istitle() and ADJ in wordnet().get(word.lower(), {}):
            words.setdefault(word.lower(), readings)
    for word, readings in list(words.items()):
        for american, british in BRITISH_SPELLINGS:
            variant = re.sub(american, british, word)
            if variant not in words and frequency(variant, "en") and _listed_classes(word):
                words[variant] = readings
    return words


def _listed_classes(word: str) -> dict[str, float]:
    classes = {kind: n for kind, n in wordnet().get(word, {}).items() if kind != NAME}
    for kind in (NOUN, VERB, ADJ, ADV):
        # lemminflect is a medical lexicon: it has a noun for nearly every adjective.
        if (word, kind) in inflections() and (not classes or kind == VERB):
            classes.setdefault(kind, SENSE_WEIGHT)
    return classes


def _lexemes(word: str, readings: Readings, classes: Mapping[str, float]) -> list[Lexeme]:
    classes = dict(classes)
    for kind in readings.keys() & {NOUN, VERB, ADJ}:
        classes.setdefault(kind, SENSE_WEIGHT)
    return [
        Lexeme(word, kind, readings.get(kind, readings[DEFAULT]), weight)
        for kind, weight in sorted(classes.items())
    ]


def common_lexemes(corrections: Mapping[str, list[Lexeme]]) -> list[Lexeme]:
    words, usual = _ordinary_words(), usual_classes()
    lexemes = [lexeme for group in corrections.values() for lexeme in group]
    unlisted = []
    for word, readings in words.items():
        if word in corrections or len(word) < 2:
            continue
        classes = _listed_classes(word)
        if "-" in word:  # The grammar joins the other compounds.
            classes = {NOUN: classes[NOUN]} if classes.get(NOUN, 0) > classes.get(ADJ, 0) else {}
        elif not classes:
            unlisted.append(word)
        elif usual.get(word) in (NOUN, ADJ, ADV) and not word.endswith(("s", "er", "est")):
            classes.setdefault(usual[word], SENSE_WEIGHT)
        lexemes += _lexemes(word, readings, classes) if classes else []

    built = {form.spelling for lexeme in lexemes for form in lexeme.forms}
    for word in sorted(unlisted, key=lambda word: (len(word), word)):
        if word not in built and not _is_left_to_grammar(word, words):
            found = _lexemes(word, words[word], {_unlisted_class(word, words): SENSE_WEIGHT})
            lexemes += found
            built.update(form.spelling for lexeme in found for form in lexeme.forms)
    return lexemes + list(_converted_verbs(lexemes))


def _is_left_to_grammar(word: str, words: Mapping[str, Readings]) -> bool:
    """Whether an unattested, machine-transcribed word is a known one with an affix."""
    if word in misaki("gb_gold") or frequency(word, "en"):
        return False
    if re.search("(ed|ing|ier|iest|[^su]s)$", word):
        return True
    parts = AFFIXES.match(word)
    if parts is None:
        return False
    stem = parts[1] or parts[2]
    return stem in words or re.sub("i$", "y", stem) in words


def _unlisted_class(word: str, words: Mapping[str, Readings]) -> str:
    stem = word.removesuffix("e")
    if stem + "ing" in words and stem + "ed" in words and (stem != word or word + "e" not in words):
        return VERB
    usual = usual_classes().get(word)
    inflected = word.endswith(("s", "ed", "ing"))
    return usual if usual and usual != NAME and not inflected else guessed_class(word)


def _converted_verbs(lexemes: list[Lexeme]) -> Iterator[Lexeme]:
    """Nouns that people use as verbs, as their -ed and -ing forms show: to message, to spam."""
    taken = {form.spelling for lexeme in lexemes if lexeme.kind == VERB for form in lexeme.forms}
    for lexeme in lexemes:
        lemma = lexeme.lemma
        if lexeme.kind == NOUN and len(lemma) > 3 and lemma not in taken and lexeme.weight:
            verb = Lexeme(lemma, VERB, lexeme.sounds, SENSE_WEIGHT)
            forms = [form for form in verb.forms if form.slot in ("ed", "ing")]
            if all(frequency(f.spelling, "en") and f.spelling not in taken for f in forms):
                yield verb


def belongs_to_neighbour(word: str, ratio: float) -> bool:
    """Whether German, French or Italian text has the word `ratio` times as often as English."""
    return any(frequency(word, code) > ratio * frequency(word, "en") for code in NEIGHBOURS)
