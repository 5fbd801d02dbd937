"""Our own engine as a system to compare, and the names of all systems."""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path

from benchmark.peers import PEERS, Peer
from benchmark.programs import Command, run
from benchmark.text_sets import ROOT, write_lines
from judge.errors import JudgeError

CLI = ROOT / "dist/cli.js"
OUR_VOICES = ("heart", "default", "john", "slt", "bdl")


@dataclass(frozen=True)
class Syntagm:
    """`syntagm say` with some flags. Its audio is made afresh on every run."""

    label: str
    flags: tuple[str, ...]

    def inputs(self, sentences: list[str]) -> list[str]:
        """What the command is given for each sentence."""
        return sentences

    def file_command(self, text: Path, wav: Path) -> Command:
        """The command that speaks a whole file to one WAV."""
        return ["node", CLI, "say", "-f", text, "-o", wav, *self.flags]

    def speak_lines(self, sentences: list[str], folder: Path) -> None:
        """Fill the folder with 0001.wav and so on."""
        text = write_lines(folder / "sentences.txt", sentences)
        run([*self.file_command(text, folder), "--each-line"], self.label)


System = Syntagm | Peer


def parse_system(argument: str, shared_flags: str = "") -> System:
    """Read a system's name, or LABEL=FLAGS for ours. A system's own flags come last, so they win over shared ones."""
    if argument in PEERS:
        return PEERS[argument]
    if argument in OUR_VOICES:
        argument += "=" if argument == "default" else f"=--voice {argument}"
    label, equals, flags = argument.partition("=")
    if not equals:
        raise JudgeError(f"no system is named {label!r}; choose {', '.join([*OUR_VOICES, *PEERS])} or LABEL=FLAGS")
    if not re.fullmatch(r"\w[\w.+-]*", label) or label in PEERS:
        raise JudgeError(f"{label!r} cannot be a label: use letters, digits and . + - _, and not a peer's name")
    try:
        return Syntagm(label, (*shlex.split(shared_flags), *shlex.split(flags)))
    except ValueError as error:
        raise JudgeError(f"cannot read the flags of {label}: {error}") from error
