"""The recipes of the generated English files. Run: python -m en_recipes --help"""

from pathlib import Path

from polysvox.training.lexicon.recipe import LanguagePackage

PACKAGE = LanguagePackage(
    folder=Path(__file__).parents[2] / "src" / "polysvox_lang_en",
    data=Path(__file__).parent / "data",
    neighbours=("de", "fr", "it"),
)
