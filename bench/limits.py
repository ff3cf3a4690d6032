"""The targets for reading, time limits and Ctrl-C."""

import pathlib
import random
import signal
import subprocess
import time
from typing import Iterator

from measure import OUT, TFVS, generate, peak_megabytes, run, table

Row = tuple[str, str, str]


def many_rows(millions: int) -> pathlib.Path:
    seeded = random.Random(0)
    names = [f"team{i}" for i in range(2000)]
    path = OUT / "rows.csv"
    # The lower number always wins, so that all the time goes into reading.
    pairs = [sorted(seeded.sample(range(len(names)), 2)) for _ in range(1_000_000)]
    rows = "".join(f"{names[u]},{names[v]}\n" for u, v in pairs)
    path.write_text("winner,loser\n" + rows * millions)
    return path


def reading() -> Iterator[Row]:
    command = [TFVS, "solve", many_rows(10)]
    yield ("Reading 10 million rows", "",
           f"{min(run(*command).seconds for _ in range(2)):.2f} s, "
           f"{peak_megabytes(*command):.0f} MB")


def blown_up_paley(prime: int, copies: int, is_shuffled: bool) -> pathlib.Path:
    squares = {i * i % prime for i in range(1, prime)}
    blocks = [v // copies for v in range(prime * copies)]
    if is_shuffled:
        random.Random(0).shuffle(blocks)
    path = OUT / f"paley-{prime}-{copies}-{is_shuffled}"
    path.write_text("".join("01"[a == b or (b - a) % prime in squares]
                            for i, a in enumerate(blocks) for b in blocks[i + 1:]) + "\n")
    return path


def labellings() -> Iterator[Row]:
    times = [max(run(TFVS, "solve", blown_up_paley(prime, order // prime, is_shuffled),
                     "--algorithm", "mvv-fast").seconds
                 for prime in (7, 11, 19, 43, 103, 499) for order in (600, 2000))
             for is_shuffled in (False, True)]
    yield ("Slowest `mvv-fast` on 12 blow-ups of Paley tournaments, of up to 2,000 vertices",
           "< 2 s", f"{times[0]:.2f} s in block order, {times[1]:.2f} s shuffled")


def long_season() -> pathlib.Path:
    """A fifth of all pairs of 5,000 players have met."""
    seeded = random.Random(0)
    pairs = ((u, v) for u in range(5000) for v in seeded.sample(range(u), u // 5))
    path = OUT / "season.csv"
    path.write_text("winner,loser\n" + "".join(
        f"{u},{v}\n" if seeded.getrandbits(1) else f"{v},{u}\n" for u, v in pairs))
    return path


def endless_commands() -> list[list[object]]:
    block = OUT / "block.json"
    names = str([str(v) for v in range(100)]).replace("'", '"')
    block.write_text(f'{{"format_version": 1, "removed": {names}, "packing": '
                     f'[{{"vertices": {names}, "needs": 85, "multiplier": "1"}}]}}')
    noisy = generate("noisy.d6", "noisy", 3000, "--noise", 0.1)
    return [
        ["solve", blown_up_paley(43, 14, False)],
        ["solve", noisy],
        ["solve", long_season()],
        ["solve", noisy, "--algorithm", "cdz"],
        ["solve", generate("64.d6", "uniform", 64), "--algorithm", "mvv"],
        ["check", generate("100.d6", "uniform", 100), block],
        ["conjecture", *"--free T7 --layer 2 --avoids 30:15 --max-order 32".split()],
        ["conjecture", "fas >= 0", "--max-order", 13],
        ["survey", "hamiltonian_paths", "--orders", 12],
        ["enumerate", 14, "--count"],
        ["catalogue", "--minimal", "dichromatic >= 4", "--max-order", 12],
        ["verify", "--max-order", 14],
        ["prove"]]


def seconds_to_end(command: list[object], is_interrupted: bool) -> float:
    """Counted from one second after its start."""
    limit = [] if is_interrupted else ["--time-limit", 1]
    start = time.perf_counter()
    with subprocess.Popen(list(map(str, [TFVS, *command, *limit])), stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        if is_interrupted:
            time.sleep(1)
            process.send_signal(signal.SIGINT)
    if process.returncode in (2, 4):
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - start - 1


def endings() -> Iterator[Row]:
    # A shell's background job ignores Ctrl-C, and so would the commands.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    commands = endless_commands()
    for what, target, is_interrupted in [("overrun of `--time-limit 1`", "≤ 0.3 s", False),
                                         ("wait after Ctrl-C", "≤ 1 s", True)]:
        late, name = max((seconds_to_end(one, is_interrupted), str(one[0])) for one in commands)
        yield (f"Longest {what}, among {len(commands)} long commands", target,
               f"{late:.2f} s (`{name}`)")


def measure_all() -> str:
    return table(["What", "Target", "Measured"], [*reading(), *labellings(), *endings()])
