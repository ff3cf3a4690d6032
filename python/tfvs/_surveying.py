"""How often expressions, or Python functions, have each of their values."""

import collections
import os
import time
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ._digraph import Digraph
from ._errors import InputError, natural, seconds
from ._inputs import Path
from ._questions import Distribution, default_order_for_a_function
from ._running import Symmetry, as_file, job_of, path_or_list, run, stream
from ._tournament import Member, type_for
from ._values import Definitions, number_or_truth

Function = Callable[[Member], Any]


def distribution_from(keys: dict[str, Any]) -> Distribution:
    member_type = type_for(keys.pop("class", "tournament"))
    keys["counts"] = {number_or_truth(text): times for text, times in keys["counts"].items()}
    for end in ("min", "max") if keys["counts"] else ():
        keys[end] = number_or_truth(keys[end])
        keys[end + "_witness"] = member_type._of_line(keys[end + "_witness"])
    return Distribution(**keys)


def survey_by_function(function: Function, members: Iterable[Member], orders: Sequence[int],
                       symmetry: str | None, deadline: float) -> list[Distribution]:
    """`orders` are listed even if no member has them."""
    counts: dict[int, collections.Counter[Any]] = collections.defaultdict(
        collections.Counter, {order: collections.Counter() for order in orders})
    first: dict[tuple[int, Any], Member] = {}
    for tournament in members:
        if time.monotonic() >= deadline:
            raise TimeoutError("the time limit was reached")
        if (value := function(tournament)) is None:
            raise TypeError("the function returned None, and not a value to count")
        if isinstance(value, (set, frozenset)):
            raise TypeError("the function returned a set, which depends on how the vertices are "
                            "numbered; return its len(), for example")
        counts[len(tournament)][value] += 1
        first.setdefault((len(tournament), value), tournament)

    def distribution(order: int) -> Distribution:
        rising = dict(sorted(counts[order].items()))
        least, most = min(rising, default=None), max(rising, default=None)
        return Distribution(order, getattr(function, "__name__", repr(function)),
                            sum(rising.values()), rising, least, most, first.get((order, least)),
                            first.get((order, most)), True, None, symmetry)

    return [distribution(order) for order in sorted(counts)]


def survey(expressions: str | Sequence[str] | Function, orders: int | Sequence[int] | None = None,
           where: str | None = None, *, input: Path | Digraph | Iterable[Any] | None = None,
           define: Definitions = (), symmetry: Symmetry = None, time_limit: float | None = None,
           jobs: int | None = None, executor: Any = None,
           state: Path | None = None, method: str = "auto",
           proof_dir: Path | None = None, class_: str = "tournament") -> list[Distribution]:
    """How often each expression, or one function of a Tournament, has each value, order by order.

    `orders` is one order or a range of them. By default the survey goes on while that is quick, or
    for a function without a symmetry as far as conjecture() does. With `input`, it takes the
    members of a file or of a list instead. Raises TimeoutError at the time limit.
    """
    if isinstance(orders, (str, os.PathLike)):
        raise TypeError("orders must be a number or a range; give a file as input=")
    # For a function, `survey --each n` serves only to list the tournaments.
    texts = (["n"] if callable(expressions) else [expressions] if isinstance(expressions, str)
             else list(expressions))
    wanted = [] if orders is None else [natural("an order", order, 1) for order in (
        orders if isinstance(orders, Sequence) else [orders])]
    if not texts or (orders is not None and not wanted):
        raise InputError("survey needs an expression, such as fvs, and an order")
    if any(map(callable, texts)):
        raise TypeError("survey takes one function, or else any number of texts")
    if input is not None and (orders is not None or symmetry is not None):
        raise InputError("input cannot be used with orders or symmetry")
    if callable(expressions) and (executor is not None or state is not None):
        raise InputError("executor and state need an expression, and not a function")
    if callable(expressions) and input is None and orders is None and symmetry is None:
        wanted = list(range(1, default_order_for_a_function(class_) + 1))

    given = path_or_list(input, class_)
    with as_file(given, "input") as path:
        job = job_of("survey", expressions=texts, each=callable(expressions), where=where,
                     define=define, symmetry=symmetry, input=path, method=method,
                     proof_dir=proof_dir, class_=class_,
                     orders=(min(wanted), max(wanted)) if wanted else None)
        if not callable(expressions):
            lines, _ = run(job, time_limit, jobs, executor, state)
            return [distribution_from(keys) for keys in lines
                    if not wanted or keys["order"] in wanted]
        limit = seconds(time_limit)
        deadline = time.monotonic() + (float("inf") if limit is None else limit)
        members = (one for one in stream(job, limit) if not wanted or len(one) in wanted)
        if isinstance(given, list):
            # The function gets the caller's own objects, whose vertices may have names.
            selected = {one.digraph6 for one in members}
            members = (one for one in given if one.digraph6 in selected)
        return survey_by_function(expressions, members, wanted, job["symmetry"], deadline)
