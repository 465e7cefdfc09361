"""Cuts the stream at unambiguous word boundaries (2007, Section 5), where word analysis runs."""

import re
from collections.abc import Iterable, Iterator, Sequence

import marisa_trie

from polysvox._util.memo import Memo
from polysvox.analysis.words.conditions import Condition, Conditioned, compile_condition
from polysvox.analysis.words.figures import Placed
from polysvox.analysis.words.lookup import LanguageLookup

# Word analysis is more than linear in a chunk's length, so longer ones are cut by force.
LONGEST_CHUNK = 96
_LEXEME_START = re.compile(r"(?<![^\W_])|(?<=\d)\D|(?<=\D)\d|[\W_]")
_CLOSING_MARKS = re.compile(r"[^\w\s]+ \Z")
_LAST_MARK = re.compile(r".*[^\w']", re.DOTALL)


class _Waiting:
    """The figures that no chunk has taken yet. They are found only as they are needed."""

    def __init__(self, figures: Iterable[Placed]) -> None:
        self._later = iter(figures)
        self._next = next(self._later, None)
        self._seen: list[Placed] = []

    def reach(self, vertex: int) -> int:
        """The last end of those that start before the vertex."""
        while self._next and self._next.start < vertex:
            self._seen.append(self._next)
            self._next = next(self._later, None)
        return max([f.end for f in self._seen if f.start < vertex], default=0) if self._seen else 0

    def take(self, start: int, end: int) -> tuple[Placed, ...]:
        """Those within the span, counted from its start."""
        if not self.reach(end):
            return ()
        taken = [figure for figure in self._seen if figure.end <= end]
        self._seen = [figure for figure in self._seen if figure.start >= end]
        return tuple(Placed(a - start, b - start, source, match) for a, b, source, match in taken)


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

    def chunks(
        self, stream: str, figures: Iterable[Placed] = ()
    ) -> Iterator[tuple[int, int, str, tuple[Placed, ...]]]:
        """Start, end, text and figures of each chunk. The text always ends in a blank."""
        stream = re.sub("\n", self._settle_line_feed, stream)
        start, waiting = 0, _Waiting(figures)
        while start < len(stream):
            window = stream[start : start + 2 * LONGEST_CHUNK]
            length = self._chunk_length(window, start, waiting)
            text = window[:length]
            cut = None if text[-2:-1].isalnum() else self._word_end_before_marks(text)
            if cut and waiting.reach(start + cut) <= start + cut:
                yield start, start + cut, text[:cut] + " ", waiting.take(start, start + cut)
                start, length, text = start + cut, length - cut, text[cut:]
            text = text if text.endswith(" ") else text.rstrip("\n") + " "
            yield start, start + length, text, waiting.take(start, start + length)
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

    def _chunk_length(self, window: str, offset: int, figures: _Waiting) -> int:
        lower = window.lower()
        token = reach = 0
        while 0 <= (blank := window.find(" ", token)) < LONGEST_CHUNK:
            for match in _LEXEME_START.finditer(window, token, blank + 1):
                start = match.start()
                if start <= blank and lower[start:blank] in self._heads:
                    reach = max(reach, self._reach(window, lower, start))
            token = blank + 1
            reach = max(reach, figures.reach(offset + token) - offset)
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
