"""What a notebook holds is taken, and nothing in it is dropped without a word."""

import collections
import warnings
from fractions import Fraction

import igraph
import networkx
import numpy
import pandas
import pytest
import scipy.sparse

import tfvs

ARCS = [(0, 1), (1, 2), (2, 0), (2, 3)]
GRAPH = networkx.DiGraph(ARCS)
MATRIX = networkx.to_numpy_array(GRAPH, dtype=int)
TRIPLES = [(u, v, 3) for u, v in ARCS]


def warnings_of(*arguments, **keywords):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        tfvs.solve(*arguments, **keywords)
    return "\n".join(str(one.message) for one in caught)


@pytest.mark.filterwarnings("ignore::tfvs.InputWarning")
@pytest.mark.parametrize("results", [
    GRAPH.edges, GRAPH.edges(), GRAPH.in_edges, GRAPH.edges(data=True), GRAPH.adj,
    numpy.array(ARCS), numpy.array(TRIPLES), TRIPLES, [(0, 1, 2), (1, 0, 1), *TRIPLES[1:]],
    MATRIX.tolist(), MATRIX - MATRIX.T, MATRIX + numpy.diag([numpy.nan] * 4),
    networkx.to_dict_of_lists(GRAPH), {0: [1], 1: {2}, 2: (0, 3)}, collections.Counter(ARCS),
    {0: {1: 2}, 1: {2: 5, 0: 1}, 2: {0: 1, 3: 1}}, scipy.sparse.csr_matrix(MATRIX),
    scipy.sparse.coo_array(MATRIX * 1.5), pandas.DataFrame(GRAPH.edges), "&COh?"],
    ids=lambda results: type(results).__name__)
def test_each_form_gives_the_digraph(results):
    answer = tfvs.solve(results, all_optima=True)
    assert (answer.order, answer.arcs, answer.optima) == (4, 4, [[0], [1], [2]])
    assert tfvs.solve(results, {0: 2, 1: 1, 2: 2, 3: 1}).ranking[0] == 2


@pytest.mark.filterwarnings("ignore::tfvs.InputWarning")
def test_small_squares_are_told_from_pairs_and_triples():
    assert tfvs.solve([[0, 1, 0], [0, 0, 1], [1, 0, 0]]).weight == 1
    assert tfvs.solve([(0, 1, 5), (1, 2, 5), (0, 2, 5)]).ranking == [0, 1, 2]
    assert tfvs.solve(pandas.DataFrame([(0, 1), (1, 2)])).ranking == [0, 1, 2]
    assert tfvs.solve(numpy.array([["a", "b"], ["b", "c"]])).ranking == ["a", "b", "c"]
    assert "for a matrix" in warnings_of([[0, 1, 0], [0, 0, 1], [1, 0, 0]])


def test_opposite_results_are_never_settled_unseen():
    graph = networkx.DiGraph([(0, 1), (1, 0), (1, 2)])
    assert (tfvs.solve(graph).weight, tfvs.solve(graph.edges).opposite_pairs) == (1, 1)
    assert tfvs.solve(graph, opposite="majority").weight == 0
    for results in [networkx.to_numpy_array(graph), list(graph.edges),
                    pandas.DataFrame(graph.edges, columns=["source", "target"])]:
        assert '1 pair had results both ways, settled by majority; opposite="keep"' in (
            warnings_of(results))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            assert [(one.weight, one.opposite_pairs) for one in (
                tfvs.solve(results), tfvs.solve(results, opposite="keep"))] == [(0, 1), (1, 1)]


def test_no_weight_is_ignored_without_a_warning():
    graph = GRAPH.copy()
    assert warnings_of(graph) == ""
    networkx.set_node_attributes(graph, {0: 3, 1: 0.5, 2: 2, 3: 1}, "weight")
    for results in [graph, igraph.Graph.from_networkx(graph)]:
        assert 'weights="weight"' in warnings_of(results)
        assert warnings_of(results, "weight") == ""
        assert tfvs.solve(results, "weight").weight == Fraction(1, 2)
        with pytest.raises(tfvs.InputError, match="no attribute"):
            tfvs.solve(results, "wieght")
    networkx.set_edge_attributes(graph, 2, "weight")
    for results in [graph, igraph.Graph.from_networkx(graph), graph.edges(data=True), graph.adj]:
        assert "weights of the edges are not used" in warnings_of(results)


def test_a_view_of_edges_may_outlive_its_digraph():
    for kind in [networkx.DiGraph, networkx.MultiDiGraph]:
        edges = kind([("a", "b"), ("b", "a"), ("b", "c")]).edges
        assert tfvs.solve(edges).weight == 1


def test_undirected_views_and_columns_are_refused():
    for results in [networkx.path_graph(3).edges, networkx.path_graph(3).edges(data=True)]:
        with pytest.raises(tfvs.InputError, match="undirected"):
            tfvs.solve(results)
    with pytest.raises(tfvs.InputError, match="DataFrame"):
        tfvs.solve({"winner": ["a"], "loser": ["b"]})


@pytest.mark.filterwarnings("ignore::tfvs.InputWarning")
def test_errors_offer_keywords_that_work():
    frame = pandas.DataFrame({"model_a": list("aba"), "model_b": list("bcc"), "label": [0, 0, 1]})
    with pytest.raises(tfvs.InputError) as caught:
        tfvs.solve(frame)
    assert "--" not in str(caught.value)
    offers = [eval(f"dict({line}\n)") for line in str(caught.value).splitlines()[3:]]
    assert {tfvs.solve(frame, **offer).weight for offer in offers} == {0, 1}
    with pytest.raises(tfvs.InputError, match='ties="open" or ties="break"'):
        tfvs.solve([(1, 2), (2, 3)], ties="error")
    with pytest.raises(tfvs.InputError, match='opposite must be .*, and is "--ties"'):
        tfvs.solve(ARCS, opposite="--ties")


def test_describe_gives_what_the_command_line_does(program, tmp_path):
    (tmp_path / "t.d6").write_text(line := "&FRFHSSehw?")
    printed, described = program.json("describe", "t.d6"), tfvs.describe(line)
    assert described.invariants.keys() == printed["invariants"].keys()
    assert [described.invariants[name] for name in ["fvs", "triangle_lp", "regular", "kings"]] == [
        4, Fraction(7, 3), True, frozenset(range(7))]
    assert described.witnesses["fvs"] == [list(map(int, printed["witnesses"]["fvs"][0]))]
    assert tfvs.describe([("a", "b")]).invariants["copeland"] == {"a"}
    with pytest.raises(tfvs.InputError, match="open pair"):
        tfvs.describe(ARCS)
