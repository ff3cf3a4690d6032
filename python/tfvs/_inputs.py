"""Turns Python's objects into the library's instances, whose names are text.

No other library is imported: an object can only be one of theirs if it is loaded already.
"""

import array
import csv
import dataclasses
import io
import itertools
import math
import numbers
import os
import sys
from collections.abc import Hashable, Iterable, Mapping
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
    #: For each attribute of a graph's nodes, its value at each node that has it.
    attributes: dict[Any, dict[Any, Any]] = dataclasses.field(default_factory=dict)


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


def is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) or type(value).__name__ in ("bool", "bool_", "Decimal")


def warn_of_arc_weights(weights: Iterable[Any]) -> None:
    if any(weight is not None and weight != 1 for weight in weights):
        warn("graph: the weights of the edges are not used; to count them as wins, give "
             "(winner, loser, count) triples")


def is_nested_matrix(rows: list[Any]) -> bool:
    """Two rows of two are pairs. Three of three may be triples, which tuples are taken for."""
    if len(rows) < 3 or not all(len(row) == len(rows) and all(
            is_number(cell) or cell is None for cell in row) for row in rows):
        return False
    has_empty_diagonal = all(is_missing(row[i]) or row[i] == 0 for i, row in enumerate(rows))
    return len(rows) > 3 or has_empty_diagonal


def of_rows(results: Iterable[Any], flags: Flags) -> Input:
    """Pairs, triples with a count or with attributes, or the rows of a matrix."""
    rows: list[Any] = []
    for row in results:
        if isinstance(row, (str, bytes, set, frozenset, Mapping)) or not isinstance(row, Iterable):
            raise InputError(f"pairs:{len(rows) + 1}: {row!r:.80} is not a (winner, loser) pair")
        rows.append(tuple(row))
    if is_nested_matrix(rows):
        if len(rows) == 3:
            warn("taking these three rows for a matrix, and not for (winner, loser, count) triples")
        wins = array.array("d", (math.nan if x is None else x for row in rows for x in row))
        return of_wins(wins.tobytes(), range(len(rows)), flags)
    if rows and all(len(row) == 3 and isinstance(row[2], Mapping) for row in rows):
        warn_of_arc_weights(row[2].get("weight") for row in rows)
        rows = [row[:2] for row in rows]
    width = 3 if rows and len(rows[0]) == 3 else 2
    for number, row in enumerate(rows, 1):
        if len(row) != width or (width == 3 and not is_number(row[2])):
            wanted = "(winner, loser) pair" if width == 2 else "(winner, loser, count) triple"
            raise InputError(f"pairs:{number}: {row!r:.80} is not a {wanted}")
    texts = texts_for(item for row in rows for item in row[:2])
    # As in a match list, so that the order of the results changes nothing.
    place = {item: i for i, item in enumerate(sorted(texts, key=texts.__getitem__))}
    counts = [float(row[2]) for row in rows] if width == 3 else []
    if not all(map(math.isfinite, counts)):
        raise InputError("pairs: a count is NaN or infinite")
    instance = Instance("read_matches", packed((place[row[0]], place[row[1]]) for row in rows),
                        names=[texts[item] for item in place], counts=counts, flags=flags)
    return named(instance, "pairs", texts, is_ordered=False)


def of_graph(is_directed: bool, items: list[Any], arcs: list[tuple[int, int]],
             flags: Flags) -> Input:
    if not is_directed:
        raise InputError("graph: its edges are undirected, so they do not say who won")
    texts = texts_for(items)
    if len(texts) < len(items):
        raise InputError("graph: two vertices have the same name")
    if len(set(arcs)) < len(arcs):
        warn("graph: parallel edges count once; for a majority, give the results as pairs")
    instance = Instance("read_arcs", packed(arcs), names=list(texts.values()), flags=flags)
    return named(instance, "graph", texts)


def of_networkx(graph: Any, flags: Flags) -> Input:
    place = {node: i for i, node in enumerate(graph)}
    given = of_graph(graph.is_directed(), list(place),
                     [(place[u], place[v]) for u, v in graph.edges()], flags)
    warn_of_arc_weights(weight for *_, weight in graph.edges(data="weight"))
    for node, attributes in graph.nodes(data=True):
        for name, value in attributes.items():
            given.attributes.setdefault(name, {})[node] = value
    return given


