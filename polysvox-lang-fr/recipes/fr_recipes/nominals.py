"""Noun and adjective stems, with the classes that their listed forms show."""

import re
from collections.abc import Iterator

from fr_recipes.paradigms import Entry, bare_sounds, endings, without_ending
from fr_recipes.sources import Form, stressed

# Each class with the masculine spellings that it is tried on, the likeliest first.
DECLENSIONS = {
    "ale": "al", "euse": "eux", "rice": "[^n]teur", "eur_euse": "eur", "ive": "if", "enne": "en",
    "aine": "ain", "ine": "[^aeo]in", "ane": "an", "onne": "on", "ere": "er", "tte": "[eo]t",
    "ete": "et", "lle": "[eu]l|eil", "te": "t", "de": "d", "se": "s", "sse": "s", "same": "e",
    "e": "[éiulrt]",
}  # fmt: skip
LATENT = {"te": "ᵗ", "de": "ᵗ", "tte": "ᵗ", "se": "ᶻ", "sse": "ᶻ"}
# Lexique gives no gender to a spelling that has both, however rare one is. "21 pages" needs it.
MOSTLY_FEMININE = frozenset(
    """aide auto barbe basket bosse carrière cartouche chance chips claque crème crêpe enseigne
    faune fin finale foudre gauche gloire gorge greffe justice main maison manche manoeuvre mémoire
    mort mousse oeuvre ombre orange ordonnance page part pendule poche politique pratique pub radio
    remarque romance rose somme souris technique teneur trompette vague vapeur voiture""".split()  # noqa: SIM905
)
MOSTLY_MASCULINE = frozenset(
    """aigle chef couple cours enfant espace geste graphique guide gîte hymne internet litre livre
    mai malaise micro office pas plastique plat poste tour""".split()  # noqa: SIM905
)
UNUSUAL_GENDER = 20
SILENT_IN_PLURAL = ("oeuf",)
PRENOMINAL = frozenset(
    """ancien autre beau bas bon bref brave cher court dernier deuxième double dur énorme éventuel
    excellent extrême faible fameux faux fort franc futur gentil grand grave gros haut immense
    important jeune joli large léger long lourd magnifique mauvais meilleur même moindre nombreux
    nouveau parfait pauvre petit pire plein premier présent principal prochain profond propre pur
    quatrième rare récent riche sacré saint sale second seul simple superbe terrible triste
    troisième unique vaste véritable vieux vif vilain vrai célèbre dixième cinquième
    sixième septième huitième neuvième onzième douzième treizième quatorzième quinzième seizième
    vingtième centième différent divers multiple
    certain actuel précédent prétendu doux sérieux""".split()  # noqa: SIM905
)


def noun_entries(lemma: str, forms: list[Form]) -> Iterator[Entry]:
    """A feminine such as "actrice" is a stem of its own."""
    listed = {form.spelling for form in forms}
    for form in forms:
        spelling, plural = form.spelling, "plural"
        if form.number != "p":
            plural = _plural_class(spelling, listed)
        elif spelling[:-1].endswith(SILENT_IN_PLURAL):
            pass
        elif spelling[-1] in "sx" and spelling[:-1] in listed:
            continue
        elif spelling[-1] == "s" and spelling.isalpha():
            spelling, plural = (spelling, "same") if lemma == spelling else (spelling[:-1], "s")
        sounds = form.sounds + "ᶻ" * (plural == "plural")
        yield Entry("NS_F", (plural, form.gender or "m|f"), spelling, sounds, lemma, "NOM")


def by_gender(entry: Entry) -> list[tuple[Entry, int]]:
    """The entry in each gender with what that gender costs, if one of them is the usual one."""
    if entry.constituent != "NS_F" or entry.features[1] != "m|f":
        return [(entry, 0)]
    for usual, other, words in (("f", "m", MOSTLY_FEMININE), ("m", "f", MOSTLY_MASCULINE)):
        if entry.spelling in words:
            plural = entry.features[0]
            costs = {usual: 0, other: UNUSUAL_GENDER}
            return [(entry._replace(features=(plural, g)), cost) for g, cost in costs.items()]
    return [(entry, 0)]


