"""Questions on an executor."""

import concurrent.futures
import random

import pytest

import tfvs
from random_statements import Writer, python_value


@pytest.fixture
def threads():
    with concurrent.futures.ThreadPoolExecutor(2) as executor:
        yield executor


def test_an_executor_gives_the_answers_of_a_plain_call(threads):
    for function, *arguments, keywords in [
            (tfvs.count, 7, "gap > 0", {"define": "gap = fvs - triangle_packing"}),
            (tfvs.catalogue, {"minimal": "fvs >= 2", "max_order": 6}),
            (tfvs.conjecture, "-fvs >= -1", {"symmetry": "circulant", "max_order": 9})]:
        assert function(*arguments, **keywords, executor=threads) == function(*arguments,
                                                                              **keywords)


def test_processes_do_a_survey_that_a_second_call_reads_from_its_state(tmp_path):
    with concurrent.futures.ProcessPoolExecutor(2) as processes:
        answer = tfvs.survey("fas", [6, 7], executor=processes, state=tmp_path)
    assert answer == tfvs.survey("fas", [6, 7])
    assert answer == tfvs.survey("fas", [6, 7], executor=processes, state=tmp_path)


def test_a_search_is_shared_by_cycle_types_and_by_pieces(threads):
    assert tfvs.find("dichromatic >= 5", 19, method="symmetric", executor=threads).symmetry
    best = tfvs.find(maximize="hamiltonian_paths", order=7, method="enumerate", executor=threads)
    assert (best.value, best.optimal) == (189, True)


def test_drawn_conjectures_have_the_verdict_and_the_count_of_a_loop_in_python(threads):
    lines = [(order, t.digraph6) for order in range(1, 6) for t in tfvs.tournaments(order)]
    writer = Writer(random.Random(3))
    statuses = []
    while len(statuses) < 12:
        text, where = f"n < 4 or ({writer.truth(2, [])})", writer.truth(1, [])
        try:
            met = [(order, python_value(text, line)) for order, line in lines
                   if python_value(where, line)]
        except (ZeroDivisionError, ValueError):
            continue
        failing = min((order for order, holds in met if not holds), default=None)
        statuses.append("refuted" if failing else "holds" if met else "undecided")
        count = sum(order < failing for order, _ in met) + 1 if failing else len(met)
        swept = tfvs.conjecture(text, 5, where, executor=threads)
        assert (swept.status, swept.tournaments) == (statuses[-1], count), (text, where)
        searched = tfvs.conjecture(text, 5, where, method="sat", executor=threads)
        assert (searched.status, searched.holds_up_to) == (swept.status, swept.holds_up_to), text
    assert {"holds", "refuted"} <= set(statuses)


def test_a_function_cannot_be_sent(threads):
    with pytest.raises(tfvs.InputError, match="need a statement"):
        tfvs.conjecture(lambda t: True, executor=threads)
