import sys

from it_recipes import PACKAGE
from it_recipes.borrowing import BORROWING
from it_recipes.lexicon import lexica
from polysvox.training.lexicon.cldr import cldr_step
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(
    run_recipes(
        {"lexicon": lexica, "figures": cldr_step(PACKAGE.folder, "it"), **BORROWING.steps},
        BORROWING.surveys,
    )
)
