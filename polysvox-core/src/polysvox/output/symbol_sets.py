"""Symbol sets: how phones, stress and punctuation are written for some other program."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from polysvox.errors import LingwareError, PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.phones import MAIN_STRESS, SECONDARY_STRESS
from polysvox.lingware.settings import read_settings, setting

FOLDER = Path(__file__).with_name("symbols")
EDGE = "#"  # of a word, in a run of phones
Runs = dict[tuple[str, ...], list[str]]


class SymbolSet:
    """One of `symbols/`, or a user's file of the same form."""

    def __init__(self, name: str) -> None:
        path = Path(name) if name.endswith(".toml") else FOLDER / f"{name}.toml"
        if not name.endswith(".toml") and name not in names():
            raise PolysvoxError(
                f"the symbols '{name}' are not {', '.join(names())} or a .toml file"
            )
        settings = read_settings(path)
        place = setting(path, settings, "stress", str, "vowel")
        if place not in ("vowel", "syllable"):
            raise LingwareError(path, '\'stress\' must be "vowel" or "syllable"')
        self.stress_starts_syllable = place == "syllable"
        self.punctuation = _table(path, settings, "punctuation")
        self._characters = _table(path, settings, "characters")
        self._phones = _runs(path, settings, "phones")
        self._own_file = setting(path, settings, "language_file", str, f"symbols/{path.name}")
        self._tables = cache(self._read_tables)

    def spell(
        self, symbols: Sequence[str], language: Language, word: str
    ) -> Iterator[tuple[int, str]]:
        """What is written for each run of `symbols`, with the index of the run's first.

        `symbols` are phones, stress marks before their vowels, and EDGE. Stress marks stay IPA.
        """
        tables = self._tables(language)
        runs, longest = tables.get(word) or tables[""]
        start = 0
        while start < len(symbols):
            tried = (tuple(symbols[start : start + size]) for size in range(longest, 0, -1))
            run = next((run for run in tried if run in runs), (symbols[start],))
            for phone in runs[run] if run in runs else [self._by_character(run[0])]:
                yield start, phone
            start += len(run)

    def stress(self, mark: str) -> str:
        return self._characters.get(mark, mark)

    def _by_character(self, symbol: str) -> str:
        if symbol in (MAIN_STRESS, SECONDARY_STRESS):
            return symbol
        return "".join(self._characters.get(each, each) for each in symbol if each != EDGE)

    def _read_tables(self, language: Language) -> dict[str, tuple[Runs, int]]:
        """The runs and the length of the longest: for some words their own, and for the rest."""
        path = language.path(self._own_file)
        settings = read_settings(path) if path.is_file() else {}
        usual = self._phones | _runs(path, settings, "tokens") | _runs(path, settings, "phones")
        tables, by_words = {"": usual}, setting(path, settings, "words", dict, {})
        for words in by_words:
            tables |= dict.fromkeys(words.split(), usual | _runs(path, by_words, words))
        return {word: (runs, max(map(len, runs), default=1)) for word, runs in tables.items()}


def names() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.toml"))


def _table(path: Path, settings: Mapping[str, object], key: str) -> dict[str, str]:
    table = settings.get(key, {})
    if not (isinstance(table, dict) and all(isinstance(text, str) for text in table.values())):
        raise LingwareError(path, f"[{key}] must give a text for each key")
    return table


def _runs(path: Path, settings: Mapping[str, object], key: str) -> Runs:
    """Each run is written as one phone, or as a list of them."""
    table = settings.get(key, {})
    if not isinstance(table, dict) or not all(map(str.strip, table)):
        raise LingwareError(path, f"[{key}] must be a table of phones")
    lists = (each if isinstance(each, list) else [each] for each in table.values())
    return {tuple(run.split()): list(map(str, own)) for run, own in zip(table, lists, strict=True)}
