"""Parts of a batch, values that vary by draw, tables and saved files."""

import csv
import json
import pickle
import re
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import COMMAND, HARDWARE, Links, as_json, assert_same

import wpcn
from wpcn import _result, _tables

pytestmark = pytest.mark.filterwarnings(r"ignore:\d of \d draws")


@pytest.fixture
def mixed(draws: Links) -> Any:
    """Draw 2 is invalid and draw 4 is infeasible."""
    G, H = draws
    G[2, 1, 0, 0] = np.nan
    G[4] *= 1e-3
    return wpcn.solve(G, H, **HARDWARE)


def test_changing_a_batchs_lists_does_not_change_the_batch(mixed: Any) -> None:
    for name in ("error", "messages", "beams", "status", "unpowered_users", "tau0_grid"):
        before, given = repr(getattr(mixed, name)), getattr(mixed, name)
        if isinstance(given[0], list):
            given[0].append("x")
        given[1] = "x"
        assert repr(getattr(mixed, name)) == before
        with pytest.raises(AttributeError):
            setattr(mixed, name, given)
    assert mixed.messages == [result.messages for result in mixed] and mixed.messages[4]


def test_every_field_of_the_record_is_an_attribute(mixed: Any) -> None:
    assert [name for name in mixed._fields if not hasattr(wpcn.Result, name)] == ["draw"]


@pytest.mark.parametrize(
    "index",
    [np.s_[:5], np.s_[::-2], np.s_[4:99], np.s_[3:3], [4, -4, 4], [], np.arange(6) % 2 == 0],
    ids=str,
)
def test_a_part_of_a_batch_has_the_draws_that_numpy_would_pick(mixed: Any, index: Any) -> None:
    part, chosen = pickle.loads(pickle.dumps(mixed[index])), np.arange(6)[index].tolist()
    assert type(part) is wpcn.BatchResult and repr(part).startswith(f"{len(chosen)} draws")
    assert part.error == [mixed.error[draw] for draw in chosen]
    assert part.messages == [mixed.messages[draw] for draw in chosen]
    assert part.beam_power.shape == (len(chosen), mixed.beam_count[chosen].max(initial=0))
    assert part.table(by_user=False)["draw"].tolist() == chosen
    for result, draw in zip(part, chosen, strict=True):
        assert_same(result, mixed[draw])


def test_a_bad_index_is_refused(mixed: Any) -> None:
    for index in (6, [6], np.ones(5, bool), mixed.unpowered, [[0]], (0, 1), [0.5]):
        with pytest.raises(IndexError):
            mixed[index]


def test_values_by_draw_give_what_one_solve_for_each_gives(draws: Links) -> None:
    random = np.random.default_rng(5)
    ranges = {
        "max_power": (2, 4, ()),
        "noise_power": (1e-13, 1e-12, ()),
        "slot": (1, 2, ()),
        "tau0": (0.3, 0.6, ()),
        "antenna_power": (0.4, 1, (4,)),
        "weights": (1, 5, (3,)),
        "circuit_power": (0, 5e-6, (3,)),
        "amplifier_efficiency": (0.1, 1, (3,)),
        "csi_error": (0, 0.05, (3,)),
    }
    for trial in range(8):
        varied: dict[str, Any] = {}
        for key, (least, most, shape) in ranges.items():
            if trial == 0 or random.random() < 0.5:
                is_shared = shape and random.random() < 0.3
                varied[key] = random.uniform(least, most, (6, *((1,) if is_shared else shape)))
        result = wpcn.Solver(**HARDWARE | varied).solve(*draws)
        assert result.has_allocation.all()
        for d, links in enumerate(zip(*draws, strict=True)):
            own = {key: value[d].squeeze() for key, value in varied.items()}
            assert_same(result[d], wpcn.solve(*links, **HARDWARE | own))


def test_a_list_stays_by_user_when_the_draws_are_as_many_and_units_work_by_draw(
    draws: Links,
) -> None:
    G, H = draws[0][:3], draws[1][:3]
    levels = ["30 dBm", 2, "4 W"]
    result = wpcn.solve(G, H, **HARDWARE | {"weights": [1, 5, 2], "max_power": levels})
    for d, watts in enumerate([1, 2, 4]):
        options = HARDWARE | {"weights": [1, 5, 2], "max_power": watts}
        assert_same(result[d], wpcn.solve(G[d], H[d], **options))


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"max_power": [1, 2]}, "max_power: has values for 2 draws, but G has 6 draws"),
        ({"max_power": [1] * 5 + [np.nan]}, "max_power: .* in draw 5"),
        ({"max_power": [1] * 5 + ["35"]}, "max_power: .* in draw 5"),
        ({"max_power": np.arange(6)}, "max_power: .* in draw 0$"),
        ({"weights": np.arange(18).reshape(6, 3)}, r"weights\[0\]: .* in draw 0$"),
        ({"antenna_power": np.arange(24).reshape(6, 4)}, r"antenna_power\[0\]: .* in draw 0$"),
        ({"max_power": np.ones((6, 3))}, "max_power: must have one value for each draw"),
        ({"tau0": [0.5, 2] * 3}, "tau0: must be shorter .* in draw 1"),
        ({"weights": [[1, 1, 1], [1, 1, 0]] * 3}, r"weights\[2\]: .* in draw 1"),
        ({"weights": [[1, 1, 1], [1, None, 1]] * 3}, r"weights\[1\]: .* in draw 1"),
        ({"weights": [[1, 1, 1], [1, 1]] * 3}, "weights: must have a list of the same length"),
        ({"weights": np.ones((6, 2))}, "weights: has 2 values, but there are 3 users"),
        ({"weights": np.ones(6)}, "weights: has 6 values, .* draws×1"),
        ({"antenna_power": np.ones((6, 3))}, "antenna_power: has 3 powers"),
        ({"csi_error": np.zeros((6, 1)), "uplink_error": [0, 0, 0]}, r"csi_error\[0\]: cannot"),
    ],
)
def test_bad_values_by_draw_are_named(draws: Links, keywords: Any, message: str) -> None:
    with pytest.raises(ValueError, match="^" + message):
        wpcn.solve(*draws, **HARDWARE | keywords)


