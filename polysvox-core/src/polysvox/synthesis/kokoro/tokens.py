"""A language's phones as Kokoro's tokens, by the table in `voice/tokens.toml`."""

from collections.abc import Mapping, Sequence

from polysvox.lingware.language import Language
from polysvox.lingware.phones import SECONDARY_STRESS
from polysvox.lingware.settings import read_settings, setting
from polysvox.phonology.representation import Accent

STRESS_MARKS = {Accent.NONE: "", Accent.FOURTH: SECONDARY_STRESS}  # any other is the main one


class TokenTable:
    """Rewrites phones, and runs of them, as tokens. What it does not list stands for itself."""

    def __init__(self, tokens: Mapping[str, str]) -> None:
        self._tokens = {tuple(run.split()): spelling for run, spelling in tokens.items()}
        self._longest = max(map(len, self._tokens), default=1)

    def spell(self, symbols: Sequence[str]) -> str:
        """`symbols` are phones and blanks, with each stress mark directly before its vowel."""
        spelt, start = [], 0
        while start < len(symbols):
            runs = (tuple(symbols[start : start + size]) for size in range(self._longest, 0, -1))
            run = next((run for run in runs if run in self._tokens), (symbols[start],))
            spelt.append(self._tokens.get(run, run[0]))
            start += len(run)
        return "".join(spelt)


def read_token_table(language: Language) -> TokenTable:
    path = language.path("voice/tokens.toml")
    if not path.exists():
        return TokenTable({})
    tokens = setting(path, read_settings(path), "tokens", dict)
    return TokenTable({run: str(spelling) for run, spelling in tokens.items()})


def tidy(tokens: str) -> str:
    """A phone that is rendered as a blank may stand beside another blank."""
    return " ".join(tokens.split())
