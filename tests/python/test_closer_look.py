"""Looking at single tournaments and vertices, and surveys by a function or of given tournaments."""

import collections
import itertools
import pathlib
import random
import time
import xml.etree.ElementTree as xml
from fractions import Fraction

import networkx
import pytest

import tfvs


def with_names(t):
    names = [(v, "x") if v % 2 else f"v{v}" for v in t.vertices]
    return tfvs.Tournament(networkx.relabel_nodes(t.to_networkx(), dict(enumerate(names))))


@pytest.mark.parametrize("order", [2, 7, 62, 63, 70])
def test_subtournaments_and_reversals_are_those_of_networkx(order):
    t = with_names(tfvs.generate("uniform", order, seed=order))
    graph, draw = t.to_networkx(), random.Random(order)
    for size in (0, 1, order // 2, order - 1, order):
        kept = draw.sample(t.vertices, size)
        part = t.induced(kept)
        assert list(part.vertices) == [v for v in t.vertices if v in kept]
        assert set(part.arcs()) == set(graph.subgraph(kept).edges)
        assert tfvs.Tournament(part.digraph6).digraph6 == part.digraph6
    u, v = t.arcs()[0]
    assert set(t.reversed_arc(v, u).arcs()) ^ set(t.arcs()) == {(u, v), (v, u)}
    assert t.reversed_arc(u, v).reversed_arc(u, v) == t == t.induced(t.vertices)


def test_isomorphism_is_that_of_networkx():
    some = [tfvs.generate("uniform", 5, seed=seed) for seed in range(25)]
    answers = set()
    for a, b in itertools.combinations(some, 2):
        answers.add(known := networkx.is_isomorphic(a.to_networkx(), b.to_networkx()))
        assert a.is_isomorphic(with_names(b)) == known == (a.canonical() == b.canonical())
    assert answers == {True, False}
    assert all(t.canonical() == t for t in tfvs.catalogue("T7"))
    assert some[0].is_isomorphic(some[0].digraph6) and not some[0].is_isomorphic("&BP_")


def test_names_are_bound_to_vertices_and_sets():
    t = with_names(tfvs.generate("uniform", 9))
    for v in t.vertices:
        beaten = {w for w in t.vertices if t.beats(v, w)}
        assert t.evaluate("{w for w in V if beats(v, w)}", v=v) == beaten
        assert t.evaluate("fas(S - {v})", S=beaten, v=v) == t.induced(beaten).evaluate("fas")
        assert t.evaluate("v if n > 1 else w", v=v, w=t.vertices[0]) == v
    last = tfvs.generate("transitive", 64)
    assert last.evaluate("f(S - {v})", define="f(X) = X", S=range(61, 64), v=62) == {61, 63}


@pytest.mark.parametrize("ask", [
    lambda t: t.evaluate("out(v)", v=3), lambda t: t.evaluate("out(v)", v="0"),
    lambda t: t.evaluate("len(S)", S=[0, -1]), lambda t: t.evaluate("out(v)", v={0}),
    lambda t: t.induced([0, 3]), lambda t: t.reversed_arc(1, 1), lambda t: t.reversed_arc(1, 5),
    lambda t: tfvs.generate("uniform", 65).canonical(), lambda t: tfvs.generate("paley", 5),
    lambda t: tfvs.generate("payley", 7), lambda t: tfvs.generate("paley", 7, noise=0.5),
    lambda t: tfvs.generate("noisy", 7, noise=2), lambda t: tfvs.generate("uniform", 10**6),
    lambda t: tfvs.generate("substitute", t, t, t), lambda t: tfvs.generate("circulant", 7, [1, 2]),
    lambda t: tfvs.survey("fvs", 3, input=[t]), lambda t: tfvs.survey(len, 3, state="run")])
def test_what_makes_no_sense_is_refused(ask):
    with pytest.raises(tfvs.InputError):
        ask(tfvs.Tournament("&BP_"))


@pytest.mark.parametrize("kind, order, keywords", [
    ("uniform", 9, {"seed": 3}), ("noisy", 30, {"noise": 0.25}), ("paley", 27, {}),
    ("local", 30, {"window": 3}), ("vertex-cover", 12, {"density": 0.5}), ("t7-free", 12, {})])
def test_generate_equals_the_command_line(program, kind, order, keywords):
    flags = [f"--{name}={value}" for name, value in keywords.items()]
    assert [tfvs.generate(kind, order, **keywords).digraph6] == program.lines(
        "generate", kind, order, *flags)


def test_a_description_says_how_a_tournament_was_generated():
    inner = tfvs.generate("circulant", 5, steps=[1, 2])
    assert tfvs.describe(inner).circulant == {"steps": [1, 2], "vertices": [0, 1, 2, 3, 4]}
    whole = tfvs.describe(tfvs.generate("substitute", "&AO", inner, "&@?"))
    assert whole.substitution == {"formula": "TT2[C5(1,2), TT1]", "outer": "&AO",
                                  "parts": [[0, 1, 2, 3, 4], [5]]}
    assert [sorted(cycle) for cycles in whole.generators for cycle in cycles] == [[0, 1, 2, 3, 4]]


@pytest.mark.parametrize("scope", [
    {"orders": range(2, 7), "where": "strong"}, {"orders": [3, 6]}, {"symmetry": [3, 3, 1]},
    {"input": "some.d6", "where": "fvs > 0"}])
def test_a_function_is_surveyed_as_an_expression_is(scope):
    def kings(t):
        return sum(all(v == w or t.beats(v, w) or any(t.beats(v, u) and t.beats(u, w)
                                                      for u in t.vertices) for w in t.vertices)
                   for v in t.vertices)

    pathlib.Path("some.d6").write_text("".join(
        tfvs.generate("uniform", 3 + seed % 4, seed=seed).digraph6 + "\n" for seed in range(40)))
    by_text = tfvs.survey("kings", define="kings = len(uncovered)", **scope)
    assert tfvs.survey(kings, **scope) == by_text != []


def test_a_survey_takes_a_list_of_tournaments():
    given = list(tfvs.catalogue("T7"))
    known = collections.Counter(t.evaluate("fas") for t in given)
    assert tfvs.survey("fas", input=given)[0].counts == known
    lines = (t.digraph6 for t in given)
    assert tfvs.survey(lambda t: t.evaluate("fas"), input=lines)[0].counts == known
    assert [one.tournaments for one in tfvs.survey(len)] == [1, 1, 2, 4, 12, 56, 456, 6880]
    part = tfvs.generate("transitive", 5).induced([2, 3])
    assert tfvs.survey(lambda t: min(t.evaluate("kings")), input=[part, "&BP_"],
                       where="n < 3")[0].counts == {2: 1}
    with pytest.raises(tfvs.InputError, match="^input:2: "):
        tfvs.survey("fvs", input=[part, tfvs.generate("uniform", 65)])
    for useless in (lambda t: None, lambda t: t.evaluate("kings")):
        with pytest.raises(TypeError):
            tfvs.survey(useless, 3)


def test_a_slow_function_meets_the_time_limit(monkeypatch):
    clock = [0]
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])

    def slow(t):
        clock[0] += 1000
        return 0

    with pytest.raises(TimeoutError):
        tfvs.survey(slow, 4, time_limit=1500)
    assert clock == [2000]


def test_the_values_of_a_witness_are_python_values_and_mark_its_picture():
    outcome = tfvs.conjecture("all(not strong or score(v) / 3 < 1/2 or v in V - kings for v in V)")
    values, t = outcome.typed_values, outcome.counterexample
    assert values.keys() == outcome.values.keys() >= {"v", "strong", "kings", "score(v) / 3"}
    for part, value in values.items():
        assert t.evaluate(part, v=values["v"]) == value
    assert values["strong"] is True and values["score(v) / 3"] == Fraction(2, 3)
    assert {"v", "kings"} <= set(xml.fromstring(t._repr_svg_()).itertext())
    assert tfvs.find("V - kings == {}", 3).typed_values["V - kings"] == frozenset()