def of_igraph(graph: Any, flags: Flags) -> Input:
    names = graph.vs.attributes()
    items = graph.vs["name"] if "name" in names else list(range(graph.vcount()))
    given = of_graph(graph.is_directed(), items, graph.get_edgelist(), flags)
    warn_of_arc_weights(graph.es["weight"] if "weight" in graph.es.attributes() else [])
    given.attributes = {name: dict(zip(items, graph.vs[name])) for name in names}
    return given


def of_mapping(mapping: Mapping[Any, Any], flags: Flags) -> Input:
    """Counts by pair, or for each item those that it beats, perhaps each with a count."""
    if mapping and all(map(is_number, mapping.values())):
        if not all(isinstance(pair, tuple) and len(pair) == 2 for pair in mapping):
            raise InputError("dict: for counts, each key must be a (winner, loser) pair")
        return of_rows(((*pair, count) for pair, count in mapping.items()), flags)
    for item, beaten in mapping.items():
        if isinstance(beaten, (str, bytes)) or not isinstance(beaten, Iterable):
            raise InputError(f"dict: {beaten!r:.80} is not a list of those that {item!r:.80} beats")
    if {str(key).lower() for key in mapping} >= {"winner", "loser"} or (
            {str(key).lower() for key in mapping} >= {"source", "target"}):
        raise InputError("dict: these look like the columns of a table; give pandas.DataFrame(...)")
    lists = {item: list(beaten) for item, beaten in mapping.items()}
    items = list(dict.fromkeys(itertools.chain(lists, *lists.values())))
    place = {item: i for i, item in enumerate(items)}
    values = [value for beaten in mapping.values() if isinstance(beaten, Mapping)
              for value in beaten.values()]
    if values and len(values) == sum(map(len, lists.values())) and all(map(is_number, values)):
        wins = array.array("d", bytes(8 * len(place) ** 2))
        for u, beaten in mapping.items():
            for v in beaten:
                wins[place[u] * len(place) + place[v]] = beaten[v]
        return of_wins(wins.tobytes(), place, flags)
    warn_of_arc_weights(value.get("weight") for value in values if isinstance(value, Mapping))
    return of_graph(True, items, [(place[u], place[v]) for u in lists for v in lists[u]], flags)


def of_wins(doubles: Any, items: Iterable[Any], flags: Flags) -> Input:
    texts = texts_for(items)
    return named(Instance("read_wins", doubles, names=list(texts.values()), flags=flags), "matrix",
                 texts)


def of_array(matrix: Any, flags: Flags, items: list[Any] | None = None) -> Input:
    numpy = sys.modules["numpy"]
    is_square = matrix.ndim == 2 and matrix.shape[0] == matrix.shape[1]
    if matrix.ndim == 2 and matrix.shape[1] in (2, 3) and (
            not is_square or matrix.dtype.kind in "US") and matrix.size > 0:
        # A matrix of zeros that has lost a column is no list of pairs.
        if any(row[0] != row[1] for row in matrix.tolist()):
            return of_rows(matrix.tolist(), flags)
    if not is_square:
        raise InputError(f"matrix: it is not square, but has the shape {matrix.shape}")
    if matrix.dtype.kind not in "biufO":
        raise InputError(f"matrix: it holds {matrix.dtype}, and not numbers of wins")
    try:
        wins = numpy.ascontiguousarray(numpy.ma.filled(matrix, 0), dtype=float).reshape(-1)
    except (TypeError, ValueError) as error:
        raise InputError(f"matrix: {error}") from None
    if len(matrix) == 2 and wins[0] + wins[3] >= 1:
        warn("taking this 2 × 2 array for a matrix; for two pairs, give its tolist()")
    return of_wins(wins, range(len(matrix)) if items is None else items, flags)


