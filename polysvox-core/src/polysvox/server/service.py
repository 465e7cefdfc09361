"""Shares one synthesizer among many clients, a sentence at a time."""

import asyncio
import contextlib
import logging
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import TypeVar, Unpack

from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio
from polysvox.results.paragraph import Paragraph, Sentence, Unspoken
from polysvox.server.offers import Offer, find_offer, list_offers
from polysvox.synthesizer import Delivery, Synthesizer
from polysvox.text.language_tags import language_code
from polysvox.text.passage import Passage

PATIENCE = 60  # seconds for which a stalled client keeps its place
GRACE = 5  # seconds that requests in progress get when the server is stopped
_LONGEST_BREAKS = 120  # seconds in all; a few characters of SSML could ask for hours of samples
_BYTES_PER_CHARACTER = 12  # a pair of JSON escapes
_THREADS = 4
_log = logging.getLogger("polysvox")
T = TypeVar("T")


class TooLarge(PolysvoxError):
    """The request is over a limit of size."""


class Busy(PolysvoxError):
    """As many requests as allowed are in progress."""


class Service:
    """Requests take turns by the sentence, so one that is cancelled leaves no work queued.

    The threads share one core. There are several, so that a slow sentence holds up nobody else.
    """

    def __init__(self, tts: Synthesizer, max_characters: int, max_requests: int) -> None:
        self.sample_rate = tts.sample_rate  # loads the voice
        self.languages = {code: tts.language(code) for code in tts.languages}
        self.offers = list_offers(
            {code: each.name for code, each in self.languages.items()} | tts.varieties, tts.voices
        )
        self.max_characters, self.max_requests = max_characters, max_requests
        self.max_bytes = _BYTES_PER_CHARACTER * max_characters + 16_384
        self.active = 0
        self.tts = tts
        self._threads = ThreadPoolExecutor(_THREADS, "polysvox")

    @contextlib.contextmanager
    def place(self) -> Iterator[None]:
        if self.active >= self.max_requests:
            raise Busy(f"the limit of {self.max_requests} requests at once is reached; try again")
        self.active += 1
        try:
            yield
        finally:
            self.active -= 1

    def check(self, text: str) -> None:
        if len(text) > self.max_characters:
            raise TooLarge(
                f"the text has {len(text):,} characters, and the limit is {self.max_characters:,}"
            )
        if any("\ud800" <= character <= "\udfff" for character in text):
            raise PolysvoxError("the text holds half of a surrogate pair")

    async def run(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self._threads.submit(work))

    def offer(self, name: str) -> Offer:
        return find_offer(name, self.offers)

    async def speak(
        self,
        text: str,
        voice: str,
        ssml: bool = False,
        hint: str = "",
        **delivery: Unpack[Delivery],
    ) -> AsyncIterator[Audio]:
        """Refuses bad input at once, and then gives the sentences as they are asked for.

        `hint` is the language that the client expects, for text that could be in several.
        """
        passages = await self._passages(text, voice, ssml)
        if hint and (code := language_code(hint, self.languages)) in self.languages:
            passages = [replace(each, hint=each.hint or code, context=None) for each in passages]
        chunks = self.tts.stream(passages, voice=self.offer(voice).voice, **delivery)
        return self.in_turns(map(_log_unspoken, chunks))

    async def analyze(
        self, text: str, voice: str, ssml: bool, varieties: tuple[str, ...] = ()
    ) -> list[tuple[int, Paragraph]]:
        """Each paragraph with the place where it starts."""
        placed = []
        for passage in await self._passages(text, voice, ssml):
            passage = replace(passage, varieties=(*varieties, *passage.varieties))
            unspoken: list[Unspoken] = []
            found = self.in_turns(self.tts.sentences(passage, unspoken=unspoken))
            sentences: list[Sentence] = [sentence async for sentence in found]
            paragraph = Paragraph(passage.text, tuple(sentences), tuple(unspoken))
            placed.append((passage.offset, paragraph))
        return placed

    async def settled(self, unfinished: str) -> int:
        """How much of a text is whole sentences, whatever may follow it."""
        return await self.run(lambda: self.tts.settled(unfinished))

    async def _passages(self, text: str, voice: str, ssml: bool) -> list[Passage]:
        self.check(text)
        base = self.offer(voice).base
        passages = await self.run(lambda: list(self.tts.passages(text, ssml=ssml, base=base)))
        if sum(pause.seconds for each in passages for pause in each.pauses) > _LONGEST_BREAKS:
            raise TooLarge(f"the breaks of one request may last {_LONGEST_BREAKS} seconds in all")
        return passages

    async def in_turns(self, items: Iterable[T]) -> AsyncIterator[T]:
        remaining = iter(items)
        while (item := await self.run(lambda: next(remaining, None))) is not None:
            yield item


def _log_unspoken(chunk: Audio) -> Audio:
    if chunk.unspoken:
        count = sum(each.end - each.start for each in chunk.unspoken)
        _log.warning("no loaded language can say %d characters of a request", count)
    return chunk
