"""Sentences and their recordings."""

from dataclasses import dataclass
from pathlib import Path

import soundfile

from judge.cache import digest
from judge.errors import JudgeError
from judge.silence import Sound, split_at_pauses

SAMPLE_RATE_HZ = 16_000
"""Whisper and Distill-MOS were trained at this rate."""

WINDOW_SECONDS = 30
"""Whisper hears exactly this much at a time."""


@dataclass(frozen=True)
class Clip:
    """The recording of one line of a text file."""

    line: int
    text: str
    path: Path
    seconds: float
    digest: str

    def sound(self) -> Sound:
        """The audio as it is in the file, in mono."""
        channels, rate = soundfile.read(self.path, dtype="float32", always_2d=True)
        return Sound(channels.mean(axis=1), rate)

    def parts(self) -> list[Sound]:
        """What the models hear: the audio with standard margins, in one part unless it is too long for Whisper."""
        return split_at_pauses(self.sound(), WINDOW_SECONDS)


def read_sentences(path: Path, limit: int | None = None) -> dict[int, str]:
    """The first `limit` lines that are not blank, by line number."""
    try:
        lines = path.read_text(encoding="utf-8-sig").split("\n")
    except UnicodeDecodeError as error:
        raise JudgeError(f"{path} is not UTF-8 text") from error
    sentences = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()]
    if not sentences:
        raise JudgeError(f"{path} has no sentences")
    return dict(sentences[:limit])


def wav_name(line: int) -> str:
    """The name that `syntagm say --each-line` gives to a line's audio."""
    return f"{line:04}.wav"


def audio_seconds(path: Path) -> float:
    """The length of an audio file, which must exist and be readable."""
    if not path.is_file():
        raise JudgeError(f"{path}: no such file")
    try:
        return float(soundfile.info(path).duration)
    except soundfile.LibsndfileError as error:
        raise JudgeError(f"{path} is not readable audio: {error.error_string}") from error


def find_clips(folder: Path, sentences: dict[int, str]) -> list[Clip]:
    """Pair each sentence with its WAV in the folder."""
    clips = []
    for line, text in sentences.items():
        path = folder / wav_name(line)
        clips.append(Clip(line, text, path, audio_seconds(path), digest(path.read_bytes())))
    return clips
