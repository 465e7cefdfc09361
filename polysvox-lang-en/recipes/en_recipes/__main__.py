import sys

from en_recipes.american import american_sounds
from en_recipes.borrowing import BORROWING
from en_recipes.lexicon import lexica
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(
    run_recipes({"lexicon": lexica, **BORROWING.steps, "en-US": american_sounds}, BORROWING.surveys)
)
