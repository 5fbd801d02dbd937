"""The error for a user's mistake, and how commands show it."""

import argparse
import sys
from collections.abc import Callable


class JudgeError(Exception):
    """A fault that the user can mend; its message names the cause."""


def run_command(main: Callable[[], None]) -> None:
    """Run a command, turning a user's mistake into one line and a non-zero exit."""
    try:
        main()
    except (JudgeError, OSError) as error:
        sys.exit(f"error: {error}")


def positive_count(argument: str) -> int:
    """Parse a command-line count."""
    if not argument.isdecimal() or int(argument) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, not {argument!r}")
    return int(argument)
