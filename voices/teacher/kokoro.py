"""Runs Kokoro, the neural teacher that reads the built-in voices' corpora, on one thread."""

import json
import sys
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import onnxruntime  # type: ignore[import-untyped]
from huggingface_hub import hf_hub_download
from kokoro_graph import STAGES, cut_stages
from numpy.typing import NDArray

# OpenVINO's model converter, which is not needed here, reports its use over the network as soon as it is imported.
sys.modules["openvino.tools.ovc"] = None  # type: ignore[assignment]
import openvino  # type: ignore[import-untyped]  # noqa: E402

Floats = NDArray[np.float32]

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
    """The model with one speaker's style vectors. `cache` is a folder for the model's stages."""

    def __init__(self, styles: Path, cache: Path) -> None:
        cut_stages(model_path(), cache)
        tokenizer = json.loads(Path(hf_hub_download(REPOSITORY, "tokenizer.json")).read_bytes())
        self.ids: dict[str, int] = tokenizer["model"]["vocab"]
        self.styles: Floats = np.fromfile(styles, dtype=np.float32).reshape(-1, 1, 256)
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self.sessions = {
            name: onnxruntime.InferenceSession(cache / f"{name}.onnx", options) for name in STAGES if name != "decoder"
        }
        # OpenVINO uses 16-bit floats where the processor has them, which doubles the decoder's speed.
        settings = {"INFERENCE_NUM_THREADS": 1, "ENABLE_CPU_PINNING": False}
        self.decoder = openvino.Core().compile_model(cache / "decoder.onnx", "CPU", settings)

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
        (source,) = self._run("source", score.pitch[None])
        inputs = [score.content, score.pitch[None], score.energy[None], source, score.style]
        hidden = self.decoder([np.ascontiguousarray(tensor) for tensor in inputs])[0]
        return self._run("waveform", hidden)[0][0]

    def read(self, tokens: str, speed: float = 1.0) -> Floats:
        """The teacher's own reading, with nothing steered."""
        return self.sound(self.score(self.draft(tokens, speed)))
