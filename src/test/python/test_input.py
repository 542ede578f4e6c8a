"""The arrays and keywords that are accepted, and the messages for those that are not."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
from conftest import HARDWARE, Links, assert_same

import wpcn


def read_only(array: Any) -> Any:
    array = array.copy()
    array.flags.writeable = False
    return array


FORMS: dict[str, Callable[[Any], Any]] = {
    "fortran": np.asfortranarray,
    "strided": lambda a: np.repeat(a, 2, axis=-1)[..., ::2],
    "reversed": lambda a: a[::-1].copy()[::-1],
    "big-endian": lambda a: a.astype(">c16"),
    "single": lambda a: a.astype(np.complex64),
    "long": lambda a: a.astype(np.clongdouble),
    "half": lambda a: (100 * a.real).astype(np.float16) / 100,
    "objects": lambda a: a.astype(object),
    "read-only": read_only,
    "masked": np.ma.array,
    "lists": lambda a: a.tolist(),
    "matrices": list,
}


@pytest.mark.parametrize("form", FORMS)
def test_any_dtype_strides_and_order(links: Links, form: str) -> None:
    G, H = FORMS[form](links[0]), links[1]
    solver = wpcn.Solver(**HARDWARE)
    expected = solver.solve(np.array(G, complex, order="C"), H)
    solver.solve(2 * links[0], H)
    assert_same(solver.solve(G, H), expected)
    assert_same(wpcn.solve(G, H, **HARDWARE), expected)


def test_layouts_give_the_same_problem(draws: Links) -> None:
    G, H = draws
    expected = wpcn.solve(G, H, **HARDWARE).value

    def values(*links: Any, **layout: Any) -> Any:
        return wpcn.solve(*links, **HARDWARE, **layout).value

    moved = values(
        G.transpose(2, 3, 1, 0),
        np.stack([0 * H, H], axis=-1),
        downlink_axes="station,antenna,user,draw",
        uplink_axes=["draw", "user", "antenna", "receiver", 1],
    )
    np.testing.assert_array_equal(moved, expected)
    adjoints = (link.conj().swapaxes(-1, -2) for link in draws)
    np.testing.assert_array_equal(values(*adjoints, receive_by_transmit=True), expected)
    np.testing.assert_array_equal(values(G, reciprocal=True), values(G, G.swapaxes(-1, -2)))
    gains = np.random.default_rng(1).uniform(1e-4, 1e-3, size=(6, 3))
    apart = values(
        G / np.sqrt(gains)[..., None, None], H * 1e4, downlink_gain=gains, uplink_gain="-80 dB"
    )
    np.testing.assert_allclose(apart, expected, rtol=1e-4)
    g, h = abs(G[:, :, :1, :1]) + 0.01, abs(H[:, :, :1, :1])
    np.testing.assert_allclose(values(g**2, h**2, power_gains=True), values(1j * g, 1j * h), 1e-4)


def test_a_solver_keeps_its_gains_while_the_channels_change(draws: Links) -> None:
    G, H = draws
    gains = np.array([1, 4, 0.25])
    solver = wpcn.Solver(**HARDWARE, downlink_gain=gains)
    amplitudes = np.sqrt(gains)[:, None, None]
    gains[:] = 0
    for g, h in zip(G, H, strict=True):
        assert_same(solver.solve(g, h), wpcn.solve(g * amplitudes, h, **HARDWARE))


BAD_KEYWORDS: list[tuple[dict[str, Any], str]] = [
    ({"max_power": -1}, "max_power: "),
    ({"max_power": "35"}, "max_power: "),
    ({"max_power": 1j}, "max_power: "),
    ({"noise_power": float("nan")}, "noise_power: "),
    ({"objective": "best"}, "objective: must be one of max-sum, max-min"),
    ({"tau0": 2}, "tau0: "),
    ({"circuit_power": [0, -1, 0]}, "circuit_power[1]: "),
    ({"circuit_power": [0, None, 0]}, "circuit_power[1]: is missing"),
    ({"circuit_power": [0, 0]}, "circuit_power: has 2 values, but there are 3 users"),
    ({"amplifier_efficiency": 20}, "amplifier_efficiency: "),
    ({"weights": [1, 0, 1]}, "weights[1]: "),
    ({"downlink_error": 0.1}, "csi_error: cannot be given beside downlink_error"),
    ({"harvester": {"model": "logistic", "M": 1, "a": 1}}, "harvester.b: is missing"),
    ({"harvester": "/no such file.json"}, "harvester: "),
    ({"harvester": None, "harvester_efficiency": 2}, "harvester_efficiency: "),
    ({"harvester_m": 1}, "harvester_m: cannot be given beside harvester"),
    ({"antenna_power": [1, 1]}, "antenna_power: has 2 powers"),
    ({"antenna_groups": [{"antennas": [4], "power": 1}]}, "antenna_groups[0].antennas"),
    ({"method": "paper", "utility": "harvested-power"}, "method: "),
    ({"gap": 0}, "gap: "),
    ({"time_limit": 0}, "time_limit: "),
    ({"iteration_limit": 1.5}, "iteration_limit: "),
    ({"threads": 0}, "threads: "),
    ({"warm_start": "yes"}, "warm_start: "),
    ({"downlink_axes": "user,satellite"}, "downlink_axes: "),
    ({"downlink_gain": "loud"}, "downlink_gain: "),
    ({"min_gain": 1}, "min_gain: unknown keyword; no known one is like it"),
    ({"noise": 1}, "noise: unknown keyword; the nearest known one is noise_power"),
    ({"objective": "min-power", "utility": "throughput"}, "objective: min-power is offered only"),
    ({"max_pwr": 1}, "max_pwr: unknown keyword; the nearest known one is max_power"),
]


@pytest.mark.parametrize(("keywords", "start"), BAD_KEYWORDS)
def test_a_bad_keyword_is_named(draws: Links, keywords: dict[str, Any], start: str) -> None:
    G, H = draws
    for links in ((G[0], H[0]), (G, H)):
        with pytest.raises(ValueError, match="^" + re.escape(start)) as caught:
            wpcn.solve(*links, **HARDWARE | keywords)
        assert not re.search(r"java|--[a-z]|defaults|[a-z]{3}[A-Z]", str(caught.value))


def test_a_solver_refuses_bad_keywords_at_once() -> None:
    with pytest.raises(ValueError, match=r"^weight\[1\]"):
        wpcn.Solver(weight=[1, -1])


def test_bad_channels_are_named_and_leave_the_solver_usable(links: Links) -> None:
    G, H = links
    solver = wpcn.Solver(**HARDWARE)
    expected = solver.solve(G, H)
    broken = H.copy()
    broken[2, 1, 0] = np.inf
    for downlink, uplink, name in [
        (G, broken, r"H\[2, ?1, ?0\]"),
        (np.ma.masked_where(abs(G) == abs(G).max(), G), H, r"G\["),
        (1e40 * G, H, r"G\[0"),
        (G, H[:2], "H"),
        (G, None, "H"),
        (None, H, "G"),
        (G[0, 0], H, "G"),
        (G[:0], H[:0], "G"),
        (G.astype(str), H, "G"),
        ({"re": 1}, H, "G"),
        ([G[0], G[1], [1, 2]], H, "G"),
        ([G[0], G[1], G[2][:3]], H, "G"),
        ([G, G[..., :1]], [H, H[:, :1]], "G"),
    ]:
        with pytest.raises(ValueError, match=rf"\b{name}"):
            solver.solve(downlink, uplink)
        assert_same(solver.solve(G, H), expected)


def test_what_is_left_out_is_assumed_with_a_warning_at_the_callers_line(links: Links) -> None:
    given = HARDWARE | {"max_power": None, "csi_error": None}
    for _ in range(2):
        with pytest.warns(wpcn.WpcnWarning, match="=3.16228, csi_error=0; .*not robust$") as caught:
            result = wpcn.solve(*links, **given)
        assert [warning.filename for warning in caught] == [__file__]
    assert_same(result, wpcn.solve(*links, **given | result.assumed))


def test_doubtful_input_warns(links: Links) -> None:
    G, H = links
    wpcn.solve(G, H, **HARDWARE)
    with pytest.warns(wpcn.WpcnWarning, match="path loss"):
        wpcn.solve(G, H / abs(H).mean(), **HARDWARE)
    with pytest.warns(wpcn.WpcnWarning, match='above 100%.*harvester_m="24mW", harvester_a=150'):
        wpcn.solve(G, H, **wpcn.scenario())
    short = {"model": "table", "input": [1e-5], "output": [9e-6]}
    with pytest.warns(wpcn.WpcnWarning, match="past the last point"):
        assert wpcn.solve(G, H, **HARDWARE | {"harvester": short}).past_table.any()
