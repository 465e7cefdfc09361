"""Fits the letter model in `stems/`. Run: python -m es_recipes.stems

Nothing else is fitted: the clusters and the stem grammar state the rules of Spanish spelling.
"""

from es_recipes import PACKAGE
from es_recipes.lexicon import loan_words
from polysvox.training.stems.fitting import write_letter_model
from polysvox.training.stems.letters import native_words

if __name__ == "__main__":
    words = native_words("es", PACKAGE.neighbours, loan_words())
    write_letter_model(PACKAGE.language, words, words)
