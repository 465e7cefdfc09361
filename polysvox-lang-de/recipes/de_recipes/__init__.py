"""The recipes of the generated German files. Run: python -m de_recipes --help"""

from pathlib import Path

from polysvox.training.lexicon.recipe import LanguagePackage

PACKAGE = LanguagePackage(
    folder=Path(__file__).parents[2] / "src" / "polysvox_lang_de",
    data=Path(__file__).parent / "data",
    neighbours=("en", "fr", "it"),
)
