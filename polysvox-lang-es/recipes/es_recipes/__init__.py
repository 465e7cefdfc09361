"""The recipes of the generated Spanish files. Run: python -m es_recipes --help"""

from pathlib import Path

from polysvox.training.lexicon.recipe import LanguagePackage

PACKAGE = LanguagePackage(
    folder=Path(__file__).parents[2] / "src" / "polysvox_lang_es",
    data=Path(__file__).parent / "data",
    neighbours=("de", "en", "fr", "it"),
)
