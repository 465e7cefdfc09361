"""Output files that appear whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from polysvox.errors import PolysvoxError


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """A failure or an interruption leaves an existing file as it was."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".polysvox-{os.urandom(6).hex()}.part")
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as device:
                yield device
            return
        try:
            with temporary.open("xb") as file:
                yield file
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            if temporary.exists():
                temporary.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise PolysvoxError(f"cannot write {path}: {error.strerror or error}") from error
