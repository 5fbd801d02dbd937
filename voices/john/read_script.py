"""Has a Piper voice read phoneme strings, and writes a corpus in the LJSpeech layout.

make-corpus.ts runs this with a JSON list of {"text", "phonemes"} on standard input. A recording is
named by a hash of all that shapes it, so a second run makes only those that are missing or changed.
"""

import argparse
import hashlib
import json
import sys
import wave
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import onnxruntime  # type: ignore[import-untyped]
from huggingface_hub import hf_hub_download
from numpy.typing import NDArray
from tqdm import tqdm  # type: ignore[import-untyped]

Samples = NDArray[np.float32]

REPOSITORY = "rhasspy/piper-voices"
# The aligner learns silence from the ends of recordings, and the models leave almost none.
MARGIN_SECONDS = 0.15
# Long enough that the step from a recording to its margin makes no click.
FADE_SECONDS = 0.005
FULL_SCALE = 32767


@dataclass(frozen=True)
class Delivery:
    """How a model is asked to speak."""

    noise_scale: float
    """Random variation in the sound."""
    length_scale: float
    """A factor of every phoneme's length."""
    noise_w: float
    """Random variation in the phonemes' lengths."""
    gain: float
    """One factor for the whole corpus, so that units from different sentences join at one level."""


# Half the usual noise keeps takes alike at no cost in predicted opinion score. At their own pace the models
# say about 200 words a minute, which is hurried. The gains bring both to one level, with room for peaks.
SPEAKERS = {
    "ljspeech": Delivery(noise_scale=0.333, length_scale=1.12, noise_w=0.333, gain=1.1),
    "john": Delivery(noise_scale=0.333, length_scale=1.12, noise_w=0.333, gain=1.7),
}


class Reader:
    """One Piper model, on one thread."""

    def __init__(self, speaker: str) -> None:
        model = f"en/en_US/{speaker}/medium/en_US-{speaker}-medium.onnx"
        config = json.loads(Path(hf_hub_download(REPOSITORY, f"{model}.json")).read_bytes())
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self.session = onnxruntime.InferenceSession(hf_hub_download(REPOSITORY, model), options)
        self.ids: dict[str, list[int]] = config["phoneme_id_map"]
        self.sample_rate: int = config["audio"]["sample_rate"]

    def read(self, phonemes: str, delivery: Delivery) -> Samples:
        """Speaks a phoneme string, framed and padded as in the model's training."""
        ids = [self.ids[symbol][0] for symbol in "_".join(f"^{phonemes}$")]
        scales = [delivery.noise_scale, delivery.length_scale, delivery.noise_w]
        inputs = {
            "input": np.array([ids], dtype=np.int64),
            "input_lengths": np.array([len(ids)], dtype=np.int64),
            "scales": np.array(scales, dtype=np.float32),
        }
        samples: Samples = self.session.run(None, inputs)[0].ravel() * delivery.gain
        return samples


def write_recording(path: Path, samples: Samples, sample_rate: int) -> None:
    """Writes 16-bit audio between silent margins. The file appears only once it is whole."""
    fade = np.linspace(0, 1, round(FADE_SECONDS * sample_rate))
    scaled = samples * FULL_SCALE / max(1.0, float(np.abs(samples).max()))
    scaled[: len(fade)] *= fade
    scaled[-len(fade) :] *= fade[::-1]
    padded = np.pad(scaled, round(MARGIN_SECONDS * sample_rate))
    partial = path.with_suffix(".part")
    with wave.open(str(partial), "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(sample_rate)
        file.writeframes(padded.round().astype("<i2").tobytes())
    partial.replace(path)


def seconds_of(path: Path) -> float:
    """The length of a WAV file."""
    with wave.open(str(path)) as file:
        return float(file.getnframes() / file.getframerate())


def main() -> None:
    """Records lines in order until the corpus is long enough or the script ends."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--speaker", choices=SPEAKERS, required=True)
    parser.add_argument("--minutes", type=float, required=True)
    arguments = parser.parse_args()

    lines = json.load(sys.stdin.buffer)
    delivery = SPEAKERS[arguments.speaker]
    reader = Reader(arguments.speaker)
    wavs = arguments.corpus / "wavs"
    wavs.mkdir(parents=True, exist_ok=True)
    rows: dict[str, str] = {}
    seconds = 0.0
    with tqdm(total=round(arguments.minutes * 60), unit="s", disable=None) as progress:
        for line in lines:
            if seconds >= arguments.minutes * 60:
                break
            recipe = f"{arguments.speaker} {delivery} {line['phonemes']}"
            name = hashlib.sha256(recipe.encode()).hexdigest()[:12]
            if name in rows:
                continue
            path = wavs / f"{name}.wav"
            if not path.exists():
                write_recording(path, reader.read(line["phonemes"], delivery), reader.sample_rate)
            rows[name] = f"{name}|{line['text']}|{line['text']}\n"
            seconds += seconds_of(path)
            progress.update(min(round(seconds), progress.total) - progress.n)
    (arguments.corpus / "metadata.csv").write_text("".join(rows.values()), encoding="utf-8")
    print(f"{arguments.corpus}: {len(rows)} recordings, {seconds / 60:.1f} minutes", file=sys.stderr)


if __name__ == "__main__":
    main()
