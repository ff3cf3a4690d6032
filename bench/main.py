"""Runs the benchmarks and prints their tables. The docs get each table without its targets.
The checks against other versions of tfvs run only when they are named, and are only printed."""

import argparse
import pathlib
import re
from typing import Callable

import building
import certifying
import classes
import engines
import exhaustive
import formal
import invariants
import limits
import lists
import mutants
import proofs
import python_package
import questions
import readers
import scale
import searches
import slowdowns
import solvers
import sparse
from measure import OUT, ROOT, release_program


def without_targets(text: str) -> str:
    rows = [line.split(" | ") for line in text.splitlines()]
    if "Target" not in rows[0]:
        return text
    column = rows[0].index("Target")
    return "".join(" | ".join(row[:column] + row[column + 1:]) + "\n" for row in rows)


def publish(part: str, text: str) -> None:
    print(text)
    text = without_targets(text)
    marked = re.compile(f"(<!-- {part} -->\n).*?(<!-- end -->)", re.S)
    for page in (ROOT / "docs").glob("*.md"):
        page.write_text(marked.sub(lambda found: found[1] + text + found[2], page.read_text()))


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run")
    parser.add_argument("parts", nargs="*", help="what to measure; default all tables")
    parser.add_argument("--data", type=pathlib.Path, help="a folder with preflib, results, sparse")
    parser.add_argument("--limit", type=float, default=30, help="seconds for each solver run")
    parser.add_argument("--pruning-peer", help="gentourng, built with a hook that prunes T7")
    parser.add_argument("--baseline", type=pathlib.Path,
                        help="the tfvs that `slowdowns` compares with; default the last of 1.1")
    arguments = parser.parse_args()
    real = [path for folder in ("preflib", "results") if arguments.data
            for path in sorted(arguments.data.glob(f"{folder}/*"))]
    if not real:
        print("Without --data the real files are left out.")
    OUT.mkdir(exist_ok=True)
    parts: dict[str, Callable[[], str]] = {
        "solvers": lambda: solvers.compare(real, arguments.limit),
        "engines": engines.compare,
        "questions": questions.compare,
        "known-values": exhaustive.known_values,
        "gentourng": exhaustive.beside_gentourng,
        "sat": searches.beside_cadical,
        "symmetric": searches.under_symmetry,
        "optima": searches.beside_conjecture,
        "auto": searches.beside_enumeration,
        "lists-by-sat": lists.beside_blocking_loop,
        "lists-by-gluing": lists.families,
        "lists-auto": lists.beside_enumeration,
        "class-counts": classes.beside_nauty,
        "class-sat": classes.beside_cadical,
        "surveys": invariants.surveys,
        "largest-orders": invariants.at_largest_orders,
        "certify": certifying.speed,
        "hunts": certifying.hunts,
        "batches": certifying.batches,
        "mutants": mutants.compare,
        "proofs": lambda: proofs.measure_all(real),
        "formal": formal.compare,
        "sparse": lambda: sparse.measure_all(arguments.data),
        "first-build": building.from_nothing,
        "one-change": building.after_one_change,
        "python": python_package.measure_all,
        "readers": readers.measure_all,
        "limits": limits.measure_all,
        "scale": lambda: scale.measure_all(real, arguments.pruning_peer),
    }
    checks: dict[str, Callable[[], str]] = {
        "slowdowns": lambda: slowdowns.compare(
            real, arguments.baseline or release_program("1.1-last")),
        "layouts": readers.beside_releases,
    }
    known = parts | checks
    if set(arguments.parts) - set(known):
        parser.error("the parts are " + ", ".join(known))
    for part in arguments.parts or parts:
        publish(part, known[part]())


if __name__ == "__main__":
    main()