def of_sparse(matrix: Any, flags: Flags) -> Input:
    """Whole numbers of wins stay sparse."""
    entries = matrix.tocoo()
    if entries.shape[0] != entries.shape[-1] or len(entries.shape) != 2:
        raise InputError(f"matrix: it is not square, but has the shape {entries.shape}")
    counts = entries.data.astype(float)
    if not ((counts >= 0) & (counts % 1 == 0)).all():
        return of_array(matrix.toarray(), flags)
    texts = texts_for(range(entries.shape[0]))
    instance = Instance("read_matches", packed(zip(entries.row.tolist(), entries.col.tolist())),
                        names=list(texts.values()), counts=counts.tolist(), flags=flags)
    return named(instance, "matrix", texts)


def of_frame(frame: Any, flags: Flags) -> Input:
    rows = list(frame.index)
    labels = set(frame.columns)
    # Two rows under the columns 0 and 1 are pairs, unless their diagonal is empty.
    if labels == {0, 1} and not (len(rows) == 2 and frame.iloc[0, 0] == frame.iloc[1, 1] == 0):
        if not flags.keys() & {"sides", "winner"}:
            flags = flags | {"winner": ["0"], "loser": ["1"]}
    is_square = len(rows) == len(labels) == len(frame.columns) and set(rows) == labels
    if is_square and all(kind.kind in "biuf" for kind in frame.dtypes) and not (
            flags.keys() & {"sides", "winner", "input-format"}):
        return of_array(frame[rows].to_numpy(dtype=float, na_value=math.nan), flags, rows)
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


def of_digraph6(line: str, flags: Flags, items: Iterable[Any] | None = None) -> Input:
    instance = Instance("read_text", line.encode(), name="digraph6",
                        flags=flags | {"input-format": ["digraph6"]})
    texts = texts_for(range(len(instance.names)) if items is None else items)
    if items is not None:
        instance.names = call("set_names", instance, names=list(texts.values()))
    return named(instance, "digraph6", texts)


def graph_behind(view: Any) -> Any:
    """The networkx graph of a view of edges, or None for another view."""
    edges = getattr(view, "_viewer", view)
    try:
        return getattr(edges, "_graph", None)
    except ReferenceError:  # In newer releases, a view may outlive its graph.
        networkx = sys.modules["networkx"]
        is_directed = type(edges).__name__.startswith(("Out", "In"))
        graph = networkx.DiGraph() if is_directed else networkx.Graph()
        graph.add_edges_from((*edge[:2], data) for edge, data in edges.items())
        return graph


def read_any(results: Any, flags: Flags) -> Input:
    if isinstance(results, str) and results.startswith(("&", ">>digraph6<<")) and (
            not os.path.exists(results)):
        return of_digraph6(results, flags)
    if isinstance(results, (str, os.PathLike)):
        instance = Instance("read_path", path=os.fsencode(results), flags=flags)
        return Input(instance, os.fspath(results), {name: name for name in instance.names}, False)
    if is_a(results, "pandas", "DataFrame"):
        return of_frame(results, flags)
    for name in flags.keys() - {"round-weights", "opposite", "shares"}:
        raise InputError(f"there is no option {name.replace('-', '_')} for this kind of input")
    if is_a(results, "tfvs", "Digraph"):
        return of_digraph6(results.digraph6, flags, results.vertices)
    if is_a(results, "numpy", "ndarray"):
        return of_array(results, flags)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(results):
        return of_sparse(results, flags)
    if type(results).__module__ == "networkx.classes.reportviews":
        graph = graph_behind(results)
        if graph is not None and (isinstance(results, Mapping) or not graph.is_directed()):
            return of_networkx(graph, flags)
    if is_a(results, "networkx", "Graph"):
        return of_networkx(results, flags)
    if is_a(results, "igraph", "Graph"):
        return of_igraph(results, flags)
    if isinstance(results, Mapping):
        return of_mapping(results, flags)
    if isinstance(results, Iterable) and not isinstance(results, bytes):
        return of_rows(results, flags)
    raise TypeError("a path, (winner, loser) pairs, a digraph, a matrix or a frame is wanted, not "
                    + type(results).__name__)


def read(results: Any, flags: Flags) -> Input:
    given = read_any(results, flags)
    if "opposite" not in flags and (settled := call("settled_pairs", given.instance)):
        warn(f"{given.source}: {settled:,} {'pair' if settled == 1 else 'pairs'} had results both "
             'ways, settled by majority; opposite="keep" makes them 2-cycles')
    return given
