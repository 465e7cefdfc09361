"""How a narrator reads: the pauses between passages, and a manner for each kind of passage."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from polysvox.text.document import Block, Document, Kind
from polysvox.text.manner import Manner
from polysvox.text.markdown import read_markup
from polysvox.text.paragraphs import Stretch, check_length
from polysvox.text.passage import Passage, Styled

# Seconds before and after each kind, on top of a sentence's own pause. The longer of two counts.
_PAUSES = {
    Kind.TABLE_ROW: (0.25, 0.25),
    Kind.LIST_ITEM: (0.25, 0.25),
    Kind.PARAGRAPH: (0.5, 0.5),
    Kind.CODE: (0.5, 0.5),
    Kind.NOTE: (0.6, 0.6),
    Kind.QUOTATION: (0.7, 0.7),
    Kind.HEADING: (1.3, 0.9),
    Kind.BREAK: (2.0, 2.0),
}
_MANNERS = {
    Kind.HEADING: Manner(rate=0.88, semitones=1.5, pitch_range=1.25),
    Kind.QUOTATION: Manner(rate=0.95, semitones=-2.0, pitch_range=0.9),
    Kind.NOTE: Manner(rate=1.08, semitones=-1.0, pitch_range=0.8, gain=0.8),
}
_SAMPLES = 3  # passages that test a declared language
_SHORTEST_SAMPLE, _LONGEST_SAMPLE = 40, 200  # characters


def _pause(before: Kind | None, kind: Kind) -> float:
    if before is None:
        return 0.0
    # A title and its subtitle belong together.
    return _PAUSES[before][1] if before == kind else max(_PAUSES[before][1], _PAUSES[kind][0])


def _in_manner(passage: Passage, kind: Kind) -> Passage:
    if kind not in _MANNERS:
        return passage
    return replace(passage, styles=(Styled(0, len(passage.text) + 1, _MANNERS[kind]),))


def narrate_text(stretches: Iterable[Stretch], base: str | None) -> Iterator[Passage]:
    """Plain text has the kinds that its Markdown shows."""
    before: Kind | None = None
    for offset, text, goes_on in stretches:
        kind = before if goes_on and before else read_markup(text).kind
        lead = 0.0 if goes_on else _pause(before, kind)
        yield _in_manner(Passage(text, base, offset=offset, lead=lead), kind)
        before = kind if before or kind != Kind.BREAK else None


def narrate(
    document: Document, base: str | None, detect: Callable[[str], str]
) -> Iterator[Passage]:
    """A passage for each block that has text. `detect` gives the language of a text."""
    hints = {} if base else _hints(document, detect)
    before, offset = None, 0
    for block in document.blocks():
        if block.text:
            passage = Passage(
                check_length(block.text),
                base,
                offset=block.origins[0] if block.origins else offset,
                hint=hints.get(block.language or document.language),
                runs=block.runs,
                lead=_pause(before, block.kind),
                origins=block.origins,
            )
            yield _in_manner(passage, block.kind)
            offset += len(block.text) + 2
        before = block.kind


def _hints(document: Document, detect: Callable[[str], str]) -> dict[str | None, str | None]:
    """What each declared language stands for. Many files declare that of their author's program."""
    declared: dict[str | None, list[Block]] = {}
    for block in document.blocks():
        samples = declared.setdefault(block.language or document.language, [])
        if len(block.text) >= _SHORTEST_SAMPLE and block.kind not in (Kind.CODE, Kind.TABLE_ROW):
            samples.append(block)
    hints: dict[str | None, str | None] = {}
    for language, blocks in declared.items():
        spread = {(2 * n + 1) * len(blocks) // (2 * _SAMPLES) for n in range(_SAMPLES) if blocks}
        found = {detect(blocks[index].text[:_LONGEST_SAMPLE]) for index in spread}
        is_borne_out = not found or language in found
        hints[language] = language if is_borne_out else found.pop() if len(found) == 1 else None
    return hints
