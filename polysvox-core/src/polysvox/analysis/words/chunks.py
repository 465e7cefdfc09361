"""Cuts the stream at unambiguous word boundaries (2007, Section 5), where word analysis runs."""

import re
from collections.abc import Iterator, Sequence

import marisa_trie

from polysvox._util.memo import Memo
from polysvox.analysis.words.conditions import Condition, Conditioned, compile_condition
from polysvox.analysis.words.lookup import LanguageLookup

# Word analysis is more than linear in a chunk's length, so longer ones are cut by force.
LONGEST_CHUNK = 96
_LEXEME_START = re.compile(r"(?<![^\W_])|(?<=\d)\D|(?<=\D)\d|[\W_]")
_CLOSING_MARKS = re.compile(r"[^\w\s]+ \Z")
_LAST_MARK = re.compile(r".*[^\w']", re.DOTALL)


class Chunker:
    def __init__(self, languages: Sequence[LanguageLookup]) -> None:
        self._languages = languages
        stores = self._stores = [store for language in languages for store in language.stores]
        unwritten = (lexeme for store in stores for lexeme in store.homographs("").lexemes())
        self._cutters = {x.condition for x in unwritten if x.entry.word_end and x.condition}
        self._joiners: dict[str, list[tuple[Condition | None, bool]]] = {}  # by spelling
        joiners = dict.fromkeys(joiner for store in stores for joiner in store.lexicon.joiners)
        for spelling, after, before, word_end in joiners:
            joiner = compile_condition(after, before), word_end
            self._joiners.setdefault(spelling, []).append(joiner)
        self._word_ends = Memo[str, Conditioned[bool]](lambda key: Conditioned(self._joiners[key]))
        self._heads = {spelling.partition(" ")[0] for spelling in self._joiners}
        self._prefixes = marisa_trie.Trie(self._joiners).prefixes

    def chunks(self, stream: str) -> Iterator[tuple[int, int, str]]:
        """Start, end and text of each chunk. The text always ends in a blank."""
        stream = re.sub("\n", self._settle_line_feed, stream)
        start = 0
        while start < len(stream):
            window = stream[start : start + 2 * LONGEST_CHUNK]
            length = self._chunk_length(window)
            text = window[:length]
            if not text[-2:-1].isalnum() and (cut := self._word_end_before_marks(text)):
                yield start, start + cut, text[:cut] + " "
                start, length, text = start + cut, length - cut, text[cut:]
            yield start, start + length, text if text.endswith(" ") else text.rstrip("\n") + " "
            start += length

    def _word_end_before_marks(self, chunk: str) -> int | None:
        """Where an empty lexeme ends the word for sure, so that it need not be analysed anew."""
        marks = _CLOSING_MARKS.search(chunk)
        cut = marks.start() if marks else 0
        if not cut or not any(condition.holds(chunk, cut, cut) for condition in self._cutters):
            return None
        spellings = (each for store in self._stores for each in store.prefixes(chunk.lower()))
        return None if any(len(spelling) > cut for spelling in spellings) else cut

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
                if start <= blank and lower[start:blank] in self._heads:
                    reach = max(reach, self._reach(window, lower, start))
            token = blank + 1
            if token > reach or token == len(window):
                return token
        if token:
            return token
        mark = _LAST_MARK.match(window, 0, LONGEST_CHUNK)
        return mark.end() if mark else LONGEST_CHUNK // 4

    def _reach(self, window: str, lower: str, start: int) -> int:
        """The last vertex that a lexeme from `start` keeps from being a boundary."""
        reach = 0
        for spelling in self._prefixes(lower[start:]):
            end = start + len(spelling)
            for word_end in self._word_ends[spelling].holding(window, start, end):
                reach = max(reach, end - word_end)
        return reach
