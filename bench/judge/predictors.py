"""The predictors of opinion, which are loaded only when they are needed."""

from pathlib import Path
from typing import Protocol

from judge.cache import digest, home
from judge.errors import JudgeError
from judge.silence import Sound

PREDICTORS = {"distill_mos": "Distill-MOS", "nisqa_tts": "NISQA-TTS"}
"""Each one's name in JSON, and its heading in a table."""

NISQA_SOURCE = "weights/nisqa_tts.tar of github.com/gabrielmittag/NISQA"
NISQA_SHA256 = "c556a954cd9536360b4fe6f524ad432816509cd22f436f345b281a7851360656"


class Predictor(Protocol):
    """A model of listeners' opinions."""

    def predict(self, sound: Sound) -> float:
        """A score from 1 to 5."""


def nisqa_weights() -> Path:
    """Where the user puts the weights of NISQA-TTS, whose licence keeps them out of the repository."""
    return home() / "nisqa_tts.tar"


def load_predictor(name: str, threads: int) -> Predictor:
    """One of `PREDICTORS`."""
    if name == "distill_mos":
        from judge.distill_mos import DistillMos

        return DistillMos(threads)
    if digest(nisqa_weights().read_bytes()) != NISQA_SHA256:
        raise JudgeError(f"{nisqa_weights()} is damaged or another model; replace it with {NISQA_SOURCE}")
    from judge.nisqa_tts import NisqaTts

    return NisqaTts(nisqa_weights(), threads)
