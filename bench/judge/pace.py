"""How fast a clip is spoken, and how it pauses."""

from dataclasses import dataclass

from judge.clips import Clip
from judge.silence import pause_lengths, trimmed


@dataclass(frozen=True)
class Pace:
    """Measured from the clip's first sound to its last."""

    written_words: int
    spoken_seconds: float
    pause_seconds: list[float]


def measure_pace(clip: Clip) -> Pace:
    """Words are counted as written, so that every system has the same number."""
    sound = clip.sound()
    words = sum(any(character.isalnum() for character in token) for token in clip.text.split())
    return Pace(words, trimmed(sound).seconds, [round(length, 2) for length in pause_lengths(sound)])