def test_values_by_draw_need_draws(links: Links) -> None:
    with pytest.raises(ValueError, match="^max_power: .* G has no axis of draws"):
        wpcn.solve(*links, **HARDWARE | {"max_power": [1]})


def test_a_table_has_a_row_for_each_user_or_each_draw(mixed: Any) -> None:
    table = mixed.table()
    assert {column.shape for column in table.values()} == {(18,)}
    for row in range(18):
        result, k = mixed[table["draw"][row]], table["user"][row]
        assert (table["draw"][row], k) == divmod(row, 3)
        for name in set(table) - {"draw", "user"}:
            value = getattr(result, name)
            np.testing.assert_equal(table[name][row], value[k] if np.ndim(value) else value)
    assert {"value", "status", "error", "throughput", "unpowered"} < set(table)
    np.testing.assert_array_equal(mixed.table(by_user=False)["value"], mixed.value)
    np.testing.assert_array_equal(mixed[3].table()["tau"], mixed.tau[3])


def contents(file: Path) -> Any:
    """What a result file holds, but for the time."""
    if file.suffix == ".npz":
        with np.load(file) as arrays:
            return {name: arrays[name] for name in arrays if name != "solveSeconds"}
    if file.suffix == ".mat":
        # The header has the date, and the time is the last variable with no axis of users.
        return re.sub(rb"(?s)solveSeconds.*?tau\0", b"", file.read_bytes()[128:], count=1)
    text = file.read_text(encoding="utf-8")
    if file.suffix == ".csv":
        return [row | {"solveSeconds": ""} for row in csv.DictReader(text.splitlines())]
    return json.loads(text, object_hook=lambda members: members | {"solveSeconds": 0})


@pytest.mark.parametrize(
    ("ending", "method", "gradients"),
    [
        ("json", "paper", False),
        ("csv", "fast", True),
        ("npz", "paper", False),
        ("mat", "fast", True),
        ("json", "fast", True),
    ],
)
def test_a_saved_batch_is_the_commands_file(
    draws: Links,
    tmp_path: Path,
    monkeypatch: pytest.MonkeyPatch,
    ending: str,
    method: str,
    gradients: bool,
) -> None:
    monkeypatch.setattr(_result, "BLOCK_BYTES", 3000)
    draws[0][1] *= 1e-3
    G = [[g[0], g[1][:, :1], g[2]] for g in draws[0][:3]]
    H = [[h[0], h[1][:1], h[2]] for h in draws[1][:3]]
    options = HARDWARE | {"name": "=hall µ", "objective": "max-min"}
    if method == "fast":
        options["harvester"] = {"model": "table", "input": [1e-5], "output": [9e-6]}
    if gradients:
        groups = [{"antennas": [0, 1], "power": 1}]
        options |= {"phase_bits": 3, "antenna_power": 1, "antenna_groups": groups}
    problems, ours, theirs = (
        tmp_path / name for name in ("in.jsonl", f"a.{ending}", f"b.{ending}")
    )
    problems.write_text("\n".join(as_json(g, h, options) for g, h in zip(G, H, strict=True)))
    arguments = [COMMAND, "solve", problems, "--method", method, "--out", theirs]
    arguments += ["--gradients"] if gradients else []
    assert subprocess.run(arguments, capture_output=True, check=False).returncode == 3
    result = wpcn.solve(G, H, **options, method=method, gradients=gradients)
    pickle.loads(pickle.dumps(result)).save(ours)
    np.testing.assert_equal(contents(ours), contents(theirs))


def test_one_result_has_no_axis_of_draws_and_a_bad_draw_keeps_its_error(
    mixed: Any, links: Links, tmp_path: Path
) -> None:
    with pytest.warns(wpcn.WpcnWarning, match="assumed"):
        result = wpcn.solve(*links, **HARDWARE | {"csi_error": None})
    result.save(tmp_path / "one.npz")
    saved = contents(tmp_path / "one.npz")
    assert saved["assumed"] == "csiError 0"
    np.testing.assert_array_equal(saved["beamDirection"], result.beam_direction)
    mixed[1:3].save(tmp_path / "two.jsonl")
    good, bad = map(json.loads, (tmp_path / "two.jsonl").read_text("utf-8").splitlines())
    assert good["value"] == mixed.value[1]
    assert bad == {"name": None, "status": "invalid", "error": mixed.error[2]}
    mixed[:0].save(tmp_path / "none.json")
    assert contents(tmp_path / "none.json") == []


def test_a_failed_save_leaves_the_old_file(
    mixed: Any, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    with pytest.raises(ValueError, match="must end in .json, "):
        mixed.save(tmp_path / "results.xlsx")

    def interrupt(block: Any) -> None:
        raise KeyboardInterrupt

    file = tmp_path / "results.csv"
    file.write_text("old")
    monkeypatch.setattr(_tables, "_texts", interrupt)
    with pytest.raises(KeyboardInterrupt):
        mixed.save(file)
    assert list(tmp_path.iterdir()) == [file] and file.read_text() == "old"
