"""What the processor can do."""

from pathlib import Path


def has_instructions(flag: str) -> bool:
    """Whether Linux lists the flag, such as `avx512_bf16`. Elsewhere the answer is no."""
    description = Path("/proc/cpuinfo")
    return description.exists() and flag in description.read_text().split()
