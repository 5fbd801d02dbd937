"""The benchmark's texts."""

import os
from pathlib import Path

from benchmark.unpredictable import unpredictable_sentences
from judge.clips import read_sentences
from judge.errors import JudgeError

ROOT = Path(__file__).parents[2]
UNPREDICTABLE_SENTENCES = 100
TEXTS = ROOT / "bench/benchmark/texts"


def load_text_set(name: str) -> list[str]:
    """The sentences of a named set, or the lines of a file."""
    if name == "unpredictable":
        return unpredictable_sentences(UNPREDICTABLE_SENTENCES)
    data = Path(os.environ.get("SYNTAGM_DATA") or ROOT.parent / "shared/data")
    named = {"harvard": data / "text/harvard/lists-01-36.txt"} | {path.stem: path for path in TEXTS.glob("*.txt")}
    path = named.get(name, Path(name))
    if not path.is_file():
        names = ", ".join(sorted([*named, "unpredictable"]))
        advice = "set SYNTAGM_DATA" if name == "harvard" else f"choose {names} or a text file"
        raise JudgeError(f"{path}: no such file; {advice}")
    return list(read_sentences(path).values())


def write_lines(path: Path, sentences: list[str]) -> Path:
    """Write one sentence a line, and return the path."""
    path.write_text("".join(f"{sentence}\n" for sentence in sentences), encoding="utf-8")
    return path
