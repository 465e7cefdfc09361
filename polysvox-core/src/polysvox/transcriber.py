"""The voice-independent half of the pipeline: text to syntax trees and their phonology."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.tree import SentenceTree
from polysvox.lingware.language_set import LanguageSet
from polysvox.phonology.component import Phonology, Transcription
from polysvox.phonology.notation import format_utterance
from polysvox.results import Paragraph, Sentence, Unspoken, describe_sentence
from polysvox.text.paragraphs import arriving_paragraphs, placed_paragraphs, split_paragraphs
from polysvox.text.passage import Passage


class Analysed(NamedTuple):
    tree: SentenceTree
    transcription: Transcription


class Transcriber:
    def __init__(self, lingware: LanguageSet, base: str | None, style: str) -> None:
        self.languages = {code: each.language for code, each in lingware.languages.items()}
        self.base = base
        self.analyser = Analyser(lingware)
        self.phonology = Phonology(self.languages, list(lingware.pairs), style)

    def passages(
        self, text: str | Iterable[str], ssml: bool = False, lines: bool = False
    ) -> Iterable[Passage]:
        if ssml:
            from polysvox.text.ssml import read_ssml

            return read_ssml("".join(text), self.languages, self.base, self.analyser.detect)
        if not isinstance(text, str):
            stretches = arriving_paragraphs(text, self.analyser.settled)
            return (Passage(stretch, self.base, offset=offset) for offset, stretch in stretches)
        if lines:
            return [Passage(line, self.base) for line in split_paragraphs(text, lines=True)]
        return [Passage(each, self.base, offset=offset) for offset, each in placed_paragraphs(text)]

    def transcribe(self, passage: Passage) -> Iterator[Analysed | Unspoken]:
        for found in self.analyser.analyse(passage.text, passage.base, passage.directives):
            if isinstance(found, SentenceTree):
                words = enumerate(found.root.words() if passage.styles else ())
                emphasised = {
                    index for index, word in words if passage.manner_at(word.start).emphatic
                }
                yield Analysed(found, self.phonology.transcribe(found, emphasised))
            else:
                yield Unspoken(*found, passage.text[found.start : found.end])

    def sentences(self, passage: Passage, unspoken: list[Unspoken]) -> Iterator[Sentence]:
        """One at a time, so that a long paragraph's trees need not be held. Fills `unspoken`."""
        for found in self.transcribe(passage):
            if isinstance(found, Unspoken):
                unspoken.append(found)
            else:
                tree, transcription = found
                notation = format_utterance(transcription.utterance, self.languages)
                yield describe_sentence(passage.text, tree, transcription.word_ipa, notation)
        unspoken.sort(key=lambda each: each.start)

    def paragraph(self, passage: Passage) -> Paragraph:
        unspoken: list[Unspoken] = []
        sentences = tuple(self.sentences(passage, unspoken))
        return Paragraph(passage.text, sentences, tuple(unspoken))
