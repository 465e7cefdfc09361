"""Makes audiobooks of two lengths, and shows that memory stays flat and time grows evenly.

The books are sentences drawn from the given documents. Unix only.
"""

import argparse
import os
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from polysvox.documents import Kind, read_document

MOST_MEGABYTES = 450
CHAPTER = 4000  # words


def write_book(sources: list[Path], words: int, target: Path) -> None:
    """No paragraph comes twice, since a book would render it only once."""
    draw = random.Random(words)
    pools = []
    for source in sources:
        blocks = (b for b in read_document(source).blocks() if b.kind == Kind.PARAGRAPH)
        pools.append([s for b in blocks for s in re.split(r"(?<=[a-z]{3}[.!?])\s+", b.text)])
    paragraphs, count, chapters = [], 0, 0
    while count < words:
        if count >= chapters * CHAPTER:
            chapters += 1
            paragraphs.append(f"# {chapters}")
        paragraph = " ".join(draw.choices(draw.choice(pools), k=draw.randint(2, 6))).split()
        paragraphs.append(" ".join(paragraph[: words - count]))
        count += len(paragraph)
    target.write_text("\n\n".join(paragraphs), encoding="utf-8")


def measure(arguments: list[str]) -> tuple[float, float]:
    """Seconds of CPU, and the peak of resident megabytes."""
    process = subprocess.Popen([sys.executable, "-m", "polysvox", *arguments])
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"polysvox {arguments[0]} failed")
    scale = 1 if sys.platform == "darwin" else 1024
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * scale / 10**6


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options go to the command.")
    parser.add_argument("sources", type=Path, nargs="+", metavar="DOCUMENT")
    parser.add_argument("--words", type=int, nargs="+", default=[10_000, 100_000])
    options, more = parser.parse_known_args()
    measure(["analyze", "Warm."])  # compiles the lingware
    paces, is_met = [], True
    for words in options.words:
        with tempfile.TemporaryDirectory() as folder:
            text, output = Path(folder, "book.md"), Path(folder, "book.m4b")
            write_book(options.sources, words, text)
            seconds, megabytes = measure(
                ["book", str(text), "-o", str(output), "--jobs", "1", *more]
            )
        paces.append(seconds / words)
        is_met &= megabytes < MOST_MEGABYTES and paces[-1] <= paces[0]
        print(f"{words} words: {seconds:.1f} s of CPU, {megabytes:.0f} MB", flush=True)
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
