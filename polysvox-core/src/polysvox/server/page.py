"""The web page, and the one answer from which it draws everything."""

import base64
import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from starlette.responses import FileResponse

from polysvox.analysis.tree import Node
from polysvox.lingware.language import Language
from polysvox.lingware.phones import STEM_BREAK
from polysvox.results.audio import Audio
from polysvox.results.audio_files import write_wav
from polysvox.results.paragraph import Paragraph
from polysvox.results.tree_picture import draw_trees

STATIC_FOLDER = Path(__file__).parent / "static"
_POLICY = "default-src 'self'; media-src blob:; img-src data:; frame-ancestors 'none'"


def page_response() -> FileResponse:
    return FileResponse(STATIC_FOLDER / "index.html", headers={"Content-Security-Policy": _POLICY})


def describe_reading(
    placed: Sequence[tuple[int, Paragraph]], audio: Audio, languages: Mapping[str, Language]
) -> dict[str, Any]:
    """All offsets count the code points of the whole text."""
    trees = [sentence.tree for _, paragraph in placed for sentence in paragraph.sentences]
    wav = io.BytesIO()
    write_wav([audio], audio.sample_rate, wav)
    return {
        "paragraphs": [_paragraph(offset, paragraph, languages) for offset, paragraph in placed],
        "loaded": {code: language.name for code, language in languages.items()},
        # The tree gives out its colours in this order.
        "found": list(dict.fromkeys(node.language for tree in trees for node in tree.walk())),
        "tree": draw_trees(trees),
        "timings": audio.timings.to_dict(),
        "seconds": audio.seconds,
        "wav": base64.b64encode(wav.getvalue()).decode(),
    }


def _paragraph(
    offset: int, paragraph: Paragraph, languages: Mapping[str, Language]
) -> dict[str, Any]:
    def span(node: Node) -> dict[str, Any]:
        text = paragraph.text[node.start : node.end]
        return {"start": offset + node.start, "end": offset + node.end, "text": text}

    def morph(leaf: Node) -> dict[str, Any]:
        phones = languages[leaf.language].phones
        ipa = leaf.terminal.sounds if leaf.terminal else ""
        for silent in (*phones.marks, STEM_BREAK):
            ipa = ipa.replace(silent, "")
        return {"text": span(leaf)["text"].strip(), "language": leaf.language, "ipa": ipa.strip()}

    words = []
    for sentence in paragraph.sentences:
        said = {(word.start, word.end): word.ipa for word in sentence.words}
        for word in sentence.tree.words():
            if morphs := [
                each for each in map(morph, word.leaves()) if each["text"] or each["ipa"]
            ]:
                words.append(
                    {**span(word), "ipa": said.get((word.start, word.end)), "morphs": morphs}
                )
    return {
        "start": offset,
        "end": offset + len(paragraph.text),
        "words": words,
        "unspoken": [each.text for each in paragraph.unspoken],
    }
