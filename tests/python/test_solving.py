"""Each kind of input gives what the command line gives for the same results."""

import dataclasses
import decimal
import pathlib
import random
from fractions import Fraction

import igraph
import networkx
import numpy
import pandas
import pytest

import tfvs

pytestmark = pytest.mark.filterwarnings("ignore::tfvs.InputWarning")
ODD_NAMES = [("a", 1), 1, "1", 1000, -7, 2.5, frozenset([3]), "x, \"y\"", "Åland"]


def random_pairs(seed, names):
    seeded = random.Random(seed)
    return [tuple(seeded.sample(names, 2)) for _ in range(8 * len(names))]


def assert_same(solution, printed, name=str):
    keys = dataclasses.asdict(solution)
    for key in ("removed", "ranking"):
        keys[key] = [name(item) for item in keys[key]]
    assert keys.pop("input_format") in (None, printed["input_format"])
    assert {key: keys.get(key, printed["input_format"]) for key in printed} == printed


def assert_ranks(solution, arcs):
    place = {item: i for i, item in enumerate(solution.ranking)}
    assert all(place[u] < place[v] for u, v in arcs if u in place and v in place)


@pytest.mark.parametrize("seed", range(5))
def test_pairs_frames_and_paths_equal_the_command_line(program, seed):
    pairs = random_pairs(seed, [3 * i + 10 for i in range(14)])
    frame = pandas.DataFrame(pairs, columns=["winner", "loser"])
    frame.to_csv("r.csv", index=False)
    weights = {item: item % 7 for pair in pairs for item in pair}
    pandas.Series(weights).to_csv("w.csv", header=False)
    counted = frame.value_counts().to_frame("count")
    for results in [pairs, iter(pairs), frame, counted, "r.csv", pathlib.Path("r.csv")]:
        assert_same(tfvs.solve(results), program.json("solve", "r.csv"))
    weighted = program.json("solve", "r.csv", "--weights", "w.csv")
    for given in [weights, pandas.Series(weights), "w.csv"]:
        for results in [pairs, frame, "r.csv"]:
            assert_same(tfvs.solve(results, given), weighted)
    assert set(tfvs.solve(frame).ranking) <= set(weights)


@pytest.mark.parametrize("seed", range(5))
def test_digraphs_with_2_cycles_and_loops_equal_the_command_line(program, seed):
    graph = networkx.gnp_random_graph(25, 0.12, seed, directed=True)
    graph.add_edge(3, 3)
    rows = [" ".join(str(v + 1) for v in graph[u]) for u in graph]
    pathlib.Path("g.gr").write_text("\n".join([f"25 {graph.size()} 0", *rows, ""]))
    printed = program.json("solve", "g.gr")
    assert printed["loops"] == 1
    for results in [graph, igraph.Graph(25, list(graph.edges), directed=True)]:
        assert_same(tfvs.solve(results), printed, lambda v: str(v + 1))


@pytest.mark.parametrize("kind", [int, bool, float, numpy.uint8, numpy.float32])
def test_matrices_equal_the_command_line(program, kind):
    wins = numpy.random.default_rng(1).integers(0, 3, (12, 12)).astype(kind)
    numpy.fill_diagonal(wins, 0)
    names = list("lkjihgfedcba")
    frame = pandas.DataFrame(wins, names, names)
    frame.astype(float).to_csv("m.csv")
    printed = program.json("solve", "m.csv")
    assert_same(tfvs.solve(frame[names[::-1]]), printed)
    for layout in [wins, numpy.asfortranarray(wins), numpy.repeat(wins, 2, 1)[:, ::2]]:
        assert_same(tfvs.solve(layout), printed, names.__getitem__)


def test_a_frame_is_read_as_its_file_is(program, root):
    league = root / "examples" / "league.csv"
    with pytest.warns(tfvs.InputWarning, match="line 2: Otters beat Badgers") as caught:
        assert_same(tfvs.solve(pandas.read_csv(league)), program.json("solve", league))
    assert caught[0].filename == __file__
    frame = pandas.DataFrame({"p": [7, 8, 9], "q": [8, 9, numpy.nan], "says": ["tor", "nix", ""]})
    with pytest.raises(tfvs.InputError, match=r'sides=\["p", "q"\], verdict="says"'):
        tfvs.solve(frame)
    solution = tfvs.solve(frame, sides=("p", "q"), verdict="says", first="tor", second="nix")
    assert solution.ranking == [7, 9, 8] and all(type(v) is int for v in solution.ranking)


