"""Scores and times Syntagm beside other synthesizers. See docs/internals/judge.md."""
