"""Text analysis (2007, Figure 2). Takes a paragraph of text and gives a tree for each sentence."""

from collections.abc import Iterator, Sequence

from polysvox.analysis.chunks import Chunker
from polysvox.analysis.costs import Costs
from polysvox.analysis.lattice import Chunk, Lattice
from polysvox.analysis.paragraphs import ParagraphAnalyser, ends_paragraph
from polysvox.analysis.scanner import Scanner, Span, Stream
from polysvox.analysis.sentences import Candidate, SentenceAnalyser
from polysvox.analysis.sounds import SoundFinder
from polysvox.analysis.tree import SentenceTree
from polysvox.analysis.tree_builder import TreeBuilder
from polysvox.analysis.words import WordAnalyser
from polysvox.lingware.language_set import LanguageSet

# These limits keep time and memory linear in the length of a paragraph.
LONGEST_SEGMENT = 100  # chunks without a sure end of a sentence
PARAGRAPH_WINDOW = 12  # segments that settle each other's language


class Analyser:
    def __init__(self, lingware: LanguageSet) -> None:
        self._signature = lingware.signature
        self.costs = Costs(lingware)
        self.words = WordAnalyser(lingware, self.costs)
        self._sounds = SoundFinder(lingware, self.words)
        self._sentences = SentenceAnalyser(lingware, self.costs)
        self._paragraphs = ParagraphAnalyser(lingware, self.words, self._sentences)
        lookups = list(self.words.lookups.values())
        self._chunker = Chunker(lookups)
        alphabets = [lookup.alphabet for lookup in lookups]
        alphabets += [lookup.letters.alphabet for lookup in lookups if lookup.stem_symbols]
        self.scanner = Scanner(frozenset().union(*alphabets))

    def analyse(self, paragraph: str, base: str | None = None) -> Iterator[SentenceTree | Span]:
        """The sentences in order, and the spans of text that no loaded language can read."""
        stream = self.scanner.scan(paragraph)
        yield from stream.unreadable
        builder = self.tree_builder(stream)
        for candidate in self.choose(stream, base):
            if tree := builder.sentence(candidate):
                yield tree
        yield from builder.gaps

    def tree_builder(self, stream: Stream) -> TreeBuilder:
        return TreeBuilder(self._signature, self._sounds, stream)

    def choose(self, stream: Stream, base: str | None = None) -> Iterator[Candidate]:
        bases = [index for index, code in enumerate(self.costs.codes) if base in (None, code)]
        window: list[Sequence[Candidate]] = []
        for segment in self._segments(stream):
            window.append(self._sentences.analyse(Lattice(segment, stream, self.costs), bases))
            if len(window) == PARAGRAPH_WINDOW or ends_paragraph(window[-1]):
                yield from self._paragraphs.choose(window)
                window = []
        if window:
            yield from self._paragraphs.choose(window)

    def _segments(self, stream: Stream) -> Iterator[list[Chunk]]:
        """Cuts where every reading ends a sentence, which is when sentence analysis may start."""
        segment: list[Chunk] = []
        for start, end, text in self._chunker.chunks(stream.text):
            chunk = Chunk(start, end, self.words.analyse(text))
            segment.append(chunk)
            if all(choice.ends_sentence for choice in chunk.choices if choice.end == len(text)):
                yield segment
                segment = []
            elif len(segment) == LONGEST_SEGMENT:
                cut = _likeliest_end(segment, stream)
                yield segment[:cut]
                segment = segment[cut:]
        if segment:
            yield segment


def _likeliest_end(segment: list[Chunk], stream: Stream) -> int:
    """How many chunks to keep of a segment that has grown too long."""

    def fitness(index: int) -> tuple[bool, bool, int]:
        chunk = segment[index]
        length = max(choice.end for choice in chunk.choices)
        last = min((c for c in chunk.choices if c.end == length), key=lambda choice: choice.cost)
        ends_line = chunk.end in stream.line_ends
        return last.ends_sentence or ends_line, not stream.text[chunk.end - 2].isalnum(), index

    return max(range(len(segment) // 4, len(segment)), key=fitness) + 1
