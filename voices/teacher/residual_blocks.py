"""The residual blocks of Kokoro's generator. They are four fifths of its work, and twice as fast here as in ONNX."""

from collections.abc import Mapping

import numpy as np
from convolution import Convolution, Floats

DILATIONS = (1, 3, 5)
VARIANCE_FLOOR = 1e-5
# Arithmetic is done on this many frames at a time, which stay in the processor's cache.
FRAMES_AT_ONCE = 256


class Layer:
    """Normalises each channel to what the style asks, bends it by the snake function, and convolves."""

    def __init__(self, weights: Mapping[str, Floats], block: str, name: str, dilation: int) -> None:
        self.style_weights, self.style_bias = (weights[f"{block}.adain{name}.fc.{part}"] for part in ("weight", "bias"))
        self.frequency = weights[f"{block}.alpha{name}"].ravel()
        self.convolve = Convolution(*(weights[f"{block}.convs{name}.{part}"] for part in ("weight", "bias")), dilation)

    def __call__(self, signal: Floats, timbre: Floats) -> Floats:
        """Takes and gives [time, channel]."""
        gain, shift = np.split(self.style_weights @ timbre + self.style_bias, 2)
        bent = signal - np.full(len(signal), 1 / len(signal), dtype=np.float32) @ signal
        scale = (1 + gain) / np.sqrt(np.einsum("tc,tc->c", bent, bent) / len(signal) + VARIANCE_FLOOR)
        for start in range(0, len(bent), FRAMES_AT_ONCE):
            frames = bent[start : start + FRAMES_AT_ONCE]
            frames *= scale
            frames += shift
            frames += np.square(np.sin(frames * self.frequency)) / self.frequency
        return self.convolve(bent)


class ResidualBlock:
    """Three pairs of layers, each pair added to its input."""

    def __init__(self, weights: Mapping[str, Floats], block: str) -> None:
        self.pairs = [
            (Layer(weights, block, f"1.{index}", dilation), Layer(weights, block, f"2.{index}", 1))
            for index, dilation in enumerate(DILATIONS)
        ]

    def __call__(self, signal: Floats, timbre: Floats) -> Floats:
        """Takes and gives [time, channel]."""
        for first, second in self.pairs:
            added = second(first(signal, timbre), timbre)
            signal = np.add(added, signal, out=added)
        return signal


class Refiner:
    """What follows one of the generator's two upsamplings: the source is mixed in, and three blocks are averaged."""

    def __init__(self, weights: Mapping[str, Floats], level: int) -> None:
        self.source = ResidualBlock(weights, f"noise_res.{level}")
        self.blocks = [ResidualBlock(weights, f"resblocks.{3 * level + index}") for index in range(3)]

    def __call__(self, signal: Floats, source: Floats, timbre: Floats) -> Floats:
        """Takes and gives [1, channel, time], as the ONNX stages do."""
        mixed = np.ascontiguousarray(signal[0].T) + self.source(np.ascontiguousarray(source[0].T), timbre)
        first, second, third = (block(mixed, timbre) for block in self.blocks)
        return np.ascontiguousarray(((first + second + third) / 3).T[None])
