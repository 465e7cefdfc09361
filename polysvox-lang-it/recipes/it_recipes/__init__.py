"""The recipes of the generated Italian files. Run: python -m it_recipes --help"""

from pathlib import Path

from polysvox.training.lexicon.recipe import LanguagePackage

PACKAGE = LanguagePackage(
    folder=Path(__file__).parents[2] / "src" / "polysvox_lang_it",
    data=Path(__file__).parent / "data",
    neighbours=("de", "en", "fr"),
)
