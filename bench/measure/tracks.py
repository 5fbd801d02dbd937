"""Reads F0 with Praat from every WAV file of a folder. bench/prosody/audible.ts uses it."""

import argparse
import json
from pathlib import Path

import parselmouth

STEP_SECONDS = 0.01
# One range for every voice, so that the reading owes nothing to what the synthesizer knows of the speaker.
FLOOR_HZ = 60
CEILING_HZ = 500


def main() -> None:
    """Prints JSON: for each file's stem, the [seconds, hertz] of its voiced frames."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    tracks = {}
    for path in sorted(parser.parse_args().folder.glob("*.wav")):
        sound = parselmouth.Sound(str(path))
        pitch = sound.to_pitch_ac(time_step=STEP_SECONDS, pitch_floor=FLOOR_HZ, pitch_ceiling=CEILING_HZ)
        frames = zip(pitch.xs(), pitch.selected_array["frequency"], strict=True)
        tracks[path.stem] = [[round(time, 3), round(hz, 1)] for time, hz in frames if hz > 0]
    print(json.dumps(tracks))


if __name__ == "__main__":
    main()
