"""Loads the halves of the pipeline when they are first needed, by variety and by voice."""

import threading
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language, Variety
from polysvox.lingware.language_set import LanguageSet
from polysvox.pipeline import Speaker, Transcriber
from polysvox.plugins.assembly import assemble
from polysvox.plugins.discovery import Installed
from polysvox.plugins.varieties import Varieties
from polysvox.synthesis.engine import DIPHONE
from polysvox.synthesis.voices import choose_voice
from polysvox.text.language_tags import split_tag

_MOST_OTHER_VARIETIES = 4  # combinations that stay loaded beside the synthesizer's own


class Stages:
    def __init__(
        self,
        installed: Installed,
        tags: Sequence[str] | None,
        lexicons: Sequence[Path],
        new_transcriber: Callable[[LanguageSet], Transcriber],
        *,
        base: str | None,
        style: str,
        engine: str,
        voice: str | None,
    ) -> None:
        self._installed, self._lexicons = installed, lexicons
        self._style, self._engine, self._voice = style, engine, voice
        self._new_transcriber, self._varieties = new_transcriber, Varieties(installed)
        self._chosen = self._varieties.choose([*(tags or ()), base or ""], only_one=True)
        codes = None if tags is None else [split_tag(tag)[0] for tag in tags]
        self.own = new_transcriber(assemble(installed, codes, lexicons, self._varieties_for(())))
        self._transcribers = {self._varieties_for(()): self.own}
        self._speakers: dict[tuple[str | None, Transcriber], Speaker] = {}
        self._loading = threading.Lock()

    def transcriber(self, tags: Sequence[str]) -> Transcriber:
        """Other varieties than our own load when a call or a text asks for them."""
        varieties = self._varieties_for(tags)
        if loaded := self._transcribers.get(varieties):
            return loaded  # and does not wait while another thread loads
        with self._loading:
            if varieties not in self._transcribers:
                self._make_room()
                codes = list(self.own.languages)
                lingware = assemble(self._installed, codes, self._lexicons, varieties)
                self._transcribers[varieties] = self._new_transcriber(lingware)
            return self._transcribers[varieties]

    def _make_room(self) -> None:
        """A server's clients could ask for every combination of varieties. The oldest goes."""
        others = [key for key, each in self._transcribers.items() if each is not self.own]
        if len(others) >= _MOST_OTHER_VARIETIES:
            del self._transcribers[others[0]]
        kept = self._transcribers.values()
        self._speakers = {key: each for key, each in self._speakers.items() if key[1] in kept}

    def speaker(self, voice: str | None, transcriber: Transcriber | None = None) -> Speaker:
        """Analysis alone needs no voice, so each loads when it is first to speak."""
        key = self._voice if voice is None else voice, transcriber or self.own
        if loaded := self._speakers.get(key):
            return loaded
        with self._loading:
            if key not in self._speakers:
                self._speakers[key] = self._load_speaker(key[0], dict(key[1].languages))
            return self._speakers[key]

    def _load_speaker(self, voice: str | None, languages: dict[str, Language]) -> Speaker:
        name, voice = choose_voice(self._engine, voice, self._installed.voices, languages)
        if name not in self._installed.engines:
            raise PolysvoxError(f"the voice in {voice} needs the engine '{name}': install it")
        needed = ("voice", "prosody") if (name, voice) == (DIPHONE, None) else ("prosody",)
        for part in needed:
            lenders = {each.code: each for each in self._installed.languages if each.has(part)}
            borrowers = [each.name for each in self.own.languages.values() if not each.has(part)]
            if borrowers and lenders:
                languages = lenders | languages
                message = f"{', '.join(borrowers)} has no {part} and borrows another language's"
                warnings.warn(message, PolysvoxWarning, stacklevel=2)
        engine = self._installed.engines[name](languages, voice)
        return Speaker(languages, engine, self._style)

    def _varieties_for(self, tags: Sequence[str]) -> frozenset[Variety]:
        return frozenset(filter(None, {**self._chosen, **self._varieties.choose(tags)}.values()))
