"""Back-off n-grams over characters, and the files that hold fitted arrays."""

import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import marisa_trie
import numpy as np
from numpy.typing import NDArray

from polysvox.errors import LingwareError

FORMAT = 1
EDGE = " "  # stands before and after each word
UNSEEN = 140  # the penalty of a character that the model has never met

Arrays = Mapping[str, NDArray[Any]]
Model = TypeVar("Model")


def load_fitted(path: Path, build: Callable[[Arrays], Model]) -> Model | None:
    """The model in an `.npz` file, or None if there is no such file."""
    if not path.exists():
        return None
    try:
        with path.open("rb") as file, np.load(file) as arrays:
            if (found := arrays["format"]) != FORMAT:
                problem = f"'format' is {found}, but this polysvox-core reads {FORMAT}"
                raise LingwareError(path, problem)
            return build(arrays)
    except (OSError, EOFError, KeyError, ValueError, RuntimeError, zipfile.BadZipFile) as error:
        raise LingwareError(path, "is damaged; reinstall it or fit it again") from error


class NGram:
    """A trie of n-grams. Each has a penalty, and another for backing off from it as a context."""

    def __init__(self, arrays: Arrays) -> None:
        self._index = marisa_trie.Trie().frombytes(arrays["ngrams"].tobytes()).get
        self._penalties = arrays["penalties"].data
        self._backoffs = arrays["backoffs"].data
        self._reach = int(arrays["order"]) - 1

    def step(self, context: str, character: str) -> tuple[int, str]:
        """The penalty of a character, and the context of the next. The first context is EDGE."""
        penalty = 0
        while (found := self._index(context + character)) is None:
            if not context:
                return UNSEEN, ""
            if (shorter := self._index(context)) is not None:
                penalty += self._backoffs[shorter]
            context = context[1:]
        return max(0, penalty + self._penalties[found]), (context + character)[-self._reach :]
