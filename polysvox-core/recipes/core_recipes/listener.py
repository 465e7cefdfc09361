"""Finds the takes that a recogniser mishears, and has them read again."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import numpy as np
import torch
from tqdm import tqdm
from transformers import WhisperForConditionalGeneration, WhisperProcessor

from core_recipes.takes import Line
from polysvox.training.voice.acoustics import read_audio

# Not the recogniser that the figures are measured with, so that no take is chosen to suit that.
MODEL = "openai/whisper-base"
_RATE, _WINDOW_SECONDS = 16000, 29
_RETAKEN, _DROPPED = 0.2, 0.05  # shares of the takes
_FEWEST_WORDS = 4  # fewer are hard to recognise however they are said


class Listener:
    def __init__(self, code: str) -> None:
        self._processor = WhisperProcessor.from_pretrained(MODEL, language=code, task="transcribe")
        self._model = WhisperForConditionalGeneration.from_pretrained(MODEL)

    def surprise(self, takes: Mapping[Line, Path]) -> dict[Line, float]:
        """How unlikely each line's text is, given its sound: minus the log, for a token."""
        tokenizer = self._processor.tokenizer
        found: dict[Line, float] = {}
        for window in tqdm(list(_windows(takes)), "Listening", disable=None):
            samples = np.concatenate(list(window.values()))
            heard = self._processor(samples, sampling_rate=_RATE, return_tensors="pt")
            parts = [tokenizer.encode(f" {line.text}", add_special_tokens=False) for line in window]
            said = torch.tensor([*tokenizer.prefix_tokens, *(id for part in parts for id in part)])
            with torch.no_grad():
                logits = self._model(**heard, decoder_input_ids=said[None, :-1]).logits[0]
            costs = torch.nn.functional.cross_entropy(logits, said[1:], reduction="none")
            sizes = [len(tokenizer.prefix_tokens) - 1, *map(len, parts)]
            found |= dict(
                zip(window, (c.mean().item() for c in torch.split(costs, sizes)[1:]), strict=True)
            )
        return found


def better_takes(
    takes: Mapping[Line, Path], code: str, retake: Callable[[Line], Path]
) -> dict[Line, Path]:
    """The worst are read again, and the better take stays. What is then still worst goes."""
    listener = Listener(code)
    judged = {line: takes[line] for line in takes if len(line.text.split()) >= _FEWEST_WORDS}
    surprise = listener.surprise(judged)
    again = {line: retake(line) for line in _worst(surprise, _RETAKEN)}
    best = dict(takes)
    for line, second in listener.surprise(again).items():
        if second < surprise[line]:
            best[line], surprise[line] = again[line], second
    dropped = _worst(surprise, _DROPPED)
    return {line: path for line, path in best.items() if line not in dropped}


def _worst(surprise: Mapping[Line, float], share: float) -> list[Line]:
    return sorted(surprise, key=lambda line: -surprise[line])[: round(share * len(surprise))]


def _windows(takes: Mapping[Line, Path]) -> Iterator[dict[Line, np.ndarray]]:
    """As many takes as the recogniser hears at once."""
    window: dict[Line, np.ndarray] = {}
    for line, path in takes.items():
        samples = read_audio(path, _RATE)[0]
        if window and sum(map(len, (*window.values(), samples))) > _WINDOW_SECONDS * _RATE:
            yield window
            window = {}
        window[line] = samples
    if window:
        yield window
