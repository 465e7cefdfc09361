import sys

from fr_recipes import PACKAGE
from fr_recipes.borrowing import BORROWING
from fr_recipes.lexicon import lexica
from polysvox.training.lexicon.cldr import cldr_step
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(
    run_recipes(
        {"lexicon": lexica, "figures": cldr_step(PACKAGE.folder, "fr"), **BORROWING.steps},
        BORROWING.surveys,
    )
)
