"""Compares F0 tracks with Praat's reading of the same recordings. analysis.ts writes the tracks."""

import argparse
import json
from pathlib import Path

import numpy as np
import parselmouth

STEP_SECONDS = 0.005
GROSS_ERROR = 0.2


def main() -> None:
    """Prints the share of gross errors and of frames whose voicing differs."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tracks", type=Path, help='JSON: [{"path": recording, "f0": Hz every 5 ms}]')
    own_tracks, praat_tracks = [], []
    for take in json.loads(parser.parse_args().tracks.read_text(encoding="utf-8")):
        # Praat keeps its default range, 75 to 600 Hz, so that it owes nothing to the tracker under test.
        pitch = parselmouth.Sound(take["path"]).to_pitch_ac(time_step=STEP_SECONDS)
        own_tracks.append(np.array(take["f0"])[np.round(pitch.xs() / STEP_SECONDS).astype(int)])
        praat_tracks.append(pitch.selected_array["frequency"])
    own, praat = np.concatenate(own_tracks), np.concatenate(praat_tracks)
    both = (own > 0) & (praat > 0)
    errors = np.abs(own[both] / praat[both] - 1)
    print(f"F0 over 20% from Praat: {np.mean(errors > GROSS_ERROR):.2%} of {errors.size} frames voiced in both")
    print(f"median F0 difference: {np.median(errors):.2%}")
    print(f"voiced only here: {np.mean((own > 0) & ~both):.1%}; only in Praat: {np.mean((praat > 0) & ~both):.1%}")


if __name__ == "__main__":
    main()
