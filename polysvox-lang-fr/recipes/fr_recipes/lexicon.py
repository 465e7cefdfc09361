"""Rebuild lexicon/imported-*.lex from Lexique and wordfreq."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping

from fr_recipes import PACKAGE
from fr_recipes.nominals import adjective_entries, by_gender, noun_entries
from fr_recipes.paradigms import Ending, Entry, bare_sounds, hand_written_words
from fr_recipes.shares import form_frequencies
from fr_recipes.sources import Form, forms, stressed, transcription
from fr_recipes.verbs import verb_entries
from polysvox.training.lexicon.frequency import penalty
from polysvox.training.lexicon.recipe import Corpora, Generated
from polysvox.training.lexicon.sources import Loan, quoted

HEADER = "From Lexique 3.83 (CC BY-SA 4.0), with penalties from wordfreq: see CREDITS.md."
FILES = {"NOM": "nouns", "ADJ": "adjectives", "VER": "verbs", "ADV": "adverbs", "ONO": "adverbs"}
UNINFLECTED = {"ADV": "ADV_STEM_F", "ONO": "INTJ_STEM_F"}
LIGATURE = re.compile(r"oe(?=u|il)|^oe|(?<=f)oe(?=t)")
RARE = 200  # for a lemma that no corpus holds
SHORT_AND_RARE = 150  # above it, a stem of two letters would only breed false compounds
COMMON = 170  # up to it, a stem is also listed in capitals without accents
HOMOGRAPH_ENDINGS = ("ent", "tions", "er", "is", "us", "ens")
HOMOGRAPH_GAP, OBSOLETE_GAP = 28, 95
VARIANT = 12  # for a reformed spelling


def all_entries() -> Iterator[Entry]:
    by_lemma: defaultdict[tuple[str, str], list[Form]] = defaultdict(list)
    for form in forms():
        if form.category in FILES and re.search("[aeiouyàâéèêîïôû]", form.spelling):
            by_lemma[form.lemma, form.category].append(form)
    # Lexique files prefixes, quantifiers and negations under adverbs.
    closed = hand_written_words()
    for (lemma, category), listed in sorted(by_lemma.items()):
        if category == "NOM":
            yield from noun_entries(lemma, listed)
        elif category == "ADJ":
            yield from adjective_entries(lemma, listed)
        elif category == "VER":
            yield from verb_entries(lemma, listed)
        else:
            for form in listed:
                if form.spelling not in closed:
                    name = UNINFLECTED[category]
                    yield Entry(name, (), form.spelling, form.sounds, lemma, category)


def pronunciations() -> Iterator[tuple[str, str]]:
    """Every form of every entry, but for verbs in silent -ent, which no letter model can tell."""
    for entry in all_entries():
        for spelling, ending in entry.inflected():
            if not (entry.category == "VER" and re.search("(?<!ai)ent$", ending.spelling)):
                yield spelling, stressed(bare_sounds(entry.sounds + ending.sounds))


def stem_penalty(entry: Entry, frequencies: Mapping[tuple[str, str, str], float]) -> int:
    """Such that the stem with its endings is as frequent as its forms are."""
    spellings = sorted({spelling for spelling, _ in entry.inflected()})
    seen = sum(frequencies.get((form, entry.lemma, entry.category), 0) for form in spellings)
    return min(RARE, penalty(seen / sum(ending.share for _, ending in entry.inflected())))


def spellings_of(spelling: str, cost: int) -> dict[str, int]:
    """The ways to write a stem, with their penalties: œuvre, oeuvre; coût, cout; État, Etat."""
    found = {spelling: cost, LIGATURE.sub("œ", spelling): cost}
    found.setdefault(spelling.replace("î", "i").replace("û", "u"), cost + VARIANT)
    found.setdefault(_bare_capital(spelling[0]) + spelling[1:], cost)
    if cost <= COMMON:
        found.setdefault("".join(map(_bare_capital, spelling)), cost)
    return found


def _bare_capital(letter: str) -> str:
    base = unicodedata.normalize("NFD", letter)[0]
    return letter if base == letter else base.upper()


def lines_of(entry: Entry, cost: int, loan: Loan | None) -> Iterator[str]:
    head = f"{entry.constituent} ({','.join(entry.features)})"
    word = entry.spelling if entry.category == "NOM" else entry.lemma  # héros, but héroïne
    sounds = quoted(transcription(word, entry.sounds))
    # Another language can read the stem only if it is spelled as the word that was borrowed.
    if loan and entry.spelling in (entry.lemma, entry.lemma.removesuffix("er")):
        yield f"{head} {quoted(entry.spelling)} {sounds} {cost} {loan.keyword}"
        return
    for spelling, total in spellings_of(entry.spelling, cost).items():
        yield f"{head} {quoted(spelling)} {sounds} {total}"


def rare_homographs(priced: list[tuple[Entry, int]]) -> Iterator[str]:
    """Verb forms such as "ils président", priced so that syntax can still prefer them.

    At their true penalty the parser would drop them for the noun, which sounds different.
    """
    readings: defaultdict[str, list[tuple[int, str, Entry, Ending]]] = defaultdict(list)
    for entry, cost in priced:
        for spelling, ending in entry.inflected():
            if spelling.endswith(HOMOGRAPH_ENDINGS):
                sounds = entry.sounds + ending.sounds
                readings[spelling].append((cost + ending.penalty, sounds, entry, ending))
    for spelling, found in sorted(readings.items()):
        least, commonest, rival, _ = min(found)
        for cost, sounds, entry, ending in found:
            differs = _outline(sounds) != _outline(commonest)
            is_verb = entry.category == "VER" != rival.category and ending.features.count(",") == 2
            if differs and is_verb and least + HOMOGRAPH_GAP < cost < least + OBSOLETE_GAP:
                said = quoted(transcription(entry.lemma, sounds.replace("ˈ", "")))
                head = f"VERB_F ({ending.features})"
                yield f"{head} {quoted(spelling)} {said} {least + HOMOGRAPH_GAP}"


def _outline(sounds: str) -> str:
    return re.sub("[eɛəœøoɔ](?!\u0303)", "", bare_sounds(sounds))


def lexica(corpora: Corpora) -> Iterator[Generated]:
    loans = PACKAGE.loans()
    frequencies = form_frequencies(corpora / "treebanks/UD_French-GSD", loans)
    files: defaultdict[str, dict[str, None]] = defaultdict(dict)
    priced = []
    for entry in all_entries():
        cost, loan = stem_penalty(entry, frequencies), loans.get(entry.lemma)
        shortest = 1 if entry.category == "VER" or entry.spelling != entry.lemma else 2
        too_short = len(entry.spelling) < shortest or (
            len(entry.spelling) <= 2 and cost > SHORT_AND_RARE
        )
        if not too_short and not (loan and loan.dropped):
            for variant, extra in by_gender(entry):
                lines = lines_of(variant, cost + extra, loan)
                files[FILES[entry.category]].update(dict.fromkeys(lines))
            priced.append((entry, cost))
    files["homographs"] = dict.fromkeys(rare_homographs(priced))
    for name, written in files.items():
        yield PACKAGE.imported(name, HEADER, written)
