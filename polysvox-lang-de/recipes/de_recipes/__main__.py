import sys

from de_recipes import PACKAGE
from de_recipes.borrowing import BORROWING
from de_recipes.lexicon import lexica
from de_recipes.particle_verbs import particle_verbs
from polysvox.training.lexicon.cldr import cldr_step
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(
    run_recipes(
        {
            "lexicon": lexica,
            "particle-verbs": particle_verbs,
            "figures": cldr_step(PACKAGE.folder, "de"),
            **BORROWING.steps,
        },
        BORROWING.surveys,
    )
)