def _plural_class(singular: str, listed: set[str]) -> str:
    if singular[-1] in "sxz":
        return "same"
    if singular + "x" in listed:
        return "x"
    if singular + "s" in listed:
        return "singular" if singular.endswith(SILENT_IN_PLURAL) else "s"
    if singular.endswith(("au", "eu")):
        return "x"
    if not singular.isalpha():
        return "singular" if len(listed) > 1 else "same"
    return "singular" if re.sub("ai?l$", "aux", singular) in listed - {singular} else "s"


def adjective_entries(lemma: str, forms: list[Form]) -> Iterator[Entry]:
    """A stem, and a full form for each listed form that the stem's class does not give."""
    place = "pre|post" if lemma in PRENOMINAL else "post"
    stems = [
        Entry("AS_F", (name, place), *stem, lemma, "ADJ")
        for name, pattern in DECLENSIONS.items()
        if re.search(f"(?:{pattern})$", lemma) and (stem := _stem(lemma, name, forms))
    ]
    stems = [stem for stem in stems if _sounds_right(stem, forms)]
    best = max(stems, key=lambda stem: len(_explained(stem, forms)), default=None)
    if best is None and (form := next((f for f in forms if f.spelling == lemma), None)):
        name = "fixed" if lemma[-1] in "sxz" or len(forms) == 1 else "same"
        if all(f.spelling.removesuffix("s") == lemma.removesuffix("s") for f in forms):
            best = Entry("AS_F", (name, place), lemma, form.sounds, lemma, "ADJ")
    if best:
        yield best
    explained = _explained(best, forms) if best else []
    for form in forms:
        if form not in explained:
            yield _full_form(form, place)


def _stem(lemma: str, name: str, forms: list[Form]) -> tuple[str, str] | None:
    """The stem under one class, from the first listed form that this class would give."""
    masculine = next(e for e in endings("AS_F", name) if e.features in ("", "sg, m"))
    stem = lemma.removesuffix(masculine.spelling)
    for ending in endings("AS_F", name):
        for form in forms:
            if form.spelling == stem + ending.spelling:
                sounds = without_ending(form.sounds, ending.sounds)
                # Where the final letter is heard (net, brut) the feminine adds no sound.
                if sounds and not (name in LATENT and sounds[-1] in "tdsz"):
                    return stem, sounds + LATENT.get(name, "")
    return None


def _sounds_right(stem: Entry, forms: list[Form]) -> bool:
    """Whether the class gives the singular forms their rhyme: not so for "exact" or "idiot"."""
    built = {spelling: stem.sounds + ending.sounds for spelling, ending in stem.inflected()}
    singulars = (form for form in forms if form.number != "p" and form.spelling in built)
    return all(_rhyme(form.sounds) == _rhyme(built[form.spelling]) for form in singulars)


def _rhyme(sounds: str) -> str:
    return stressed(bare_sounds(sounds)).rpartition("ˈ")[2].replace("ɛ", "e")


def _explained(stem: Entry, forms: list[Form]) -> list[Form]:
    spellings = {spelling for spelling, _ in stem.inflected()}
    return [form for form in forms if form.spelling in spellings]


def _full_form(form: Form, place: str) -> Entry:
    number = {"s": "sg", "p": "pl"}.get(form.number, "sg|pl")
    sounds = form.sounds + "ᶻ" * (form.spelling[-1] in "sx" and form.sounds[-1] != "s")
    if form.spelling.endswith("ein"):
        sounds += "ᴺ"
    features = (number, form.gender or "m|f", place)
    return Entry("ADJECTIVE_F", features, form.spelling, sounds, form.lemma, "ADJ")
