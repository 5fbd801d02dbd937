"""Drops the takes of a teacher's corpus that a recogniser mishears: they move from metadata.csv to misheard.txt."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from judge.alignment import compare, share_out
from judge.cache import cached, digest
from judge.clips import Clip, audio_seconds
from judge.normalise import LANGUAGES, normaliser
from judge.packing import pack, window_audio
from judge.recogniser import Recogniser

HEARINGS = ("tiny", "small")
"""A take stays if any of these models hears it well. The quick one clears most takes, and spares the slow one."""

ALLOWED_SHARES = {"en": 0.1, "fr": 0.1, "uk": 0.35, "hu": 0.35}
"""Of a take's letters. Whisper misspells a tenth of those in sound Ukrainian or Hungarian."""

ALLOWED_CHARACTERS = 3
"""A name or a homophone is spelt wrongly by a letter or two, which is no fault of the take."""


def hear(clips: list[Clip], language: str, size: str) -> list[str]:
    """The words that one model hears in each clip."""
    words_of = normaliser(language)

    def compute(unknown: list[int]) -> Iterator[tuple[int, str]]:
        windows = pack([clips[index] for index in unknown])
        index_of = {clips[index]: index for index in unknown}
        recogniser = Recogniser(language, 1, thin=False, size=size)
        for position, transcript in recogniser.transcribe([window_audio(window)[0] for window in windows]):
            window = windows[position]
            shares = share_out([words_of(clip.text) for clip in window], words_of(transcript))
            yield from ((index_of[clip], " ".join(share)) for clip, share in zip(window, shares, strict=True))

    return cached(f"screen-{language}-{size}", [clip.digest for clip in clips], compute)


def is_misheard(said: list[str], heard: str, language: str) -> bool:
    """Whether too many letters differ. Where words are parted does not count."""
    errors = compare(["".join(said)], ["".join(heard.split())])
    return errors.character_errors > max(ALLOWED_CHARACTERS, ALLOWED_SHARES[language] * errors.characters)


def main() -> None:
    """Screen one corpus."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--language", choices=LANGUAGES, default="en")
    options = parser.parse_args()
    words_of = normaliser(options.language)
    metadata = options.corpus / "metadata.csv"
    clips = []
    for line, row in enumerate(metadata.read_text(encoding="utf-8").splitlines(), 1):
        name, text = row.split("|", 1)
        path = options.corpus / "wavs" / f"{name}.wav"
        # A recogniser writes digits in too many ways for a line with them to be compared.
        if words_of(text) and not any(character.isdigit() for character in text):
            clips.append(Clip(line, text.replace("*", ""), path, audio_seconds(path), digest(path.read_bytes())))

    misheard = dict.fromkeys(clips, "")
    for size in HEARINGS:
        heard = zip(misheard, hear(list(misheard), options.language, size), strict=True)
        misheard = {clip: words for clip, words in heard if is_misheard(words_of(clip.text), words, options.language)}
        print(f"whisper-{size} mishears {len(misheard)} of {len(clips)} takes")
    with (options.corpus / "misheard.txt").open("a", encoding="utf-8") as file:
        file.writelines(f"{clip.path.stem}|{clip.text}|{words}\n" for clip, words in misheard.items())
    dropped = {clip.path.stem for clip in misheard}
    rows = metadata.read_text(encoding="utf-8").splitlines(keepends=True)
    metadata.write_text("".join(row for row in rows if row.split("|")[0] not in dropped), encoding="utf-8")


if __name__ == "__main__":
    main()
