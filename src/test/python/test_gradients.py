"""Gradients against central differences, in every layout that an array can have."""

import pickle
from typing import Any

import numpy as np
import pytest
from conftest import HARDWARE, Links

import wpcn

EXACT = HARDWARE | {"gap": 1e-8, "method": "fast", "gradients": True}
STEP = 1e-3
GAINS = np.array([0.5, 2.0, 3.0])


def leaves(nested: Any) -> list[Any]:
    return [x for item in nested for x in leaves(item)] if isinstance(nested, list) else [nested]


def each(function: Any, *nested: Any) -> Any:
    if isinstance(nested[0], list):
        return [each(function, *items) for items in zip(*nested, strict=True)]
    return function(*nested)


def parts(array: Any, axis: int) -> Any:
    return np.stack([array.real, array.imag], axis)


def ragged(G: Any, H: Any, short: int = 1) -> Links:
    return (
        [g[:, :1] if k == short else g for k, g in enumerate(G)],
        [h[:1] if k == short else h for k, h in enumerate(H)],
    )


def ragged_draws(G: Any, H: Any, draws: int = 3) -> Links:
    pairs = [ragged(G[d], H[d], d) for d in range(draws)]
    return [g for g, _ in pairs], [h for _, h in pairs]


# Each takes six draws, and gives G, H and the keywords.
LAYOUTS = {
    "plain": lambda G, H: (G[0], H[0], {}),
    "batch": lambda G, H: (G, H, {}),
    "y = Hx": lambda G, H: (G[0].swapaxes(1, 2), H[0].swapaxes(1, 2), {"receive_by_transmit": True}),
    "reciprocal": lambda G, H: (G[0], None, {"reciprocal": True, "uplink_gain": GAINS / 1e4}),
    "reciprocal y = Hx": lambda G, H: (
        G.swapaxes(2, 3), None, {"reciprocal": True, "receive_by_transmit": True, "downlink_gain": GAINS},
    ),
    "gains": lambda G, H: (
        G, H, {"downlink_gain": np.outer(np.arange(1, 7), GAINS), "uplink_gain": "-3 dB"},
    ),
    "power gains": lambda G, H: (
        abs(G[0]) ** 2, abs(H[0]) ** 2, {"power_gains": True, "downlink_gain": GAINS},
    ),
    "reciprocal power gains": lambda G, H: (
        abs(G[0]) ** 2, None, {"power_gains": True, "reciprocal": True},
    ),
    "parts": lambda G, H: (
        parts(G[0], 1),
        parts(H[0].T, 3),
        {
            "downlink_axes": "user,part,station,antenna",
            "uplink_axes": "receiver,antenna,user,part",
            "receive_by_transmit": True,
        },
    ),
    "sites": lambda G, H: (
        G[0].reshape(3, 2, 2, 2).transpose(1, 0, 3, 2), H[0], {"downlink_axes": "station,user,antenna,station"},
    ),
    "slices": lambda G, H: (
        G, H, {"downlink_axes": "4,user,station,1", "uplink_axes": "2,user,0,receiver"},
    ),
    "two axes of draws": lambda G, H: (
        G.reshape(2, 3, 3, 4, 2).transpose(2, 0, 3, 4, 1),
        H.T,
        {"downlink_axes": "user,draw,station,antenna,draw", "uplink_axes": "receiver,antenna,user,draw"},
    ),
    "one link without draws": lambda G, H: (G[:1], H[0], {}),
    "lists": lambda G, H: (*ragged(G[0], H[0]), {}),
    "lists of draws": lambda G, H: (*ragged_draws(G, H), {}),
    "lists of one draw": lambda G, H: (*ragged_draws(G, H, 1), {}),
    "slices of lists": lambda G, H: (
        *ragged_draws(G, H), {"downlink_axes": "user,1,station,0", "uplink_axes": "user,2,0,receiver"},
    ),
    "lists of parts": lambda G, H: (
        [ragged(G[0].real, H[0])[0], ragged(G[0].imag, H[0])[0]],
        ragged(G[0], H[0])[1],
        {"downlink_axes": "user,part,station,antenna"},
    ),
    "no uplink": lambda G, H: (G[0], None, {"utility": "harvested-power", "objective": "max-min"}),
    "least power": lambda G, H: (G[0], None, {"utility": "harvested-power", "objective": "min-power"}),
}  # fmt: skip


@pytest.mark.filterwarnings("ignore:power gains have no phases")
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_channel_gradient_is_taken_in_the_array_that_was_given(draws: Links, layout: str) -> None:
    *links, options = LAYOUTS[layout](*draws)
    solver = wpcn.Solver(**EXACT | options)
    result = pickle.loads(pickle.dumps(solver.solve(*links)))
    random = np.random.default_rng(1)

    def direction(array: Any) -> Any:
        re, im = random.normal(size=(2, *array.shape))
        return abs(array) * (re + 1j * im if np.iscomplexobj(array) else re)

    for which, gradient in enumerate((result.downlink_gradient, result.uplink_gradient)):
        if links[which] is None:
            assert gradient is None
            continue
        assert each(np.shape, gradient) == each(np.shape, links[which])
        assert each(np.iscomplexobj, gradient) == each(np.iscomplexobj, links[which])
        change = each(direction, links[which])
        values = []
        for step in (STEP, -STEP):
            moved = list(links)
            moved[which] = each(lambda x, dx, step=step: x + step * dx, links[which], change)
            values.append(np.sum(solver.solve(*moved).value))
        slope = sum(leaves(each(np.vdot, gradient, change))).real
        assert slope == pytest.approx((values[0] - values[1]) / (2 * STEP), rel=3e-3)


