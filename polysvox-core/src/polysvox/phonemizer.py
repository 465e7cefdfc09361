"""A backend for the `phonemizer` package, which takes the place of its eSpeak backend."""

import functools
import logging
import re
from collections.abc import Sequence

from phonemizer.backend import BACKENDS
from phonemizer.backend.base import BaseBackend
from phonemizer.separator import Separator, default_separator

from polysvox.plugins.discovery import Plugins
from polysvox.synthesizer import Synthesizer
from polysvox.version import __version__

__all__ = ["PolysvoxBackend", "replace_espeak"]

_PHONE, _SYLLABLE, _WORD = "\x01\x02\x03"
_MARK = re.compile(r"\([a-z]{2,3}\)")
_PUNCTUATION = ",.;:!?"
# A language mark, or the place between two letters of a phone.
_TIED = re.compile(rf"({_MARK.pattern})|(?<=[^\Wˈˌː])(?=[^\Wˈˌː])")


def replace_espeak() -> None:
    """From now on `phonemizer.phonemize`, whose backends are a fixed list, calls polySVOX."""
    BACKENDS["espeak"] = PolysvoxBackend


class PolysvoxBackend(BaseBackend):  # type: ignore[misc]
    """Takes the arguments of `EspeakBackend`, and writes its symbols.

    `languages` are the others to load, for foreign words (default: all installed).
    """

    def __init__(
        self,
        language: str,
        punctuation_marks: str | re.Pattern[str] | None = None,
        preserve_punctuation: bool = False,
        with_stress: bool = False,
        tie: bool | str = False,
        language_switch: str = "keep-flags",
        words_mismatch: str = "ignore",  # it has no effect
        logger: logging.Logger | None = None,
        languages: Sequence[str] | None = None,
    ) -> None:
        super().__init__(language, punctuation_marks, preserve_punctuation, logger)
        if language_switch not in ("keep-flags", "remove-flags", "remove-utterance"):
            raise RuntimeError(f'language_switch "{language_switch}" is not valid')
        self._marks, self._keeps_marks = punctuation_marks, preserve_punctuation
        self._stress, self._switch = "sentence" if with_stress else "none", language_switch
        self._tie = "\u0361" if tie is True else tie or ""
        self._tts = _synthesizer(self.language, None if languages is None else tuple(languages))

    @staticmethod
    def name() -> str:
        return "polysvox"

    @classmethod
    def is_available(cls) -> bool:
        return True

    @classmethod
    def version(cls) -> tuple[int, ...]:
        return tuple(map(int, re.findall(r"\d+", __version__)[:3]))

    @staticmethod
    def supported_languages() -> dict[str, str]:
        """In small letters, as eSpeak has them."""
        installed = Plugins().installed()
        names = {each.code: each.name for each in installed.languages}
        for each in installed.languages:
            names |= {f"{each.code}-{region}": each.name for region in each.regions}
        for variety in installed.varieties:
            regional = (f"{variety.code}-{region}" for region in variety.regions)
            names |= dict.fromkeys((*regional, variety.tag), variety.name)
        return {tag.lower(): name for tag, name in names.items()}

    @classmethod
    def _installation(cls) -> tuple[str]:
        """Keeps `phonemize` from reusing an eSpeak backend that it has cached."""
        return (cls.name(),)

    def phonemize(
        self,
        text: list[str],
        separator: Separator | None = None,
        strip: bool = False,
        njobs: int = 1,
    ) -> list[str]:
        """The base class would take out the punctuation, which numbers and syntax depend on."""
        if isinstance(text, str):
            raise RuntimeError("input text to phonemize() is str but it must be list of str")
        return self._phonemize_aux(text, 0, separator or default_separator, strip)

    def _phonemize_aux(
        self, text: list[str], offset: int, separator: Separator, strip: bool
    ) -> list[str]:
        lines = self._tts.transcribe(
            list(text),
            symbols="espeak",
            stress=self._stress,
            keep_punctuation=self._keeps_marks,
            language_marks=True,
            phone_separator=_PHONE,
            syllable_separator=_SYLLABLE,
            word_separator=_WORD,
            sentence_separator=_WORD,
        )
        return [self._line(line, separator, strip) for line in lines]

    def _line(self, line: str, separator: Separator, strip: bool) -> str:
        words, language = [], f"({self._tts.language(self.language).code})"
        if self._switch == "remove-utterance" and set(_MARK.findall(line)) - {language}:
            return ""

        def flag(found: re.Match[str]) -> str:
            nonlocal language
            is_switch, language = found[0] != language, found[0]
            return found[0] if is_switch and self._switch == "keep-flags" else ""

        for word in filter(None, _MARK.sub(flag, line).split(_WORD)):
            sounds = word.rstrip(_PUNCTUATION)
            marks = "".join(filter(self._is_wanted, word[len(sounds) :]))
            words.append(self._word(sounds, separator, strip) + marks)
        between = separator.word or ""
        return between.join(words) + ("" if strip or not words else between)

    def _word(self, sounds: str, separator: Separator, strip: bool) -> str:
        if self._tie:
            sounds = _TIED.sub(lambda found: found[1] or self._tie, sounds)
        phone, syllable = separator.phone or "", separator.syllable or ""
        # Unless it is stripped, each unit is followed by its separator.
        between = (syllable or phone) if strip else phone + syllable
        sounds += "" if strip else _SYLLABLE
        return sounds.replace(_SYLLABLE, between).replace(_PHONE, phone)

    def _is_wanted(self, mark: str) -> bool:
        if isinstance(self._marks, re.Pattern):
            return bool(self._marks.search(mark))
        return self._marks is None or mark in self._marks


@functools.lru_cache(4)
def _synthesizer(tag: str, others: tuple[str, ...] | None) -> Synthesizer:
    return Synthesizer(None if others is None else [tag, *others], base=tag)
