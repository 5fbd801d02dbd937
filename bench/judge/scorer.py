"""Scores clips, loading a model only when the cache cannot answer."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from judge.alignment import Comparison, compare, share_out
from judge.allocator import keep_freed_memory
from judge.cache import cached, digest
from judge.clips import Clip
from judge.errors import JudgeError, positive_count
from judge.normalise import LANGUAGES, normaliser
from judge.pace import Pace, measure_pace
from judge.packing import pack, window_audio
from judge.predictors import NISQA_SOURCE, PREDICTORS, Predictor, load_predictor, nisqa_weights

if TYPE_CHECKING:
    from judge.recogniser import Recogniser

CACHE_VERSION = 3
"""Raise this when a change to the models or to what they are fed outdates stored results."""


@dataclass(frozen=True)
class SentenceScore:
    """What the judge made of one clip. Parts that were not asked for are None or empty."""

    clip: Clip
    heard: str | None
    errors: Comparison | None
    opinions: dict[str, float]
    pace: Pace


@dataclass
class Scorer:
    """The judge's settings, and its models."""

    language: str = "en"
    window: str = "thinned"
    only: str | None = None
    threads: int = 1
    _loaded: dict[str, Predictor] = field(default_factory=dict)

    def score(self, clips: Sequence[Clip]) -> list[SentenceScore]:
        """Score each clip against its text."""
        keep_freed_memory()
        heard = [(None, None)] * len(clips) if self.only == "opinion" else self._listen(clips)
        opinions = {name: self._rate(clips, name) for name in self._predictors}
        return [
            SentenceScore(clip, *heard[index], {name: own[index] for name, own in opinions.items()}, measure_pace(clip))
            for index, clip in enumerate(clips)
        ]

    def _listen(self, clips: Sequence[Clip]) -> list[tuple[str, Comparison]]:
        words_of = normaliser(self.language)
        for clip in clips:
            if not words_of(clip.text):
                raise JudgeError(f"line {clip.line} has no words to listen for: {clip.text!r}")
        windows = pack(clips) if self.window == "packed" else [[clip] for clip in clips]
        results = []
        for window, transcript in zip(windows, self._transcribe(windows), strict=True):
            sentences = [words_of(clip.text) for clip in window]
            for said, heard in zip(sentences, share_out(sentences, words_of(transcript)), strict=True):
                results.append((transcript if len(window) == 1 else " ".join(heard), compare(said, heard)))
        return results

    def _transcribe(self, windows: list[list[Clip]]) -> list[str]:
        def compute(unknown: list[int]) -> Iterator[tuple[int, str]]:
            audio = [(index, part) for index in unknown for part in window_audio(windows[index])]
            positions: dict[int, list[int]] = {}
            for position, (index, _) in enumerate(audio):
                positions.setdefault(index, []).append(position)
            transcripts: dict[int, str] = {}
            for position, transcript in self._recogniser.transcribe([part for _, part in audio]):
                transcripts[position] = transcript
                index = audio[position][0]
                if all(each in transcripts for each in positions[index]):
                    yield index, " ".join(transcripts[each] for each in positions[index])

        keys = [digest(" ".join(clip.digest for clip in window).encode()) for window in windows]
        return cached(f"whisper-{self.language}-{self.window}-{CACHE_VERSION}", keys, compute)

    def _rate(self, clips: Sequence[Clip], name: str) -> list[float]:
        def compute(unknown: list[int]) -> Iterator[tuple[int, str]]:
            if name not in self._loaded:
                self._loaded[name] = load_predictor(name, self.threads)
            for index in unknown:
                parts = clips[index].parts()
                total = sum(self._loaded[name].predict(part) * part.seconds for part in parts)
                yield index, str(total / sum(part.seconds for part in parts))

        return [float(mos) for mos in cached(f"{name}-{CACHE_VERSION}", [clip.digest for clip in clips], compute)]

    @cached_property
    def _recogniser(self) -> "Recogniser":
        from judge.recogniser import Recogniser

        return Recogniser(self.language, self.threads, thin=self.window == "thinned")

    @cached_property
    def _predictors(self) -> list[str]:
        if self.only == "words":
            return []
        if nisqa_weights().exists():
            return list(PREDICTORS)
        print(f"NISQA-TTS is left out. To have it, save {NISQA_SOURCE} as {nisqa_weights()}", file=sys.stderr)
        return ["distill_mos"]


def add_scoring_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that the judge and the benchmark share."""
    parser.add_argument("--limit", type=positive_count, metavar="N", help="use only the first N sentences")
    parser.add_argument("--language", choices=LANGUAGES, default="en")
    parser.add_argument("--only", choices=("words", "opinion"), help="just the recogniser, or just the predictors")
    window = parser.add_mutually_exclusive_group()
    for flag, name, description in (
        ("--full-window", "full", "encode all of each clip's padding, as stock Whisper does; slow"),
        ("--packed", "packed", "several clips in each window; for tuning only"),
    ):
        window.add_argument(flag, dest="window", action="store_const", const=name, default="thinned", help=description)
    parser.add_argument("--threads", type=positive_count, default=1, metavar="N", help="for the models (default 1)")
    parser.add_argument("--paired", action="store_true", help="also print each row's difference from the first")
    parser.add_argument("--pace", action="store_true", help="also print pace and pauses, as clips over 30 s always do")


def scorer_from(options: argparse.Namespace) -> Scorer:
    """The scorer that the options of `add_scoring_options` describe."""
    return Scorer(options.language, options.window, options.only, options.threads)
