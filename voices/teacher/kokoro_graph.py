"""Cuts Kokoro's graph into stages, so that its lengths and its pitch can be read, changed and fed back."""

from pathlib import Path

import numpy as np
import onnx
from onnx import helper, numpy_helper
from onnx.utils import Extractor

GENERATOR = "/decoder/decoder/generator/"
LENGTHS = "/encoder/Clip_output_0"
CONTENT = "/encoder/MatMul_1_output_0"
PITCH = "/encoder/Reshape_output_0"
ENERGY = "/encoder/Reshape_1_output_0"
PROSODY_TEXT = "/encoder/Transpose_output_0"
CONTENT_TEXT = "/encoder/text_encoder/Transpose_2_output_0"
# The generator works at two rates. At each, residual_blocks.py refines an upsampled signal with a source.
SOURCES = [f"{GENERATOR}noise_convs.{level}/Conv_output_0" for level in (0, 1)]
UPSAMPLED = [f"{GENERATOR}ups.0/ConvTranspose_output_0", f"{GENERATOR}reflection_pad/Pad_output_0"]
REFINED = [f"{GENERATOR}Div_2_output_0", f"{GENERATOR}Div_4_output_0"]
BLOCK_WEIGHTS = "blocks.npz"

SHAPES: dict[str, list[int | None]] = {
    LENGTHS: [1, None],
    CONTENT: [1, 512, None],
    PITCH: [1, None],
    ENERGY: [1, None],
    PROSODY_TEXT: [1, 640, None],
    CONTENT_TEXT: [1, 512, None],
    **{names[level]: [1, 256 >> level, None] for names in (SOURCES, UPSAMPLED, REFINED) for level in (0, 1)},
}

# Each stage's inputs and outputs.
STAGES = {
    "text": (["input_ids", "style", "speed"], [LENGTHS, PROSODY_TEXT, CONTENT_TEXT]),
    "prosody": ([LENGTHS, PROSODY_TEXT, CONTENT_TEXT, "style"], [CONTENT, PITCH, ENERGY]),
    "source": ([PITCH], SOURCES),
    "decoder": ([CONTENT, PITCH, ENERGY, "style"], [UPSAMPLED[0]]),
    "upsampler": ([REFINED[0]], [UPSAMPLED[1]]),
    "waveform": ([REFINED[1]], ["waveform"]),
}


def block_weights(graph: onnx.GraphProto) -> dict[str, onnx.TensorProto]:
    """The weights of the generator's residual blocks, by names such as `resblocks.0.convs1.2.weight`."""
    tensors = {tensor.name: tensor for tensor in graph.initializer}
    # A convolution's weights were normalised when the model was exported, and lost their names.
    for node in graph.node:
        if node.op_type == "Conv" and node.name.startswith(GENERATOR) and "/convs" in node.name:
            tensors[node.input[2].replace(".bias", ".weight")] = tensors[node.input[1]]
    prefix = GENERATOR[1:].replace("/", ".")
    return {name.removeprefix(prefix): tensor for name, tensor in tensors.items() if name.startswith(prefix)}


def cut_stages(model_path: Path, folder: Path) -> None:
    """Writes each stage to `folder` as NAME.onnx, and then the blocks' weights, unless those are there."""
    if (folder / BLOCK_WEIGHTS).exists():
        return
    folder.mkdir(parents=True, exist_ok=True)
    model = onnx.load(model_path)
    model.graph.ClearField("value_info")
    model.graph.value_info.extend(
        helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, shape) for name, shape in SHAPES.items()
    )
    extractor = Extractor(model)
    for name, (inputs, outputs) in STAGES.items():
        onnx.save(extractor.extract_model(inputs, outputs), folder / f"{name}.onnx")
    partial = folder / f"partial-{BLOCK_WEIGHTS}"
    np.savez(partial, **{name: numpy_helper.to_array(tensor) for name, tensor in block_weights(model.graph).items()})
    partial.replace(folder / BLOCK_WEIGHTS)
