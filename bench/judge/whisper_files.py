"""Downloads one of OpenAI's Whisper models and converts it to 8-bit weights, once."""

import fcntl
import sys
import tempfile
from pathlib import Path

from judge.cache import home

ENCODER_FILE = "encoder.safetensors"
INT8_MAX = 127


def whisper_folder(size: str = "small") -> Path:
    """The folder of the converted model, made if it is not there."""
    folder = home() / f"whisper-{size}-int8"
    with (home() / "whisper.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not folder.exists():
            print(f"Fetching and converting openai/whisper-{size} (once, up to 1 GB)", file=sys.stderr)
            with tempfile.TemporaryDirectory(dir=home()) as scratch:
                partial = Path(scratch) / "model"
                _convert(f"openai/whisper-{size}", partial)
                partial.rename(folder)
    return folder


def _convert(model: str, folder: Path) -> None:
    # These imports take seconds, and only the first run needs them.
    import torch
    from ctranslate2.converters import TransformersConverter
    from huggingface_hub import snapshot_download
    from safetensors.torch import load_file, save_file

    source = snapshot_download(model, allow_patterns=["*.json", "*.txt", "model.safetensors"])
    converter = TransformersConverter(source, copy_files=["tokenizer.json", "preprocessor_config.json"])
    converter.convert(str(folder), quantization="int8")

    encoder = {}
    for full_name, tensor in load_file(Path(source) / "model.safetensors").items():
        name = full_name.removeprefix("model.encoder.")
        if name.startswith("layers.") and tensor.dim() == 2:
            scale = tensor.abs().amax(dim=1) / INT8_MAX
            encoder[name] = (tensor / scale[:, None]).round().to(torch.int8)
            encoder[name.removesuffix("weight") + "scale"] = scale
        elif name != full_name:
            encoder[name] = tensor
    save_file(encoder, folder / ENCODER_FILE)
