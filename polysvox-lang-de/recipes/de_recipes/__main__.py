import sys

from de_recipes.borrowing import BORROWING
from de_recipes.lexicon import lexica
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(run_recipes({"lexicon": lexica, **BORROWING.steps}, BORROWING.surveys))
