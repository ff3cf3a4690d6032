"""Questions on an executor."""

import concurrent.futures

import pytest

import tfvs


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


def test_a_function_cannot_be_sent(threads):
    with pytest.raises(tfvs.InputError, match="need a statement"):
        tfvs.conjecture(lambda t: True, executor=threads)
