"""Compiled lingware, kept on disk and keyed by the content of its sources."""

import contextlib
import functools
import hashlib
import os
import pickle
import sys
import tempfile
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar, cast

import platformdirs

from polysvox.errors import LingwareError
from polysvox.version import __version__

Compiled = TypeVar("Compiled")
_KEY_SIZE, _CHECKSUM_SIZE = 32, 4


def cache_folder() -> Path:
    return Path(os.environ.get("POLYSVOX_CACHE") or platformdirs.user_cache_dir("polysvox"))


def cached(paths: Sequence[Path], build: Callable[[], Compiled], variant: str = "") -> Compiled:
    """What `build` returns, reused for as long as the files and the compilers stay the same.

    A damaged entry is rebuilt, and a cache that cannot be written only costs time.
    """
    builder = getattr(build, "func", build)
    name = "\0".join([builder.__module__, builder.__qualname__, variant, *map(str, paths)])
    slot = (
        cache_folder()
        / "compiled"
        / hashlib.sha256(name.encode("utf-8", "surrogatepass")).hexdigest()[:32]
    )
    key = _content_key(paths, builder.__module__)
    with contextlib.suppress(
        OSError, pickle.UnpicklingError, AttributeError, ImportError, TypeError
    ):
        stored = memoryview(slot.read_bytes())
        body = stored[_KEY_SIZE + _CHECKSUM_SIZE :]
        if stored[: _KEY_SIZE + _CHECKSUM_SIZE] == key + _checksum(body):
            return cast(Compiled, pickle.loads(body))
    compiled = build()
    pickled = pickle.dumps(compiled, pickle.HIGHEST_PROTOCOL)
    with contextlib.suppress(OSError):
        _write_atomically(slot, key + _checksum(pickled) + pickled)
    return compiled


def _checksum(body: bytes | memoryview) -> bytes:
    return zlib.crc32(body).to_bytes(_CHECKSUM_SIZE)


def _content_key(paths: Sequence[Path], module: str) -> bytes:
    digest = hashlib.sha256(_compiler_key(module))
    for path in paths:
        try:
            content = path.read_bytes()
        except OSError as error:
            raise LingwareError(path, error.strerror or "cannot be read") from error
        digest.update(len(content).to_bytes(8))
        digest.update(content)
    return digest.digest()


@functools.cache
def _compiler_key(module: str) -> bytes:
    """A new release, or a change to the builder's own module, outdates what it built."""
    source = getattr(sys.modules.get(module), "__file__", None)
    return __version__.encode() + (Path(source).read_bytes() if source else b"")


def _write_atomically(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    handle, temporary = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as file:
            file.write(content)
        Path(temporary).replace(path)
    finally:
        Path(temporary).unlink(missing_ok=True)
