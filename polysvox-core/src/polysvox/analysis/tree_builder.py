"""Turns the winning edges into a syntax tree whose offsets are those of the text as given."""

import functools
from collections.abc import Iterator, Sequence

from polysvox.analysis.parser.edges import Edge
from polysvox.analysis.scanner import Span, Stream
from polysvox.analysis.sentences.sentences import Candidate, PlacedWord
from polysvox.analysis.sounds import SoundFinder
from polysvox.analysis.spoken_words import Piece
from polysvox.analysis.tree import Node, SentenceTree, Terminal
from polysvox.analysis.words.figures import Figure
from polysvox.analysis.words.lexemes import Lexeme
from polysvox.lingware.grammar import Production
from polysvox.lingware.signature import Features, Signature

_narrow = functools.lru_cache(4096)(Production.narrow)


class TreeBuilder:
    """Builds the trees of one paragraph."""

    def __init__(self, signature: Signature, sounds: SoundFinder, stream: Stream) -> None:
        self._signature, self._sounds, self._stream = signature, sounds, stream
        self.gaps: list[Span] = []  # what no word covers
        # Within the word being built:
        self._leaves: Iterator[tuple[int, Sequence[Piece]]] = iter(())
        self._position = 0
        self._pos = ""

    def sentence(self, candidate: Candidate) -> SentenceTree | None:
        """None if it holds no word at all."""
        nodes = [
            node for part in candidate.parts for node in self._nodes(part, part.label.features)
        ]
        if not nodes:
            return None
        if candidate.parsed and len(nodes) == 1:
            return SentenceTree(nodes[0], True, candidate.cost)
        name = self._signature.role(candidate.language, "sentence")[0].category
        root = Node(name, candidate.language, nodes[0].start, nodes[-1].end, {}, tuple(nodes))
        return SentenceTree(root, candidate.parsed, candidate.cost)

    def word(self, placed: PlacedWord, features: Features) -> list[Node]:
        chunk, choice = placed.arc.chunk, placed.arc.choice
        self._position = chunk.start + choice.start
        if placed.word is None:
            span = self._span(self._position, min(self._position + 1, chunk.end))
            self.gaps += [span] if span.end > span.start else []
            return []
        ends = [min(chunk.start + edge.end, chunk.end) for edge in placed.word.terminals()]
        pieces = self._sounds.pieces(placed.word, loans=choice.loans and not chunk.fixed)
        for index in reversed(range(1, len(ends))):
            if not pieces[index]:  # an ending that went with its loan
                stem = max(before for before in range(index) if ends[before] >= chunk.start)
                ends[stem] = ends[index]
        self._pos = placed.word.label.category.pos
        self._leaves = zip(ends, pieces, strict=True)
        return self._nodes(placed.word, features, placed.word.label.category.pos)

    def _nodes(self, edge: Edge, features: Features, pos: str | None = None) -> list[Node]:
        """The edge's node, or the children of an invisible one."""
        if isinstance(edge.leaf, PlacedWord):
            return self.word(edge.leaf, features)
        if edge.left is None:
            return self._leaf(edge, features)
        production, parts = edge.derivation()
        narrowed = _narrow(production, features, *[(index, part.label) for index, part in parts])
        children = [
            node
            for (_, part), own in zip(parts, narrowed, strict=True)
            for node in self._nodes(part, own)
        ]
        if not children or (production.invisible and pos is None):
            return children
        category = edge.label.category
        written = [child for child in children if child.end > child.start] or children
        node = Node(
            category.name,
            category.language,
            written[0].start,
            written[-1].end,
            self._signature.name_features(category, features),
            tuple(children),
            pos=pos,
            penalty=production.penalty,
            origin=production.where,
        )
        return [node]

    def _leaf(self, edge: Edge, features: Features) -> list[Node]:
        start = self._position
        end, pieces = next(self._leaves)
        end = self._position = max(start, end)
        if not pieces:
            return []
        category, span = edge.label.category, self._span(start, end)
        entry = edge.leaf.entry if isinstance(edge.leaf, Lexeme) else None
        written = self._stream.text[start:end]
        named = self._signature.name_features(category, features)
        is_mark = self._pos == "PUNCT" and bool(written.strip())
        if is_mark and (said := self._sounds.mark(written.strip(), edge.leaf.language)):
            spoken, pieces = said
        elif isinstance(edge.leaf, Figure) and edge.leaf.entry.sounds is None:
            spoken, pieces = self._sounds.figure(edge.leaf, named, self._pos)
        elif entry is not None and entry.spoken is not None:
            spoken = entry.spoken
        elif any(map(str.isalnum, written)) or self._joins_letters(start, end):
            spoken = written.replace("-\n", "")
        else:
            spoken = ""
            if is_mark and self._sounds.is_sign(written, edge.leaf.language):
                self.gaps.append(span)
        if isinstance(edge.leaf, Figure) and not spoken.strip():
            self.gaps.append(span)
        origin = entry.constituent.where if entry else edge.leaf.where
        first = pieces[0]
        if len(pieces) == 1 and first.entry == entry and first.category == category.name:
            terminal = Terminal(first.spelling, first.sounds, spoken, first.known)
            return [
                Node(
                    category.name,
                    first.language,
                    *span,
                    named,
                    (),
                    terminal,
                    None,
                    edge.cost,
                    origin,
                )
            ]
        # A loan or a respelling: the first of the morphs that are heard stands for all the text.
        children = tuple(
            Node(
                piece.category,
                piece.language,
                span.end if index else span.start,
                span.end,
                terminal=Terminal(
                    piece.spelling, piece.sounds, "" if index else spoken, piece.known
                ),
                origin=piece.entry.constituent.where if piece.entry else None,
            )
            for index, piece in enumerate(pieces)
        )
        return [
            Node(
                category.name,
                edge.leaf.language,
                *span,
                named,
                children,
                None,
                None,
                edge.cost,
                origin,
            )
        ]

    def _joins_letters(self, start: int, end: int) -> bool:
        """Whether the text is a hyphen or an apostrophe that belongs to a word's spelling."""
        text = self._stream.text
        is_inside = self._pos != "PUNCT" and text[start - 1 : start].isalpha()
        return is_inside and text[start:end] in ("-", "'") and text[end : end + 1].isalpha()

    def _span(self, start: int, end: int) -> Span:
        """From the stream to the paragraph, without a trailing blank."""
        stream = self._stream
        end = start + len(stream.text[start:end].rstrip())
        if end > start:
            return Span(stream.starts[start], stream.ends[end - 1])
        place = stream.ends[start - 1] if start else stream.starts[0]
        return Span(place, place)
