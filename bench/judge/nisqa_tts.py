"""Predicts a mean opinion score of naturalness, from 1 to 5, with the weights of NISQA-TTS.

The network is run here, from its description in the checkpoint: the package `nisqa` takes seconds to import, and pads
every clip to a minute.
"""

import warnings
from functools import cache
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional
from torchaudio.functional import melscale_fbanks

from judge.silence import Sound

# The front end that the weights were trained with. It works at the clip's own sample rate.
FFT_SAMPLES = 4096
HOP_SECONDS = 0.01
WINDOW_SECONDS = 0.02
MEL_BANDS = 48
TOP_HZ = 8000
AMPLITUDE_FLOOR = 1e-4
RANGE_DB = 80
SEGMENT_FRAMES = 15

CONVOLUTIONS = 6
POOL_PADDING = {1: (0, 1), 2: (0, 0), 4: (0, 0)}
"""The convolutions that are followed by pooling, with its padding in frequency and time."""

BATCH_SEGMENTS = 32
"""Few enough to stay in the processor's cache."""


class NisqaTts:
    """A convolutional network reads each 150 ms of the spectrogram, and an LSTM reads those in both directions."""

    def __init__(self, weights: Path, threads: int) -> None:
        torch.set_num_threads(threads)
        self._weights = torch.load(weights, map_location="cpu", weights_only=True)["model_state_dict"]
        self._convolutions = [self._with_batch_norm(layer) for layer in range(1, CONVOLUTIONS + 1)]
        recurrent = self._part("time_dependency.model.lstm")
        sizes = recurrent["weight_ih_l0"].shape[1], recurrent["weight_hh_l0"].shape[1]
        self._lstm = nn.LSTM(*sizes, bidirectional=True).eval()
        self._lstm.load_state_dict(recurrent)

    @torch.inference_mode()
    def predict(self, sound: Sound) -> float:
        """The score of one clip."""
        segments = _mel_decibels(sound).unfold(1, SEGMENT_FRAMES, 1).transpose(0, 1)[:, None]
        features = torch.cat([self._describe(batch) for batch in segments.split(BATCH_SEGMENTS)])
        _, (last_states, _) = self._lstm(features)
        return float(functional.linear(last_states.flatten(), **self._part("pool.model.linear")))

    def _describe(self, segments: Tensor) -> Tensor:
        for layer, (weight, bias) in enumerate(self._convolutions, 1):
            segments = functional.conv2d(
                segments.contiguous(memory_format=torch.channels_last), weight, bias, padding=1
            )
            if layer in POOL_PADDING:
                segments = functional.max_pool2d(segments, 2, padding=POOL_PADDING[layer])
            segments.relu_()
        return functional.linear(segments.flatten(1), **self._part("cnn.model.fc_out"))

    def _with_batch_norm(self, layer: int) -> tuple[Tensor, Tensor]:
        convolution, norm = self._part(f"cnn.model.conv{layer}"), self._part(f"cnn.model.bn{layer}")
        gain = norm["weight"] / (norm["running_var"] + nn.BatchNorm2d(1).eps).sqrt()
        weight = (convolution["weight"] * gain.view(-1, 1, 1, 1)).to(memory_format=torch.channels_last)
        return weight, (convolution["bias"] - norm["running_mean"]) * gain + norm["bias"]

    def _part(self, module: str) -> dict[str, Tensor]:
        prefix = f"{module}."
        return {name.removeprefix(prefix): value for name, value in self._weights.items() if name.startswith(prefix)}


def _mel_decibels(sound: Sound) -> Tensor:
    window = torch.hann_window(int(sound.rate * WINDOW_SECONDS))
    hop = int(sound.rate * HOP_SECONDS)
    spectrum = torch.stft(torch.from_numpy(sound.samples), FFT_SAMPLES, hop, len(window), window, return_complex=True)
    decibels = 20 * (_mel_filters(sound.rate) @ spectrum.abs()).clamp(min=AMPLITUDE_FLOOR).log10()
    return decibels.clamp(min=decibels.max() - RANGE_DB)


@cache
def _mel_filters(rate: int) -> Tensor:
    # Telephone audio leaves the top bands empty, which is worth no warning.
    with warnings.catch_warnings(action="ignore"):
        return melscale_fbanks(FFT_SAMPLES // 2 + 1, 0, TOP_HZ, MEL_BANDS, rate, "slaney", "slaney").T