def test_the_powers_gradients_agree_with_differences(links: Links) -> None:
    def solve(x: Any) -> wpcn.Result:
        groups = [{"antennas": [1, 2], "power": x[5]}]
        powers = {"max_power": x[0], "antenna_power": x[1:5], "circuit_power": x[6:]}
        return solver.solve(*links, **powers, antenna_groups=groups)

    solver = wpcn.Solver(**EXACT)
    assert solver.solve(*links).antenna_groups_gradient.shape == (0,)
    x = np.array([3, 0.2, 5, 5, 5, 0.5, 5e-6, 4e-6, 3e-6])
    found = solve(x)
    names = ("max_power", "antenna_power", "antenna_groups", "circuit_power")
    gradient = np.hstack([getattr(found, f"{name}_gradient") for name in names])
    slopes = [(solve(x + dx).value - solve(x - dx).value) / 2e-3 for dx in np.diag(1e-3 * x)]
    assert gradient * x == pytest.approx(slopes, rel=3e-3, abs=1e-5)
    printed = dict(line.split()[3::6][:2] for line in str(found).splitlines() if "1 dB" in line)
    assert list(printed) == ["max_power", "antenna_power[0]", "antenna_groups[0]"]
    expected = np.log(10) / 10 * np.array(slopes)[[0, 1, 5]]
    assert list(map(float, printed.values())) == pytest.approx(expected, rel=1e-2)


@pytest.mark.parametrize(("scale", "binding"), [(4, ["max_power"]), (0.1, [0, 1, 2, 3])])
def test_with_phase_shifters_only_limits_that_bind_are_priced(
    links: Links, scale: float, binding: list[Any]
) -> None:
    limits = scale * np.arange(1, 5)
    found = wpcn.solve(*links, **EXACT, phase_only=True, antenna_power=limits)
    printed = [line.split()[3] for line in str(found).splitlines() if "by about" in line]
    assert printed == [x if x == "max_power" else f"antenna_power[{x}]" for x in binding]


def test_a_part_of_a_batch_has_its_draws_gradients(draws: Links) -> None:
    G, H, options = LAYOUTS["two axes of draws"](*draws)
    plain, named = wpcn.solve(*draws, **EXACT), wpcn.solve(G, H, **EXACT | options)
    for index in (4, [4, 1], slice(0), slice(5)):
        expected = plain.downlink_gradient[index]
        moved = expected if index == 4 else expected.swapaxes(0, 1)
        np.testing.assert_array_equal(named[index].downlink_gradient, moved)
        np.testing.assert_array_equal(named[index].uplink_gradient, plain.uplink_gradient[index].T)
    lists = wpcn.solve(*ragged_draws(*draws), **EXACT)
    np.testing.assert_equal(lists[::-1].downlink_gradient, lists.downlink_gradient[::-1])
    np.testing.assert_equal(lists[2].uplink_gradient, lists.uplink_gradient[2])
    table = plain.table()
    np.testing.assert_array_equal(
        table["circuit_power_gradient"], plain.circuit_power_gradient.flat
    )
    assert {len(column) for column in table.values()} == {18}


def test_a_result_says_why_it_has_no_gradients(draws: Links, links: Links) -> None:
    unasked = wpcn.solve(*links, **HARDWARE)
    assert not unasked.has_gradients
    for name in ("downlink_gradient", "max_power_gradient"):
        with pytest.raises(AttributeError, match="solve with gradients=True"):
            getattr(unasked, name)
    with pytest.warns(wpcn.WpcnWarning, match="no gradients: the method paper"):
        assert not wpcn.solve(*links, **HARDWARE, method="paper", gradients=True).has_gradients
    draws[0][1] *= 1e-3
    batch = wpcn.solve(*draws, **EXACT)
    assert batch.has_gradients.tolist() == [True, False, True, True, True, True]
    assert np.isnan(batch.downlink_gradient[1]).all() and np.isnan(batch.max_power_gradient[1])
    assert "no gradients: the result has no allocation" in batch.messages[1][-1]


def test_a_result_that_was_pickled_without_these_fields_opens(draws: Links, tmp_path: Any) -> None:
    kind, (fields, heading, notes) = wpcn.solve(*draws, **HARDWARE).__reduce__()
    del fields["lower_bound"]
    old = kind(fields, type(heading)(*heading[:9]), notes)
    assert np.isnan(old.lower_bound).all() and not old.has_gradients.any()
    assert "upper bound" in str(old[0])
    old.save(tmp_path / "old.npz")
    with np.load(tmp_path / "old.npz") as saved:
        np.testing.assert_array_equal(saved["value"], old.value)


def test_gradients_start_at_multiples_of_16_bytes(draws: Links) -> None:
    solver = wpcn.Solver(**HARDWARE, gradients=True, method="fast", antenna_power=1)
    batch = solver.solve(*draws)
    for result in (solver.solve(draws[0][0], draws[1][0]), batch, *batch):
        for name in ("downlink", "uplink", "circuit_power", "antenna_power"):
            assert getattr(result, f"{name}_gradient").ctypes.data % 16 == 0, name
