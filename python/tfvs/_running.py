"""Where the work on a question is done: in this process, or by an executor's workers."""

import contextlib
import os
import tempfile
from typing import Any

from . import _native
from ._cluster import Tasks
from ._inputs import Path


def command_words(name: str, flags: dict[str, Any], *positional: object) -> list[str]:
    """A flag may be None for absent, True for a switch, or a list of values."""
    words = [name]
    for flag, value in flags.items():
        values = value if isinstance(value, list) else [] if value is None else [value]
        words += [f"--{flag}" if one is True else f"--{flag}={one}" for one in values]
    return [*words, "--", *map(str, positional)] if positional else words


def run(function: str, command: list[str], executor: Any, state: Path | None,
        **arguments: Any) -> Any:
    """Calls a function of the library.

    `command` asks the program the same. It is for the workers, and for the comments in formulas.
    """
    command[1:1] = [f"--define={one}" for one in arguments["define"]]
    if arguments["symmetry"] is not None:
        command.insert(1, f"--symmetry={arguments['symmetry']}")
    if executor is None:
        return _native.call(function, command=command, has_executor=False,
                            state=os.fsencode(state or ""), **arguments)
    with contextlib.ExitStack() as stack:
        directory = os.fspath(state or stack.enter_context(tempfile.TemporaryDirectory()))
        tasks = stack.enter_context(contextlib.closing(Tasks(executor, directory)))
        return _native.call(function, answer=tasks.answer, command=command, has_executor=True,
                            state=os.fsencode(directory), **arguments)
