"""Piper on one thread.

Piper's own command line starts a thread for each core of the machine, which would slow it unfairly when pinned to one.
"""

import json
from collections.abc import Iterator
from pathlib import Path

import onnxruntime
from piper import PiperConfig, PiperVoice, SynthesisConfig

from benchmark.say_program import say_parser, spelt_sentences, write_wavs

SENTENCE_PAUSE_SECONDS = 0.3
"""The models leave almost no silence of their own, so without this a paragraph's sentences would run together."""

CALM = SynthesisConfig(noise_scale=0.333, length_scale=1.12, noise_w_scale=0.333)
"""Half the usual noise and a slower pace, which it is understood best with."""


class _PhonemeReader(PiperVoice):
    def phonemize(self, text: str) -> list[list[str]]:
        return [list(sentence) for sentence in spelt_sentences(text)]


def main() -> None:
    """Speak a text file to one WAV, or each line to a WAV of its own."""
    parser = say_parser(__doc__)
    parser.add_argument("--phonemes", action="store_true", help="the text is from spell.ts; also sets a calm delivery")
    options = parser.parse_args()

    settings = onnxruntime.SessionOptions()
    settings.intra_op_num_threads = 1
    voice = (_PhonemeReader if options.phonemes else PiperVoice)(
        session=onnxruntime.InferenceSession(options.voice, settings, providers=["CPUExecutionProvider"]),
        config=PiperConfig.from_dict(json.loads(Path(f"{options.voice}.json").read_bytes())),
    )
    pause = bytes(2 * round(SENTENCE_PAUSE_SECONDS * voice.config.sample_rate))

    def speak(line: str) -> Iterator[bytes]:
        for sentence in voice.synthesize(line, CALM if options.phonemes else None):
            yield sentence.audio_int16_bytes + pause

    write_wavs(options, voice.config.sample_rate, speak)


if __name__ == "__main__":
    main()
