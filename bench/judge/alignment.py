"""Compares the words that were said with the words that were heard."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from rapidfuzz.distance import Levenshtein


@dataclass(frozen=True)
class Mishearing:
    """A run of wrong words. `said` is empty for an insertion, and `heard` for a deletion."""

    said: str
    heard: str


@dataclass(frozen=True)
class Comparison:
    """The errors in one sentence."""

    words: int
    word_errors: int
    characters: int
    character_errors: int
    misheard: list[Mishearing]


def compare(said: list[str], heard: list[str]) -> Comparison:
    """Count edits, up to the sentence's own length: one loop of the recogniser must not outweigh a whole set."""
    misheard = []
    for right, run in groupby(Levenshtein.opcodes(said, heard), key=lambda edit: edit.tag == "equal"):
        if not right:
            edits = list(run)
            first, last = edits[0], edits[-1]
            wrong_said, wrong_heard = said[first.src_start : last.src_end], heard[first.dest_start : last.dest_end]
            misheard.append(Mishearing(" ".join(wrong_said), " ".join(wrong_heard)))
    said_text, heard_text = " ".join(said), " ".join(heard)
    return Comparison(
        words=len(said),
        word_errors=min(len(said), Levenshtein.distance(said, heard)),
        characters=len(said_text),
        character_errors=min(len(said_text), Levenshtein.distance(said_text, heard_text)),
        misheard=misheard,
    )


def share_out(sentences: Sequence[list[str]], heard: list[str]) -> list[list[str]]:
    """Give each word of a transcript of several sentences to the sentence that its middle letter aligns with."""
    said_text = "".join(word + " " for words in sentences for word in words)
    owners = [index for index, words in enumerate(sentences) for word in words for _ in word + " "]
    heard_owners: list[int] = []
    for edit in Levenshtein.opcodes(said_text, " ".join(heard)):
        for offset in range(edit.dest_end - edit.dest_start):
            position = edit.src_start + (0 if edit.tag == "insert" else offset)
            heard_owners.append(owners[min(position, len(owners) - 1)])
    shares: list[list[str]] = [[] for _ in sentences]
    start = 0
    for word in heard:
        shares[heard_owners[start + len(word) // 2]].append(word)
        start += len(word) + 1
    return shares
