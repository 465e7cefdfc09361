"""Prosody by rule. Takes a phonological representation, gives timed phones and a melody."""

from collections.abc import Mapping

from polysvox.lingware.language import Language
from polysvox.phonology.representation import Accent, Phone, Phrase, PhraseType, Utterance
from polysvox.prosody.timing import PAUSE, PitchPoint, TimedPhone, TimedUtterance

# Seconds, by the first of these features that a phone has.
_SECONDS = {
    "glottal": 0.055, "reduced": 0.06, "long": 0.115, "nasalised": 0.105, "vowel": 0.078,
    "aspirated": 0.11, "affricate": 0.125, "rhotic": 0.06, "plosive": 0.09, "fricative": 0.105,
    "nasal": 0.07, "lateral": 0.062, "trill": 0.06, "approximant": 0.06,
}  # fmt: skip
_VOICED_OBSTRUENT, _CLUSTER, _PHRASE_FINAL = 0.78, 0.88, 1.35
_STRETCH = {Accent.NONE: 1.0, Accent.FOURTH: 1.12, Accent.THIRD: 1.2, Accent.EMPHATIC: 1.5}
_ACCENTED_STRETCH = 1.3
_PEAKS = {
    Accent.NONE: 0.0, Accent.FOURTH: 0.7, Accent.THIRD: 1.5, Accent.SECOND: 2.5, Accent.MAIN: 3.0,
    Accent.EMPHATIC: 5.5,
}  # fmt: skip
_END_TONES = {
    PhraseType.TERMINAL: -4.0, PhraseType.FALLING_QUESTION: -3.5, PhraseType.LIST_FINAL: -3.5,
    PhraseType.SEMI_TERMINAL: -2.5, PhraseType.RISING_QUESTION: 7.0,
}  # fmt: skip
_CONTINUATION_TONE, _TOP_LINE, _BASE_LINE = 2.0, 0.5, -2.0
_LEADING_PAUSE = 0.05
_PAUSES = {0: 0.4, 1: 0.22, 2: 0.08}


class Prosody:
    def __init__(self, languages: Mapping[str, Language]) -> None:
        self._languages = languages

    def time(self, utterance: Utterance) -> TimedUtterance:
        phones = [TimedPhone(PAUSE, utterance.language, _LEADING_PAUSE)]
        pitch: list[PitchPoint] = []
        for phrase in utterance.phrases:
            timed = self._time_phrase(phrase)
            pitch += self._melody(phrase.type, timed, sum(phone.duration for phone in phones))
            phones += timed
            if phrase.boundary in _PAUSES:
                phones.append(TimedPhone(PAUSE, utterance.language, _PAUSES[phrase.boundary]))
        return TimedUtterance(tuple(phones), tuple(pitch))

    def _features(self, phone: Phone | TimedPhone) -> frozenset[str]:
        return self._languages[phone.language].phones.features[phone.symbol]

    def _time_phrase(self, phrase: Phrase) -> list[TimedPhone]:
        timed: list[TimedPhone] = []
        for number, syllable in enumerate(phrase.syllables, 1):
            stretch = _STRETCH.get(syllable.accent, _ACCENTED_STRETCH)
            in_rhyme = False
            for phone in syllable.phones:
                features = self._features(phone)
                seconds = next(_SECONDS[feature] for feature in _SECONDS if feature in features)
                in_rhyme |= "vowel" in features
                if "vowel" in features:
                    seconds *= stretch
                else:
                    seconds *= stretch**0.3
                    if "voiced" in features and features & {"plosive", "fricative"}:
                        seconds *= _VOICED_OBSTRUENT
                    if timed and "vowel" not in self._features(timed[-1]):
                        seconds *= _CLUSTER
                if in_rhyme and number == len(phrase.syllables):
                    seconds *= _PHRASE_FINAL
                place = (syllable.accent, phone.word, phone.starts_word)
                timed.append(TimedPhone(phone.symbol, phone.language, seconds, *place))
        return timed

    def _melody(self, kind: PhraseType, phones: list[TimedPhone], start: float) -> list[PitchPoint]:
        """Accent peaks on a declining line, then the phrase's end tone."""
        length = sum(phone.duration for phone in phones)
        points, time = [], 0.0
        for phone in phones:
            if "vowel" in self._features(phone):
                line = _TOP_LINE + (_BASE_LINE - _TOP_LINE) * time / length
                peak = line + _PEAKS[phone.accent]
                points.append(PitchPoint(start + time + 0.1 * phone.duration, (line + peak) / 2))
                points.append(PitchPoint(start + time + 0.6 * phone.duration, peak))
                end = start + time + phone.duration
            time += phone.duration
        if points:
            points[-1] = PitchPoint(end, _END_TONES.get(kind, _CONTINUATION_TONE))
        return points
