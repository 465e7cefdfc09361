"""Compiled lingware, kept on disk and keyed by the content of its sources."""

import contextlib
import functools
import itertools
import mmap
import os
import pickle
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, TypeVar, cast

import platformdirs
from xxhash import xxh3_128

from polysvox.errors import LingwareError
from polysvox.version import __version__

Compiled = TypeVar("Compiled")
_CHECKSUM_SIZE, _BLOCK_SIZE = 16, 1 << 16
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    pickle.UnpicklingError,
    AttributeError,
    ImportError,
    TypeError,
)


def cache_folder() -> Path:
    return Path(os.environ.get("POLYSVOX_CACHE") or platformdirs.user_cache_dir("polysvox"))


def cached(
    paths: Sequence[Path], build: Callable[[], Compiled], variant: str = "", more: bytes = b""
) -> Compiled:
    """What `build` returns, reused for as long as the files and the compilers stay the same.

    Each `variant` has an entry of its own, and `more` counts as content of the files.
    A damaged entry is rebuilt, and a cache that cannot be written only costs time.
    """
    builder = getattr(build, "func", build)
    name = "\0".join([builder.__module__, builder.__qualname__, variant, *map(str, paths)])
    slot = cache_folder() / "compiled" / xxh3_128(name.encode("utf-8", "surrogatepass")).hexdigest()
    key = _content_key(paths, _compiler_key(builder.__module__) + more)
    with contextlib.suppress(*_DAMAGE), slot.open("rb") as file:
        if file.read(len(key) + _CHECKSUM_SIZE) == key + _checksum(_blocks(file)):
            return cast(Compiled, _unpack(file, len(key) + _CHECKSUM_SIZE))
    compiled = build()
    parts = _pack(compiled)
    with contextlib.suppress(OSError):
        _write_atomically(slot, [key, _checksum(parts), *parts])
    return compiled


def _pack(compiled: object) -> list[bytes]:
    """Two pickles, and then what is wrapped in a `PickleBuffer`, so that it can be mapped."""
    buffers: list[pickle.PickleBuffer] = []
    pickled = pickle.dumps(compiled, pickle.HIGHEST_PROTOCOL, buffer_callback=buffers.append)
    mapped = [bytes(buffer) for buffer in buffers]
    return [pickle.dumps(list(map(len, mapped))), pickled, *mapped]


def _unpack(file: BinaryIO, start: int) -> object:
    file.seek(start)
    sizes, buffers = pickle.load(file), []
    if sizes:
        whole = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        ends = itertools.accumulate(sizes, initial=len(whole) - sum(sizes))
        buffers = [whole[begin:end] for begin, end in itertools.pairwise(ends)]
    return pickle.load(file, buffers=buffers)


def _blocks(file: BinaryIO) -> Iterator[bytes]:
    """Small enough to reuse their memory, which makes reading twice as fast."""
    return iter(functools.partial(file.read, _BLOCK_SIZE), b"")


def _checksum(parts: Iterable[bytes]) -> bytes:
    digest = xxh3_128()
    for part in parts:
        digest.update(part)
    return digest.digest()


def _content_key(paths: Sequence[Path], more: bytes) -> bytes:
    digest = xxh3_128(more)
    for path in paths:
        try:
            with path.open("rb") as file:
                for block in _blocks(file):
                    digest.update(block)
                digest.update(file.tell().to_bytes(8))
        except OSError as error:
            raise LingwareError(path, error.strerror or "cannot be read") from error
    return digest.digest()


def _compiler_key(module: str) -> bytes:
    """A new release outdates what was built, and so does a change to the builder's package."""
    source = getattr(sys.modules.get(module), "__file__", None)
    return __version__.encode() + (_package_key(Path(source).parent) if source else b"")


@functools.cache
def _package_key(folder: Path) -> bytes:
    return _content_key(sorted(folder.glob("*.py")), b"")


def _write_atomically(path: Path, parts: Iterable[bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    handle, temporary = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as file:
            file.writelines(parts)
        Path(temporary).replace(path)
    finally:
        Path(temporary).unlink(missing_ok=True)
