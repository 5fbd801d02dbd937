"""Transcribes audio with whisper-small, by greedy decoding."""

import json
import math
import os
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

import ctranslate2
import numpy as np
from tokenizers import Tokenizer

from judge.clips import SAMPLE_RATE_HZ, WINDOW_SECONDS
from judge.processor import has_instructions
from judge.silence import Floats
from judge.whisper_files import whisper_folder

# Whisper's own front end.
FFT_SAMPLES = 400
HOP_SAMPLES = 160
POWER_FLOOR = 1e-10
RANGE_BELS = 8
ENCODER_FRAMES_PER_SECOND = 50

KEPT_SILENCE_SECONDS = 0.3
"""At least this much of the padding is encoded in full, so that the last word ends in ordinary silence."""

LENGTH_STEP_SECONDS = 0.5
"""Kept lengths are rounded up to this, since only windows of one length can be decoded together."""

BATCH_WINDOWS = 16
"""Decoding is bound by reading the weights from memory, which a batch does once for all its windows."""

LOOP_WORDS = 3
"""A sentence seldom says this many words twice, so a transcript that does may have looped."""

DEFAULT_SUPPRESSED_TOKENS = -1
"""CTranslate2's name for the model's own list of symbols that are not speech."""


class Recogniser:
    """Whisper for one language. With `thin`, the padding of each window is thinned (see `whisper_encoder`)."""

    def __init__(self, language: str, threads: int, thin: bool, size: str = "small") -> None:
        if has_instructions("avx512_vnni"):
            # CTranslate2 stops at AVX2 unless it is told otherwise.
            os.environ.setdefault("CT2_FORCE_CPU_ISA", "AVX512")
        folder = whisper_folder(size)
        self._model = ctranslate2.models.Whisper(str(folder), compute_type="int8", intra_threads=threads)
        self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
        self._mel_filters = np.float32(json.loads((folder / "preprocessor_config.json").read_text())["mel_filters"])
        self._prompt = ["<|startoftranscript|>", f"<|{language}|>", "<|transcribe|>", "<|notimestamps|>"]
        self._suppressed = [DEFAULT_SUPPRESSED_TOKENS]
        if language != "en":
            # Digits would hide a numeral's case or gender, so Whisper has to spell numbers out.
            vocabulary = self._tokenizer.get_vocab(with_added_tokens=False)
            self._suppressed += [index for token, index in vocabulary.items() if set(token) & set("0123456789")]
        self._thinning = None
        if thin:
            import torch

            from judge.whisper_encoder import ThinningEncoder

            torch.set_num_threads(threads)
            self._thinning = ThinningEncoder(folder)

    def transcribe(self, windows: Sequence[Floats]) -> Iterator[tuple[int, str]]:
        """Yield the index and the transcript of each window of up to 30 s, in any order."""
        kept = [self._kept_frames(window) for window in windows]
        for frames, group in groupby(sorted(range(len(windows)), key=kept.__getitem__), key=kept.__getitem__):
            alike = list(group)
            for start in range(0, len(alike), BATCH_WINDOWS):
                batch = alike[start : start + BATCH_WINDOWS]
                encoded = np.stack([self._encode(windows[index], frames) for index in batch])
                for index, transcript in zip(batch, self._decode(encoded), strict=True):
                    # With less silence to attend to, the decoder now and then misses the end and starts again.
                    if self._thinning and repeats_itself(transcript):
                        transcript = self._decode(self._encode_in_full(windows[index])[None])[0]
                    yield index, transcript

    def _kept_frames(self, window: Floats) -> int:
        steps = math.ceil((len(window) / SAMPLE_RATE_HZ + KEPT_SILENCE_SECONDS) / LENGTH_STEP_SECONDS)
        seconds = min(steps * LENGTH_STEP_SECONDS, WINDOW_SECONDS) if self._thinning else WINDOW_SECONDS
        return round(seconds * ENCODER_FRAMES_PER_SECOND)

    def _encode(self, window: Floats, kept_frames: int) -> Floats:
        if self._thinning:
            return self._thinning.encode(self._log_mel(window), kept_frames)
        return self._encode_in_full(window)

    def _encode_in_full(self, window: Floats) -> Floats:
        mel = self._log_mel(window)
        return np.array(self._model.encode(ctranslate2.StorageView.from_array(mel[None])))[0]

    def _decode(self, encoded: Floats) -> list[str]:
        results = self._model.generate(
            ctranslate2.StorageView.from_array(encoded),
            [self._prompt] * len(encoded),
            beam_size=1,
            suppress_tokens=self._suppressed,
        )
        return [self._tokenizer.decode(result.sequences_ids[0]).strip() for result in results]

    def _log_mel(self, window: Floats) -> Floats:
        padded = np.zeros(WINDOW_SECONDS * SAMPLE_RATE_HZ, np.float32)
        padded[: len(window)] = window[: len(padded)]
        centred = np.pad(padded, FFT_SAMPLES // 2, "reflect")
        frames = np.lib.stride_tricks.sliding_window_view(centred, FFT_SAMPLES)[::HOP_SAMPLES][:-1]
        power = np.abs(np.fft.rfft(frames * np.hanning(FFT_SAMPLES + 1)[:-1].astype(np.float32))) ** 2
        bels = np.log10(np.maximum(self._mel_filters @ power.T, POWER_FLOOR))
        return np.ascontiguousarray((np.maximum(bels, bels.max() - RANGE_BELS) + 4) / 4, np.float32)


def repeats_itself(transcript: str) -> bool:
    """Whether some run of words comes twice."""
    words = re.findall(r"\w+", transcript.lower())
    runs = [tuple(words[start : start + LOOP_WORDS]) for start in range(len(words) - LOOP_WORDS + 1)]
    return len(set(runs)) < len(runs)
