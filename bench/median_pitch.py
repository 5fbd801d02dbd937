"""Reads [{"path", "start", "end"}] as JSON, and prints Praat's median F0 of each stretch, or null where it has none."""

import json
import sys

import numpy as np
import parselmouth

MARGIN_SECONDS = 0.1


def median_pitch(path: str, start: float, end: float) -> float | None:
    """The floor is below Praat's default of 75 Hz, since a man's voice may have been lowered."""
    sound = parselmouth.Sound(path).extract_part(start - MARGIN_SECONDS, end + MARGIN_SECONDS, preserve_times=True)
    pitch = sound.to_pitch_ac(time_step=0.005, pitch_floor=50)
    hz = pitch.selected_array["frequency"]
    voiced = hz[(pitch.xs() >= start) & (pitch.xs() <= end) & (hz > 0)]
    return float(np.median(voiced)) if voiced.size else None


if __name__ == "__main__":
    print(json.dumps([median_pitch(**clip) for clip in json.load(sys.stdin)]))
