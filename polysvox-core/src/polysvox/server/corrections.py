"""What the page's user has fixed about a word: its language, and perhaps its sounds."""

from collections.abc import Sequence

from pydantic import BaseModel, Field

from polysvox.errors import PolysvoxError
from polysvox.lingware.ipa import fit_ipa, looks_like_ipa
from polysvox.synthesizer import Synthesizer
from polysvox.text.directives import Directive
from polysvox.text.passage import Passage


class Correction(BaseModel):
    start: int = Field(ge=0)
    end: int
    language: str
    pronunciation: str = ""  # IPA or a respelling, as in a user lexicon


def corrected_passage(
    tts: Synthesizer, text: str, base: str, corrections: Sequence[Correction]
) -> Passage:
    directives, done = [], 0
    for each in corrections:
        if not done <= each.start < each.end <= len(text):
            raise PolysvoxError("the corrections must lie in the text, in order and apart")
        language = tts.language(each.language).code
        sounds = _sounds(tts, each.pronunciation, language) if each.pronunciation.strip() else ""
        directives.append(Directive(each.start, each.end, language, sounds))
        done = each.end
    return Passage(text, tts.language(base).code, tuple(directives))


def lexicon_sounds(tts: Synthesizer, text: str, correction: Correction) -> str:
    """The IPA of the corrected word said alone, for a user lexicon."""
    if correction.pronunciation.strip():
        return _sounds(tts, correction.pronunciation, correction.language)
    return _read(tts, text[correction.start : correction.end], correction.language)


def _sounds(tts: Synthesizer, pronunciation: str, code: str) -> str:
    written = pronunciation.strip()
    ipa = written if looks_like_ipa(written) else _read(tts, written, code)
    try:
        return fit_ipa(ipa, tts.language(code).phones)
    except ValueError as error:
        cause = error if ipa else f"{tts.language(code).name} cannot read it"
        raise PolysvoxError(f"'{written}' is no pronunciation: {cause}") from None


def _read(tts: Synthesizer, text: str, code: str) -> str:
    sentences = tts.sentences(Passage(text, code, (Directive(0, len(text), code),)))
    return " ".join(word.ipa for sentence in sentences for word in sentence.words if word.ipa)
