"""The time of each invariant: on all tournaments of 8 vertices, and at its largest order."""

import json
import random
from typing import Callable, Iterator

from measure import OUT, TFVS, run, run_within, table
from questions import require

Beats = Callable[[int, int], bool]
PALEY_ORDERS = (3, 7, 11, 19, 23, 27, 31, 43, 47, 59)
SECONDS_AT_LARGEST_ORDER = 10
SURVEYED = ["copies(T5)", "doubly_regular", "len(bipartisan)", "len(minimal_covering)", "len(teq)",
            "len(markov)", "majority_dimension", "clique_number", "degreewidth",
            "inversion_number", "triangle_gap", "t7_gap"]


def generated(*arguments: object) -> Beats:
    """Like every Beats, it is asked only about u < v."""
    order = int(str(arguments[1]))
    bits = run(TFVS, "generate", *arguments, "--format", "upper").output
    return lambda u, v: bits[u * (2 * order - u - 1) // 2 + v - u - 1] == "1"


def blown_up(outer_order: int) -> Beats:
    """A Paley tournament with a transitive part for each vertex."""
    outer = generated("paley", outer_order)

    def beats(u: int, v: int) -> bool:
        a, b = u % outer_order, v % outer_order
        return a == b or outer(min(a, b), max(a, b)) == (a < b)
    return beats


def nested(orders: list[int]) -> Beats:
    """Paley tournaments inside one another, the outermost first."""
    outer = blown_up(orders[0])
    inner = nested(orders[1:]) if len(orders) > 1 else outer
    return lambda u, v: outer(u, v) if (v - u) % orders[0] else inner(u // orders[0],
                                                                      v // orders[0])


def samples(order: int) -> Iterator[tuple[str, str]]:
    """Names and upper triangles, with the vertices shuffled."""
    paley = max(q for q in PALEY_ORDERS if q <= order)
    kinds = [(f"Paley {paley}", paley, generated("paley", paley))]
    kinds += [("random", order, generated("uniform", order, "--seed", seed)) for seed in range(3)]
    kinds += [("noisy", order, generated("noisy", order, "--noise", noise)) for noise in (.05, .2)]
    kinds += [("local", order, generated("local", order, "--window", window)) for window in (4, 12)]
    kinds += [("rotational", order, lambda u, v: 2 * (v - u) < order)]
    kinds += [("triangles in a row", order, lambda u, v: (u % 3, v - u) != (0, 2))]
    kinds += [(f"blown-up {q}", order, blown_up(q)) for q in (3, 7, 11, 19, 31) if q < order]
    kinds += [(f"nested {orders[0]}, {orders[1]}", order, nested(orders)) for orders in
              ([3, 3, 3, 3], [7, 7, 3], [3, 7, 3], [7, 3, 3], [19, 3, 3], [3, 19, 3])]
    for name, size, beats in kinds:
        label = random.Random(0).sample(range(size), size)
        yield name, "".join("01"[beats(min(u, v), max(u, v)) == (u < v)]
                            for i, u in enumerate(label) for v in label[i + 1:])


def slowest(expression: str, tournaments: list[tuple[str, str]]) -> tuple[float, str]:
    times = []
    for name, line in tournaments:
        (OUT / "sample").write_text(line + "\n")
        done = run_within(SECONDS_AT_LARGEST_ORDER, TFVS, "survey", expression, "--input",
                          OUT / "sample", "--jobs", 1)
        if done is None:
            raise SystemExit(f"{expression} takes over {SECONDS_AT_LARGEST_ORDER} s on {name}")
        times.append((done.seconds, name))
    return max(times)


def at_largest_orders() -> str:
    invariants = json.loads(run(TFVS, "describe", "--list", "--json").output)["invariants"]
    of_order = {order: list(samples(order)) for order in {one["max_order"] for one in invariants}}
    rows = []
    for one in invariants:
        # It has no value on most of the samples, which hold a T7.
        if one["name"] == 'removes("layers")':
            continue
        seconds, name = slowest(f"len({one['name']})" if one["type"] == "set" else one["name"],
                                of_order[one["max_order"]])
        if seconds >= 0.5:
            rows.append([f"`{one['name']}`", str(one["max_order"]), "≤ 10 s", f"{seconds:.1f} s",
                         name])
    return table(["Invariant", "Vertices", "Target", "Slowest", "On"], rows)


def surveys() -> str:
    listing = run(TFVS, "enumerate", 15, "--where", "doubly_regular", "--jobs", 1)
    require(len(listing.output.split()), 2)
    rows = [["`enumerate 15 --where doubly_regular`", "≤ 5 s", f"{listing.seconds:.2f} s"]]
    for expression in SURVEYED:
        done = run(TFVS, "survey", expression, "--orders", 8, "--jobs", 1, "--json")
        if expression == "majority_dimension":
            require(json.loads(done.output)["counts"]["5"], 96)
        rows.append([f"`survey '{expression}' --orders 8`",
                     "≤ 300 s" if expression.endswith("_gap") else "≤ 60 s",
                     f"{done.seconds:.2f} s"])
    return table(["Command", "Target", "Time"], rows)
