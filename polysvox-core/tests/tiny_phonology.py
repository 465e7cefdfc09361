"""Two invented languages, and trees written on one line, for tests of phonology."""

import os
import re
from pathlib import Path
from unittest import mock

from polysvox.analysis.tree import Node, SentenceTree, Terminal
from polysvox.lingware.language import Pair, read_language
from polysvox.phonology.transcription import Phonology

PHONES = """format = 1
[phones]
a = "vowel open central"
i = "vowel close front"
"ə" = "vowel mid central reduced"
t = "plosive alveolar"
d = "plosive alveolar voiced"
k = "plosive velar"
"ʔ" = "plosive glottal"
ts = "affricate alveolar"
s = "fricative alveolar"
z = "fricative alveolar voiced"
n = "nasal alveolar voiced"
"{rhotic}" = "trill alveolar voiced rhotic"
[marks]
"ʰ" = "blocks liaison"
"""
CODES = {"A": "aa", "B": "bb"}
TAGS = {"N": "NOUN", "ADJ": "ADJ", "DET": "DET", "V": "VERB", "CONJ": "CCONJ", "PCT": "PUNCT"}
MARKS = {",": "comma", ".": "stop", "?": "question", ";": "semicolon", '"': "quote"}


def languages_in(folder: Path, **files: str):
    """`aa_rules="..."` is aa's test.rules; `aa_stress` its stress.rules; `pair_rules` aa-bb's."""
    for code, suffix, rhotic, side in (("aa", "A", "r", "first"), ("bb", "B", "ʁ", "last")):
        (folder / code).mkdir(exist_ok=True)
        (folder / code / "phones.toml").write_text(PHONES.format(rhotic=rhotic), encoding="utf-8")
        (folder / code / "language.toml").write_text(
            f'format = 1\ncode = "{code}"\nname = "{code}"\nsuffix = "{suffix}"\n'
            f'word_stress = "{side}"\nshared = ["punctuation"]\n'
        )
    for name, source in files.items():
        owner, kind = name.split("_")
        path = (
            folder / owner / "phonology" / ("stress.rules" if kind == "stress" else f"test.{kind}")
        )
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source, encoding="utf-8")
    return {code: read_language(folder / code) for code in CODES.values()}


def phonology_in(folder: Path, style: str = "formal", **files: str) -> Phonology:
    with mock.patch.dict(os.environ, POLYSVOX_CACHE=str(folder / "cache")):
        return Phonology(languages_in(folder, **files), [Pair("aa", "bb", folder / "pair")], style)


def tree(text: str) -> SentenceTree:
    """`NP_A( N_A<NR=pl>=tas/ta , )`: a leaf is CATEGORY=letters/sounds, with ~ for a blank."""
    stack: list[list] = [["S_A", []]]

    def node(label, children=(), terminal=None):
        category = label.partition("<")[0]
        name, _, suffix = category.rpartition("_")
        features = {key: frozenset([value]) for key, value in re.findall(r"(\w+)=(\w+)", label)}
        return Node(category, CODES[suffix], 0, 0, features, children, terminal, TAGS.get(name))

    for token in text.split():
        if token in MARKS:
            stack[-1][1].append(node(f"PCT_A<MARK={MARKS[token]}>", (), Terminal(token, "", "")))
        elif token == ")":
            label, children = stack.pop()
            stack[-1][1].append(node(label, tuple(children)))
        elif token.endswith("("):
            stack.append([token[:-1], []])
        else:
            label, _, leaf = token.replace("~", " ").rpartition("=")
            letters, slash, sounds = leaf.partition("/")
            terminal = Terminal(letters, sounds if slash else letters, letters)
            stack[-1][1].append(node(label, (), terminal))
    return SentenceTree(node("S_A", tuple(stack[0][1])), parsed=True)
