"""The Markdown in a paragraph of plain text, such as a language model writes.

Plain text may only look like Markdown, so this is more wary than the reader of `.md` files.
"""

import functools
import re
from typing import TYPE_CHECKING, NamedTuple

from polysvox.text.document import Kind

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_BULLETS = "•◦▪‣●■□☐·"
# Most text has none of this, and is spared the parser's import.
_MAY_BE_MARKED = re.compile(
    rf"(?<![^\W_])[*_~]\S|`|\][(:]|\[[\^\d]|^[ \t]*(?:[#>|]|[-+*{_BULLETS}][ \t]|[-=*_~]{{2}})",
    re.M,
)
_OTHER_LINE_END = re.compile(r"\r(?!\n)|[\x0b\x0c\x85\u2028]")
_OTHER_BULLET = re.compile(rf"^([ \t]*)[{_BULLETS}](?=[ \t])", re.M)
_GREATER_THAN = re.compile(r"^([ \t]*)>(?=[\d=])", re.M)
# Blank lines may part a fence from its partner, and people draw rules that CommonMark lacks.
_DRAWN_LINE = re.compile(
    r"^[ \t]*(?:```+[\w+#-]*|[-=*_~`|][-=*_~`|: \t]{2,}) ?$|^[ \t]*(?=\|)", re.M
)
_TASK_BOX = re.compile(r"\[[ xX]\][ \t]")
_NOTE_MARK = re.compile(r"\[\^[\w-]+\]:?|(?<=[^\W\d_][.,;:!?»”\"])(?:\[\d{1,3}\])+(?!\()")
_ADDRESS = re.compile(r"[/#]|\w[.:@]\w")


class Markup(NamedTuple):
    marks: frozenset[int] = frozenset()  # the positions of what only formats the text
    fresh_lines: frozenset[int] = frozenset()  # the starts of lines that must start a sentence
    kind: Kind = Kind.PARAGRAPH


@functools.cache
def _parser() -> "MarkdownIt":
    from polysvox.text.markdown_tokens import markdown_parser

    parser = markdown_parser().disable(["code", "fence", "html_block", "html_inline", "entity"])
    parser.disable(["autolink", "lheading", "hr"]).options["inline_definitions"] = True
    # Neither "[sic](!)" nor "[Anna]: Hello" holds an address.
    parser.validateLink = lambda url: bool(_ADDRESS.search(url))  # type: ignore[method-assign]
    return parser


@functools.lru_cache(1)
def read_markup(paragraph: str) -> Markup:
    source = _OTHER_LINE_END.sub("\n", paragraph).replace("\r", " ").replace("\0", " ")
    if not _MAY_BE_MARKED.search(source):
        return Markup()
    marks: set[int] = set()
    fresh: set[int] = set()

    def erase(found: re.Match[str]) -> str:
        marks.update(range(*found.span()))
        return " " * len(found[0])

    for line in _DRAWN_LINE.finditer(source):
        fresh.add(source.find("\n", line.end()) + 1)
        fresh.add(line.start() if line[0].strip() else 0)
    bare = _NOTE_MARK.sub(erase, _DRAWN_LINE.sub(erase, source))
    bare = _GREATER_THAN.sub(r"\1=", _OTHER_BULLET.sub(r"\1-", bare))
    kind = _parse(bare, marks, fresh)
    lines = source.strip().split("\n")
    if not bare.strip() and "`" not in source:
        kind = Kind.BREAK
    elif len(lines) == 2 and kind == Kind.PARAGRAPH and set(lines[1].strip()) in ({"="}, {"-"}):
        kind = Kind.HEADING
    return Markup(frozenset(i for i in marks if not source[i].isspace()), frozenset(fresh), kind)


def _parse(source: str, marks: set[int], fresh: set[int]) -> Kind:
    from polysvox.text.markdown_tokens import Places, pieces

    tokens, places = _parser().parse(source), Places(source)
    starts = places.line_starts
    text_starts: dict[int, int] = {}  # by line
    for before, token in zip([None, *tokens], tokens, strict=False):
        first, last = token.map or (0, 0)
        if token.type == "heading_open":
            fresh.update((starts[first], starts[last]))
        elif token.type == "list_item_open" and not token.info:  # "1. Mai" may be no item
            fresh.add(starts[first])
        elif token.type == "definition":
            marks.update(range(starts[first], starts[last] - 1))
        elif token.type == "inline" and token.content:
            positions = places.of(token.content, first)
            shown: set[int] = set()
            for start, text, child in pieces(token.content, token.children or ()):
                is_path = child.info == "escape" and text not in "*_`[]#"  # C:\.config
                shown.update(range(start - is_path, start + len(text)))
            if before and before.level and (box := _TASK_BOX.match(token.content)):
                shown -= set(range(box.end()))
            line_offsets = [0, *(each.end() for each in re.finditer("\n", token.content))]
            text_starts |= {first + n: positions[i] for n, i in enumerate(line_offsets)}
            hidden = (i for i, each in enumerate(token.content) if not each.isspace())
            marks.update(positions[i] for i in hidden if i not in shown)
            marks.update(range(positions[-1] + 1, starts[last] - 1))
    for line, start in enumerate(starts[:-1]):
        lead = range(start, text_starts.get(line, starts[line + 1] - 1))
        if line in text_starts or source[lead.start : lead.stop].strip() in (">", "#"):
            marks.update(i for i in lead if source[i] in "#>-+*")
    outermost = {token.type for token in tokens if token.level == 0 and token.nesting > 0}
    return _KINDS.get(outermost.pop(), Kind.PARAGRAPH) if len(outermost) == 1 else Kind.PARAGRAPH


_KINDS = {
    "heading_open": Kind.HEADING,
    "blockquote_open": Kind.QUOTATION,
    "bullet_list_open": Kind.LIST_ITEM,
}
