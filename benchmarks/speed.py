"""polySVOX beside eSpeak NG and Piper, on one English text and one core."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import soundfile

SENTENCE = "The committee will publish its report on the new railway line early next week, he said."
PIPER_VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"
POLYSVOX = [sys.executable, "-m", "polysvox"]
_REPEATS, _BATCH_REPEATS = 9, 3
# A child's peak memory starts from its parent's, so the parent must be smaller than this script.
_LAUNCHER = """
import os, sys, time
started = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
print("", status, time.perf_counter() - started, usage.ru_maxrss)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: int


def run(
    command: Sequence[str], text: str = "", cores: int = 1, more: Mapping[str, str] | None = None
) -> Run:
    """Times a whole process, which reads the text on standard input."""
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    measured = subprocess.run(
        [sys.executable, "-S", "-c", _LAUNCHER, "taskset", "-c", allowed, *command],
        input=text.encode(),
        capture_output=True,
        env={**os.environ, **(more or {})},
        check=True,
    )
    status, seconds, kilobytes = measured.stdout.split()[-3:]
    if int(status):
        raise SystemExit(f"{' '.join(command)} failed:\n{measured.stderr.decode()}")
    return Run(float(seconds), int(kilobytes) // 1024)


def typical(command: Sequence[str]) -> float:
    return statistics.median(run(command).seconds for _ in range(_REPEATS))


def speakers(wav: Path) -> dict[str, list[str]]:
    from huggingface_hub import hf_hub_download

    commands = {"polySVOX": [*POLYSVOX, "speak", "-o", str(wav)]}
    commands["polySVOX, diphones"] = [*commands["polySVOX"], "--engine", "diphone"]
    if shutil.which("espeak-ng"):
        commands["eSpeak NG"] = ["espeak-ng", "-v", "en", "--stdin", "-w", str(wav)]
    else:
        print("eSpeak NG is left out: install the Debian package espeak-ng.\n")
    model, _ = (hf_hub_download("rhasspy/piper-voices", PIPER_VOICE + end) for end in ("", ".json"))
    commands["Piper"] = [sys.executable, "-m", "piper", "-m", model, "-f", str(wav)]
    return commands


def compare(text: str, folder: Path) -> None:
    wav = folder / "speech.wav"
    commands = speakers(wav)
    print("| | Times real time | One sentence, cold (s) | Memory (MB) |\n|---|---|---|---|")
    # In turns, so that a busy spell of the machine hits all alike. The first turn fills the caches.
    turns = [[run(each, SENTENCE) for each in commands.values()] for _ in range(_REPEATS + 1)][1:]
    for (name, command), runs in zip(commands.items(), zip(*turns, strict=True), strict=True):
        cold, whole = statistics.median(each.seconds for each in runs), run(command, text)
        speed = soundfile.info(wav).duration / whole.seconds
        print(f"| {name} | {speed:.0f} | {cold:.2f} | {whole.megabytes} |", flush=True)


def starts(folder: Path) -> None:
    first = run(
        [*POLYSVOX, "speak", "-o", os.devnull], SENTENCE, 1, {"POLYSVOX_CACHE": str(folder)}
    )
    print("\n| Start | Seconds |\n|---|---|")
    print(f"| first ever, with compilation | {first.seconds:.1f} |")
    for argument in ("--help", "languages"):
        print(f"| `polysvox {argument}` | {typical([*POLYSVOX, argument]):.2f} |", flush=True)


def scaling(text: str, folder: Path) -> None:
    table = folder / "items.tsv"
    paragraphs = (" ".join(paragraph.split()) for paragraph in text.split("\n\n"))
    table.write_text("".join(f"{n}\t{each}\n" for n, each in enumerate(paragraphs) if each))
    words = text.split(" ")
    print("\n| Words | Seconds | Memory (MB) |\n|---|---|---|")
    for count in (300, len(words) // 10, len(words)):
        seconds, megabytes = run([*POLYSVOX, "speak", "-o", os.devnull], " ".join(words[:count]))
        print(f"| {count} | {seconds:.1f} | {megabytes} |", flush=True)
    table.write_text("".join(table.read_text().splitlines(keepends=True)[:400]))

    def batch(jobs: int) -> float:
        with tempfile.TemporaryDirectory(dir=folder) as output:
            command = [*POLYSVOX, "batch", str(table), "-o", output, "--jobs", str(jobs)]
            return run(command, cores=2).seconds

    gains = ", ".join(f"{batch(1) / batch(2):.2f}" for _ in range(_BATCH_REPEATS))
    print(f"\nA batch with two jobs is {gains} times as fast as with one.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default = Path(__file__).parents[1] / "LICENSE"
    parser.add_argument("--text", type=Path, default=default, help="English that does not repeat")
    parser.add_argument("--book", type=Path, help="a long text, for memory and batches")
    options = parser.parse_args()
    paragraphs = options.text.read_text(encoding="utf-8").split("\n\n")
    text = "\n\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        compare(text, folder)
        starts(folder)
        stages = [sys.executable, str(Path(__file__).with_name("stages.py"))]
        subprocess.run(stages, input=text, encoding="utf-8", check=True)
        if options.book:
            scaling(options.book.read_text(encoding="utf-8"), folder)


if __name__ == "__main__":
    main()
