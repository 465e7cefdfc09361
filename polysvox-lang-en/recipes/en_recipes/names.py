"""Names and acronyms."""

import re
from collections.abc import Iterator, Mapping, Set

from en_recipes.classes import NAME, SENSE_WEIGHT, places, usual_classes, wordnet
from en_recipes.lexemes import NEIGHBOURS, belongs_to_neighbour
from en_recipes.name_sounds import with_british_ending, written_sounds
from en_recipes.paradigms import Lexeme
from en_recipes.sounds import DEFAULT, cmudict, listed_sounds, misaki
from polysvox.training.lexicon.frequency import frequencies, frequency

RAREST_NAME, RAREST_FOREIGN_NAME, RAREST_ACRONYM = 2.5e-8, 5e-7, 4e-7
NEIGHBOURS_SPELLING = re.compile(
    "^(sch[lmnrw]|pf|zw|kr[aeu]|gia|gio|della)|tz|aux?$|eau|oux$|ault$|ieu|ois$|cci|cch|zz|gli[aeo]"
    "|(mann|berger|burger|bach|dorf|meier|meyer|stein|heim|haus|hofer|inger|isch|feld|hardt)$"
    "|(ini|ino|etti|etto|etta|otti|elli|ello|oni|one|ucci|ano|ani|ato|ari|aro|esi|ieri)$"
)
_CLUSTERS = re.compile("([^aeiouy]*)[a-z]*?([^aeiouy]*)")


def _is_foreign(word: str, checked: bool) -> bool:
    """English has its own way to say Paris or Munich, however often their languages do."""
    if checked and word in places():
        return belongs_to_neighbour(word, 25)
    return belongs_to_neighbour(word, 1.3 if NEIGHBOURS_SPELLING.search(word) else 4)


def _foreign_name(word: str, sounds: str) -> Iterator[Lexeme]:
    """A well-known one keeps an English reading, for when its own language is not loaded."""
    if word.upper() in misaki("gb_gold"):  # NATO, but Italian "nato"
        yield Lexeme(word.upper(), NAME, sounds, SENSE_WEIGHT)
    elif (
        len(word) > 3
        and frequency(word, "en") >= RAREST_FOREIGN_NAME
        and usual_classes().get(word.title()) == NAME
    ):
        owner = max(NEIGHBOURS, key=lambda code: frequency(word, code))
        yield Lexeme(word, NAME, sounds, SENSE_WEIGHT, owner)


def name_lexemes(common: list[Lexeme]) -> Iterator[Lexeme]:
    ordinary = {form.spelling for lexeme in common for form in lexeme.forms}
    done = {lexeme.lemma for lexeme in common if lexeme.kind == NAME}
    names = {}
    for dictionary in ("us_gold", "gb_gold"):
        for word, readings in misaki(dictionary).items():
            if word[0].isupper() and word.isalpha():
                names[word.lower()] = readings[DEFAULT]
    checked = set(names)
    for word, sounds in cmudict().items():
        if frequency(word, "en") >= RAREST_NAME:
            names.setdefault(word, sounds)
    for word, sounds in names.items():
        weight = wordnet().get(word, {}).get(NAME, 0.0)
        if word in done or len(word) < 3 or word in written_sounds():
            continue
        sounds = with_british_ending(word, sounds)
        if word not in ordinary and _is_foreign(word, word in checked):
            yield from _foreign_name(word, sounds)
        elif word not in ordinary:
            yield Lexeme(word, NAME, sounds, max(weight, SENSE_WEIGHT))
        elif usual_classes().get(word.title()) == NAME and (weight or word in checked):
            own = sounds if word in checked else listed_sounds(word) or sounds
            yield Lexeme(word, NAME, own, max(weight, SENSE_WEIGHT))


def _clusters(word: str) -> tuple[str, str]:
    """The consonant letters at the start and at the end."""
    match = _CLUSTERS.fullmatch(word)
    return (match[1], match[2]) if match else ("", "")


def spelled_acronyms(known: Set[str], letters: Mapping[str, str]) -> Iterator[Lexeme]:
    """Common acronyms that no dictionary has, so that they are spelled in small letters too."""
    words = [_clusters(word) for word in misaki("gb_gold") if len(word) > 5 and word.islower()]
    starts, ends = {start for start, _ in words}, {end for _, end in words}
    for word, share in frequencies("en").items():
        if share < RAREST_ACRONYM:
            return
        if re.fullmatch("[a-z]{3,5}", word) and not re.search(r"(.)\1\1", word):
            start, end = _clusters(word)
            unsayable = len(word) == 3 or start not in starts or end not in ends
            listed = word in known or listed_sounds(word)
            if unsayable and not listed and not belongs_to_neighbour(word, 1.5):
                first = "".join(letters[letter] for letter in word[:-1]).replace("ˈ", "ˌ")
                yield Lexeme(word, NAME, first + letters[word[-1]], SENSE_WEIGHT)
