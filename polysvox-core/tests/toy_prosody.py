"""Hand-set prosody weights for the toy languages, whose effect is known exactly."""

import numpy as np
from toy_languages import copy_of_toy

from polysvox.lingware.language import read_language
from polysvox.phonology.notation import parse_utterances
from polysvox.prosody import inputs
from polysvox.prosody.layout import Layout
from polysvox.prosody.model import Prosody
from polysvox.prosody.network import Network
from polysvox.prosody.weights import TrainedModel


def constant_network(width, values):
    shapes = [(width, 2), (1, 2), (2, 2), (2, 2), (1, 2), (2, len(values))]
    return Network(*(np.zeros((1, *shape)) for shape in shapes), np.array([[values]], float))


class ToyProsody:
    """A copy of the toy languages, into which a test puts weights."""

    def __init__(self, folder):
        root = copy_of_toy(folder)
        self.languages = {code: read_language(root / code) for code in ("qaa", "qab")}
        self.first, self.second = (f"\\{each.suffix}\\" for each in self.languages.values())

    def folder(self, code):
        folder = self.languages[code].folder / "prosody"
        folder.mkdir(exist_ok=True)
        return folder

    def give_weights(self, code, semitones=0.0, seconds=0.1, departure=0.0, pause=0.0):
        """A level melody, and one duration for all sounds."""
        layout = Layout(self.parse("ta"), self.languages)
        model = TrainedModel(
            constant_network(inputs.duration_inputs(layout).shape[1], [departure]),
            constant_network(inputs.pause_inputs(layout).shape[1], [pause]),
            constant_network(
                inputs.pitch_inputs(layout).shape[1], [semitones / TrainedModel.pitch_spread] * 5
            ),
            dict.fromkeys(self.languages[code].phones.features.values(), seconds),
        )
        (self.folder(code) / "weights.npz").write_bytes(model.to_bytes())

    def parse(self, notation):
        """`<` starts the second language, and `>` returns to the first."""
        text = self.first + notation.replace("<", self.second).replace(">", self.first)
        return parse_utterances(text, self.languages)[0]

    def time(self, notation):
        return Prosody(self.languages).time(self.parse(notation))


def vowel_pitches(timed, share=0.5):
    """F0 at this share of each vowel's duration."""
    ends = np.cumsum([phone.duration for phone in timed.phones])
    moments = [
        end - (1 - share) * phone.duration
        for phone, end in zip(timed.phones, ends, strict=True)
        if phone.symbol in "aiou"
    ]
    return np.interp(moments, [p.time for p in timed.pitch], [p.semitones for p in timed.pitch])
