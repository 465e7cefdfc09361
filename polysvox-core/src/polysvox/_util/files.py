"""Output files that appear whole or not at all."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from polysvox.errors import PolysvoxError

# Within `together`: the finished files, each with the name that it is to get.
_waiting: ContextVar[list[tuple[Path, Path]] | None] = ContextVar("waiting", default=None)


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """A failure or an interruption leaves an existing file as it was."""
    with _named_errors(path):
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as device:
                yield device
            return
        target = Path(os.path.realpath(path))
        temporary = target.with_name(f".polysvox-{os.urandom(6).hex()}.part")
        try:
            with temporary.open("xb") as file:
                yield file
            if target.exists():
                shutil.copymode(target, temporary)
            if (waiting := _waiting.get()) is None:
                temporary.replace(target)
            else:
                waiting.append((temporary, target))
        except BaseException:
            with suppress(OSError):
                temporary.unlink()
            raise


@contextmanager
def together() -> Iterator[None]:
    """No atomic file that is written within gets its name until all are whole."""
    waiting: list[tuple[Path, Path]] = []
    token = _waiting.set(waiting)
    try:
        yield
        for temporary, target in waiting:
            with _named_errors(target):
                temporary.replace(target)
    finally:
        _waiting.reset(token)
        for temporary, _ in waiting:
            temporary.unlink(missing_ok=True)


def check_writable(path: Path) -> None:
    """Fails before the work, where writing would fail after it."""
    with _named_errors(path):
        if path.is_dir():
            raise IsADirectoryError("it is a folder")
        if path.is_file() or not path.exists():
            tempfile.TemporaryFile(dir=Path(os.path.realpath(path)).parent).close()


@contextmanager
def _named_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise PolysvoxError(f"cannot write {path}: {error.strerror or error}") from error
