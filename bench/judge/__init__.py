"""Scores speech with a recogniser and two predictors of opinion scores. See docs/internals/judge.md."""
