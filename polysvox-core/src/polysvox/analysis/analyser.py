"""Text analysis (2007, Figure 2). Takes a paragraph of text and gives a tree for each sentence."""

import bisect
import itertools
import re
from collections.abc import Iterator, Sequence

from polysvox.analysis.costs import Costs
from polysvox.analysis.mixing.declared import weigh_runs
from polysvox.analysis.mixing.expectation import expected_costs
from polysvox.analysis.mixing.scorer import Scorer
from polysvox.analysis.mixing.segments import Chunk
from polysvox.analysis.scanner import Scanner, Span, Stream
from polysvox.analysis.sentences.lattice import Lattice
from polysvox.analysis.sentences.paragraphs import ParagraphAnalyser, ends_paragraph
from polysvox.analysis.sentences.sentences import Candidate, SentenceAnalyser
from polysvox.analysis.sounds import SoundFinder
from polysvox.analysis.tree import SentenceTree
from polysvox.analysis.tree_builder import TreeBuilder
from polysvox.analysis.words.chunks import Chunker
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.language_set import LanguageSet
from polysvox.text.context import Context
from polysvox.text.directives import Directive
from polysvox.text.lines import FORCED_END
from polysvox.text.passage import Passage

# These limits keep time and memory linear in the length of a paragraph.
MOST_CHUNKS, MOST_CHARACTERS = 100, 800  # without a sure end of a sentence
PARAGRAPH_WINDOW = 12  # segments that wait for the paragraph to settle their language
_CONTEXT = 3  # settled sentences that still count for the paragraph's language
_CUT_AT_ONCE = 64  # chunks; between two word analyses, cutting takes twice as long
_DETECTED_FROM = 2000  # characters


