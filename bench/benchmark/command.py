"""Speak a text with several systems, then score and time them."""

import argparse
import sys
import tempfile
from pathlib import Path

from benchmark.peers import PEERS
from benchmark.systems import CLI, OUR_VOICES, Syntagm, System, parse_system
from benchmark.text_sets import ROOT, load_text_set
from benchmark.timing import jobs_table, speed_table, start_table
from judge.clips import find_clips, wav_name
from judge.errors import JudgeError, positive_count, run_command
from judge.report import quality_tables, write_json
from judge.scorer import add_scoring_options, scorer_from

USUAL_SYSTEMS = ["heart", "flite-slt", "festival-slt", "pico", "espeak-ng", "piper-phones"]
MEASURES = ("quality", "speed", "jobs", "start")


def main() -> None:
    """Print a Markdown table for each measure."""
    options = _parse_arguments()
    sentences = load_text_set(options.text)[: options.limit]
    systems = [parse_system(argument, options.flags) for argument in options.systems or USUAL_SYSTEMS]
    if len({system.label for system in systems}) < len(systems):
        raise JudgeError("two systems have the same label")
    ours = [system for system in systems if isinstance(system, Syntagm)]
    if ours and not CLI.exists():
        raise JudgeError(f"{CLI} is missing; run npm run build")
    if not ours and options.measure <= {"jobs", "start"}:
        raise JudgeError("jobs and start are measured only for Syntagm, and none of its voices was named")

    if "quality" in options.measure:
        _show(_quality(systems, sentences, options))
    with tempfile.TemporaryDirectory() as scratch:
        if "speed" in options.measure:
            _show(speed_table(systems, sentences, Path(scratch), options.runs))
        if "jobs" in options.measure and ours:
            _show(jobs_table(ours, sentences, Path(scratch), options.runs))
        if "start" in options.measure and ours:
            _show(start_table(ours, sentences, Path(scratch), options.runs))


def _quality(systems: list[System], sentences: list[str], options: argparse.Namespace) -> str:
    out = options.out / Path(options.text).stem
    lines = dict(enumerate(sentences, 1))
    clips = {}
    for system in systems:
        print(f"Speaking with {system.label}", file=sys.stderr)
        folder = out / system.label
        folder.mkdir(parents=True, exist_ok=True)
        for line in lines:
            # An earlier run's audio must never be scored in place of a file that this run failed to write.
            (folder / wav_name(line)).unlink(missing_ok=True)
        system.speak_lines(sentences, folder)
        clips[system.label] = find_clips(folder, lines)
    scorer = scorer_from(options)
    scores = {label: scorer.score(each) for label, each in clips.items()}
    write_json(out / "scores.json", scores, scorer)
    print(f"The audio and scores.json are in {out}", file=sys.stderr)
    return quality_tables(scores, options.paired, options.pace)


def _show(table: str) -> None:
    print(table, end="\n\n", flush=True)


def _measures(argument: str) -> set[str]:
    chosen = set(argument.split(","))
    if not chosen <= set(MEASURES):
        raise argparse.ArgumentTypeError(f"choose from {','.join(MEASURES)}, not {argument!r}")
    return chosen


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="npm run benchmark --", description=__doc__)
    names = ", ".join([*OUR_VOICES, *PEERS])
    parser.add_argument("systems", nargs="*", metavar="system", help=f"{names}, or LABEL=FLAGS for syntagm say")
    parser.add_argument("--text", default="tuning", help="harvard, unpredictable, a set in texts/, or a file")
    parser.add_argument("--measure", type=_measures, default="quality,speed", help=f"any of {','.join(MEASURES)}")
    parser.add_argument("--flags", default="", help="for all of our systems, as in --flags='--rate 2'")
    parser.add_argument("--runs", type=positive_count, default=1, metavar="N", help="time N runs and take the median")
    parser.add_argument("--out", type=Path, default=ROOT / ".cache/benchmark", help="for the audio and the scores")
    add_scoring_options(parser)
    return parser.parse_intermixed_args()


if __name__ == "__main__":
    run_command(main)
