"""Puts several clips in one of the recogniser's windows."""

from collections.abc import Sequence

import numpy as np

from judge.clips import SAMPLE_RATE_HZ, WINDOW_SECONDS, Clip
from judge.silence import MARGIN_SECONDS, Floats


def pack(clips: Sequence[Clip]) -> list[list[Clip]]:
    """Fill windows with consecutive clips."""
    windows: list[list[Clip]] = []
    for clip in clips:
        if not windows or sum(map(_longest_seconds, [*windows[-1], clip])) > WINDOW_SECONDS:
            windows.append([])
        windows[-1].append(clip)
    return windows


def window_audio(clips: Sequence[Clip]) -> list[Floats]:
    """The audio of one window, whose clips are parted by their margins, or of several for one long clip."""
    parts = [part.at_rate(SAMPLE_RATE_HZ) for clip in clips for part in clip.parts()]
    return parts if len(clips) == 1 else [np.concatenate(parts)]


def _longest_seconds(clip: Clip) -> float:
    return clip.seconds + 2 * MARGIN_SECONDS
