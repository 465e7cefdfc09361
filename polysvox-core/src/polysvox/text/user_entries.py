"""Users' own words as lexicon entries."""

import itertools
import re
import warnings
from collections.abc import Mapping, Sequence

from polysvox.errors import LingwareError, Location, PolysvoxError, PolysvoxWarning
from polysvox.lingware.ipa import fit_ipa
from polysvox.lingware.language import Language
from polysvox.lingware.signature import STEM_ROLES, Signature
from polysvox.lingware.statements import Constituent, Entry
from polysvox.text.language_tags import language_code
from polysvox.text.user_lexicon import PLACEHOLDER, UserWord

_WHOLE_WORD = 30
# As a stem the word also meets chance matches inside other words, the more so the shorter it is.
_STEM, _SHORT_STEM, _SHORT = 70, 110, 4
_PATTERNS = {"n": "user_number", "w": "user_word"}
_REFERENCE = re.compile(r"\{([nw]|\d+)\}")


def user_entries(
    words: Sequence[UserWord], languages: Mapping[str, Language], signature: Signature
) -> dict[str, list[Entry]]:
    """By language. Of two lines for one word, class and base, the preferred or later one wins."""
    coded = [
        word._replace(
            language=language_code(word.language, languages),
            base=word.base and language_code(word.base, languages),
        )
        for word in sorted(words, key=lambda word: word.preferred)
    ]
    latest = {(word.spelling, word.language, word.word_class, word.base): word for word in coded}
    entries: dict[str, list[Entry]] = {}
    absent: dict[str, Location] = {}
    for word in latest.values():
        if missing := {word.language, word.base} - {"", *languages}:
            absent.setdefault(min(missing), word.where)
        else:
            own = word_entries(word, languages[word.language], signature)
            entries.setdefault(word.language, []).extend(own)
    for code, where in absent.items():
        message = f"{where}: the language '{code}' is not loaded, so its words are left out"
        warnings.warn(message, PolysvoxWarning, stacklevel=2)
    return entries


def word_entries(word: UserWord, language: Language, signature: Signature) -> list[Entry]:
    if word.word_class and f"{word.word_class}_stem" not in STEM_ROLES:
        classes = ", ".join(role.removesuffix("_stem") for role in STEM_ROLES)
        raise LingwareError(word.where, f"the class '{word.word_class}' is not one of {classes}")
    role = f"{word.word_class or 'name'}_stem"
    stems = signature.role(language.code, role) or signature.role(language.code, "unknown_stem")
    if not stems:
        raise PolysvoxError(f"{word.where}: {language.name} declares no role '{role}'")
    try:
        entries = [_as_form(each, word) for each in _readings(word, language, stems[0])]
    except ValueError as error:
        raise LingwareError(word.where, str(error)) from None
    return [
        entry._replace(constituent=stem._replace(where=word.where))
        for entry in entries
        for stem in stems
    ]


def _readings(word: UserWord, language: Language, stem: Constituent) -> list[Entry]:
    """As a whole word, before a sentence's full stop, and as a stem."""
    spelling = word.spelling.replace("’", "'")
    if len(spelling.lower()) != len(spelling) or sum(map(str.isupper, spelling)) < 2:
        spelling = spelling.lower()  # only an acronym's capitals tell it from a word
    if word.is_ipa:
        entry = Entry(stem, spelling, fit_ipa(word.reading, language))
    else:
        entry = Entry(stem, spelling, None, spoken=word.reading or word.spelling, respelt=True)
    after = r"(?<![^\W_])" if spelling[0].isalnum() else ""
    before = r"(?![^\W_])" if spelling[-1].isalnum() else ""
    if word.is_pattern:  # {n}:{n} is no part of 1:23:45
        after, before = r"(?<![^\W_])(?<!\d[.,:])", r"(?![^\W_]|[.,:]\d)"
    whole = entry._replace(penalty=_WHOLE_WORD, after=after, before=before, overrides=True)
    entries = [whole]
    if spelling[:-1] and spelling.endswith("."):
        entries.append(whole._replace(spelling=spelling[:-1], before=r"\."))
    if word.word_class:
        entries.append(entry._replace(penalty=_SHORT_STEM if len(spelling) <= _SHORT else _STEM))
    return entries


def _as_form(entry: Entry, word: UserWord) -> Entry:
    """A pattern, or a word for one base language, is a written form. Raises ValueError."""
    if not (word.base or word.is_pattern):
        return entry
    if word.is_pattern and word.is_ipa:
        raise ValueError("a pattern needs a respelling that says its {n} or {w}, and not IPA")
    written, spoken = _escaped(entry.spelling), _escaped(entry.spoken or "")
    if word.is_pattern:
        first, *rest = PLACEHOLDER.split(entry.spelling)
        kinds, texts = rest[::2], map(_escaped, rest[1::2])
        slots = (f"{{s{index}:{_PATTERNS[kind]}}}" for index, kind in enumerate(kinds))
        written = _escaped(first) + "".join(itertools.chain(*zip(slots, texts, strict=True)))
        spoken = _spoken_template(entry.spoken or "", kinds)
    said = None if entry.spoken is None else spoken
    return entry._replace(spelling="", form=written, spoken=said, base=word.base)


def _spoken_template(reading: str, kinds: Sequence[str]) -> str:
    """{2} is the second slot, and each {n} the next of its kind."""
    unsaid = dict(enumerate(kinds))
    template, *rest = _REFERENCE.split(reading)
    template = _escaped(template)
    for name, text in zip(rest[::2], rest[1::2], strict=True):
        of_kind = (index for index, kind in unsaid.items() if kind == name)
        index = int(name) - 1 if name.isdecimal() else next(of_kind, -1)
        if not 0 <= index < len(kinds):
            raise ValueError(f"the pattern has nothing for this {{{name}}}")
        unsaid.pop(index, None)
        template += f"{{s{index}}}{_escaped(text)}"
    if unsaid:
        raise ValueError(
            f"the respelling leaves out {{{min(unsaid) + 1}}}, so a value would be lost"
        )
    return template


def _escaped(text: str) -> str:
    return re.sub(r"[][{}<>\\+*]", r"\\\g<0>", text)
