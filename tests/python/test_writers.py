"""A digraph that another program wrote reads back as itself or is refused, never as another."""

import json
import os
import pathlib
import pickle
import random
import shutil
import subprocess

import igraph
import networkx
import numpy
import pytest
import scipy.io
import scipy.sparse

import tfvs

pytestmark = pytest.mark.filterwarnings("ignore")
PLAIN = ["ash", "birch", "cedar", "elm", "fir", "oak", "yew", "rowan"]
AWKWARD = ["Real Oviedo", "O'Hara, Ann", 'say "no" now', "Łódź", "<b>&", "a;b", "7", "x_y (z)"]
WRITERS = []


def writer(ending, names="own", must=False, lone=True):
    """`names` is "own", or the number of the first vertex. `must` says that it may not be refused,
    and `lone` that the file holds the vertices without arcs."""
    def register(write):
        WRITERS.append(pytest.param(write, ending, names, must, lone, id=f"{len(WRITERS)}{ending}"))
    return register


def text(make):
    return lambda graph, path: pathlib.Path(path).write_text(make(graph))


def numbered(graph):
    return networkx.convert_node_labels_to_integers(graph)


def matrix(graph):
    return networkx.to_numpy_array(graph, dtype=int)


def as_igraph(method, *arguments):
    def write(graph, path):
        # Only newer releases would write the names into a Pajek file.
        names = {} if method == "write_pajek" else {"name": list(graph)}
        copy = igraph.Graph(len(graph), list(numbered(graph).edges), True, vertex_attrs=names)
        getattr(copy, method)(path, *arguments)
    return write


def as_nauty(tool, *flags):
    def write(graph, path):
        program = shutil.which(f"nauty-{tool}") or shutil.which(tool)
        if not program:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{tool} is not installed")
        bits = "".join(map(str, matrix(graph).flat)) + "0" * (-len(graph) ** 2 % 6)
        line = "&" + "".join(chr(63 + number) for number in [
            len(graph), *(int(bits[i:i + 6], 2) for i in range(0, len(bits), 6))])
        pathlib.Path(path).write_bytes(subprocess.run(
            [program, *flags], input=(line + "\n").encode(), capture_output=True).stdout)
    return write


def binary(write):
    def to_file(graph, path):
        with open(path, "wb") as file:
            write(file, graph)
    return to_file


for ending in ["graphml", "gml", "gexf"]:
    writer("." + ending, must=True)(getattr(networkx, "write_" + ending))
writer(".net", must=True)(networkx.write_pajek)
writer(".adjlist", must="plain")(networkx.write_adjlist)
writer(".adjlist", must=True)(networkx.write_multiline_adjlist)
for write in [networkx.write_edgelist, networkx.write_weighted_edgelist,
              lambda graph, path: networkx.write_edgelist(graph, path, data=False)]:
    writer(".edgelist", lone=False)(write)
for ending in ["graph6", "sparse6"]:
    writer("." + ending[0] + "6")(lambda graph, path, ending=ending: getattr(
        networkx, "write_" + ending)(graph.to_undirected(), path))
for data in [networkx.node_link_data, networkx.adjacency_data, networkx.cytoscape_data,
             networkx.to_dict_of_lists]:
    writer(".json", must=True)(text(lambda graph, data=data: json.dumps(data(graph))))
writer(".json")(text(lambda graph: json.dumps(networkx.to_dict_of_dicts(graph))))
writer(".txt", must=True)(text(lambda graph: str(networkx.to_dict_of_lists(graph))))
for show in [lambda graph: list(graph.edges), lambda graph: graph.edges(data=True)]:
    writer(".txt", must=True, lone=False)(text(lambda graph, show=show: repr(show(graph))))
writer(".pickle")(binary(lambda file, graph: pickle.dump(graph, file)))

for ending in ["graphml", "graphmlz", "gml"]:
    writer("." + ending, must=True)(as_igraph("write_" + ending))
writer(".net", 1, True)(as_igraph("write_pajek"))
writer(".dot", 0, True)(as_igraph("write_dot"))
writer(".txt", 1, True)(as_igraph("write_adjacency"))
writer(".edges", 0, lone=False)(as_igraph("write_edgelist"))
writer(".ncol", lone=False)(as_igraph("write_ncol"))
for ending in ["lgl", "leda", "pickle", "picklez", "svg"]:
    writer("." + ending)(as_igraph("write_" + ending))
writer(".dimacs")(
    lambda graph, path: as_igraph("write_dimacs", 0, 1, [1] * graph.size())(graph, path))

for form in [numpy.asarray, scipy.sparse.coo_matrix, lambda m: scipy.sparse.csr_matrix(m * 2.5)]:
    writer(".mtx", 1, True)(binary(lambda file, graph, form=form: scipy.io.mmwrite(
        file, form(matrix(graph)))))
