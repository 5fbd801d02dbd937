"""The benchmark's texts."""

import os
import random
import re
from pathlib import Path

from benchmark.unpredictable import unpredictable_sentences
from judge.clips import read_sentences
from judge.errors import JudgeError

ROOT = Path(__file__).parents[2]
UNPREDICTABLE_SENTENCES = 100
TEXTS = ROOT / "bench/benchmark/texts"
HUNGARIAN_SENTENCES = 200
PLAIN_HUNGARIAN = re.compile(r"[A-ZÁÉÍÓÖŐÚÜŰ][a-záéíóöőúüű, ]{24,78}[.?!]")


def hungarian_sentences(tagged: Path) -> list[str]:
    """The tagged corpus's short sentences with no digit, name or abbreviation, in a fixed random order."""
    blocks = tagged.read_text(encoding="utf-8").split("\n\n")
    spaced = (" ".join(row.split("\t")[0] for row in block.splitlines()) for block in blocks)
    sentences = sorted(filter(PLAIN_HUNGARIAN.fullmatch, {re.sub(r" (?=[,.?!])", "", line) for line in spaced}))
    return random.Random(0).sample(sentences, len(sentences))


def load_text_set(name: str) -> list[str]:
    """The sentences of a named set, or the lines of a file."""
    if name == "unpredictable":
        return unpredictable_sentences(UNPREDICTABLE_SENTENCES)
    data = Path(os.environ.get("SYNTAGM_DATA") or ROOT.parent / "shared/data")
    public = {"harvard": data / "text/harvard/lists-01-36.txt", "hungarian": data / "text/pos-hu/train.tsv"}
    named = public | {path.stem: path for path in TEXTS.glob("*.txt")}
    path = named.get(name, Path(name))
    if not path.is_file():
        names = ", ".join(sorted([*named, "unpredictable"]))
        advice = "set SYNTAGM_DATA" if name in public else f"choose {names} or a text file"
        raise JudgeError(f"{path}: no such file; {advice}")
    if name == "hungarian":
        return hungarian_sentences(path)[:HUNGARIAN_SENTENCES]
    return list(read_sentences(path).values())


def write_lines(path: Path, sentences: list[str]) -> Path:
    """Write one sentence a line, and return the path."""
    path.write_text("".join(f"{sentence}\n" for sentence in sentences), encoding="utf-8")
    return path
