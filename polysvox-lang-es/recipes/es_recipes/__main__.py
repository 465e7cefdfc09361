import sys

from es_recipes.lexicon import lexica
from polysvox.training.lexicon.recipe import run_recipes

sys.exit(run_recipes({"lexicon": lexica}))
