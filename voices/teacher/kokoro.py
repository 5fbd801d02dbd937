"""Runs Kokoro, the neural teacher that reads the built-in voices' corpora, on one thread."""

import json
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import onnxruntime  # type: ignore[import-untyped]
from convolution import Floats
from huggingface_hub import hf_hub_download
from kokoro_graph import BLOCK_WEIGHTS, STAGES, cut_stages
from numpy.typing import NDArray
from residual_blocks import Refiner

REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX"
SAMPLE_RATE = 24000
# Tokens last whole frames. The pitch and energy curves have two points a frame.
FRAME_SECONDS = 0.025
POINT_SECONDS = FRAME_SECONDS / 2
# The first half of a style vector sets the timbre, and the second half the prosody.
TIMBRE = slice(0, 128)


def model_path() -> Path:
    """The model's file, which is downloaded on first use."""
    return Path(hf_hub_download(REPOSITORY, "onnx/model.onnx"))


@dataclass(frozen=True)
class Draft:
    """A text that the teacher has read but not yet given a melody."""

    style: Floats
    lengths: Floats
    """Frames for each token, with the padding token at each end."""
    encoded: list[Floats]


@dataclass(frozen=True)
class Score:
    """All that the decoder needs to make sound."""

    style: Floats
    content: Floats
    pitch: Floats
    """Hertz at each point, and near 0 where there is no voice."""
    energy: Floats

    def cropped(self, start: int, end: int) -> "Score":
        """The frames from `start` up to `end`."""
        points = slice(2 * start, 2 * end)
        return replace(self, content=self.content[..., start:end], pitch=self.pitch[points], energy=self.energy[points])


class Kokoro:
    """The model with the mean of some speakers' style vectors. `cache` is a folder for the model's stages."""

    def __init__(self, styles: list[Path], cache: Path) -> None:
        cut_stages(model_path(), cache)
        tokenizer = json.loads(Path(hf_hub_download(REPOSITORY, "tokenizer.json")).read_bytes())
        self.ids: dict[str, int] = tokenizer["model"]["vocab"]
        self.styles: Floats = np.mean([np.fromfile(path, dtype=np.float32) for path in styles], axis=0).reshape(
            -1, 1, 256
        )
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self.sessions = {name: onnxruntime.InferenceSession(cache / f"{name}.onnx", options) for name in STAGES}
        with np.load(cache / BLOCK_WEIGHTS) as weights:
            self.refiners = [Refiner(weights, level) for level in (0, 1)]

    def _run(self, stage: str, *inputs: NDArray[np.generic]) -> list[Floats]:
        outputs: list[Floats] = self.sessions[stage].run(None, dict(zip(STAGES[stage][0], inputs, strict=True)))
        return outputs

    def draft(self, tokens: str, speed: float, timbre_row: int | None = None) -> Draft:
        """Reads the tokens. The style depends on their number; `timbre_row` fixes its timbre for any number."""
        unknown = sorted(set(tokens) - self.ids.keys())
        if unknown:
            raise ValueError(f"Kokoro has no token for {' '.join(unknown)} in {tokens!r}")
        style = self.styles[len(tokens) - 1].copy()
        if timbre_row is not None:
            style[:, TIMBRE] = self.styles[timbre_row][:, TIMBRE]
        ids = np.array([[0, *(self.ids[token] for token in tokens), 0]], dtype=np.int64)
        lengths, *encoded = self._run("text", ids, style, np.array([speed], dtype=np.float32))
        return Draft(style, lengths[0], encoded)

    def score(self, draft: Draft) -> Score:
        """Predicts pitch and energy for the draft's lengths."""
        content, pitch, energy = self._run("prosody", draft.lengths[None], *draft.encoded, draft.style)
        return Score(draft.style, content, pitch[0], energy[0])

    def sound(self, score: Score) -> Floats:
        """The samples of a score."""
        sources = self._run("source", score.pitch[None])
        (signal,) = self._run("decoder", score.content, score.pitch[None], score.energy[None], score.style)
        for refine, source, stage in zip(self.refiners, sources, ("upsampler", "waveform"), strict=True):
            (signal,) = self._run(stage, refine(signal, source, score.style[0, TIMBRE]))
        samples: Floats = signal[0]
        return samples

    def read(self, tokens: str, speed: float = 1.0) -> Floats:
        """The teacher's own reading, with nothing steered."""
        return self.sound(self.score(self.draft(tokens, speed)))
