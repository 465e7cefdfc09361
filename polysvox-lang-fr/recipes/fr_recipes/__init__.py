"""The recipes of the generated French files. Run: python -m fr_recipes --help"""

from pathlib import Path

from polysvox.training.lexicon.recipe import LanguagePackage

PACKAGE = LanguagePackage(
    folder=Path(__file__).parents[2] / "src" / "polysvox_lang_fr",
    data=Path(__file__).parent / "data",
    neighbours=("de", "en", "it"),
)
