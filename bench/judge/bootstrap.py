"""95% intervals, from resampling whole sentences."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

RESAMPLES = 5000
"""Enough that the bounds are steady in the digits that are printed."""


@dataclass(frozen=True)
class Estimate:
    """A figure and its 95% interval."""

    value: float
    low: float
    high: float


def estimate_ratio(amounts: Sequence[float], sizes: Sequence[float]) -> Estimate:
    """Estimate sum(amounts) / sum(sizes), given one amount and one size for each sentence."""
    draws = np.random.default_rng(0).integers(len(amounts), size=(RESAMPLES, len(amounts)))
    ratios = np.asarray(amounts)[draws].sum(axis=1) / np.asarray(sizes)[draws].sum(axis=1)
    low, high = np.percentile(ratios, [2.5, 97.5])
    return Estimate(sum(amounts) / sum(sizes), float(low), float(high))
