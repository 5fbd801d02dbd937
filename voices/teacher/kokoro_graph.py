"""Cuts Kokoro's graph into stages, so that its lengths and its pitch can be read, changed and fed back."""

import math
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
SOURCE = f"{GENERATOR}Concat_3_output_0"
# The last layer stays out of the decoder: in 16-bit floats its phases are noisy, which costs 0.15 of predicted opinion.
HIDDEN = f"{GENERATOR}Div_4_output_0"

SHAPES: dict[str, list[int | None]] = {
    LENGTHS: [1, None],
    CONTENT: [1, 512, None],
    PITCH: [1, None],
    ENERGY: [1, None],
    PROSODY_TEXT: [1, 640, None],
    CONTENT_TEXT: [1, 512, None],
    SOURCE: [1, 22, None],
    HIDDEN: [1, 128, None],
}

# Each stage's inputs and outputs. Nine tenths of the work is in "decoder".
STAGES = {
    "text": (["input_ids", "style", "speed"], [LENGTHS, PROSODY_TEXT, CONTENT_TEXT]),
    "prosody": ([LENGTHS, PROSODY_TEXT, CONTENT_TEXT, "style"], [CONTENT, PITCH, ENERGY]),
    "source": ([PITCH], [SOURCE]),
    "decoder": ([CONTENT, PITCH, ENERGY, SOURCE, "style"], [HIDDEN]),
    "waveform": ([HIDDEN], ["waveform"]),
}

# |sin(pi t)| is within 0.0015 of A (r^2 - B)^2 + C, where r is t's distance from the middle of its period.
SINE_A, SINE_B, SINE_C = 3.57670, 0.68417, -0.67481


def inline_sines(graph: onnx.GraphProto) -> None:
    """Replaces the sines of the decoder's activations, which are only ever squared, by arithmetic.

    OpenVINO takes sines one number at a time, which is a quarter of the decoder's work, but runs a chain of arithmetic
    as one vector loop. The error is below that of the 16-bit floats that it computes in.
    """
    chain = [("Mul", 1 / math.pi), ("Add", 4096.0), ("Mod", 1.0), ("Add", -0.5), ("Pow", 2.0)]
    chain += [("Add", -SINE_B), ("Pow", 2.0), ("Mul", SINE_A), ("Add", SINE_C)]
    for step, (_, value) in enumerate(chain):
        graph.initializer.append(numpy_helper.from_array(np.array(value, dtype=np.float32), f"sine_{step}"))
    nodes: list[onnx.NodeProto] = []
    for node in graph.node:
        if node.op_type != "Sin":
            nodes.append(node)
            continue
        names = [node.input[0], *(f"{node.name}_{step}" for step in range(len(chain) - 1)), node.output[0]]
        for step, (operation, _) in enumerate(chain):
            attributes = {"fmod": 1} if operation == "Mod" else {}
            nodes.append(helper.make_node(operation, [names[step], f"sine_{step}"], [names[step + 1]], **attributes))
    graph.ClearField("node")
    graph.node.extend(nodes)


def cut_stages(model_path: Path, folder: Path) -> None:
    """Writes each stage to `folder` as NAME.onnx, unless they are there."""
    if all((folder / f"{name}.onnx").exists() for name in STAGES):
        return
    folder.mkdir(parents=True, exist_ok=True)
    model = onnx.load(model_path)
    model.graph.ClearField("value_info")
    model.graph.value_info.extend(
        helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, shape) for name, shape in SHAPES.items()
    )
    extractor = Extractor(model)
    for name, (inputs, outputs) in STAGES.items():
        stage = extractor.extract_model(inputs, outputs)
        if name == "decoder":
            inline_sines(stage.graph)
        partial = folder / f"{name}.part"
        onnx.save(stage, partial, format="protobuf")
        partial.replace(folder / f"{name}.onnx")
