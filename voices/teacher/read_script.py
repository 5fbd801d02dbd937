"""Has Kokoro read cue sheets, and writes a corpus in the LJSpeech layout.

make-corpus.ts runs this with its job as JSON on standard input. Recordings that exist are kept, so it can resume.
"""

import hashlib
import json
import sys
import wave
from pathlib import Path
from typing import TypedDict

import numpy as np
from kokoro import SAMPLE_RATE, Floats, Kokoro, model_path
from steer import Melody, Phone, steered, stretched, tokens_of, trimmed

# Kokoro picks a style by the number of tokens. One row for every take keeps one timbre, so that takes join well.
TIMBRE_ROW = 60
# The decoder makes this much of the silence at each end, and the rest is added: the aligner learns silence from it.
DECODED_MARGIN_SECONDS = 0.075
ADDED_MARGIN_SECONDS = 0.05
# Long enough that the step from a recording to its margin makes no click.
FADE_SECONDS = 0.02
# One factor for the whole corpus, so that units from different takes join at one level, with room for peaks.
GAIN = 0.8
FULL_SCALE = 32767
TAKES_BETWEEN_LISTS = 25


class Line(TypedDict):
    """See CueSheet in cue-sheet.ts."""

    name: str
    text: str
    phones: list[Phone]
    melodies: list[Melody]


def record(teacher: Kokoro, line: Line, speed: float, median: float) -> Floats:
    """The teacher's reading of a line, with our lengths and melodies."""
    phones = line["phones"]
    draft = stretched(teacher.draft(tokens_of(phones), speed, TIMBRE_ROW), phones, line["melodies"])
    score = steered(draft, teacher.score(draft), phones, line["melodies"], median)
    return teacher.sound(trimmed(score, DECODED_MARGIN_SECONDS))


def write_recording(path: Path, samples: Floats) -> None:
    """Writes 16-bit audio between silent margins. The file appears only once it is whole."""
    fade = np.linspace(0, 1, round(FADE_SECONDS * SAMPLE_RATE))
    scaled = samples * FULL_SCALE * min(GAIN, 1 / float(np.abs(samples).max()))
    scaled[: len(fade)] *= fade
    scaled[-len(fade) :] *= fade[::-1]
    padded = np.pad(scaled, round(ADDED_MARGIN_SECONDS * SAMPLE_RATE))
    partial = path.with_suffix(".part")
    with wave.open(str(partial), "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(SAMPLE_RATE)
        file.writeframes(padded.round().astype("<i2").tobytes())
    partial.replace(path)


def seconds_of(path: Path) -> float:
    """The length of a WAV file."""
    with wave.open(str(path)) as file:
        return float(file.getnframes() / file.getframerate())


def write_list(corpus: Path, takes: dict[str, str], seconds: float) -> None:
    """Lists the takes so far, less those that `misheard.txt` names, so that a corpus can be built from as it grows."""
    misheard = corpus / "misheard.txt"
    rows = misheard.read_text(encoding="utf-8").splitlines() if misheard.exists() else []
    dropped = {row.split("|")[0] for row in rows}
    partial = corpus / "metadata.part"
    partial.write_text("".join(f"{name}|{text}\n" for name, text in takes.items() if name not in dropped), "utf-8")
    partial.replace(corpus / "metadata.csv")
    print(f"{corpus}: {len(takes)} recordings, {seconds / 60:.1f} minutes", file=sys.stderr)


def main() -> None:
    """Records lines in order until the corpus is long enough or the script ends."""
    job = json.load(sys.stdin.buffer)
    corpus, styles = Path(job["corpus"]), [Path(path) for path in job["styles"]]
    teacher = Kokoro(styles, Path(job["stages"]))
    (corpus / "wavs").mkdir(parents=True, exist_ok=True)
    hashes = [f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in (model_path(), *styles)]
    (corpus / "teacher.sha256").write_text("".join(hashes))
    takes: dict[str, str] = {}
    seconds = 0.0
    for line in job["lines"]:
        if seconds >= job["minutes"] * 60:
            break
        if line["name"] in takes:
            continue
        path = corpus / "wavs" / f"{line['name']}.wav"
        is_new = not path.exists()
        if is_new:
            write_recording(path, record(teacher, line, job["speed"], job["median"]))
        takes[line["name"]] = line["text"]
        seconds += seconds_of(path)
        if is_new and len(takes) % TAKES_BETWEEN_LISTS == 0:
            write_list(corpus, takes, seconds)
    write_list(corpus, takes, seconds)


if __name__ == "__main__":
    main()
