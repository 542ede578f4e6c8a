"""Answers, checked against closed forms and against the command."""

import json
import pickle
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import COMMAND, HARDWARE, Links, as_json, assert_same

import wpcn
from wpcn._errors import camel_case

TABLE = {"model": "table", "input": ["1 uW", "1 mW", "1 W"], "output": [0, 4e-4, 0.01]}
LINEAR = {"model": "linear", "efficiency": 0.5}

CHANGES: list[dict[str, Any]] = [
    {},
    {"objective": "max-min", "weight": [1, 2, 3], "slot": "10 ms", "tau0": "4 ms"},
    {"harvester": [TABLE, LINEAR, HARDWARE["harvester"]], "circuit_power": [0, "1 uW", 2e-6]},
    {"antenna_power": [1, 1, "0.5 W", 1], "antenna_groups": [{"antennas": [0, 1], "power": 1}]},
    {"utility": "harvested-power", "objective": "max-min", "antenna_power": "1 W"},
    {"downlink_error": [1e-3, None, None], "uplink_error": [None, None, 1e-6]},
    {"csi_error": [0.1, None, None], "downlink_error": 1e-3, "uplink_error": 1e-6},
    {"circuit_power": "10 mW"},
]


def assert_matches(result: wpcn.Result, answer: dict[str, Any]) -> None:
    """Every key of the command's answer must be an attribute with the same contents."""

    def check(ours: Any, theirs: Any, key: str) -> None:
        if isinstance(theirs, dict):
            theirs = np.array(theirs["re"]) + 1j * np.array(theirs["im"])
        if isinstance(theirs, str) or key == "name":
            assert ours == theirs, key
        else:
            theirs = np.squeeze(np.nan if theirs is None else theirs)
            np.testing.assert_allclose(np.squeeze(ours), theirs, 1e-9, 1e-15, err_msg=key)

    attributes = {camel_case(name): name for name in dir(result) if name[0] != "_"}
    for key, value in answer.items():
        if key == "users":
            for k, user in enumerate(value):
                for part in user:
                    check(getattr(result, attributes[part])[k], user[part], part)
        elif key == "beams":
            for ours, theirs in zip(result.beams, value, strict=True):
                check(ours.power, theirs["power"], key)
                check(ours.direction, theirs["direction"], key)
        elif key in ("messages", "bindingLimits"):
            assert len(getattr(result, attributes[key])) == len(value)
        elif key != "solveSeconds":
            check(getattr(result, attributes[key]), value, key)


