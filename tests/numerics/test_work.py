"""Budgets of work."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from sagline.numerics.work import Budget, OutOfWorkError, metered, spend


def steps_allowed(size):
    """How many steps of this size pass before the work runs out."""
    for count in range(10**6):
        try:
            spend(size)
        except OutOfWorkError:
            return count
    return None


def test_work_stops_at_the_limit_and_is_free_outside_a_budget():
    with Budget(100_000):
        assert steps_allowed(7) == 100_000 // 7
        with pytest.raises(OutOfWorkError):
            spend(1)
    spend(1e99)


def test_work_counts_against_every_open_budget():
    with Budget(100_000) as outer:
        with Budget(30_000):
            assert steps_allowed(10) == 3000
        assert outer.spent == 30_010
        with Budget(1e9), Budget(1e8) as innermost:
            assert innermost.left() == 69_990
            assert steps_allowed(10) == 6999


@pytest.mark.parametrize(("work", "charged"), [(30, 30), (1e6, 50)])
def test_metered_work_is_not_bounded_and_is_charged_up_to_a_share(work, charged):
    budget = Budget(100)
    with metered(budget, share=0.5) as meter:
        spend(work)
    assert (meter.spent, budget.spent) == (work, charged)


def test_a_budget_that_is_entered_again_goes_on_from_what_it_has_spent():
    budget = Budget(100)
    with budget:
        spend(60)
    with budget:
        assert steps_allowed(10) == 4


def test_progress_is_reported_through_an_inner_budget():
    shares = []
    with Budget(1e6, shares.append), Budget(1e9):
        steps_allowed(100)
    assert shares == sorted(shares)
    assert 0 < shares[0] < 0.05 < 0.95 < shares[-1] <= 1


def test_a_budget_does_not_reach_into_another_thread():
    with Budget(10) as budget, ThreadPoolExecutor(1) as pool:
        pool.submit(spend, 1000).result()
    assert budget.spent == 0
