"""Signals and closed standard streams."""

import contextlib
import os
import signal
import sys
import threading
from collections.abc import Iterator


class Terminated(BaseException):
    """SIGTERM or SIGHUP, raised so that half-written files are removed as on Ctrl-C."""


@contextlib.contextmanager
def unwinding_on_signals() -> Iterator[None]:
    """Afterwards the process ends by the same signal, as its parent expects."""
    owner = os.getpid()

    def unwind(number: int, _: object) -> None:
        if os.getpid() != owner:  # a forked worker has nothing to clean up
            _end_by(number)
        signal.signal(number, signal.SIG_IGN)  # `timeout` sends it twice
        raise Terminated(number)

    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    is_main = threading.current_thread() is threading.main_thread()
    # One that is ignored, as under nohup, stays so.
    numbers = [each for each in known if is_main and signal.getsignal(each) == signal.SIG_DFL]
    try:
        for number in numbers:
            signal.signal(number, unwind)
        yield
    except Terminated as terminated:
        _end_by(terminated.args[0])
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


def _end_by(number: int) -> None:
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)
    raise SystemExit(128 + number)  # the first process of a container survives that


def replace_closed_streams() -> None:
    """Or else a file that we open would take a closed stream's number, and get its output.

    Input and output are opened the wrong way round, so that only using them is an error.
    """
    for name, access, mode in (
        ("stdin", os.O_WRONLY, "r"),
        ("stdout", os.O_RDONLY, "w"),
        ("stderr", os.O_WRONLY, "w"),
    ):
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, access), mode, encoding="utf-8"))
