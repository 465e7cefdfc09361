"""What the surveys of loans and names know of French."""

from fr_recipes import PACKAGE
from fr_recipes.names import as_a_name
from fr_recipes.sources import LEXIQUE
from fr_recipes.stems import dictionary
from polysvox.training.lexicon.borrowing import Borrowing
from polysvox.training.lexicon.loan_survey import WordList, coarse
from polysvox.training.lexicon.name_lists import NameLists, Place

LEXIQUE_SYMBOLS = str.maketrans("@51§°29EOSZRGN8", "AEEOəøøeoʃʒrŋɲy")
WITHOUT_ACCENTS = 25  # capitals drop them: Etienne, GENEVE


def word_list() -> WordList:
    found = WordList()
    for line in LEXIQUE.text("Lexique383.txt", "latin-1").splitlines()[1:]:
        word, sounds, lemma, word_class = line.split("\t")[:4]
        found.forms.add(word)
        if word_class in ("NOM", "ADJ", "ADV", "ONO") and (word == lemma or word_class == "NOM"):
            found.lemmas.add(lemma)
            found.sounds[word].append(coarse(sounds.translate(LEXIQUE_SYMBOLS)))
    return found


def in_quebec_or_romandy(place: Place) -> bool:
    """By province or canton, and by a straight line where the language border cuts through one."""
    country, region = place["countrycode"], place["admin1code"]
    north, east = place["latitude"], place["longitude"]
    if country != "CH":
        return (country, region) == ("CA", "10")
    divided: dict[str, bool] = {
        "FR": east < 7.19 and north < 46.9,
        "VS": east < 7.57,
        "BE": north > 47.15 + max(0, east - 7.25) * 0.55,
    }
    return region in ("GE", "VD", "NE", "JU") or divided.get(region, False)


NAME_LISTS = NameLists(
    people=("fr_FR", "fr_CH", "fr_BE", "fr_CA"),
    country_names="fr_FR",
    countries={"FR": 4_000, "MC": 0},
    region=in_quebec_or_romandy,
)

BORROWING = Borrowing(
    PACKAGE, word_list, NAME_LISTS, dictionary, without_accents=WITHOUT_ACCENTS, as_a_name=as_a_name
)
