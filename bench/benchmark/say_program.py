"""What the programs that run a peer's Python library have in common: their arguments, and writing WAVs."""

import argparse
import re
import wave
from collections.abc import Callable, Iterable
from pathlib import Path


def say_parser(description: str | None) -> argparse.ArgumentParser:
    """A parser for a voice, a text file and the WAVs to write."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("voice")
    parser.add_argument("text", type=Path)
    parser.add_argument("wavs", nargs="+", help="one for the whole text, or one for each line")
    return parser


def write_wavs(options: argparse.Namespace, rate: int, speak: Callable[[str], Iterable[bytes]]) -> None:
    """Write the 16-bit audio that `speak` gives for each line."""
    lines = options.text.read_text(encoding="utf-8").strip().split("\n")
    groups = [lines] if len(options.wavs) == 1 else [[line] for line in lines]
    for group, path in zip(groups, options.wavs, strict=True):
        with wave.open(path, "wb") as wav:
            wav.setparams((1, 2, rate, 0, "NONE", ""))
            for line in group:
                for chunk in speak(line):
                    wav.writeframes(chunk)


def spelt_sentences(phonemes: str) -> list[str]:
    """The sentences of a line that spell.ts wrote."""
    return re.split(r"(?<=[.?!]) ", phonemes)
