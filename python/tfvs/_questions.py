"""Questions about all tournaments of some orders, one of each isomorphism class.

`where` is a statement that selects among them, and prunes the generation where it can. `define`
names expressions for the statements, as in "gap = fvs - triangle_packing". `symmetry` keeps
to tournaments with an automorphism of some cycle lengths, such as [9, 9, 1], or is "circulant".
`state` is a folder that records the work, from which the same call resumes. `executor` is a Dask
client or a concurrent.futures executor, whose workers do the work as under `tfvs cluster`.
`method` is "auto", "enumerate", "sat" or "glue", and `proof_dir` is a folder for proofs by SAT.
`class_` is "oriented", "semicomplete", "loopless" or "bipartite" to ask about such digraphs in
place of tournaments. The members are then of the type Digraph.
"""

import dataclasses
import os
import time
from collections.abc import Callable, Iterator
from typing import Any

from . import _native
from ._errors import InputError, natural, seconds
from ._inputs import Path
from ._running import Symmetry, job_of, run, stream
from ._tournament import Member, type_for, witness_from_library
from ._values import Definitions, Number, typed


@dataclasses.dataclass(frozen=True)
class Distribution:
    """The values of one expression on one order: the keys of `tfvs survey --json`."""

    order: int
    #: The text of the expression, or the name of the function.
    expression: str
    tournaments: int
    counts: dict[Number | bool, int]
    min: Number | bool | None
    max: Number | bool | None
    min_witness: Member | None
    max_witness: Member | None
    complete: bool
    #: The order from which no tournament meets `where`, if the survey of an expression found one.
    dies_out_at: int | None
    symmetry: str | None = None
    #: "enumerate", "sat" or "glue". It is None if all orders of the survey were enumerated.
    method: str | None = None


@dataclasses.dataclass(frozen=True)
class Outcome:
    """The keys of `tfvs conjecture --json`. It is true only if the statement holds."""

    #: "holds", "refuted" or "undecided".
    status: str
    counterexample: Member | None
    holds_up_to: int
    #: None if a search passed over tournaments without counting them.
    tournaments: int | None
    complete: bool
    every_order: bool = False
    #: The parts of a statement that made it fail, as the command line prints them.
    values: dict[str, str] = dataclasses.field(default_factory=dict)
    #: If this is set, the outcome is about the tournaments with that symmetry alone.
    symmetry: str | None = None
    #: Whether no counterexample has fewer vertices.
    smallest: bool = False
    #: For each order that is settled: "enumerate", "sat", "glue" or "symmetric".
    methods: dict[int, str] = dataclasses.field(default_factory=dict)

    @property
    def typed_values(self) -> dict[str, Any]:
        """`values` as bools, ints, Fractions and frozensets of vertices. A vertex is an int."""
        return typed(self.values)

    def __bool__(self) -> bool:
        return self.status == "holds"


class Catalogue(list[Member]):
    """Canonically labelled and sorted. Unless it is complete, members above some order may lack."""

    complete: bool = True
    complete_up_to: int | None = None


def default_order_for_a_function(class_: str) -> int:
    """The last order on which the class has fewer than 25,000 members."""
    return {"tournament": 8, "loopless": 5, "bipartite": 10}.get(class_, 6)


def limit_on(max_order: int | None) -> int | None:
    return None if max_order is None else natural("max_order", max_order, 1)


def by_order(keys: dict[str, Any]) -> dict[int, Any]:
    return {int(order): value for order, value in keys.items()}


def tournaments(order: int, where: str | None = None, *, define: Definitions = (),
                symmetry: Symmetry = None, time_limit: float | None = None, method: str = "auto",
                proof_dir: Path | None = None, class_: str = "tournament") -> Iterator[Member]:
    """Yields them lazily, as `tfvs enumerate` lists them. Raises TimeoutError at the time limit.

    While several methods take turns on a short list, its members come only at the end.
    """
    job = job_of("enumerate", order=natural("order", order), where=where, define=define,
                 symmetry=symmetry, method=method, proof_dir=proof_dir, class_=class_)
    return stream(job, time_limit)


def count(order: int, where: str | None = None, *, define: Definitions = (),
          symmetry: Symmetry = None, time_limit: float | None = None,
          jobs: int | None = None, executor: Any = None, state: Path | None = None,
          method: str = "auto", proof_dir: Path | None = None, class_: str = "tournament") -> int:
    """How many there are. Raises TimeoutError at the time limit."""
    job = job_of("enumerate", order=natural("order", order), where=where, define=define,
                 symmetry=symmetry, output="count", method=method, proof_dir=proof_dir,
                 class_=class_)
    [keys], _ = run(job, time_limit, jobs, executor, state)
    return int(keys["count"])


