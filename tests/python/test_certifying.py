"""tfvs.certify with thorough, corpus, batch and the ratio "any"."""

import os
import shlex

import pytest

import tfvs

MUTANT_SOLVER = shlex.quote(os.path.join(os.path.dirname(os.environ["TFVS"]), "mutant_solver"))
QUICK = {"max_order": 2, "large_order": 6, "hunt": 0}


def exact(digraph, weights):
    return tfvs.solve(digraph, weights).removed


def heads_of_backward_arcs(digraph):
    return {v for u, v in digraph.arcs() if v < u}


def test_thorough_holds_a_function_to_the_optimum_on_loopless_digraphs():
    passed = tfvs.certify(exact, thorough=True, **QUICK)
    assert passed and passed.ratio == 1 and passed.not_tried == ["loops", "more than 6 vertices"]
    failed = tfvs.certify(heads_of_backward_arcs, thorough=True, **QUICK)
    assert (failed.failure, failed.counterexample.arcs()) == ("exceeded ratio", [(1, 0)])
    assert (failed.answer, failed.lighter_set) == ([0], [])


def test_any_ratio_passes_a_heuristic_and_counts_its_ratios():
    result = tfvs.certify(heads_of_backward_arcs, "any", 3, large_order=0, class_="pace")
    assert result and result.ratio is None and sum(result.ratios.values()) == result.instances
    assert tfvs.certify(lambda t: [], "any").failure == "remaining cycle"


def test_a_pass_without_a_ratio_warns_if_the_solver_was_not_optimal():
    def one_too_many(t):
        removed = set(tfvs.solve(t).removed)
        return removed | {min(set(t.vertices) - removed)} if removed else []

    with pytest.warns(tfvs.InputWarning, match="not always optimal"):
        assert tfvs.certify(one_too_many, max_order=4, large_order=0)


def test_a_corpus_comes_first(tmp_path):
    (tmp_path / "cycle.gr").write_text("3 3 0\n2\n3\n1\n")
    result = tfvs.certify(lambda t: [], 1, corpus=tmp_path)
    assert (result.failure, result.instances, result.from_corpus) == ("remaining cycle", 1, 1)


def test_a_command_runs_in_batches_or_once_for_each_graph():
    keywords = {"thorough": True, "solver_time_limit": 600, **QUICK}
    once = tfvs.certify(MUTANT_SOLVER, **keywords)
    batched = tfvs.certify(f"{MUTANT_SOLVER} --batch", batch=True, **keywords)
    assert once and batched and once.instances == batched.instances
    assert tfvs.certify("exit 3", 1, solver_time_limit=600).failure == "crash"


def test_the_arcs_of_a_large_digraph_are_those_of_its_matrix():
    arcs = [(v, (7 * v + 1) % 100) for v in range(100)]
    digraph = tfvs.Digraph([[int((u, v) in arcs) for v in range(100)] for u in range(100)],
                           opposite="keep")
    assert digraph.arcs() == arcs