class Analyser:
    def __init__(
        self,
        lingware: LanguageSet,
        prefer: Sequence[str] = (),
        emoji: str = "speak",
        punctuation: str = "none",
    ) -> None:
        self._prefer = prefer
        self._signature = lingware.signature
        self.costs = Costs(lingware)
        self.words = WordAnalyser(lingware, self.costs)
        self.scorer = Scorer(lingware, self.costs, self.words)
        self._sentences = SentenceAnalyser(lingware, self.costs)
        self._paragraphs = ParagraphAnalyser(lingware, self.words, self._sentences)
        lookups = list(self.words.lookups.values())
        self._chunker = Chunker(lookups)
        self._sounds = SoundFinder(lingware, self.words, self._chunker, punctuation)
        alphabets = [lookup.alphabet for lookup in lookups]
        alphabets += [lookup.letters.alphabet for lookup in lookups if lookup.stem_symbols]
        alphabets.append(self.words.figures.characters("emoji" if emoji == "skip" else ""))
        self.scanner = Scanner(frozenset().union(*alphabets))

    def analyse(self, passage: Passage) -> Iterator[SentenceTree | Span]:
        """The sentences in order, and the spans of text that no loaded language can read."""
        stream = self.scan(passage)
        yield from stream.unreadable
        builder = self.tree_builder(stream)
        for candidate in self.choose(stream, passage):
            if tree := builder.sentence(candidate):
                yield tree
        yield from builder.gaps

    def scan(self, passage: Passage) -> Stream:
        given = (range(each.start, each.end) for each in passage.directives if each.sounds)
        return self.scanner.scan(passage.text, set().union(*given))

    def tree_builder(self, stream: Stream) -> TreeBuilder:
        return TreeBuilder(self._signature, self._sounds, stream)

    def detect(self, text: str) -> str:
        """The language of the first sentence."""
        opening = text[:_DETECTED_FROM]
        first = next(self.choose(self.scanner.scan(opening), Passage(opening)), None)
        return first.language if first else self.costs.codes[0]

    def settled(self, unfinished: str) -> int:
        """How much of a text is whole sentences, whatever may follow it."""
        stream = self.scanner.scan(unfinished)
        ends = [segment[-1].end for segment in self.segments(stream, ())]
        # The last segment may go on.
        return stream.starts[ends[-2]] if len(ends) > 1 else 0

    def choose(self, stream: Stream, passage: Passage) -> Iterator[Candidate]:
        """Gives each sentence as soon as the rest of the paragraph cannot change its language."""
        codes, context = self.costs.codes, passage.context or Context()
        bases = [index for index, code in enumerate(codes) if passage.base in (None, code)]
        context.begin()
        settled: list[Candidate] = []
        window: list[Sequence[Candidate]] = []

        def settle() -> list[Candidate]:
            chosen = self._paragraphs.choose([*([each] for each in settled), *window])
            new, settled[:] = chosen[len(settled) :], chosen[-_CONTEXT:]
            window.clear()
            for each in new:
                context.note(each.language, self._heard(each))
            return new

        for segment in self.segments(stream, passage.directives):
            # Its own paragraph tells more of a sentence with any evidence than what went before.
            if settled or window:
                share = 0.0 if window or self.scorer.has_evidence(segment) else 1.0
            else:
                share = 1.0 if segment[-1].end == len(stream.text) else 0.5
            expected = expected_costs(codes, context.after, passage.hint, self._prefer)
            costs = {index: round(share * expected[index]) for index in bases}
            before = {index for index, code in enumerate(codes) if context.has_had(code)}
            chunks, plausible = self.scorer.weigh(segment, stream, costs, before)
            if passage.runs:
                chunks = [weigh_runs(chunk, passage.runs, stream, self.costs) for chunk in chunks]
            candidates = self._sentences.analyse(Lattice(chunks, stream, self.costs), plausible)
            window.append(candidates)
            is_clear = len({candidate.language for candidate in candidates}) == 1
            if is_clear or len(window) == PARAGRAPH_WINDOW or ends_paragraph(candidates):
                yield from settle()
        if window:
            yield from settle()

    def _heard(self, sentence: Candidate) -> list[str]:
        base = self.costs.codes.index(sentence.language)
        verdicts = (word.arc.verdict(base) for word in sentence.words())
        return [self.costs.codes[each.reading.heard if each else base] for each in verdicts]

    def segments(self, stream: Stream, directives: Sequence[Directive]) -> Iterator[list[Chunk]]:
        """Cuts where every reading ends a sentence, which is when sentence analysis may start."""
        segment: list[Chunk] = []
        for chunk in self._chunks(stream, directives):
            segment.append(chunk)
            forced = stream.line_ends.get(chunk.end) == FORCED_END
            if forced or all(choice.ends_sentence for choice in chunk.last_choices()):
                yield segment
                segment = []
            elif len(segment) == MOST_CHUNKS or chunk.end - segment[0].start > MOST_CHARACTERS:
                cut = _likeliest_end(segment, stream)
                yield segment[:cut]
                segment = segment[cut:]
        if segment:
            yield segment

    def _chunks(self, stream: Stream, directives: Sequence[Directive]) -> Iterator[Chunk]:
        done = 0
        for directive in directives:
            start, end = (max(done, bisect.bisect_left(stream.starts, p)) for p in directive[:2])
            start += stream.text[start : start + 1].isspace()
            end += stream.text[end : end + 1].isspace()
            if start < end:
                yield from self._plain_chunks(stream, done, start)
                yield from self._directed_chunks(stream, start, end, directive)
                done = end
        yield from self._plain_chunks(stream, done, len(stream.text))

    def _plain_chunks(
        self, stream: Stream, start: int, end: int, language: str = ""
    ) -> Iterator[Chunk]:
        text = stream.text[start:end].rstrip()
        text += " " if text else ""
        # A form goes on over a wrapped line, but not over one that may end a sentence.
        lines = re.sub("\n", lambda at: "\n" if start + at.end() in stream.line_ends else " ", text)
        chunks = self._chunker.chunks(text, self.words.figures.find(lines, language))
        while batch := list(itertools.islice(chunks, _CUT_AT_ONCE)):
            for first, last, chunk, figures in batch:
                # What was cut off from an endless string must be read by itself.
                is_cut = len(chunk) > last - first and text[last].isalnum()
                is_cut = is_cut or (text[first - 1].isalnum() and chunk[0].isalnum())
                forms = None if is_cut else figures
                choices = self.words.analyse(chunk, language, forms)
                span = start + first, min(start + last, end)
                yield Chunk(*span, choices, bool(language), "" if language else chunk, forms)

    def _directed_chunks(
        self, stream: Stream, start: int, end: int, directive: Directive
    ) -> Iterator[Chunk]:
        text, language = stream.text[start:end].rstrip(), directive.language
        if directive.spelled:
            sounds, spoken = self._sounds.spell(text, language)
            yield Chunk(start, end, self.words.impose(text + " ", language, sounds, spoken))
        elif directive.sounds:
            yield Chunk(start, end, self.words.impose(text + " ", language, directive.sounds, None))
        else:
            yield from self._plain_chunks(stream, start, end, language)


def _likeliest_end(segment: list[Chunk], stream: Stream) -> int:
    """How many chunks to keep of a segment that has grown too long."""

    def fitness(index: int) -> tuple[bool, bool, int]:
        chunk = segment[index]
        last = min(chunk.last_choices(), key=lambda choice: choice.cost)
        ends_line = chunk.end in stream.line_ends
        return last.ends_sentence or ends_line, not stream.text[chunk.end - 2].isalnum(), index

    return max(range(len(segment) // 4, len(segment)), key=fitness) + 1
