"""Runs the tasks of `tfvs cluster` on a concurrent.futures executor or a Dask client.

The coordinator, in C++, says which shards to run. This sends each task its files, runs the program
on them in a scratch folder of the worker, and brings back the files that it wrote. The program
carries this text and runs it for --dask, so it imports nothing of the package.
"""

import concurrent.futures
import contextlib
import importlib
import json
import os
import pathlib
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any, TextIO

Files = dict[str, bytes]

SECONDS_BETWEEN_LOOKS = 0.05
SECONDS_TO_CONNECT = 30
# The descriptor on which verify/cluster/executor.cpp reads the answers.
ANSWERS = 3


class TaskFailed(OSError):
    pass


def files_in(root: pathlib.Path, pattern: str) -> Files:
    return {str(path.relative_to(root)): path.read_bytes() for path in root.glob(pattern)
            if path.is_file() and not path.name.startswith(".")}


def write_files(root: pathlib.Path, files: Files) -> None:
    # A shard's state comes last, since it speaks of the proofs.
    for name in sorted(files, key=lambda name: name.startswith("shard-")):
        path = root / name
        if root.resolve() not in path.resolve().parents:
            raise TaskFailed(f"a worker sent the file {name!r}, which is outside the run")
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(f".{path.name}.draft")
        draft.write_bytes(files[name])
        draft.replace(path)


def cancellation(marker: str) -> Callable[[], bool]:
    """Neither engine stops a running task, so the task has to look."""
    try:
        worker = sys.modules["distributed"].get_worker()
        task = worker.state.tasks[worker.get_current_task()]
    except (KeyError, ValueError, AttributeError):
        # A worker that sees the run's folder sees the marker, or that the folder has gone.
        folder = os.path.dirname(marker)
        sees_folder = os.path.isdir(folder)
        return lambda: os.path.exists(marker) or (sees_folder and not os.path.isdir(folder))
    return lambda: bool(task.state == "cancelled")


def command_for(programs: list[str]) -> list[str]:
    """Starts the first of the programs that this machine has, or the package if none is given."""
    for program in programs:
        if path := shutil.which(program):
            return [path]
    if programs:
        raise TaskFailed(f"a worker has no program {' or '.join(programs)}")
    # The package may have been found through a path that only this process knows.
    packages = pathlib.Path(str(sys.modules["tfvs"].__file__)).parents[1]
    return [sys.executable, "-c", "import sys; sys.path.insert(0, sys.argv.pop(1));"
            "from tfvs.__main__ import main; sys.exit(main())", str(packages)]


def run_task(programs: list[str], flags: list[str], command: Files, own: Files, folder: str,
             marker: str) -> Files:
    """Runs one task on a worker, in `folder` if the worker has that folder."""
    is_cancelled = cancellation(marker)
    start = command_for(programs)
    with tempfile.TemporaryDirectory(prefix="tfvs-") as scratch, tempfile.TemporaryFile() as log:
        root = pathlib.Path(scratch)
        write_files(root, command | own)
        with subprocess.Popen([*start, "cluster", "--state", scratch, *flags],
                              stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                              cwd=folder if os.path.isdir(folder) else None) as process:
            while process.poll() is None and not is_cancelled():
                time.sleep(SECONDS_BETWEEN_LOOKS)
            process.terminate()
        end = files_in(root, "cluster/end-*")
        if (process.returncode != 0 or not end) and not is_cancelled():
            log.seek(0)
            said = log.read().decode(errors="replace").strip()
            raise TaskFailed(f"{start[0]} ended with status {process.returncode} and no result"
                             + (f": {said}" if said else ""))
        return files_in(root, "shard-*") | end | files_in(root, "cluster/proofs/*")


class Tasks:
    """The engine of verify/cluster/engine.hpp, on an executor."""

    def __init__(self, executor: Any, directory: str, *programs: str) -> None:
        self.executor, self.root, self.programs = executor, pathlib.Path(directory), list(programs)
        self.is_dask = hasattr(executor, "scheduler_info")
        self.command: Any = None
        self.running: dict[int, Any] = {}

    def answer(self, name: str, *arguments: Any) -> Any:
        return getattr(self, name)(*arguments)

    def marker(self, shard: int) -> pathlib.Path:
        return self.root.resolve() / "cluster" / f"cancel-{shard}"

    def count_workers(self) -> int | None:
        if self.is_dask:
            return None
        return max(2, getattr(self.executor, "_max_workers", None) or os.cpu_count() or 1)

    def submit(self, shards: list[int], count: int, seconds: float) -> None:
        # Dask runs a task again if its worker is lost, and with `retries` also if it fails.
        options = {"pure": False, "retries": 2} if self.is_dask else {}
        if self.command is None:
            self.command = files_in(self.root, "cluster/command/*")
            if self.is_dask:
                # As a task's result, it goes to each worker once and survives their loss.
                self.command = self.executor.submit(dict, self.command, **options)
        for shard in shards:
            self.marker(shard).unlink(missing_ok=True)
            own = (files_in(self.root, f"shard-{shard}-of-{count}.json")
                   | files_in(self.root, "cluster/findings"))
            self.running[shard] = self.executor.submit(
                run_task, self.programs,
                ["--task", f"{shard}/{count}", "--seconds", f"{seconds:f}"],
                self.command, own, os.getcwd(), str(self.marker(shard)), **options)

    def cancel(self, shards: list[int]) -> None:
        for shard in shards:
            future = self.running.pop(shard, None)
            if future is not None and not future.cancel() and not self.is_dask:
                self.marker(shard).touch()

    def wait(self) -> list[int]:
        for _ in range(5):
            ended = [shard for shard, future in self.running.items() if future.done()]
            if ended:
                break
            time.sleep(SECONDS_BETWEEN_LOOKS)
        for shard in ended:
            write_files(self.root, self.running.pop(shard).result())
        return ended

    def close(self) -> None:
        self.cancel(list(self.running))


def serve(tasks: Tasks, answers: TextIO) -> None:
    for line in sys.stdin:
        try:
            answer = tasks.answer(*json.loads(line))
        except (Exception, concurrent.futures.CancelledError) as error:
            answer = {"failed": f"Dask has given up: {str(error) or type(error).__name__}. "
                                "The same command resumes the run."}
        print(json.dumps(answer), file=answers, flush=True)


def main(address: str, directory: str, program: str, accepts_other_program: str) -> None:
    programs = [shutil.which(program) or program] + ["tfvs"] * int(accepts_other_program)
    distributed = importlib.import_module("distributed")
    # The pipe breaks if tfvs is killed. The client is then closed, which cancels its tasks.
    with contextlib.suppress(BrokenPipeError), open(ANSWERS, "w", encoding="utf-8") as answers:
        try:
            client = distributed.Client(address, timeout=SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError) as error:
            sys.stdin.readline()
            print(json.dumps({"refused": f"no Dask scheduler answers at {address}: {error}"}),
                  file=answers)
            return
        with client:
            # Dask would show here what the tasks of other clients print, and their warnings.
            for topic in ["print", "warn"]:
                with contextlib.suppress(ValueError):
                    client.unsubscribe_topic(topic)
            serve(Tasks(client, directory, *programs), answers)


if __name__ == "__main__":
    main(*sys.argv[1:])
