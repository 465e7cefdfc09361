"""Cuts the stream at unambiguous word boundaries (2007, Section 5), where word analysis runs."""

import functools
import re
from collections.abc import Iterator, Sequence

from polysvox.analysis.lexemes import Condition, LexemeStore
from polysvox.analysis.lookup import LanguageLookup

# Word analysis is more than linear in a chunk's length, so longer ones are cut by force.
LONGEST_CHUNK = 96
_LEXEME_START = re.compile(r"(?<![^\W_])|(?<=\d)\D|(?<=\D)\d|[\W_]")
_LAST_MARK = re.compile(r".*[^\w']", re.DOTALL)


class Chunker:
    def __init__(self, languages: Sequence[LanguageLookup]) -> None:
        self._languages = languages
        self._stores: dict[str, list[LexemeStore]] = {}  # by the text before a lexeme's blank
        for store in (store for language in languages for store in language.stores):
            for head in store.lexicon.before_blanks:
                self._stores.setdefault(head, []).append(store)
        self._joiners = functools.cache(_joiners)

    def chunks(self, stream: str) -> Iterator[tuple[int, int, str]]:
        """Start, end and text of each chunk. The text always ends in a blank."""
        stream = re.sub("\n", self._settle_line_feed, stream)
        start = 0
        while start < len(stream):
            window = stream[start : start + 2 * LONGEST_CHUNK]
            length = self._chunk_length(window)
            text = window[:length]
            yield start, start + length, text if text.endswith(" ") else text.rstrip("\n") + " "
            start += length

    def _settle_line_feed(self, line_feed: re.Match[str]) -> str:
        """A blank, unless a two-level rule may join the lines."""
        around = line_feed.string[max(0, line_feed.start() - 2) : line_feed.end() + 1].lower()
        blanks = around.replace("\n", " ").count(" ")
        forms = (f.text for each in self._languages for f in each.spelling.lexical_forms(around))
        return "\n" if any(form.count(" ") < blanks and "\n" not in form for form in forms) else " "

    def _chunk_length(self, window: str) -> int:
        lower = window.lower()
        token = reach = 0
        while 0 <= (blank := window.find(" ", token)) < LONGEST_CHUNK:
            for match in _LEXEME_START.finditer(window, token, blank + 1):
                start = match.start()
                for store in self._stores.get(lower[start:blank], ()):
                    reach = max(reach, self._reach(store, window, lower, start))
            token = blank + 1
            if token > reach or token == len(window):
                return token
        if token:
            return token
        mark = _LAST_MARK.match(window, 0, LONGEST_CHUNK)
        return mark.end() if mark else LONGEST_CHUNK // 4

    def _reach(self, store: LexemeStore, window: str, lower: str, start: int) -> int:
        """The last vertex that a lexeme from `start` keeps from being a boundary."""
        reach = 0
        for spelling in store.prefixes(lower[start:]):
            if " " in spelling:
                end = start + len(spelling)
                for condition, word_end in self._joiners(store, spelling):
                    if condition is None or condition.holds(window, start, end):
                        reach = max(reach, end - word_end)
        return reach


def _joiners(store: LexemeStore, spelling: str) -> set[tuple[Condition | None, bool]]:
    """The lexemes that go on over a blank, or that end in one without ending a word."""
    return {
        (lexeme.condition, lexeme.entry.word_end)
        for lexeme in store.homographs(spelling).lexemes()
        if " " in spelling[:-1] or not lexeme.entry.word_end
    }
