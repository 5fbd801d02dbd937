"""Kokoro, on one thread, reading phonemes from spell.ts at its own pace and with its own melody."""

import sys
from collections.abc import Iterator
from pathlib import Path

from benchmark.say_program import say_parser, spelt_sentences, write_wavs
from benchmark.text_sets import ROOT
from judge.allocator import keep_freed_memory
from judge.cache import home

LONGEST_PASSAGE_TOKENS = 250
"""Kokoro takes up to 510 tokens, but hurries through long passages."""

FULL_SCALE = 32767


def passages(phonemes: str) -> list[str]:
    """Whole sentences, several at a time, so that the model itself makes the pauses between them."""
    joined: list[str] = []
    for sentence in spelt_sentences(phonemes):
        if joined and len(joined[-1]) + len(sentence) < LONGEST_PASSAGE_TOKENS:
            joined[-1] += f" {sentence}"
        else:
            joined.append(sentence)
    return joined


def main() -> None:
    """Speak a text file to one WAV, or each line to a WAV of its own."""
    options = say_parser(__doc__).parse_args()
    sys.path.append(str(ROOT / "voices/teacher"))
    from kokoro import SAMPLE_RATE, Kokoro

    keep_freed_memory()
    model = Kokoro([Path(options.voice)], home() / "kokoro")

    def speak(line: str) -> Iterator[bytes]:
        for passage in passages(line):
            yield (model.read(passage).clip(-1, 1) * FULL_SCALE).round().astype("<i2").tobytes()

    write_wavs(options, SAMPLE_RATE, speak)


if __name__ == "__main__":
    main()
