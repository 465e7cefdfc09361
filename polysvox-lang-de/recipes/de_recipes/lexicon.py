"""Rebuilds lexicon/imported-*.lex."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from de_recipes import PACKAGE
from de_recipes.adjectives import adjective_stems, uninflected_words
from de_recipes.compounds import Compounds
from de_recipes.names import acronyms, all_names, name_stems
from de_recipes.nouns import adjectival_nouns, feminine_bases, noun_stems
from de_recipes.paradigms import Morpheme
from de_recipes.shares import capital_shares, estimate_frequencies
from de_recipes.sounds import glosses, plain
from de_recipes.spelling import english_source, sounds_german
from de_recipes.verbs import Verbs, verbs
from polysvox.training.lexicon.frequency import frequency, penalty
from polysvox.training.lexicon.recipe import Corpora, Generated
from polysvox.training.lexicon.sources import Loan, quoted

FILES = {
    "NS_G": "nouns",
    "NADJ_STEM_G": "adjectival-nouns",
    "MODIFIER_G": "modifiers",
    "FEMININE_BASE_G": "feminine-bases",
    "AS_G": "adjectives",
    "VS_G": "verbs",
    "PREF_G": "particles",
    "NPRS_G": "names",
    "ADV_FORM_G": "adverbs",
    "INTJ_FORM_G": "interjections",
}
HEADER = """German {}, from German Wiktionary and the German POS dictionary, with penalties
from wordfreq. CC BY-SA 4.0: see CREDITS.md."""
WHOLE_WORD = re.compile(r'^(\w+_FORM_G|NUMERAL_G) +\([^)]*\) +"([^"]+)" +"[^"]*" +(\d+)', re.M)
LONG_BEFORE_S = re.compile(r"(ː|aɪ|aʊ|ɔʏ)\.?s")
MOSTLY_NOUN = 0.3  # the share of capitals from which an infinitive is listed as a noun: Fernsehen
ENGLISH_PARTICLES = ("up", "down", "out")
CONTRACTION = re.compile(r"^\w+ es$")  # the gloss of "gehts", which the grammar takes apart
FOREIGN_HOMOGRAPH = 30
ENGLISH_TWIN = 10  # where syntax cannot tell "Bus" from "Bus", it is the German one
RAREST = 200
# Short rare stems fit into too many words. For each length, the penalty above which one is dropped.
DROP_ABOVE = {1: 0, 2: 125, 3: 180}
# A verb is likelier to have one of its own particles than the share of that particle says.
PARTICLE_DISCOUNT = 12
RAREST_PARTICLE = 85


def lexica(corpora: Corpora) -> Iterator[Generated]:
    loans, capitals = PACKAGE.loans(), capital_shares(corpora / "sentences/de.txt.gz")
    collected = _collect(capitals, loans)
    for twin in (morpheme for morpheme in collected if morpheme.loan):
        twin.penalty = min(twin.penalty + ENGLISH_TWIN, RAREST)
    _mark_loans(collected, loans)
    for morpheme in collected:
        if morpheme.spelling not in capitals and _counts_foreign_word(morpheme):
            morpheme.penalty = min(morpheme.penalty + FOREIGN_HOMOGRAPH, RAREST)
    morphemes = [morpheme for morpheme in collected if _is_wanted(morpheme)]
    compounds = Compounds(morphemes, loans)
    nouns = [morpheme for morpheme in morphemes if morpheme.category == "NS_G"]
    lines: dict[str, set[str]] = defaultdict(set)
    for morpheme in [*morphemes, *compounds.bound_modifiers(nouns), *feminine_bases(nouns)]:
        loan = morpheme.loan
        if loan and not loan.dropped:
            lines[morpheme.category].add(_entry(morpheme))
        elif not (loan or compounds.is_mixed(morpheme) or compounds.is_redundant(morpheme)):
            sounds, cost = compounds.with_seam(morpheme), compounds.penalty_as_whole(morpheme)
            lines[morpheme.category].add(_entry(replace(morpheme, sounds=sounds, penalty=cost)))
    for category, name in FILES.items():
        entries = sorted(lines[category], key=lambda line: (line.split('"')[1], line))
        yield PACKAGE.imported(name, HEADER.format(name), entries)


def _collect(capitals: Mapping[str, float], loans: Mapping[str, Loan]) -> list[Morpheme]:
    """Every morpheme of the sources, with its penalty."""
    taken = _hand_written_frequencies()
    names, conjugated = all_names(), verbs()
    verbal = conjugated.stems + [joined for joined, _, _ in conjugated.separable]
    verb_forms = {form for stem in verbal for form in stem.forms}
    adjectives = [
        stem
        for stem in adjective_stems(verb_forms)
        if stem.lemma + "em" not in taken  # determiners decline like adjectives
    ]
    explained = {*taken, *(form for stem in adjectives for form in stem.forms)}
    explained |= {
        form for form in verb_forms if form + "d" in verb_forms or form + "em" in verb_forms
    }
    explained |= {word for word in glosses() if word.casefold() in taken}
    explained |= {word for word, gloss in glosses().items() if CONTRACTION.search(gloss)}
    nouns = [
        noun
        for noun in noun_stems(names)
        if capitals.get(noun.spelling, 0.0) > MOSTLY_NOUN or not _is_infinitive(noun, verb_forms)
        # "Die" and "Man" are listed with their English sounds.
        if noun.spelling not in taken or sounds_german(noun.spelling, noun.sounds)
    ]
    others = [*nouns, *adjectival_nouns(), *name_stems(names), *acronyms()]
    others += [*adjectives, *uninflected_words(explained)]
    others, conjugated.stems = _one_spelling(others), _one_spelling(conjugated.stems)
    verbal = conjugated.stems + [joined for joined, _, _ in conjugated.separable]
    estimate_frequencies(others + verbal, taken, capitals, loans)
    _credit_particle_verbs(conjugated)
    for morpheme in others + conjugated.stems:
        morpheme.penalty = min(penalty(morpheme.frequency), RAREST)
    return [*others, *conjugated.stems, *conjugated.particles.values()]


def _is_infinitive(noun: Morpheme, verb_forms: Collection[str]) -> bool:
    """The grammar makes "das Lesen" from the verb."""
    return noun.features[1:] == ("no_pl", "n") and noun.spelling + "d" in verb_forms


def _one_spelling(morphemes: list[Morpheme]) -> list[Morpheme]:
    """Leaves Swiss ss and the old ß to the spelling rules, where the standard form is listed."""
    spellings: dict[tuple[str, str, str], set[str]] = defaultdict(set)
    for m in morphemes:
        spellings[m.category, m.spelling.casefold(), plain(m.sounds)].add(m.spelling)
    return [
        m
        for m in morphemes
        if len(spellings[m.category, m.spelling.casefold(), plain(m.sounds)]) == 1
        or ("ß" in m.spelling) == bool(LONG_BEFORE_S.search(m.sounds))
    ]


def _mark_loans(morphemes: list[Morpheme], loans: Mapping[str, Loan]) -> None:
    """The row of a verb, such as "kicken", says nothing about a noun that is spelled like it."""
    verb_stems = [morpheme for morpheme in morphemes if morpheme.category == "VS_G"]
    infinitives = {verb.lemma for verb in verb_stems}
    unlisted = {v.lemma: Loan("en", source) for v in verb_stems if (source := english_source(v))}
    for morpheme in morphemes:
        if morpheme.category == "VS_G":
            morpheme.loan = loans.get(morpheme.lemma, unlisted.get(morpheme.lemma))
        elif morpheme.category == "PREF_G" and morpheme.spelling in ENGLISH_PARTICLES:
            morpheme.loan = Loan("en")
        elif morpheme.lemma not in infinitives:
            morpheme.loan = loans.get(morpheme.lemma, morpheme.loan)


def _counts_foreign_word(noun: Morpheme) -> bool:
    """Whether a noun with no German plural owes its frequency to a foreign word: German, Boeing."""
    if noun.category != "NS_G" or noun.loan or noun.features[1] not in ("no_pl", "pl_s"):
        return False
    here = frequency(noun.spelling, "de")
    abroad = max(frequency(noun.spelling, code) for code in PACKAGE.neighbours)
    return abroad > 3 * here or (
        abroad > here > 0 and not sounds_german(noun.spelling, noun.sounds)
    )


def _hand_written_frequencies() -> dict[str, float]:
    taken: dict[str, float] = defaultdict(float)
    for path in PACKAGE.hand_written():
        for _, spelling, cost in WHOLE_WORD.findall(path.read_text(encoding="utf-8")):
            if spelling.islower():
                taken[spelling.casefold()] += math.exp(-int(cost) / 10)
    return dict(taken)


def _credit_particle_verbs(conjugated: Verbs) -> None:
    for joined, particle, stem in conjugated.separable:
        particle.frequency += joined.frequency
        stem.frequency += joined.frequency
    total = sum(stem.frequency for stem in conjugated.stems)
    for particle in conjugated.particles.values():
        cost = penalty(particle.frequency / total) - PARTICLE_DISCOUNT
        particle.penalty = min(cost, RAREST_PARTICLE)


def _is_wanted(morpheme: Morpheme) -> bool:
    if "-" in morpheme.spelling:  # the grammar joins the parts
        return morpheme.loan is not None
    if morpheme.spelling.isupper():
        return morpheme.penalty < RAREST
    if morpheme.category == "VS_G" and morpheme.loan and len(morpheme.spelling) < 3:
        return False
    limit = DROP_ABOVE.get(len(morpheme.spelling), RAREST)
    return morpheme.penalty <= limit or (morpheme.category == "VS_G" and len(morpheme.spelling) > 2)


def _entry(morpheme: Morpheme) -> str:
    features = ",".join(morpheme.features)
    fields = [morpheme.category, f"({features})", quoted(morpheme.spelling)]
    fields += [quoted(morpheme.sounds), str(morpheme.penalty)]
    if morpheme.loan and not _has_german_plural(morpheme):
        fields.append(_loan_keyword(morpheme, morpheme.loan))
    return " ".join(fields)


def _has_german_plural(stem: Morpheme) -> bool:
    """The source language cannot read "Pizzen" or "Jalousien", though it can read "Gentlemen"."""
    is_plural = stem.category == "NS_G" and stem.features[0] == "no_sg"
    return is_plural and re.search("(?<!m)en$", stem.spelling) is not None


def _loan_keyword(morpheme: Morpheme, loan: Loan) -> str:
    """The source spelling is the lemma's, and so does not fit a plural with a stem of its own."""
    fits = morpheme.spelling == morpheme.lemma or morpheme.category in ("VS_G", "AS_G")
    return (loan if fits else Loan(loan.source)).keyword
