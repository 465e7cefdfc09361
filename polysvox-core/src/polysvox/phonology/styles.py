"""Speaking styles, which decide on optional phones."""

from dataclasses import replace

from polysvox.errors import PolysvoxError
from polysvox.phonology.representation import Phone, Phrase, Syllable, Utterance

STYLES = ("formal", "casual")


def says_optional(style: str) -> bool:
    if style not in STYLES:
        raise PolysvoxError(f"there is no style '{style}'; choose {' or '.join(STYLES)}")
    return style == "formal"


def resolve_optional(utterance: Utterance, style: str) -> Utterance:
    """The utterance with each optional phone either said or left out."""
    keep = says_optional(style)
    phrases = [_resolve(phrase, keep) for phrase in utterance.phrases]
    said = [phrase for phrase in phrases if phrase.syllables]
    if said and not phrases[-1].syllables:
        said[-1] = replace(phrases[-1], syllables=said[-1].syllables)
    return replace(utterance, phrases=tuple(said))


def _resolve(phrase: Phrase, keep: bool) -> Phrase:
    if not any(phone.optional for syllable in phrase.syllables for phone in syllable.phones):
        return phrase
    syllables: list[Syllable] = []
    waiting: list[Phone] = []  # consonants that lost their vowel and have no syllable before them
    started = None  # the word whose first phone was left out
    for syllable in phrase.syllables:
        phones = []
        for phone in syllable.phones:
            starts_word = phone.starts_word or phone.word == started
            started = phone.word if starts_word and phone.optional and not keep else None
            if keep or not phone.optional:
                phones.append(replace(phone, optional=False, starts_word=starts_word))
        if keep or not syllable.optional:
            syllables.append(Syllable((*waiting, *phones), syllable.accent))
            waiting = []
        elif syllables:
            syllables[-1] = replace(syllables[-1], phones=(*syllables[-1].phones, *phones))
        else:
            waiting += phones
    return replace(phrase, syllables=(Syllable(tuple(waiting)),) if waiting else tuple(syllables))
