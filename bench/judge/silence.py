"""Finds the silence in a clip, to give every clip the same level and margins, and to cut a long one at its pauses."""

from dataclasses import dataclass

import numpy as np
import soxr
from numpy.typing import NDArray

Floats = NDArray[np.float32]

FRAME_SECONDS = 0.01

SILENCE_DB = 40
"""A frame this far below the clip's loudest is silent. That is above a studio's noise and below most fricatives."""

OVERHANG_SECONDS = 0.02
"""Kept beyond the first and last frames of speech, and faded, so that a cut neither clicks nor clips a weak onset."""

MARGIN_SECONDS = 0.25
"""Distill-MOS rewards a clip that has no margins, so every clip gets the same."""

MARGIN_AMPLITUDE = 2**-15
"""One step of 16-bit audio. The predictors were trained on recordings, which never hold exact zeros for long."""

SPEECH_DBFS = -26
"""The usual level of listening tests. NISQA-TTS gives the same clip about 0.2 more when it is 6 dB quieter."""

SHORTEST_PAUSE_SECONDS = 0.15
"""Longer than the closure of a stop."""


@dataclass(frozen=True)
class Sound:
    """Mono samples and their rate in hertz."""

    samples: Floats
    rate: int

    @property
    def seconds(self) -> float:
        """The length."""
        return len(self.samples) / self.rate

    def between(self, start: float, end: float) -> "Sound":
        """The part between two times in seconds."""
        return Sound(self.samples[max(0, round(start * self.rate)) : round(end * self.rate)], self.rate)

    def at_rate(self, rate: int) -> Floats:
        """The samples at another rate."""
        return self.samples if rate == self.rate else soxr.resample(self.samples, self.rate, rate)


def speech_times(sound: Sound) -> NDArray[np.float64]:
    """The start, in seconds, of each frame that is not silent."""
    size = round(FRAME_SECONDS * sound.rate)
    frames = np.pad(sound.samples, (0, -len(sound.samples) % size)).reshape(-1, size)
    power = frames.var(axis=1)
    return np.flatnonzero(power > power.max(initial=0) * 10 ** (-SILENCE_DB / 10)) * (size / sound.rate)


def pause_lengths(sound: Sound) -> list[float]:
    """The seconds of each pause between the first sound and the last."""
    gaps = np.diff(speech_times(sound)) - FRAME_SECONDS
    return [float(gap) for gap in gaps[gaps >= SHORTEST_PAUSE_SECONDS]]


def trimmed(sound: Sound) -> Sound:
    """The sound without the silence at its ends."""
    times = speech_times(sound)
    if len(times) == 0:
        return sound.between(0, 0)
    return sound.between(times[0] - OVERHANG_SECONDS, times[-1] + FRAME_SECONDS + OVERHANG_SECONDS)


def levelled(sound: Sound) -> Sound:
    """The sound with its speech at the standard level. Pauses do not count."""
    speech_samples = len(speech_times(sound)) * FRAME_SECONDS * sound.rate
    if speech_samples == 0:
        return sound
    power = float(np.square(sound.samples, dtype=np.float64).sum()) / speech_samples
    return Sound(sound.samples * np.float32(10 ** (SPEECH_DBFS / 20) / power**0.5), sound.rate)


def with_margins(sound: Sound) -> Sound:
    """The sound, trimmed and levelled, between margins of near-silence that are the same for every clip."""
    speech = trimmed(levelled(sound)).samples
    distance = np.minimum(np.arange(len(speech)), np.arange(len(speech))[::-1])
    faded = speech * np.minimum(1, distance / (FRAME_SECONDS / 2 * sound.rate))
    noise = np.random.default_rng(0).normal(0, MARGIN_AMPLITUDE, (2, round(MARGIN_SECONDS * sound.rate)))
    return Sound(np.concatenate([noise[0], faded, noise[1]], dtype=np.float32), sound.rate)


def split_at_pauses(sound: Sound, longest_seconds: float) -> list[Sound]:
    """Parts with margins that are short enough. Each cut falls in the longest pause of the middle half."""
    whole = with_margins(sound)
    if whole.seconds <= longest_seconds:
        return [whole]
    speech = trimmed(sound)
    low, high = speech.seconds / 4, speech.seconds * 3 / 4
    times = np.clip([low, *speech_times(speech), high], low, high)
    widest = int(np.diff(times).argmax())
    cut = (times[widest] + FRAME_SECONDS + times[widest + 1]) / 2
    halves = speech.between(0, cut), speech.between(cut, speech.seconds)
    return [part for half in halves for part in split_at_pauses(half, longest_seconds)]
