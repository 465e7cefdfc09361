"""How the endings of `lexicon/endings.lex` fit the stems."""

from es_recipes import PACKAGE
from polysvox.lingware.statements import Entry
from polysvox.training.lexicon.paradigms import Endings, Shares


def _agreement(ending: Entry) -> Shares | None:
    category, terms, _ = ending.constituent
    is_participle = category == "VE_S" and terms[2].values == ("part",)
    return ENDINGS.after("AS_X", ("o",)) if is_participle else None


ENDINGS: Endings = Endings(
    PACKAGE, {"NS_X": ("NE_S", (0,)), "AS_X": ("AE_S", (0,)), "VS_X": ("VE_S", (0, 1))}, _agreement
)
