"""Convolution by overlapping Fourier transforms, with a third of the direct method's multiplications."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Floats = NDArray[np.float32]

# Tiles are transformed this many at a time, so that their spectra stay in the processor's cache.
TILES_AT_ONCE = 250


def real_products(size: int, taps: int) -> tuple[Floats, Floats, Floats]:
    """Matrices S, K and Y such that Y @ ((S @ signal) * (K @ kernel)) is the correlation of a tile with a kernel.

    Each complex bin is three real products, by Karatsuba's identity, and the first and last bins are one each.
    """
    angles = 2 * np.pi / size * np.outer(np.arange(size // 2 + 1), np.arange(size))
    cos, sin, ends = np.cos(angles)[1:-1], np.sin(angles)[1:-1], np.cos(angles)[[0, -1]]
    signal = np.vstack([ends, cos, -sin, cos - sin])
    kernel = np.vstack([ends, cos, sin, cos + sin])[:, :taps]
    result = np.vstack([ends / 2, cos + sin, sin - cos, -sin])[:, : size - taps + 1].T * 2 / size
    return signal.astype(np.float32), kernel.astype(np.float32), np.ascontiguousarray(result, dtype=np.float32)


class Convolution:
    """A layer that keeps the length and the number of channels. `weights` is [out, in, tap], as ONNX has it."""

    def __init__(self, weights: Floats, bias: Floats, dilation: int) -> None:
        self.taps, self.bias, self.dilation = weights.shape[2], bias, dilation
        self.forward, kernel, self.inverse = real_products(16 if self.taps <= 3 else 32, self.taps)
        self.spectra = np.ascontiguousarray(np.tensordot(kernel, weights.T, 1))

    def __call__(self, signal: Floats) -> Floats:
        """Filters [time, channel]."""
        (length, channels), (products, size), hop = signal.shape, self.forward.shape, len(self.inverse)
        # A dilated kernel sees `dilation` interleaved signals, which are laid side by side in a row.
        width, margin = self.dilation * channels, self.dilation * (self.taps // 2)
        count = -(-length // (self.dilation * hop))
        padded = np.pad(signal, ((margin, count * hop * self.dilation - length + margin), (0, 0)))
        tiles = sliding_window_view(padded.reshape(-1, width), size, axis=0)[::hop].swapaxes(1, 2)
        result = np.empty((count, hop, width), dtype=np.float32)
        step = -(-count // -(-count * self.dilation // TILES_AT_ONCE))
        for start in range(0, count, step):
            batch = tiles[start : start + step]
            spectra = np.empty((products, len(batch), width), dtype=np.float32)
            np.matmul(self.forward, batch, out=spectra.swapaxes(0, 1))
            filtered = (spectra.reshape(products, -1, channels) @ self.spectra).reshape(spectra.shape)
            np.matmul(self.inverse, filtered.swapaxes(0, 1), out=result[start : start + step])
        output: Floats = result.reshape(-1, channels)[:length]
        output += self.bias
        return output
