"""Predicts a mean opinion score of overall quality, from 1 to 5, with Distill-MOS."""

import contextlib
import io
import math

import numpy as np
import torch
from distillmos.sqa import MAX_HOP_LEN, SEQ_LEN, ConvTransformerSQAModel
from torch.nn import functional

from judge.clips import SAMPLE_RATE_HZ
from judge.processor import has_instructions
from judge.silence import Floats, Sound

FEATURE_HOP_SAMPLES = 320
"""The step between frames that leave the model's convolutions."""

REACH_FRAMES = 6
"""No frame of the convolutions depends on samples further away than this."""

PEAK_FLOOR = 1e-8
"""The model's own guard against dividing silence by zero."""


class DistillMos:
    """Gives the package's own scores, but does not convolve all the zeros that pad a short clip to 7.68 s."""

    def __init__(self, threads: int) -> None:
        torch.set_num_threads(threads)
        with contextlib.redirect_stdout(io.StringIO()):
            self.model = ConvTransformerSQAModel().eval()
        self.model.cnn.to(memory_format=torch.channels_last)
        self._in_16_bits = has_instructions("avx512_bf16")

    def predict(self, sound: Sound) -> float:
        """The score of one clip. That of a long one is the mean over windows at most a second apart."""
        samples = sound.at_rate(SAMPLE_RATE_HZ)
        excess = max(0, len(samples) - SEQ_LEN)
        starts = np.linspace(0, excess, math.ceil(excess / MAX_HOP_LEN) + 1).astype(int)
        return float(np.mean([self._predict_window(samples[start : start + SEQ_LEN]) for start in starts]))

    @torch.inference_mode()
    def _predict_window(self, samples: Floats) -> float:
        all_frames = SEQ_LEN // FEATURE_HOP_SAMPLES
        frames = min(all_frames, math.ceil(len(samples) / FEATURE_HOP_SAMPLES) + 2 * REACH_FRAMES)
        audio = functional.pad(torch.from_numpy(samples)[None], (0, frames * FEATURE_HOP_SAMPLES - len(samples)))
        with torch.autocast("cpu", torch.bfloat16, enabled=self._in_16_bits):
            features = self.model.cnn(audio / (audio.abs().max() + PEAK_FLOOR)).float()
        repeats = torch.ones(frames, dtype=torch.long)
        repeats[-REACH_FRAMES] += all_frames - frames
        quality = self.model.transformer_pool_attn(features.repeat_interleave(repeats, dim=2).transpose(1, 2))
        return 1 + 4 * float(quality)