def test_answers_are_those_that_the_command_gives_line_by_line_through_a_pipe(links: Links) -> None:
    G, H = links
    unequal = [G[0], G[1][:, :1], G[2]], [H[0], H[1][:1], H[2]]
    cases = [(G, H, HARDWARE | change) for change in CHANGES] + [(*unequal, HARDWARE)]
    with subprocess.Popen(
        [COMMAND, "solve", "-", "--json"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as command:
        assert command.stdin is not None and command.stdout is not None
        for downlink, uplink, options in cases:
            print(as_json(downlink, uplink, options), file=command.stdin, flush=True)
            answer = json.loads(command.stdout.readline())
            assert_matches(wpcn.solve(downlink, uplink, **options), answer)


def test_one_user_has_the_closed_form() -> None:
    g, h = np.array([0.01 + 0.02j, -0.03j, 0.005]), np.array([1e-4, 2e-4j])
    options = {"harvester": LINEAR, "circuit_power": 0, "csi_error": 0, "gap": 1e-8}
    options |= {"max_power": 2, "noise_power": 1e-12, "amplifier_efficiency": 0.5, "tau0": 0.25}
    result = wpcn.solve(g.reshape(1, 3, 1), h.reshape(1, 1, 2), **options)
    harvested = 0.5 * 2 * np.vdot(g, g).real
    sent = 0.5 * harvested * 0.25 / 0.75
    assert result.status == "optimal"
    assert result.value == pytest.approx(0.75 * np.log2(1 + sent * np.vdot(h, h).real / 1e-12))
    assert result.transmit_power == pytest.approx([sent])
    beam = 2 * np.outer(g, g.conj()) / np.vdot(g, g)
    np.testing.assert_allclose(result.energy_covariance, beam, atol=1e-6)


def test_harvested_power_needs_no_uplink(links: Links) -> None:
    G = links[0]
    result = wpcn.solve(
        G, utility="harvested-power", max_power=2, harvester=LINEAR, circuit_power=0, csi_error=0
    )
    gain = np.linalg.eigvalsh(sum(g @ g.conj().T for g in G))[-1]
    assert result.value == pytest.approx(0.5 * 2 * gain, rel=1e-4)
    assert " W, upper bound" in repr(result)


def test_results_own_their_arrays_and_survive_pickling(draws: Links) -> None:
    G, H = draws
    solver = wpcn.Solver(**HARDWARE)
    first = solver.solve(G[0], H[0])
    kept = pickle.loads(pickle.dumps(first))
    assert solver.solve(G[1], H[1]).value != first.value
    assert_same(first, kept)
    first.tau[:] = 0
    assert_same(pickle.loads(pickle.dumps(solver)).solve(G[0], H[0]), kept)
    assert type(first.value) is float and type(first.iterations) is int


def test_keywords_of_one_call_replace_the_solvers_for_that_call(links: Links) -> None:
    solver = wpcn.Solver(**HARDWARE, weight=2, tau0=0.5)
    before = solver.solve(*links)
    for changes in ({"weights": np.array([1, 9, 1])}, {"method": "fast", "weight": 1}):
        expected = wpcn.solve(*links, **HARDWARE, **changes)
        assert_same(solver.solve(*links, **changes, tau0=None), expected)
    assert_same(solver.solve(*links), before)


def test_a_warm_start_saves_iterations_and_stays_within_its_solver(links: Links) -> None:
    G, H = links
    options = HARDWARE | {"method": "fast", "warm_start": True}
    solver = wpcn.Solver(**options)
    solver.solve(G, H)
    wpcn.solve(G, H, **options)
    cold = wpcn.solve(1.001 * G, H, **options)
    assert solver.solve(1.001 * G, H).iterations < cold.iterations
    assert_same(cold, wpcn.solve(1.001 * G, H, **HARDWARE, method="fast"))


def test_infeasibility_admission_and_limits_are_answers(links: Links) -> None:
    options = HARDWARE | {"circuit_power": [5e-6, "20 mW", 5e-6]}
    refused = wpcn.solve(*links, **options)
    assert (refused.status, refused.unpowered_users) == ("infeasible", [1])
    assert np.isnan(refused.tau).all() and not refused.has_allocation and refused.beams == []
    assert "Raise max_power" in repr(refused)
    admitted = wpcn.solve(*links, **options, admission_control=True)
    assert admitted.status == "optimal" and admitted.unpowered.tolist() == [False, True, False]
    assert wpcn.solve(*links, **HARDWARE, time_limit=1e-9).stop_reason == "time-limit"
    assert wpcn.solve(*links, **HARDWARE, iteration_limit=2).iterations == 2


def test_the_papers_method_has_its_grid(links: Links) -> None:
    result = wpcn.solve(*links, **HARDWARE, method="paper")
    assert np.nanmax(result.tau0_grid[:, 1]) == pytest.approx(result.value)


def test_a_result_prints_as_a_table_and_the_log_goes_to_standard_error(
    links: Links, capfd: pytest.CaptureFixture[str]
) -> None:
    result = wpcn.solve(*links, **HARDWARE, name="hall", verbose=True)
    lines = str(result).splitlines()
    assert lines[0].startswith("hall: optimal (max-sum throughput, certified")
    assert f"value {result.value:.6g} bit/s/Hz" in lines[1]
    assert float(lines[6].split()[-1]) == pytest.approx(result.throughput[-1], rel=1e-4)
    out, err = capfd.readouterr()
    assert out == "" and len(err.splitlines()) == 1 + result.iterations


def test_a_harvester_file_is_read_at_each_call(
    links: Links, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    for harvester in (LINEAR, TABLE):
        Path("h.json").write_text(json.dumps({"harvester": harvester}))
        expected = wpcn.solve(*links, **HARDWARE | {"harvester": harvester})
        assert_same(wpcn.solve(*links, **HARDWARE | {"harvester": Path("h.json")}), expected)


def test_a_restricted_transmitter_gets_a_beam_that_it_can_send(links: Links) -> None:
    solver = wpcn.Solver(**HARDWARE, objective="max-min")
    free, one = solver.solve(*links), solver.solve(*links, max_beams=1)
    assert one.beam_count == 1 and one.value <= free.upper_bound and one.phase_settings is None
    level = solver.solve(*links, phase_only=True)
    assert level.energy_covariance.diagonal() == pytest.approx([10**0.5 / 4] * 4)
    assert "phase (deg)" in str(level) and "phase (deg)" not in str(one)
    stepped = solver.solve(*links, phase_bits=3)
    beam = np.exp(2j * np.pi * stepped.phase_settings / 8) / 2
    assert stepped.beam_direction[0] == pytest.approx(beam)
    rows = str(stepped).split("setting\n")[1].splitlines()[:4]
    expected = [[i, 10**0.25 / 2, 45 * n, n] for i, n in enumerate(stepped.phase_settings)]
    assert np.loadtxt(rows) == pytest.approx(np.array(expected), rel=1e-4)
    for keywords in ({"max_beams": 0}, {"phase_bits": 2.5}, {"max_beams": 2, "phase_only": True}):
        with pytest.raises(ValueError, match=f"^{next(iter(keywords))}: "):
            solver.solve(*links, **keywords)


def test_the_least_power_for_one_user_is_that_of_a_matched_beam(links: Links) -> None:
    G = links[0][:1]
    linear = {"harvester_efficiency": 0.5, "circuit_power": 1e-5, "csi_error": 0, "max_power": 9}
    result = wpcn.solve(G, objective="min-power", **linear)
    least = 2e-5 / np.linalg.norm(G[0], 2) ** 2
    assert result.lower_bound <= least <= result.value * (1 + 1e-9) <= result.lower_bound * 1.00011
    assert np.isnan(result.upper_bound) and result.objective == "min-power"
    assert f"lower bound {result.lower_bound:.6g}" in str(result)
    with pytest.raises(ValueError, match="^objective: .*harvested-power"):
        wpcn.solve(*links, objective="min-power", utility="throughput", **HARDWARE)
