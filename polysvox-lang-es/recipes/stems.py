"""Fits the letter model in `stems/`. Run: python recipes/stems.py

Nothing else is fitted: the clusters and the stem grammar state the rules of Spanish spelling.
"""

from lexicon import loan_words
from sources import NEIGHBOURS, PACKAGE

from polysvox.lingware.language import read_language
from polysvox.training.stems.fitting import write_letter_model
from polysvox.training.stems.letters import native_words

if __name__ == "__main__":
    words = native_words("es", NEIGHBOURS, loan_words())
    write_letter_model(read_language(PACKAGE), words, words)
