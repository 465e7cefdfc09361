"""Where the time goes in speaking standard input, and how soon the first audio comes."""

import os
import statistics
import sys
import time
from collections import Counter
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from polysvox import Synthesizer
from polysvox.analysis.scanner import Scanner
from polysvox.analysis.sentences.sentences import SentenceAnalyser
from polysvox.analysis.tree_builder import TreeBuilder
from polysvox.analysis.words.words import WordAnalyser
from polysvox.cli.garbage import collect_rarely, lasting_objects
from polysvox.phonology.transcription import Phonology
from polysvox.prosody.model import Prosody
from polysvox.synthesis.natural.network import Weights
from polysvox.synthesis.natural.vocoder import Vocoder

STAGES = {
    "scanner": (Scanner, "scan"),
    "words": (WordAnalyser, "_analyse"),
    "sentences": (SentenceAnalyser, "analyse"),
    "trees and unknown stems": (TreeBuilder, "sentence"),
    "phonology": (Phonology, "transcribe"),
    "prosody": (Prosody, "time"),
    "network": (Weights, "frames"),
    "vocoder": (Vocoder, "add"),
}
# Fifteen words each.
SENTENCES = (
    "Nobody on the island could remember a winter in which the ferry had stopped running.",
    "Nach einer langen Sitzung hat der Rat gestern den Kredit für die neue Schule bewilligt.",
    "Les habitants du quartier demandent depuis des années que la rue soit fermée aux voitures.",
    "Il treno per Milano partirà con venti minuti di ritardo a causa di un guasto.",
    "Mein Chef hat das Meeting verschoben, weil die Software noch nicht auf allen Laptops läuft.",
)
spent: Counter[str] = Counter()


def time_stage(stage: str, owner: type, name: str) -> None:
    method = getattr(owner, name)

    def timed(*arguments: Any) -> Any:
        started, inner = time.perf_counter_ns(), spent.total()
        result = method(*arguments)
        spent[stage] += time.perf_counter_ns() - started - (spent.total() - inner)
        return result

    setattr(owner, name, timed)


def main() -> None:
    collect_rarely()
    for stage, (owner, name) in STAGES.items():
        time_stage(stage, owner, name)
    with lasting_objects():
        text, tts = sys.stdin.read(), Synthesizer()
    started = time.perf_counter_ns()
    for _ in tts.stream(text):
        pass
    spent["the rest"] = time.perf_counter_ns() - started - spent.total()
    print("\n| Stage | Milliseconds a word |\n|---|---|")
    for stage in (*STAGES, "the rest"):
        print(f"| {stage} | {spent[stage] / 1e6 / len(text.split()):.2f} |")
    tts.speak("Guten Morgen, wie geht es? Bonjour, comment allez-vous ? Buongiorno, come sta?")
    waits = []
    for sentence in SENTENCES:
        started = time.perf_counter_ns()
        next(tts.stream(sentence))
        waits.append((time.perf_counter_ns() - started) / 1e6)
    middle, worst = statistics.median(waits), max(waits)
    print(
        f"\nFirst audio of a new 15-word sentence, warm: {middle:.0f} ms, at worst {worst:.0f} ms."
    )


if __name__ == "__main__":
    main()
