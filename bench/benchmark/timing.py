"""Times whole processes, from start to exit."""

import os
import resource
import statistics
import tempfile
import time
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from itertools import cycle, islice
from pathlib import Path

from benchmark.programs import Command, require, run
from benchmark.systems import Syntagm, System
from benchmark.text_sets import write_lines
from judge.clips import audio_seconds
from judge.errors import JudgeError
from judge.report import markdown_table

REFERENCES = ("flite-slt", "espeak-ng", "piper", "piper-phones", "kokoro")
"""Speed is given as a ratio to those of these that are in the run."""

LONG_TEXT_SENTENCES = 2000
"""Well over an hour of speech, so that starting the workers is a small part of the time."""

START_RUNS = 7
"""A start is short and noisy, so it is always repeated."""

BARE_NODE = "node -e 0"
"""No Node program can start faster than this."""

MEGABYTES_PER_KIBIBYTE = 1024 / 1e6


@dataclass(frozen=True)
class Entrant:
    """A process to time, and the file that it writes."""

    label: str
    command: Command
    wav: Path | None


@dataclass(frozen=True)
class Timing:
    """What a process cost, and how much speech it made."""

    wall_seconds: float
    cpu_seconds: float
    peak_megabytes: float
    speech_seconds: float


def speed_table(systems: Sequence[System], sentences: list[str], scratch: Path, runs: int) -> str:
    """Each system speaks the whole text to one WAV, on one core. Ratios are of times, so slow talk gains nothing."""
    timings = _time_in_turn([_entrant(system, sentences, scratch) for system in systems], cores=1, runs=runs)
    by_label = {system.label: timing for system, timing in zip(systems, timings, strict=True)}
    references = {label: by_label[label] for label in REFERENCES if label in by_label}
    headings = [f"One core, {len(sentences)} sentences", "Speech, s", "Wall, s", "CPU, s"]
    rows = [
        [
            label,
            f"{own.speech_seconds:.0f}",
            f"{own.wall_seconds:.2f}",
            f"{own.cpu_seconds:.2f}",
            f"{own.peak_megabytes:.0f}",
            *(
                f"{other.wall_seconds / own.wall_seconds:.2f} ({other.cpu_seconds / own.cpu_seconds:.2f})"
                for other in references.values()
            ),
        ]
        for label, own in by_label.items()
    ]
    return markdown_table([*headings, "Peak memory, MB", *(f"× {label} (CPU)" for label in references)], rows)


def jobs_table(systems: Sequence[Syntagm], sentences: list[str], scratch: Path, runs: int) -> str:
    """Two jobs against one, each with two cores to use, on the text repeated until it is long."""
    long_text = list(islice(cycle(sentences), LONG_TEXT_SENTENCES))
    rows = []
    for system in systems:
        entrants = [_entrant(system, long_text, scratch, "--jobs", jobs) for jobs in ("1", "2")]
        one, two = _time_in_turn(entrants, cores=2, runs=runs)
        seconds = [f"{timing.wall_seconds:.2f} ({timing.cpu_seconds:.2f})" for timing in (one, two)]
        rows.append([system.label, *seconds, f"{one.wall_seconds / two.wall_seconds:.2f}"])
    headings = [f"Two cores, {len(long_text)} sentences", "One job, s (CPU)", "Two jobs, s (CPU)", "Speed-up"]
    return markdown_table(headings, rows)


def start_table(systems: Sequence[Syntagm], sentences: list[str], scratch: Path, runs: int) -> str:
    """A process that writes the first sentence and exits, on one core, beside one that does nothing."""
    entrants = [_entrant(system, sentences[:1], scratch) for system in systems]
    entrants.append(Entrant(BARE_NODE, BARE_NODE.split(), None))
    *timings, bare = _time_in_turn(entrants, cores=1, runs=max(runs, START_RUNS))
    rows = [
        [
            label,
            f"{1000 * own.wall_seconds:.0f}",
            f"{1000 * own.cpu_seconds:.0f}",
            f"{own.wall_seconds / bare.wall_seconds:.2f} ({own.cpu_seconds / bare.cpu_seconds:.2f})",
        ]
        for label, own in zip([*(system.label for system in systems), BARE_NODE], [*timings, bare], strict=True)
    ]
    return markdown_table(["Start to first sentence written", "Wall, ms", "CPU, ms", f"× {BARE_NODE} (CPU)"], rows)


def _entrant(system: System, sentences: list[str], scratch: Path, *flags: str) -> Entrant:
    text, wav = write_lines(scratch / f"{system.label}.txt", system.inputs(sentences)), scratch / "speech.wav"
    return Entrant(system.label, [*system.file_command(text, wav), *flags], wav)


def _time_in_turn(entrants: Sequence[Entrant], cores: int, runs: int) -> list[Timing]:
    """Medians. Entrants take turns, so that a change in the machine's load falls on all of them."""
    rounds = [[_time_once(entrant, cores) for entrant in entrants] for _ in range(runs)]
    return [Timing(*map(statistics.median, zip(*map(astuple, own), strict=True))) for own in zip(*rounds, strict=True)]


def _time_once(entrant: Entrant, cores: int) -> Timing:
    require(entrant.command[0])
    require("taskset")
    allowed = sorted(os.sched_getaffinity(0))
    if len(allowed) < cores:
        raise JudgeError(f"this timing needs {cores} cores, and there is only {len(allowed)}")
    if entrant.wav:
        entrant.wav.unlink(missing_ok=True)
    # A child inherits its parent's peak memory, so that has to be read by a parent much smaller than Python.
    with tempfile.NamedTemporaryFile() as peak:
        wrapper = ["time", "-f", "%M", "-o", peak.name, "taskset", "-c", ",".join(map(str, allowed[-cores:]))]
        # Node reads these certificates as it starts, whatever it is to run.
        wrapper = ["env", "-u", "NODE_EXTRA_CA_CERTS", *wrapper]
        wall_start, cpu_start = time.perf_counter(), _children_cpu_seconds()
        run([*wrapper, *entrant.command], entrant.label)
        wall, cpu = time.perf_counter() - wall_start, _children_cpu_seconds() - cpu_start
        megabytes = int(peak.read()) * MEGABYTES_PER_KIBIBYTE
    return Timing(wall, cpu, megabytes, audio_seconds(entrant.wav) if entrant.wav else 0)


def _children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
