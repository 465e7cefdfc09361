"""The lemmas of the open classes: those of the dictionaries, then those the word list implies."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from it_recipes.conjugation import verb
from it_recipes.declension import adjective, adverb, looks_foreign, name, noun, plural_of
from it_recipes.paradigms import DOUBT, ENDINGS
from it_recipes.respelling import plain
from it_recipes.sounds import pronouncer
from it_recipes.sources import LETTERS, list_lines, morph_it, spelling_of
from polysvox.training.lexicon.frequency import frequencies, frequency
from polysvox.training.lexicon.paradigms import Lemma

NEIGHBOURS = ("en", "fr", "de", "es")
_INFINITIVE = re.compile(".+(are|ere|ire|rre)")
_TELLING_FORMS = {
    "are": ("are", "ato", "ata", "ati", "ando", "ava", "avano", "ò", "arsi", "arlo", "arono"),
    "ire": ("ire", "ito", "ita", "iti", "isce", "iscono", "iva", "ì", "irsi", "irlo", "irono"),
}
_FEMININE = re.compile("(zione|sione|gione|trice|tà|tù|udine|aggine|ite|osi|esi|a)$")
_MASCULINE = re.compile("(ista|[eo]ma|gramma|iatra|cida)$")
_NOUN_ENDING = re.compile(
    "...(zione|sione|mento|ità|ismo|ista|ezza|tore|trice|tura|anza|enza|aggio|eria|logia|grafia"
    "|metria|fobia|patia|terapia|ologo|ometro|osi|aggine|tù|nomia|crazia|scopia)$"
)
_ADJECTIVE_ENDING = re.compile("...(ico|ale|bile|oso|ivo|ante|ente|evole|are|oide|forme|esco|ese)$")
_ENCLITICS = re.compile("(.{3,}?)(?:(?:[mtcvs]e|glie)(?:l[oaie]|ne)|[mtcvs]i|l[oaie]|ne|gli)")
_TELLING_CLITICS = ("mi", "lo", "gli", "si", "ci", "vi", "melo", "tene")
_HOSTS = {"VERB", "closed"}
_BUILT_BY_GRAMMAR = re.compile(
    "issim[oaie]$|.mila$|^(mille|due|tre).*cento"
    "|^(da|di|fa|sta|va)(mmi|tti|cci|ll[oaie]|nne|gli|(mme|tte|cce|glie)(l[oaie]|ne))$"
)
_UNSAYABLE = re.compile("^[^aeiouyàèéìòù]+$|^[dlmnr][^aeiouyàèéìòùrh]")  # acronyms: dvd, dna
_LEAST_NAME = 6e-8


@cache
def is_native(word: str) -> bool:
    """Spelled like Italian, and no commoner in a neighbouring language."""
    if not LETTERS.fullmatch(word) or looks_foreign(word) or re.search(r"(.)\1\1|j", word):
        return False
    return not _UNSAYABLE.search(word) and all(
        frequencies(code).get(word, 0) < frequency(word, "it") for code in NEIGHBOURS
    )


def listed_lemmas() -> Iterator[Lemma]:
    """Morph-it, and the model-written words that it lacks or has wrong."""
    written = list(written_lemmas())
    yield from written
    replaced = {(lemma.word, lemma.tag) for lemma in written}
    replaced |= _not_words()
    yield from (lemma for lemma in _morph_it_lemmas() if (lemma.word, lemma.tag) not in replaced)


@cache
def _not_words() -> set[tuple[str, str]]:
    return {(word, fields[0]) for fields in list_lines("not-words.txt") for word in fields[1:]}


def _morph_it_lemmas() -> Iterator[Lemma]:
    for word, entry in morph_it("words").items():
        gender = (entry.get("G") or "M").lower()
        plural = entry.get("P") or ""
        regular = plural_of(word, gender)
        if not LETTERS.fullmatch(plural) or frequency(regular, "it") > 3 * frequency(plural, "it"):
            plural = regular
        if len(word) > 2 and not _UNSAYABLE.search(word):
            yield noun(word, plural, _genders(word, gender))
            # Morph-it keeps one entry for piano, the instrument, and piano, the floor.
            if plural == word != regular and _is_declined(word, regular):
                yield noun(word, regular, gender)
    for word, entry in morph_it("adjectives").items():
        plural = _attested_plural(word)
        if entry.get("MP") == word and not (
            word.endswith(("o", "e")) and _is_declined(word, plural)
        ):
            plural = word
        if len(word) > 2:
            yield adjective(word, plural)
    infinitives = {re.sub("rsi$", "re", word) for word in morph_it("verbs")} - {"essere", "avere"}
    yield from (verb(word) for word in sorted(infinitives) if _INFINITIVE.fullmatch(word))


def _is_declined(word: str, plural: str) -> bool:
    return frequency(plural, "it") > frequency(word, "it") / 20 and not looks_foreign(word)


def _genders(word: str, listed: str) -> str:
    """Nouns like cantante and francese name women as well as men."""
    return "mf" if listed == "m" and re.search("..([ae]nte|ese)$", word) else listed


def _attested_plural(word: str) -> str:
    options = [plural_of(word, "m")]
    if word.endswith(("co", "go")):
        options += [word[:-1] + "i", word[:-1] + "hi"]
    return max(options, key=lambda plural: frequency(plural, "it"))


def written_lemmas() -> Iterator[Lemma]:
    for kind, *words in list_lines("words.txt"):
        for item in words:
            word, _, plural = item.partition("/")
            word, plural = spelling_of(word), plural and spelling_of(plural)
            match kind:
                case "m" | "f" | "mf":
                    yield noun(word, plural or plural_of(word, kind[0]), kind)
                case "m=" | "f=" | "mf=":
                    yield noun(word, word, kind[:-1])
                case "adjective":
                    yield adjective(word, plural or _attested_plural(word))
                case "adjective=":
                    yield adjective(word, word)
                case "verb":
                    yield verb(word)
                case _:
                    yield name(word)


class Inference:
    """Finds lemmas for the words of the frequency list and of gruut that nothing accounts for."""

    def __init__(self, lemmas: Iterable[Lemma], closed: Mapping[str, float]) -> None:
        self._tags: dict[str, set[str]] = {word: {"closed"} for word in closed}
        self._listed = pronouncer().known
        for lemma in lemmas:
            self._add(lemma)

    def lemmas(self) -> Iterator[Lemma]:
        attested = [word for word in frequencies("it") if len(word) > 3 and is_native(word)]
        listed = [word for word in self._listed if len(word) > 3 and not looks_foreign(word)]
        words = list(dict.fromkeys([*attested, *listed]))
        for infer in (self._verb, self._adverb, self._adjective, self._noun, self._leftover):
            for word in words:
                if (lemma := infer(word)) and (lemma.word, lemma.tag) not in _not_words():
                    is_listed = lemma.word in self._listed and lemma.tag != "PROPN"
                    lemma.belief = 1.0 if is_listed else DOUBT
                    self._add(lemma)
                    yield lemma

    def _add(self, lemma: Lemma) -> None:
        for stem in lemma.stems:
            for form in ENDINGS.of_stem(stem):
                self._tags.setdefault(form, set()).add(lemma.tag)

    def _is_new(self, word: str) -> bool:
        if word in self._tags or _BUILT_BY_GRAMMAR.search(word):
            return False
        accented = [word[:-1] + end for end in "àèéìòù" if plain(end) == plain(word[-1])]
        if word not in self._listed and any(form in self._tags for form in accented):
            return False
        return not self._has_clitic(word)

    def _has_clitic(self, word: str) -> bool:
        if not (match := _ENCLITICS.fullmatch(word)):
            return False
        host = match[1]
        if not any(self._tags.get(host + end, set()) & _HOSTS for end in ("", "e", "re")):
            return False
        if host.endswith(("r", "ndo", "iamo")) or len(word) - len(host) > len("gli"):
            return True
        others = sum(frequency(host + clitic, "it") > 0 for clitic in _TELLING_CLITICS)
        return others >= 2 and word not in self._listed

    def _verb(self, word: str) -> Lemma | None:
        infinitive = re.sub("(?<=[ai])(rsi|ndo|to)$", "re", word)
        root, conjugation = infinitive[:-3], infinitive[-3:]
        if conjugation not in _TELLING_FORMS or infinitive in self._tags or len(root) < 3:
            return None
        forms = [root + end for end in _TELLING_FORMS[conjugation]]
        seen = [form for form in forms if is_native(form) and form not in self._tags]
        is_listed = self._listed.get(infinitive, "").endswith(("àre", "ìre"))
        is_adjective = infinitive.endswith(("lare", "eare")) and frequency(root + "ari", "it") > 0
        if (is_listed or root + conjugation[0] + "rsi" in self._listed) and not is_adjective:
            return verb(infinitive)
        is_verbal = any(not re.search("t[oai]$", form) for form in seen)
        return verb(infinitive) if len(seen) >= 2 + is_adjective and is_verbal else None

    def _adverb(self, word: str) -> Lemma | None:
        is_new = len(word) > 8 and word not in self._tags
        return adverb(word) if is_new and re.search("[aelr]mente$", word) else None

    def _adjective(self, word: str) -> Lemma | None:
        if not word.endswith(("o", "e")) or not self._is_new(word):
            return None
        plural = _attested_plural(word)
        if word.endswith("o"):
            feminine = word[:-1] + "a"
            forms = [plural, feminine, plural_of(feminine, "f")]
            seen = [is_native(form) and form not in self._tags for form in forms]
            is_adjective = all(seen) or (any(seen) and _ADJECTIVE_ENDING.search(word))
            return adjective(word, plural) if is_adjective else None
        is_adjective = _ADJECTIVE_ENDING.search(word) and (
            is_native(plural) or word in self._listed
        )
        is_plural = frequency(word[:-1] + "a", "it") > frequency(word, "it")
        return adjective(word, plural) if is_adjective and not is_plural else None

    def _noun(self, word: str) -> Lemma | None:
        is_listed = word in self._listed
        # A dictionary lists no conjugated forms, so one that looks like it is a noun as well.
        # So is a first person that is far commoner than its infinitive: idrogeno.
        infinitive = frequency(word[:-1] + "are", "it") + frequency(word[:-1] + "ato", "it")
        stands_out = word[:-1] + "are" in self._tags and frequency(word, "it") > 12 * infinitive
        is_deverbal = (is_listed or stands_out) and self._tags.get(word) == {"VERB"}
        if not self._is_new(word) and not (is_deverbal and self._is_bare_root(word)):
            return None
        gender = "f" if _FEMININE.search(word) and not _MASCULINE.search(word) else "m"
        plural = plural_of(word, gender) if gender == "f" else _attested_plural(word)
        ratio = frequency(plural, "it") / (frequency(word, "it") or 1)
        is_pair = plural != word and 0.02 < ratio < 8 and (is_deverbal or plural not in self._tags)
        is_mass = is_deverbal and stands_out and is_native(word) and word.endswith("o")
        if _NOUN_ENDING.search(word) or is_mass or (is_pair and is_native(plural)):
            return noun(word, plural, "mf" if word.endswith("e") and not is_listed else gender)
        return None

    def _is_bare_root(self, word: str) -> bool:
        return word.endswith(("o", "a")) and not re.search("([aiu]t|nd|[aei]v)[oa]$", word)

    def _leftover(self, word: str) -> Lemma | None:
        if not self._is_new(word):
            return None
        masculine = re.sub("(?<=ic)(a|i|he)$|(?<=os|iv)[aie]$", "o", word)
        masculine = re.sub("(?<=bil)i$", "e", masculine)
        if len(word) > 7 and re.search("(ico|oso|ivo|bile)$", masculine):
            return adjective(masculine, plural_of(masculine, "m"))
        if word in self._listed and frequency(word, "it") < _LEAST_NAME and word[-1] in "oae":
            gender = "f" if _FEMININE.search(word) else "m"
            return noun(word, plural_of(word, gender), gender)
        return name(word) if word in self._listed or frequency(word, "it") >= _LEAST_NAME else None
