"""The sounds of a word from its spelling, by the same rules as `stems/` uses at run time."""

import re
from functools import cache

ACUTE = dict(zip("aeiou", "áéíóú", strict=True))
_UNACCENTED = str.maketrans("áéíóú", "aeiou")
_VOWEL = "[aeiouáéíóú]"
# At each place, the first that fits is taken.
_READINGS = (
    ("^ps|^x|ss|ç", "s"),
    ("^pt|tt", "t"),
    ("^[gm]n", "n"),
    ("(?:^|(?<=des))hi(?=[aeoáéó])", "ʝ"),
    ("t?ch|tx", "tʃ"),
    ("sh", "ʃ"),
    ("ph|ff", "f"),
    (f"ll(?={_VOWEL}|y)|y(?={_VOWEL})", "ʝ"),
    ("ll", "l"),
    ("rr|^r|(?<=[lns])r|(?<=^sub)r(?=ay|og|e|u)", "r"),
    ("r", "ɾ"),
    ("c(?=[eiéíy])|zz?", "θ"),
    ("qu(?=[eiéí])|ck|c|q", "k"),
    ("g(?=[eiéí])|j", "x"),
    ("gu(?=[eiéí])|g", "ɡ"),
    ("i(?=[aeouáéóú])|(?<=[aeoáéó])[iy]|(?<=[aeoáéó]h)i", "j"),
    ("u(?=[aeioáéíó]|y$)|ü(?=[eiéí])|(?<=[aeoáéó])u|(?<=[aeoáéó]h)u", "w"),
    ("y", "i"),
    ("ü", "u"),
    ("bb|v", "b"),
    ("dd", "d"),
    ("mm", "m"),
    ("pp", "p"),
    ("ñ", "ɲ"),
    ("x", "ks"),
    ("h", ""),
)
_CLUSTER = re.compile("|".join(f"({pattern})" for pattern, _ in _READINGS))
SPANISH_LETTERS = re.compile("[a-zñáéíóúü]+")


def unaccented(word: str) -> str:
    return word.translate(_UNACCENTED)


@cache
def sounds(text: str) -> str:
    """The phones of each word, with ˈ before its stressed vowel."""
    if " " in text:
        return " ".join(map(sounds, text.split(" ")))
    word = text.lower()
    phones = _CLUSTER.sub(lambda found: _READINGS[(found.lastindex or 0) - 1][1], word)
    vowels = [found.start() for found in re.finditer(_VOWEL, phones)]
    if not vowels:
        return phones
    written = [place for place in vowels if phones[place] in ACUTE.values()]
    soft_end = len(vowels) > 1 and re.search(f"{_VOWEL}[ns]?$", word) and phones[-1] not in "jw"
    place = written[-1] if written else vowels[-2 if soft_end else -1]
    return unaccented(f"{phones[:place]}ˈ{phones[place:]}")


def stem_sounds(stem: str, ending: str) -> str:
    """The stem's part of a form whose ending is one or more plain letters: `cambi`, `a`."""
    whole = sounds(stem + ending)
    tail = len(sounds(ending).replace("ˈ", ""))
    for _ in range(tail):
        whole = whole[:-1].removesuffix("ˈ")
    return whole
