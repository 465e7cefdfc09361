"""What the page's user has fixed about a word: its language, and perhaps its sounds."""

from collections.abc import Sequence
from dataclasses import replace

from pydantic import BaseModel, Field

from polysvox.errors import PolysvoxError
from polysvox.lingware.ipa import fit_ipa, looks_like_ipa
from polysvox.lingware.language import Language
from polysvox.results.paragraph import Word
from polysvox.synthesizer import Synthesizer
from polysvox.text.directives import Directive
from polysvox.text.language_tags import split_tag
from polysvox.text.passage import Passage


class Correction(BaseModel):
    start: int = Field(ge=0)
    end: int
    language: str
    pronunciation: str = ""  # IPA or a respelling, as in a user lexicon


class Corrector:
    def __init__(self, tts: Synthesizer, varieties: tuple[str, ...]) -> None:
        self._tts, self._varieties = tts, varieties

    def passage(self, text: str, base: str, corrections: Sequence[Correction]) -> Passage:
        """The other words keep their languages, which a corrected neighbour might sway."""
        passage = self._directed(text, base, corrections)
        if not corrections:
            return passage
        now = {(word.start, word.end, word.language) for word in self._words(passage)}
        kept = [
            Directive(word.start, word.end, word.language)
            for word in self._words(self._directed(text, base, []))
            if word.ipa
            and (word.start, word.end, word.language) not in now
            and {morph.language for morph in word.morphs} == {word.language}
            and not any(each.start < word.end and word.start < each.end for each in corrections)
        ]
        return replace(passage, directives=tuple(sorted([*passage.directives, *kept])))

    def _words(self, passage: Passage) -> list[Word]:
        return [word for sentence in self._tts.sentences(passage) for word in sentence.words]

    def _directed(self, text: str, base: str, corrections: Sequence[Correction]) -> Passage:
        directives, done = [], 0
        for each in corrections:
            if not done <= each.start < each.end <= len(text):
                raise PolysvoxError("the corrections must lie in the text, in order and apart")
            code = self._language(each.language).code
            directives.append(Directive(each.start, each.end, code, self._given_sounds(each)))
            done = each.end
        base = self._language(base).code
        return Passage(text, base, tuple(directives), varieties=self._varieties)

    def lexicon_sounds(self, text: str, correction: Correction) -> str:
        """The IPA of the corrected word said alone, for a user lexicon."""
        word = text[correction.start : correction.end]
        return self._given_sounds(correction) or self._read(word, correction.language)

    def _given_sounds(self, correction: Correction) -> str:
        written, language = correction.pronunciation.strip(), self._language(correction.language)
        if not written:
            return ""
        ipa = written if looks_like_ipa(written) else self._read(written, language.code)
        try:
            return fit_ipa(ipa, language)
        except ValueError as error:
            cause = error if ipa else f"{language.name} cannot read it"
            raise PolysvoxError(f"'{written}' is no pronunciation: {cause}") from None

    def _read(self, text: str, code: str) -> str:
        whole = Correction(start=0, end=len(text), language=code)
        words = self._words(self._directed(text, code, [whole]))
        return " ".join(word.ipa for word in words if word.ipa)

    def _language(self, code: str) -> Language:
        own = (tag for tag in self._varieties if split_tag(tag)[0] == code)
        return self._tts.language(next(own, code))
