"""The search for one tournament, on orders that are too large to list."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any

from ._digraph import Digraph
from ._errors import InputError, natural
from ._inputs import Path
from ._questions import by_order
from ._running import Symmetry, as_file, job_of, path_or_list, run
from ._tournament import Member, witness_from_library
from ._values import Definitions, Number, number_or_truth, typed


@dataclasses.dataclass(frozen=True)
class Finding:
    """The keys of `tfvs find --json`. It is true only if there is a witness."""

    #: "found", "none" or "undecided".
    status: str
    witness: Member | None
    #: The parts of the statement on the witness, as the command line prints them.
    values: dict[str, str]
    method: str | None
    symmetry: str | None
    #: With an objective: the best value found, and whether no better one exists.
    value: Number | None
    optimal: bool | None
    #: The orders that have no witness, each with the method that proved it.
    ruled_out: dict[int, str]
    open: list[int]
    cycle_types_ruled_out: dict[int, list[str]]

    @property
    def typed_values(self) -> dict[str, Any]:
        """`values` as bools, ints, Fractions and frozensets of vertices. A vertex is an int."""
        return typed(self.values)

    def __bool__(self) -> bool:
        return self.status == "found"


def order_range(order: int | Sequence[int] | None) -> tuple[int, int]:
    if order is None:
        raise InputError("find needs an order, or a range of orders")
    wanted = sorted(natural("an order", one, 1)
                    for one in (order if isinstance(order, Sequence) else [order]))
    if not wanted or wanted != list(range(wanted[0], wanted[-1] + 1)):
        raise InputError("the orders must be consecutive, as in range(13, 17)")
    return wanted[0], wanted[-1]


def find(statement: str | None = None, order: int | Sequence[int] | None = None, *,
         orders: Sequence[int] | None = None, maximize: str | None = None,
         minimize: str | None = None, target: Number | str | None = None, method: str = "auto",
         symmetry: Symmetry = None, define: Definitions = (), proof_dir: Path | None = None,
         state: Path | None = None, time_limit: float | None = None,
         jobs: int | None = None, executor: Any = None,
         start: Path | Digraph | Iterable[Any] | None = None,
         class_: str = "tournament") -> Finding:
    """Finds a tournament of which `statement` is true, or proves that there is none.

    It takes one `order`, or a range of `orders`. With `maximize` or `minimize` it looks for the
    best value on one order, until `target` or the time limit, which is then 60 s by default.
    `start` is a file, a tournament or a list of tournaments near which to search too.
    With `class_`, such as "oriented", it looks among other digraphs, and the witness is a Digraph.
    """
    if order is not None and orders is not None:
        raise InputError("give order or orders, and not both")
    least, most = order_range(orders if order is None else order)
    with as_file(path_or_list(start, class_), "start") as path:
        job = job_of("find", statement=statement, order=least if least == most else None,
                     orders=None if least == most else (least, most), maximize=maximize,
                     minimize=minimize, target=None if target is None else str(target),
                     method=method, define=define, symmetry=symmetry, proof_dir=proof_dir,
                     start=path, class_=class_)
        [keys], picture = run(job, time_limit, jobs, executor, state)
    witness = keys["witness"] or {}
    return Finding(keys["status"], witness_from_library(keys["witness"], picture, class_),
                   witness.get("values", {}), keys["method"], keys["symmetry"],
                   keys["value"] and number_or_truth(keys["value"]), keys["optimal"],
                   by_order(keys["ruled_out"]), keys["open"],
                   by_order(keys["cycle_types_ruled_out"]))
