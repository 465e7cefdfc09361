"""Python's garbage collector, set up for a process that is ours alone."""

import atexit
import contextlib
import gc
from collections.abc import Iterator


def collect_rarely() -> None:
    """The parser makes millions of short-lived objects without cycles."""
    gc.set_threshold(30_000, 50, 100)
    atexit.register(gc.freeze)  # or Python would take its time freeing the lingware


@contextlib.contextmanager
def lasting_objects() -> Iterator[None]:
    """What is made within stays to the end, so the collector never has to look at it."""
    gc.disable()
    try:
        yield
        gc.freeze()
    finally:
        gc.enable()
