"""What a screen reader's messages, keys and settings mean to the synthesizer."""

import functools
import html
import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import NamedTuple

from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio, Mark
from polysvox.server.offers import Offer, find_offer
from polysvox.server.warming import warmed_up
from polysvox.synthesizer import Synthesizer
from polysvox.text.language_tags import split_tag
from polysvox.text.passage import Passage
from polysvox.text.xml import escape

_TAG = re.compile(r"<[^<>]*>")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_CAPITAL_SHIFT = 4  # semitones
_LEAD_IN = 0.01  # seconds of the silence before a message that are kept
_REMEMBERED_KEYS = 256


class _Wish(NamedTuple):
    voice: str | None
    base: str | None
    hint: str | None
    rate: float
    pitch: float
    volume: float


class ScreenReaderSpeech:
    """Loads in the background, since all other voices wait while a module starts."""

    def __init__(self, load: Callable[[], Synthesizer], offers: Sequence[Offer]) -> None:
        self._offers = offers
        self._tts = ThreadPoolExecutor(1).submit(lambda: warmed_up(load()))
        self._key = functools.lru_cache(_REMEMBERED_KEYS)(self._say_key)

    def __call__(self, kind: str, text: str, settings: Mapping[str, str]) -> Iterator[Audio]:
        try:
            wish = self._wish(settings)
            if kind != "SPEAK":
                if text.isupper() and settings.get("cap_let_recogn", "none") != "none":
                    wish = wish._replace(pitch=min(wish.pitch + _CAPITAL_SHIFT, 12))
                yield from self._key(text, wish._replace(base=wish.base or wish.hint))
            elif settings.get("spelling_mode") == "on":
                yield from self._say(_document(_spelled(_plain(text))), wish)
            else:
                yield from self._say(_CONTROLS.sub(" ", text), wish)
        except PolysvoxError as error:
            print(f"polysvox: {error}", file=sys.stderr)

    def _wish(self, settings: Mapping[str, str]) -> _Wish:
        def share(name: str) -> float:
            return max(-100, min(int(settings.get(name, 0)), 100)) / 100

        language = find_offer(settings.get("language", ""), self._offers)
        name = settings.get("synthesis_voice", "NULL")
        offer = language if name == "NULL" else find_offer(name, self._offers)
        delivery = 4 ** share("rate"), 12 * share("pitch"), (share("volume") + 1) / 2
        hint = language.base and split_tag(language.base)[0]
        return _Wish(offer.voice, offer.base, hint, *delivery)

    def _say_key(self, key: str, wish: _Wish) -> tuple[Audio, ...]:
        """A key is a character or a name, after its modifiers: shift_a, control_kp-enter."""
        names = re.split("(?<=.)[_-](?=.)", key)
        said = (_spelled(name) if len(name) == 1 else escape(name) for name in names)
        return tuple(self._say(_document(" ".join(said)), wish))

    def _say(self, ssml: str, wish: _Wish) -> Iterator[Audio]:
        tts = self._tts.result()
        try:
            passages: list[Passage] = list(tts.passages(ssml, ssml=True, base=wish.base))
        except PolysvoxError:  # a program's bad markup must not silence its text
            passages = list(tts.passages(_plain(ssml), base=wish.base))
        hinted = [replace(each, hint=each.hint or wish.hint, context=None) for each in passages]
        chunks = tts.stream(
            hinted, voice=wish.voice, rate=wish.rate, pitch=wish.pitch, volume=wish.volume
        )
        for index, chunk in enumerate(chunks):
            yield chunk if index else _without_lead_in(chunk)


def _without_lead_in(chunk: Audio) -> Audio:
    begin = next((phone.begin for phone in chunk.timings.phones), 0)
    cut = max(0, begin - _LEAD_IN)
    marks = tuple(Mark(name, max(0, seconds - cut)) for name, seconds in chunk.marks)
    return Audio(chunk.samples[round(cut * chunk.sample_rate) :], chunk.sample_rate, marks=marks)


def _document(content: str) -> str:
    return f"<speak>{content}</speak>"


def _spelled(text: str) -> str:
    return f'<say-as interpret-as="characters">{escape(text)}</say-as>'


def _plain(ssml: str) -> str:
    return html.unescape(_TAG.sub("", ssml))
