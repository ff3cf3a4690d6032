"""Turns Python's objects into the library's instances, whose names are text.

No other library is imported: an object can only be one of theirs if it is loaded already.
"""

import array
import csv
import dataclasses
import io
import itertools
import math
import os
import sys
from collections.abc import Hashable, Iterable, Mapping
from fractions import Fraction
from typing import Any

from ._errors import InputError, warn
from ._native import Instance, call

Flags = dict[str, list[str]]
Path = str | os.PathLike[str]


@dataclasses.dataclass
class Input:
    instance: Instance
    #: For messages.
    source: str
    #: The user's own object for each of the instance's names.
    items: dict[str, Any]
    #: Whether the user gave the items an order, which a list of weights can follow.
    is_ordered: bool = True
    #: The weights were multiplied by this, to make decimals of them.
    scale: int = 1


def flags_of(options: Mapping[str, Any]) -> Flags:
    def texts(value: Any) -> list[str]:
        if isinstance(value, bool):
            return ["yes" if value else "no"]
        return [str(one) for one in (value if isinstance(value, (list, tuple)) else [value])]

    return {name.replace("_", "-"): texts(value)
            for name, value in options.items() if value is not None}


def is_a(value: object, module: str, kind: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def is_missing(value: Any) -> bool:
    return value is None or type(value).__name__ == "NAType" or value != value


def texts_for(items: Iterable[Hashable]) -> dict[Any, str]:
    """Distinct ones, also for 1 and "1". A string keeps its own."""
    texts: dict[Any, str] = dict.fromkeys(items, "")
    taken = {item for item in texts if isinstance(item, str)}
    for item in texts:
        if is_missing(item):
            raise InputError(f"{'NaN' if isinstance(item, float) else item} is not a name")
        text = str(item)
        while text in taken and not isinstance(item, str):
            text += "'"
        taken.add(text)
        texts[item] = text
    return texts


def named(instance: Instance, source: str, texts: dict[Any, str], is_ordered: bool = True) -> Input:
    return Input(instance, source, {text: item for item, text in texts.items()}, is_ordered)


def packed(pairs: Iterable[tuple[int, int]]) -> bytes:
    return array.array("I", itertools.chain.from_iterable(pairs)).tobytes()


def of_pairs(results: Iterable[Any]) -> Input:
    pairs: list[Any] = []
    for pair in results:
        if isinstance(pair, (str, bytes, set, frozenset, Mapping)) or not (
                isinstance(pair, Iterable) and len(pair := tuple(pair)) == 2):
            raise InputError(f"pairs:{len(pairs) + 1}: {pair!r} is not a (winner, loser) pair")
        pairs.append(pair)
    texts = texts_for(item for pair in pairs for item in pair)
    # As in a match list, so that the order of the results changes nothing.
    place = {item: i for i, item in enumerate(sorted(texts, key=texts.__getitem__))}
    instance = Instance("read_matches", packed((place[u], place[v]) for u, v in pairs),
                        names=[texts[item] for item in place])
    return named(instance, "pairs", texts, is_ordered=False)


def of_graph(is_directed: bool, items: list[Any], arcs: list[tuple[int, int]]) -> Input:
    if not is_directed:
        raise InputError("graph: its edges are undirected, so they do not say who won")
    texts = texts_for(items)
    if len(texts) < len(items):
        raise InputError("graph: two vertices have the same name")
    if len(set(arcs)) < len(arcs):
        warn("graph: parallel edges count once; for a majority, give the results as pairs")
    return named(Instance("read_arcs", packed(arcs), names=list(texts.values())), "graph", texts)


def of_matrix(matrix: Any, items: list[Any] | None = None) -> Input:
    numpy = sys.modules["numpy"]
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"matrix: it is not square, but has the shape {matrix.shape}")
    if matrix.dtype.kind not in "biufO":
        raise InputError(f"matrix: it holds {matrix.dtype}, and not numbers of wins")
    try:
        wins = numpy.ascontiguousarray(numpy.ma.filled(matrix, 0), dtype=float).reshape(-1)
    except (TypeError, ValueError) as error:
        raise InputError(f"matrix: {error}") from None
    texts = texts_for(range(len(matrix)) if items is None else items)
    return named(Instance("read_wins", wins, names=list(texts.values())), "matrix", texts)


