"""Users' IPA in the phone set of a language: what the set lacks becomes its nearest phone."""

import re
import unicodedata
from collections.abc import Mapping

from polysvox.lingware.language import Language
from polysvox.lingware.phones import PROSODIC_MARKS, PhoneSet
from polysvox.lingware.phonetics import distance

_VOWELS = {
    "close": "iyɨʉɯu", "near-close": "ɪʏᵻ--ʊ", "close-mid": "eøɘɵɤo", "mid": "--ə---",
    "open-mid": "ɛœɜɞʌɔ", "near-open": "æ-ɐ---", "open": "-ɶa-ɑɒ",
}  # fmt: skip
_VOWEL_COLUMNS = [
    f"{place} {lips}" for place in ("front", "central", "back") for lips in ("", "rounded")
]
# Rows of the IPA chart: for each place, the voiceless and the voiced symbol.
_CONSONANTS = {
    "plosive": "pb----td--ʈɖcɟkɡqɢʔ-",
    "fricative": "ɸβfvθðszʃʒʂʐçʝxɣχʁhɦ",
    "nasal": "-m-ɱ---n---ɳ-ɲ-ŋ-ɴ--",
    "lateral": "------ɬl---ɭ-ʎ-ɫ----",
    "trill rhotic": "-----ɾ-r---ɽ-----ʀ--",
    "approximant": "---ʋ-----ɹ-ɻɥjʍw----",
}
_PLACES = (
    "bilabial", "labiodental", "dental", "alveolar", "postalveolar", "retroflex", "palatal",
    "velar", "uvular", "glottal",
)  # fmt: skip
_CHART = {
    symbol: {"vowel", height, *column.split()}
    for height, row in _VOWELS.items()
    for symbol, column in zip(row, _VOWEL_COLUMNS, strict=True)
} | {
    symbol: {*manner.split(), _PLACES[index // 2], *(["voiced"] * (index % 2))}
    for manner, row in _CONSONANTS.items()
    for index, symbol in enumerate(row)
}
del _CHART["-"]
for _rhotic in "ʁɹɻ":
    _CHART[_rhotic].add("rhotic")
_PLAIN = str.maketrans(
    {"g": "ɡ", "'": "ˈ", ":": "ː", ",": "ˌ", "-": ".", "ʧ": "tʃ", "ʤ": "dʒ", "ʦ": "ts", "ʣ": "dz"}
    | {"ɚ": "əɹ", "ɝ": "ɜːɹ", "ɕ": "ʃ", "ʑ": "ʒ", "\u0361": "", "\u035c": "", "‿": "", "ˑ": ""}
    | {"·": ".", "’": "ˈ", "ᵊ": "ə", "|": ""}
)
_DIACRITICS = {"ː": "long", "\u0303": "nasalised"}
_SOUND = re.compile(r"(.)([\u0300-\u036fːʰʲʷ]*)", re.DOTALL)


def looks_like_ipa(text: str) -> bool:
    enclosed = len(text) > 2 and text[0] + text[-1] in ("//", "[]")
    return enclosed or any("\u0250" <= character <= "\u02ff" for character in text)


def fit_ipa(ipa: str, language: Language) -> str:
    """Raises ValueError for a symbol that is not IPA."""
    phones, forms = language.phones, language.forms
    text = re.sub("(.)[\u0329\u030d]", r"ə\1", unicodedata.normalize("NFC", ipa.strip("/[] ")))
    printed = forms.lists["dictionary_ipa"]
    habits = {each: printed.said(each, {}) or "" for each in printed.words}
    sounds = _fit(" ".join(text.translate(_PLAIN).split()), phones, habits)
    if not any(symbol in phones.features for symbol in phones.split(sounds)):
        raise ValueError("the IPA holds no sound")
    if "ˈ" in sounds:
        return sounds
    unmarked = re.search(forms.patterns["unmarked_stress"], sounds)
    place = unmarked.start() if unmarked else 0
    return f"{sounds[:place]}ˈ{sounds[place:]}"


def _fit(rest: str, phones: PhoneSet, habits: Mapping[str, str]) -> str:
    own = [*phones.features, *PROSODIC_MARKS]
    known, symbols = sorted([*own, *habits], key=len, reverse=True), []
    while sound := _SOUND.match(rest):
        symbol = next((each for each in known if rest.startswith(each)), "")
        if len(symbol) < sound.end():
            symbols.append(_nearest(sound[0], phones))
            rest = rest[sound.end() :]
            continue
        symbols.append(symbol if symbol in own else _fit(habits[symbol], phones, {}))
        rest = re.sub(r"^[\u0300-\u036fː]+", "", rest[len(symbol) :])
    return "".join(symbols)


def _nearest(sound: str, phones: PhoneSet) -> str:
    letter = sound[0] if sound[0] in _CHART else unicodedata.normalize("NFD", sound)[0]
    if letter in "()":
        return ""
    if letter not in _CHART:
        raise ValueError(f"'{sound}' is not an IPA symbol")
    features = set(_CHART[letter])
    marks = unicodedata.normalize("NFD", sound)
    doubled = "ː" in marks and "vowel" not in features
    features.update(name for mark, name in _DIACRITICS.items() if mark in marks and not doubled)
    wanted = frozenset(features)
    # However it is made, one language's r stands for another's.
    rhotics = [phone for phone, own in phones.features.items() if "rhotic" in own & wanted]
    nearest = min(
        rhotics or phones.features, key=lambda phone: distance(wanted, phones.features[phone])
    )
    return nearest * (2 if doubled else 1)
