"""The Kokoro network, speaking token strings as the one speaker of all languages."""

import json
import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from polysvox.errors import PolysvoxError

if TYPE_CHECKING:
    from onnx import ModelProto

REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX"
REVISION = "1939ad2a8e416c0acfeecc08a694d14ef25f2231"  # the graph is edited by the names in it
SPEAKER = Path(__file__).parent / "speaker.npy"  # a style vector for each number of tokens
SAMPLE_RATE = 24000
MOST_TOKENS = 509
_MODEL, _TOKENIZER = "onnx/model.onnx", "tokenizer.json"
# The start token holds the silence and the first sound. Slowed down, it gains a stray vowel;
# hurried, it loses the sound. So it keeps this speed, whatever that of the other tokens.
_START_SPEED = 1.2
_INSTALL = "pip install 'polysvox-core[neural]'"


class Kokoro:
    def __init__(self, folder: Path | None = None) -> None:
        """Without a folder, the model comes from Hugging Face's cache, or is fetched into it."""
        tokenizer, model = (_find(name, folder) for name in (_TOKENIZER, _MODEL))
        try:
            import onnx
            import onnxruntime
        except ImportError as error:
            raise PolysvoxError(f"Kokoro needs onnx and onnxruntime: {_INSTALL}") from error
        options = onnxruntime.SessionOptions()
        threads = os.environ.get("OMP_NUM_THREADS", "")
        options.intra_op_num_threads = int(threads) if threads.isdecimal() else 0
        try:
            self.vocabulary: dict[str, int] = json.loads(tokenizer.read_bytes())["model"]["vocab"]
            # Through a file: a session made from bytes would keep them in memory.
            with tempfile.TemporaryDirectory() as scratch:
                copy = Path(scratch, "model.onnx")
                onnx.save(_with_a_speed_for_each_token(onnx.load(model)), copy)
                self._session = onnxruntime.InferenceSession(str(copy), options)
        except Exception as error:  # onnxruntime's errors share no other base
            raise PolysvoxError(f"{tokenizer.parent} holds no usable Kokoro: {error}") from error
        self._styles = np.load(SPEAKER)

    def say(self, tokens: str, speed: float, styles: np.ndarray | None = None) -> np.ndarray:
        """`styles` are those of another speaker."""
        if unknown := set(tokens) - set(self.vocabulary):
            raise PolysvoxError(f"Kokoro has no token '{min(unknown)}'; mend voice/tokens.toml")
        if len(tokens) > MOST_TOKENS:
            raise PolysvoxError(f"Kokoro takes {MOST_TOKENS} tokens at once, not {len(tokens)}")
        inputs = {
            "input_ids": np.array([[0, *(self.vocabulary[token] for token in tokens), 0]]),
            "style": (self._styles if styles is None else styles)[len(tokens)],
            "speed": np.array([_START_SPEED, *[speed] * (len(tokens) + 1)], np.float32),
        }
        return np.asarray(self._session.run(None, inputs)[0], np.float32).ravel()


def _with_a_speed_for_each_token(network: "ModelProto") -> "ModelProto":
    """The network divides its durations by the speed, so only the declared shape is in the way."""
    inputs = {each.name: each for each in network.graph.input}
    inputs["speed"].type.tensor_type.shape.dim[0].dim_param = "tokens"
    return network


def _find(name: str, folder: Path | None) -> Path:
    if folder is None:
        return _fetch(name)
    for path in (folder / name, folder / Path(name).name):
        if path.is_file():
            return path
    raise PolysvoxError(f"{folder} lacks {name} of {REPOSITORY}")


def _fetch(name: str) -> Path:
    try:
        from huggingface_hub import hf_hub_download, try_to_load_from_cache
    except ImportError as error:
        raise PolysvoxError(f"fetching Kokoro needs huggingface-hub: {_INSTALL}") from error
    if isinstance(cached := try_to_load_from_cache(REPOSITORY, name, revision=REVISION), str):
        return Path(cached)
    try:
        return Path(hf_hub_download(REPOSITORY, name, revision=REVISION))
    except Exception as error:  # the hub's errors depend on its HTTP client
        raise PolysvoxError(
            f"{name} of {REPOSITORY} is not on this computer and cannot be fetched from Hugging "
            f"Face ({type(error).__name__}); go online once, or name a folder that holds it"
        ) from error
