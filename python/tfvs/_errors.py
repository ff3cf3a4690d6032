"""What goes wrong, and the arguments that are checked for it."""

import operator
import os
import sys
import warnings
from types import FrameType


class InputError(ValueError):
    """Input or arguments that cannot be used. The message is that of the command line."""


class InputWarning(UserWarning):
    """What the command line would note: how a table was read, and what was skipped."""


def warn(text: str) -> None:
    """Points at the caller's line, outside this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, InputWarning, level)


def natural(name: str, value: int, least: int = 0) -> int:
    if not least <= operator.index(value) < 2**64:
        raise InputError(f"{name} must be a whole number from {least}, and is {value}")
    return operator.index(value)


def seconds(value: float | None, name: str = "time_limit") -> float | None:
    if value is None:
        return None
    if not value >= 0:
        raise InputError(f"{name} must be a number of seconds, and is {value}")
    # The clock cannot count to infinity.
    return min(float(value), 1e9)


def threads(jobs: int | None) -> int | None:
    return None if jobs is None else min(natural("jobs", jobs, 1), 1024)
