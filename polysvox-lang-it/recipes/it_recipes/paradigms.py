"""How the endings of `lexicon/endings.lex` fit the stems."""

from it_recipes import PACKAGE
from polysvox.lingware.statements import Entry
from polysvox.training.lexicon.paradigms import Endings, Shares

DOUBT = 0.3  # the belief in a lemma that no dictionary lists
CLITICS = {"si": 0.4, "lo": 0.15, "ne": 0.1, "mi": 0.1}


def _agreement_or_clitic(ending: Entry) -> Shares | None:
    category, terms, _ = ending.constituent
    form = terms[2].values if category == "VE_I" else ()
    if form == ("part",):
        return ENDINGS.after("AS_I", ("o",))
    return CLITICS if form == ("cut",) else None


ENDINGS: Endings = Endings(
    PACKAGE,
    {"NS_I": ("NE_I", (0, 2)), "AS_I": ("AE_I", (0,)), "VS_I": ("VE_I", (0, 1))},
    _agreement_or_clitic,
)
