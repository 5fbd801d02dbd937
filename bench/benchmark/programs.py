"""Runs other programs, and says what to install when one is missing."""

import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from judge.errors import JudgeError

Command = Sequence[str | Path]

DEBIAN_PACKAGES = {
    "festival": "festival festvox-us-slt-hts",
    "text2wave": "festival festvox-us-slt-hts",
    "pico2wave": "libttspico-utils",
    "taskset": "util-linux",
    "node": "nodejs",
}
"""For programs whose package has another name."""

SHOWN_ERROR_CHARACTERS = 1000


def require(program: str | Path) -> None:
    """Fail unless the program can be run."""
    if not shutil.which(program):
        package = DEBIAN_PACKAGES.get(str(program), program)
        raise JudgeError(f"{program} is not installed (on Debian: apt-get install {package})")


def run(command: Command, name: str, given: str = "") -> str:
    """Run a command to its end and return its output, showing its messages only if it fails."""
    require(command[0])
    result = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", errors="replace")
    if result.returncode != 0:
        raise JudgeError(f"{name} exited with {result.returncode}: {result.stderr[-SHOWN_ERROR_CHARACTERS:].strip()}")
    return result.stdout
