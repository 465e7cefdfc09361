"""Italian spelling with marks for all that it leaves open, one character for each letter.

    à è é ì ò ó ù   the stressed vowel, open (grave) or close (acute)
    ï ü             a syllable of its own before a vowel: rïàrmo, contìnüo
    ż               voiced z: żòna, mèżżo
    ş               voiceless s between vowels: antişemìta
    ĝ               g that keeps its sound before li or n: ĝlìcine

A respelled word has exactly one reading, and can be cut wherever its spelling can.
"""

import re
from collections.abc import Iterator

STRESSED = {"à": "ˈa", "è": "ˈɛ", "é": "ˈe", "ì": "ˈi", "ò": "ˈɔ", "ó": "ˈo", "ù": "ˈu"}
VOWELS = "aeiouyïü" + "".join(STRESSED)
_FRONT = "eiyïèéì"
_PLAIN = str.maketrans("àèéìòóùïüżşĝ", "aeeioouiuzsg")
_UNSTRESSED = str.maketrans("àèéìòóù", "aeeioou")
_FIXED = {"ï": "i", "ü": "u", "ş": "s", "ĝ": "ɡ", "h": "", "q": "k", "x": "ks", "j": "j", "'": ""}

# What a letter may stand for in a dictionary's transcription, and how that is marked.
_READINGS = {
    "a": {"ˈa": "à", "a": "a"},
    "e": {"ˈɛ": "è", "ˈe": "é", "e": "e", "ɛ": "e"},
    "i": {"ˈi": "ì", "i": "ï", "j": "i", "": "i"},
    "o": {"ˈɔ": "ò", "ˈo": "ó", "o": "o", "ɔ": "o"},
    "u": {"ˈu": "ù", "u": "ü", "w": "u"},
    "c": dict.fromkeys(("tʃ", "k", "t", "ʃ", ""), "c"),
    "g": {"dʒ": "g", "ɡ": "ĝ", "d": "g", "ʎ": "g", "ɲ": "g", "": "g"},
    "l": dict.fromkeys(("l", "ʎ"), "l"),
    "n": dict.fromkeys(("n", "ɲ", "m"), "n"),
    "s": {"s": "ş", "z": "s", "ʃ": "s", "": "s"},
    "z": {"tts": "z", "ts": "z", "t": "z", "ddz": "ż", "dz": "ż", "d": "ż", "": "z"},
    **{letter: {_FIXED[letter]: letter} for letter in "hqxj"},
}


def plain(respelled: str) -> str:
    """The letters without any mark or accent."""
    return respelled.translate(_PLAIN)


def unstressed(respelled: str) -> str:
    """Without the stress; a stressed i or u before a vowel stays a syllable."""
    respelled = re.sub(f"ì(?=[{VOWELS}])", "ï", re.sub(f"ù(?=[{VOWELS}])", "ü", respelled))
    return respelled.translate(_UNSTRESSED)


def stress_of(respelled: str) -> int:
    """The index of the stressed letter, or -1."""
    return max((i for i, letter in enumerate(respelled) if letter in STRESSED), default=-1)


def sounds(respelled: str, letters: int | None = None) -> str:
    """The phones of a word, or of its first `letters` letters."""
    padded = f"  {respelled}   "
    count = len(respelled) if letters is None else letters
    return "".join(_sound(padded[:i], padded[i], padded[i + 1 :]) for i in range(2, count + 2))


def _sound(before: str, letter: str, after: str) -> str:
    last, following = before[-1], after[0]
    if letter in STRESSED:
        return STRESSED[letter]
    match letter:
        case "i" if following in VOWELS:
            return "" if last in "cg" or before.endswith(("gl", "gn")) else "j"
        case "u" if following in VOWELS:
            return "w"
        case "y":
            return "j" if following in VOWELS else "i"
        case "w":
            return "w" if following in "eiyéèì " or last in VOWELS else "v"
        case "c" | "g":
            return _velar(before, letter, after)
        case "l" if last == "g" and following in "iìï":
            return "ʎ"
        case "n" if last == "g":
            return "ɲ"
        case "s" if following == "h" or (following == "c" and after[1] in _FRONT):
            return "ʃ" if last in VOWELS or following == "h" else ""
        case "s" if following in "bdgĝlmnrv" or (last in VOWELS and following in VOWELS):
            return "z"
        case "z" | "ż":
            affricate = "ts" if letter == "z" else "dz"
            if following in "zż":
                return affricate[0]
            return affricate[0] + affricate if last in VOWELS and following in VOWELS else affricate
        case "k" if last == "c":
            return ""
        case "-":
            return "#"
    return _FIXED.get(letter, letter)


def _velar(before: str, letter: str, after: str) -> str:
    hard, soft = ("k", "tʃ") if letter == "c" else ("ɡ", "dʒ")
    if after[0] in _FRONT:
        return "ʃ" if letter == "c" and before[-1] == "s" else soft
    if after[0] == letter and after[1] in _FRONT:
        return soft[0]
    if letter == "g" and (after[0] == "n" or (after[0] == "l" and after[1] in "iìï")):
        # Palatals are long after a vowel; the next letter gives the second half.
        return "" if before[-1] not in VOWELS else "ɲ" if after[0] == "n" else "ʎ"
    return hard


def tidy(respelled: str) -> str:
    """Without marks that say nothing where they stand."""
    for needless in (
        f"[ïü](?![{VOWELS}])",
        f"(?<![{VOWELS}])ş|ş(?![{VOWELS}])",
        "ĝ(?!l[iìï]|n)",
    ):
        respelled = re.sub(needless, lambda match: plain(match[0]), respelled)
    return re.sub("zż|żz", "żż", respelled)


def respell(word: str, transcription: str) -> str | None:
    """The respelling that a transcription implies; None if the word is not read as written."""
    found = next(_alignments(plain(word), transcription), None)
    return None if found is None else tidy(found)


def _alignments(letters: str, phones: str) -> Iterator[str]:
    if not letters:
        if not phones:
            yield ""
        return
    for sound, marked in _READINGS.get(letters[0], {letters[0]: letters[0]}).items():
        if phones.startswith(sound):
            for rest in _alignments(letters[1:], phones[len(sound) :]):
                yield marked + rest
