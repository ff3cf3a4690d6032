"""The questions about other digraphs than tournaments."""

import concurrent.futures
import itertools

import networkx
import pytest

import tfvs


def girth(digraph):
    return min(map(len, networkx.simple_cycles(digraph.to_networkx())), default=0)


def test_a_function_and_a_statement_agree_in_each_class():
    for class_, order, count in [("oriented", 5, 582), ("semicomplete", 4, 42),
                                 ("loopless", 4, 218), ("bipartite", 6, 47)]:
        [ours], [theirs] = (tfvs.survey(one, order, class_=class_) for one in ("girth", girth))
        assert (ours.counts, ours.tournaments) == (theirs.counts, count)
        assert type(ours.max_witness) is tfvs.Digraph and girth(ours.max_witness) == ours.max
        assert tfvs.count(order, class_=class_) == count


def test_witnesses_and_members_are_digraphs_with_the_methods_of_a_tournament(root):
    outcome = tfvs.conjecture("girth <= 3", class_="oriented")
    square = outcome.counterexample
    assert type(square) is tfvs.Digraph and square.is_isomorphic(networkx.cycle_graph(
        4, networkx.DiGraph))
    assert square.is_isomorphic(tfvs.conjecture(lambda one: girth(one) <= 3,
                                                class_="oriented").counterexample)
    assert square.induced([0, 1, 2]).evaluate("acyclic and arc_count == 2")
    assert len(square.evaluate("V - out(v) - into(v)", v=0)) == 2
    assert "<svg" in square._repr_svg_()
    assert girth(tfvs.find("girth == 7", 8, class_="oriented", start=square).witness) == 7
    members = tfvs.catalogue(minimal="fvs > cycle_packing", max_order=8, class_="bipartite")
    assert members == tfvs.catalogue(root / "catalogues" / "bipartite.d6", class_="bipartite")
    assert [tfvs.describe(one, class_="bipartite").invariants["fvs"] for one in members] == [2, 2]


def test_canonical_copies_are_equal_just_for_isomorphic_digraphs():
    pairs = list(itertools.permutations(range(3), 2))
    labelled = [tfvs.Digraph({v: [w for u, w in arcs if u == v] for v in range(3)})
                for size in range(7) for arcs in itertools.combinations(pairs, size)]
    assert {one.canonical() for one in labelled} == {
        one.canonical() for one in tfvs.tournaments(3, class_="loopless")}
    assert len({one.canonical() for one in labelled}) == 16


def test_results_both_ways_are_a_2_cycle():
    arcs = [("a", "b"), ("b", "a"), ("b", "c")]
    assert tfvs.describe(arcs, class_="loopless").invariants["girth"] == 2
    assert tfvs.survey("girth", input=[arcs, "&AW"], class_="loopless")[0].max == 2
    assert tfvs.Digraph(arcs, opposite="keep").is_isomorphic(arcs)
    with pytest.raises(tfvs.InputError, match='2-cycle between "a" and "b"'):
        tfvs.describe(arcs, class_="oriented")


def test_an_executor_keeps_the_class():
    with concurrent.futures.ThreadPoolExecutor(2) as threads:
        assert tfvs.count(5, "strong", class_="loopless", executor=threads) == 5048
        assert tfvs.find("girth == 3", 8, class_="bipartite", method="sat",
                         executor=threads).status == "none"


def test_errors_name_the_keyword():
    path = tfvs.Digraph("&BP?")
    for message, call in [
            ('class_="oriented"', lambda: tfvs.describe(path)),
            ('class_="oriented"', lambda: tfvs.survey("fvs", input=[path])),
            ("class_ must be one of", lambda: tfvs.count(3, class_="digraph")),
            ("only for tournaments", lambda: path.evaluate("banks")),
            ("loop", lambda: tfvs.Digraph("&@_").evaluate("n"))]:
        with pytest.raises(tfvs.InputError, match=message):
            call()
