"""Whisper's encoder in 8-bit arithmetic, spending little on the silence that pads a clip to 30 s.

The padding cannot be cut off, because the model was trained with it. But neighbouring frames of it are nearly alike,
so one frame stands for several, and attention gives it the weight of them all.
"""

import math
from pathlib import Path

import torch
from safetensors.torch import load_file
from torch import Tensor
from torch.nn import functional

from judge.processor import has_instructions
from judge.silence import Floats
from judge.whisper_files import ENCODER_FILE, INT8_MAX

LAYERS = 12
HEADS = 12
WIDTH = 768
WINDOW_FRAMES = 1500
"""The encoder's frames are 20 ms apart: two frames of the mel spectrogram."""

SILENCE_STRIDE_FRAMES = 16
"""At this stride, thinning changes the encoding of the speech little more than 8-bit arithmetic does."""

Quantised = tuple[Tensor, Tensor]


class ThinningEncoder:
    """Encodes one window at a time."""

    def __init__(self, folder: Path) -> None:
        self._weights = load_file(folder / ENCODER_FILE)
        # Without these instructions PyTorch multiplies integers in a plain loop, 18 times slower than floats.
        self._has_vnni = has_instructions("avx512_vnni")

    @torch.inference_mode()
    def encode(self, mel: Floats, kept_frames: int) -> Floats:
        """Encode the first `kept_frames` in full, and thin the rest. The kept frames must end in silence."""
        thinned = torch.arange(kept_frames, WINDOW_FRAMES)[SILENCE_STRIDE_FRAMES // 2 :: SILENCE_STRIDE_FRAMES]
        positions = torch.cat([torch.arange(kept_frames), thinned])
        log_weights = torch.where(positions < kept_frames, 0, math.log(SILENCE_STRIDE_FRAMES)).view(1, 1, 1, -1)

        # Over silence the convolutions give a constant, so one frame of it serves for all. A second is computed
        # only to keep the first clear of the edge.
        convolved = self._convolve(torch.from_numpy(mel[:, : 2 * (kept_frames + 2)]))
        frames = convolved[positions.clamp(max=kept_frames)] + self._weights["embed_positions.weight"][positions]
        for layer in range(LAYERS):
            frames += self._attend(frames, log_weights, f"layers.{layer}")
            frames += self._feed_forward(frames, f"layers.{layer}")
        return self._normalise(frames, "layer_norm").numpy()

    def _convolve(self, mel: Tensor) -> Tensor:
        for name, stride in (("conv1", 1), ("conv2", 2)):
            weight, bias = self._weights[f"{name}.weight"], self._weights[f"{name}.bias"]
            mel = functional.gelu(functional.conv1d(mel, weight, bias, stride=stride, padding=1))
        return mel.T

    def _attend(self, frames: Tensor, log_weights: Tensor, layer: str) -> Tensor:
        inputs = _quantise(self._normalise(frames, f"{layer}.self_attn_layer_norm"))
        query, key, value = (
            self._project(inputs, f"{layer}.self_attn.{part}_proj").view(1, len(frames), HEADS, -1).transpose(1, 2)
            for part in "qkv"
        )
        mixed = functional.scaled_dot_product_attention(query, key, value, attn_mask=log_weights)
        return self._project(_quantise(mixed.transpose(1, 2).reshape(-1, WIDTH)), f"{layer}.self_attn.out_proj")

    def _feed_forward(self, frames: Tensor, layer: str) -> Tensor:
        hidden = self._project(_quantise(self._normalise(frames, f"{layer}.final_layer_norm")), f"{layer}.fc1")
        return self._project(_quantise(functional.gelu(hidden)), f"{layer}.fc2")

    def _normalise(self, frames: Tensor, name: str) -> Tensor:
        return functional.layer_norm(frames, (WIDTH,), self._weights[f"{name}.weight"], self._weights[f"{name}.bias"])

    def _project(self, inputs: Quantised, name: str) -> Tensor:
        integers, scales = inputs
        weight = self._weights[f"{name}.weight"].T
        outputs = torch._int_mm(integers, weight).float() if self._has_vnni else integers.float() @ weight.float()
        outputs.mul_(scales).mul_(self._weights[f"{name}.scale"])
        bias = self._weights.get(f"{name}.bias")
        return outputs if bias is None else outputs.add_(bias)


def _quantise(frames: Tensor) -> Quantised:
    """8-bit integers with a scale for each frame. Overwrites its argument."""
    scales = torch.maximum(frames.amax(dim=1, keepdim=True), -frames.amin(dim=1, keepdim=True)) / INT8_MAX
    return frames.div_(scales).round_().to(torch.int8), scales
