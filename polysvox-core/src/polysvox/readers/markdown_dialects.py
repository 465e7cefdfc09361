"""What site generators, wikis and pandoc add to Markdown.

It is blanked and not cut, so that positions still count the file's characters.
"""

import re

from polysvox.readers.builder import declared_language, one_line
from polysvox.text.document import Document

_FRONT_MATTER = re.compile(
    r"\s*(---|\+\+\+)[ \t]*\n(?=(?:#.*\n|\s*\n)*[\w.-]+ *[:=])(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?:\n|$)"
)
_TITLE_BLOCK = re.compile(r"% (.*)\n(?:%(.*)\n)?(?:%.*\n)?")
_CODE = r"^ *(?P<fence>```+|~~~+)(?s:.*?)^ *(?P=fence)|`[^`\n]+`"
_UNREAD = (
    r"\{\{.*?\}\}|\{%.*?%\}",  # templates
    r"\{:?[ \t]*(?:[#.][\w-]+|-|\w+=)[^{}\n]*\}",  # attributes
    r"^ *:{3,}.*|(?<=> )\[![A-Z]+\]|^(?:!!!|\?\?\?) +\w+",  # the frames of boxes
    r"^\[\[?_?TOC_?\]\]?$|^\\[a-z]+$",
    r" ?\[-?@\w[^\]\n]*\](?!\()",  # citations
    r"\[\[(?:[^\[\]|\n]*\|)?(?=[^\[\]\n]*\]\])|(?<=\w)\]\]",  # a wiki's links
)
_ADDITION = re.compile(f"(?P<code>{_CODE})|{'|'.join(_UNREAD)}", re.M)
# CommonMark would show an address that has blanks, and a reference that another file defines.
_LOOSE_ADDRESS = re.compile(
    rf"(?P<code>{_CODE})|(?<=\]\()[^()\n]*\s[^()\n]*[./][^()\n]*(?=\))", re.M
)
_REFERENCE = re.compile(rf"(?P<code>{_CODE})|(?<!\w)\[[^\[\]^]+\]\[[^\[\]\n^]+\]", re.M)
_NO_BREAK_AFTER_MARK = re.compile(r"^( *(?:#+|[-*>]))\xa0", re.M)  # a slip on Mac keyboards


def split_facts(text: str) -> tuple[Document, str]:
    """A document of the facts at the top, and the text without them."""
    facts = Document(())
    if top := _FRONT_MATTER.match(text):
        language = declared_language(_fact(top[0], "lang(?:uage)?"))
        facts = Document((), _fact(top[0], "title"), _fact(top[0], "authors?"), language)
    elif top := _TITLE_BLOCK.match(text):
        facts = Document((), one_line(top[1]), one_line(top[2]))
    return facts, re.sub(".", " ", top[0]) + text[top.end() :] if top else text


def as_commonmark(text: str) -> str:
    def as_link(found: re.Match[str]) -> str:
        shown, _, label = found[0].rpartition("[")
        return found["code"] or f"{shown}({'x' * (len(label) - 1)})"

    text = _ADDITION.sub(lambda found: found["code"] or " " * len(found[0]), text)
    text = _LOOSE_ADDRESS.sub(lambda found: found["code"] or "x" * len(found[0]), text)
    return _NO_BREAK_AFTER_MARK.sub(r"\1 ", _REFERENCE.sub(as_link, text))


def _fact(front_matter: str, key: str) -> str:
    found = re.search(rf"^{key} *[:=] *(.*(?:\n[ -].*\w.*)*)", front_matter, re.M | re.I)
    lines = (found[1] if found else "").split("\n")
    values = [re.sub(r"^\s*(?:- +)?(?:name: )?|^[>|]-?$", "", line).strip() for line in lines]
    values = [re.sub(r"""^\[?(["'])(.*)\1\]?$""", r"\2", value) for value in values if value]
    joined = (", " if key.startswith("author") else " ").join(values)
    return one_line(joined.replace('\\"', '"').lstrip(">|"))
