"""Builds a job, and has it run in this process or by an executor's workers."""

import contextlib
import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from . import _native
from ._cluster import Tasks
from ._digraph import Digraph
from ._errors import InputError, natural, seconds, threads
from ._inputs import Path
from ._tournament import Member, reading_for, type_for
from ._values import Definitions, definitions

METHODS = ("auto", "enumerate", "sat", "symmetric", "glue")
OPERANDS = ("statement", "expressions", "family")

Symmetry = str | Sequence[int] | None


def command_for(job: dict[str, Any]) -> list[str]:
    """The command line that asks the same. Each field but the operands has the name of its flag."""
    words = [job["command"]]
    operands = []
    for name, value in job.items():
        value = "..".join(map(str, value)) if name == "orders" and value else value
        values = [os.fsdecode(one) if isinstance(one, bytes) else str(one)
                  for one in (value if isinstance(value, list) else [value])
                  if one not in (None, b"") and one is not False]
        if name in OPERANDS or (name, job["command"]) == ("order", "enumerate"):
            operands += values
        elif name in ("output", "each"):
            words += ["--each" if name == "each" else f"--{one}" for one in values]
        elif name != "command" and (name, value) != ("class_", "tournament"):
            words += [f"--{name.rstrip('_').replace('_', '-')}={one}" for one in values]
    return [*words, "--", *operands] if operands else words


def job_of(command: str, *, class_: str, define: Definitions = (), symmetry: Symmetry = None,
           proof_dir: Path | None = None, **fields: Any) -> dict[str, Any]:
    """A job of verify/jobs/job.hpp. The keywords are its fields."""
    if command != "certify":
        type_for(class_)  # It raises for an unknown class.
    if fields.get("method", "auto") not in METHODS:
        raise InputError(f"method must be one of {', '.join(METHODS)}")
    # The C++ library takes a list for the bytes of a string, which is how paths reach it.
    for name in ("statement", "where", "minimal", "maximize", "minimize"):
        if isinstance(fields.get(name), (list, tuple)):
            raise TypeError(f"{name} must be one string, and is {fields[name]!r}")
    if not (symmetry is None or isinstance(symmetry, str)):
        symmetry = ",".join(str(natural("a cycle length", length)) for length in symmetry)
    job: dict[str, Any] = {"command": command, "class_": class_, "define": definitions(define),
                           "symmetry": symmetry, **fields}
    if proof_dir:
        asked_as = command_for(job | {"proof_dir": os.fsdecode(proof_dir)})
        job |= {"proof_dir": os.fsencode(proof_dir), "asked_as": [*map(os.fsencode, asked_as)]}
    return job


@contextlib.contextmanager
def as_file(source: Path | list[Digraph] | None, name: str) -> Iterator[bytes]:
    """The path of a file with the digraphs of `source`, or an empty path for None.

    Errors call the source `name`.
    """
    if source is None or isinstance(source, (str, os.PathLike)):
        if source == "":
            raise InputError(f"{name} is an empty path")
        yield os.fsencode(source or "")
        return
    with tempfile.NamedTemporaryFile("w", suffix=".d6") as file:
        file.writelines(one.digraph6 + "\n" for one in source)
        file.flush()
        try:
            yield os.fsencode(file.name)
        except InputError as error:
            raise InputError(str(error).replace(file.name, name)) from None


def path_or_list(source: Path | Digraph | Iterable[Any] | None,
                 class_: str) -> Path | list[Digraph] | None:
    if source is None or isinstance(source, (str, os.PathLike)):
        return source
    wanted = type_for(class_)
    return [one if isinstance(one, Digraph) else wanted(one, **reading_for(class_))
            for one in ([source] if isinstance(source, Digraph) else source)]


def run(job: dict[str, Any], time_limit: float | None, jobs: int | None, executor: Any,
        state: Path | None) -> tuple[list[dict[str, Any]], str]:
    """The objects that the command prints with --json, and the picture of a witness if it has one.

    A job whose report cannot be "undecided" raises TimeoutError at the time limit.
    """
    with contextlib.ExitStack() as stack:
        engine = {}
        if executor is not None:
            state = os.fspath(state or stack.enter_context(tempfile.TemporaryDirectory()))
            engine["answer"] = stack.enter_context(
                contextlib.closing(Tasks(executor, os.fsdecode(state)))).answer
        text, picture = _native.call(
            "run", job=job, time_limit=seconds(time_limit), jobs=threads(jobs),
            state=os.fsencode(state or ""), has_executor=bool(engine),
            may_be_undecided=job["command"] in ("conjecture", "find"), **engine)
    return [json.loads(line) for line in text.split("\n")[:-1]], picture or ""


def stream(job: dict[str, Any], time_limit: float | None) -> Iterator[Member]:
    """The digraphs at the start of the lines that the job prints, as they come.

    Any further value in a line must be a single word, as a number is.
    """
    listing = _native.Call("tournaments", job=job, time_limit=seconds(time_limit))

    def next_batch() -> str | None:
        lines = listing.next_question()
        listing.reply()
        return lines

    def members() -> Iterator[Member]:
        of_line = type_for(job["class_"])._of_line
        words_in_line = 1 + len(job.get("expressions", ()))
        for lines in iter(next_batch, None):
            for line in lines.split()[::words_in_line]:
                yield of_line(line)
                listing.require_own_process()

    next_batch()  # It is empty, and raises for bad arguments.
    return members()
