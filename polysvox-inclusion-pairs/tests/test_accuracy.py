"""Floors under the figures that no single table case guards. Raise them when the figures rise."""

import random
from pathlib import Path

from polysvox.authoring.evaluation import Evaluation, read_corpus
from polysvox.testing import synthesizer

CORPUS = Path(__file__).with_name("held-out.txt")
EXAMPLES = read_corpus(CORPUS.read_text(encoding="utf-8"), CORPUS.name)


def share_parsed(texts):
    paragraphs = [synthesizer().analyze_paragraph(text) for text in texts]
    return 100 * sum(all(s.parsed for s in each.sentences) for each in paragraphs) / len(texts)


def test_languages_are_found():
    evaluation = Evaluation()
    for example in EXAMPLES:
        evaluation.add(example, synthesizer().analyze_paragraph(example.text))
    figures = evaluation.to_dict()
    assert figures["sentence_language"]["percent"] >= 96, evaluation.misses
    assert figures["total"]["base"]["f"] >= 98, evaluation.misses
    assert figures["total"]["foreign"]["f"] >= 90, evaluation.misses
    assert figures["mixed_words"]["percent"] >= 50, evaluation.misses


def test_sentences_parse_and_their_shuffled_words_mostly_do_not():
    shuffle, texts = random.Random(0).sample, [example.text for example in EXAMPLES]
    words = [text[:-1].split() for text in texts]
    shuffled = [" ".join(shuffle(each, len(each))) + "." for each in words]
    assert share_parsed(texts) >= 88
    assert share_parsed(shuffled) <= 20
