"""Rebuilds lexicon/imported-*.lex. A treebank shares a form's frequency among word classes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from es_recipes import PACKAGE
from es_recipes.conjugation import verbs
from es_recipes.declension import FOREIGN, has_clitics, nominals
from es_recipes.paradigms import ENDINGS
from es_recipes.sounds import SPANISH_LETTERS, sounds, unaccented
from es_recipes.sources import is_at_home, is_native, listed, people_and_places
from polysvox.training.lexicon.frequency import frequencies, frequency, native_frequency, penalty
from polysvox.training.lexicon.paradigms import Lemma, entries, probability
from polysvox.training.lexicon.recipe import Corpora, Generated
from polysvox.training.lexicon.shares import lemma_frequencies
from polysvox.training.lexicon.sources import quoted
from polysvox.training.lexicon.treebank import TagCounts, read_treebanks, treebank_files

CREDIT = "From gruut-lang-es, spacy-lookups-data, Faker and wordfreq: see CREDITS.md."
FILES = {"NOUN": "nouns", "ADJ": "adjectives", "VERB": "verbs", "ADV": "adverbs"}
TITLES = {"slips": "words as they are typed without their accent"}
WHOLE = {"NOUN": "NOUN_X (?,?)", "ADJ": "ADJECTIVE_X (?,?)", "VERB": "VERB_X (fin,?,?)"}
HOST, CLITICS = ("host",), ("me", "te", "le", "lo", "la", "nos", "les", "los", "las")
RAREST = 1e-8
RAREST_SHORT = 3e-7  # short rare words are mostly other languages' common ones
LEAST_SHARE = 0.03  # of its own form, for a lemma whose class is sure
MOSTLY_ABROAD = 20  # times as frequent: what is seen here is then quoted text
RAREST_NAME, RAREST_SLIP = 1e-7, 2e-7
RAREST_PERSON = 3e-8
SHARED_PART = 0.3  # of its top frequency: a name that has less is left to the other language
SHARED_NAME = 1e-6  # the least frequency of a listed name


def _line(category: str, features: Iterable[str], spelling: str, said: str, share: float) -> str:
    return f"{category} ({','.join(features)}) {quoted(spelling)} {quoted(said)} {penalty(share)}"


def _loans() -> Iterator[tuple[str, str, str, str]]:
    for heading, items in listed("loans").items():
        source, gender = heading.split()
        for item in items:
            word, _, respelling = item.partition("=")
            yield word, sounds(respelling or word), source, gender


def loan_words() -> set[str]:
    return {word for word, _, source, _ in _loans() if source != "es"}


def _loan_lines() -> Iterator[str]:
    for word, said, source, gender in _loans():
        share = max(frequency(word, "es") + frequency(word + "s", "es"), 10 * RAREST)
        line = _line("NS_X", ("s|es", gender), word, said, share)
        yield line if source == "es" else f"{line} :LOAN {source}"


@cache
def _closed() -> dict[str, float]:
    """The frequency that the hand-written lexica claim."""
    claimed: dict[str, float] = defaultdict(float)
    for entry in (*entries(PACKAGE, "function-words"), *entries(PACKAGE, "irregular")):
        if all(term.values != HOST for term in entry.constituent.terms):
            claimed[entry.spelling] += probability(entry)
    return claimed


@cache
def _open_frequency(form: str) -> float:
    native = native_frequency(form, "es", PACKAGE.neighbours)
    left = native - _closed().get(form, 0)
    # What is left of a function word may be only the rounding of its penalty.
    return left if left > 0.1 * native else 0.002 * native


def _lemmas() -> tuple[list[Lemma], set[str]]:
    """The lemmas that are not loans, and all verb forms."""
    found = list(verbs())
    verb_forms = {form for lemma in found for form in ENDINGS.of_lemma(lemma)}
    verb_forms |= {entry.spelling for entry in entries(PACKAGE, "irregular")}
    adopted = {word for word, *_ in _loans()}
    for lemma in nominals(verb_forms):
        is_closed = lemma.belief < 1 and lemma.word in _closed()
        is_foreign = FOREIGN.search(lemma.word) and lemma.word == unaccented(lemma.word)
        if not (is_closed or is_foreign or lemma.word in adopted):
            found.append(lemma)
    return [lemma for lemma in found if SPANISH_LETTERS.fullmatch(lemma.word)], verb_forms


def _priced(lemmas: list[Lemma], tags: TagCounts) -> Iterator[tuple[Lemma, float]]:
    attested = frequencies("es")

    def evidence(lemma: Lemma, form: str) -> float:
        seen = tags.get(form)
        if not seen:
            return lemma.belief
        return (seen[lemma.tag] + lemma.belief) / (1 + seen.total() / 2)

    paradigms = [
        {
            form: share * evidence(lemma, form)
            for form, share in ENDINGS.of_lemma(lemma).items()
            if form in attested
        }
        for lemma in lemmas
    ]
    for lemma, share in zip(lemmas, lemma_frequencies(paradigms, _open_frequency), strict=True):
        own = _open_frequency(lemma.word)
        if lemma.belief == 1:
            share = max(share, LEAST_SHARE * own)
        elif share < (0.5 if lemma.belief < 0.1 else 0.05) * own:
            continue
        abroad = max(frequency(lemma.word, code) for code in PACKAGE.neighbours)
        if lemma.belief < 1 and abroad > MOSTLY_ABROAD * frequency(lemma.word, "es"):
            continue
        if share >= (RAREST_SHORT if len(lemma.word) < 5 else RAREST):
            yield lemma, share


def _stem_lines(lemma: Lemma, share: float) -> Iterator[str]:
    for category, features, spelling, said in lemma.stems:
        if lemma.word in listed("names")["old x"]:
            said = said.replace("ks", "x")
        yield _line(category, features, spelling, said, share)


def _name_lines(ordinary: set[str]) -> Iterator[str]:
    """Listed names, and the words far commoner in Spanish than elsewhere that are nothing else."""
    names = {}
    for item in (*listed("names")["shared"], *listed("names")["respelled"]):
        name, _, respelling = item.lower().partition("=")
        seen = frequency(name, "es") / (4 if name in ordinary else 1)
        names[name] = sounds(respelling or name), max(seen, SHARED_NAME)
    known = {name for name in people_and_places() if name not in ordinary and _belongs_here(name)}
    for name in known - set(map(unaccented, filter(_has_accent, (*ordinary, *names, *known)))):
        names.setdefault(name, (sounds(name), max(frequency(name, "es"), RAREST_PERSON)))
    # Without their accents, or with clitics, words would pass for names.
    words = {*ordinary, *(unaccented(word) for word in (*ordinary, *names) if not word.isascii())}
    for word, share in frequencies("es").items():
        if share < RAREST_NAME:
            break
        is_word = word in words or unaccented(word) in ordinary or has_clitics(word, ordinary)
        if not is_word and _may_be_name(word) and is_native(word):
            names.setdefault(word, (sounds(word), share))
    # Lopez and Cordoba keep the stress of López and Córdoba.
    plain_words = set(map(unaccented, ordinary))
    for name, (said, _) in sorted(names.items()):
        plain, share = unaccented(name), frequency(unaccented(name), "es")
        if plain not in plain_words and share >= RAREST_SLIP and _belongs_here(plain):
            names.setdefault(plain, (said, share))
    for name, (said, share) in sorted(names.items()):
        yield _line("NPRS_X", (), name, said, share)


def _has_accent(word: str) -> bool:
    return word != unaccented(word)


def _belongs_here(name: str) -> bool:
    """Spanish shares Cecilia with Italian, but leaves Jennifer and Oliver to English."""
    seen, abroad = frequency(name, "es"), max(frequency(name, code) for code in PACKAGE.neighbours)
    is_english = frequency(name, "en") > seen and not name.endswith(("a", "o"))
    return _is_spelt_natively(name) and seen >= SHARED_PART * abroad and not is_english


def _slip_lines(readings: Mapping[str, str], ordinary: set[str]) -> Iterator[str]:
    """Words that are often typed without their accent, where that makes no other word."""
    for word, constituent in sorted(readings.items()):
        plain = unaccented(word)
        share = frequency(plain, "es")
        is_other = plain in ordinary or has_clitics(plain, ordinary) or len(plain) < 3
        if not is_other and RAREST_SLIP <= share < 3 * frequency(word, "es") and is_at_home(plain):
            yield f"{constituent} {quoted(plain)} {quoted(sounds(word))} {penalty(share)}"


def _hand_written_readings() -> Iterator[tuple[str, str]]:
    for entry in (*entries(PACKAGE, "function-words"), *entries(PACKAGE, "irregular")):
        category, terms, _ = entry.constituent
        features = ",".join("|".join(term.values) or "?" for term in terms)
        yield entry.spelling, f"{category.removesuffix('_S')}_X ({features})"


def _may_be_name(word: str) -> bool:
    inflected = "(?:mente|ción|ciones|ismo|[^n]it[ao]s|ic[ao]s|ales)$|ísim|(.)\\1\\1|j.j.j"
    return _is_spelt_natively(word) and not re.search(inflected, word)


def _is_spelt_natively(word: str) -> bool:
    return bool(len(word) > 3 and SPANISH_LETTERS.fullmatch(word) and not FOREIGN.search(word))


def lexica(corpora: Corpora) -> Iterator[Generated]:
    tags: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence in read_treebanks(treebank_files(corpora / "treebanks/UD_Spanish-GSD")):
        for token in sentence:
            tags[token.text.lower()]["VERB" if token.pos == "AUX" else token.pos] += 1

    lemmas, ordinary = _lemmas()
    lines: dict[str, list[str]] = {name: [] for name in FILES.values()}
    readings: dict[str, str] = {}
    for lemma, share in _priced(lemmas, tags):
        lines[FILES[lemma.tag]] += _stem_lines(lemma, share)
        forms = ENDINGS.of_lemma(lemma)
        ordinary.update(forms)
        if lemma.tag != "ADV":
            readings |= {form: WHOLE[lemma.tag] for form in forms if _has_accent(form)}
    readings |= {word: kind for word, kind in _hand_written_readings() if _has_accent(word)}
    ordinary |= {*_closed(), *(word + end for word, *_ in _loans() for end in ("", "s", "es"))}
    lines["slips"] = list(_slip_lines(readings, ordinary))
    hosts = [
        e.spelling for e in entries(PACKAGE, "irregular") if e.constituent.terms[0].values == HOST
    ]
    ordinary |= {host + clitic for host in hosts for clitic in CLITICS}
    lines["loans"] = list(_loan_lines())
    lines["names"] = list(_name_lines(ordinary))
    for name, found in lines.items():
        yield PACKAGE.imported(name, f"Spanish {TITLES.get(name, name)}.\n{CREDIT}", found)