def of_frame(frame: Any, flags: Flags) -> Input:
    rows = list(frame.index)
    labels = set(frame.columns)
    is_square = len(rows) == len(labels) == len(frame.columns) and set(rows) == labels
    if is_square and all(kind.kind in "biuf" for kind in frame.dtypes) and not (
            flags.keys() & {"sides", "winner", "input-format"}):
        return of_matrix(frame[rows].to_numpy(dtype=float, na_value=math.nan), rows)
    # Anything else is read as the file that it would make.
    header = [str(name) for name in frame.columns]
    columns = [frame.iloc[:, i] for i in range(len(header))]
    if any(frame.index.names) or frame.index.dtype.kind not in "iu":
        header = [str(name or "") for name in frame.index.names] + header
        columns = [frame.index.get_level_values(i) for i in range(frame.index.nlevels)] + columns
    texts = texts_for(cell for column in columns if column.dtype.kind == "O"
                      for cell in column if isinstance(cell, Hashable) and not is_missing(cell))
    items = {text.strip(): item for item, text in texts.items()}

    def text_of(cell: Any, holds_objects: bool) -> str:
        if not isinstance(cell, Hashable) or is_missing(cell):
            return "" if isinstance(cell, Hashable) else str(cell)
        if holds_objects:
            return texts[cell]
        text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
        if isinstance(items.get(text, 0.0), float):
            items[text] = cell
        return text

    file = io.StringIO()
    csv.writer(file, lineterminator="\n").writerows([header, *zip(*(
        [text_of(cell, column.dtype.kind == "O") for cell in column.tolist()]
        for column in columns))])
    dialect = {"delimiter": ["comma"], "header": ["yes"], "comments": ["no"]}
    instance = Instance("read_text", file.getvalue().encode(), name="frame", flags=flags | dialect)
    return Input(instance, "frame", {name: items.get(name, name) for name in instance.names}, False)


def of_digraph6(line: str, items: Iterable[Any] | None = None) -> Input:
    instance = Instance("read_text", line.encode(), name="digraph6",
                        flags={"input-format": ["digraph6"]})
    texts = texts_for(range(len(instance.names)) if items is None else items)
    if items is not None:
        instance.names = call("set_names", instance, names=list(texts.values()))
    return named(instance, "digraph6", texts)


def read(results: Any, flags: Flags) -> Input:
    if isinstance(results, (str, os.PathLike)):
        instance = Instance("read_path", path=os.fsencode(results), flags=flags)
        return Input(instance, os.fspath(results), {name: name for name in instance.names}, False)
    if is_a(results, "pandas", "DataFrame"):
        return of_frame(results, flags)
    for name in flags.keys() - {"round-weights"}:
        raise InputError(f"there is no option {name.replace('-', '_')} for this kind of input")
    if is_a(results, "tfvs", "Tournament"):
        return of_digraph6(results.digraph6, results.vertices)
    if is_a(results, "numpy", "ndarray"):
        return of_matrix(results)
    if is_a(results, "networkx", "Graph"):
        place = {node: i for i, node in enumerate(results)}
        return of_graph(results.is_directed(), list(place),
                        [(place[u], place[v]) for u, v in results.edges()])
    if is_a(results, "igraph", "Graph"):
        has_names = "name" in results.vs.attributes()
        return of_graph(results.is_directed(),
                        results.vs["name"] if has_names else list(range(results.vcount())),
                        results.get_edgelist())
    if isinstance(results, Iterable) and not isinstance(results, (Mapping, bytes)):
        return of_pairs(results)
    raise TypeError("a path, (winner, loser) pairs, a digraph, a matrix or a frame is wanted, not "
                    + type(results).__name__)


def weigh(given: Input, weights: Any, flags: Flags) -> None:
    if isinstance(weights, (str, os.PathLike)):
        call("weigh_by_file", given.instance, path=os.fsencode(weights), flags=flags)
        return
    text_of = {item: text for text, item in given.items.items()}
    if hasattr(weights, "items"):
        rows = [(text_of.get(item, str(item)), weight) for item, weight in weights.items()]
    elif not given.is_ordered:
        raise InputError("weights: these items have no order, so give a weight for each name")
    elif len(weights := list(weights)) != len(text_of):
        raise InputError(f"weights: there are {len(weights)}, for {len(text_of)} vertices")
    else:
        rows = list(zip(given.items, weights))
    rows = [(name, "NaN" if is_missing(weight) else str(weight)) for name, weight in rows]
    if any("/" in text for _, text in rows):
        try:
            fractions = [(name, Fraction(text)) for name, text in rows]
        except ValueError as error:
            raise InputError(f"weights: {error}") from None
        given.scale = math.lcm(*(weight.denominator for _, weight in fractions))
        rows = [(name, str(weight * given.scale)) for name, weight in fractions]
    call("weigh", given.instance, rows=rows, flags=flags)


def read_weighted(results: Any, weights: Any, options: Mapping[str, Any]) -> Input:
    flags = flags_of(options)
    given = read(results, flags)
    if weights is not None:
        weigh(given, weights, flags)
    return given
