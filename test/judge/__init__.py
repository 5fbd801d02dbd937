"""Scores speech with a recogniser and two predictors of opinion scores. See docs/judge.md."""
