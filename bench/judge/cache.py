"""Where models and results are kept. Several runs may share the folder at once."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from tqdm import tqdm


def home() -> Path:
    """The folder of the environment, the models and the caches, as `run` chose it."""
    return Path(os.environ["SYNTAGM_JUDGE_HOME"])


def digest(content: bytes) -> str:
    """A file name that stands for the content."""
    return hashlib.sha256(content).hexdigest()


def cached(method: str, keys: Sequence[str], compute: Callable[[list[int]], Iterable[tuple[int, str]]]) -> list[str]:
    """One result for each key. `compute` gets the indices of the unknown ones, and yields results in any order.

    Each result is stored as it arrives, so an interrupted run loses nothing.
    """
    folder = home() / "results" / method
    folder.mkdir(parents=True, exist_ok=True)
    unknown = list({key: index for index, key in enumerate(keys) if not (folder / key).exists()}.values())
    if unknown:
        for index, result in tqdm(compute(unknown), desc=method, total=len(unknown), leave=False, disable=None):
            with tempfile.NamedTemporaryFile(dir=folder, delete=False) as partial:
                partial.write(result.encode())
            Path(partial.name).replace(folder / keys[index])
    return [(folder / key).read_bytes().decode() for key in keys]
