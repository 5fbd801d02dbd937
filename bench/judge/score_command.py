"""Score folders of WAVs (0001.wav, 0002.wav, ...) against the lines of a text file."""

import argparse
from pathlib import Path

from judge.clips import find_clips, read_sentences
from judge.errors import run_command
from judge.report import quality_tables, write_json
from judge.scorer import add_scoring_options, scorer_from


def main() -> None:
    """Print a row of figures for each folder."""
    parser = argparse.ArgumentParser(prog="npm run judge --", description=__doc__)
    parser.add_argument("text", type=Path, help="UTF-8, one sentence a line")
    parser.add_argument("folders", type=Path, nargs="+", metavar="folder")
    parser.add_argument("--json", type=Path, metavar="FILE", help="write each sentence's scores and misheard words")
    add_scoring_options(parser)
    options = parser.parse_intermixed_args()

    sentences = read_sentences(options.text, options.limit)
    clips = {str(folder): find_clips(folder, sentences) for folder in options.folders}
    scorer = scorer_from(options)
    scores = {label: scorer.score(each) for label, each in clips.items()}
    print(quality_tables(scores, options.paired, options.pace))
    if options.json:
        write_json(options.json, scores, scorer)


if __name__ == "__main__":
    run_command(main)