def catalogue(family: Path | None = None, *, minimal: str | None = None,
              max_order: int | None = None, where: str | None = None, define: Definitions = (),
              time_limit: float | None = None, jobs: int | None = None, executor: Any = None,
              state: Path | None = None, method: str = "auto",
              proof_dir: Path | None = None, class_: str = "tournament") -> Catalogue:
    """A family such as "T7" or "24:6", or else those that are `minimal` for a statement.

    Those satisfy it while no proper subtournament does. Raises TimeoutError at the time limit.
    """
    if (family is None) == (minimal is None) or (
            family is not None and (define or max_order is not None or where is not None)):
        raise InputError("catalogue needs either a family alone, or minimal")
    name = None if family is None else os.fsencode(family)
    of_line = type_for(class_)._of_line
    listed = None if name is None else _native.call("family", name=name, class_=class_)
    if listed is not None:
        if executor is not None or state is not None or proof_dir or method != "auto":
            raise InputError("a family that is given as a list takes no executor, state, method "
                             "or proof_dir")
        return Catalogue(map(of_line, listed))
    job = job_of("catalogue", family=name, minimal=minimal, max_order=limit_on(max_order),
                 where=where, define=define, method=method, proof_dir=proof_dir, class_=class_)
    [keys], _ = run(job, time_limit, jobs, executor, state)
    members = Catalogue(map(of_line, keys["tournaments"]))
    members.complete, members.complete_up_to = keys["complete"], keys.get("complete_up_to")
    return members


def outcome_for(function: Callable[[Member], Any], max_order: int, where: str | None,
                define: Definitions, time_limit: float | None, class_: str) -> Outcome:
    deadline = time.monotonic() + (float("inf") if time_limit is None else time_limit)
    held = 0
    for order in range(1, max_order + 1):
        rest = tournaments(order, where, define=define, class_=class_,
                           time_limit=max(0, deadline - time.monotonic()))
        on_this_order = 0
        while True:
            try:
                tournament = next(rest, None)
            except TimeoutError:
                deadline = 0
            if time.monotonic() >= deadline:
                return Outcome("undecided", None, order - 1, held + on_this_order, False)
            if tournament is None:
                break
            if (truth := function(tournament)) is None:
                raise TypeError("the statement returned None, and not true or false")
            if not truth:
                return Outcome("refuted", tournament, order - 1, held + 1, True, smallest=True)
            on_this_order += 1
        held += on_this_order
    return Outcome("holds" if held else "undecided", None, max_order, held, True)


def conjecture(statement: str | Callable[[Member], Any], max_order: int | None = None,
               where: str | None = None, *, define: Definitions = (),
               symmetry: Symmetry = None, time_limit: float | None = None,
               jobs: int | None = None, method: str = "auto",
               proof_dir: Path | None = None, executor: Any = None,
               state: Path | None = None, class_: str = "tournament") -> Outcome:
    """Searches for a smallest counterexample to a statement, or to a function of a Tournament.

    A function sees one labelling of each, by default on up to 8 vertices. In another `class_` the
    default is 5 to 10 vertices. The outcome is "undecided" at the time limit, or if no tournament
    met `where`.
    """
    if callable(statement) and symmetry is not None:
        raise InputError("symmetry needs a statement; for a function, loop over tfvs.tournaments")
    if callable(statement) and method not in ("auto", "enumerate"):
        raise InputError("a function can only be enumerated")
    if callable(statement) and (executor is not None or state is not None):
        raise InputError("executor and state need a statement, and not a function")
    if callable(statement):
        return outcome_for(statement, limit_on(max_order) or default_order_for_a_function(class_),
                           where, define, seconds(time_limit), class_)
    job = job_of("conjecture", statement=statement, where=where, max_order=limit_on(max_order),
                 method=method, define=define, symmetry=symmetry, proof_dir=proof_dir,
                 class_=class_)
    [keys], picture = run(job, time_limit, jobs, executor, state)
    witness = keys["counterexample"] or {}
    return Outcome(keys["status"], witness_from_library(keys["counterexample"], picture, class_),
                   keys["holds_up_to"], keys["tournaments"], keys["complete"], keys["every_order"],
                   witness.get("values", {}), keys.get("symmetry"), keys["smallest"],
                   by_order(keys["methods"]))
