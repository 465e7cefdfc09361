"""A document as Markdown that reads back as the same document."""

import html
import itertools
import json
import re
from collections.abc import Iterator, Sequence

from polysvox.text.document import CELL_END, Block, Document, Kind

_INLINE_MARK = re.compile(r"[\\`*\[\]{~]|<(?=\S)|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])")
_LINE_MARK = re.compile(r"^(?:\d+(?=[.)](?:\s|$))|(?=[-+>#=|:!?]))", re.M)
_NUMBER = re.compile(r"\d{1,9}[.)] ")


def write_markdown(document: Document) -> str:
    facts = {"title": document.title, "author": document.author, "lang": document.language}
    lines = [
        f"{key}: {json.dumps(fact, ensure_ascii=False)}" for key, fact in facts.items() if fact
    ]
    parts = ["\n".join(["---", *lines, "---"])] if lines else []
    notes = itertools.count(1)
    for title, blocks in document.sections:
        if len(document.sections) > 1:
            parts.append(f"<!-- chapter: {html.escape(title, quote=False)} -->")
        for kind, group in itertools.groupby(blocks, key=lambda block: block.kind):
            parts += _group(kind, list(group), document.language, notes)
    return "".join(f"{part}\n\n" for part in parts).removesuffix("\n")


def _group(
    kind: Kind, blocks: Sequence[Block], language: str | None, notes: Iterator[int]
) -> list[str]:
    texts = [_inline(block, language) for block in blocks]
    match kind:
        case Kind.BREAK:
            return ["* * *"]
        case Kind.HEADING:
            lines = (re.sub("#$", r"\#", text.replace("\n", "<br>")) for text in texts)
            marks = ("#" * min(max(block.level, 1), 6) for block in blocks)
            return [f"{mark} {line}" for mark, line in zip(marks, lines, strict=True)]
        case Kind.TABLE_ROW:
            return [_table(texts)]
        case Kind.CODE:
            fence = "`" * max(
                [3, *(len(run) + 1 for b in blocks for run in re.findall("`+", b.text))]
            )
            return [f"{fence}\n{block.text}\n{fence}" for block in blocks]
        case Kind.LIST_ITEM:
            return ["\n".join(map(_item, texts))]
        case Kind.QUOTATION:
            return [_lines(text, "> ", "> ") for text in texts]
        case Kind.NOTE:
            return [_lines(text, f"[^{next(notes)}]: ", "    ") for text in texts]
    return [_lines(text, "", "") for text in texts]


def _inline(block: Block, language: str | None) -> str:
    def escaped(text: str) -> str:
        return _INLINE_MARK.sub(r"\\\g<0>", text)

    def tagged(text: str, code: str) -> str:
        return f'<span lang="{html.escape(code)}">{text}</span>'

    parts, done = [], 0
    for start, end, code in block.runs:
        parts += [escaped(block.text[done:start]), tagged(escaped(block.text[start:end]), code)]
        done = end
    text = "".join([*parts, escaped(block.text[done:])])
    return tagged(text, block.language) if block.language and block.language != language else text


def _lines(text: str, first: str, others: str) -> str:
    return first + _LINE_MARK.sub(r"\g<0>\\", text).replace("\n", f"\\\n{others}")


def _item(text: str) -> str:
    if number := _NUMBER.match(text):
        return _lines(text[number.end() :], number[0], " " * len(number[0]))
    return _lines(text, "- ", "  ")


def _table(texts: Sequence[str]) -> str:
    rows = [re.split(f"(?<=[^.,;:!?]){CELL_END}", text.replace("|", r"\|")) for text in texts]
    width = max(map(len, rows))
    rows[0] += [""] * (width - len(rows[0]))
    rows.insert(1, ["---"] * width)
    return "\n".join(f"| {' | '.join(row)} |".replace("\n", "<br>") for row in rows)