writer(".rb")(lambda graph, path: scipy.io.hb_write(path, scipy.sparse.csc_matrix(matrix(graph))))
writer(".mat")(binary(lambda file, graph: scipy.io.savemat(file, {"a": matrix(graph)})))
writer(".npz")(binary(lambda file, graph: scipy.sparse.save_npz(
    file, scipy.sparse.csr_matrix(matrix(graph)))))
writer(".txt", 0, lone=False)(text(lambda graph: str(scipy.sparse.csr_matrix(matrix(graph)))))

writer(".npy")(binary(lambda file, graph: numpy.save(file, matrix(graph))))
for options in [{}, {"fmt": "%d"}, {"fmt": "%d", "delimiter": ","},
                {"fmt": "%d", "delimiter": " & ", "newline": " \\\\\n"}]:
    writer(".txt", 1, True)(lambda graph, path, options=options: numpy.savetxt(
        path, matrix(graph), **options))
for show in [str, repr, lambda m: repr(m * 1.0), lambda m: str(m.tolist()),
             lambda m: repr(m.astype("uint8"))]:
    writer(".txt", 1, True)(text(lambda graph, show=show: show(matrix(graph))))
for show in [str, repr]:
    writer(".txt", 0, True, False)(text(lambda graph, show=show: show(
        numpy.array(numbered(graph).edges))))

FRAMES = [(lambda graph: networkx.to_pandas_adjacency(graph, dtype=int), True),
          (networkx.to_pandas_edgelist, False)]
for frame, lone in FRAMES:
    for ending, method, options in [
            (".csv", "to_csv", {}), (".tsv", "to_csv", {"sep": "\t"}),
            (".csv", "to_csv", {"index": False}), (".html", "to_html", {}),
            (".txt", "to_string", {}), (".tex", "to_latex", {}), (".md", "to_markdown", {}),
            (".xml", "to_xml", {"parser": "etree"}),
            *((".json", "to_json", {"orient": orient})
              for orient in ["split", "records", "index", "columns", "table"])]:
        writer(ending, must=method == "to_csv", lone=lone)(text(
            lambda graph, frame=frame, method=method, options=options: getattr(
                frame(graph), method)(**options)))
    writer(".pickle")(lambda graph, path, frame=frame: frame(graph).to_pickle(path))

writer(".d6", 0, True)(as_nauty("copyg", "-q"))
for flags, first, must in [("", 0, True), ("-q", 0, True), ("-l20", 0, True), ("-d", 0, True),
                           ("-A", 1, True), ("-a", 1, True), ("-Aq", 1, True), ("-aq", 1, True),
                           ("-W", 1, True), *((flag, 0, False) for flag in
                                              "-e -eq -E -c -M -G -H -b -y -s".split())]:
    writer(".txt", first, must)(as_nauty("listg", *flags.split()))


def random_digraph(seed):
    """It has a 2-cycle, a lone vertex, and some pair one way only."""
    seeded = random.Random(seed)
    pool = AWKWARD if seed % 2 else PLAIN
    names = seeded.sample(pool, seeded.randint(5, len(pool)))
    graph = networkx.DiGraph()
    graph.add_nodes_from(names)
    a, b, c, *_ = joined = seeded.sample(names, len(names) - 1)
    graph.add_edges_from((u, v) for u in joined for v in joined if u != v and seeded.random() < 0.3)
    graph.add_edges_from([(a, b), (b, a), (b, c), (c, b)])
    graph.remove_edge(c, b)
    return graph


@pytest.mark.parametrize("write, ending, names, must, lone", WRITERS)
def test_a_written_digraph_reads_back_or_is_refused(write, ending, names, must, lone):
    for seed in range(int(os.environ.get("TFVS_FUZZ_ROUNDS", 600)) // 100):
        graph = random_digraph(seed)
        try:
            write(graph, "g" + ending)
        except ImportError:
            return  # pandas needs yet another package for this.
        except Exception:
            assert seed % 2, "only awkward names may be beyond a writer"
            continue
        shutil.copy("g" + ending, "g")
        if names != "own":
            graph = networkx.relabel_nodes(networkx.convert_node_labels_to_integers(graph, names),
                                           str)
        for path in ["g", "g" + ending]:
            shown = pathlib.Path(path).read_bytes()[:2000].decode(errors="replace")
            try:
                digraph = tfvs.Digraph(pathlib.Path(path), opposite="keep")
            except tfvs.InputError as refusal:
                assert not must or (must == "plain" and seed % 2), f"{shown}{refusal}"
                continue
            assert set(digraph.arcs()) == set(graph.edges), shown
            assert set(digraph.vertices) == {v for v in graph if lone or graph.degree(v)}, shown
