"""Bytes to text, as people save it: any Unicode form, Windows-1252 or Latin-1, any line ending."""

import codecs
import os
import re
import select
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import BinaryIO

from polysvox.errors import PolysvoxError

LARGEST_FILE = 100_000_000  # bytes
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SIGNATURES = {
    b"%PDF-": "a PDF file",
    b"PK\x03\x04": "a zip archive or an office document",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b": "a gzip archive",
}
_CONTROL = re.compile("[\x00-\x06\x0e-\x19]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]")
# What Windows-1252 makes of the accents of other code pages: marks or capitals inside a word.
_OTHER_CODE_PAGE = re.compile(
    r"[\x81\x8d\x8f\x90\x9d]|[a-z][ŠŸŽÀ-ÖØ-Þ][a-z]|[A-Za-z][‚ƒ„”†‡ˆ‰§¤¦¨¯±³¹¿][a-z]"
)
_PAUSE_IN_INPUT = 0.05  # seconds


def read_file(path: Path, encoding: str | None = None) -> str:
    return decode(read_bytes(path), str(path), encoding)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return read_all(file, str(path))
    except OSError as error:
        raise PolysvoxError(f"cannot read {path}: {error.strerror}") from error


def read_all(file: BinaryIO, name: str, start: bytes = b"") -> bytes:
    content = start + file.read(max(LARGEST_FILE + 1 - len(start), 0))
    if len(content) > LARGEST_FILE:
        raise PolysvoxError(f"{name} is larger than {LARGEST_FILE // 10**6} MB: split it")
    return content


def is_text(content: bytes) -> bool:
    return not content.startswith(tuple(_SIGNATURES))


def read_arriving(
    file: BinaryIO, name: str, encoding: str | None, is_document: Callable[[bytes], bool]
) -> bytes | Iterator[str]:
    """The bytes if they come at once or start a document, or else the text as it arrives."""
    try:
        blocks = _bursts(file.fileno())
        first, ended = next(blocks)
    except (OSError, ValueError):  # no descriptor, or one that cannot be polled
        return read_all(file, name)
    if ended:
        return first
    if is_document(first):
        return read_all(file, name, first)

    def fragments() -> Iterator[str]:
        pending, is_last = first, False
        wide = encoding or _wide_encoding(first)
        decoder = codecs.getincrementaldecoder(_known(wide))("replace") if wide else None
        while True:
            # Whole words only, so that no sequence of bytes and no CR LF is cut in two.
            cut = len(pending) if is_last or decoder else max(map(pending.rfind, b" \n")) + 1
            ready, pending = pending[:cut], pending[cut:]
            yield decoder.decode(ready, is_last) if decoder else decode(ready, name)
            if is_last:
                return
            more, is_last = next(blocks)
            pending += more

    return fragments()


def _bursts(descriptor: int) -> Iterator[tuple[bytes, bool]]:
    """What arrives without a pause, and whether the input has ended."""
    select.select([descriptor], [], [], 0)
    while True:
        burst = bytearray()
        while len(burst) < LARGEST_FILE:
            block = os.read(descriptor, 1 << 16)
            if not block:
                yield bytes(burst), True
                return
            burst += block
            if not select.select([descriptor], [], [], _PAUSE_IN_INPUT)[0]:
                break
        yield bytes(burst), False


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """Line ends become line feeds. Raises PolysvoxError rather than guess wrongly."""
    for signature, kind in _SIGNATURES.items():
        if content.startswith(signature):
            raise PolysvoxError(f"{name} is {kind}: save it as plain text")
    declared = encoding or _wide_encoding(content)
    try:
        text = content.decode(_known(declared or "utf-8"))
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        if declared or (b"\0" not in content and _UTF8_SEQUENCE.search(content)):
            problem = f"{name}, line {line}: not valid {declared or 'utf-8'}"
            raise PolysvoxError(
                f"{problem}; mend it, or name its encoding with --encoding"
            ) from None
        text = _decode_western(content, name)
    if len(_CONTROL.findall(text)) > len(text) // 200:
        raise PolysvoxError(f"{name} is a binary file, not text")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _known(encoding: str) -> str:
    try:
        b"a".decode(encoding, "ignore")
    except (LookupError, ValueError):
        raise PolysvoxError(f"'{encoding}' is not a known encoding") from None
    return encoding


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:4000:2], content[1:4000:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) * 0.6 and letters.count(0) <= len(letters) * 0.05:
            return encoding
    return None


def _decode_western(content: bytes, name: str) -> str:
    """Windows-1252 holds all the letters of Latin-1."""
    table = [bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256)]
    text = content.decode("latin-1").translate(table)
    if (odd := _OTHER_CODE_PAGE.search(text)) and not _CONTROL.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        raise PolysvoxError(
            f"{name}, line {line}: {odd[0]!r} is neither UTF-8 nor likely Windows-1252; "
            "name the encoding with --encoding, such as mac-roman, cp850 or cp1252"
        )
    return text
