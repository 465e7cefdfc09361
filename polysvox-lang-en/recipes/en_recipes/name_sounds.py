"""The British sounds of names, whose endings are weaker than their spelling or CMUdict says."""

import re
from functools import cache

from en_recipes import PACKAGE
from en_recipes.sounds import VOWELS, cmudict, misaki
from polysvox.training.lexicon.name_lists import written_names

_V = f"[ˈˌ]?[{VOWELS}]+ː?"
# The written ending, the sounds that it may have been given, and its British ones.
_ENDINGS = [
    ("..[^st]ham", f"h?{_V}m", "əm"),  # Cunningham, Saxmundham
    ("..(leigh|ley)", f"l({_V})?", "li"),
    ("..bury", f"b({_V})?ɹ{_V}", "bəɹi"),
    ("..b(orough|urgh)", f"b({_V})?ɹ?({_V})?[fɡ]?", "bəɹə"),
    ("..[^aeiou]ford", f"f{_V}d", "fəd"),
    ("..mouth", f"m{_V}[θð]", "məθ"),
    ("..[^aeiou]ton", f"t({_V})?n", "tən"),
    ("...shire", f"ʃ{_V}ɹ?", "ʃəɹ"),
    ("...land", f"l{_V}nd", "lənd"),
    ("...worth", f"w{_V}θ", "wəθ"),
    ("...combe", f"k{_V}mb?", "kəm"),
    ("..quay", f"kw?{_V}", "kiː"),
    (
        "..[^sc]s(by|bury|borough|den|don|ley|field|worth|ford)",
        "(?<=[bdɡvmnŋlə])s(?=[bdlfw][^s]*$)",
        "z",
    ),
]


@cache
def written_sounds() -> dict[str, str]:
    return {name: sounds for name, sounds, _ in written_names(PACKAGE.data) if sounds}


def with_british_ending(spelling: str, sounds: str) -> str:
    """The checked dictionary is left alone, and so is an ending with the name's only stress."""
    if spelling.title() not in misaki("gb_gold"):
        for written, said, british in _ENDINGS:
            if re.search(f"{written}$", spelling):
                mended = re.sub(said if "(?=" in said else f"{said}$", british, sounds, count=1)
                sounds = mended if "ˈ" in mended else sounds
    return sounds


def as_a_name(spelling: str, guessed: str) -> str:
    """CMUdict knows the names that the British dictionary lacks, or has only as other words."""
    checked = misaki("gb_gold").get(spelling.title(), {}).get("DEFAULT")
    return checked or with_british_ending(spelling, cmudict().get(spelling, guessed))
