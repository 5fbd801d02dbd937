"""Draw a WAV's waveform and spectrogram, with Praat's F0 and optional marks, as a PNG."""

import argparse
import json
from pathlib import Path

import numpy as np
import parselmouth
import soundfile
from matplotlib.figure import Figure

from judge.clips import audio_seconds
from judge.errors import JudgeError, run_command

TOP_HZ = 8000
BROADBAND_WINDOW_SECONDS = 0.005
"""Shorter than a pitch period, so that formants and single glottal pulses show."""

RANGE_DB = 70
F0_RANGE_HZ = (60, 500)
SHORTEST_SECONDS = 0.06
"""Praat needs three periods of the lowest F0."""

SIZE_INCHES = (16, 7)


def draw(sound: parselmouth.Sound, marks: list[float]) -> Figure:
    """The waveform above the spectrogram, with a vertical line at each mark."""
    figure = Figure(figsize=SIZE_INCHES, layout="constrained")
    waveform, spectrum = figure.subplots(2, sharex=True, height_ratios=(1, 4))
    waveform.plot(sound.xs(), sound.values[0], color="black", linewidth=0.4)

    emphasised = sound.copy()
    emphasised.pre_emphasize()
    power = emphasised.to_spectrogram(window_length=BROADBAND_WINDOW_SECONDS, maximum_frequency=TOP_HZ)
    decibels = 10 * np.log10(np.maximum(power.values, np.finfo(float).tiny))
    spectrum.pcolormesh(power.x_grid(), power.y_grid(), decibels, cmap="Greys", vmin=decibels.max() - RANGE_DB)
    spectrum.set(xlabel="Time, s", ylabel="Frequency, Hz", xlim=(sound.xmin, sound.xmax))

    pitch = sound.to_pitch(pitch_floor=F0_RANGE_HZ[0], pitch_ceiling=F0_RANGE_HZ[1])
    f0 = pitch.selected_array["frequency"]
    contour = spectrum.twinx()
    contour.plot(pitch.xs()[f0 > 0], f0[f0 > 0], "o", color="deepskyblue", markeredgecolor="navy", markersize=4)
    contour.set(ylabel="F0, Hz", ylim=(0, F0_RANGE_HZ[1]))

    for axes in (waveform, spectrum):
        axes.vlines(marks, 0, 1, transform=axes.get_xaxis_transform(), color="red", linewidth=0.7)
    return figure


def main() -> None:
    """Write the picture."""
    parser = argparse.ArgumentParser(prog="npm run spectrogram --", description=__doc__)
    parser.add_argument("wav", type=Path)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="PNG")
    parser.add_argument("--marks", type=Path, metavar="JSON", help="a file with a list of seconds, such as joins")
    parser.add_argument("--start", type=float, default=0, metavar="SECONDS")
    parser.add_argument("--end", type=float, default=np.inf, metavar="SECONDS")
    options = parser.parse_args()

    seconds = audio_seconds(options.wav)
    start, end = max(options.start, 0), min(options.end, seconds)
    if not end - start >= SHORTEST_SECONDS:
        raise JudgeError(f"{options.wav} lasts {seconds:.2f} s; choose at least {SHORTEST_SECONDS} s within it")
    marks = _read_marks(options.marks) if options.marks else []
    channels, rate = soundfile.read(options.wav, always_2d=True)
    sound = parselmouth.Sound(channels.mean(axis=1), rate).extract_part(start, end, preserve_times=True)
    draw(sound, marks).savefig(options.output, format="png")


def _read_marks(path: Path) -> list[float]:
    try:
        marks = json.loads(path.read_bytes())
    except ValueError:
        marks = None
    if not isinstance(marks, list) or not all(type(mark) in (int, float) for mark in marks):
        raise JudgeError(f"{path} should hold a JSON list of seconds, such as [0.42, 1.3]")
    return marks


if __name__ == "__main__":
    run_command(main)