def test_names_come_back_as_the_users_own_objects():
    pairs = random_pairs(0, ODD_NAMES)
    arcs = [pair for pair in set(pairs) if pairs.count(pair) > pairs.count(pair[::-1])]
    for results in [pairs, pandas.DataFrame(pairs, columns=["winner", "loser"]),
                    networkx.DiGraph(arcs), igraph.Graph.TupleList(arcs, directed=True)]:
        solution = tfvs.solve(results, {name: 2 for name in ODD_NAMES})
        assert sorted(map(repr, solution.removed + solution.ranking)) == sorted(
            map(repr, ODD_NAMES))
        assert solution.weight == 2 * tfvs.solve(pairs).weight > 0
        assert_ranks(solution, arcs)


def test_weights_are_exact():
    cycle = networkx.cycle_graph(3, networkx.DiGraph)
    for weights, least in [([0.3, 0.1, 7], Fraction(1, 10)), (numpy.array([4, 2, 3]), 2),
                           ([Fraction(1, 3), 0.5, decimal.Decimal("0.4")], Fraction(1, 3))]:
        solution = tfvs.solve(cycle, weights, proof="p")
        assert (solution.weight, type(solution.weight)) == (least, type(least))
        assert tfvs.check(cycle, "p", weights).lower_bound == least
    assert tfvs.solve(cycle, [1 / 3, 1e6, 1], round_weights=2).weight == Fraction(33, 100)


def test_proofs_and_optima_pass_between_python_and_the_command_line(program, root):
    league = root / "examples" / "league.csv"
    solution = tfvs.solve(league, all_optima=True, proof="p.gz", certificate="c")
    assert_same(solution, program.json("solve", league, "--all", "--proof", "q"))
    for evidence in ["p.gz", "c", "q"]:
        assert tfvs.check(pandas.read_csv(league), evidence).optimal
        assert program.json("check", league, evidence)["optimal"]
        assert not tfvs.check([(1, 2)], evidence)
    assert tfvs.solve([(5, 6), (6, 7), (7, 5)], all_optima=True).optima == [[5], [6], [7]]


@pytest.mark.parametrize("results, options, message", [
    (numpy.array([[0, numpy.nan], [1, 0]]), {}, "row 0, column 1: NaN"),
    (pandas.DataFrame([[0, None], [1, 0]], list("ab"), list("ab")), {}, "row a, column b: NaN"),
    (numpy.zeros((3, 2)), {}, "not square"),
    (numpy.zeros(4), {}, "not square"),
    (-numpy.eye(2), {}, "-1"),
    (numpy.full((4, 4), "a"), {}, "not numbers"),
    ([(1, float("nan"))], {}, "NaN is not a name"),
    ([(1, 2), "ab"], {}, "pairs:2: 'ab' is not a"),
    (networkx.path_graph(3), {}, "undirected"),
    (igraph.Graph(2, [(0, 1)]), {}, "undirected"),
    ([(1, 2)], {"weights": {1: 1}}, 'missing weight for "2"'),
    ([(1, 2)], {"weights": {1: 1, 2: numpy.nan}}, "NaN"),
    ([(1, 2)], {"weights": {1: 1, 2: -1}}, "negative"),
    ([(1, 2)], {"weights": [1, 2]}, "no order"),
    ([(1, 2)], {"algorithm": "mvvfast"}, 'did you mean "mvv-fast"'),
    ([(1, 2), (2, 3)], {"ties": "error"}, "1 open pair"),
    ([(1, 2)], {"ties": "brake"}, "open, break or error"),
    ([(1, 2)], {"time_limit": -1}, "seconds"),
    ([(1, 2)], {"timelimit": 1}, "no option timelimit"),
    ("none.csv", {"winer": "a"}, 'did you mean "winner"')])
def test_bad_input_gets_a_clear_error(results, options, message):
    with pytest.raises(tfvs.InputError, match=message):
        tfvs.solve(results, **options)


def test_a_bad_file_gets_the_message_of_the_command_line(program):
    pathlib.Path("g.gr").write_text("3 3 0\n2\n3\n9\n")
    with pytest.raises(ValueError) as caught:
        tfvs.solve("g.gr")
    assert program.run("solve", "g.gr").stderr == f"tfvs: {caught.value}\n"


def test_a_solver_is_certified_on_another_class_and_hunted():
    def exact(digraph, weights):
        return tfvs.solve(digraph, weights, jobs=1).removed

    passed = tfvs.certify(exact, 1, 2, large_order=5, class_="digraph", hunt=0.2)
    assert passed and passed.tournaments == 12 and type(passed.worst_instance) is tfvs.Digraph
    failed = tfvs.certify(lambda d: [u for u, v in d.arcs() if u == v], 9, class_="digraph")
    assert failed.counterexample.arcs() == [(0, 1), (1, 0)]
    with pytest.raises(tfvs.InputError, match="class_ must be"):
        tfvs.certify(exact, class_="planar")
