"""Turns the scores of sentences into Markdown tables and JSON."""

import json
import statistics
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from judge.bootstrap import Estimate, estimate_ratio
from judge.clips import WINDOW_SECONDS
from judge.pace import Pace
from judge.predictors import PREDICTORS
from judge.scorer import Scorer, SentenceScore

Scores = dict[str, list[SentenceScore]]
"""The same sentences from each system, by its label."""

COLUMNS = {
    "word_error_percent": ("Word errors, %", 1),
    "character_error_percent": ("Character errors, %", 1),
    **{name: (heading, 2) for name, heading in PREDICTORS.items()},
}
"""Each measure's heading and its decimal places."""


def markdown_table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """A table whose columns also line up in a terminal."""
    widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
    lines = [headings, ["-" * width for width in widths], *rows]
    return "\n".join("| " + " | ".join(map(str.ljust, line, widths)) + " |" for line in lines)


def summarise(sentences: list[SentenceScore], baseline: list[SentenceScore] | None = None) -> dict[str, Estimate]:
    """Each measure over all sentences or, given a baseline, its sentence-by-sentence difference from that."""
    estimates = {}
    for measure, (amounts, sizes) in _measures(sentences).items():
        if baseline:
            amounts = [own - other for own, other in zip(amounts, _measures(baseline)[measure][0], strict=True)]
        estimates[measure] = estimate_ratio(amounts, sizes)
    return estimates


def quality_tables(scores: Scores, paired: bool, pace: bool) -> str:
    """The figures with their 95% intervals, and the differences from the first system if `paired`, and the pace."""
    (first, baseline), *others = scores.items()
    tables = [_table(f"{len(baseline)} sentences", {label: summarise(each) for label, each in scores.items()}, "")]
    if paired and others:
        tables.append(_table(f"Minus {first}", {label: summarise(each, baseline) for label, each in others}, "+"))
    if pace or any(sentence.clip.seconds > WINDOW_SECONDS for each in scores.values() for sentence in each):
        headings = ["Pace", "Words a minute", "Pauses a minute", "Median pause, ms", "Longest, ms", "Time in pauses, %"]
        rows = [[label, *_pace_cells([sentence.pace for sentence in each])] for label, each in scores.items()]
        tables.append(markdown_table(headings, rows))
    return "\n\n".join(tables)


def write_json(path: Path, scores: Scores, scorer: Scorer) -> None:
    """Write the summary and every sentence of each system."""
    systems = {
        label: {
            "summary": {measure: asdict(estimate) for measure, estimate in summarise(sentences).items()},
            "sentences": [_sentence_json(sentence) for sentence in sentences],
        }
        for label, sentences in scores.items()
    }
    report = {"version": 2, "language": scorer.language, "window": scorer.window, "systems": systems}
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(report, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


def _measures(sentences: list[SentenceScore]) -> dict[str, tuple[Sequence[float], Sequence[float]]]:
    errors = [sentence.errors for sentence in sentences if sentence.errors]
    measures: dict[str, tuple[Sequence[float], Sequence[float]]] = {}
    if errors:
        measures["word_error_percent"] = [100 * e.word_errors for e in errors], [e.words for e in errors]
        measures["character_error_percent"] = [100 * e.character_errors for e in errors], [e.characters for e in errors]
    for name in sentences[0].opinions:
        measures[name] = [sentence.opinions[name] for sentence in sentences], [1] * len(sentences)
    return measures


def _pace_cells(paces: list[Pace]) -> list[str]:
    seconds = sum(pace.spoken_seconds for pace in paces) or float("nan")
    pauses = [length for pace in paces for length in pace.pause_seconds]
    return [
        f"{60 * sum(pace.written_words for pace in paces) / seconds:.0f}",
        f"{60 * len(pauses) / seconds:.1f}",
        f"{1000 * statistics.median(pauses or [0]):.0f}",
        f"{1000 * max(pauses, default=0):.0f}",
        f"{100 * sum(pauses) / seconds:.1f}",
    ]


def _table(title: str, summaries: dict[str, dict[str, Estimate]], sign: str) -> str:
    def cell(measure: str, estimate: Estimate) -> str:
        digits = f"{sign}.{COLUMNS[measure][1]}f"
        return f"{estimate.value:{digits}} ({estimate.low:{digits}} to {estimate.high:{digits}})"

    headings = [COLUMNS[measure][0] for measure in next(iter(summaries.values()))]
    rows = [[label, *(cell(*item) for item in summary.items())] for label, summary in summaries.items()]
    return markdown_table([title, *headings], rows)


def _sentence_json(sentence: SentenceScore) -> dict[str, object]:
    clip = sentence.clip
    fields: dict[str, object] = {"line": clip.line, "file": str(clip.path), "seconds": clip.seconds, "text": clip.text}
    if sentence.errors:
        fields |= {"heard": sentence.heard, **asdict(sentence.errors)}
    return fields | sentence.opinions | asdict(sentence.pace)
