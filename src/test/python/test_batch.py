"""Many draws at once."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from conftest import HARDWARE, Links, assert_same

import wpcn
from wpcn import _workspace


def batch(*links: object, **options: object) -> wpcn.BatchResult:
    result = wpcn.solve(*links, **HARDWARE, **options)
    assert isinstance(result, wpcn.BatchResult)
    return result


@pytest.mark.parametrize("threads", [1, 5])
def test_draws_keep_their_order_and_a_bad_one_is_invalid(draws: Links, threads: int) -> None:
    G, H = draws
    G[2, 1, 0, 0] = np.nan
    G[4] *= 1e-3
    with pytest.warns(wpcn.WpcnWarning, match="1 of 6 draws"):
        result = pickle.loads(pickle.dumps(batch(G, H, threads=threads)))
    assert result.status.tolist() == ["optimal"] * 2 + [
        "invalid",
        "optimal",
        "infeasible",
        "optimal",
    ]
    assert result.error[2].startswith("G[2,") and np.isnan(result.energy_covariance[2]).all()
    assert result.covariance.shape == (6, 3, 2, 2) and result.tau.flags.c_contiguous
    assert repr(result).startswith("6 draws: 4 optimal, 1 invalid, 1 infeasible")
    for draw in (0, 1, 3, 4, -1):
        assert_same(result[draw], wpcn.solve(G[draw], H[draw], **HARDWARE))


def test_one_draw_keeps_its_axis(draws: Links) -> None:
    assert batch(draws[0][:1], draws[1][:1]).throughput.shape == (1, 3)


def test_unequal_users_in_each_draw(draws: Links) -> None:
    G = [[g[0], g[1][:, :1], g[2]] for g in draws[0]]
    H = [[h[0], h[1][:1], h[2]] for h in draws[1]]
    result = batch(G, H)
    assert [q.shape for q in result.covariance[5]] == [(2, 2), (1, 1), (2, 2)]
    assert result.value.tolist() == [
        wpcn.solve(g, h, **HARDWARE).value for g, h in zip(G, H, strict=True)
    ]


def test_arrays_too_large_to_keep(draws: Links, monkeypatch: pytest.MonkeyPatch) -> None:
    G, H = draws
    expected = batch(G, H)
    monkeypatch.setattr(_workspace, "_KEPT_ENTRIES", 10)
    solver = wpcn.Solver(**HARDWARE)
    for draw in (0, 1):
        assert_same(solver.solve(G[draw], H[draw]), expected[draw])
    np.testing.assert_array_equal(solver.solve(G, H).precoder, expected.precoder)


def test_the_progress_bar_is_on_standard_error(
    draws: Links, capfd: pytest.CaptureFixture[str]
) -> None:
    batch(*draws)
    assert capfd.readouterr() == ("", "")
    batch(*draws, progress=True)
    out, err = capfd.readouterr()
    assert out == "" and "6/6" in err


def test_threads_may_share_a_solver() -> None:
    G, H = wpcn.generate(3, 200, max_distance=8)
    solver = wpcn.Solver(**HARDWARE)
    with ThreadPoolExecutor(6) as pool:
        values = [result.value for result in pool.map(solver.solve, G, H)]
    np.testing.assert_array_equal(values, solver.solve(G, H).value)
