import sys

from en_recipes import PACKAGE
from en_recipes.american import american_sounds
from en_recipes.borrowing import BORROWING
from en_recipes.lexicon import lexica
from polysvox.training.lexicon.cldr import cldr_step
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(
    run_recipes(
        {
            "lexicon": lexica,
            "figures": cldr_step(PACKAGE.folder, "en-GB"),
            **BORROWING.steps,
            "en-US": american_sounds,
        },
        BORROWING.surveys,
    )
)
